"""Let each rating sheet that nobody has saved follow the last one of its name."""

from collections.abc import Iterator

from inspections.models import RatingSheet
from inspections.serializers.inspections import SheetSerializer

from .bulk_rows import update_rows
from .carry_sources import Stretch
from .event_log import Entry


def carry_sheets(stretch: Stretch) -> Iterator[list[Entry]]:
    """Carry and store the sheets of one name after the other, and yield the events of each."""
    earlier = RatingSheet.objects.filter(inspection__in=stretch.inspections[0].earlier())
    history = earlier.order_by("inspection__date", "inspection_id")
    last_ids = {
        (scheme, name): pk
        for scheme, name, pk in history.values_list("inspection__scheme", "name", "pk")
    }
    loaded = RatingSheet.objects.in_bulk(last_ids.values())
    last = {key: loaded[pk].rows for key, pk in last_ids.items()}
    within = RatingSheet.objects.filter(inspection__in=stretch.ids)
    stored = {(sheet.inspection_id, sheet.name): sheet for sheet in within}
    shown = SheetSerializer().to_representation
    for name in sorted({name for _owner, name in (*last, *stored)}):
        changed = []
        for inspection in stretch.inspections:
            sheet, rows = stored.get((inspection.pk, name)), last.get((inspection.scheme, name))
            has_history_elsewhere = rows is None and inspection.provenance
            follows = inspection.pk in stretch.targets and not has_history_elsewhere
            if (
                follows
                and (not sheet or sheet.carried)
                and (sheet.rows if sheet else []) != (rows or [])
            ):
                sheet = sheet or RatingSheet(
                    inspection=inspection, name=name, carried=True, revision=0
                )
                sheet.rows, sheet.revision = rows or [], sheet.revision + 1
                changed.append(sheet)
            if sheet:
                last[inspection.scheme, name] = sheet.rows
        update_rows([sheet for sheet in changed if sheet.pk], ["rows", "revision"])
        RatingSheet.objects.bulk_create(sheet for sheet in changed if not sheet.pk)
        yield [
            Entry(stretch.by_id[sheet.inspection_id], "sheet.carried", shown(sheet))
            for sheet in changed
        ]
