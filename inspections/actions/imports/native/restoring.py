"""What the parts of one inspection's import share."""

from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from inspections.actions.core.changes import Change
from inspections.actions.imports.conflicts import Conflicts
from inspections.actions.imports.visits import ImportReport
from inspections.models import DamageGroup, Finding

from .files import FileRestorer
from .lineage import Base
from .references import Links

Json = dict[str, Any]


def assign(row: Any, values: Json) -> bool:
    """Says whether the row is new or has changed."""
    changed = row.pk is None or any(getattr(row, name) != value for name, value in values.items())
    for name, value in values.items():
        setattr(row, name, value)
    return changed


@dataclass
class Restoring:
    change: Change
    given: Json
    #: By their numbers in the file.
    findings: dict[int, Finding]
    links: Links
    files: FileRestorer
    #: The id of each group so far, by its inspection's key and its number.
    origins: dict[str, int]
    #: Those that placed photos lie on.
    models: list[int]
    base: Base = field(default_factory=Base)
    #: Whether the file's value counts where both have changed it.
    file_wins: bool = False

    def __post_init__(self) -> None:
        self.conflicts = Conflicts(self.change.inspection, "mine" if self.file_wins else "theirs")
        #: Whether something was left out that a later import of the same version may bring.
        self.is_incomplete = False
        #: Whether the structure gets its model from this file.
        self.brings_its_model = False
        #: The record's damage groups, by their numbers in the file, once they are written.
        self.groups: dict[int, DamageGroup] = {}
        by_key = {row["key"]: self.findings[row["number"]] for row in self.given["findings"]}
        #: The findings by their numbers in the base, which another site may have given.
        self.findings_in_base = self.findings | {
            row["number"]: by_key[row["key"]]
            for row in self.base.rows("findings")
            if row["key"] in by_key
        }

    @property
    def report(self) -> ImportReport:
        return self.files.report

    def note_removal(self, name: str) -> None:
        """Say that the base has something, and the record too, that the file has dropped."""
        text = _("The file no longer has it. An import removes nothing, so remove it by hand.")
        self.report.leave_out(f"{self.change.inspection.day}, {name}", text)

    @property
    def is_settled(self) -> bool:
        """Whether the record now builds on all of the file, so that it is the next one's base."""
        return not (self.is_incomplete or self.conflicts.keeps_any_of_the_record)
