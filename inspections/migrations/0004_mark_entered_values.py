"""Tell of each observation from 0.1.0 which values were entered in it, and date the others.

No value changes. One that differs from the observation before was entered, unless an approved
inspection merely carries it: then the earlier one has been corrected since.
"""

from typing import Any

from django.db import migrations

_SINGLE = {
    "description": ["description"],
    "part": ["part"],
    "part_of": ["part_of_id"],
    "causes": ["causes"],
    "position": ["element_id", "position", "normal"],
    "shapes": ["shapes"],
}


def _values(row: Any) -> dict[str, Any]:
    """Take the values that are not blank, by the keys of `merging`."""
    values: dict[str, Any] = {"type": row.current_type}
    for key, columns in _SINGLE.items():
        if any(parts := [getattr(row, column) for column in columns]):
            values[key] = parts
    values |= {f"severity.{key}": part for key, part in row.severity.items()}
    for measurement in row.measurements:
        label = ": ".join(filter(None, [measurement.get("set"), measurement["name"]]))
        key, repeat = f"measurements.{label}", 1
        while key in values:
            repeat += 1
            key = f"measurements.{label} #{repeat}"
        values[key] = measurement
    return values


def _mark(row: Any, previous: Any) -> None:
    earlier = _values(previous) if previous else {}
    is_only_carried = row.outcome == "not_revisited" or row.unlisted
    is_frozen_copy = is_only_carried and row.status == "approved" and not row.import_key
    for key, value in _values(row).items():
        day = previous and previous.carried_from.get(key, previous.day)
        if key.startswith("measurements."):
            day = row.measured_on
        elif key == "shapes":
            day = row.drawn_on
        elif key == "position" and (row.placed_here or not previous):
            day = ""
        elif key != "position" and earlier.get(key) != value:
            could_be_from_the_desk = key in ("part", "part_of", "causes")
            day = day if is_frozen_copy and not could_be_from_the_desk else ""
        if day:
            row.carried_from[key] = day
        else:
            row.entered.append(key)
    cleared = earlier.keys() - _values(row).keys()
    row.entered = sorted([*row.entered, *cleared & {"part", "part_of", "causes"}])


def mark_entered_values(apps: Any, schema_editor: Any) -> None:
    observations = apps.get_model("inspections", "Observation")._base_manager
    inspections = apps.get_model("inspections", "Inspection")._base_manager
    successors = dict(
        apps.get_model("inspections", "CatalogEntry")
        ._base_manager.exclude(successor=None)
        .values_list("pk", "successor")
    )
    structure = None
    marked: dict[int, Any] = {}
    visits = inspections.order_by("structure", "date", "pk")
    for pk, owner, date, year_only, status in list(
        visits.values_list("pk", "structure", "date", "year_only", "status")
    ):
        if owner != structure:
            structure, marked = owner, {}
        rows = list(observations.filter(inspection=pk))
        for row in rows:
            row.day, row.status = str(date.year) if year_only else date.isoformat(), status
            row.current_type = successors.get(row.type_id, row.type_id)
            _mark(row, marked.get(row.previous_id))
            marked[row.pk] = row
        observations.bulk_update(rows, ["entered", "carried_from"], 200)


class Migration(migrations.Migration):
    dependencies = [("inspections", "0003_entered_and_carried_values")]

    operations = [migrations.RunPython(mark_entered_values, migrations.RunPython.noop)]
