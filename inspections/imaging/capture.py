"""When, where and how a picture was taken, from its EXIF and XMP.

The result has `taken_at`, `camera` and the numbers in `RANGES`, each only if the file gives a
value that makes sense. A heading runs clockwise from north. A pitch is 0 for a level view, and
-90 straight down.
"""

import datetime
import re
from collections.abc import Mapping
from typing import Any

from PIL.ExifTags import GPS, Base

RANGES = {
    "latitude": (-90, 90),
    "longitude": (-180, 180),
    "altitude_m": (-1000, 20_000),
    "accuracy_m": (0, 100_000),
    "above_start_m": (-5000, 20_000),
    **{
        f"{whose}{angle}_deg": (-360, 360)
        for whose in ("", "flight_")
        for angle in ("heading", "pitch", "roll")
    },
}
PLACE = ("latitude", "longitude", "altitude_m")

#: As DJI and Autel, Parrot, and Skydio name them.
_DRONE_TAGS = {
    "heading_deg": ("GimbalYawDegree", "CameraYawDegree", "CameraOrientationNED.Yaw"),
    "pitch_deg": ("GimbalPitchDegree", "CameraPitchDegree", "CameraOrientationNED.Pitch"),
    "roll_deg": ("GimbalRollDegree", "CameraRollDegree", "CameraOrientationNED.Roll"),
    "flight_heading_deg": ("FlightYawDegree", "DroneYawDegree", "VehicleOrientationNED.Yaw"),
    "flight_pitch_deg": ("FlightPitchDegree", "DronePitchDegree", "VehicleOrientationNED.Pitch"),
    "flight_roll_deg": ("FlightRollDegree", "DroneRollDegree", "VehicleOrientationNED.Roll"),
    "above_start_m": ("RelativeAltitude",),
    "latitude": ("GpsLatitude", "Latitude"),
    # Some of DJI's firmware misspells it.
    "longitude": ("GpsLongitude", "GpsLongtitude", "Longitude"),
    "altitude_m": ("AbsoluteAltitude",),
}
#: Autel's EVO Lite Enterprise, which uses Pix4D's tag in its own way and names no maker.
_PITCH_FROM_HORIZON = re.compile(r"\bXL715\b")
_FARTHEST_BACK_DEG = -20
_MAX_XMP_CHARACTERS = 2**18
# XMP writes a value as an attribute or as an element. Cameras often write broken XML.
_PROPERTY = re.compile(
    r"""[\s<]([\w-]{1,40}):(\w{1,40})(?:\s?=\s?["']([^"'<]{1,80})["']|>([^<]{1,80})</)"""
)
_STRUCTURE = re.compile(r"<[\w-]{1,40}:(\w{1,20}OrientationNED)\b(.{1,600}?)(?:/>|:\1>)", re.DOTALL)
_MOMENT = re.compile(
    r"(\d{4})[:/-](\d\d)[:/-](\d\d)[ T](\d\d):(\d\d)(?::(\d\d))?(?:\.\d+)?\s*(Z|[+-]\d\d:?\d\d)?"
)
_XMP_ANGLE = re.compile(r"(\d+),([\d.]+)(?:,([\d.]+))?([NSEW])")

Tags = Mapping[int, Any]


def read_capture(exif: Tags, gps: Tags, xmp: str) -> dict[str, Any]:
    tags = _xmp_tags(xmp[:_MAX_XMP_CHARACTERS])
    found = {"taken_at": _taken_at(exif, gps, tags)}
    found["camera"] = camera = camera_name(exif.get(Base.Make), exif.get(Base.Model))
    # A phone's compass gives way to a gimbal, and the place in XMP to that in EXIF.
    return (
        checked({**found, "heading_deg": gps.get(GPS.GPSImgDirection)})
        | checked({"latitude": _xmp_angle(tags, "Lat"), "longitude": _xmp_angle(tags, "Long")})
        | checked(drone_values(tags, camera))
        | checked(_gps_values(gps))
    )


def drone_values(tags: Mapping[str, str], camera: str = "") -> dict[str, Any]:
    values: dict[str, Any] = {
        name: next(tags[tag] for tag in spellings if tag in tags)
        for name, spellings in _DRONE_TAGS.items()
        if not tags.keys().isdisjoint(spellings)
    }
    if "pitch_deg" not in values and (pitch := _number(tags.get("Camera:Pitch"))) is not None:
        # Survey cameras follow Pix4D, whose pitch is 0 straight down. They swing a little past
        # that, but one that seems to look well backwards has counted from the horizon.
        is_from_horizon = _PITCH_FROM_HORIZON.search(camera) or pitch < _FARTHEST_BACK_DEG
        angles = {"heading_deg": tags.get("Camera:Yaw"), "roll_deg": tags.get("Camera:Roll")}
        values |= {**angles, "pitch_deg": pitch if is_from_horizon else pitch - 90}
    return values


