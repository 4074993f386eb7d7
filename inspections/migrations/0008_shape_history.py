"""Give observations a history of their shapes, and withdraw the proposals that flattered a damage.

A proposal is no rating, and counts only once someone accepts it. Approved inspections keep theirs.
"""

from typing import Any

from django.db import migrations, models

from inspections.ratings.measurements import Readings
from inspections.ratings.registry import SCHEMES


def propose_again(apps: Any, schema_editor: Any) -> None:
    table = apps.get_model("inspections", "Observation")._base_manager
    open_rows = table.using(schema_editor.connection.alias).exclude(inspection__status="approved")
    measured = open_rows.exclude(type__measurements="").select_related("type", "inspection")
    for row in measured.iterator():
        if scheme := SCHEMES.get(row.inspection.scheme):
            readings = Readings(row.type.measurements, row.measurements, row.shapes, row.quantities)
            found = scheme.propose(readings)
            proposal = found and {"severity": found.severity, "reason": found.reason.sentence()}
            if proposal != row.proposal:
                row.proposal = proposal
                row.save(update_fields=["proposal"])


class Migration(migrations.Migration):
    dependencies = [("inspections", "0007_minutes_only_grow")]

    operations = [
        migrations.AddField("observation", "shape_history", models.JSONField(default=dict)),
        migrations.RunPython(propose_again, migrations.RunPython.noop),
    ]
