"""Work out what release 0.1.0 did not note of its imports, from the files that it kept.

A value that none of those files gives was entered by a person. A rating that one of them gives,
and whose place a later one holds, was replaced.
"""

import contextlib
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from django.db.models import QuerySet

from inspections import storage
from inspections.actions.structures import inventory_values
from inspections.actions.structures.inventory_values import POSITION
from inspections.exchange.inventory.entries import Choices, Entry
from inspections.messages import BadInput
from inspections.models import Condition, InventoryImport, ReplacedCondition, Structure
from inspections.queries.stock.inventory_matching import Matcher

from .inventory_taking import condition_of, is_same_value, values_in

_AT_ONCE = 1000
_NBI_LENGTH = "Length, m"


@dataclass
class Provenance:
    #: The structures, by the names of the values that were entered in them.
    entered: dict[tuple[str, ...], list[int]] = field(default_factory=lambda: defaultdict(list))
    replaced: list[ReplacedCondition] = field(default_factory=list)


def _of_unknown_provenance(current: InventoryImport) -> QuerySet[Structure]:
    return Structure._base_manager.filter(organisation=current.organisation_id, entered_known=False)


def find_provenance(current: InventoryImport) -> Provenance | None:
    """Return what is to be noted, or None if that is done. It reads files, so hold no lock."""
    unknown = _of_unknown_provenance(current)
    if not unknown.exists():
        return None
    found, matcher = Provenance(), Matcher(current)
    given: dict[tuple[int, str], list[Any]] = defaultdict(list)
    holders = {
        (condition.structure_id, condition.scale, condition.date): condition
        for condition in Condition.objects.filter(structure__in=unknown, inspection=None)
    }
    imports = InventoryImport.objects.filter(organisation=current.organisation_id, preview=False)
    for source in imports.exclude(undone=False, job__progress=0).order_by("pk"):
        for entry, values in _rows_of(source):
            for known in matcher.having(entry.key) or matcher.without_part(entry):
                for name, value in values:
                    given[known.pk, name].append(value)
                for rating in entry.ratings:
                    if source.undone or not rating.day:
                        continue
                    holder = holders.get((known.pk, rating.scale, rating.day.date))
                    if holder and holder.source_id and holder.source_id > source.pk:
                        replaced = condition_of(rating, known.pk, source.pk)
                        found.replaced.append(ReplacedCondition.of(replaced, holder.source_id))
    blank = inventory_values.blank_values()
    for structure in unknown.iterator():
        values_now = inventory_values.values_of(structure)
        if structure.source_id:
            # The import chose these where its file did not.
            given[structure.pk, "name"].append(structure.inventory_id)
            del values_now["scheme"]
        entered = [
            name
            for name, value in values_now.items()
            if value != blank.get(name)
            and not any(
                is_same_value(name, value, other) for other in given.get((structure.pk, name), ())
            )
        ]
        found.entered[tuple(entered)].append(structure.pk)
    return found


def _rows_of(source: InventoryImport) -> list[tuple[Entry, list[tuple[str, Any]]]]:
    """Return the file's entries, each with the values that it may have given its structure."""
    from inspections.exchange.inventory import places
    from inspections.exchange.inventory.reading import read_inventory

    choices = Choices(**source.choices | {"fold_rows": True})
    # Without its file, an import's values all count as entered, and so nothing is lost.
    with contextlib.suppress(BadInput):
        found = read_inventory(storage.path_of(storage.original_key(source.checksum)), choices)
        rows = [(entry, list(values_in(entry).items())) for entry in found.entries.values()]
        for entry, values in rows:
            if found.kind == "nbi" and "length_m" in entry.fields:
                # That release had no field for it.
                length = {"name": _NBI_LENGTH, "value": f"{entry.fields['length_m']:.10g}"}
                values.append((inventory_values.custom_name(_NBI_LENGTH), length))
            if entry.number:
                values.append(("inventory_id", entry.number))
        if found.crs and (placed := [row for row in rows if row[0].place]):
            # That release did not put the order of east and north right.
            system = places.system(found.crs.partition(",")[0])
            written = places.as_written([entry for entry, _values in placed], system)
            for (entry, values), (east, north) in zip(placed, written, strict=True):
                values.append((POSITION, [north, east, ""]))
                values.append((POSITION, [None, None, entry.place_text[:100]]))
        return rows
    return []


def note_provenance(current: InventoryImport, found: Provenance) -> None:
    """Store it, in a transaction that has locked the organisation."""
    unknown = _of_unknown_provenance(current)
    if not unknown.exists():
        return
    ReplacedCondition.objects.bulk_create(found.replaced)
    for names, ids in found.entered.items():
        for start in range(0, len(ids), _AT_ONCE):
            structures = unknown.filter(pk__in=ids[start : start + _AT_ONCE])
            structures.filter(entered=[]).update(entered=sorted(names), entered_known=True)
            for structure in structures.select_for_update(no_key=True):
                structure.entered = sorted({*structure.entered, *names})
                structure.entered_known = True
                structure.save(update_fields=["entered", "entered_known"])
