"""Turn coordinates into latitude and longitude, and flag those that cannot be right."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyproj
from numpy.typing import NDArray

from inspections.geometry.meshes import Floats
from inspections.messages import BadInput, gettext_noop

from .entries import Entry

WORLD = "EPSG:4326"
#: Offered where they would fit: those of the countries whose schemes we know, and the web's.
_USUAL = (4326, 2056, 21781, 21782, 21780, 25832, 25833, 31467, 31468, 31287, 32634, 6316, 3857)
#: In LV95 and LV03 the easting is always the greater number, so each row shows its own order.
_EAST_IS_GREATER = ("EPSG:2056", "EPSG:21781")
#: How far a position may lie outside its system's area, in degrees of longitude and latitude.
#: A country uses one zone of a transverse Mercator grid well beyond the zone's borders.
_BEYOND_AREA_DEG, _BEYOND_ZONE_DEG = (0.1, 0.1), (5, 1)
_WIDEST_ZONE_DEG = 7
#: A place is a stray if it is this far from the others' middle, and ten times further than usual.
_STRAY_KM, _FEWEST = 1500, 10


def system(text: str) -> Any:
    code = re.fullmatch(r"(?i)\s*(?:epsg\W*)?(\d{4,6})\s*", text)
    try:
        found = pyproj.CRS.from_epsg(int(code[1])) if code else None
    except pyproj.exceptions.CRSError:
        found = None
    if found is None or not (found.is_projected or found.is_geographic):
        raise BadInput(
            gettext_noop("“%(text)s” is no coordinate system. Give its EPSG code, such as 25832."),
            text=text[:60],
        )
    return found


def _degrees(places: Floats, crs: Any) -> tuple[Floats, NDArray[np.bool_]]:
    """Return longitude and latitude, and which of them lie where the system is used."""
    onto = pyproj.Transformer.from_crs(crs, WORLD, always_xy=True)
    found = np.column_stack(onto.transform(*places.T.tolist()))
    real = (np.abs(found) <= (180, 90)).all(axis=1) & places.all(axis=1)
    found[~real] = 0
    west, south, east, north = crs.area_of_use.bounds if crs.area_of_use else (-180, -90, 180, 90)
    width = (east - west) % 360 or 360
    method = crs.coordinate_operation.method_name if crs.coordinate_operation else ""
    is_zone = method.startswith("Transverse Mercator") and width <= _WIDEST_ZONE_DEG
    sideways, upwards = _BEYOND_ZONE_DEG if is_zone else _BEYOND_AREA_DEG
    across = (found[:, 0] - west + sideways) % 360 <= width + 2 * sideways
    along = (south - upwards <= found[:, 1]) & (found[:, 1] <= north + upwards)
    return found, real & across & along


def _in_order(places: Floats, crs: Any) -> Floats:
    """Return east before north. Surveyors call the easting Y, and mapping programs call it X."""
    swapped = places[:, ::-1]
    if crs.to_string() in _EAST_IS_GREATER:
        return np.where(places[:, :1] < places[:, 1:], swapped, places)
    if crs.is_projected:
        fitting = _degrees(places, crs)[1].sum()
        if 2 * fitting < len(places) and _degrees(swapped, crs)[1].sum() > 2 * fitting:
            return swapped
    return places


def likely_systems(entries: Sequence[Entry]) -> list[tuple[str, str]]:
    """Return the code and name of each usual system that most positions fit, in either order."""
    places = np.array([entry.place for entry in entries[:: 1 + len(entries) // 300]], float)
    places = places[np.isfinite(places).all(axis=1) & places.all(axis=1)]
    if not len(places):
        return []
    fitting = [
        crs
        for crs in map(pyproj.CRS.from_epsg, _USUAL)
        if (crs.is_geographic or np.median(np.abs(places)) > 360)
        and _degrees(_in_order(places, crs), crs)[1].mean() > 0.5
    ]
    return [(crs.to_string(), crs.name) for crs in fitting]


def as_written(entries: Sequence[Entry], crs: Any) -> list[list[float]]:
    """Return each longitude and latitude with no order put right, and whether sound or not."""
    found, _sound = _degrees(np.array([entry.place for entry in entries], float), crs)
    return [list(position) for position in found.round(7).tolist()]


def locate(entries: Sequence[Entry], crs: Any) -> int:
    """Give each its latitude and longitude, or else `faulty_position`.

    Returns how many of the sound ones had north before east.
    """
    written = np.array([entry.place for entry in entries], float)
    places = _in_order(written, crs)
    found, sound = _degrees(places, crs)
    if sound.sum() >= _FEWEST:
        east, north = ((found - np.median(found[sound], axis=0) + 180) % 360 - 180).T
        distances_km = 111 * np.hypot(east * np.cos(np.radians(found[:, 1])), north)
        sound &= distances_km < max(_STRAY_KM, 10 * np.median(distances_km[sound]))
    for entry, (longitude, latitude), is_sound in zip(
        entries, found.round(7).tolist(), sound, strict=True
    ):
        if is_sound:
            entry.fields |= {"latitude": latitude, "longitude": longitude, "faulty_position": ""}
        else:
            entry.fields["faulty_position"] = entry.place_text[:100]
    return int((sound & (places[:, 0] != written[:, 0])).sum())
