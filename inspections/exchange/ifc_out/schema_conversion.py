"""Take records out of a file, or put them into another schema, so that what is left is valid.

A record that no longer fits goes too, and then those that cannot do without it.
"""

import contextlib
import re
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from inspections.ifc.names import class_name
from inspections.ifc.step import FAULTS, Entity, StepFile
from inspections.ifc.step_values import Ref

from .schema import Attribute, KindOf, Misfit, Schema

Rows = NDArray[np.bool_]

#: The bulk of most files, and alike in every schema.
_UNCHANGED = (
    "IFC(CARTESIANPOINT|DIRECTION|POLYLOOP|POLYLINE|FACE|FACE(OUTER)?BOUND|INDEXEDPOLYGONALFACE)"
)
#: Their attributes fit a later schema, but mean something else there.
_MEANT_OTHERWISE = re.compile(
    r"IFC(SECTIONED\w+|DIRECTRIX\w+|FIXEDREFERENCE\w+|CURVESEGMENT|OFFSETCURVEBYDISTANCES"
    r"|POINTBYDISTANCEEXPRESSION|AXIS2PLACEMENTLINEAR|LINEARPLACEMENT|OPENCROSSPROFILEDEF"
    r"|ASYMMETRICISHAPEPROFILEDEF|TASK|WORK(PLAN|SCHEDULE))"
)
#: Of the drafts' classes, those that have a near relative in IFC4X3.
_NEAREST = {
    "IFCFACILITYPART": "IFCFACILITYPARTCOMMON",
    "IFCTUNNELPART": "IFCFACILITYPARTCOMMON",
    "IFCTUNNEL": "IFCFACILITY",
    "IFCARCHELEMENT": "IFCMEMBER",
    "IFCARCHELEMENTTYPE": "IFCMEMBERTYPE",
    "IFCGEOSCIENCEMODEL": "IFCGEOMODEL",
    "IFCGEOSCIENCEFEATURE": "IFCGEOTECHNICALSTRATUM",
    "IFCUNDERGROUNDEXCAVATION": "IFCEARTHWORKSCUT",
}
#: Geometry is right as a whole or not at all.
_WHOLE = (
    "IFCGEOMETRICREPRESENTATIONITEM",
    "IFCTOPOLOGICALREPRESENTATIONITEM",
    "IFCMAPPEDITEM",
    "IFCPROFILEDEF",
    "IFCSHAPEMODEL",
    "IFCREPRESENTATIONMAP",
    "IFCOBJECTPLACEMENT",
)
#: They point to what they describe, and are no reason to keep it.
_HANGERS = (
    r"IFC(STYLEDITEM|\w*TEXTUREMAP|INDEXEDCOLOURMAP|PRESENTATIONLAYER\w+|SHAPEASPECT"
    r"|MATERIALDEFINITIONREPRESENTATION)"
)
_DESCRIBED = ("IFCREPRESENTATIONITEM", "IFCREPRESENTATION", "IFCPRODUCTREPRESENTATION")


