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
_USUAL = (4326, 2056, 21781, 25832, 25833, 31467, 31468, 31287, 32634, 6316, 3857)
#: A country uses one zone well beyond its borders.
_BEYOND_DEG = 5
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


def _degrees(places: Floats, crs: Any, beyond_deg: float) -> tuple[Floats, NDArray[np.bool_]]:
    """Longitude and latitude, and which lie where the system is used."""
    onto = pyproj.Transformer.from_crs(crs, WORLD, always_xy=True)
    found = np.column_stack(onto.transform(places[:, 0], places[:, 1]))
    real = (np.abs(found) <= (180, 90)).all(axis=1) & places.all(axis=1)
    found[~real] = 0
    west, south, east, north = crs.area_of_use.bounds if crs.area_of_use else (-180, -90, 180, 90)
    width = (east - west) % 360 or 360
    across = (found[:, 0] - west + beyond_deg) % 360 <= width + 2 * beyond_deg
    return found, real & across & (
        abs(found[:, 1] - (south + north) / 2) <= (north - south) / 2 + beyond_deg
    )


def likely_systems(entries: Sequence[Entry]) -> list[tuple[str, str]]:
    places = np.array([one.place for one in entries[:: 1 + len(entries) // 300]], float)
    fitting = [
        crs
        for crs in map(pyproj.CRS.from_epsg, _USUAL)
        if (crs.is_geographic or np.median(np.abs(places)) > 360)
        and _degrees(places, crs, 3)[1].mean() > 0.95
    ]
    return [(crs.to_string(), crs.name) for crs in fitting]


def locate(entries: Sequence[Entry], crs: Any) -> None:
    """Give each its latitude and longitude, or else `faulty_position`."""
    found, sound = _degrees(np.array([one.place for one in entries], float), crs, _BEYOND_DEG)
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
