"""Gather an inspection's topics, and have a child write them as BCF."""

from dataclasses import asdict
from pathlib import Path

from inspections import languages
from inspections.child_process import Limits
from inspections.models import Inspection
from inspections.queries.bcf_identifiers import project_guid
from inspections.queries.chunks import structure_chunks

from .export_cache import kept_export, run_writer

_LIMITS = Limits(seconds=900, memory_bytes=6 * 2**30)


@languages.english()
def export(inspection: Inspection, version: str) -> Path:
    from .bcf_topics import Topics

    structure, models = inspection.structure, inspection.ifc_models.all()
    request = {
        "version": version,
        "project": {
            "guid": project_guid(structure),
            "name": structure.name,
            "models": [(one.file_name, one.uploaded_at.isoformat()) for one in models],
        },
        "chunks": list(map(str, structure_chunks(models))),
        "topics": [
            (asdict(topic), list(map(asdict, shots))) for topic, shots in Topics(inspection).all()
        ],
    }

    def make(folder: Path) -> Path:
        run_writer("inspections.exchange.bcf.export_child", folder, request, _LIMITS)
        return folder / "export.bcf"

    return kept_export(request, make)
