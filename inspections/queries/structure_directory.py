"""Find the structure that a file names: by its inventory id, else by its name."""

import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import PurePosixPath
from typing import NamedTuple

from inspections.exchange.inventory.entries import as_typed, key_of
from inspections.exchange.structure_names import Named, is_year, top_entries
from inspections.models import Structure
from inspections.text_normalisation import fold


class Listed(NamedTuple):
    pk: int
    inventory_id: str
    name: str


def _id_key(inventory_id: str) -> str:
    return key_of(inventory_id, "", "")[1]


class StructureDirectory:
    """The ids and names of an organisation's structures, at one moment."""

    def __init__(self, organisation: int) -> None:
        self._by_id: dict[str, list[Listed]] = defaultdict(list)
        self._by_name: dict[str, list[Listed]] = defaultdict(list)
        self._by_both: dict[str, list[Listed]] = defaultdict(list)
        rows = Structure.objects.filter(organisation=organisation).values_list(*Listed._fields)
        for listed in map(Listed._make, rows):
            self._by_name[fold(listed.name) or listed.name].append(listed)
            if listed.inventory_id.strip():
                self._by_id[_id_key(listed.inventory_id)].append(listed)
                number, name = listed.inventory_id, listed.name
                for both in {fold(f"{number} {name}"), fold(f"{name} {number}")}:
                    self._by_both[both].append(listed)

    def find(self, named: Named) -> list[Listed]:
        """Return the one that is meant, none, or several between which the file does not decide."""
        if named.inventory_id:
            found = self._with_id(named)
            by_name = self._with_name(named.name)
            if len(found) > 1:
                return [listed for listed in found if listed in by_name] or found
            # A structure with another id is another structure, whatever it is called.
            return found or [listed for listed in by_name if not listed.inventory_id.strip()]
        return (
            self._with_id(Named(named.name, named.part))
            or self._with_name(named.name)
            or self._by_both.get(fold(named.name), [])
        )

    def called(self, text: str) -> list[Listed]:
        """Do the same for a folder's or a file's name."""
        return self.find(Named(name=text))

    def structures_in_folders(self, members: Iterable[str]) -> list[str]:
        """List a zip's folders that stand side by side, if they are of several structures."""
        members = list(members)
        folders = {}
        for entry in top_entries(members, lambda _name: False):
            name = PurePosixPath(entry).name
            if entry not in members and not is_year(name) and (found := self.called(name)):
                folders[found[0].pk] = name
        return sorted(folders.values()) if len(folders) > 1 else []

    def _with_id(self, named: Named) -> list[Listed]:
        if not named.inventory_id:
            return []
        # An inventory's import joins a part's number to the id in this way.
        part = re.sub(r"^0+(?=\d)", "", as_typed(named.part))
        joined = part and self._by_id.get(_id_key(f"{as_typed(named.inventory_id)}-{part}"))
        return joined or self._by_id.get(_id_key(named.inventory_id), [])

    def _with_name(self, name: str) -> list[Listed]:
        return self._by_name.get(fold(name) or name, []) if name else []
