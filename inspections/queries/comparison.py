"""What has changed since the last approval, or the last closed record."""

import json
from typing import Any

from django.db.models import QuerySet

from inspections.models import OPEN, Inspection, InspectionStatus, Observation, Outcome, Seal
from inspections.models.observation_fields import COMPARED, column_of
from inspections.ratings.registry import SCHEMES
from inspections.ratings.scales import Scale

from . import seals
from .closed_records import improvements_before
from .marked_drawings import MarkedDrawings
from .rating_effects import improvements_of
from .stock import due_effects

_MOST_CLOSED = 20
_ALSO_IN_A_CORRECTION = ["outcome", "photos", "documents"]
#: A seal of an earlier release lacks the fields that have been added since.
_DEFAULTS = {name: getattr(Observation(), column_of(name)) for name in COMPARED}


def last_approved(inspection: Inspection) -> Seal | None:
    """Find the seal to compare with.

    For a correction it is the revision before, and else that of the last earlier inspection.
    """
    own = inspection.seals.filter(revision__lt=inspection.revision).first()
    earlier = Seal.objects.filter(inspection__in=inspection.earlier())
    return own or earlier.order_by("-inspection__date", "-inspection_id", "-revision").first()


def _base_of(inspection: Inspection) -> dict[str, Any] | None:
    """Read the record to compare with: the last approval, unless a closed record came after it."""
    sealed = last_approved(inspection)
    closed = _closed_since(inspection, sealed).exclude(rating=None).first()
    if closed and not (sealed and sealed.inspection_id == inspection.pk):
        return json.loads(json.dumps(seals.record_data(closed)))
    return json.loads(sealed.snapshot) if sealed else None


def _closed_since(inspection: Inspection, sealed: Seal | None) -> QuerySet[Inspection]:
    closed = inspection.earlier().filter(status=InspectionStatus.CLOSED)
    return closed.filter(pk__in=sealed.inspection.later()) if sealed else closed


def _unapproved_history(inspection: Inspection) -> list[dict[str, Any]]:
    """List the closed records that no owner has been shown at an approval, latest first."""
    rows = _closed_since(inspection, last_approved(inspection)).select_related("closed_by")
    return [
        {
            **{name: getattr(row, name) for name in ("id", "day", "scheme", "rating")},
            "closed_by": str(row.closed_by),
            "closed_at": row.closed_at and row.closed_at.isoformat(),
            "improvements": improvements_of(row),
        }
        for row in rows[:_MOST_CLOSED]
    ]


def compare(inspection: Inspection) -> dict[str, Any]:
    """List what differs from the last approval: findings, component groups and the rating."""
    sealed, then = seals.seal_of(inspection), _base_of(inspection)
    now = json.loads(sealed.snapshot) if sealed else seals.record_data(inspection)
    comparable = then is not None and then["inspection"]["scheme"] == inspection.scheme
    correction = then is not None and then["inspection"]["id"] == inspection.pk
    old, new = _rated(then) if then else {}, _rated(now)
    drawings = MarkedDrawings(inspection.structure_id)
    for finding in (*old.values(), *new.values()):
        # Marks that have only followed their drawing's revision are no change.
        finding["on_drawings"] = drawings.after_moves(finding.get("on_drawings", []))
    _follow_matches(inspection, old, new)
    scale = SCHEMES[inspection.scheme].damage_scale if comparable else None
    findings = []
    for pk in sorted(old.keys() | new.keys(), key=lambda pk: (new.get(pk) or old[pk])["number"]):
        before, after = old.get(pk), new.get(pk)
        if kind := _kind(before, after, scale, correction):
            findings.append(
                {
                    **{name: (after or old[pk])[name] for name in ("id", "number", "type_name")},
                    "change": kind,
                    "rating_before": before["rating"] if before and comparable else None,
                    "rating": after["rating"] if after else None,
                }
            )
    old_parts = then["assessment"]["groups"] if then and comparable else {}
    parts = now["assessment"]["groups"]
    # Release 0.1.0 sealed that value for groups that the structure lacks too.
    undamaged = SCHEMES[inspection.scheme].undamaged_group
    return {
        "since": then
        and {
            name: then["inspection"][name] for name in ("id", "day", "revision", "scheme", "rating")
        }
        | {"closed": then["inspection"]["status"] == InspectionStatus.CLOSED},
        "closed_records": _unapproved_history(inspection),
        "rating": now["inspection"]["rating"],
        "groups": [
            {"name": name, "before": old_parts.get(name), "after": parts.get(name)}
            for name in {**parts, **old_parts}
            if comparable and old_parts.get(name, undamaged) != parts.get(name, undamaged)
        ],
        "findings": findings,
        "improvements": [*improvements_before(inspection), *improvements_of(inspection)],
        "clears_overdue": due_effects.in_words(due_effects.cleared_by(inspection)),
        "leaves_overdue": due_effects.left_overdue_by(inspection),
        "also_changed": [
            part
            for part in ("sheets", "measures", "groups", "attachments", "coverage")
            if then and correction and _differs(part, then, now, inspection)
        ],
    }


