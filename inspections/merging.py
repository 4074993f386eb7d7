"""The one three-way merge, for forms, the phone's queue and imports.

`base` is what an editor saw, `mine` what they made of it, and `theirs` what the record says now.
Each is taken apart into values with keys, such as `description`, `severity.V`,
`measurements.Width` or, for the marks on drawing 7, `on_drawings.7`. Only two different
changes to one value conflict.
"""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal

Fields = Mapping[str, Any]
Values = dict[str, Any]
#: Whose value counts in a conflict. With "refuse", the caller must not use the result.
OnConflict = Literal["refuse", "mine", "theirs"]

#: Lists of ids, to which two people may add side by side.
_SETS = ("causes", "findings")
#: The fields that `split` takes apart into several values.
IN_PARTS = ("severity", "measurements", "on_drawings")
#: A finding's fields that only make sense together, by the key of their one value.
_TOGETHER = {"position": ("element", "position", "normal"), "outcome": ("outcome", "merged_into")}
#: Those that nobody can give without having seen the damage.
DAMAGE = ("type", "description", "measurements", "severity")
_GONE = ("repaired", "not_found")
#: What they mean is the same: someone looked, and said no more.
_JUST_SEEN = ("new", "seen")


@dataclass(frozen=True)
class Clash:
    """Two different changes to one value. None stands for a value that was removed."""

    key: str
    mine: Any
    theirs: Any

    @property
    def field(self) -> str:
        return field_of(self.key)


@dataclass
class Merged:
    #: The fields that must change for the record to hold both people's work.
    changes: dict[str, Any] = field(default_factory=dict)
    clashes: list[Clash] = field(default_factory=list)


def field_of(key: str) -> str:
    return key.partition(".")[0]


def split(name: str, value: Any) -> Values:
    """Take one field apart into its values."""
    if name == "severity":
        return {f"severity.{key}": part for key, part in value.items()}
    if name not in IN_PARTS:
        return {name: value}
    values: Values = {}
    if name == "on_drawings":
        for mark in value:
            values.setdefault(f"on_drawings.{mark['drawing']}", []).append(mark)
        return values
    for measurement in value:
        label = ": ".join(filter(None, [measurement.get("set"), measurement["name"]]))
        key, repeat = f"measurements.{label}", 1
        while key in values:
            repeat += 1
            key = f"measurements.{label} #{repeat}"
        values[key] = measurement
    return values


def join(name: str, values: Values) -> Any:
    """Put one field together again from its values, among which there may be others."""
    if name not in IN_PARTS:
        return values[name]
    own = {key: value for key, value in values.items() if key.startswith(f"{name}.")}
    if name == "severity":
        return {key.removeprefix("severity."): part for key, part in own.items()}
    if name == "on_drawings":
        marks = (mark for on_one in own.values() for mark in on_one)
        return sorted(marks, key=lambda mark: mark["drawing"])
    return list(own.values())


def merge_values(
    base: Values, mine: Values, theirs: Values, on_conflict: OnConflict = "refuse"
) -> tuple[Values, list[Clash]]:
    """Merge values by their keys. A key that one side lacks was removed there."""
    merged, clashes = {}, []
    for key in {**theirs, **mine}:
        saw, wanted, now = (comparable(side.get(key)) for side in (base, mine, theirs))
        is_my_change = wanted not in (saw, now)
        is_clash = is_my_change and now != saw
        if is_clash:
            clashes.append(Clash(key, mine.get(key), theirs.get(key)))
        winner = mine if is_my_change and (not is_clash or on_conflict == "mine") else theirs
        if key in winner:
            merged[key] = winner[key]
    return merged, clashes


def merge_fields(
    base: Fields, mine: Fields, theirs: Fields, on_conflict: OnConflict = "refuse"
) -> Merged:
    """Merge the fields that `mine` gives. Where `base` lacks one, it is taken as unchanged."""
    merged = Merged()
    for name, wanted in mine.items():
        if name not in theirs:
            merged.changes[name] = wanted
            continue
        now = theirs[name]
        saw = base.get(name, now)
        if name in _SETS:
            added, removed = set(wanted) - set(saw), set(saw) - set(wanted)
            result: Any = sorted((set(now) | added) - removed)
        else:
            sides = split(name, saw), split(name, wanted), split(name, now)
            values, clashes = merge_values(*sides, on_conflict)
            merged.clashes += clashes
            result = join(name, values)
        if comparable(result) != comparable(now):
            merged.changes[name] = result
    return merged