def checked(values: Mapping[str, Any]) -> dict[str, Any]:
    """Without what is missing or makes no sense."""
    kept = {name: values[name] for name in ("taken_at", "camera") if values.get(name)}
    for name, (least, most) in RANGES.items():
        number = _number(values.get(name))
        if number is not None and least <= number <= most:
            number = number % 360 if "heading" in name else number
            kept[name] = round(number, 8 if name.endswith("itude") else 2) + 0.0
    # A receiver without a fix writes zeros.
    position = kept.get("latitude"), kept.get("longitude")
    if None in position or position == (0, 0):
        return {name: kept[name] for name in kept if name not in (*PLACE, "accuracy_m")}
    return kept


def camera_name(make: Any, model: Any) -> str:
    make, model = _text(make), _text(model)
    repeated = model.lower().startswith(make.lower().partition(" ")[0])
    return (model if repeated else f"{make} {model}").strip()[:80]


def moment(written: Any) -> str | None:
    """In ISO 8601 to the second, with an offset only if one is written."""
    found = _MOMENT.match(str(written or ""))
    if not found:
        return None
    *parts, zone = found.groups("")
    try:
        time = datetime.datetime.fromisoformat("{}-{}-{}T{}:{}:{:0>2}".format(*parts) + zone)
    except ValueError:
        return None
    # A clock that was never set starts in 1904, 1970 or 1980.
    return time.isoformat() if 1980 < time.year < 2200 else None


def _taken_at(exif: Tags, gps: Tags, tags: Mapping[str, str]) -> str | None:
    """Never EXIF's plain `DateTime`, which says when a program last saved the file."""
    written = [
        (exif.get(Base.DateTimeOriginal), exif.get(Base.OffsetTimeOriginal)),
        (exif.get(Base.DateTimeDigitized), exif.get(Base.OffsetTimeDigitized)),
        *((tags.get(name), None) for name in ("DateTimeOriginal", "DateCreated", "CreateDate")),
    ]
    utc = _gps_time(gps)
    for time, zone in written:
        if taken := moment(_text(time) + _text(zone)) or moment(_text(time)):
            return _with_zone(taken, utc) if utc else taken
    return utc


def _gps_time(gps: Tags) -> str | None:
    parts = _three_numbers(gps.get(GPS.GPSTimeStamp))
    if parts is None:
        return None
    clock = ":".join(f"{int(part):02}" for part in parts)
    return moment(f"{_text(gps.get(GPS.GPSDateStamp))} {clock}Z")


def _with_zone(taken: str, utc: str) -> str:
    """The satellites' time gives the zone away, if the two clocks agree to the minute."""
    local = datetime.datetime.fromisoformat(taken)
    ahead = local.replace(tzinfo=datetime.UTC) - datetime.datetime.fromisoformat(utc)
    zone = datetime.timedelta(minutes=30 * round(ahead.total_seconds() / 1800))
    if local.tzinfo or abs(ahead - zone).total_seconds() > 60 or abs(zone).total_seconds() > 50_400:
        return taken
    return local.replace(tzinfo=datetime.timezone(zone)).isoformat()


def _gps_values(gps: Tags) -> dict[str, Any]:
    altitude = _number(gps.get(GPS.GPSAltitude))
    below_sea = gps.get(GPS.GPSAltitudeRef) in (1, b"\1")
    return {
        "latitude": _degrees(gps.get(GPS.GPSLatitude), gps.get(GPS.GPSLatitudeRef)),
        "longitude": _degrees(gps.get(GPS.GPSLongitude), gps.get(GPS.GPSLongitudeRef)),
        "altitude_m": -altitude if altitude and below_sea else altitude,
        "accuracy_m": gps.get(GPS.GPSHPositioningError),
    }


def _degrees(written: Any, side: Any) -> float | None:
    parts = _three_numbers(written)
    if parts is None:
        return None
    size = parts[0] + parts[1] / 60 + parts[2] / 3600
    return -abs(size) if _text(side).upper().startswith(("S", "W")) else size


def _xmp_angle(tags: Mapping[str, str], which: str) -> float | None:
    found = _XMP_ANGLE.fullmatch(tags.get(f"GPS{which}itude", ""))
    return _degrees(found.groups("0")[:3], found[4]) if found else None


def _xmp_tags(xmp: str) -> dict[str, str]:
    """Each value by its name, and also by its prefix and name."""
    tags: dict[str, str] = {}
    for prefix, name, attribute, element in _PROPERTY.findall(xmp):
        for key in (name, f"{prefix}:{name}"):
            tags.setdefault(key, (attribute or element).strip())
    for structure, content in _STRUCTURE.findall(xmp):
        for _prefix, name, attribute, element in _PROPERTY.findall(content):
            tags[f"{structure}.{name}"] = attribute or element
    return tags


def _three_numbers(written: Any) -> list[float] | None:
    numbers = [_number(part) for part in written] if isinstance(written, tuple) else []
    known = [number for number in numbers if number is not None and abs(number) < 1000]
    return known if len(known) == len(numbers) == 3 else None


def _number(written: Any) -> float | None:
    try:
        if isinstance(written, str) and "/" in written:
            above, below = written.split("/")
            return float(above) / float(below)
        return float(written)
    except (TypeError, ValueError, ArithmeticError):
        return None


def _text(written: Any) -> str:
    text = written.decode("latin-1") if isinstance(written, bytes) else written
    if not isinstance(text, str):
        return ""
    return "".join(filter(str.isprintable, text.partition("\0")[0])).strip()
