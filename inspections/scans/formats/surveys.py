"""The formats of surveying instruments: LAS, LAZ and E57."""

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from inspections.geometry.meshes import Floats
from inspections.messages import BadInput, gettext_noop
from inspections.scans import UNITS
from inspections.scans.cloud import BLOCK, Block, as_colours, check_count, cut_short

#: GeoTIFF's keys, which LAS uses before version 1.4, and its codes for units of length.
_PLAN_UNIT_KEY, _HEIGHT_SYSTEM_KEY, _HEIGHT_UNIT_KEY = 3076, 4096, 4099
_LENGTH_CODES = {9001: UNITS["m"], 9002: UNITS["ft"], 9003: UNITS["US ft"]}


def las(path: Path) -> Iterator[Block]:
    import laspy

    with laspy.open(path, read_evlrs=False) as reader:
        check_count(left := reader.header.point_count)
        coloured, brightest = "red" in reader.header.point_format.dimension_names, 255
        for chunk in reader.chunk_iterator(BLOCK):
            left -= len(chunk)
            rgb = np.column_stack([chunk.red, chunk.green, chunk.blue]) if coloured else None
            # The standard asks for 16 bits, and many tools write 8.
            brightest = 65535 if rgb is not None and rgb.max(initial=0) > 255 else brightest
            xyz = np.column_stack([chunk.x, chunk.y, chunk.z])
            yield xyz, None if rgb is None else as_colours(rgb, brightest)
    if left:
        raise cut_short()


def las_height_ratio(path: Path) -> float:
    """Return the unit of heights over that of positions, by the file's coordinate system."""
    import laspy

    # A faulty description of the system must not cost the points.
    with contextlib.suppress(Exception), laspy.open(path) as reader:
        header = reader.header
        crs = header.parse_crs()
        sizes = [axis.unit_conversion_factor for axis in crs.axis_info] if crs else []
        keys = {
            key.id: key.value_offset
            for directory in header.vlrs.get("GeoKeyDirectoryVlr")
            for key in directory.geo_keys
        }
        plan = sizes[0] if sizes else _LENGTH_CODES[keys[_PLAN_UNIT_KEY]]
        height = sizes[2] if len(sizes) > 2 else _height_unit(keys)
        if not (crs and crs.is_geographic) and 0.1 < height / plan < 10:
            return height / plan
    return 1.0


def _height_unit(keys: dict[int, int]) -> float:
    import pyproj

    if _HEIGHT_UNIT_KEY in keys:
        return _LENGTH_CODES[keys[_HEIGHT_UNIT_KEY]]
    return pyproj.CRS.from_epsg(keys[_HEIGHT_SYSTEM_KEY]).axis_info[0].unit_conversion_factor


def e57(path: Path) -> Iterator[Block]:
    import pye57

    file = pye57.E57(str(path))
    try:
        headers = [file.get_header(number) for number in range(file.scan_count)]
        check_count(sum(header.point_count for header in headers))
        for header in headers:
            yield from _station(file, header) if header.point_count else ()
    finally:
        file.close()


def _pose(station: Any) -> tuple[Floats, Floats]:
    """Return a station's turn and shift. Their numbers go by name, as writers order them freely."""
    from scipy.spatial.transform import Rotation

    def numbers(part: str, names: str) -> Floats:
        paths = [f"pose/{part}/{name}" for name in names]
        nodes = [station[path] if station.isDefined(path) else None for path in paths]
        return np.array([_value_of(node) for node in nodes], float)

    quaternion = numbers("rotation", "xyzw")
    turn = Rotation.from_quat(quaternion).as_matrix() if quaternion.any() else np.eye(3)
    return turn, numbers("translation", "xyz")


def _value_of(node: Any) -> float:
    if node is None:
        return 0.0
    return node.scaledValue() if hasattr(node, "scaledValue") else node.value()


def _station(file: Any, header: Any) -> Iterator[Block]:
    from pye57 import libe57

    cartesian = [f"cartesian{axis}" for axis in "XYZ"]
    polar = [f"spherical{name}" for name in ("Range", "Azimuth", "Elevation")]
    have = set(header.point_fields)
    place = cartesian if have.issuperset(cartesian) else polar
    if not have.issuperset(place):
        raise BadInput(gettext_noop("The scan has no points."))
    state = [name for name in [f"{place[0][:9]}InvalidState"] if name in have]
    colour = [f"color{name}" for name in ("Red", "Green", "Blue")] if "colorRed" in have else []
    arrays, buffers = {}, libe57.VectorSourceDestBuffer()
    for name in (*place, *state, *colour):
        arrays[name] = np.empty(BLOCK)
        buffers.append(
            libe57.SourceDestBuffer(file.image_file, name, arrays[name], BLOCK, True, True)
        )
    turn, shift = _pose(header.node)
    reader, brightest = header.points.reader(buffers), 1
    try:
        while count := reader.read():
            valid = arrays[state[0]][:count] == 0 if state else slice(None)
            a, b, c = (arrays[name][:count][valid] for name in place)
            if place is polar:
                a, b, c = a * np.cos(c) * np.cos(b), a * np.cos(c) * np.sin(b), a * np.sin(c)
            rgb = None
            if colour:
                values = np.column_stack([arrays[name][:count][valid] for name in colour])
                most = values.max(initial=0)
                brightest = max(brightest, 65535 if most > 255 else 255 if most > 1 else 1)
                rgb = as_colours(values, brightest)
            yield np.column_stack([a, b, c]) @ turn.T + shift, rgb
    finally:
        reader.close()
