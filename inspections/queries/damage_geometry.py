"""An inspection's damage as geometry and as totals, cached element by element."""

import hashlib
import json
import time
from collections import defaultdict
from pathlib import Path

from inspections import storage
from inspections.messages import Message, gettext_noop
from inspections.models import OPEN, Element, IfcModel, Inspection

from . import shape_requests
from .shape_requests import Json

#: A finding's id, its number and its shapes.
Drawing = tuple[int, int, list[Json]]

#: Raise it when the same shapes would give other results.
_METHOD = 1
_CACHE_SECONDS = 90 * 86400


class Store:
    """One structure's derived files, named by content. Old ones are deleted as new ones come."""

    def __init__(self, structure: int) -> None:
        self._structure = structure

    @property
    def folder(self) -> str:
        return self._key("", False)

    def path(self, name: str, *, passing: bool = False) -> Path:
        return storage.path_of(self._key(name, passing))

    def chunk_path(self, checksum: str) -> Path | None:
        paths = (self.path(checksum, passing=passing) for passing in (False, True))
        return next((path for path in paths if path.exists()), None)

    def keep(self, file: Path, *, passing: bool = False) -> None:
        storage.keep(file, self._key(file.name, passing), replace=True)

    def keep_chunks(self, folder: Path, damage: Json, *, passing: bool = False) -> None:
        for checksum in _checksums(damage):
            self.keep(folder / checksum, passing=passing)

    def sweep(self) -> None:
        for key, stored_at in storage.keys_under(self.folder):
            if stored_at < time.time() - _CACHE_SECONDS:
                storage.remove(key)

    def _key(self, name: str, passing: bool) -> str:
        # The next request for a preview may reach another machine.
        return f"{'passing' if passing else 'derived/damage'}/{self._structure}/{name}"


def _checksums(damage: Json) -> set[str]:
    chunks = [*(one["chunk"] for one in damage["damaged"]), *damage["defects"]]
    return {chunk["checksum"] for chunk in chunks}


def drawings_of(inspection: Inspection) -> list[Drawing]:
    rows = inspection.observations.filter(removed=False, outcome__in=OPEN, quantities__isnull=False)
    return list(rows.order_by("finding").values_list("finding", "finding__number", "shapes"))


def labelled(finding: int, shapes: list[Json]) -> list[Json]:
    return [{**shape, "finding": finding, "index": index} for index, shape in enumerate(shapes)]


def damage_of(inspection: Inspection) -> Json:
    """Of its open findings: `damaged`, `defects`, `notes`, and totals as `elements`."""
    models = list(inspection.ifc_models.values_list("pk", flat=True))
    return damage_from(inspection.structure_id, models, drawings_of(inspection))


def chunk_path(inspection: Inspection, checksum: str) -> Path | None:
    """Made again if it was deleted, unless it was a preview's."""
    store = Store(inspection.structure_id)
    if not store.chunk_path(checksum):
        damage_of(inspection)
    return store.chunk_path(checksum)


def damage_from(structure: int, models: list[int], drawings: list[Drawing]) -> Json:
    on_element = defaultdict(list)
    for finding, _number, shapes in drawings:
        for shape in labelled(finding, shapes):
            for global_id in shape["elements"] if shape["kind"] != "point" else ():
                on_element[global_id].append(shape)
    if not on_element:
        return {"damaged": [], "defects": [], "notes": [], "elements": []}
    files = sorted(IfcModel.objects.filter(pk__in=models).values_list("checksum", flat=True))
    jobs = {_digest([files, *job]): job for job in sorted(on_element.items())}
    store, name = Store(structure), f"{_digest(list(jobs))}.json"
    damage = _read(store.path(name))
    if damage is None or not all(store.path(one).exists() for one in _checksums(damage)):
        damage = _build(store, models, jobs, name)
    numbers = {finding: number for finding, number, _shapes in drawings}
    known = Element.objects.filter(structure=structure, global_id__in=on_element)
    names = dict(known.values_list("global_id", "name"))
    rows, notes = [], []
    for (global_id, shapes), totals in zip(jobs.values(), damage["elements"], strict=True):
        own = [
            Message(
                gettext_noop("Finding %(number)d: %(cause)s"),
                {"number": numbers[finding], "cause": Message(template, values)},
            ).sentence()
            for finding, template, values in totals["notes"]
        ]
        notes += own
        if totals["quantities"]:
            rows.append(
                {
                    "element": global_id,
                    "element_name": names.get(global_id, ""),
                    "findings": sorted({shape["finding"] for shape in shapes}),
                    **totals["quantities"],
                    "notes": list(dict.fromkeys(own)),
                }
            )
    rows.sort(key=lambda row: row["element_name"])
    return {**damage, "elements": rows, "notes": list(dict.fromkeys(notes))}


def _digest(content: object) -> str:
    return hashlib.sha256(json.dumps([_METHOD, content], sort_keys=True).encode()).hexdigest()


def _read(path: Path) -> Json | None:
    try:
        return json.loads(path.read_text("utf-8"))
    except FileNotFoundError:
        return None


def _build(
    store: Store, models: list[int], jobs: dict[str, tuple[str, list[Json]]], name: str
) -> Json:
    store.sweep()
    missing = {
        key: job
        for key, job in jobs.items()
        if not all(store.path(f"{key}.{ending}").exists() for ending in ("json", "glb"))
    }
    with storage.scratch_folder() as folder:
        bodies = [
            folder / f"{key}.glb" if key in missing else store.path(f"{key}.glb") for key in jobs
        ]
        shapes = [shape for _id, shapes in missing.values() for shape in shapes]
        request = {"missing": missing, "bodies": bodies}
        try:
            damage = shape_requests.run_on_models("inspection", folder, models, shapes, request)
        finally:
            # What was done before a limit was hit need not be done again.
            for key in missing:
                if (folder / f"{key}.json").exists():
                    store.keep(folder / f"{key}.glb")
                    store.keep(folder / f"{key}.json")
        store.keep_chunks(folder, damage)
        damage["elements"] = [_read(store.path(f"{key}.json")) for key in jobs]
        (folder / name).write_text(json.dumps(damage), "utf-8")
        store.keep(folder / name)
    return damage
