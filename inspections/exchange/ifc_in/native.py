"""Read the record back from an export of ours. `exchange.native_format` describes it."""

import contextlib
import json
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from inspections.exchange import native_format
from inspections.exchange.damage import FoundDamage
from inspections.ifc import exported_records
from inspections.ifc.defects import labels, links
from inspections.ifc.placements import Placements
from inspections.ifc.step import FAULTS, Entity, StepFile
from inspections.ifc.step_values import Typed
from inspections.ifc.units import read_units, symbol
from inspections.messages import BadInput, gettext_noop

Json = dict[str, Any]

MAX_OBSERVATIONS = 200_000
_SYMBOLS = {name: short for short, name in native_format.UNIT_NAMES.items()}


@contextlib.contextmanager
def _as_damaged() -> Iterator[None]:
    try:
        yield
    except FAULTS as error:
        raise BadInput(
            gettext_noop("DIM Review wrote this file, but its record is damaged: %(cause)s"),
            cause=repr(error)[:200],
        ) from error


class OwnFile:
    def __init__(self, file: StepFile, folder: Path) -> None:
        """`folder` takes the lost volumes of uploaded meshes, should their files be lacking."""
        self.file, self._folder = file, folder
        self.rows = set(exported_records.own_rows(file))
        self._sets: dict[int, list[Entity]] = defaultdict(list)
        self._parts: dict[int, list[Entity]] = defaultdict(list)
        if self.rows:
            for _relation, one, subject in links(file, "IFCRELDEFINESBYPROPERTIES", 5, 4):
                self._sets[subject.row].append(one)
            for _relation, whole, part in links(file, "IFCRELAGGREGATES", 4, 5):
                self._parts[whole.row].append(part)

    def record(self) -> Json | None:
        """None for a file that is not ours."""
        with _as_damaged():
            return self._read() if self.rows else None

    def _read(self) -> Json | None:
        found: dict[str, list[tuple[Entity, Json]]] = defaultdict(list)
        for row, sets in self._sets.items():
            for one in sets:
                if one.row in self.rows and one.label(2).startswith(native_format.SET_PREFIX):
                    subject = one.label(2).removeprefix(native_format.SET_PREFIX)
                    found[subject].append((self.file.at(row), _values(one)))
        if not found["Structure"]:
            raise LookupError("DIM_Structure")
        structure = found["Structure"][0][1]
        if structure["format"] > native_format.FORMAT:
            raise BadInput(gettext_noop("A later release of DIM Review wrote this file."))
        if len(found["Finding"]) > MAX_OBSERVATIONS:
            text = gettext_noop("The file has more than %(limit)d observations.")
            raise BadInput(text, limit=MAX_OBSERVATIONS)
        inspections = {
            values["key"]: {**values, "groups": [], "findings": [], "measures": []}
            for _task, values in sorted(found["Inspection"], key=lambda pair: pair[1]["position"])
        }
        for subject, order in (("Group", "number"), ("Finding", "number"), ("Measure", "position")):
            for product, values in sorted(found[subject], key=lambda pair: pair[1][order]):
                if subject != "Group":
                    values["description"] = product.label(3)
                if subject == "Finding":
                    self._complete(product, values)
                inspections[values["inspection"]][f"{subject.lower()}s"].append(values)
        return {"structure": structure, "inspections": list(inspections.values())}

    def _complete(self, product: Entity, finding: Json) -> None:
        found = []
        for one in self._sets[product.row]:
            kind, _, name = one.label(2).partition(": ")
            if kind == native_format.MEASUREMENTS and one.kind == "IFCPROPERTYSET":
                found += [
                    _measurement(value, name) for value in one.many(4) if value[2] is not None
                ]
        finding["measurements"] = [one for _at, one in sorted(found, key=lambda pair: pair[0])]
        finding["step_id"] = product.id
        for number, shape in enumerate(finding["shapes"], 1):
            if shape["kind"] == "mesh" and re.fullmatch(r"[0-9a-f]{64}", shape["checksum"]):
                with contextlib.suppress(*FAULTS):
                    self._write_mesh(product, number)

    def _write_mesh(self, product: Entity, number: int) -> None:
        file, units = self.file, read_units(self.file)
        for holder in (product, *self._parts[product.row]):
            shapes = holder.one(6).many(2) if holder[6] else []
            for item in (one for shape in shapes for one in shape.many(3)):
                styles = [one for one in file.users_of(item) if one.kind == "IFCSTYLEDITEM"]
                if any(labels(one, 2)[0] == native_format.SHAPE.format(number) for one in styles):
                    frame = Placements(units).matrix(holder.optional(5))
                    points = (
                        np.array(item.one(0)[0]) @ frame[:3, :3].T + frame[:3, 3]
                    ) * units.metres
                    lines = [f"v {x!r} {y!r} {z!r}" for x, y, z in points.tolist()]
                    lines += [f"f {a} {b} {c}" for a, b, c in np.array(item[3], int).tolist()]
                    (self._folder / mesh_name(product.id, number)).write_text(
                        "\n".join(lines), "utf-8"
                    )


