"""Find the stored geometry around a place."""

import gzip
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


def files_to_draw(chunk: Chunk, most_tiles: int) -> list[Path]:
    """Return the chunk's file or, for a mesh's overview, up to so many finer tiles in its place."""
    overview = file_of(chunk)
    if not (overview.exists() and chunk.tiles.exists()):
        return [overview]
    from inspections.geometry.glb_reading import extras_of

    tiles = [extras_of(gzip.decompress(overview.read_bytes()))["mesh"]["tree"]]
    while len(finer := [part for tile in tiles for part in tile["children"] or [tile]]) > len(
        tiles
    ):
        if len(finer) > most_tiles:
            break
        tiles = finer
    paths = [storage.path_of(storage.chunk_key(t.get("checksum", chunk.checksum))) for t in tiles]
    return paths if all(path.exists() for path in paths) else [overview]


def stored_model(model: IfcModel) -> dict[str, object]:
    """Where a child finds its geometry and its text."""
    if not (chunks := structure_chunks([model])):
        raise BadInput(gettext_noop("A model's geometry is missing. Convert it again."))
    source = storage.path_of(storage.source_key(model.checksum))
    return {"chunks": list(map(str, chunks)), "source": str(source)}