def merge_finding(
    base: Fields, mine: Fields, theirs: Fields, on_conflict: OnConflict = "refuse"
) -> Merged:
    """Merge a finding, whose place is one value, and whose outcome has rules of its own."""
    base = {**theirs, **base}
    moves_without_normal = "normal" not in mine and (
        mine.get("position", base["position"]) != base["position"]
    )
    mine = {**mine, "normal": None} if moves_without_normal else mine
    saw, wanted, now = _bundled(base, base), _bundled(mine, base), _bundled(theirs, theirs)
    if _edits_what_was_set_aside(saw, wanted, now):
        # Asking for the outcome that it had conflicts, and with "mine" brings the work back.
        wanted.setdefault("outcome", saw["outcome"])
        saw["outcome"] = None
    elif "outcome" in wanted:
        _weigh_outcomes(saw, wanted, now)
    elif _has_seen_what_was_closed(saw, wanted, now):
        wanted["outcome"] = {"outcome": "seen", "merged_into": None}
    _forget_confirmed(saw, now)
    merged = merge_fields(saw, wanted, now, on_conflict)
    for key in _TOGETHER:
        merged.changes |= merged.changes.pop(key, {})
    return merged


def finding_values(fields: Fields) -> Values:
    """Take a whole finding apart into the values that `merge_finding` tells apart."""
    bundled = _bundled(fields, fields).items()
    return {key: part for name, value in bundled for key, part in split(name, value).items()}


def _bundled(fields: Fields, defaults: Fields) -> dict[str, Any]:
    bundled = dict(fields)
    for key, names in _TOGETHER.items():
        if any(name in fields for name in names):
            bundled[key] = {name: bundled.pop(name, defaults[name]) for name in names}
    if "outcome" in bundled and bundled["outcome"]["outcome"] != "merged":
        bundled["outcome"]["merged_into"] = None
    return bundled


def _edits_what_was_set_aside(saw: Values, wanted: Values, now: Values) -> bool:
    """Tell whether the edit builds on work that someone has put back to "not revisited"."""
    was_put_back = now["outcome"]["outcome"] == "not_revisited" and saw["outcome"] != now["outcome"]
    lost_work = any(comparable(saw[name]) != comparable(now[name]) for name in DAMAGE)
    return was_put_back and lost_work and _edits_the_damage(saw, wanted)


def _has_seen_what_was_closed(saw: Values, wanted: Values, now: Values) -> bool:
    """Tell whether the edit implies "seen again", while someone has said that it is no more."""
    was_unseen = saw["outcome"]["outcome"] == "not_revisited"
    is_closed = now["outcome"]["outcome"] in (*_GONE, "merged")
    return (
        was_unseen
        and is_closed
        and (_edits_the_damage(saw, wanted) or bool(wanted.get("confirmed")))
    )


def _edits_the_damage(saw: Values, wanted: Values) -> bool:
    return any(comparable(wanted.get(name, saw[name])) != comparable(saw[name]) for name in DAMAGE)


def _forget_confirmed(saw: Values, now: Values) -> None:
    """Make a carried measurement that they have found again count as their change."""
    confirmed = saw.get("carried_from", {}).keys() - now.get("carried_from", {}).keys()
    seen, present = (split("measurements", side["measurements"]) for side in (saw, now))
    saw["measurements"] = [
        measurement
        for key, measurement in seen.items()
        if key not in confirmed or present.get(key) != measurement
    ]


def _weigh_outcomes(saw: Values, wanted: Values, now: Values) -> None:
    """Adjust the sides, so that the plain rule gives what two inspectors would expect."""
    before, mine, theirs = (side["outcome"]["outcome"] for side in (saw, wanted, now))
    if before in _JUST_SEEN and theirs in _JUST_SEEN:
        # Which of the two it is follows from the inspections before, and is nobody's change.
        saw["outcome"] = now["outcome"]
        if mine == before:
            wanted["outcome"] = now["outcome"]
    if before == "not_revisited" and theirs in _JUST_SEEN and mine not in (*_GONE, before):
        # Their photo or text implied "seen". That contradicts only whoever says that it is gone.
        saw["outcome"] = now["outcome"]
    elif before == "not_revisited" and mine == "seen" and theirs in ("unchanged", "worse"):
        wanted["outcome"] = now["outcome"]
    elif mine == "not_revisited" and before != mine and any(saw[n] != now[n] for n in DAMAGE):
        # It would set aside what they have entered meanwhile, so it must conflict.
        saw["outcome"] = None


def comparable(value: Any) -> Any:
    """Spell a value alike, whether it comes from a request or from the record's JSON."""
    if isinstance(value, Mapping):
        is_person = value.keys() == {"id", "name"}
        return value["id"] if is_person else {key: comparable(part) for key, part in value.items()}
    if isinstance(value, list | tuple):
        return [comparable(item) for item in value]
    if isinstance(value, datetime.date):
        return value.isoformat()
    return float(value) if isinstance(value, Decimal) else value
