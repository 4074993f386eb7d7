"""How detailed a finding's record is."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from inspections import storage
from inspections.checks.levels import Known, dmg_level
from inspections.damage.shapes import LOSSES
from inspections.models import Document, ModelElement, Observation, Photo
from inspections.ratings import marked

#: The kinds of damage, as the catalog's `measurements` names them, in which material is gone.
_LOSING = ("spall",)


@dataclass(frozen=True)
class Detail:
    level: str | None
    next: str | None
    lacks: list[str]


def detail_of(observation: Observation) -> Detail:
    """Photos and documents of earlier inspections count too, as the history belongs to it."""
    inspection, kinds = observation.inspection, {shape["kind"] for shape in observation.shapes}
    kinds |= {mark["kind"] for mark in observation.on_drawings}
    records = observation.finding.observations.filter(removed=False)
    so_far = records.filter(
        inspection__in=[inspection.pk, *inspection.earlier().values_list("pk", flat=True)]
    )
    present = {"observation__in": so_far, "removed": False}
    known = Known(
        element=observation.element_id is not None,
        position=observation.position is not None or bool(observation.on_drawings),
        properties=any(
            (
                observation.description,
                observation.measurements,
                observation.severity,
                observation.quantities,
                *marked.sizes_of(vars(observation)).values(),
            )
        ),
        image=Photo.objects.filter(**present).exists(),
        extent=bool(
            kinds.intersection(LOSSES)
            if observation.type.measurements in _LOSING
            else kinds - {"point"}
        ),
        material=_has_material(observation),
        analysis=Document.objects.filter(**present).exists(),
    )
    reached, following, lacks = dmg_level(known)
    names = (f"DMG{level}" if level else None for level in (reached, following))
    return Detail(next(names), next(names), [_(one) for one in lacks])


def _has_material(observation: Observation) -> bool:
    from inspections.ifc.details import describe
    from inspections.ifc.step import StepFile
    from inspections.ifc.step_index import Index

    rows = ModelElement.objects.filter(model__inspections=observation.inspection_id)
    for step_id, checksum in rows.filter(element=observation.element_id or 0).values_list(
        "step_id", "model__checksum"
    ):
        folder = storage.path_of(storage.source_key(checksum))
        if folder.exists():
            with StepFile(folder, Index.load(folder)) as file:
                if describe(file, step_id).materials:
                    return True
    return False
