"""Write an inventory's entries into the stock, and note what each of them replaces."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from django.db import connection

from inspections.actions.structures import inventory_values
from inspections.actions.structures.inventory_ids import lock_organisation
from inspections.actions.structures.inventory_values import CUSTOM, POSITION, Values
from inspections.exchange.inventory import export_marks
from inspections.exchange.inventory.entries import Entry, Inventory, Rating
from inspections.models import (
    Condition,
    Inspection,
    InventoryChange,
    InventoryImport,
    ReplacedCondition,
    Structure,
)
from inspections.queries.stock.due import Inspected, Schedule
from inspections.queries.stock.due_effects import Cleared
from inspections.queries.stock.inventory_matching import Matcher
from inspections.ratings.registry import DEFAULT_SCHEME, SCALES

from . import conditions

#: An import rounds degrees to seven decimals, which is a centimetre.
_SAME_DEGREES = 1e-7
#: An import fills these in where they are blank, and never changes them.
_IDENTIFYING = ("inventory_id", "state_code")


class Kept(NamedTuple):
    """A value that a person has entered, where the file has another."""

    row: int
    structure: str
    name: str
    entered: Any
    in_file: Any


@dataclass
class _Step:
    """What one entry does to its structure."""

    structure: Structure
    fields: set[str] = field(default_factory=set)
    #: As `InventoryChange.values` holds them.
    values: dict[str, Any] = field(default_factory=dict)
    ratings: list[Rating] = field(default_factory=list)
    replaced: list[Condition] = field(default_factory=list)

    def change(self, name: str, before: Any, after: Any, *, entered: bool) -> None:
        """Set one value of the structure without saving, and note how to put it back."""
        was_entered = name in self.structure.entered
        self.values[name] = {"before": before, "after": after, "was_entered": was_entered}
        self.fields.update(inventory_values.set_value(self.structure, name, after), ["entered"])
        inventory_values.set_entered(self.structure, name, entered)


class Taking:
    """Works out what entries change, some at a time, and unless it is a preview changes that."""

    def __init__(self, source: InventoryImport, scale: str) -> None:
        self._source, self._scheme = source, SCALES[scale].scheme if scale else DEFAULT_SCHEME
        self.counts = Counter(
            dict.fromkeys(("new", "changed", "unchanged", "binned", "ratings", "replaced"), 0)
        )
        self.kept: list[Kept] = []
        #: The names of the structures for which the file contradicts an approved rating.
        self.approved: list[str] = []
        schedule = Schedule(source.organisation_id)
        #: The overdue inspections that the file's ratings and intervals clear.
        self.cleared = Cleared(schedule, schedule)
        self._matcher = Matcher(source)
        self._is_own_xml = False
        self._entries: list[Entry] = []
        #: The ids of the structures whose scheme changes, as they have no inspection.
        self._uninspected: list[int] = []

    def sort_out(self, inventory: Inventory) -> None:
        """Find the problems that only the stock shows. Call it before anything is taken."""
        self._is_own_xml = inventory.is_own_xml
        self._matcher.sort_out(inventory)
        self._entries = list(inventory.entries.values())

    @cached_property
    def matched(self) -> set[int]:
        """The ids of the structures that the file is about, once it is sorted out."""
        return {known.pk for known in map(self._matcher.structure_of, self._entries) if known}

    def lock(self) -> None:
        """Make others wait who give out an id, or write to a structure that the file is about."""
        lock_organisation(self._source.organisation_id)
        if connection.features.has_select_for_update:
            rows = Structure._base_manager.filter(pk__in=self.matched).order_by("pk")
            list(rows.select_for_update(no_key=True).values_list("pk"))

    def is_outdated(self) -> bool:
        """Tell whether others have since made, renamed or first inspected one of its structures."""
        inspected = Inspection._base_manager.filter(structure__in=self._uninspected)
        return inspected.exists() or self._matcher.is_outdated_for(self._entries, self.matched)

    def take(self, entries: Sequence[Entry]) -> None:
        """Unless it is a preview, call this on a stage that has the matched structures."""
        matches = [self._matcher.structure_of(entry) for entry in entries]
        rows = Structure._base_manager.filter(pk__in=[match.pk for match in matches if match])
        known = {structure.pk: structure for structure in rows.order_by("pk")}
        histories = defaultdict(list)
        for condition in Condition.objects.filter(structure__in=known):
            histories[condition.structure_id].append(condition)
        inspections = Inspection._base_manager.filter(structure__in=known)
        inspected = set(inspections.values_list("structure", flat=True))
        steps = []
        for entry, match in zip(entries, matches, strict=True):
            step = _Step(known.get(match.pk if match else 0) or self._new(entry))
            if step.structure.binned_at:
                self.counts["binned"] += 1
                continue
            history = histories[step.structure.pk]
            before = Inspected.of(step.structure, history)
            self._describe(step, entry, history)
            self._rate(step, entry, history)
            if history:
                self.cleared.compare(before, _inspected_after(step, history))
            elif step.ratings and step.structure.pk not in inspected:
                _take_scheme_of_first_rating(step)
                if step.structure.pk and "scheme" in step.fields:
                    self._uninspected.append(step.structure.pk)
            self.counts.update(ratings=len(step.ratings), replaced=len(step.replaced))
            if step.structure.pk and not (step.values or step.ratings):
                self.counts["unchanged"] += 1
            else:
                self.counts["changed" if step.structure.pk else "new"] += 1
                steps.append(step)
        if not self._source.preview:
            self._write(steps)

    def _new(self, entry: Entry) -> Structure:
        return Structure(
            organisation_id=self._source.organisation_id,
            name=entry.name,
            scheme=SCALES[entry.ratings[-1].scale].scheme if entry.ratings else self._scheme,
            source=self._source,
        )

    def _describe(self, step: _Step, entry: Entry, history: list[Condition]) -> None:
        structure, given, is_edit = step.structure, values_in(entry), False
        file_wins = self._source.choices.get("file_wins", False)
        added = set[str]()
        if entry.mark and self._matcher.exported_from(entry):
            # The export of an earlier release lacks these columns, so someone has added them.
            added = set(export_marks.DESCRIPTION) - set(entry.mark.covered)
            if entry.is_as_exported and not file_wins:
                given = {
                    name: value
                    for name, value in given.items()
                    if name.startswith(CUSTOM) or name in added
                }
            # Nothing has changed here since the export, so a person has edited what differs.
            is_edit = entry.mark.describes(vars(structure))
        if _is_older(entry, history) and not is_edit:
            return
        stored = inventory_values.values_of(structure)
        for name, value in given.items():
            before, was_entered = stored.get(name), name in structure.entered
            if is_same_value(name, before, value) or not _may_replace(name, before, value):
                continue
            twins = {} if before else inventory_values.custom_twins(structure, name)
            by_hand = [twins[twin] for twin in twins if twin in structure.entered]
            differing = [own for own in by_hand if not is_same_value(name, own, value)]
            may_replace_entered = file_wins or (is_edit and name not in added)
            if (was_entered or differing) and not may_replace_entered:
                entered = differing[0] if differing else before
                self.kept.append(Kept(entry.row, structure.name, name, entered, value))
                continue
            step.change(name, before, value, entered=is_edit or bool(by_hand and not differing))
            # Of several, such as "Bauwerksart" and "Konstruktion", the others say something else.
            for twin in twins.keys() - given.keys():
                if len(twins) == 1 or is_same_value(name, twins[twin], value):
                    step.change(twin, stored[twin], None, entered=False)

    def _rate(self, step: _Step, entry: Entry, history: list[Condition]) -> None:
        mark = entry.mark if self._matcher.exported_from(entry) else None
        for rating in entry.ratings:
            on_scale = [known for known in history if known.scale == rating.scale]
            if self._is_own_xml and any(_has_quantities(known, rating) for known in on_scale):
                continue
            if rating.day is None:
                # Only a preview gets here, which then asks for the date.
                step.ratings.append(rating)
                continue
            digest = export_marks.rating_digest(rating.scale, rating.value, rating.day.date)
            is_as_exported = mark and mark.rating == digest
            same_day = [known for known in on_scale if known.date == rating.day.date]
            is_known = any(_repeats(rating, known) for known in same_day or on_scale)
            if is_as_exported or is_known:
                continue
            if any(known.inspection_id for known in same_day):
                self.approved.append(step.structure.name)
            else:
                step.ratings.append(rating)
                step.replaced += same_day

    def _write(self, steps: list[_Step]) -> None:
        source = self._source
        changes = [step for step in steps if step.structure.pk]
        Structure.objects.bulk_create(step.structure for step in steps if not step.structure.pk)
        for step in changes:
            step.structure.save(update_fields=step.fields)
        InventoryChange.objects.bulk_create(
            InventoryChange(source=source, structure=step.structure, values=step.values)
            for step in changes
        )
        replaced = [condition for step in steps for condition in step.replaced]
        ReplacedCondition.objects.bulk_create(
            ReplacedCondition.of(condition, source.pk) for condition in replaced
        )
        Condition.objects.filter(pk__in=[condition.pk for condition in replaced]).delete()
        Condition.objects.bulk_create(
            condition_of(rating, step.structure.pk, source.pk)
            for step in steps
            for rating in step.ratings
        )
        conditions.restate([step.structure.pk for step in steps if step.ratings])


def _take_scheme_of_first_rating(step: _Step) -> None:
    """A structure that was imported without a rating has the default scheme for want of one."""
    structure, scheme = step.structure, SCALES[step.ratings[-1].scale].scheme
    is_by_default = structure.scheme == DEFAULT_SCHEME and "scheme" not in structure.entered
    if structure.source_id and is_by_default and scheme != structure.scheme:
        step.change("scheme", structure.scheme, scheme, entered=False)


def _inspected_after(step: _Step, history: list[Condition]) -> Inspected:
    inspected = Inspected.of(step.structure, history)
    for day in filter(None, (rating.day for rating in step.ratings)):
        inspected = inspected.after(day.date, None, main=True)
    return inspected


def condition_of(rating: Rating, structure_id: int, source_id: int) -> Condition:
    assert rating.day
    return Condition(
        structure_id=structure_id,
        source_id=source_id,
        date=rating.day.date,
        year_only=rating.day.year_only,
        month_only=rating.month_only,
        scale=rating.scale,
        value=rating.value,
        grade=SCALES[rating.scale].grade(rating.value),
        details=rating.details,
    )


def values_in(entry: Entry) -> Values:
    """Return what the entry says of its structure, named as `inventory_values` names it."""
    values = dict(entry.fields)
    if "faulty_position" in values:
        names = ("latitude", "longitude", "faulty_position")
        values[POSITION] = [values.pop(name, None) for name in names]
    for name, value in entry.custom.items():
        values[inventory_values.custom_name(name)] = {"name": name, "value": value}
    return values


def is_same_value(name: str, stored: Any, given: Any) -> bool:
    """Tell whether two values differ in no more than a file loses."""
    if name.startswith(CUSTOM):
        stored, given = (custom and custom["value"] for custom in (stored, given))
    if name != POSITION:
        return export_marks.comparable(stored) == export_marks.comparable(given)
    if stored[0] is None or given[0] is None:
        return bool(stored == given)
    return all(abs(stored[axis] - given[axis]) <= _SAME_DEGREES for axis in (0, 1))


def _may_replace(name: str, stored: Any, given: Any) -> bool:
    if name == POSITION:
        is_faulty_over_sound = given[0] is None and stored[0] is not None
        return not is_faulty_over_sound
    return not (name in _IDENTIFYING and stored)


def _is_older(entry: Entry, history: list[Condition]) -> bool:
    """Tell whether a later file has described the structure. An older one only adds history."""
    imported = [known.date for known in history if not known.inspection_id]
    latest = max(imported, default=datetime.date.min)
    return bool(entry.ratings) and all(
        rating.day and rating.day.date < latest for rating in entry.ratings
    )


def _repeats(rating: Rating, known: Condition) -> bool:
    """Tell whether the rating says nothing more than a known one, though perhaps less exactly."""
    assert rating.day
    parts = 1 if rating.day.year_only else 2 if rating.month_only else 3
    is_then = rating.day.date.timetuple()[:parts] == known.date.timetuple()[:parts]
    has_other_details = rating.details and rating.details != known.details
    return is_then and rating.value == known.value and not (has_other_details and known.source_id)


def _has_quantities(known: Condition, rating: Rating) -> bool:
    """Tell whether the rating's records are those that the export writes for a known one."""
    exported = [record for record in known.details.get("elements", []) if record.get("EN")]
    return bool(exported == rating.details.get("elements"))
