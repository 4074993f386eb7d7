"""Settle and report the values that both a file and the record have changed."""

from collections import defaultdict

from inspections import merging
from inspections.actions.core.stale_edits import told
from inspections.actions.rating.sheet_merging import values_by_key
from inspections.merging import Clash, Fields, OnConflict, Values
from inspections.models import Inspection
from inspections.queries.import_differences import ValueWording

from .visits import ImportReport


class Conflicts:
    """Those of one import into one inspection. Make it before the import changes anything.

    A `subject` is as in the kinds of events, `pk` is the id that its events give the row, and
    `name` is what the reader knows the row by.
    """

    def __init__(self, inspection: Inspection, on_conflict: OnConflict) -> None:
        self.on_conflict = on_conflict
        self._inspection, self._seq = inspection, inspection.seq
        self._found: dict[str, dict[int, list[tuple[str, Clash]]]] = defaultdict(dict)

    @property
    def keeps_any_of_the_record(self) -> bool:
        return bool(self._found) and self.on_conflict != "mine"

    def add(self, subject: str, pk: int, name: str, clashes: list[Clash]) -> None:
        for clash in clashes:
            self._found[subject].setdefault(pk, []).append((name, clash))

    def merge(
        self, subject: str, pk: int, name: str, base: Fields, in_file: Fields, in_record: Fields
    ) -> Values:
        """Return the fields that must change in the record."""
        merged = merging.merge_fields(base, in_file, in_record, self.on_conflict)
        self.add(subject, pk, name, merged.clashes)
        return merged.changes

    def brings_back(self, subject: str, pk: int, name: str, *, is_changed_in_file: bool) -> bool:
        """Tell whether a row that someone has removed from the record returns with the file."""
        if is_changed_in_file:
            self.add(subject, pk, name, [Clash("removed", mine=False, theirs=True)])
        return is_changed_in_file and self.on_conflict == "mine"

    def report_to(self, report: ImportReport) -> None:
        inspection = self._inspection
        wording = ValueWording(inspection.structure)
        for subject, rows in self._found.items():
            names = [name for own in rows.values() for name, _clash in own]
            clashes = {pk: [clash for _name, clash in own] for pk, own in rows.items()}
            values_of = values_by_key if subject == "sheet" else None
            conflicts = told(inspection, subject, clashes, values_of, up_to_seq=self._seq)
            report.conflicts += [
                {
                    "day": inspection.day,
                    "subject": name,
                    "label": wording.label(conflict["key"]),
                    "in_file": wording.text(conflict["key"], conflict["mine"]),
                    "in_record": wording.text(conflict["key"], conflict["theirs"]),
                    "by": conflict["by"],
                    "at": conflict["at"],
                }
                for name, conflict in zip(names, conflicts, strict=True)
            ]
