"""Record findings and their observations."""

from typing import Any, NotRequired, TypedDict

from django.db.models import F
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.errors import Conflict, Invalid, NotFound
from inspections.models import (
    CatalogEntry,
    Element,
    Finding,
    Inspection,
    Observation,
    Structure,
    User,
)
from inspections.representations.findings import finding_data

from .changes import Change, changing, check_revision
from .groups import announcing_members


class Details(TypedDict):
    """What is said of a finding. `type` is a catalog code and `element` a GlobalId."""

    type: NotRequired[str]
    description: NotRequired[str]
    element: NotRequired[str | None]
    position: NotRequired[list[float] | None]
    normal: NotRequired[list[float] | None]


def record_finding(user: User, inspection: Inspection, details: Details) -> Observation:
    with changing(user, inspection, Permission.RECORD) as change:
        structure = change.inspection.structure
        Structure.objects.filter(pk=structure.pk).update(
            last_finding_number=F("last_finding_number") + 1
        )
        structure.refresh_from_db(fields=["last_finding_number"])
        finding = Finding.objects.create(structure=structure, number=structure.last_finding_number)
        observation = Observation(finding=finding, inspection=change.inspection, recorded_by=user)
        _describe(change, observation, details)
        change.emit("finding.created", finding_data(observation))
    return observation


def observe_again(
    user: User, finding: Finding, inspection: Inspection, details: Details
) -> Observation:
    """Add a known finding to another inspection. It keeps its last type and place unless told."""
    with changing(user, inspection, Permission.RECORD) as change:
        if finding.structure_id != inspection.structure_id:
            raise Invalid(_("The finding is on another structure."), field="inspection")
        observation = finding.observations.filter(inspection=inspection).first()
        if observation and not observation.removed:
            raise Conflict(_("This finding is already in the inspection."))
        if observation is None:
            known = finding.observations.filter(removed=False).order_by("inspection__date", "id")
            last = known.filter(inspection__date__lte=inspection.date).last() or known.first()
            if last is None:
                raise NotFound
            observation = Observation(
                finding=finding,
                inspection=change.inspection,
                recorded_by=user,
                type=last.type,
                element=last.element,
                position=last.position,
                normal=last.normal,
            )
        else:
            observation.removed, observation.group = False, None
            observation.revision += 1
        _describe(change, observation, details)
        change.emit("finding.observed", finding_data(observation))
    return observation


def update_finding(
    user: User, observation: Observation, revision: int, details: Details
) -> Observation:
    with changing(user, observation.inspection, Permission.RECORD) as change:
        current = present(observation)
        check_revision(current.revision, revision)
        before = finding_data(current)
        _describe(change, current, details)
        if finding_data(current) != before:
            current.revision += 1
            current.save()
            change.emit("finding.updated", finding_data(current), before)
    return current


def remove_finding(user: User, observation: Observation) -> None:
    """Take a finding out of one inspection. It is kept, with its photos, to be restored."""
    with changing(user, observation.inspection, Permission.RECORD) as change:
        current = present(observation)
        data = finding_data(current)
        with announcing_members(change, [current.group]):
            current.removed = True
            current.save()
            change.emit("finding.removed", data, data)


def restore_finding(user: User, observation: Observation) -> Observation:
    with changing(user, observation.inspection, Permission.RECORD) as change:
        observation.refresh_from_db()
        if observation.removed:
            with announcing_members(change, [observation.group]):
                observation.removed = False
                observation.save()
                change.emit("finding.restored", finding_data(observation))
    return observation


def present(observation: Observation) -> Observation:
    """The observation as it is now, unless it was removed meanwhile."""
    current = Observation.objects.get(pk=observation.pk)
    if current.removed:
        raise Conflict(_("This finding was removed. It can be restored from the history."))
    return current


def element_of(structure: Structure, global_id: str) -> Element:
    element = structure.elements.filter(global_id=global_id).first()
    if element is None:
        raise Invalid(
            _("The structure has no element with the GlobalId “%(id)s”.") % {"id": global_id},
            field="element",
        )
    return element


def _describe(change: Change, observation: Observation, details: Details) -> None:
    structure = change.inspection.structure
    values: dict[str, Any] = dict(details)
    if "type" in details:
        values["type"] = _finding_type(structure, details["type"])
    if "element" in details:
        values["element"] = (
            element_of(structure, details["element"]) if details["element"] else None
        )
    if details.get("position", observation.position) != observation.position:
        values.setdefault("normal", None)
    for name, value in values.items():
        setattr(observation, name, value)
    observation.save()


def _finding_type(structure: Structure, code: str) -> CatalogEntry:
    entries = CatalogEntry.objects.filter(organisation=structure.organisation_id)
    entry = entries.filter(code__iexact=code).first()
    if entry is None:
        raise Invalid(_("The catalog has no code “%(code)s”.") % {"code": code}, field="type")
    if not entry.selectable:
        raise Invalid(
            _("“%(name)s” is a heading. Choose a type below it.") % {"name": entry.name},
            field="type",
        )
    return entry
