"""Say which rows a stage holds. It has no other tables, so a query of one fails loudly."""

from collections.abc import Collection
from functools import cache

from django.apps import apps
from django.db.models import Model, QuerySet

from inspections import models
from inspections.actions.core.zone_following import PROPOSAL
from inspections.actions.structures.element_roles import SEARCH

Scope = dict[type[Model], QuerySet[Model]]


@cache
def _ways_to(owner: type[Model]) -> dict[type[Model], str]:
    """Map each table whose rows always belong to one of the owner's to the shortest way there."""
    tables = list(apps.get_app_config("inspections").get_models(include_auto_created=True))
    ways = {owner: "pk"}
    while further := {
        table: f"{field.name}__{ways[field.related_model]}"
        for table in tables
        if table not in ways
        for field in reversed(table._meta.fields)
        if isinstance(field.related_model, type) and field.related_model in ways and not field.null
    }:
        ways |= further
    return ways


def _rows(table: type[Model], way: str, ids: Collection[int]) -> QuerySet[Model]:
    return table._base_manager.filter(**{f"{way}__in": ids})


def of_structure(structure: models.Structure, *, may_get_id: bool) -> Scope:
    """Select all that belongs to the structure, and what its organisation has for all of them.

    If it may get an inventory id, the structures that have one come too, without their rows.
    """
    from django_tasks_db.models import DBTaskResult

    ways: list[tuple[dict[type[Model], str], int]] = [
        (_ways_to(models.Organisation), structure.organisation_id),
        ({models.Job: "structure", models.ModelCheck: "job__structure"}, structure.pk),
        (_ways_to(models.Structure), structure.pk),
    ]
    scope = {table: _rows(table, way, [pk]) for own, pk in ways for table, way in own.items()}
    if may_get_id:
        stock = models.Structure._base_manager.filter(organisation=structure.organisation_id)
        scope[models.Structure] |= stock.exclude(inventory_id="")
    # An import must not count on such a job to see its changes, as it may run before they appear.
    waiting = {"kind__in": (SEARCH, PROPOSAL), "status": models.JobStatus.QUEUED}
    return scope | {
        models.Job: scope[models.Job].exclude(**waiting),
        # An import makes a stand-in for each person that a file names, unless there is one.
        models.User: models.User.objects.all(),
        DBTaskResult: DBTaskResult.objects.none(),
    }


def of_inventory(structures: Collection[int]) -> Scope:
    """Select what an inventory's import reads and writes of these structures."""
    ways = _ways_to(models.Structure)
    read = (models.Structure, models.Condition, models.Standing, models.Inspection)
    only_written = (models.InventoryChange, models.ReplacedCondition)
    return {table: _rows(table, ways[table], structures) for table in read} | {
        table: table._base_manager.none() for table in only_written
    }
