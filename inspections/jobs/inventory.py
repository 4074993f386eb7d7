"""Read an inventory file into an organisation, or say what that would do, or take it back."""

from collections import Counter
from typing import Any

from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.stock import inventory
from inspections.exchange.inventory.entries import Choices, Inventory
from inspections.messages import BadInput, gettext_noop
from inspections.models import InventoryImport, Job
from inspections.ratings.registry import SCALES

from .progress import Progress

#: In one transaction, so that other writers do not wait long.
_AT_ONCE = 1000
_LISTED, _EXAMPLES, _DOTS = 200, 8, 1500
_NEEDS = {
    "columns": gettext_noop("Say which column holds the inventory id or the name."),
    "scale": gettext_noop("Say which scale the ratings are on."),
    "date": gettext_noop("Give the date of the ratings, which the file does not have."),
    "crs": gettext_noop("Say which coordinate system the file uses."),
}


def run_inventory(progress: Progress) -> None:
    from inspections.exchange.inventory.reading import read_inventory

    source = InventoryImport.objects.get(job=progress.job)
    choices = Choices(**source.choices)
    found = read_inventory(storage.path_of(storage.original_key(source.checksum)), choices)
    if not source.preview:
        _require_whole(found, choices)
    taking, entries = inventory.Taking(source, found.scale), list(found.entries.values())
    for start in range(0, len(entries), _AT_ONCE):
        progress.fraction = 0.1 + 0.9 * start / len(entries)
        if source.preview:
            progress.pulse()
            taking.take(entries[start : start + _AT_ONCE])
            continue
        with progress.writing():
            inventory.lock_organisation(source.organisation_id)
            taking.take(entries[start : start + _AT_ONCE])
    with progress.finishing():
        Job.objects.filter(pk=progress.job.pk).update(result={**_summary(found), **taking.counts})


def _require_whole(found: Inventory, choices: Choices) -> None:
    if found.needs:
        raise BadInput(_NEEDS[found.needs[0]])
    if found.problems and not choices.skip_problems:
        first = min(found.problems, key=lambda one: one.row or 0)
        raise BadInput(first.message.template, **first.message.values).in_row(first.row)


def _summary(found: Inventory) -> dict[str, Any]:
    entries = list(found.entries.values())
    flagged = [one for one in entries if one.fields.get("faulty_position")]
    placed = [
        [one.fields[name] for name in ("latitude", "longitude")]
        for one in entries
        if "latitude" in one.fields
    ]
    values = Counter(
        rating.value for one in entries for rating in one.ratings if rating.scale == found.scale
    )
    bands = Counter[int]()
    for value, count in values.items():
        scale = SCALES[found.scale]
        bands[scale.bands.index(scale.band(value))] += count
    problems = sorted(found.problems, key=lambda one: one.row or 0)
    return {
        **{
            name: getattr(found, name) for name in ("kind", "scale", "crs", "likely_crs", "columns")
        },
        "structures": len(entries),
        "needs": {name: _(_NEEDS[name]) for name in found.needs},
        "notes": [note.text(_) for note in found.notes[:_LISTED]],
        "problem_count": len(problems),
        "problems": [
            {"row": one.row, "message": one.message.text(_)} for one in problems[:_LISTED]
        ],
        "flagged_count": len(flagged),
        "flagged": [
            {"row": one.row, "name": one.name, "position": one.fields["faulty_position"]}
            for one in flagged[:_LISTED]
        ],
        "placed_count": len(placed),
        "places": placed[:: 1 + len(placed) // _DOTS],
        "bands": sorted(bands.items()),
        "examples": [
            {
                **one.fields,
                "name": one.name,
                "scale": last and last.scale,
                "rating": last and last.value,
                "date": last and last.day and str(last.day),
            }
            for one in entries[:_EXAMPLES]
            for last in [one.ratings[-1] if one.ratings else None]
        ],
    }


def run_undoing(progress: Progress) -> None:
    source, ratings, structures = InventoryImport.objects.get(job=progress.job), 0, 0
    while True:
        with progress.writing():
            inventory.lock_organisation(source.organisation_id)
            gone = inventory.take_back(source, _AT_ONCE)
        if not any(gone):
            break
        ratings, structures = ratings + gone[0], structures + gone[1]
    with progress.finishing():
        Job.objects.filter(pk=progress.job.pk).update(
            result={"ratings": ratings, "structures": structures}
        )
