"""Word findings' marks on drawings for a document, and order the pictures of them."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from django.utils.translation import gettext as _

from inspections.errors import Refusal
from inspections.models import Drawing
from inspections.queries.drawings import pyramid_of
from inspections.queries.marked_drawings import PICTURE, marks_on
from inspections.ratings import marked

from .finding_labels import element_of
from .quantities import size_cells, sizes_in_words
from .wording import Json, table

if TYPE_CHECKING:
    from .finding_pages import FindingPages


class PinnedDrawings:
    """The drawings as a seal or minutes have them, whatever has become of them since."""

    def __init__(self, rows: Iterable[Json]) -> None:
        self.by_id = {row["id"]: row for row in rows}
        self._sources: dict[int, Json | None] = {}

    @property
    def any_lost(self) -> bool:
        return None in self._sources.values()

    def name(self, pk: int) -> str:
        drawing = self.by_id[pk]
        if drawing["current"]:
            return drawing["name"]
        return _("%(name)s (older revision %(revision)d)") % drawing

    def marked_by(self, finding: Json) -> list[int]:
        ids = dict.fromkeys(mark["drawing"] for mark in finding.get("on_drawings", []))
        return [pk for pk in ids if pk in self.by_id]

    def source(self, pk: int) -> Json | None:
        """Return what a child needs to picture the drawing, or None if its file is lost."""
        if pk not in self._sources:
            drawing = self.by_id[pk]
            shown = (*PICTURE, "rotation", "crop", "metres_per_pixel")
            try:
                tiles = pyramid_of(
                    Drawing(**{name: drawing[name] for name in (*PICTURE, "recipe")})
                )
            except Refusal:
                self._sources[pk] = None
            else:
                self._sources[pk] = {name: drawing[name] for name in shown} | {
                    "pyramid": str(tiles)
                }
        return self._sources[pk]

    def cut_out(
        self,
        pk: int,
        findings: Iterable[Json],
        size: Sequence[int],
        *,
        numbered: bool = False,
        **more: object,
    ) -> Json | None:
        """Describe a `CutOut` with these findings' marks. It is None if the drawing is lost."""
        marks = [
            {**mark, "label": str(finding["number"]) if numbered else ""}
            for finding in findings
            for mark in marks_on(pk, finding.get("on_drawings", []))
        ]
        source = self.source(pk)
        return source and {"drawing": source, "marks": marks, "size": size, **more}

    def facts(self, finding: Json) -> list[tuple[str, str]]:
        """Say on which drawings the finding is marked, since when, and what it measures there."""
        sizes: dict[int | None, Json] = defaultdict(dict)
        for name in marked.NAMES:
            for size in marked.by_drawing(finding, name):
                sizes[size.drawing][name] = size.value
        rows = []
        for pk in self.marked_by(finding):
            year = finding["carried_from"].get(marked.key_of(pk), "")[:4]
            label = _("Marked in %(day)s") % {"day": year} if year else _("Marked")
            rows.append(
                (label, " · ".join(filter(None, [self.name(pk), sizes_in_words(sizes[pk])])))
            )
        return rows

    def sources_table(self) -> list[Json]:
        rows = [
            [
                f"{self.name(pk)}\n" + _("%(file_name)s, page %(page)d") % drawing,
                {"code": drawing["checksum"]},
            ]
            for pk, drawing in self.by_id.items()
        ]
        return table(_("Drawings"), [_("Drawing"), "SHA-256"], [1, 0], rows)


def sheets(pages: "FindingPages") -> list[tuple[Json, Json]]:
    """For each drawing with open findings, return its words and what `marked_pages` lays out."""
    on_drawing: dict[int, list[Json]] = defaultdict(list)
    for finding in pages.open:
        for pk in pages.drawings.marked_by(finding):
            on_drawing[pk].append(finding)
    return [
        (
            {"title": pages.drawings.name(pk), "legend": _legend(pages, findings)},
            {
                "drawing": pages.drawings.source(pk),
                "marks": [
                    {
                        **mark,
                        "text": str(finding["number"]),
                        "colour": pages.badge(finding)["colour"],
                    }
                    for finding in findings
                    for mark in marks_on(pk, finding["on_drawings"])
                ],
            },
        )
        for pk, findings in sorted(on_drawing.items())
    ]


def _legend(pages: "FindingPages", findings: list[Json]) -> list[Json]:
    """List each band of ratings that the findings have, from the worst, with its values."""
    bands: dict[str, list[Json]] = defaultdict(list)
    for finding in sorted(findings, key=lambda row: -pages.scales.rank(pages.value(row))):
        badge = pages.badge(finding)
        bands[badge["label"]].append(badge)
    return [
        {**own[0], "text": "\N{EN DASH}".join(dict.fromkeys([own[-1]["text"], own[0]["text"]]))}
        for own in bands.values()
    ]


def marked_totals_table(findings: list[Json]) -> list[Json]:
    """Add up the marks by element. What a shape on the model measures is in the model's table."""
    totals: dict[tuple[str, str], Json] = {}
    for finding in findings:
        for name in marked.NAMES:
            size = marked.counted(finding, name, with_model=False)
            if size and not (finding["quantities"] or {}).get(name):
                key = (
                    element_of(finding) or finding["part"] or _("No element"),
                    finding["element"] or "",
                )
                own = totals.setdefault(key, {})
                own[name] = own.get(name, 0) + size.value
    rows = [[name, *size_cells(sizes)] for (name, _global_id), sizes in sorted(totals.items())]
    title = _("Damage marked on drawings by element, with each finding once")
    return table(title, [_("Element"), _("Length"), _("Area")], [1, 0, 0], rows)
