from typing import Any

from django.db import migrations


def link_findings(apps: Any, schema_editor: Any) -> None:
    """Find the finding of each candidate that was opened again, by the mesh that they share."""
    Candidate, Observation = (
        apps.get_model("inspections", name) for name in ("Candidate", "Observation")
    )
    unlinked = Candidate.objects.filter(finding=None)
    inspections = unlinked.values("scan__inspection")
    for observation in Observation.objects.filter(inspection__in=inspections).iterator():
        if meshes := [shape["checksum"] for shape in observation.shapes if "checksum" in shape]:
            own = unlinked.filter(scan__inspection=observation.inspection_id, cutter__in=meshes)
            if observation.removed:
                own.update(former_finding=observation.finding_id)
            else:
                own.update(finding=observation.finding_id, status="accepted")


class Migration(migrations.Migration):
    dependencies = [("inspections", "0010_lasting_candidates")]

    operations = [migrations.RunPython(link_findings, migrations.RunPython.noop)]
