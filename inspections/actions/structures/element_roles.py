"""Have the rules find the elements' roles, correct them, and keep an organisation's own rules."""

from collections.abc import Sequence
from dataclasses import asdict

from django.conf import settings
from django.db import transaction
from django.db.models import Sum
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import jobs
from inspections.actions.core.changes import check_revision, lock_structure, locked
from inspections.actions.core.observations import word_places
from inspections.actions.core.zone_following import queue_following
from inspections.enrichment.results import Enriched
from inspections.enrichment.rule_sets import rule_set
from inspections.errors import Conflict, Invalid, as_invalid
from inspections.models import (
    Element,
    Enrichment,
    IfcModel,
    InspectionStatus,
    Job,
    JobStatus,
    ModelElement,
    Organisation,
    OwnRules,
    Structure,
    User,
)
from inspections.queries.places import Roles

from . import element_matches

SEARCH = "roles"
#: An element of a new revision is an earlier one under another GlobalId if its box is this close.
_SAME_BOX_M = 0.02


def queue_search(user: User, structure: Structure) -> Job:
    """One that is still waiting will see all that has changed since."""
    waiting = structure.jobs.select_for_update().filter(kind=SEARCH, status=JobStatus.QUEUED)
    if not (job := waiting.last()):
        job = Job.objects.create(structure=structure, kind=SEARCH, created_by=user)
        jobs.enqueue(job)
    return job


def after_new_model(user: User, structure: Structure) -> None:
    current = structure.ifc_models.filter(current=True, mesh__isnull=True)
    count = current.aggregate(count=Sum("element_count"))["count"] or 0
    used_before = Enrichment.objects.filter(model__structure=structure).exists()
    # An import may have brought the choices that were made for this model elsewhere.
    was_prepared = structure.backwards or structure.elements.exclude(corrected_role="").exists()
    was_prepared |= structure.listed_elements.exists()
    if count and (count <= settings.AUTO_ROLES_ELEMENTS or used_before or was_prepared):
        queue_search(user, structure)


@transaction.atomic
def ask_for_roles(
    user: User, structure: Structure, rules: str | None = None, backwards: bool | None = None
) -> Job:
    """What is given is kept for the structure. With blank `rules`, the models decide."""
    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    lock_structure(structure.pk)
    if not structure.ifc_models.filter(current=True).exists():
        raise Conflict(_("This structure has no model to find roles in."))
    if not structure.ifc_models.filter(current=True, mesh__isnull=True).exists():
        raise Conflict(_("A mesh is one surface, without elements whose roles could be found."))
    given = {"role_rules": rules, "backwards": backwards}
    if kept := {name: value for name, value in given.items() if value is not None}:
        Structure.objects.filter(pk=structure.pk).update(**kept)
    return queue_search(user, structure)


@transaction.atomic
def correct_roles(user: User, structure: Structure, elements: Sequence[str], role: str) -> Job:
    """A blank role leaves them to the rules again. Those then run anew, and build on it."""
    access.require(user, Permission.CORRECT, structure)
    lock_structure(structure.pk)
    found = Roles(structure.ifc_models.filter(current=True)).enrichments
    if not found:
        raise Conflict(_("The roles have not been found yet."))
    allowed = rule_set(next(iter(found.values())).rules).roles
    if role and role not in allowed:
        raise Invalid(
            _("The role is one of: %(roles)s.") % {"roles": ", ".join(allowed)}, field="role"
        )
    chosen = structure.elements.filter(global_id__in=elements)
    for missing in sorted({*elements} - {*chosen.values_list("global_id", flat=True)}):
        text = _("The structure has no element with the GlobalId “%(id)s”.")
        raise Invalid(text % {"id": missing}, field="elements")
    chosen.update(corrected_role=role, corrected_by=user, corrected_at=timezone.now())
    return queue_search(user, structure)


def corrections_of(structure: Structure) -> dict[str, str]:
    """By GlobalId."""
    corrected = structure.elements.exclude(corrected_role="").order_by("pk")
    return dict(corrected.values_list("global_id", "corrected_role"))


def pass_on_corrections(structure: Structure, models: Sequence[IfcModel]) -> None:
    """A revision may have given a corrected element a new GlobalId, in the same place."""
    import numpy as np

    corrected = structure.elements.exclude(corrected_role="")
    gone = ModelElement.objects.filter(element__in=corrected.exclude(in_models__model__in=models))
    if gone.exists():
        earlier = ModelElement.objects.filter(model__in=gone.values("model")).values("element")
        fresh = ModelElement.objects.filter(model__in=models, element__corrected_at=None)
        rows = list(fresh.exclude(element__in=earlier).values_list("element", "bounds"))
        boxes = np.reshape([bounds for _element, bounds in rows], (-1, 6))
        for old in gone.select_related("element").order_by("element__corrected_at"):
            same = np.flatnonzero(abs(boxes - old.bounds).max(axis=1) < _SAME_BOX_M)
            names = ("corrected_role", "corrected_by_id", "corrected_at")
            if len(same) == 1:
                heir = Element.objects.filter(pk=rows[same[0]][0])
                heir.update(**{name: getattr(old.element, name) for name in names})


def keep_roles(job: Job, models: Sequence[IfcModel], enriched: Enriched) -> None:
    """Under the structure's lock. A later search that has already ended prevails."""
    structure = models[0].structure
    if structure.jobs.filter(kind=SEARCH, status=JobStatus.DONE, pk__gt=job.pk).exists():
        return
    found = {(models[one.source].pk, one.step_id): one for one in enriched.elements}
    rows = list(ModelElement.objects.filter(model__in=models))
    for row in rows:
        one = found.get((row.model_id, row.step_id))
        row.role, row.details = (one.role, one.details) if one else ("", {})
        row.reason = one and asdict(one.reason)
    ModelElement.objects.bulk_create(
        rows,
        2000,
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=["role", "reason", "details"],
    )
    whole = {"rules": enriched.rules, "layout": enriched.layout}
    for model in models:
        warnings = [asdict(one) for one in enriched.warnings]
        Enrichment.objects.update_or_create(model=model, defaults={**whole, "warnings": warnings})
    using = structure.inspections.filter(ifc_models__in=models).distinct()
    for inspection in using.exclude(status=InspectionStatus.APPROVED):
        with locked(job.created_by, inspection, alters_record=False) as change:
            word_places(change)
            queue_following(change)
    element_matches.after_roles(job.created_by, structure)


def own_rules(organisation_id: int, rules: str) -> OwnRules:
    stored = OwnRules.objects.filter(organisation=organisation_id, rules=rules).first()
    return stored or OwnRules(organisation_id=organisation_id, rules=rules)


@transaction.atomic
def set_own_rules(
    user: User, organisation: Organisation, rules: str, text: str, revision: int
) -> OwnRules:
    """They count from each structure's next search."""
    access.require(user, Permission.MANAGE_STRUCTURES, organisation)
    with as_invalid("text"):
        rule_set(rules).rules(text)
    row, _new = OwnRules.objects.select_for_update().get_or_create(
        organisation=organisation, rules=rules
    )
    check_revision(row.revision, revision)
    row.text, row.revision = text, row.revision + 1
    row.changed_by, row.changed_at = user, timezone.now()
    row.save()
    return row