class Restating:
    def __init__(self, file: StepFile, schema: Schema, *, same: bool) -> None:
        """With `same`, a record that refers to nothing that is gone keeps its very text."""
        self.file, self.schema, self._same = file, schema, same
        self.gone: Rows = np.zeros(len(file.ids), bool)
        #: By row, the text after the equals sign of each record that has changed.
        self.changed: dict[int, str] = {}
        self._fixed: dict[int, str] = {}
        self._set: dict[int, dict[str, Any]] = {}
        self._kinds = [name if same else self._renamed(name) for name in file.kind_names]
        #: Tells the kinds of the records that are added after the file's own.
        self.new_kind: KindOf = lambda number: None

    def kind_at(self, row: int) -> str | None:
        if self.gone[row]:
            return None
        return self._fixed.get(row) or self._kinds[self.file.kinds[row]]

    def kind_of(self, number: int) -> str | None:
        row = self.file.row_of(number)
        return None if row is None else self.kind_at(row)

    def _any_kind(self, number: int) -> str | None:
        return self.kind_of(number) if number <= self.file.ids[-1] else self.new_kind(number)

    def _renamed(self, kind: str) -> str | None:
        plain = re.sub("(STANDARD|ELEMENTED)CASE$", "", kind)
        if _MEANT_OTHERWISE.fullmatch(kind):
            return None
        return next(filter(self.schema.has, [kind, plain, _NEAREST.get(kind, kind)]), None)

    def replace(self, entity: Entity, text: str) -> None:
        """Put another record under its number. Call it before `restate_all`."""
        self.changed[entity.row], self._fixed[entity.row] = text, text.partition("(")[0]

    def as_proxy(self, product: Entity) -> None:
        """For a product of a class that the schema lacks. Call it before `restate_all`."""
        self._fixed[product.row] = "IFCBUILDINGELEMENTPROXY"
        said = {"ObjectType": class_name(product.kind), "Tag": None, "PredefinedType": None}
        self._set[product.row] = said

    def reclass(self, entity: Entity, kind: str, shared: int, **values: Any) -> None:
        """Make it of another kind, which has the same first `shared` attributes."""
        if kind != self.kind_at(entity.row):
            self._fixed[entity.row] = kind
            blank = {one.name: None for one in self.schema.attributes(kind)[shared:]}
            values = {**blank, **values}
        self.set(entity, **values)

    def value(self, entity: Entity, name: str) -> Any:
        """As it was last set."""
        names = [one.name for one in self.schema.attributes(self.kind_at(entity.row) or "")]
        return self._set.get(entity.row, {}).get(name, entity[names.index(name)])

    def set(self, entity: Entity, **values: Any) -> None:
        self._set.setdefault(entity.row, {}).update(values)
        self._settle([entity.row])

    def restate_all(self) -> None:
        known = np.array([kind is not None for kind in self._kinds])[self.file.index.kinds]
        known[list(self._fixed)] = True
        self.gone |= ~known
        self._settle(np.flatnonzero(known & ~self.file.is_kind(_UNCHANGED)).tolist())
        self._settle(self.file.referring_to(self.gone).tolist())

    def remove(self, rows: Iterable[int]) -> None:
        fresh = np.zeros_like(self.gone)
        fresh[list(rows)] = True
        if fresh.any():
            self.gone |= fresh
            self._settle(self.file.referring_to(fresh).tolist())

    def _settle(self, rows: list[int]) -> None:
        while rows:
            fresh = np.zeros_like(self.gone)
            for row in rows:
                replaced = row in self._fixed and row not in self._set
                if not (self.gone[row] or replaced):
                    try:
                        self.changed[row] = self._restate(self.file.at(row))
                    except FAULTS:
                        self.gone[row] = fresh[row] = True
            rows = self.file.referring_to(fresh).tolist() if fresh.any() else []

    def _restate(self, entity: Entity) -> str:
        kind = self.kind_at(entity.row) or ""
        attributes, whole = self.schema.attributes(kind), self.schema.is_a(kind, *_WHOLE)
        values = [*entity.values, *[None] * len(attributes)]
        if kind == "IFCSTYLEDITEM" and not self._same:
            values[1] = [Ref(one.id) for style in entity.many(1) for one in _styles_in(style)]
        given = self._set.get(entity.row, {})
        spelled = {
            one.name: self._spell(given.get(one.name, value), one, whole)
            for one, value in zip(attributes, values, strict=False)
        }
        if kind == "IFCSTYLEDITEM" and values[0] and spelled["Item"] == "$":
            raise Misfit
        if not self._same:
            _mend(spelled)
        return f"{kind}({','.join(spelled.values())})"

    def _spell(self, value: Any, attribute: Attribute, whole: bool) -> str:
        if attribute.derived or (value is None and attribute.optional):
            return "*" if attribute.derived else "$"
        form = attribute.type[0]
        if form == "entity" and type(value) is list and len(value) == 1:
            value = value[0]  # As the reader takes it.
        with contextlib.suppress(Misfit):
            return self.schema.spell(value, attribute.type, self._any_kind, lenient=not whole)
        if attribute.optional and not (whole and form in ("entity", "select", "list")):
            return "$"
        if form not in ("enumeration", "string"):
            raise Misfit
        blank = "NOTDEFINED" if form == "enumeration" else ""
        return self.schema.spell(blank, attribute.type, self._any_kind)

    def sweep(self) -> None:
        """Also remove what only the records that are gone had a use for."""
        file, schema = self.file, self.schema
        lasting = ["IFCOBJECTDEFINITION", "IFCGEOMETRICREPRESENTATIONCONTEXT"]
        # A styled item of a changed schema may refer to what its text does not.
        lasting += [] if self._same else ["IFCPRESENTATIONSTYLE"]
        stays = np.array([schema.is_a(kind, *lasting) for kind in self._kinds])[file.index.kinds]
        stays[[row for row, kind in self._fixed.items() if schema.is_a(kind, *lasting)]] = True
        hangs = file.is_kind(_HANGERS)
        count = 0
        while count < (count := int(self.gone.sum())):
            doubtful = np.zeros_like(self.gone)
            doubtful[file.closure(np.flatnonzero(self.gone).tolist(), stays)] = True
            users = file.referring_to(doubtful & ~self.gone)
            users = users[~doubtful[users]]
            # A style is still of use to the styled items that stay.
            plain = [row for row in users.tolist() if not hangs[row] or self._is_on(row, ~doubtful)]
            doubtful[file.closure(plain, stays | self.gone)] = False
            self.remove(np.flatnonzero(doubtful & ~self.gone).tolist())

    def _is_on(self, row: int, kept: Rows) -> bool:
        """Whether a style, a map or a layer describes anything that is kept."""
        return any(
            kept[one.row] and self.schema.is_a(self.kind_at(one.row), *_DESCRIBED)
            for one in self.file.at(row).children()
        )


def _styles_in(style: Entity) -> list[Entity]:
    """Later schemas have no wrapper around them."""
    return style.many(0) if style.kind == "IFCPRESENTATIONSTYLEASSIGNMENT" else [style]


def _mend(spelled: dict[str, str]) -> None:
    """Meet the rules that later schemas added."""
    names = [spelled.get(name, "$") for name in ("ObjectType", "ElementType")]
    if spelled.get("PredefinedType") == ".USERDEFINED." and names == ["$", "$"]:
        spelled["PredefinedType"] = ".NOTDEFINED."
    if spelled.get("LastModifiedDate") == "$" and "ChangeAction" in spelled:
        spelled["ChangeAction"] = "$"
