"""Divide a file of many structures' history into each structure's share."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from django.utils.translation import gettext as _

from inspections.actions.imports.history_imports import MAX_STRUCTURES
from inspections.exchange import finding_tables, grids
from inspections.exchange.bundles import Bundle
from inspections.exchange.structure_names import (
    RECORD_FILES,
    Named,
    is_year,
    rows_by_structure,
    top_entries,
)
from inspections.exchange.tables import find_tables
from inspections.messages import BadInput, gettext_noop
from inspections.models import HistoryImport
from inspections.queries.structure_directory import Listed, StructureDirectory
from inspections.ratings.scheme import listed

#: A zip often has notes of these kinds, so only a column for the structure makes one a table.
_OFTEN_NO_TABLE = (".txt", ".xml")


@dataclass
class Share:
    """All that the file has of one structure, or under one name that fits none or several."""

    named: str
    found: list[Listed]
    #: The members of the zip that are wholly this structure's.
    files: list[str] = field(default_factory=list)
    #: By the name of a table of many structures: what its rows call this one.
    rows: dict[str, set[Named]] = field(default_factory=lambda: defaultdict(set))
    #: Why it cannot be imported.
    fault: str = ""


class Shares:
    """`bundle` is None if the upload is one table, which is then the member with a blank name."""

    def __init__(
        self, source: HistoryImport, upload: Path, bundle: Bundle | None, folder: Path
    ) -> None:
        assert source.job.organisation_id
        self.source, self.bundle, self.folder = source, bundle, folder
        self.directory = StructureDirectory(source.job.organisation_id)
        self._upload = upload
        self._shares: dict[object, Share] = {}
        #: The photos that lie in a structure's folder, by its share's key.
        self._own_photos: dict[object, list[str]] = defaultdict(list)
        #: Those that lie in no structure's folder.
        self.common_photos: Bundle | None = None

    def divide(self, on_tick: Callable[[], None]) -> list[Share]:
        if self.bundle is None:
            self._take_rows("")
        else:
            self._take_entries(self.bundle, on_tick)
            self._sort_photos(self.bundle)
        if not self._shares:
            text = gettext_noop(
                "The file names no structure. Zip a folder for each, named by its inventory id or "
                "name, or give the table a column “Inventory id” or “Structure”."
            )
            raise BadInput(text)
        return list(self._shares.values())

    def table_at(self, member: str) -> Path:
        """The file is good until the next call."""
        if self.bundle is None:
            return self._upload
        return self.bundle.unpack(member, self.folder / "table", grids.MAX_BYTES)

    def photos_of(self, share: Share) -> Bundle | None:
        """Return those in the structure's own folders."""
        return self.bundle and self.bundle.only(self._own_photos[share.found[0].pk])

    def _share(self, named: Named, label: str = "") -> Share:
        found = self.directory.find(named)
        key = found[0].pk if len(found) == 1 else str(named).casefold()
        if key not in self._shares and len(self._shares) == MAX_STRUCTURES:
            text = gettext_noop("A file may have the history of %(count)d structures. Divide it.")
            raise BadInput(text, count=MAX_STRUCTURES)
        return self._shares.setdefault(key, Share((label or str(named))[-255:], found))

    def _take_entries(self, bundle: Bundle, on_tick: Callable[[], None]) -> None:
        records = [name for name in bundle.names if name.lower().endswith(RECORD_FILES)]
        readable = {*bundle.tables, *records}
        sure = [name for name in readable if not name.lower().endswith(_OFTEN_NO_TABLE)]
        # A folder of notes must not hide that another only wraps the structures.
        entries = top_entries(sure or readable, self._is_one_structure(sure))
        depth = entries[0].count("/") + 1 if entries else 1
        inside: dict[str, list[str]] = defaultdict(list)
        for member in bundle.names:
            inside["/".join(PurePosixPath(member).parts[:depth])].append(member)
        for entry, members in inside.items():
            on_tick()
            if not readable.isdisjoint(members):
                self._take_entry(entry, members, set(bundle.tables), is_sure=entry in entries)

    def _is_one_structure(self, members: list[str]) -> Callable[[str], bool]:
        """A folder that has a structure's name may still wrap the folders of others."""
        wraps_several = bool(self.directory.structures_in_folders(members))
        return lambda name: not wraps_several and bool(self.directory.called(name))

    def _take_entry(
        self, entry: str, members: list[str], tables: set[str], *, is_sure: bool
    ) -> None:
        """Take a folder, or a file that lies beside the folders."""
        is_folder = members != [entry]
        name = PurePosixPath(entry).name if is_folder else PurePosixPath(entry).stem
        found, fault = self.directory.called(name), ""
        if not (is_folder and found and not is_year(name)):
            rest = []
            for member in members:
                try:
                    if member not in tables or not self._take_rows(member):
                        rest.append(member)
                except BadInput as error:
                    if len(self._shares) == MAX_STRUCTURES:
                        raise
                    rest.append(member)
                    fault = fault or error.about(member).message.text(_)
            members = rest
        is_readable = any(m in tables or m.lower().endswith(RECORD_FILES) for m in members)
        if is_readable and (is_sure or found):
            share = self._share(Named(name=name), entry)
            share.files += members
            if not found and not is_folder:
                share.fault = fault

    def _take_rows(self, member: str) -> bool:
        """Give each structure its rows of a table. Returns whether that names any."""
        choices = self.source.choices
        read = grids.read_grids(self.table_at(member), choices.get("encoding", ""))
        names_any = False
        for table in find_tables(read, finding_tables.NAMES, choices.get("columns", {})):
            rows = rows_by_structure(table)
            named = {name: own for name, own in rows.items() if not name.is_blank}
            for name in named:
                self._share(name).rows[member].add(name)
            blank = sorted(row for name in rows.keys() - named.keys() for row in rows[name])
            if named and blank:
                self._doubt_blank_rows(named, blank)
            names_any |= bool(named)
        return names_any

    def _doubt_blank_rows(self, named: dict[Named, list[int]], blank: list[int]) -> None:
        """A blank may mean "as above". Without those rows, their damage would count as gone."""
        filled = sorted((row, name) for name, rows in named.items() for row in rows)
        below: dict[Named, list[int]] = defaultdict(list)
        for row in blank:
            below[filled[max(0, bisect(filled, row, key=lambda pair: pair[0]) - 1)][1]].append(row)
        text = _("These rows name no structure, and may be of this one: %(rows)s. Fill them in.")
        for name, rows in below.items():
            self._share(name).fault = text % {"rows": listed(rows)}

    def _sort_photos(self, bundle: Bundle) -> None:
        of_folder = {member: key for key, share in self._shares.items() for member in share.files}
        paths = [PurePosixPath(member).parent.parts for member in bundle.names]
        owners: dict[str, object] = {}
        for member in bundle.photos:
            folders = PurePosixPath(member).parent.parts
            for folder in set(folders) - owners.keys():
                wraps_all = all(folder in path for path in paths)
                owners[folder] = None if wraps_all else self._owner_of(folder)
            owner = of_folder.get(member) or next(filter(None, map(owners.get, folders)), None)
            self._own_photos[owner].append(member)
        self.common_photos = bundle.only(self._own_photos.pop(None, []))

    def _owner_of(self, folder: str) -> object:
        """Return the key of the structure whose photos a folder holds, or None."""
        found = self.directory.called(folder)
        key = found[0].pk if len(found) == 1 else folder.casefold()
        # A folder "1" or "2019" more likely counts something else than a structure not in the file.
        return key if key in self._shares or (found and not folder.isdecimal()) else None
