"""Gather an inspection's topics, and have a child write them as BCF."""

from dataclasses import asdict
from pathlib import Path
from urllib.parse import quote

from inspections import languages
from inspections.child_process import Limits
from inspections.models import IfcModel, Inspection
from inspections.queries.bcf_identifiers import project_guid
from inspections.queries.chunks import structure_chunks

from .export_cache import kept_file, run_writer
from .progress import OnProgress, between, unwatched

_LIMITS = Limits(seconds=900, memory_bytes=6 * 2**30)


@languages.english()
def export(inspection: Inspection, version: str, on_progress: OnProgress = unwatched) -> Path:
    from .bcf_topics import Topics

    structure, models = inspection.structure, inspection.ifc_models.all()
    request = {
        "version": version,
        "project": {
            "guid": project_guid(structure),
            "name": structure.name,
            "models": [_model_file(model) for model in models if model.mesh is None],
        },
        "chunks": list(map(str, structure_chunks(models))),
        "topics": [
            (asdict(topic), list(map(asdict, shots))) for topic, shots in Topics(inspection).all()
        ],
    }

    writing = between(on_progress, 0.1, 1)

    def make(folder: Path) -> Path:
        run_writer("inspections.exchange.bcf.export_child", folder, request, _LIMITS, writing)
        return folder / "export.bcf"

    return kept_file(structure.pk, request, make, lambda: writing(0))


def _model_file(model: IfcModel) -> tuple[str, ...]:
    """Tools find the model by what its own header says. The upload stands in for what it lacks."""
    from inspections.queries.model_sources import model_header

    header = model_header(model)
    written_at = header.written_at or model.uploaded_at.isoformat()
    return header.name or model.file_name, written_at, header.project, quote(model.file_name)
