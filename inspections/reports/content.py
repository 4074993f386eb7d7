"""Put a snapshot into words and tables. `report.typ` lays them out, and takes all of it as text."""

from collections import Counter, defaultdict
from collections.abc import Callable

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from inspections import languages
from inspections.models import InspectionStatus, Outcome, Urgency
from inspections.text_normalisation import element_label

from . import finding_pages, wording
from .attachments import attachments_part
from .coverage import coverage_part
from .finding_pages import FindingPages, group_label
from .marked_drawings import marked_totals_table, sheets
from .quantities import totals_table
from .wording import Json, day, facts, moment, number, table
from .zones_and_checks import analyses_part, indicators_part


class Content:
    def __init__(
        self,
        snapshot: Json,
        photo: Callable[[str], str | None],
        drawing: Callable[[str], str | None],
        cut_out: Callable[[Json], str] | None = None,
    ) -> None:
        self._photo, self._drawing = photo, drawing
        self.snapshot, self.pages = snapshot, FindingPages(snapshot, photo, cut_out)
        self.inspection, self.scheme = snapshot["inspection"], snapshot["scheme"]
        self.scales = self.pages.scales

    def build(self, checksum: str, superseded: bool) -> Json:
        inspection, assessment = self.inspection, self.snapshot["assessment"]
        if checksum:
            mark, footer = "", f"SHA-256 {checksum}"
        elif inspection["status"] == InspectionStatus.CLOSED:
            mark, footer = _("IMPORTED"), _("Imported record, not approved here")
        else:
            mark, footer = _("DRAFT"), _("Draft, not approved")
        placed = sorted(
            (one for one in self.pages.open if one["position"]),
            key=lambda finding: -self.scales.rank(self.pages.value(finding)),
        )
        marked = sheets(self.pages)
        return {
            "language": (get_language() or "en")[:2],
            "translated": wording.translation_note(),
            "decimal_mark": languages.decimal("."),
            "words": self._words(),
            "organisation": self.snapshot["organisation"],
            "name": self.snapshot["structure"]["name"],
            "visit": ", ".join(filter(None, [inspection["type_name"], day(inspection["day"])])),
            "mark": _("SUPERSEDED") if superseded else mark,
            "footer": footer,
            "scale": self.scheme["scale"]["name"],
            "rating": self.scales.badge(inspection["rating"]),
            "figures": facts(
                *(
                    (self.scheme["figure_labels"][key], languages.decimal(str(value)))
                    for key, value in assessment["figures"].items()
                )
            ),
            "structure": self._structure(),
            "inspection": self._visit(),
            "counts": self._counts(),
            "summary": self._summary(),
            "attachments": attachments_part(self.snapshot, self._photo),
            "steps": assessment["steps"],
            "warnings": assessment["warnings"],
            "ratings": self._ratings(),
            "coverage": coverage_part(self.snapshot),
            "marks": [
                {
                    "text": str(one["number"]),
                    "colour": self.pages.badge(one)["colour"],
                    "position": one["position"],
                }
                for one in placed
            ],
            "sheets": [words for words, _layout in marked],
            "no_cut_outs": ""
            if self.pages.cut_out_size
            else _(
                "The findings have no cut-outs of their drawings, since there would be over "
                "%(most)d. The pages of the drawings show the marks of the open findings."
            )
            % {"most": max(finding_pages.CUT_OUT_SIZES)},
            "sheet_marks": [layout for _words, layout in marked],
            "unplaced": self.pages.listed(
                [
                    finding["id"]
                    for finding in self.pages.open
                    if not (finding["position"] or finding.get("on_drawings"))
                ]
            ),
            "index": [
                *self.pages.listing(_("Open findings"), self.pages.open),
                *totals_table(self.snapshot["quantities"]),
                *marked_totals_table(self.pages.open),
            ],
            "findings": [self.pages.page(one) for one in self.pages.findings],
            "indicators": indicators_part(self.snapshot),
            "analyses": analyses_part(self.snapshot, self._drawing),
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
            "sheets": _("Findings on the drawings"),
            "legend": _("A label has the finding's number, in the colour of its rating:"),
            "continued": _("continued"),
            "no_scale": _("This drawing has no scale."),
            "outside": _("Marked outside the part that is shown: no."),
            "lost_sheet": _("The drawing is missing from the storage."),
            "unmarked": _("Not marked on any drawing: no."),
            "through": _(
                "Findings are marked whether or not the structure hides them in that view."
            ),
            "unplaced": _("Not drawn, as they have no position: no."),
            "left_out": _(
                "Placed findings not marked, for lack of room or as they lie far outside:"
            ),
            "findings": _("Findings"),
            "no_findings": _("This inspection has no findings."),
            "lost": _("The photo is missing from the storage."),
            "meaning": _("What the damage means"),
            "measures": _("Recommended measures"),
            "no_measures": _("This inspection recommends no measures."),
            "approval": _("Approval"),
        }

    def _structure(self) -> list[list[str]]:
        data = self.snapshot["structure"]
        return facts(
            (_("Inventory id"), data["inventory_id"]),
            # A seal of release 0.1.0 lacks those that are read with `get`.
            (_("Owner"), data.get("owner")),
            (_("Road"), data["road"]),
            (_("Crosses"), data.get("crosses")),
            (_("Chainage"), data["chainage"]),
            (_("Location"), data["location"]),
            (
                _("Coordinates"),
                None
                if data["latitude"] is None
                else wording.series(
                    wording.fixed(data[name], 5) for name in ("latitude", "longitude")
                ),
            ),
            (_("Structural type"), data.get("structural_type")),
            (_("Length"), data.get("length_m") and f"{number(data['length_m'])} m"),
            (_("Width"), data.get("width_m") and f"{number(data['width_m'])} m"),
            (_("Load class"), data.get("load_class")),
            (_("Spans"), " + ".join(map(number, data["spans"])) + " m" if data["spans"] else None),
            (_("Deck area"), data["deck_area_m2"] and f"{number(data['deck_area_m2'])} m²"),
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
            (_("Origin"), data.get("provenance")),
            (_("Status"), InspectionStatus(data["status"]).label),
            (_("Revision"), data["revision"] if data["revision"] > 1 else None),
        )

    def _counts(self) -> list[list[str]]:
        counts = Counter(one["outcome"] for one in self.pages.findings)
        return facts(
            (_("Open findings"), len(self.pages.open)),
            *((str(outcome.label), counts[outcome] or None) for outcome in Outcome),
            (_("Measures"), len(self.snapshot["measures"]) or None),
        )

    def _summary(self) -> list[Json]:
        drivers = set(self.snapshot["assessment"]["drivers"])
        deciding = [one for one in self.pages.open if one["number"] in drivers][:15]
        series = [self.inspection, *self.snapshot["earlier_inspections"]]
        return [
            *self.pages.listing(_("Findings that decide the rating"), deciding),
            *table(
                _("Ratings over time"),
                [_("Date"), _("Type"), _("Status"), _("Rating"), ""],
                [1, 1, 1, 0, 2],
                [
                    [
                        day(one["day"]),
                        one["type_name"] or "",
                        str(InspectionStatus(one["status"]).label),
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
            [name, self.scales.badge(value) if on_scale else wording.fixed(value, 2)]
            for name, value in snapshot["assessment"]["groups"].items()
        ]
        people = [
            [
                element_label(one["element_name"] or "")
                or (_("Element") if one["element"] else _("Structure")),
                self.scales.badge(one["value"]),
                one["reason"],
                one["rated_by"]["name"],
            ]
            for one in snapshot["ratings"]
            if not one["group"]
        ]
        groups = [
            [
                group_label(one),
                self.scales.badge(given.get("value"), "damage_scale"),
                "\n".join(
                    filter(None, [one["process_name"], one["segment_name"], given.get("reason")])
                ),
                "" if one["impact"] is None else f"{number(one['impact'])} {one['impact_unit']}",
                self.pages.listed(one["findings"]),
            ]
            for one in snapshot["groups"]
            # Else it only held the class of a finding that has gone.
            if any(one[key] for key in ("findings", "name", "process", "segment", "impact"))
            for given in [self.pages.given.get(one["id"], {})]
        ]
        tables = [
            *table(scheme["groups_label"], [_("Name"), _("Rating")], [1, 0], parts),
            *table(
                _("Ratings by an engineer"),
                [_("Of"), _("Rating"), _("Reason"), _("By")],
                [2, 0, 3, 1],
                people,
            ),
            *table(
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
            tables += table(form["label"], [one["label"] for one in form["fields"]], widths, rows)
        return tables

    def _measures(self) -> list[Json]:
        measures = sorted(
            self.snapshot["measures"], key=lambda one: Urgency.values.index(one["urgency"])
        )
        rows = [
            [
                one["description"],
                str(Urgency(one["urgency"]).label),
                self.pages.listed(one["findings"]),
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
        return table("", header, [4, 0, 1, 0, 0], rows)

    def _approval(self, checksum: str) -> list[list[str]]:
        data = self.inspection

        def signed(step: str) -> str | None:
            return (
                data[f"{step}_by"] and f"{data[f'{step}_by']['name']}, {moment(data[f'{step}_at'])}"
            )

        if data["status"] == InspectionStatus.CLOSED:
            return facts(
                (_("Status"), _("Imported record, not approved here")),
                (_("Closed as history by"), signed("closed")),
                (_("Origin"), data["provenance"]),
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
        title = (
            _("Models, and documents on elements")
            if snapshot["models"]
            else _("Documents on elements")
        )
        return [
            *table(_("Earlier revisions"), [_("Revision"), "SHA-256"], [1, 0], revisions),
            *table(title, [_("File"), "SHA-256"], [1, 0], files),
            *self.pages.drawings.sources_table(),
        ]
