"""Read an inventory file into an organisation, or say what that would do, or take it back."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any

from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.stock import earlier_inventories
from inspections.actions.stock.inventory_taking import Kept, Taking
from inspections.actions.stock.inventory_undoing import take_some_back
from inspections.actions.structures.inventory_ids import lock_organisation
from inspections.actions.structures.inventory_values import CUSTOM, POSITION
from inspections.exchange.inventory.columns import FIELDS
from inspections.exchange.inventory.doubts import first_few
from inspections.exchange.inventory.entries import Choices, Entry, Inventory
from inspections.messages import BadInput, Message, gettext_noop, with_mark
from inspections.models import InventoryImport, Job
from inspections.ratings.registry import SCALES

from .progress import Progress
from .staging import scopes
from .staging.overtaking import Exposure, Overtaken, publishing, until_published
from .staging.row_changes import RowChanges
from .staging.stage import Stage

#: Structures in one step. Taking an import back lets other writers in between its steps.
_AT_ONCE = 1000
_LISTED, _EXAMPLES, _DOTS = 200, 8, 1500
_NEEDS = {
    "columns": gettext_noop("Say which column holds the inventory id or the name."),
    "scale": gettext_noop("Say which scale the ratings are on."),
    "date": gettext_noop("Give the date of the ratings, which the file does not have."),
    "crs": gettext_noop("Say which coordinate system the file uses."),
}


def run_inventory(progress: Progress) -> None:
    until_published(progress, partial(_attempt, progress))


def _attempt(progress: Progress, exposed: Exposure) -> None:
    from inspections.exchange.inventory.reading import read_inventory

    source = InventoryImport.objects.get(job=progress.job)
    choices = Choices(**source.choices)
    found = read_inventory(storage.path_of(storage.original_key(source.checksum)), choices)
    _note_earlier_imports(progress, source)
    with exposed(), storage.scratch_folder() as folder:
        taking = Taking(source, found.scale)
        taking.sort_out(found)
        if source.preview:
            for entries in _steps(progress, found):
                progress.pulse()
                taking.take(entries)
            result = _result(taking, found)
            with progress.finishing():
                Job.objects.filter(pk=progress.job.pk).update(result=result)
            return
        _require_whole(found, choices)
        stage = Stage(progress, folder, scopes.of_inventory(taking.matched), preview=False)
        with stage.active():
            for entries in _steps(progress, found):
                taking.take(entries)
        changes, result = RowChanges(stage), _result(taking, found)
        with publishing(progress):
            taking.lock()
            if taking.is_outdated():
                raise Overtaken("Structure")
            changes.publish()
            Job.objects.filter(pk=progress.job.pk).update(result=result)


def _steps(progress: Progress, found: Inventory) -> Iterator[list[Entry]]:
    entries = list(found.entries.values())
    for start in range(0, len(entries), _AT_ONCE):
        progress.fraction = 0.1 + 0.85 * start / len(entries)
        yield entries[start : start + _AT_ONCE]


def _result(taking: Taking, found: Inventory) -> dict[str, Any]:
    if taking.approved:
        text = gettext_noop(
            "Ratings that are left out, as an inspection of the same day stands (%(count)d): "
            "%(names)s."
        )
        values = {"count": len(taking.approved), "names": first_few(taking.approved)}
        found.notes.insert(0, Message(text, values))
    return {
        **_summary(found),
        **taking.counts,
        "effects": taking.cleared.in_words(),
        "kept_count": len(taking.kept),
        "kept": [_kept_value(kept) for kept in taking.kept[:_LISTED]],
    }


def _note_earlier_imports(progress: Progress, source: InventoryImport) -> None:
    if provenance := earlier_inventories.find_provenance(source):
        with progress.writing():
            lock_organisation(source.organisation_id)
            earlier_inventories.note_provenance(source, provenance)


def _kept_value(kept: Kept) -> dict[str, Any]:
    """Return it as a row for the reader, with the label that the forms give the value."""
    values = [kept.entered, kept.in_file]
    if kept.name == POSITION:
        label = _("Coordinates")
        values = [faulty if north is None else f"{north}; {east}" for north, east, faulty in values]
    elif kept.name.startswith(CUSTOM):
        label, values = kept.in_file["name"], [field and field["value"] for field in values]
    else:
        label = next(_(field.label) for field in FIELDS if field.key == kept.name)
    entered, in_file = (
        with_mark(f"{value:.12g}", _) if isinstance(value, int | float) else value or ""
        for value in values
    )
    return {
        "row": kept.row,
        "name": kept.structure,
        "field": label,
        "entered": entered,
        "in_file": in_file,
    }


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
        "differing": found.differing,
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
    source = InventoryImport.objects.get(job=progress.job)
    _note_earlier_imports(progress, source)
    counts = Counter[str]()
    while True:
        with progress.writing():
            lock_organisation(source.organisation_id)
            some = take_some_back(source, _AT_ONCE)
        if some is None:
            break
        counts += some
    with progress.finishing():
        Job.objects.filter(pk=progress.job.pk).update(
            result={"ratings": 0, "structures": 0, **counts}
        )
