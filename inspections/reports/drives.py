"""The state of a tunnel's drive, for the 3D view and as IFC. A child works it out."""

import json
import zipfile
from collections.abc import Callable
from dataclasses import fields
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from inspections.actions.structures.element_roles import corrections_of
from inspections.enrichment.results import Enriched, Found
from inspections.enrichment.tunnels import driving
from inspections.errors import Conflict, as_invalid
from inspections.messages import Message
from inspections.models import Drive, IfcModel, Structure
from inspections.queries.chunks import stored_model
from inspections.queries.places import Roles

from .export_cache import kept_export, run_writer

Json = dict[str, Any]


def _roles(structure: Structure, models: list[IfcModel]) -> Json:
    """The stored ones if they are a tunnel's, or else what the child needs to find them."""
    roles = Roles(structure.ifc_models.filter(current=True))
    found = [one for one in roles.enrichments.values() if one.rules == "tbm"]
    if len(found) < len(models):
        own = structure.organisation.own_rules.filter(rules="tbm").values_list("rules", "text")
        return {"rules": "tbm", "own": dict(own), "given": corrections_of(structure)}
    numbers = {model.pk: number for number, model in enumerate(models)}
    elements = [
        Found(
            numbers[row.model_id],
            row.step_id,
            row.element.global_id,
            row.role,
            Message(""),
            row.details,
        )
        for row in roles.elements()
    ]
    return {"enriched": Enriched("tbm", elements, found[-1].layout).as_json()}


def _kept(drive: Drive, more: Json, result: Callable[[Path], Path]) -> Path:
    structure = drive.structure
    if not (models := list(structure.ifc_models.filter(current=True, mesh__isnull=True))):
        raise Conflict(_("A drive needs a model of the machine, the lining or the ground."))
    setting = {one.name: getattr(drive, one.name) for one in fields(driving.Setting)}
    request = {
        **_roles(structure, models),
        "setting": setting,
        "seed": str(structure.global_id),
        **more,
    }

    def make(folder: Path) -> Path:
        with as_invalid():
            asked = {**request, "models": list(map(stored_model, models))}
        run_writer(driving.CHILD, folder, asked, driving.LIMITS)
        return result(folder)

    return kept_export(["drive", [one.checksum for one in models], request], make)


def _view(drive: Drive) -> Path:
    """One file for the state and its scene, which are made together."""

    def packed(folder: Path) -> Path:
        with zipfile.ZipFile(folder / "view", "w") as archive:
            for name in (one for one in (driving.STATE, driving.SCENE) if (folder / one).exists()):
                archive.write(folder / name, name)
        return folder / "view"

    return _kept(drive, {}, packed)


def _require_state(described: Json) -> None:
    if problem := driving.worded(described, _)["problem"]:
        raise Conflict(problem)


def describe(drive: Drive) -> Json:
    """`scene` has the size and the bounds of what `scene_of` gives, and changes with it."""
    with zipfile.ZipFile(path := _view(drive)) as archive:
        described = json.loads(archive.read(driving.STATE))
    scene = described["state"] and {**described["scene"], "version": path.name[:16]}
    return {**driving.worded(described, _), "scene": scene}


def scene_of(drive: Drive) -> Path:
    """The machine, the generated rings and the axis ahead, as gzipped glTF."""
    with zipfile.ZipFile(path := _view(drive)) as archive:
        _require_state(json.loads(archive.read(driving.STATE)))
        return kept_export(path.name, lambda folder: Path(archive.extract(driving.SCENE, folder)))


def export(drive: Drive, form: str) -> Path:
    def written(folder: Path) -> Path:
        _require_state(json.loads((folder / driving.STATE).read_bytes()))
        return folder / driving.FILE

    return _kept(drive, {"form": form, "name": drive.structure.name}, written)
