"""Find the stored geometry around a place."""

from collections.abc import Iterable
from pathlib import Path

from inspections import storage
from inspections.models import Chunk, IfcModel


def structure_chunks(models: Iterable[IfcModel]) -> list[Path]:
    """The files that show unasked: reinforcement only where the models have nothing else."""
    chunks = list(Chunk.objects.filter(model__in=models).exclude(layer="space"))
    shown = [chunk for chunk in chunks if chunk.layer == "structure"] or chunks
    paths = [storage.path_of(storage.chunk_key(chunk.checksum)) for chunk in shown]
    return [path for path in paths if path.exists()]
