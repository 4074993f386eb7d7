"""Find the stored geometry around a place."""

from collections.abc import Iterable
from pathlib import Path

from inspections import storage
from inspections.messages import BadInput, gettext_noop
from inspections.models import Chunk, IfcModel


def shown_chunks(models: Iterable[IfcModel]) -> list[Chunk]:
    """Those that show unasked: reinforcement only where the models have nothing else."""
    chunks = list(Chunk.objects.filter(model__in=models).exclude(layer="space"))
    shown = [chunk for chunk in chunks if chunk.layer == "structure"] or chunks
    return [chunk for chunk in shown if file_of(chunk).exists()]


def file_of(chunk: Chunk) -> Path:
    return storage.path_of(storage.chunk_key(chunk.checksum))


def structure_chunks(models: Iterable[IfcModel]) -> list[Path]:
    return [file_of(chunk) for chunk in shown_chunks(models)]


def stored_model(model: IfcModel) -> dict[str, object]:
    """Where a child finds its geometry and its text."""
    if not (chunks := structure_chunks([model])):
        raise BadInput(gettext_noop("A model's geometry is missing. Convert it again."))
    source = storage.path_of(storage.source_key(model.checksum))
    return {"chunks": list(map(str, chunks)), "source": str(source)}
