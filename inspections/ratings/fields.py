"""Describe and check the values that a scheme asks for in forms, in the API and in tables."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from inspections.messages import BadInput, gettext_noop
from inspections.text_normalisation import fold

Values = dict[str, Any]
MAX_TEXT = 200


@dataclass(frozen=True)
class Field:
    """A field is a choice if it has choices, a number if it has a range, and else a text."""

    key: str
    label: str
    #: Each value's label, then its other spellings.
    choices: Mapping[Any, Sequence[str]] = field(default_factory=dict)
    range: tuple[float, float] | None = None
    required: bool = True
    #: Other names of its column.
    aliases: Sequence[str] = ()

    @property
    def numeric(self) -> bool:
        return bool(self.range) or any(isinstance(value, int) for value in self.choices)

    def clean(self, value: Any) -> Any:
        is_number = type(value) in (int, float) and abs(value) < 1e15 and math.isfinite(value)
        shown = f"{value:g}" if is_number else str(value)[:60]
        if self.choices:
            if is_number and value in self.choices:
                return int(value)
            for choice, names in self.choices.items():
                if isinstance(value, str) and _names_choice(value, choice, names):
                    return choice
            raise BadInput(
                gettext_noop("%(field)s is “%(value)s”, but must be one of: %(choices)s."),
                field=self.key,
                value=shown,
                choices=", ".join(map(str, self.choices)),
            )
        if self.range:
            if is_number and self.range[0] <= value <= self.range[1]:
                return int(value) if value == int(value) else value
            raise BadInput(
                gettext_noop("%(field)s is “%(value)s”, but must be from %(low)d to %(high)d."),
                field=self.key,
                value=shown,
                low=self.range[0],
                high=self.range[1],
            )
        text = shown if is_number else value
        if not isinstance(text, str) or len(text) > MAX_TEXT or not storable(text):
            raise BadInput(
                gettext_noop("%(field)s must be a text of at most %(limit)d characters."),
                field=self.key,
                limit=MAX_TEXT,
            )
        return text.strip()


def _names_choice(text: str, choice: Any, names: Sequence[str]) -> bool:
    return text.strip() == str(choice) or any(fold(text) == fold(name) for name in names)


def storable(text: str) -> bool:
    """Tell whether a database can hold the text, which rules out NUL and lone surrogates."""
    return not any(letter == "\0" or "\ud800" <= letter <= "\udfff" for letter in text)


def clean(fields: Sequence[Field], values: Mapping[str, Any]) -> Values:
    """Check and normalise the values. Blank ones are left out."""
    known = {wanted.key: wanted for wanted in fields}
    for key in values.keys() - known.keys():
        raise BadInput(
            gettext_noop("This rating scheme has no “%(key)s”. It has: %(keys)s."),
            key=key[:60],
            keys=", ".join(known) or "none",
        )
    given = [wanted for wanted in fields if values.get(wanted.key) not in (None, "")]
    return {wanted.key: wanted.clean(values[wanted.key]) for wanted in given}


def missing(fields: Sequence[Field], values: Mapping[str, Any]) -> list[str]:
    """Return the keys of the required fields that have no value."""
    return [wanted.key for wanted in fields if wanted.required and wanted.key not in values]
