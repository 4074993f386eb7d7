"""Find the stored geometry around a place."""

from collections.abc import Iterable
from pathlib import Path

from inspections import storage
from inspections.models import Chunk, IfcModel, Inspection


def structure_chunks(models: Iterable[IfcModel]) -> list[Path]:
    """The files that show unasked: reinforcement only where the models have nothing else."""
    chunks = list(Chunk.objects.filter(model__in=models).exclude(layer="space"))
    shown = [chunk for chunk in chunks if chunk.layer == "structure"] or chunks
    paths = [storage.path_of(storage.chunk_key(chunk.checksum)) for chunk in shown]
    return [path for path in paths if path.exists()]


def chunks_touching(
    inspection: Inspection, bounds: list[float], margin_m: float = 0
) -> list[Chunk]:
    """Of the inspection's models. `bounds` is [xmin, ymin, zmin, xmax, ymax, zmax]."""
    return [
        chunk
        for chunk in Chunk.objects.filter(model__inspections=inspection).exclude(layer="space")
        if all(
            chunk.bounds[axis] - margin_m <= bounds[axis + 3]
            and bounds[axis] <= chunk.bounds[axis + 3] + margin_m
            for axis in range(3)
        )
    ]
