"""Take the changes to findings that a device has queued: each once, and each with an exact Undo.

A device does not know whether a change arrived when the answer is lost, nor what the server made
of it. So each change has a key, under which a receipt names the event that it caused.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, cast

from inspections import access, merging
from inspections.access import Permission
from inspections.actions.core.changes import locked
from inspections.actions.core.observations import Details, with_known_units
from inspections.actions.core.stale_edits import stale
from inspections.actions.core.work_ahead import working_ahead
from inspections.errors import Stale
from inspections.merging import Fields, OnConflict, Values
from inspections.models import Event, Inspection, Observation, Outcome, User
from inspections.models.observation_fields import ENTERED, Purpose, fields_for, with_later_fields
from inspections.queries import versions
from inspections.serializers.findings import finding_data

from . import finding_ratings
from .finding_ratings import GivenRating
from .findings import update_finding

#: A change to one of these shows that someone has been at the finding.
_SIGNS_OF_A_VISIT = [*fields_for(Purpose.DAMAGE), "shapes", "photos"]


@dataclass(frozen=True)
class Edit:
    details: Details
    #: The revision that the editor saw.
    revision: int
    #: The fields as the editor saw them, with their own unsent changes.
    base: Details | None = None
    #: The keys of those unsent changes.
    follows: Sequence[str] = ()
    on_conflict: OnConflict = "refuse"
    #: A class that is given with it.
    rating: GivenRating | None = None


@working_ahead
def update_once(user: User, observation: Observation, edit: Edit, key: str) -> Observation:
    """Change a finding unless this key has arrived before. A blank key is never a repeat.

    A repeat changes nothing, so it is also answered after the inspection was locked.
    """
    with locked(user, observation.inspection, alters_record=False) as change:
        inspection = change.inspection
        access.require(user, Permission.RECORD, inspection.structure)
        observation.refresh_from_db()
        if key and inspection.receipts.filter(key=key).exists():
            return observation
        base, details = _after_own_changes(user, inspection, observation, edit)
        comparison = _take_lapsed_comparison(observation, base, details)
        saved, replaced = _update_and_rate(user, observation, edit, base, details)
        if comparison in (Outcome.UNCHANGED, Outcome.WORSE):
            Observation.objects.filter(pk=saved.pk).update(entered_outcome=comparison)
        if key:
            caused = inspection.events.filter(seq__gt=inspection.seq, kind="finding.updated")
            seq = caused.values_list("seq", flat=True).first()
            inspection.receipts.create(key=key, seq=seq, fields=list(edit.details), rating=replaced)
        return saved


def _update_and_rate(
    user: User, observation: Observation, edit: Edit, base: Details | None, details: Details
) -> tuple[Observation, finding_ratings.Replaced | None]:
    """Store the fields and the class, or refuse with the conflicts of both at once."""
    given = edit.rating
    conflict = finding_ratings.conflict_of(observation, given) if given else None
    was_unseen = (base or {}).get("outcome", observation.outcome) == Outcome.NOT_REVISITED
    if given and was_unseen and finding_ratings.implies_a_visit(observation.inspection, given):
        details = {"outcome": Outcome.SEEN, **details}
    try:
        saved = update_finding(
            user, observation, edit.revision, details, base=base, on_conflict=edit.on_conflict
        )
        if conflict and edit.on_conflict == "refuse":
            raise stale()
    except Stale as refusal:
        if conflict and edit.on_conflict == "refuse":
            of_fields = cast(list[dict[str, Any]], refusal.more.get("conflicts", []))
            refusal.more = {"conflicts": [*of_fields, conflict]}
        raise
    if given is None or (conflict and edit.on_conflict == "theirs"):
        return saved, None
    return saved, finding_ratings.give(user, saved, given.value)


def _take_lapsed_comparison(
    observation: Observation, base: Details | None, details: Details
) -> str | None:
    """Take an outcome such as "worse" out of the edit, if the finding has lost its history since.

    The rest of the edit can then be stored. The outcome is kept for when the history returns.
    """
    had_history = base is not None and base.get("outcome", Outcome.NEW) != Outcome.NEW
    compares = details.get("outcome") in (Outcome.SEEN, Outcome.UNCHANGED, Outcome.WORSE)
    if had_history and compares and observation.outcome == Outcome.NEW:
        return details.pop("outcome")
    return None


@working_ahead
def undo(user: User, observation: Observation, key: str) -> Observation:
    """Take back the change with this key, but for the values that anyone has replaced since.

    If that change has not arrived, it is ignored when it does.
    """
    with locked(user, observation.inspection, alters_record=False) as change:
        inspection = change.inspection
        access.require(user, Permission.RECORD, inspection.structure)
        current = Observation.objects.get(pk=observation.pk)
        receipt, _is_new = inspection.receipts.get_or_create(key=key)
        if receipt.rating and finding_ratings.is_by(user, current, receipt.rating):
            finding_ratings.take_back(user, current, receipt.rating)
            receipt.rating = None
            receipt.save()
            current.refresh_from_db()
        for event in _events_of(user, inspection, current, [key]):
            details = _reversal(event, receipt.fields, finding_data(current))
            after = with_later_fields(event.data)
            base = cast(Details, {name: after[name] for name in ENTERED})
            current = update_finding(
                user, current, current.revision, details, base=base, on_conflict="theirs"
            )
            receipt.seq = None
            receipt.save()
        return current


def _events_of(
    user: User, inspection: Inspection, observation: Observation, keys: Sequence[str]
) -> list[Event]:
    """List what the user's changes with these keys did to this finding, oldest first."""
    seqs = inspection.receipts.filter(key__in=keys).values("seq")
    events = inspection.events.filter(seq__in=seqs, actor=user).order_by("seq")
    return [event for event in events if event.data["id"] == observation.finding_id]


