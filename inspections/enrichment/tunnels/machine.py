"""Where a machine stands and which way it drives, and what its authors say about it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from manifold3d import CrossSection

from inspections.enrichment.sources import Source
from inspections.geometry import triangles
from inspections.geometry.meshes import Body, Floats
from inspections.ifc import tbm
from inspections.ifc.details import Value
from inspections.ifc.frames import frame
from inspections.ifc.units import read_units

from .tags import place_of, squeezed

#: The bodies of a machine by role.
Parts = Mapping[str, Sequence[Body]]
#: Marks a diameter that we measured and wrote, which is not to be read back as given.
MEASURED = "DiameterIsMeasured"

_PLACES = r"IFC(TBM\w+|TUNNELBORINGMACHINE|FACILITY\w*|BUILDING|BUILDINGSTOREY|ELEMENTASSEMBLY)"
_DIAMETER = re.compile(r"(EXCAVATION|BORING|BORE|CUTTING)DIAMETER|(BOHR|AUSBRUCHS?)DURCHMESSER")
_HEAD_TYPE = re.compile(r"(IFCTBM)?(EPB|SLURRY|MIX)(SHIELD)?")
_METRES = {"m": 1.0, "dm": 0.1, "cm": 0.01, "mm": 0.001, "foot": 0.3048, "inch": 0.0254}


def corners_of(bodies: Iterable[Body], within: Floats | None = None) -> Floats:
    """Their triangles, in the model's frame or within another."""
    each = [part.corners for body in bodies for part in body.parts]
    corners = np.concatenate([np.zeros((0, 3, 3)), *each])
    return corners if within is None else (corners - within[:3, 3]) @ within[:3, :3]


def middle_of(corners: Floats) -> Floats:
    return np.average(corners.mean(axis=1), axis=0, weights=triangles.areas(corners) + 1e-12)


def _facing(corners: Floats) -> Floats:
    """(3, 3): how its area is shared among the directions."""
    vectors = triangles.area_vectors(corners)
    return vectors.T @ triangles.unit(vectors) / max(triangles.lengths(vectors).sum(), 1e-12)


def frame_of(parts: Parts) -> Floats | None:
    """X is where it drives, Z is up, and the origin is the middle of the tunnel face."""
    wheel, shield = (corners_of(parts.get(role, [])) for role in ("cutting_wheel", "shield"))
    if not len(wheel) and not len(shield):
        return None
    # Wheel and bulkhead face along the axis, and the shield faces every other way.
    discs = np.concatenate([wheel, corners_of(parts.get("bulkhead", []))])
    way = np.linalg.eigh(_facing(discs) - _facing(shield))[1][:, -1]
    vectors = triangles.area_vectors(discs)
    square = vectors[abs(triangles.unit(vectors) @ way) > 0.995]
    way = triangles.unit(np.sign(square @ way) @ square) if len(square) else way
    front = "cutting_wheel" if len(wheel) else "shield"
    rest = corners_of(body for role, bodies in parts.items() if role != front for body in bodies)
    ahead = middle_of(corners_of(parts[front]))
    way = -way if len(rest) and (ahead - middle_of(rest)) @ way < 0 else way
    # A machine that stands on end comes from a tool in which Y is up.
    up = np.eye(3)[1 if abs(way[2]) > 0.9 else 2]
    result = frame(ahead.tolist(), (up - way * (up @ way)).tolist(), way.tolist())
    round_part = corners_of(parts["shield" if len(shield) else front], result).reshape(-1, 3)
    rings = CrossSection.hull_points(np.ascontiguousarray(round_part[:, 1:])).to_polygons()
    if not rings:
        return None
    face = corners_of([*parts[front], *parts.get("shield", [])], result)[..., 0].max()
    result[:3, 3] += result[:3, :3] @ (face, *_centroid(np.array(rings[0])))
    return result


def _centroid(ring: Floats) -> Floats:
    following = np.roll(ring, -1, axis=0)
    twice = ring[:, 0] * following[:, 1] - ring[:, 1] * following[:, 0]
    return twice @ (ring + following) / (3 * twice.sum())


def diameter_of(parts: Parts, within: Floats) -> float:
    corners = corners_of(parts.get("cutting_wheel") or parts["shield"], within)
    return 2 * float(triangles.lengths(corners[..., 1:]).max())


@dataclass
class Given:
    diameter_m: float | None = None
    manufacturer: str | None = None
    head_type: str | None = None

    def read(self, source: Source, parts: Mapping[str, Sequence[int]]) -> None:
        """Fill what is blank. The machine's own word comes first, then that of its parts."""
        metres = read_units(source.file).metres
        places = [one for one in source.file.all(_PLACES) if place_of(one)]
        whole = [value for one in places for value in source.said(one.id).properties]
        for figures in map(tbm.figures_of, places):
            names = ("ExcavationDiameter", "Manufacturer", "HeadType")
            whole = [*map(Value, names, figures), *whole]
        if any(one.name == MEASURED and one.value for one in whole):
            whole = [one for one in whole if not _DIAMETER.match(squeezed(one.name))]
        said = {
            role: [v for n in ids for v in source.said(n).properties] for role, ids in parts.items()
        }
        # A pump's maker is not the machine's.
        main = [*whole, *said.get("cutting_wheel", []), *said.get("shield", [])]
        for one in main:
            if (
                re.fullmatch("(TBM|MACHINE)?MANUFACTURER|HERSTELLER", squeezed(one.name))
                and one.value
            ):
                self.manufacturer = self.manufacturer or str(one.value).strip()[:200] or None
        for one in [*main, *(value for values in said.values() for value in values)]:
            name, text = squeezed(one.name), squeezed(str(one.value))
            if _DIAMETER.match(name):
                self.diameter_m = self.diameter_m or _diameter_m(one, metres)
            elif (kind := _HEAD_TYPE.fullmatch(text)) and (kind[3] or re.search("TYP|HEAD", name)):
                known = (one for one in tbm.HEAD_TYPES if one.startswith(kind[2]))
                self.head_type = self.head_type or next(known)


def _diameter_m(given: Value, metres: float) -> float | None:
    """No machine is under 30 cm or over 30 m across, which tells the unit of a bare number."""
    found = re.fullmatch(r"\s*(\d{1,6}(?:[.,]\d+)?)\s*([a-z]*)\s*", str(given.value))
    if not found:
        return None
    number, unit = float(found[1].replace(",", ".")), found[2] or given.unit
    sizes = [_METRES[unit]] if unit in _METRES else [metres, 1.0, 0.001]
    return next((round(number * size, 4) for size in sizes if 0.3 <= number * size <= 30), None)
