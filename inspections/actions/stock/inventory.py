"""Take in a file of many structures, and take that back. `jobs.inventory` does the work."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import jobs
from inspections.actions.core.uploads import receiving
from inspections.actions.structures.structures import chosen_organisation
from inspections.errors import Conflict
from inspections.exchange.inventory import MAX_BYTES
from inspections.exchange.inventory.entries import Entry, Rating, key_of
from inspections.models import (
    Condition,
    InventoryImport,
    Job,
    JobStatus,
    Organisation,
    Structure,
    User,
)
from inspections.ratings.registry import DEFAULT_SCHEME, SCALES

from . import conditions

IMPORT, UNDOING = "inventory", "inventory_undoing"


def upload_inventory(
    user: User,
    file: File,
    organisation: Organisation | None = None,
    *,
    preview: bool = False,
    **choices: Any,
) -> InventoryImport:
    owner = chosen_organisation(user, organisation)
    with receiving(file, MAX_BYTES) as received:
        received.keep()
    named = InventoryImport(
        organisation=owner, file_name=received.name[-255:], checksum=received.checksum
    )
    return repeat_inventory(user, named, preview=preview, **choices)


@transaction.atomic
def repeat_inventory(
    user: User, earlier: InventoryImport, *, preview: bool = False, **choices: Any
) -> InventoryImport:
    """Read the same file again. Choices that are not given stay as they were."""
    access.require(user, Permission.MANAGE_STRUCTURES, earlier.organisation)
    made = InventoryImport.objects.create(
        **{name: getattr(earlier, name) for name in ("organisation", "file_name", "checksum")},
        job=Job.objects.create(kind=IMPORT, created_by=user),
        choices={**earlier.choices, **choices},
        preview=preview,
    )
    jobs.enqueue(made.job)
    return made


@transaction.atomic
def undo_inventory(user: User, done: InventoryImport) -> InventoryImport:
    access.require(user, Permission.MANAGE_STRUCTURES, done.organisation)
    if (
        done.preview
        or done.job.status in jobs.ACTIVE
        or (done.undone and done.job.status == JobStatus.DONE)
    ):
        raise Conflict(_("Only an import that has run can be taken back, and only once."))
    done.job, done.undone = Job.objects.create(kind=UNDOING, created_by=user), True
    done.save()
    jobs.enqueue(done.job)
    return done


def lock_organisation(organisation_id: int) -> None:
    """Imports take turns, so that two cannot make the same structure."""
    list(
        Organisation.objects.select_for_update(no_key=True).filter(pk=organisation_id).values("pk")
    )


class Taking:
    """Works out what entries change, some at a time, and unless it is a preview changes that."""

    def __init__(self, source: InventoryImport, scale: str) -> None:
        self._source, self._scheme = source, SCALES[scale].scheme if scale else DEFAULT_SCHEME
        self.counts = Counter(
            dict.fromkeys(("new", "changed", "unchanged", "binned", "ratings", "replaced"), 0)
        )
        self._known: dict[tuple[str, str], int] = {}
        self._seen = 0

    def _learn(self) -> None:
        """Of structures that have come since we last looked. One in the bin yields to another."""
        rows = Structure._base_manager.filter(
            organisation=self._source.organisation_id, pk__gt=self._seen
        )
        for pk, binned, *names in rows.order_by("pk").values_list(
            "pk", "binned_at", "inventory_id", "state_code", "name"
        ):
            if not binned or key_of(*names) not in self._known:
                self._known[key_of(*names)] = pk
            self._seen = pk

    def _id_of(self, entry: Entry) -> int | None:
        """A structure that was entered without its state is still that one."""
        state, number = entry.key
        return self._known.get(entry.key) or (
            self._known.pop(("", number), None) if state.isdecimal() else None
        )

    def take(self, entries: Sequence[Entry]) -> None:
        self._learn()
        ids = [self._id_of(entry) for entry in entries]
        known = Structure._base_manager.in_bulk([pk for pk in ids if pk])
        history: dict[int, dict[object, Condition]] = defaultdict(dict)
        for one in Condition.objects.filter(structure__in=known, inspection=None):
            history[one.structure_id][one.scale, one.date] = one
        new, changed, rated, superseded = [], [], [], []
        for entry, pk in zip(entries, ids, strict=True):
            structure = known.get(pk or 0) or self._new(entry)
            if structure.binned_at:
                self.counts["binned"] += 1
                continue
            own = history[structure.pk]
            # An older file adds to the history, and does not put the description back.
            latest = max((one.date for one in own.values()), default=None)
            is_older = (
                latest
                and entry.ratings
                and all(one.day and one.day.date < latest for one in entry.ratings)
            )
            names = [] if is_older else _describe(structure, entry)
            fresh = [one for one in entry.ratings if not _is_same(own.get(_slot(one)), one)]
            superseded += [own[_slot(one)].pk for one in fresh if _slot(one) in own]
            rated += [(structure, one) for one in fresh]
            if not structure.pk:
                new.append(structure)
            elif names:
                changed.append((structure, names))
            self.counts[
                "new" if not structure.pk else "changed" if names or fresh else "unchanged"
            ] += 1
        self.counts.update(ratings=len(rated), replaced=len(superseded))
        if self._source.preview:
            return
        Structure.objects.bulk_create(new)
        for structure, names in changed:
            structure.save(update_fields=names)
        Condition.objects.filter(pk__in=superseded).delete()
        Condition.objects.bulk_create(self._condition(*pair) for pair in rated)
        conditions.restate(list({structure.pk for structure, _rating in rated}))

    def _new(self, entry: Entry) -> Structure:
        source = self._source
        return Structure(
            organisation_id=source.organisation_id,
            name=entry.name,
            scheme=SCALES[entry.ratings[-1].scale].scheme if entry.ratings else self._scheme,
            source=source,
        )

    def _condition(self, structure: Structure, rating: Rating) -> Condition:
        assert rating.day
        return Condition(
            structure_id=structure.pk,
            source_id=self._source.pk,
            **rating.day._asdict(),
            **{name: getattr(rating, name) for name in ("scale", "value", "month_only", "details")},
            grade=SCALES[rating.scale].grade(rating.value),
        )


def _slot(rating: Rating) -> object:
    return rating.scale, rating.day and rating.day.date


def _is_same(known: Condition | None, rating: Rating) -> bool:
    return known is not None and (known.value, known.details) == (rating.value, rating.details)


def _describe(structure: Structure, entry: Entry) -> list[str]:
    """Returns the fields that differ. A faulty position does not replace a sound one."""
    values = dict(entry.fields)
    if structure.inventory_id:
        values.pop("inventory_id", None)
    if structure.latitude is not None and "latitude" not in values:
        values.pop("faulty_position", None)
    if entry.custom:
        given = {
            name.casefold(): {"name": name, "value": value} for name, value in entry.custom.items()
        }
        values["custom_fields"] = [
            *({one["name"].casefold(): one for one in structure.custom_fields} | given).values()
        ]
    names = [name for name, value in values.items() if getattr(structure, name) != value]
    for name in names:
        setattr(structure, name, values[name])
    return names


def take_back(source: InventoryImport, most: int) -> tuple[int, int]:
    """Some of its ratings, or else of its structures. Returns how many of each went."""
    ratings = dict(
        Condition.objects.filter(source=source).order_by().values_list("pk", "structure")[:most]
    )
    if ratings:
        Condition.objects.filter(pk__in=ratings).delete()
        conditions.restate(list(set(ratings.values())))
        return len(ratings), 0
    # One to which anyone has added anything stays.
    used = [one.name for one in Structure._meta.related_objects if not one.hidden]
    bare = Structure._base_manager.filter(source=source, **dict.fromkeys(used))
    ids = list(bare.order_by().values_list("pk", flat=True)[:most])
    Structure._base_manager.filter(pk__in=ids).delete()
    return 0, len(ids)
