"""Take an inventory's import back: remove what it brought, and put back what it replaced."""

from collections import Counter, defaultdict

from django.db.models import Exists, ForeignObjectRel, OuterRef, QuerySet

from inspections.actions.structures import inventory_ids, inventory_values
from inspections.models import (
    Condition,
    InventoryChange,
    InventoryImport,
    ReplacedCondition,
    Structure,
)

from . import conditions


def take_some_back(source: InventoryImport, most: int) -> Counter[str] | None:
    """Undo it for some structures, and count what that did. Returns None once nothing is left.

    Call it in a transaction that has locked the organisation.
    """
    ids = _some_touched(source, most) or list(
        _unused(Structure._base_manager.filter(source=source)).values_list("pk", flat=True)[:most]
    )
    if not ids:
        return None
    structures = Structure._base_manager.filter(pk__in=ids).order_by("pk")
    locked = {structure.pk: structure for structure in structures.select_for_update(no_key=True)}
    counts = _take_ratings_back(source, ids)
    counts["restored_values"] = _take_values_back(source, locked)
    # Also one that an earlier import made, and that outlasted its undoing only through this one.
    unused = list(_unused(structures.filter(source__undone=True)).values_list("pk", flat=True))
    Structure._base_manager.filter(pk__in=unused).delete()
    counts["structures"] = len(unused)
    return counts


def take_back(source: InventoryImport, most: int) -> tuple[int, int]:
    """Undo a part of it. Returns how many ratings and structures went, and zeros at the end."""
    while (counts := take_some_back(source, most)) is not None:
        if counts["ratings"] or counts["structures"]:
            return counts["ratings"], counts["structures"]
    return 0, 0


def _some_touched(source: InventoryImport, most: int) -> list[int]:
    for table in (Condition, InventoryChange, ReplacedCondition):
        rows = table._default_manager.filter(source=source).order_by()
        if ids := list(rows.values_list("structure", flat=True).distinct()[:most]):
            return ids
    return []


def _unused(structures: QuerySet[Structure]) -> QuerySet[Structure]:
    """Return those that nobody has edited, and to which nothing was added."""
    structures = structures.filter(entered=[], entered_known=True).order_by()
    for relation in Structure._meta.get_fields(include_hidden=True):
        if isinstance(relation, ForeignObjectRel):
            rows = relation.field.model._base_manager
            structures = structures.filter(
                ~Exists(rows.filter(**{relation.field.name: OuterRef("pk")}))
            )
    return structures


def _slot(rating: Condition | ReplacedCondition) -> tuple[object, ...]:
    """A structure has one imported rating on each scale and date."""
    return rating.structure_id, rating.scale, rating.date


def _take_ratings_back(source: InventoryImport, ids: list[int]) -> Counter[str]:
    imported = Condition.objects.filter(structure__in=ids, inspection=None)
    replaced = ReplacedCondition.objects.filter(structure__in=ids)
    vacated = [_slot(condition) for condition in imported.filter(source=source).defer("details")]
    imported.filter(source=source).delete()
    replaced.filter(source=source).delete()
    freed = {*vacated, *map(_slot, replaced.filter(replaced_by=source))}
    freed -= set(map(_slot, imported.defer("details")))
    latest = {_slot(rating): rating for rating in replaced.order_by("source_id", "pk")}
    returning = [rating for slot, rating in latest.items() if slot in freed]
    restored = [rating.as_condition() for rating in returning]
    # Restoring a backup can free an old id for another rating.
    taken = Condition.objects.only("pk").in_bulk([rating.pk for rating in restored if rating.pk])
    for condition in restored:
        if condition.pk in taken:
            condition.pk = None
    Condition.objects.bulk_create(restored)
    ReplacedCondition.objects.filter(pk__in=[rating.pk for rating in returning]).delete()
    conditions.restate(ids)
    return Counter(ratings=len(vacated), restored_ratings=len(restored))


def _take_values_back(source: InventoryImport, structures: dict[int, Structure]) -> int:
    changes = InventoryChange.objects.filter(structure__in=structures).order_by("pk")
    by_structure = defaultdict(list)
    for change in changes:
        by_structure[change.structure_id].append(change)
    count = 0
    for pk, history in by_structure.items():
        for place, change in reversed(list(enumerate(history))):
            if change.source_id == source.pk:
                later = [other for other in history[place:] if other.source_id != source.pk]
                count += _revert(structures[pk], change, later)
    changes.filter(source=source).delete()
    return count


def _revert(structure: Structure, change: InventoryChange, later: list[InventoryChange]) -> int:
    """Put back each value that nobody has changed since, and return how many those are."""
    stored, fields, count = inventory_values.values_of(structure), set[str](), 0
    for name, step in change.values.items():
        if successor := next((other for other in later if name in other.values), None):
            # Taking that import back too must lead to what stood before both.
            if successor.values[name]["before"] == step["after"]:
                successor.values[name] |= {key: step[key] for key in ("before", "was_entered")}
                successor.save()
        elif stored.get(name) == step["after"]:
            if name == "scheme" and structure.inspections.exists():
                # Its inspections have been made under this scheme since.
                continue
            changed = inventory_values.set_value(structure, name, step["before"])
            if name == "state_code" and inventory_ids.holder_of_id(structure):
                # Without its state, it would share its id with another state's structure.
                structure.state_code = step["after"]
                continue
            inventory_values.set_entered(structure, name, step["was_entered"])
            fields.update(changed, ["entered"])
            count += 1
    structure.save(update_fields=fields)
    return count
