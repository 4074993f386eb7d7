"""What has changed since the last approval."""

import json
from typing import Any

from inspections.models import OPEN, Inspection, Outcome, Seal
from inspections.models.observation_fields import COMPARED
from inspections.ratings.registry import SCHEMES
from inspections.ratings.scales import Scale

from . import seals


def last_approved(inspection: Inspection) -> Seal | None:
    """For a correction the revision before it, else the last earlier inspection with a seal."""
    own = inspection.seals.filter(revision__lt=inspection.revision).first()
    earlier = Seal.objects.filter(inspection__in=inspection.earlier())
    return own or earlier.order_by("-inspection__date", "-inspection", "-revision").first()


def compare(inspection: Inspection) -> dict[str, Any]:
    sealed, base = seals.seal_of(inspection), last_approved(inspection)
    now = json.loads(sealed.snapshot) if sealed else seals.record_data(inspection)
    then = json.loads(base.snapshot) if base else None
    comparable = then is not None and then["inspection"]["scheme"] == inspection.scheme
    correction = base is not None and base.inspection_id == inspection.pk
    old, new = _rated(then) if then else {}, _rated(now)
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
    return {
        "since": then
        and {
            name: then["inspection"][name] for name in ("id", "day", "revision", "scheme", "rating")
        },
        "rating": now["inspection"]["rating"],
        "groups": [
            {"name": name, "before": old_parts.get(name), "after": parts.get(name)}
            for name in {**parts, **old_parts}
            if comparable and old_parts.get(name) != parts.get(name)
        ],
        "findings": findings,
        "also_changed": [
            part
            for part in ("sheets", "measures", "groups")
            if then and correction and then[part] != now[part]
        ],
    }


def _rated(record: dict[str, Any]) -> dict[int, dict[str, Any]]:
    """The findings, each with its own rating or its group's."""
    given = {rating["group"]: rating["value"] for rating in record["ratings"]}
    by_group = {
        pk: given.get(group["id"]) for group in record["groups"] for pk in group["findings"]
    }
    return {
        one["id"]: {
            **one,
            "rating": (by_group.get(one["id"]) or one["score"]) if one["outcome"] in OPEN else None,
        }
        for one in record["findings"]
    }


def _kind(
    before: dict[str, Any] | None,
    after: dict[str, Any] | None,
    scale: Scale | None,
    correction: bool,
) -> str | None:
    was_open = before is not None and before["outcome"] in OPEN
    if after is None or after["outcome"] not in OPEN:
        return ("removed" if correction and after is None else "closed") if was_open else None
    if before is None or not was_open:
        return "new"
    both_count = scale and scale.counts(before["rating"]) and scale.counts(after["rating"])
    if both_count and after["rating"] > before["rating"]:
        return "worse"
    if after["outcome"] == Outcome.WORSE and not correction:
        return "worse"
    names = (*COMPARED, "rating", *(("outcome", "photos", "documents") if correction else ()))
    if any(before[name] != after[name] for name in names):
        return "changed"
    return (
        "not_revisited"
        if after["outcome"] == Outcome.NOT_REVISITED and not correction
        else "unchanged"
    )
