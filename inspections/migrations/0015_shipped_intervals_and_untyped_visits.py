from typing import Any

from django.db import migrations
from django.db.models import Max, OuterRef, Subquery

#: The shipped inspection types that have an interval, in the order in which they were added.
SHIPPED = [("main", "LI1", "Main inspection"), ("minor", "LI2", "Minor inspection")]


def mark_shipped_types(apps: Any, schema_editor: Any) -> None:
    """Let them follow the schemes. An interval that an admin has changed still goes before that."""
    entries = apps.get_model("inspections", "CatalogEntry").objects.filter(successor=None)
    # A new catalog got its three inspection types before this entry, which cannot be deleted.
    for other in entries.filter(kind="finding", code="\\"):
        types = entries.filter(organisation=other.organisation_id, kind="inspection")
        shipped = list(types.filter(pk__lt=other.pk).order_by("pk"))
        for place, (interval, code, name) in enumerate(SHIPPED):
            if len(shipped) == 3:
                found = [shipped[place]]
            else:
                found = [entry for entry in shipped if entry.code == code or entry.name == name]
                found = found or [entry for entry in shipped if entry.complete == (place == 0)]
            types.filter(pk__in=[entry.pk for entry in found[:1]]).update(
                standard_interval=interval
            )


def discount_untyped_visits(apps: Any, schema_editor: Any) -> None:
    """An inspection without a type was taken for a main one. Its rating stays as it is."""
    conditions = apps.get_model("inspections", "Condition").objects.order_by()
    untyped = conditions.filter(inspection__isnull=False, type=None)
    untyped.update(main=False)
    mains = conditions.filter(structure=OuterRef("structure"), main=True).values("structure")
    standings = apps.get_model("inspections", "Standing").objects
    standings.filter(structure__in=untyped.values("structure")).update(
        last_main=Subquery(mains.annotate(last=Max("date")).values("last"))
    )


class Migration(migrations.Migration):
    dependencies = [("inspections", "0014_intervals_by_scheme")]

    operations = [
        migrations.RunPython(mark_shipped_types, migrations.RunPython.noop),
        migrations.RunPython(discount_untyped_visits, migrations.RunPython.noop),
    ]
