"""Read a viewpoint's file."""

import base64
import math
import re
from collections.abc import Callable, Iterable
from xml.etree.ElementTree import Element

from inspections.messages import Message, gettext_noop

from .nodes import flag, value
from .topics import SYSTEM, Camera, Vector, Viewpoint

Tell = Callable[[Message], None]

_MOST_METRES = 1e8
_KNOWN = {"components", "orthogonalcamera", "perspectivecamera", "lines", "clippingplanes"}
_IFC_DIGITS = bytes.maketrans(
    b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
    b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$",
)


def read_viewpoint(root: Element, view: Viewpoint, tell: Tell) -> None:
    for node in [*root.iter("perspectivecamera"), *root.iter("orthogonalcamera")]:
        try:
            view.camera = view.camera or _camera(node)
        except ValueError:
            tell(Message(gettext_noop("A camera has no usable place or direction.")))
    for node in root.iter("clippingplane"):
        try:
            point, normal = _point(node, "location"), _direction(node, "direction")
            view.sections.append({"point": point, "normal": normal})
        except ValueError:
            tell(Message(gettext_noop("A section has no usable place or direction.")))
    for node in root.iter("line"):
        try:
            start, end = _point(node, "startpoint"), _point(node, "endpoint")
        except ValueError:
            tell(Message(gettext_noop("A line has no usable ends.")))
            continue
        if view.lines and view.lines[-1][-1] == start:
            view.lines[-1].append(end)
        else:
            view.lines.append([start, end])
    _components(root, view, tell)
    for node in root:
        if node.tag in ("bitmap", "bitmaps") and len(node):
            tell(Message(gettext_noop("Pictures that stand in the model are not shown there.")))
        elif node.tag not in _KNOWN and (len(node) or (node.text or "").strip()):
            tell(unknown(node))


def unknown(node: Element) -> Message:
    return Message(gettext_noop("“%(name)s” is no part of BCF."), {"name": node.tag[:60]})


def _number(node: Element, name: str) -> float:
    number = float(value(node, name).replace(",", "."))
    if not abs(number) <= _MOST_METRES:
        raise ValueError(name)
    return number


def _within(node: Element, name: str, most: float) -> float | None:
    try:
        number = _number(node, name)
    except ValueError:
        return None
    return number if 1e-3 < number < most else None


def _point(node: Element, name: str) -> Vector:
    if (child := node.find(name)) is None:
        raise ValueError(name)
    return [_number(child, axis) for axis in "xyz"]


def _direction(node: Element, name: str) -> Vector:
    vector = _point(node, name)
    if (length := math.hypot(*vector)) < 1e-9:
        raise ValueError(name)
    return [part / length for part in vector]


def _camera(node: Element) -> Camera:
    try:
        up = _direction(node, "cameraupvector")
    except ValueError:
        up = [0, 0, 1]
    camera = Camera(_point(node, "cameraviewpoint"), _direction(node, "cameradirection"), up)
    # The versions before 3.0 have no aspect ratio, and 3.0 says to assume this one for them.
    camera.aspect = _within(node, "aspectratio", 100) or 1.0
    if node.tag == "orthogonalcamera":
        camera.height_m = _within(node, "viewtoworldscale", 1e6)
    elif fov := _within(node, "fieldofview", 180):
        # Nobody looks through less than two degrees, but some tools write radians.
        camera.fov = math.degrees(fov) if fov < 2 else fov
    return camera


def _components(root: Element, view: Viewpoint, tell: Tell) -> None:
    def ids(nodes: Iterable[Element]) -> list[str]:
        found = dict.fromkeys(map(_global_id, nodes))
        if "" in found:
            tell(Message(gettext_noop("Components without an IFC GlobalId cannot be found.")))
        return [one for one in found if one]

    # In 2.0 there is one list, and each entry says whether it is selected and whether it shows.
    flat = root.findall("components/component")
    chosen = [one for one in flat if flag(one, "selected") or set(one.keys()) <= {"ifcguid"}]
    view.selected = ids([*root.iterfind(".//selection//component"), *chosen])
    view.hidden = ids(one for one in flat if flag(one, "visible") is False)
    if not view.hidden and any(flag(one, "visible") and not flag(one, "selected") for one in flat):
        view.isolated = ids(flat)
    if (visibility := root.find(".//visibility")) is not None:
        exceptions = ids(visibility.iter("component"))
        shown = flag(visibility, "defaultvisibility")
        view.hidden, view.isolated = (exceptions, []) if shown else ([], exceptions)
    view.spaces = any(flag(hints, "spacesvisible") for hints in root.iter("viewsetuphints"))
    if root.find(".//coloring//component") is not None or any(one.get("color") for one in flat):
        tell(Message(gettext_noop("The colours that a view gives to elements are not shown.")))


def _global_id(node: Element) -> str:
    text = value(node, "ifcguid")
    if not text and value(node, "originatingsystem") == SYSTEM:
        text = value(node, "authoringtoolid")
    if re.fullmatch(r"\{?[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}\}?", text):
        packed = bytes.fromhex("0000" + re.sub(r"[{}-]", "", text))
        return base64.b64encode(packed)[2:].translate(_IFC_DIGITS).decode()
    return text[:64]
