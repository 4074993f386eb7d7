"""A snapshot's findings in words, one by one and as lists."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _

from inspections import merging
from inspections.models import OPEN, SEEN, CatalogEntry, Outcome

from . import wording
from .finding_labels import effective_rating, element_of, place_of, position_label, title_of
from .marked_drawings import PinnedDrawings
from .quantities import in_words, sizes_in_words
from .wording import Json, day, facts, table
from .zones_and_checks import zone_names

#: A cut-out's pixels, in a report with up to so many. With more, there are none: putting the
#: finished pages together takes five times the file's size in memory.
CUT_OUT_SIZES = {200: (765, 558), 600: (544, 397), 1000: (408, 298)}


class FindingPages:
    def __init__(
        self,
        snapshot: Json,
        photo: Callable[[str], str | None],
        cut_out: Callable[[Json], str] | None = None,
    ) -> None:
        """`photo` gives the file for a checksum, or None if it is lost.

        `cut_out` orders a picture of a drawing, and gives its file. Without it there are none.
        """
        self.snapshot, self.photo, self._cut_out = snapshot, photo, cut_out
        self.drawings = PinnedDrawings(snapshot.get("drawings", []))
        self.inspection = snapshot["inspection"]
        self.scales = wording.Scales(snapshot["scheme"])
        self.findings = sorted(snapshot["findings"], key=lambda finding: finding["number"])
        self.open = [one for one in self.findings if one["outcome"] in OPEN]
        cut_outs = sum(len(self.drawings.marked_by(finding)) for finding in self.findings)
        fitting = (size for most, size in CUT_OUT_SIZES.items() if cut_outs <= most)
        self.cut_out_size = next(fitting, None)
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
            [str(one["number"]), self.badge(one), title_of(one), self._place(one)]
            for one in findings
        ]
        return table(title, [_("No."), _("Rating"), _("Finding"), _("Place")], [0, 0, 1, 1], rows)

    def _place(self, finding: Json) -> str:
        """The drawings' names stand in where nothing else says where it is."""
        names = map(self.drawings.name, self.drawings.marked_by(finding))
        return place_of(finding) if _has_place(finding) else ", ".join(names) or place_of(finding)

    def _cut_outs(self, finding: Json) -> list[Json]:
        if not (self._cut_out and (size := self.cut_out_size)):
            return []
        caption = _("Finding %(number)d on “%(name)s”")
        return [
            {
                "file": self._cut_out(cut_out),
                "caption": caption % {"number": finding["number"], "name": self.drawings.name(pk)},
                "cut_out_pixels": size[0] * size[1],
            }
            for pk in self.drawings.marked_by(finding)
            if (cut_out := self.drawings.cut_out(pk, [finding], size))
        ]

    def page(self, finding: Json) -> Json:
        history = self.snapshot["history"].get(str(finding["id"]), [])
        group, position = self.group_of.get(finding["id"]), finding["position"]
        marks = self.drawings.facts(finding)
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
                (_("Place"), place_of(finding) if _has_place(finding) or not marks else ""),
                (_("Element"), element_of(finding) if _adds_to_place(finding) else ""),
                (_("Position"), position and position_label(position)),
                (_("Severity"), self.scales.severity(finding["severity"])),
                *_measured_by_year(finding),
                (
                    _("Drawn in %(day)s") % {"day": finding["drawn_on"][:4]}
                    if finding["drawn_on"]
                    else _("Drawn"),
                    in_words(finding["quantities"]),
                ),
                *marks,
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
            ]
            + self._cut_outs(finding),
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
            in_words(record["quantities"]) or sizes_in_words(record.get("marked", {})),
        ]
        counts = record["outcome"] in OPEN and record["rating"] is not None
        return [
            day(record["day"]),
            str(Outcome(record["outcome"]).label),
            self.scales.badge(record["rating"], "damage_scale", record["scheme"]) if counts else "",
            " · ".join(filter(None, said)) if record["outcome"] in SEEN else "",
        ]


def _has_place(finding: Json) -> bool:
    return bool(finding["part"] or finding["element"])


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


def _adds_to_place(finding: Json) -> bool:
    """Without a place the element's name stands for it, and a listed element's name is one."""
    return finding["place"].casefold() not in ("", element_of(finding).casefold())