def mesh_name(step_id: int, shape: int) -> str:
    return f"shape-{step_id}-{shape}.obj"


def _values(definition: Entity) -> Json:
    values = {}
    for one in definition.many(4):
        given, value = one.values[2], one[2]
        if one.label(1) == native_format.JSON:
            value = json.loads(value)
        elif type(given) is Typed and given.kind == "IFCINTEGER":
            value = int(value)
        values[native_format.key_of(one.label(0))] = value
    return values


def _measurement(value: Entity, set_name: str) -> tuple[float, Json]:
    """With its place in the list. One that another tool has added comes last."""
    name, unit = value.label(0), value.optional(3)
    noted = re.fullmatch(r"(?s)(\d{1,9}): (.*)", value.label(1))
    if noted and re.fullmatch(re.escape(noted[2]) + r"( \(\d+\))?", name):
        name = noted[2]
    if unit is None:
        short = ""
    elif unit.kind == "IFCCONTEXTDEPENDENTUNIT":
        short = unit.label(2)
    else:
        short = _SYMBOLS.get(symbol(unit), symbol(unit))
    reading = int(value[2]) if type(value[2]) is float and value[2].is_integer() else value[2]
    found = {"name": name, "value": reading, "unit": short, "set": set_name}
    return int(noted[1]) if noted else math.inf, found


def damages_in(record: Json) -> list[FoundDamage]:
    """Each finding as it was last recorded, with the files of all its observations."""
    found: dict[str, FoundDamage] = {}
    with _as_damaged():
        for inspection in record["inspections"]:
            keys = {one["number"]: one["key"] for one in inspection["findings"]}
            for finding in inspection["findings"]:
                damage, before = _damage(inspection, finding, keys), found.get(finding["key"])
                known = before.documents if before else []
                damage.documents = known + [one for one in damage.documents if one not in known]
                found[damage.key] = damage
    return list(found.values())


def _damage(inspection: Json, finding: Json, keys: dict[int, str]) -> FoundDamage:
    number = finding["group"]
    group = next((one for one in inspection["groups"] if one["number"] == number), None)
    ratings = [one["value"] for one in inspection["ratings"] if group and one["group"] == number]
    return FoundDamage(
        key=finding["key"],
        name=f"{finding['number']} {finding['type']['name']}",
        type=finding["type"]["name"],
        code=finding["type"]["code"],
        **{name: finding[name] for name in ("description", "element", "position", "measurements")},
        shapes=finding["shapes"],
        documents=[
            {"name": one["file_name"], "location": one["path"], "image": kind == "photos"}
            for kind in ("photos", "documents")
            for one in finding[kind]
        ],
        step_id=finding["step_id"],
        group=group and (group["name"] or str(number)),
        group_key=group and native_format.global_id(inspection["key"], "group", number),
        rating=finding["score"],
        group_rating=next(iter(ratings), None),
        date=inspection["date"],
        inspection=inspection["type"]["name"] if inspection["type"] else "",
        part_of=keys.get(finding["part_of"]),
        causes=[keys[one] for one in finding["causes"] if one in keys],
        open=finding["open"],
    )
