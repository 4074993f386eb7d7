"""Hand one element, with the damage on it, to the child that analyses."""

import hashlib
import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from django.utils.translation import gettext as _

from inspections.analysis import LIMITS
from inspections.child_process import Limits, Record, run_child
from inspections.damage.shapes import LOSSES
from inspections.errors import Invalid
from inspections.models import (
    IfcModel,
    Inspection,
    ModelElement,
    Structure,
)

from . import shape_requests
from .damage_geometry import drawings_of, labelled
from .shape_requests import Json

CHILD = "inspections.analysis.stored_child"
#: How far under an element something may lie, and still carry it.
_BELOW_M = 0.6


@dataclass(frozen=True)
class Subject:
    global_id: str
    name: str
    bounds: list[float]
    models: list[IfcModel]
    #: Those that take material from it, each with its finding's number.
    shapes: list[Json]

    @property
    def findings(self) -> list[int]:
        return sorted({shape["finding"] for shape in self.shapes})

    @property
    def basis(self) -> str:
        """The same for as long as the element and its damage are."""
        return basis_of(self.global_id, self.models, self.shapes)

    def ask(
        self,
        task: str,
        folder: Path,
        request: Json,
        limits: Limits = LIMITS,
        on_tick: Callable[[], None] = lambda: None,
    ) -> Iterator[Record]:
        low, high = self.bounds[:3], self.bounds[3:]
        below = _BELOW_M * (request.get("problem", {}).get("preset") == "resting")
        shape_requests.write_request(
            folder,
            [model.pk for model in self.models],
            self.shapes,
            {**request, "element": self.global_id, "shapes": self.shapes},
            [[low[0], low[1], low[2] - below, *high]],
        )
        return run_child(CHILD, [task, folder], limits, on_tick)


def basis_of(global_id: str, models: list[IfcModel], losses: list[Json]) -> str:
    own = [shape for shape in losses if global_id in shape["elements"]]
    content = [global_id, sorted(model.checksum for model in models), own]
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def losses_in(inspection: Inspection) -> list[Json]:
    return [
        shape
        for _finding, number, shapes in drawings_of(inspection)
        for shape in labelled(number, shapes)
        if shape["kind"] in LOSSES
    ]


def subject_in(where: Inspection | Structure, global_id: str) -> Subject:
    """In a structure it is intact, and as its current models have it."""
    if isinstance(where, Inspection):
        models = list(where.ifc_models.all())
        shapes = [shape for shape in losses_in(where) if global_id in shape["elements"]]
    else:
        models, shapes = list(where.ifc_models.filter(current=True)), []
    row = ModelElement.objects.filter(model__in=models, element__global_id=global_id).first()
    if row is None:
        raise Invalid(_("The model has no such element."), field="element")
    if row.model.mesh is not None:
        raise Invalid(
            _("A mesh is only a surface. This needs a solid element of an IFC model."),
            field="element",
        )
    return Subject(global_id, row.name, row.bounds, models, shapes)


def outdated_in(inspection: Inspection) -> list[int]:
    """The ids of those whose element's damage, or whose model, has changed since."""
    solved = list(
        inspection.analyses.filter(removed=False)
        .exclude(basis="")
        .values_list("pk", "element", "basis")
    )
    if not solved:
        return []
    models, losses = list(inspection.ifc_models.all()), losses_in(inspection)
    return [pk for pk, element, basis in solved if basis != basis_of(element, models, losses)]
