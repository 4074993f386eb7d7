"""Keep what a file says of other structures out of the one that it is imported into."""

from collections.abc import Iterable
from functools import cached_property

from django.utils.translation import gettext as _

from inspections.actions.imports.visits import ImportReport
from inspections.exchange.structure_names import Named, rows_by_structure
from inspections.exchange.tables import Table
from inspections.messages import BadInput, gettext_noop
from inspections.models import Import
from inspections.queries.structure_directory import StructureDirectory
from inspections.ratings.scheme import listed


class OwnRows:
    def __init__(self, wanted: Import, report: ImportReport) -> None:
        self._wanted, self._report = wanted, report

    @cached_property
    def directory(self) -> StructureDirectory:
        return StructureDirectory(self._wanted.structure.organisation_id)

    def refuse_several_folders(self, members: Iterable[str]) -> None:
        members = list(members)
        if len({member.rpartition("/")[0] for member in members}) < 2:
            return
        if folders := self.directory.structures_in_folders(members):
            text = gettext_noop(
                "The zip has folders of several structures: %(names)s. Import it on the start "
                "page, under “Past inspections”, or zip this structure's folder alone."
            )
            raise BadInput(text, names=listed(folders))

    def left_out_of(self, table: Table) -> set[int]:
        """Return the rows of other structures. Raises BadInput if none is surely this one's."""
        rows = rows_by_structure(table)
        named = [name for name in rows if not name.is_blank]
        own = [name for name in named if self._is_own(name)]
        others = [name for name in named if name not in own]
        if not others:
            return set()
        if not own and len({str(name).casefold() for name in others}) == 1:
            self._doubt(others[0])
            return set()
        if not own:
            text = gettext_noop(
                "The table has rows of several structures, and none has this one's inventory id or "
                "name: %(names)s. Import it on the start page, under “Past inspections”. If that "
                "column means something else, leave it out."
            )
            raise BadInput(text, names=listed(others))
        if blank := [row for name in rows if name.is_blank for row in rows[name]]:
            text = gettext_noop(
                "The table has several structures, and these rows name none: %(rows)s."
            )
            raise BadInput(text, rows=listed(blank))
        text = _(
            "The rows of other structures are left out: %(names)s. To import them all, go to "
            "“Past inspections” on the start page."
        )
        self._report.warn(text % {"names": listed(others)})
        return {row for name in others for row in rows[name]}

    def _is_own(self, named: Named) -> bool:
        """The user has chosen this structure, which decides between namesakes."""
        return any(found.pk == self._wanted.structure_id for found in self.directory.find(named))

    def _doubt(self, named: Named) -> None:
        """A table that names one structure may well spell this one in its own way."""
        is_another = bool(self.directory.find(named))
        if is_another and self._wanted.closed:
            text = gettext_noop(
                "The table is of another structure: %(name)s. If it is of this one after all, "
                "leave that column out."
            )
            raise BadInput(text, name=str(named))
        if is_another or (named.inventory_id and self._wanted.structure.inventory_id):
            text = _("The table names the structure “%(name)s”, which may not be this one.")
            self._report.warn(text % {"name": named})
