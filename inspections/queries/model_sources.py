"""Ask the stored text of models what the tables do not hold."""

from collections.abc import Iterable, Iterator, Set
from contextlib import contextmanager

from inspections import storage
from inspections.ifc import containers
from inspections.ifc.header import Header, header_of
from inspections.ifc.step import StepFile
from inspections.ifc.step_index import Index
from inspections.models import IfcModel


@contextmanager
def _opened(model: IfcModel) -> Iterator[StepFile | None]:
    """Yield None while the working copy is missing, as before a restore has converted it again."""
    folder = storage.path_of(storage.source_key(model.checksum))
    try:
        file = StepFile(folder, Index.load(folder))
    except FileNotFoundError:
        yield None
        return
    with file:
        yield file


def model_header(model: IfcModel) -> Header:
    with _opened(model) as file:
        return header_of(file) if file else Header()


def container_parts(models: Iterable[IfcModel], global_ids: Set[str]) -> dict[str, list[str]]:
    """Return the drawn elements in each of these that one of the models has as a container."""
    parts: dict[str, list[str]] = {}
    for model in models if global_ids else ():
        drawn = set(model.elements.values_list("element__global_id", flat=True))
        with _opened(model) as file:
            found = containers.parts_of(file, global_ids, drawn) if file else {}
        for global_id, own in found.items():
            parts.setdefault(global_id, []).extend(own)
    return parts