def _reversal(event: Event, given: list[str], now: Fields) -> Details:
    """Return the values that the event replaced. What only followed from them will follow again."""
    before, after = cast(Fields, event.before), event.data
    place = fields_for(Purpose.LOCATION)
    given = [*given, *place] if set(given) & set(place) else given
    names = [name for name in ENTERED if name in given or name in ("outcome", "merged_into")]
    details = {name: before[name] for name in names}
    marks_before, marks_after = (side.get("on_drawings", []) for side in (before, after))
    if "position" in details and marks_before != marks_after:
        # A point that has followed the position would only come back to about where it was.
        details["on_drawings"] = marks_before
    was_visited_since = any(now[name] != after[name] for name in _SIGNS_OF_A_VISIT)
    if details["outcome"] == Outcome.NOT_REVISITED and was_visited_since:
        # Going back to the checklist would set aside what was entered since.
        details["outcome"] = Outcome.SEEN
    # One that had been confirmed would otherwise count as carried again.
    measured = merging.split("measurements", details.get("measurements", []))
    if "carried_from" in before and (confirmed := measured.keys() - before["carried_from"].keys()):
        details["confirmed"] = sorted(confirmed)
    return cast(Details, details)


def _after_own_changes(
    user: User, inspection: Inspection, observation: Observation, edit: Edit
) -> tuple[Details | None, Details]:
    """Put into an edit and its base what the server made of the changes that it follows.

    The device could only guess that, and the edit must not conflict with its author's own work.
    """
    if edit.base is None:
        return None, edit.details
    base, details = _tidied(edit.base), _tidied(edit.details)
    own = _own_values(user, inspection, observation, edit) if edit.follows else {}
    for name in {merging.field_of(key) for key in own} & base.keys():
        saw = merging.split(name, base[name])
        wanted = merging.split(name, details.get(name, base[name]))
        untouched = {key: value for key, value in own.items() if wanted.get(key) == saw.get(key)}
        base[name] = _joined(name, saw | own)
        if name in details:
            details[name] = _joined(name, wanted | untouched)
    if base.get("outcome") == Outcome.SEEN and _awaits_its_photo(observation, edit.revision):
        base["outcome"] = Outcome.NOT_REVISITED
    if "measurements" in details and edit.revision != observation.revision:
        base["carried_from"] = _carried_then(observation, edit.revision)
    return cast(Details, base), cast(Details, details)


def _carried_then(observation: Observation, revision: int) -> dict[str, str]:
    """Date the values that were carried at this revision, and are the same now.

    The merge learns from this which of them someone has confirmed since.
    """
    finding = observation.finding_id
    then = versions.at_revisions(observation.inspection, "finding", {finding: revision})
    if finding not in then:
        return {}
    was, now = _values_of(then[finding]), _values_of(finding_data(observation))
    days = then[finding].get("carried_from", {})
    return {key: day for key, day in days.items() if was.get(key) == now.get(key)}


def _own_values(user: User, inspection: Inspection, observation: Observation, edit: Edit) -> Values:
    """List the values that the followed changes set, and that stand. None is a removed one."""
    written: Values = {}
    for event in _events_of(user, inspection, observation, edit.follows):
        if event.data["revision"] > edit.revision:
            before, after = _values_of(cast(Fields, event.before)), _values_of(event.data)
            changed = [key for key in before | after if before.get(key) != after.get(key)]
            written |= {key: after.get(key) for key in changed}
    now = _values_of(finding_data(observation))
    return {key: value for key, value in written.items() if now.get(key) == value}


def _values_of(finding: Fields) -> Values:
    # Causes are added and removed one by one, and so never conflict.
    names = [name for name in ENTERED if name != "causes"]
    whole = with_later_fields(finding)
    return {key: part for name in names for key, part in merging.split(name, whole[name]).items()}


def _joined(name: str, values: Values) -> Any:
    """Put a field together. A part of it that is None is left out."""
    present = {key: value for key, value in values.items() if value is not None or key == name}
    return merging.join(name, present)


def _tidied(details: Details) -> dict[str, Any]:
    if "measurements" not in details:
        return dict(details)
    return {**details, "measurements": with_known_units(details["measurements"])}


def _awaits_its_photo(observation: Observation, revision: int) -> bool:
    """Tell whether a finding counts as seen on the device alone, as its photo is sent last."""
    if observation.outcome != Outcome.NOT_REVISITED:
        return False
    finding = observation.finding_id
    then = versions.at_revisions(observation.inspection, "finding", {finding: revision})
    return finding in then and then[finding]["outcome"] == Outcome.NOT_REVISITED
