"""Invented measures on the worst of the generated structures: some done, some planned."""

import datetime
from decimal import Decimal

from django.utils import timezone

from inspections.actions.approval import approval
from inspections.actions.rating import ratings
from inspections.actions.record import findings, groups, inspections, measures
from inspections.actions.stock import work
from inspections.exchange.values import Day
from inspections.models import Measure, RatingLevel, Standing, User

_INSPECTED, _DONE = datetime.date(2025, 11, 4), datetime.date(2025, 12, 2)
#: Each with its unit and its usual cost for one.
_JOINT = ("Replace the expansion joint (generated)", "m", 2600)
_CONCRETE = ("Repair the concrete (generated)", "m²", 1400)
_SEAL = ("Renew the waterproofing (generated)", "m²", 320)
_BEARING = ("Replace the bearings (generated)", "pcs", 14_000)
_PIER = ("Secure the pier against scour (generated)", "m³", 900)
#: For each structure: the work, its urgency, its quantity, and what is known of its cost.
_MEASURES = (
    ((_BEARING, "immediate", 6, "estimated"), (_SEAL, "medium", 420, "estimated")),
    ((_CONCRETE, "short", 45, "unknown"), (_JOINT, "medium", 22, "unknown")),
    ((_PIER, "short", 60, "unknown"), (_SEAL, "long", 260, "estimated")),
    ((_JOINT, "short", 18, "paid"), (_CONCRETE, "medium", 80, "estimated")),
    ((_CONCRETE, "immediate", 12, "paid"), (_BEARING, "medium", 8, "planned")),
    ((_JOINT, "short", 11, "paid"), (_SEAL, "medium", 350, "estimated")),
)
#: The types of each structure's findings. The first sets its rating.
_DAMAGE = (
    ("1204", "1201"),
    ("1303", "1201", "1203"),
    ("1203",),
    ("1303", "1201"),
    ("1303", "1204"),
    ("1201", "1203"),
)


def recommend_work(inspector: User, engineer: User, owner: User) -> None:
    imported = Standing.objects.filter(structure__organisation__is_demo=True, inspection=None)
    worst = imported.select_related("structure").order_by("-grade", "structure")
    for place, (standing, rows) in enumerate(zip(worst, _MEASURES, strict=False)):
        visit: inspections.Visit = {"date": Day(_INSPECTED), "type": "LI1"}
        inspection = inspections.start_inspection(inspector, standing.structure, visit)
        damage, *_others = (
            findings.record_finding(
                inspector, inspection, {"type": code, "description": "Generated for the demo."}
            )
            for code in _DAMAGE[place]
        )
        group = groups.create_group(inspector, inspection, [damage.finding_id], {})
        ratings.rate(inspector, inspection, RatingLevel.GROUP, standing.value, group=group.pk)
        made: list[tuple[Measure, str, Decimal]] = []
        for (text, unit, price), urgency, quantity, known in rows:
            cost = Decimal(quantity * price * (88 + 5 * place) // 10_000 * 100)
            details = {"description": text, "urgency": urgency, "quantity": quantity, "unit": unit}
            details["cost"] = None if known == "unknown" else cost
            details["findings"] = [] if made else [damage.finding_id]
            made.append((measures.create_measure(engineer, inspection, details), known, cost))
        ratings.rate(
            engineer, inspection, RatingLevel.STRUCTURE, standing.value, reason="Generated."
        )
        approval.approve(owner, inspection, approval.submit(inspector, inspection).seq)
        for measure, known, cost in made:
            if known == "paid":
                work.change_work(engineer, measure.work, 1, {"done_on": _DONE, "cost": cost + 900})
            elif known == "planned":
                work.change_work(owner, measure.work, 1, {"year": timezone.localdate().year + 2})
