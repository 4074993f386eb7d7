"""The drawn bridge's invented damage: an approved inspection, and a draft in which it has grown."""

import datetime
from dataclasses import dataclass

from django.core.files.base import ContentFile

from inspections.actions.approval import approval
from inspections.actions.core.observations import Details
from inspections.actions.media import photos
from inspections.actions.rating import ratings
from inspections.actions.record import findings, groups, inspections, measures
from inspections.exchange.values import Day
from inspections.geometry.drawing_marks import Mark
from inspections.models import Finding, Inspection, RatingLevel, User

from .drawn_bridge import DrawnBridge
from .listed_elements import walk_through

Points = list[tuple[float, float]]


@dataclass(frozen=True)
class Sighting:
    description: str
    #: Of its damage group.
    rating: int
    #: By the view of the general arrangement: the kind, and the points in metres.
    marks: dict[str, tuple[str, Points]]


@dataclass(frozen=True)
class Damage:
    type: str
    element: str
    part: str
    #: What `images.paint` shows of it, if it has photos.
    picture: str
    #: By year. A year without a sighting carries the one before.
    seen: dict[int, Sighting]


def _spall(end_m: float) -> dict[str, tuple[str, Points]]:
    outline = [(15.6, -1.2), (15.8, -0.85), (end_m - 0.3, -0.8), (end_m, -1.2)]
    return {"elevation": ("area", outline), "section": ("point", [(3.2, -1.1)])}


def _crack(end_m: float) -> dict[str, tuple[str, Points]]:
    return {"underside": ("line", [(5.0, 0.1), (6.1, -0.1), (7.2, 0.15), (end_m, 0.0)])}


_LEAK = {"underside": ("area", [(0.5, 1.4), (2.2, 1.5), (1.8, 2.6), (0.5, 2.6)])}
DAMAGE = [
    Damage(
        "1303",
        "Span 2, girder 4",
        "Under the drain",
        "spall",
        {
            2020: Sighting("The cover has come off where the drain drips.", 3, _spall(16.6)),
            2026: Sighting("It has spread along the girder. Bars are bare.", 4, _spall(17.9)),
        },
    ),
    Damage(
        "1210",
        "Span 1, deck",
        "Between the inner girders",
        "",
        {
            2020: Sighting("Fine and dry.", 2, _crack(7.8)),
            2026: Sighting("It has grown towards the pier.", 3, _crack(10.4)),
        },
    ),
    Damage(
        "L3.1",
        "Span 1, deck",
        "At the west abutment",
        "",
        {2020: Sighting("White crusts under the joint.", 2, _LEAK)},
    ),
    Damage(
        "L2.5",
        "Pier 1",
        "South face",
        "",
        {2026: Sighting("Rust runs down from a tie.", 2, {"elevation": ("point", [(14, -2.4)])})},
    ),
]


def inspect_drawn_bridge(inspector: User, engineer: User, owner: User, drawn: DrawnBridge) -> None:
    known: dict[int, Finding] = {}
    first = _inspect(inspector, drawn, datetime.date(2020, 9, 8), known)
    walk_through(inspector, first, up_to="Drainage")
    ratings.rate(engineer, first, RatingLevel.STRUCTURE, 3)
    approval.approve(owner, first, approval.submit(inspector, first).seq)
    second = _inspect(inspector, drawn, datetime.date(2026, 5, 19), known)
    walk_through(inspector, second, up_to="Pier 1, foundation")
    crack = second.observations.get(finding=known[1])
    sealing = {"description": "Seal the crack.", "urgency": "medium", "findings": [known[1].pk]}
    length_m = round(crack.drawing_quantities[0]["length_m"], 1)
    measures.create_measure(engineer, second, {**sealing, "quantity": length_m, "unit": "m"})


def _inspect(
    inspector: User, drawn: DrawnBridge, date: datetime.date, known: dict[int, Finding]
) -> Inspection:
    from .images import paint

    visit: inspections.Visit = {
        "date": Day(date),
        "type": "LI1",
        "team": "Demo inspector",
        "weather": "Dry, 16 °C",
    }
    inspection = inspections.start_inspection(inspector, drawn.structure, visit)
    for index, damage in enumerate(DAMAGE):
        if not (sighting := damage.seen.get(date.year)):
            continue
        details: Details = {
            "type": damage.type,
            "element": drawn.structure.elements.get(name=damage.element).global_id,
            "part": damage.part,
            "description": sighting.description,
            "on_drawings": _marks(drawn, sighting),
        }
        if index in known:
            details["outcome"] = "worse"
            seen = findings.observe_again(inspector, known[index], inspection, details)
        else:
            seen = findings.record_finding(inspector, inspection, details)
        known[index] = seen.finding
        if damage.picture:
            picture = paint(damage.picture, sighting.rating / 5, 20 + index)
            name = f"generated-{date.year}-{seen.finding.number}.jpg"
            photos.add_photo(inspector, seen, ContentFile(picture, name))
        group = seen.group or groups.create_group(
            inspector,
            inspection,
            [seen.finding_id],
            {"name": f"{damage.element}, {damage.part.lower()}"},
        )
        ratings.rate(inspector, inspection, RatingLevel.GROUP, sighting.rating, group=group.pk)
    return inspection


def _marks(drawn: DrawnBridge, sighting: Sighting) -> list[Mark]:
    from .general_arrangement import ELEVATION, SECTION, UNDERSIDE

    views = {"elevation": ELEVATION, "underside": UNDERSIDE, "section": SECTION}
    return [
        Mark(
            drawing=(drawn.section if view == "section" else drawn.sheet).pk,
            kind=kind,
            points=[list(views[view].uv(*point)) for point in points],
        )
        for view, (kind, points) in sighting.marks.items()
    ]
