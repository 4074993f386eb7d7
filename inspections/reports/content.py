"""Put a snapshot into words and tables. `report.typ` lays them out, and takes all of it as text."""

from collections import Counter, defaultdict
from collections.abc import Callable
from typing import Any

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from inspections.models import OPEN, SEEN, CatalogEntry, InspectionStatus, Outcome, Urgency
from inspections.spelling import element_label

from . import wording
from .wording import Json, day, facts, moment, number


def _table(title: str, header: list[str], widths: list[int], rows: list[list[Any]]) -> list[Json]:
    """A width of 0 fits its content, and the others share the rest. An empty table is left out."""
    return [{"title": title, "header": header, "widths": widths, "rows": rows}] if rows else []


class Content:
    def __init__(self, snapshot: Json, photo: Callable[[str], str | None]) -> None:
        """`photo` gives the file for a checksum, or None if it is lost."""
        self.snapshot, self.photo = snapshot, photo
        self.inspection, self.scheme = snapshot["inspection"], snapshot["scheme"]
        self.scales = wording.Scales(self.scheme)
        self.findings = sorted(snapshot["findings"], key=lambda finding: finding["number"])
        self.open = [one for one in self.findings if one["outcome"] in OPEN]
        self.numbers = {one["id"]: one["number"] for one in self.findings}
        self.group_of = {pk: group for group in snapshot["groups"] for pk in group["findings"]}
        self.given = {one["group"]: one for one in snapshot["ratings"] if one["group"]}
        self.effects: dict[int, list[int]] = defaultdict(list)
        for finding in self.findings:
            for cause in finding["causes"]:
                self.effects[cause].append(finding["id"])

    def build(self, checksum: str, superseded: bool) -> Json:
        inspection, assessment = self.inspection, self.snapshot["assessment"]
        mark = "" if checksum else _("DRAFT")
        placed = sorted(
            (one for one in self.open if one["position"]),
            key=lambda one: -((self._value(one) or 0) % 9),
        )
        return {
            "language": (get_language() or "en")[:2],
            "words": self._words(),
            "organisation": self.snapshot["organisation"],
            "name": self.snapshot["structure"]["name"],
            "visit": ", ".join(filter(None, [inspection["type_name"], day(inspection["day"])])),
            "mark": _("SUPERSEDED") if superseded else mark,
            "footer": f"SHA-256 {checksum}" if checksum else _("Draft, not approved"),
            "scale": self.scheme["scale"]["name"],
            "rating": self.scales.badge(inspection["rating"]),
            "figures": facts(
                *(
                    (self.scheme["figure_labels"][key], value)
                    for key, value in assessment["figures"].items()
                )
            ),
            "structure": self._structure(),
            "inspection": self._visit(),
            "counts": self._counts(),
            "summary": self._summary(),
            "steps": assessment["steps"],
            "warnings": assessment["warnings"],
            "ratings": self._ratings(),
            "marks": [
                {
                    "text": str(one["number"]),
                    "colour": self._badge(one)["colour"],
                    "position": one["position"],
                }
                for one in placed
            ],
            "unplaced": self._listed([one["id"] for one in self.open if not one["position"]]),
            "index": self._list(_("Open findings"), self.open),
            "findings": [self._finding(one) for one in self.findings],
            "measures": self._measures(),
            "approval": self._approval(checksum),
            "sources": self._sources(),
        }

    def _words(self) -> dict[str, str]:
        return {
            "report": _("Inspection report"),
            "contents": _("Contents"),
            "summary": _("Summary"),
            "structure": _("Structure"),
            "inspection": _("Inspection"),
            "rating": _("Rating and its derivation"),
            "drawings": _("Plan and elevation"),
            "plan": _("Plan"),
            "elevation": _("Elevation, from the lower edge of the plan"),
            "no_drawing": _("This inspection has no model and no placed finding."),
            "through": _(
                "Findings are marked whether or not the structure hides them in that view."
            ),
            "unplaced": _("Open findings without a position:"),
            "left_out": _(
                "Placed findings not marked, for lack of room or as they lie far outside:"
            ),
            "findings": _("Findings"),
            "no_findings": _("This inspection has no findings."),
            "lost": _("The photo is missing from the storage."),
            "measures": _("Recommended measures"),
            "no_measures": _("This inspection recommends no measures."),
            "approval": _("Approval"),
        }

    def _listed(self, ids: list[int]) -> str:
        return ", ".join(map(str, sorted(self.numbers[pk] for pk in ids if pk in self.numbers)))

    def _value(self, finding: Json) -> float | None:
        given = self.given.get(self.group_of.get(finding["id"], {}).get("id"))
        return (
            None
            if finding["outcome"] not in OPEN
            else given["value"]
            if given
            else finding["score"]
        )

    def _badge(self, finding: Json) -> Json:
        return self.scales.badge(self._value(finding), "damage_scale")

    def _structure(self) -> list[list[str]]:
        data = self.snapshot["structure"]
        return facts(
            (_("Inventory id"), data["inventory_id"]),
            (_("Road"), data["road"]),
            (_("Chainage"), data["chainage"]),
            (_("Location"), data["location"]),
            (
                _("Coordinates"),
                None
                if data["latitude"] is None
                else f"{data['latitude']:.5f}, {data['longitude']:.5f}",
            ),
            (_("Spans"), " + ".join(map(number, data["spans"])) + " m" if data["spans"] else None),
            (_("Material"), data["material"]),
            (_("Year built"), data["year_built"]),
            *((one["name"], one["value"]) for one in data["custom_fields"]),
            (_("Rating scheme"), self.scheme["name"]),
        )

    def _visit(self) -> list[list[str]]:
        data = self.inspection
        return facts(
            (_("Date"), day(data["day"])),
            (_("Type"), data["type_name"]),
            (_("Campaign"), self.snapshot["campaign"]),
            (_("Team"), data["team"]),
            (_("Equipment"), data["equipment"]),
            (_("Weather"), data["weather"]),
            (_("Status"), InspectionStatus(data["status"]).label),
            (_("Revision"), data["revision"] if data["revision"] > 1 else None),
        )

    def _counts(self) -> list[list[str]]:
        counts = Counter(one["outcome"] for one in self.findings)
        return facts(
            (_("Open findings"), len(self.open)),
            *((str(outcome.label), counts[outcome] or None) for outcome in Outcome),
            (_("Measures"), len(self.snapshot["measures"]) or None),
        )

    def _list(self, title: str, findings: list[Json]) -> list[Json]:
        rows = [
            [str(one["number"]), self._badge(one), _title(one), _place(one)] for one in findings
        ]
        return _table(title, [_("No."), _("Rating"), _("Finding"), _("Place")], [0, 0, 1, 1], rows)

    def _summary(self) -> list[Json]:
        drivers = set(self.snapshot["assessment"]["drivers"])
        deciding = [one for one in self.open if one["number"] in drivers][:15]
        series = [self.inspection, *self.snapshot["earlier_inspections"]]
        return [
            *self._list(_("Findings that decide the rating"), deciding),
            *_table(
                _("Ratings over time"),
                [_("Date"), _("Type"), _("Status"), _("Rating"), ""],
                [1, 1, 1, 0, 2],
                [
                    [
                        *(
                            day(one["day"]),
                            one["type_name"] or "",
                            str(InspectionStatus(one["status"]).label),
                        ),
                        badge := self.scales.badge(one["rating"], scheme=one["scheme"]),
                        badge["label"],
                    ]
                    for one in series
                    if len(series) > 1
                ],
            ),
        ]

    def _ratings(self) -> list[Json]:
        snapshot, scheme = self.snapshot, self.scheme
        on_scale = scheme["scale"] == scheme["damage_scale"]
        parts = [
            [name, self.scales.badge(value) if on_scale else f"{value:.2f}"]
            for name, value in snapshot["assessment"]["groups"].items()
        ]
        people = [
            [
                element_label(one["element_name"] or "")
                or (_("Element") if one["element"] else _("Structure")),
                self.scales.badge(one["value"]),
                *(one["reason"], one["rated_by"]["name"]),
            ]
            for one in snapshot["ratings"]
            if not one["group"]
        ]
        groups = [
            [
                _group(one),
                self.scales.badge(given.get("value"), "damage_scale"),
                "\n".join(
                    filter(None, [one["process_name"], one["segment_name"], given.get("reason")])
                ),
                "" if one["impact"] is None else f"{number(one['impact'])} {one['impact_unit']}",
                self._listed(one["findings"]),
            ]
            for one in snapshot["groups"]
            for given in [self.given.get(one["id"], {})]
        ]
        tables = [
            *_table(scheme["groups_label"], [_("Name"), _("Rating")], [1, 0], parts),
            *_table(
                _("Ratings by an engineer"),
                [_("Of"), _("Rating"), _("Reason"), _("By")],
                [2, 0, 3, 1],
                people,
            ),
            *_table(
                _("Damage groups"),
                [
                    _("Group"),
                    _("Rating"),
                    _("Process, segment, reason"),
                    _("Impact"),
                    _("Findings"),
                ],
                [3, 0, 3, 1, 1],
                groups,
            ),
        ]
        for sheet in snapshot["sheets"]:
            form = scheme["sheets"][sheet["name"]]
            rows = [
                [wording.choice(one, row.get(one["key"])) for one in form["fields"]]
                for row in sheet["rows"]
            ]
            widths = [1] + [0] * (len(form["fields"]) - 1)
            tables += _table(form["label"], [one["label"] for one in form["fields"]], widths, rows)
        return tables

    def _finding(self, finding: Json) -> Json:
        history = self.snapshot["history"].get(str(finding["id"]), [])
        group, position = self.group_of.get(finding["id"]), finding["position"]
        other = finding["type"] == CatalogEntry.OTHER
        measured = wording.measurements(finding["measurements"])
        photos = [(day(self.inspection["day"]), photo) for photo in finding["photos"]]
        # The last earlier photo stands beside the new ones, for comparison.
        photos += [(day(one["day"]), one["photos"][0]) for one in history if one["photos"]][-1:]
        return {
            "number": str(finding["number"]),
            "title": _title(finding),
            "outcome": str(Outcome(finding["outcome"]).label),
            "rating": self._badge(finding) if self._value(finding) else None,
            "description": ""
            if finding["description"] == _title(finding)
            else finding["description"],
            "facts": facts(
                (
                    _("Type"),
                    finding["type_name"] if other else f"{finding['type']} {finding['type_name']}",
                ),
                (_("Place"), _place(finding)),
                (
                    _("Position"),
                    position
                    and ", ".join(f"{a} {v:.2f}" for a, v in zip("XYZ", position, strict=True))
                    + " m",
                ),
                (_("Severity"), self.scales.severity(finding["severity"])),
                (
                    _("Measured in %(day)s") % {"day": finding["measured_on"][:4]}
                    if finding["measured_on"]
                    else _("Measured"),
                    measured,
                ),
                (_("Damage group"), group and _group(group)),
                (_("Merged into"), self._listed([finding["merged_into"]])),
                (_("Part of"), self._listed([finding["part_of"]])),
                (_("Caused by"), self._listed(finding["causes"])),
                (_("Causes"), self._listed(self.effects[finding["id"]])),
                (_("Documents"), ", ".join(one["file_name"] for one in finding["documents"])),
            ),
            "photos": [
                {"file": self.photo(photo["checksum"]), "caption": f"{when} · {photo['file_name']}"}
                for when, photo in photos
            ],
            "history": _table(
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
        ]
        counts = record["outcome"] in OPEN and record["rating"] is not None
        return [
            day(record["day"]),
            str(Outcome(record["outcome"]).label),
            self.scales.badge(record["rating"], "damage_scale", record["scheme"]) if counts else "",
            " · ".join(filter(None, said)) if record["outcome"] in SEEN else "",
        ]

    def _measures(self) -> list[Json]:
        measures = sorted(
            self.snapshot["measures"], key=lambda one: Urgency.values.index(one["urgency"])
        )
        rows = [
            [
                *(
                    one["description"],
                    str(Urgency(one["urgency"]).label),
                    self._listed(one["findings"]),
                ),
                "" if one["quantity"] is None else f"{number(one['quantity'])} {one['unit']}",
                {
                    "amount": ""
                    if one["cost"] is None
                    else wording.money(one["cost"], one["currency"])
                },
            ]
            for one in measures
        ]
        totals: dict[str, float] = defaultdict(float)
        for one in measures:
            if one["cost"] is not None:
                totals[one["currency"]] += one["cost"]
        rows += [
            [_("Total"), "", "", "", {"amount": wording.money(total, name)}]
            for name, total in totals.items()
        ]
        header = [_("Measure"), _("Urgency"), _("Findings"), _("Quantity"), _("Cost")]
        return _table("", header, [4, 0, 1, 0, 0], rows)

    def _approval(self, checksum: str) -> list[list[str]]:
        data = self.inspection

        def signed(step: str) -> str | None:
            return (
                data[f"{step}_by"] and f"{data[f'{step}_by']['name']}, {moment(data[f'{step}_at'])}"
            )

        sealing = _(
            "The SHA-256 of the sealed snapshot, which holds that of each photo and other file."
        )
        return facts(
            (_("Started by"), data["created_by"]["name"]),
            (_("Submitted by"), signed("submitted")),
            (
                _("Approved by"),
                signed("approved") or _("Not approved. This is a draft, and may still change."),
            ),
            (_("Revision"), data["revision"]),
            (_("Reason for the correction"), data["correction_reason"]),
            (_("Checksum"), checksum and f"{checksum}\n{sealing}"),
        )

    def _sources(self) -> list[Json]:
        snapshot = self.snapshot
        files = [
            [one["file_name"], {"code": one["checksum"]}]
            for one in (*snapshot["models"], *snapshot["documents"])
        ]
        revisions = [
            [
                f"{one['revision']}: {one['approved_by']}, {moment(one['approved_at'])}",
                {"code": one["checksum"]},
            ]
            for one in snapshot["earlier_revisions"]
        ]
        return [
            *_table(_("Earlier revisions"), [_("Revision"), "SHA-256"], [1, 0], revisions),
            *_table(_("Models, and documents on elements"), [_("File"), "SHA-256"], [1, 0], files),
        ]


def _title(finding: Json) -> str:
    """“Another observation” says nothing, so its own words stand for it."""
    first_line = finding["description"].partition("\n")[0]
    other = finding["type"] == CatalogEntry.OTHER and 0 < len(first_line) <= 80
    return first_line if other else finding["type_name"]


def _place(finding: Json) -> str:
    element = element_label(finding["element_name"] or "")
    return ", ".join(filter(None, [finding["part"], element]))


def _group(group: Json) -> str:
    return group["name"] or _("Damage group %(number)s") % {"number": group["number"]}
