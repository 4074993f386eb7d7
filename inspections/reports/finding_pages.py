"""A snapshot's findings in words, one by one and as lists."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _

from inspections import merging
from inspections.models import OPEN, SEEN, CatalogEntry, Outcome

from . import wording
from .finding_labels import effective_rating, element_of, place_of, position_label, title_of
from .quantities import in_words
from .wording import Json, day, facts, table
from .zones_and_checks import zone_names


class FindingPages:
    def __init__(self, snapshot: Json, photo: Callable[[str], str | None]) -> None:
        """`photo` gives the file for a checksum, or None if it is lost."""
        self.snapshot, self.photo = snapshot, photo
        self.inspection = snapshot["inspection"]
        self.scales = wording.Scales(snapshot["scheme"])
        self.findings = sorted(snapshot["findings"], key=lambda finding: finding["number"])
        self.open = [one for one in self.findings if one["outcome"] in OPEN]
        self.numbers = {one["id"]: one["number"] for one in self.findings}
        self.group_of = {pk: group for group in snapshot["groups"] for pk in group["findings"]}
        self.given = {one["group"]: one for one in snapshot["ratings"] if one["group"]}
        names = zone_names(snapshot)
        self.zones = {
            one["finding"]: [names[pk] for pk in one["zones"]]
            for one in snapshot.get("indicators", {}).get("drivers", [])
        }
        self.effects: dict[int, list[int]] = defaultdict(list)
        for finding in self.findings:
            for cause in finding["causes"]:
                self.effects[cause].append(finding["id"])

    def listed(self, ids: list[int]) -> str:
        return ", ".join(map(str, sorted(self.numbers[pk] for pk in ids if pk in self.numbers)))

    def value(self, finding: Json) -> float | None:
        given = self.given.get(self.group_of.get(finding["id"], {}).get("id"))
        return effective_rating(finding, given["value"] if given else None)

    def badge(self, finding: Json) -> Json:
        return self.scales.badge(self.value(finding), "damage_scale")

    def listing(self, title: str, findings: list[Json]) -> list[Json]:
        rows = [
            [str(one["number"]), self.badge(one), title_of(one), place_of(one)] for one in findings
        ]
        return table(title, [_("No."), _("Rating"), _("Finding"), _("Place")], [0, 0, 1, 1], rows)

    def page(self, finding: Json) -> Json:
        history = self.snapshot["history"].get(str(finding["id"]), [])
        group, position = self.group_of.get(finding["id"]), finding["position"]
        other = finding["type"] == CatalogEntry.OTHER
        photos = [(day(self.inspection["day"]), photo) for photo in finding["photos"]]
        # The last earlier photo stands beside the new ones, for comparison.
        photos += [(day(one["day"]), one["photos"][0]) for one in history if one["photos"]][-1:]
        return {
            "number": str(finding["number"]),
            "title": title_of(finding),
            "outcome": str(Outcome(finding["outcome"]).label),
            "rating": self.badge(finding) if self.value(finding) else None,
            "description": ""
            if finding["description"] == title_of(finding)
            else finding["description"],
            "facts": facts(
                (
                    _("Type"),
                    finding["type_name"] if other else f"{finding['type']} {finding['type_name']}",
                ),
                (_("Place"), place_of(finding)),
                (_("Element"), element_of(finding) if finding["place"] else ""),
                (_("Position"), position and position_label(position)),
                (_("Severity"), self.scales.severity(finding["severity"])),
                *_measured_by_year(finding),
                (
                    _("Drawn in %(day)s") % {"day": finding["drawn_on"][:4]}
                    if finding["drawn_on"]
                    else _("Drawn"),
                    in_words(finding["quantities"]),
                ),
                (_("Vulnerable zone"), "; ".join(self.zones.get(finding["id"], []))),
                (_("Damage group"), group and group_label(group)),
                (_("Merged into"), self.listed([finding["merged_into"]])),
                (_("Part of"), self.listed([finding["part_of"]])),
                (_("Caused by"), self.listed(finding["causes"])),
                (_("Causes"), self.listed(self.effects[finding["id"]])),
                (_("Documents"), ", ".join(one["file_name"] for one in finding["documents"])),
            ),
            "photos": [
                {"file": self.photo(photo["checksum"]), "caption": _caption(when, photo)}
                for when, photo in photos
            ],
            "history": table(
                "",
                [_("Earlier"), _("Outcome"), _("Rating"), _("Observation")],
                [0, 0, 0, 1],
                [self._earlier(one) for one in history],
            ),
        }

    def _earlier(self, record: Json) -> list[Any]:
        said = [
            record["description"] or record["type_name"],
            self.scales.severity(record["severity"], record["scheme"]),
            wording.measurements(record["measurements"]),
            in_words(record["quantities"]),
        ]
        counts = record["outcome"] in OPEN and record["rating"] is not None
        return [
            day(record["day"]),
            str(Outcome(record["outcome"]).label),
            self.scales.badge(record["rating"], "damage_scale", record["scheme"]) if counts else "",
            " · ".join(filter(None, said)) if record["outcome"] in SEEN else "",
        ]


def _caption(when: str, photo: Json) -> str:
    caption = f"{when} · {photo['file_name']}"
    return f"{caption} ({_('a frame of the video')})" if photo["kind"] == "video" else caption


def group_label(group: Json) -> str:
    return group["name"] or _("Damage group %(number)s") % {"number": group["number"]}


def _measured_by_year(finding: Json) -> list[tuple[str, str]]:
    """List what was measured in this inspection, and then what each earlier year has left."""
    days = finding.get("carried_from", {})
    years: dict[str, list[Json]] = {"": []}
    for key, measurement in merging.split("measurements", finding["measurements"]).items():
        years.setdefault(days.get(key, finding["measured_on"])[:4], []).append(measurement)
    return [
        (
            _("Measured in %(day)s") % {"day": year} if year else _("Measured"),
            wording.measurements(own),
        )
        for year, own in years.items()
    ]
