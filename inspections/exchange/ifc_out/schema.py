"""Spell values as a released schema declares them, and refuse those that do not fit."""

import functools
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import ifcopenshell
import numpy as np

from inspections.ifc.step_values import Ref, Typed

#: The kind of the record with a number, or None if the file has none.
KindOf = Callable[[int], str | None]
#: Also escaped: what a reader that skims the text could take for a comment or a record's end.
_UNSAFE = re.compile(r"[^ -~]+|[\\']|(?<=/)\*|(?<=[)Cc ]);")


class Misfit(ValueError):
    """The value is not of the declared type."""


@dataclass(frozen=True)
class Attribute:
    name: str
    type: Any
    optional: bool
    derived: bool


def quoted(text: str) -> str:
    return f"'{_UNSAFE.sub(_escaped, text)}'"


def _escaped(match: re.Match[str]) -> str:
    text = match[0]
    if text in ("\\", "'"):
        return text * 2
    if max(text) > "\uffff":
        return f"\\X4\\{text.encode('utf-32-be', 'replace').hex().upper()}\\X0\\"
    return f"\\X2\\{text.encode('utf-16-be', 'replace').hex().upper()}\\X0\\"


def real(value: float) -> str:
    """Exact, and with the point that STEP demands."""
    digits, _, exponent = repr(float(value)).partition("e")
    return digits + "." * ("." not in digits) + (f"E{exponent}" if exponent else "")


def _rows(array: Any) -> str:
    spell: Callable[[Any], str] = real if array.dtype.kind == "f" else str
    return "((" + "),(".join(",".join(map(spell, row)) for row in array.tolist()) + "))"


class Schema:
    def __init__(self, name: str) -> None:
        self.name = name
        self._declared = {
            one.name().upper(): one for one in ifcopenshell.schema_by_name(name).declarations()
        }
        self._added: dict[str, tuple[str, list[Attribute]]] = {}
        self._enumerations: dict[str, frozenset[str]] = {}
        self.attributes = functools.cache(self._attributes)
        self.ancestry = functools.cache(self._ancestry)
        self._choices = functools.cache(self._read_choices)

    def extend(
        self,
        name: str,
        kinds: dict[str, tuple[str, list[Attribute]]],
        enumerations: dict[str, frozenset[str]],
    ) -> None:
        """Add kinds that no release has, each with its supertype and its own attributes."""
        self.name, self._added, self._enumerations = name, kinds, enumerations
        self.ancestry.cache_clear()

    def has(self, kind: str) -> bool:
        """Whether a record may be of this kind."""
        declared = self._declared.get(kind)
        return bool(declared and declared.as_entity() and not declared.is_abstract())

    def is_a(self, kind: str | None, *ancestors: str) -> bool:
        return bool(kind) and not self.ancestry(kind).isdisjoint(ancestors)

    def _ancestry(self, kind: str | None) -> frozenset[str]:
        if kind in self._added:
            return self.ancestry(self._added[kind][0]) | {kind}
        declared, names = self._declared.get(kind or ""), set()
        while declared and declared.as_entity():
            names.add(declared.name().upper())
            declared = declared.supertype()
        return frozenset(names)

    def _attributes(self, kind: str) -> list[Attribute]:
        if kind in self._added:
            return self.attributes(self._added[kind][0]) + self._added[kind][1]
        declared = self._declared[kind]
        return [
            Attribute(one.name(), _plain(one.type_of_attribute()), one.optional(), derived)
            for one, derived in zip(declared.all_attributes(), declared.derived(), strict=True)
        ]

    def _read_choices(self, name: str) -> frozenset[str]:
        """The entities and types that a named type allows, or an enumeration's items."""
        if name in self._enumerations:
            return self._enumerations[name]
        declared = self._declared[name]
        if declared.as_enumeration_type():
            return frozenset(declared.enumeration_items())
        if declared.as_select_type():
            names = (one.name().upper() for one in declared.select_list())
            return frozenset(
                kind
                for one in names
                for kind in (self._choices(one) if self._declared[one].as_select_type() else [one])
            )
        return frozenset([name])

    def spell(self, value: Any, type_: Any, kind_of: KindOf, *, lenient: bool = False) -> str:
        """With `lenient`, a list does without its members that do not fit."""
        form, detail = type_[:2]
        if form in ("entity", "select"):
            choices = self._choices(detail)
            if type(value) is Ref and not choices.isdisjoint(self.ancestry(kind_of(value))):
                return f"#{value}"
            if type(value) is Typed and value.kind in choices and not self.ancestry(value.kind):
                inner = _plain(self._declared[value.kind])
                return f"{value.kind}({self.spell(value.value, inner, kind_of)})"
            raise Misfit
        value = value.value if type(value) is Typed else value
        if form == "list":
            return self._spell_list(value, type_, kind_of, lenient)
        if form == "enumeration" and type(value) is str and value in self._choices(detail):
            return f".{value}."
        if form == "string" and type(value) is str:
            return quoted(value)
        if form in ("boolean", "logical") and type(value) is bool:
            return ".T." if value else ".F."
        if form == "logical" and value is None:
            return ".U."
        if form == "binary" and type(value) is bytes:
            return f'"{value.decode("latin-1")}"'
        if type(value) in (int, float) and math.isfinite(value):
            if form in ("real", "number"):
                return real(value)
            if form == "integer" and value == int(value):
                return str(int(value))
        raise Misfit

    def _spell_list(self, value: Any, type_: Any, kind_of: KindOf, lenient: bool) -> str:
        _form, inner, fewest, most = type_
        if isinstance(value, np.ndarray):
            return _rows(value)
        if type(value) is not list:
            raise Misfit
        members = []
        for member in value:
            try:
                members.append(self.spell(member, inner, kind_of))
            except Misfit:
                if not lenient:
                    raise
        if len(members) < fewest or 0 <= most < len(members):
            raise Misfit
        return f"({','.join(members)})"


def _plain(declared: Any) -> tuple[Any, ...]:
    """A declared type as its form and details, which are far quicker to look at."""
    form = type(declared).__name__
    if form in ("named_type", "type_declaration"):
        return _plain(declared.declared_type())
    if form == "simple_type":
        return declared.declared_type(), None
    if form == "aggregation_type":
        return "list", _plain(declared.type_of_element()), declared.bound1(), declared.bound2()
    return form.removesuffix("_type"), declared.name().upper()
