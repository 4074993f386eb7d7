"""Add records to a file, with numbers above all of its own."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from inspections.geometry.meshes import Floats
from inspections.ifc.step_values import Ref

from .schema import KindOf, Misfit, Schema


class Records:
    def __init__(self, schema: Schema, last: int, kind_of: KindOf) -> None:
        self.schema, self._last, self._original_kind = schema, last, kind_of
        self.lines: list[str] = []
        self._kinds: dict[int, str] = {}
        self._shared: dict[str, Ref] = {}

    def kind_of(self, number: int) -> str | None:
        return self._kinds.get(number) or self._original_kind(number)

    def add(self, kind: str, **values: Any) -> Ref:
        return self._append(kind.upper(), self.text(kind, **values))

    def shared(self, kind: str, **values: Any) -> Ref:
        """Written once, however often it is asked for."""
        text = self.text(kind, **values)
        if text not in self._shared:
            self._shared[text] = self._append(kind.upper(), text)
        return self._shared[text]

    def text(self, kind: str, **values: Any) -> str:
        spelled = []
        for one in self.schema.attributes(kind.upper()):
            value = values.pop(one.name, None)
            if one.derived or (value is None and one.optional):
                spelled.append("*" if one.derived else "$")
                continue
            try:
                spelled.append(self.schema.spell(value, one.type, self.kind_of))
            except Misfit:
                raise Misfit(f"{kind}.{one.name} cannot be {value!r:.80}") from None
        if values:
            raise Misfit(f"{kind} has no {', '.join(values)}")
        return f"{kind.upper()}({','.join(spelled)})"

    def _append(self, kind: str, text: str) -> Ref:
        self._last += 1
        self._kinds[self._last] = kind
        self.lines.append(f"#{self._last}={text};\n")
        return Ref(self._last)

    def point(self, coordinates: Sequence[float] | Floats) -> Ref:
        return self.add("IfcCartesianPoint", Coordinates=(np.round(coordinates, 9) + 0.0).tolist())

    def axes(self, matrix: Floats) -> Ref:
        """Of a 4 by 4 matrix in the file's units."""
        x, _y, z = (matrix[:3, :3].T.round(12) + 0.0).tolist()
        return self.add(
            "IfcAxis2Placement3D",
            Location=self.point(matrix[:3, 3]),
            Axis=self.shared("IfcDirection", DirectionRatios=z),
            RefDirection=self.shared("IfcDirection", DirectionRatios=x),
        )
