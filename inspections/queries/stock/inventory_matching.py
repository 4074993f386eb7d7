"""Tell which of an organisation's structures a row of an inventory is about."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import Any, NamedTuple

from inspections import access
from inspections.exchange.inventory.doubts import first_few
from inspections.exchange.inventory.entries import Entry, Inventory, key_of, may_be_one
from inspections.exchange.inventory.export_marks import COLUMN, structure_digest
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

    @property
    def has_id(self) -> bool:
        return bool(self.inventory_id.strip())


_IDENTIFYING = ("pk", "global_id", "binned_at", "inventory_id", "state_code", "name")
_Identity = tuple[Any, ...]


def _known(row: _Identity) -> Known:
    pk, _global_id, binned_at, inventory_id, state, name = row
    return Known(pk, key_of(inventory_id, state, name), inventory_id, name, binned_at is not None)


def _as_matched(row: _Identity) -> tuple[int, tuple[str, str], bool]:
    """Leave out the name of a structure that is known by its id."""
    known = _known(row)
    return known.pk, known.key, known.binned


def _name_key(name: str) -> tuple[str, str]:
    return key_of("", "", name)


def _names(structures: Iterable[Known]) -> str:
    return first_few([f"“{structure.name}”" for structure in structures])


class Matcher:
    """Holds the ids and names of the structures that an import could be about."""

    def __init__(self, source: InventoryImport) -> None:
        self._source = source
        self._by_number: dict[str, list[Known]] = defaultdict(list)
        self._by_mark: dict[str, Known] = {}
        #: The structures of which the file has several exported rows, as one was copied.
        self._copied: set[str] = set()
        self._rows = self._identities()
        for row in self._rows:
            known = _known(row)
            self._by_number[known.key[1]].append(known)
            self._by_mark[structure_digest(known.pk, row[1])] = known

    def _identities(self) -> list[_Identity]:
        rows = Structure._base_manager.filter(organisation=self._source.organisation_id)
        return list(rows.order_by("pk").values_list(*_IDENTIFYING))

    def is_outdated_for(self, entries: Collection[Entry], matched: Collection[int]) -> bool:
        """Tell whether an entry may by now be about another structure than it was found to be."""
        now = set(self._identities())
        before = set(self._rows)
        changed = {_as_matched(row) for row in now - before} ^ {
            _as_matched(row) for row in before - now
        }
        if not changed:
            return False
        numbers = {number for _pk, (_state, number), _binned in changed}
        return any(pk in matched for pk, _key, _binned in changed) or any(
            entry.key[1] in numbers or (entry.number and key_of(entry.number, "", "")[1] in numbers)
            for entry in entries
        )

    def having(self, key: tuple[str, str]) -> list[Known]:
        """Return the structures with this id or name. One in the bin yields to any other."""
        found = [known for known in self._by_number.get(key[1], ()) if may_be_one(key, known.key)]
        return [known for known in found if not known.binned] or found[-1:]

    def without_part(self, entry: Entry) -> list[Known]:
        """Return the structures whose id is the entry's number, without its part."""
        return self.having(key_of(entry.number, entry.key[0], "")) if entry.number else []

    def exported_from(self, entry: Entry) -> Known | None:
        """Return the structure that the row's mark names, unless it was typed over for another.

        Refuse a row that may as well be the one as the other.
        """
        if entry.mark is None or not (known := self._by_mark.get(entry.mark.structure)):
            return None
        if may_be_one(entry.key, known.key) or entry.is_as_exported:
            return known
        has_same_name = _name_key(entry.name) == _name_key(known.name)
        if entry.mark.structure in self._copied or (entry.has_id and not has_same_name):
            return None
        if entry.has_id:
            is_same_structure = not known.has_id and not self.having(entry.key)
        else:
            is_same_structure = has_same_name or entry.would_be_as_exported(name=known.name)
        if is_same_structure:
            return known
        text = gettext_noop(
            "It was exported from “%(name)s”, but has another id or name. Change that on the "
            "structure's page. If the row is about another structure, clear its %(column)s."
        )
        raise BadInput(text, name=known.name, column=COLUMN)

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
        marks = Counter(entry.mark.structure for entry in inventory.entries.values() if entry.mark)
        self._copied = {structure for structure, count in marks.items() if count > 1}
        rows_by_structure: dict[int, int] = {}
        new: dict[str, list[Entry]] = defaultdict(list)
        new_structures: list[Entry] = []
        for key, entry in list(inventory.entries.items()):
            try:
                known = self.structure_of(entry)
                gives_new_id = entry.has_id and not (known and known.has_id)
                first_row = entry.row
                if gives_new_id:
                    first_row = _first_with_id(entry, new[entry.key[1]]).row
                if known:
                    first_row = min(first_row, rows_by_structure.setdefault(known.pk, entry.row))
                if first_row != entry.row:
                    text = gettext_noop("Row %(row)d is about the same structure.")
                    raise BadInput(text, row=first_row)
                if not known:
                    new_structures.append(entry)
            except BadInput as error:
                inventory.problems.append(Problem(entry.row, error.message))
                del inventory.entries[key]
        inventory.notes[:0] = [*self._shared_ids(), *self._possible_doubles(new_structures)]

    def _possible_doubles(self, entries: list[Entry]) -> Iterator[Message]:
        """Name the new structures that the stock may have already, under another id or none."""
        if split := {known.inventory_id for entry in entries for known in self.without_part(entry)}:
            text = gettext_noop(
                "The stock has these ids without a part's number, and their parts come in as new "
                "structures: %(ids)s. Add the part to an id first, if it is one of them."
            )
            yield Message(text, {"ids": first_few(sorted(split))})
        names = {
            (_name_key(known.name), known.has_id)
            for known in self._by_mark.values()
            if not known.binned
        }
        namesakes = [row.name for row in entries if (_name_key(row.name), not row.has_id) in names]
        if namesakes:
            text = gettext_noop(
                "New structures with the name of one in the stock, where only one of the two has "
                "an id (%(count)d): %(names)s. If they are the same, give both the id first."
            )
            yield Message(text, {"count": len(namesakes), "names": first_few(namesakes)})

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
            if len(structures) > 1 and known.has_id
        }
        sharing = {tuple(found) for key in keys if len(found := self.having(key)) > 1}
        text = gettext_noop("Several structures have the inventory id %(id)s: %(names)s.")
        return [
            Message(text, {"id": structures[0].inventory_id, "names": _names(structures)})
            for structures in sorted(sharing)
        ]


def _first_with_id(entry: Entry, new: list[Entry]) -> Entry:
    """Add the entry to those that bring a new id, unless one of them has the same."""
    first = next((other for other in new if may_be_one(entry.key, other.key)), entry)
    if first is entry:
        new.append(entry)
    return first
