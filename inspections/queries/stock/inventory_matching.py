"""Tell which of an organisation's structures a row of an inventory is about."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from django.db.models import QuerySet

from inspections import access
from inspections.exchange.inventory.doubts import first_few
from inspections.exchange.inventory.entries import Entry, Inventory, key_of, may_be_one
from inspections.exchange.inventory.export_marks import structure_digest
from inspections.exchange.tables import Problem
from inspections.messages import BadInput, Message, gettext_noop
from inspections.models import InventoryImport, Structure
from inspections.text_normalisation import fold


class Known(NamedTuple):
    pk: int
    key: tuple[str, str]
    inventory_id: str
    name: str
    binned: bool


def _names(structures: Iterable[Known]) -> str:
    return first_few([f"“{structure.name}”" for structure in structures])


class Matcher:
    """Holds the ids and names of the structures that an import could be about."""

    def __init__(self, source: InventoryImport) -> None:
        self._source = source
        self._by_number: dict[str, list[Known]] = defaultdict(list)
        self._by_mark: dict[str, Known] = {}
        self._latest = 0
        self._learn(Structure._base_manager.all())

    def catch_up(self) -> None:
        """Learn of the structures that others have made since we last looked."""
        self._learn(Structure._base_manager.exclude(source=self._source))

    def _learn(self, structures: QuerySet[Structure]) -> None:
        rows = structures.filter(organisation=self._source.organisation_id, pk__gt=self._latest)
        for pk, global_id, binned_at, inventory_id, state, name in rows.order_by("pk").values_list(
            "pk", "global_id", "binned_at", "inventory_id", "state_code", "name"
        ):
            key = key_of(inventory_id, state, name)
            known = Known(pk, key, inventory_id, name, binned_at is not None)
            self._by_number[key[1]].append(known)
            self._by_mark[structure_digest(pk, global_id)] = known
            self._latest = pk

    def having(self, key: tuple[str, str]) -> list[Known]:
        """Return the structures with this id or name. One in the bin yields to any other."""
        found = [known for known in self._by_number.get(key[1], ()) if may_be_one(key, known.key)]
        return [known for known in found if not known.binned] or found[-1:]

    def without_part(self, entry: Entry) -> list[Known]:
        """Return the structures whose id is the entry's number, without its part."""
        return self.having(key_of(entry.number, entry.key[0], "")) if entry.number else []

    def exported_from(self, entry: Entry) -> Known | None:
        """Return the structure that the row's mark names, unless it was typed over for another."""
        known = self._by_mark.get(entry.mark.structure) if entry.mark else None
        return (
            known if known and (may_be_one(entry.key, known.key) or entry.is_as_exported) else None
        )

    def structure_of(self, entry: Entry) -> Known | None:
        """Return the entry's structure, or None if it is new. Refuse to choose among several."""
        found = [known] if (known := self.exported_from(entry)) else self.having(entry.key)
        if not found:
            is_whole = entry.fields.get("inventory_id") == f"{entry.number}-0"
            found = [
                known
                for known in self.without_part(entry)
                if is_whole or fold(known.name) == fold(entry.name)
            ]
        if len(found) < 2:
            return next(iter(found), None)
        raise BadInput(
            gettext_noop(
                "“%(id)s” fits several structures: %(names)s. Give each its own inventory id."
            ),
            id=entry.fields.get("inventory_id") or entry.name,
            names=_names(found),
        )

    def sort_out(self, inventory: Inventory) -> None:
        """Turn into problems the entries that would rate the wrong structure, or double one."""
        self._leave_out_other_organisations(inventory)
        rows_by_structure: dict[int, int] = {}
        new: dict[str, list[Entry]] = defaultdict(list)
        split: set[str] = set()
        for key, entry in list(inventory.entries.items()):
            try:
                if known := self.structure_of(entry):
                    first_row = rows_by_structure.setdefault(known.pk, entry.row)
                else:
                    first_row = _first_with_id(entry, new[entry.key[1]]).row
                    split.update(known.inventory_id for known in self.without_part(entry))
                if first_row != entry.row:
                    text = gettext_noop("Row %(row)d is about the same structure.")
                    raise BadInput(text, row=first_row)
            except BadInput as error:
                inventory.problems.append(Problem(entry.row, error.message))
                del inventory.entries[key]
        if split:
            text = gettext_noop(
                "The stock has these ids without a part's number, and their parts come in as new "
                "structures: %(ids)s. Add the part to an id first, if it is one of them."
            )
            inventory.notes.insert(0, Message(text, {"ids": first_few(sorted(split))}))
        inventory.notes[:0] = self._shared_ids()

    def _leave_out_other_organisations(self, inventory: Inventory) -> None:
        """An export holds all that its user sees, and each structure stays with its owner."""
        marks = {
            key: entry.mark.structure for key, entry in inventory.entries.items() if entry.mark
        }
        user = self._source.job.created_by
        if not user or self._by_mark.keys().isdisjoint(marks.values()):
            return
        others = access.visible(user, Structure).exclude(organisation=self._source.organisation_id)
        theirs = {structure_digest(*row) for row in others.values_list("pk", "global_id")}
        left_out = [inventory.entries.pop(key) for key, mark in marks.items() if mark in theirs]
        if left_out:
            text = gettext_noop("Left out, as they belong to another organisation: %(count)d.")
            inventory.notes.append(Message(text, {"count": len(left_out)}))

    def _shared_ids(self) -> list[Message]:
        """Name the ids that several structures were given before that was refused."""
        keys = {
            known.key
            for structures in self._by_number.values()
            for known in structures
            if len(structures) > 1 and known.inventory_id.strip()
        }
        sharing = {tuple(found) for key in keys if len(found := self.having(key)) > 1}
        text = gettext_noop("Several structures have the inventory id %(id)s: %(names)s.")
        return [
            Message(text, {"id": structures[0].inventory_id, "names": _names(structures)})
            for structures in sorted(sharing)
        ]


def _first_with_id(entry: Entry, new: list[Entry]) -> Entry:
    """Add the entry to the new ones, unless one of them has its id. Names may repeat."""
    has_id = "inventory_id" in entry.fields
    first = next((other for other in new if has_id and may_be_one(entry.key, other.key)), entry)
    if has_id and first is entry:
        new.append(entry)
    return first
