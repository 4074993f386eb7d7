"""Keep track of which of an observation's values were entered in it, and which are carried.

The values and their keys are those of `merging`, with `position` for the whole place and `shapes`
for the whole drawing. `Observation.entered` lists the keys of those that a person gave or removed
here. `Observation.carried_from` has the day from which each of the others dates.
"""

from collections.abc import Iterable
from datetime import datetime

from inspections import merging
from inspections.merging import Values, field_of
from inspections.models import Observation, Outcome, User
from inspections.models.observation_fields import Purpose, column_of, columns_for, fields_for

_COLUMNS = {name: column_of(name) for name in fields_for(Purpose.DAMAGE, Purpose.CONTEXT)}
_BUNDLES = {"position": columns_for(Purpose.LOCATION), "shapes": columns_for(Purpose.DRAWING)}
#: Nobody can give these without having seen the damage.
_SEEN_ON_SITE = (*fields_for(Purpose.DAMAGE), "shapes")


def values_of(observation: Observation) -> Values:
    values: Values = {}
    for name, column in _COLUMNS.items():
        values |= merging.split(name, getattr(observation, column))
    for key, columns in _BUNDLES.items():
        values[key] = [getattr(observation, column) for column in columns]
    return values


def _put_values(observation: Observation, values: Values) -> None:
    for name, column in _COLUMNS.items():
        setattr(observation, column, merging.join(name, values))
    for key, columns in _BUNDLES.items():
        for column, value in zip(columns, values[key], strict=True):
            setattr(observation, column, value)


def offered_by(source: Observation | None, scheme: str) -> Values:
    """List the values that an inspection of this scheme can carry forward from the source."""
    if source is None:
        return {}
    values = {**values_of(source), "type": source.type.current_id}
    if source.inspection.scheme == scheme:
        return values
    return {key: value for key, value in values.items() if field_of(key) != "severity"}


def needs_a_visit(key: str) -> bool:
    return field_of(key) in _SEEN_ON_SITE


def is_only_carried(observation: Observation) -> bool:
    """Tell whether nobody has looked at it here, so that it follows the inspection before."""
    return observation.outcome == Outcome.NOT_REVISITED or observation.unlisted


def entered_keys(observation: Observation) -> set[str]:
    """Read `entered`, and the older marks, which are all that a file from 0.1.0 has."""
    keys = set(observation.entered)
    if observation.placed_here:
        keys.add("position")
    if observation.shapes and not observation.drawn_on:
        keys.add("shapes")
    if not observation.measured_on:
        measured = merging.split("measurements", observation.measurements)
        keys |= measured.keys() - observation.carried_from.keys()
    return keys


def days_of(observation: Observation) -> dict[str, str]:
    """Read `carried_from`, and the older marks."""
    measured = merging.split("measurements", observation.measurements)
    older = {**dict.fromkeys(measured, observation.measured_on), "shapes": observation.drawn_on}
    return {key: day for key, day in older.items() if day} | observation.carried_from


def mark(
    observation: Observation, entered: Iterable[str], source: Observation | None, offered: Values
) -> None:
    """Store which values were entered, and date all others. `offered` is what the source offers."""
    observation.entered = sorted(entered)
    own_days, source_days = days_of(observation), days_of(source) if source else {}
    days = {}
    for key, value in values_of(observation).items():
        is_blank = not any(value) if key in _BUNDLES else value in (None, "", [])
        if is_blank or key in observation.entered:
            continue
        if source and offered.get(key) == value:
            days[key] = source_days.get(key, source.inspection.day)
        elif key in own_days:
            days[key] = own_days[key]
    measured = [
        days.get(key, "") for key in merging.split("measurements", observation.measurements)
    ]
    observation.carried_from = days
    observation.measured_on = max(measured) if measured and all(measured) else ""
    observation.drawn_on = days.get("shapes", "")
    observation.placed_here = "position" in observation.entered


def take_over(observation: Observation, values: Values, keeping: set[str]) -> None:
    """Give the observation these values, except for the keys that it keeps as they are."""
    own = values_of(observation)
    taken = {key: value for key, value in values.items() if key in own or key not in keeping}
    _put_values(observation, taken | {key: own[key] for key in own if key in keeping})


def set_aside(user: User, observation: Observation, entered: set[str], offered: Values) -> None:
    """Keep what was seen on site, before the observation goes back to what it carries."""
    seen = {key: value for key, value in values_of(observation).items() if needs_a_visit(key)}
    carried = {key: value for key, value in offered.items() if needs_a_visit(key)}
    has_own_work = seen != carried or any(map(needs_a_visit, entered)) or observation.removed
    observation.set_aside = {
        "outcome": observation.outcome,
        "removed": observation.removed,
        # As pairs, because PostgreSQL would sort a dictionary's keys.
        "values": list(map(list, seen.items())) if has_own_work else [],
        "entered": sorted(filter(needs_a_visit, entered)),
        "carried_from": days_of(observation),
        "recorded_by": observation.recorded_by_id,
        "recorded_at": observation.recorded_at.isoformat(),
        "by": user.pk,
    }


def is_an_undo(user: User, observation: Observation, outcome: str) -> bool:
    """Tell whether this outcome takes back the step that set something aside.

    Where only the outcome was set aside, anyone else who chooses it has looked for themselves.
    """
    aside = observation.set_aside
    return bool(
        aside and aside["outcome"] == outcome and (aside["values"] or aside["by"] == user.pk)
    )


def bring_back(observation: Observation, entered: set[str]) -> set[str]:
    """Undo `set_aside`, except for what was entered since. Returns the keys now entered."""
    aside, observation.set_aside = observation.set_aside, None
    assert aside
    if aside["values"]:
        others = {
            key: value for key, value in values_of(observation).items() if not needs_a_visit(key)
        }
        take_over(observation, others | dict(aside["values"]), entered)
        observation.carried_from = observation.carried_from | aside["carried_from"]
    observation.recorded_by_id = aside["recorded_by"]
    observation.recorded_at = datetime.fromisoformat(aside["recorded_at"])
    return entered | set(aside["entered"])


def without_entered(observation: Observation, fields: Values) -> Values:
    """Blank the values that were entered here in the fields, which are as the API spells them.

    That is the base for a file of which nobody knows what its author saw. The file then replaces
    what is only carried, and conflicts with what a person has entered.
    """
    entered, base = entered_keys(observation), dict(fields)
    for name in fields.keys() & set(map(field_of, entered)):
        if name in merging.IN_PARTS:
            values = merging.split(name, fields[name]).items()
            base[name] = merging.join(name, {k: v for k, v in values if k not in entered})
        elif name == "position":
            base |= dict.fromkeys(fields_for(Purpose.LOCATION))
        else:
            base[name] = type(fields[name])() if isinstance(fields[name], str | list) else None
    if not is_only_carried(observation):
        base |= {"outcome": Outcome.NOT_REVISITED, "merged_into": None}
    return base