def _differs(part: str, then: dict[str, Any], now: dict[str, Any], inspection: Inspection) -> bool:
    if then.get(part, []) != now.get(part, []):
        return True
    if part != "coverage" or "covered_elements" not in then:
        return False
    # A correction has today's list, which may lack an element that was left out.
    sealed, present = (
        {row["global_id"] for row in rows}
        for rows in (then["covered_elements"], seals.current_coverage(inspection))
    )
    return sealed != present


def _follow_matches(
    inspection: Inspection, old: dict[int, dict[str, Any]], new: dict[int, dict[str, Any]]
) -> None:
    """Count it as no change that a finding has followed its listed element onto a model."""
    moved = inspection.observations.exclude(listed_element=None)
    for pk, listed in moved.values_list("finding", "listed_element__global_id"):
        if pk in old and pk in new and old[pk]["element"] == listed:
            old[pk]["element"] = new[pk]["element"]


def _rated(record: dict[str, Any]) -> dict[int, dict[str, Any]]:
    """List the findings by id, each with its own rating or its damage group's."""
    given = {rating["group"]: rating["value"] for rating in record["ratings"]}
    by_group = {
        pk: given.get(group["id"]) for group in record["groups"] for pk in group["findings"]
    }
    rated = {}
    for finding in record["findings"]:
        rating = by_group.get(finding["id"]) or finding["score"]
        rated[finding["id"]] = {**finding, "rating": rating if finding["outcome"] in OPEN else None}
    return rated


def _kind(
    before: dict[str, Any] | None,
    after: dict[str, Any] | None,
    scale: Scale | None,
    correction: bool,
) -> str | None:
    """Name the change to one finding. `scale` is None where the ratings cannot be compared."""
    was_open = before is not None and before["outcome"] in OPEN
    if after is None or after["outcome"] not in OPEN:
        if not was_open:
            return None
        return "removed" if correction and after is None else "closed"
    if before is None or not was_open:
        return "new"
    both_count = scale and scale.counts(before["rating"]) and scale.counts(after["rating"])
    is_rated_worse = both_count and after["rating"] > before["rating"]
    # In a correction, both outcomes speak of the inspection before, and not of the last revision.
    outcome = None if correction else after["outcome"]
    if is_rated_worse or outcome == Outcome.WORSE:
        return "worse"
    names = [*COMPARED, "rating", *(_ALSO_IN_A_CORRECTION if correction else [])]
    then, now = _DEFAULTS | before, _DEFAULTS | after
    if any(then[name] != now[name] for name in names):
        return "changed"
    return "not_revisited" if outcome == Outcome.NOT_REVISITED else "unchanged"
