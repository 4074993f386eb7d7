"""Tell whether a photo that a table names is with its finding already."""

from collections import defaultdict

from inspections.exchange.finding_tables import FindingRow, photo_names
from inspections.exchange.values import Day
from inspections.models import Inspection, Photo, Structure
from inspections.text_normalisation import fold


class RecordedPhotos:
    """Those of a structure, or of the one inspection that is imported into."""

    def __init__(self, structure: Structure, inspection: Inspection | None) -> None:
        # A photo that someone has removed is not missing either, as no import brings it back.
        photos = Photo.objects.filter(
            observation__inspection__in=[inspection] if inspection else structure.inspections.all()
        )
        facts = (
            "observation__finding__number",
            "file_name",
            "observation__inspection__date",
            "observation__inspection__year_only",
        )
        self._is_one_inspection = inspection is not None
        self._days: dict[tuple[int | None, str], set[Day]] = defaultdict(set)
        for number, file_name, date, year_only in photos.values_list(*facts):
            for name in photo_names(file_name):  # A name may hold what parts the names of a cell.
                self._days[number, fold(name)].add(Day(date, year_only))

    def has(self, row: FindingRow, name: str) -> bool:
        """Tell whether the row's finding has a photo of that name, in the row's inspection."""
        days = self._days.get((row.number, fold(name)), set())
        if self._is_one_inspection or row.day is None:
            return bool(days)
        wanted = str(row.day)
        return any(wanted.startswith(str(day)) or str(day).startswith(wanted) for day in days)
