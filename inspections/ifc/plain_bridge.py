"""The model of a bridge that has none, from a `Design`. What that does not give is assumed."""

from pathlib import Path

from .arch_bridge import DeckArch
from .beam_bridge import BeamBridge
from .builder import Builder
from .design import Design
from .frame_bridge import Culvert, Frame
from .through_bridge import TiedArch, Truss

_NOTE = "Generated from main dimensions. All other dimensions are assumed."
#: By form, what builds it and its predefined type as an IfcBridge.
_FORMS: dict[str, tuple[type[BeamBridge | Frame | DeckArch], str]] = {
    "beam": (BeamBridge, "GIRDER"),
    "frame": (Frame, "FRAMEWORK"),
    "culvert": (Culvert, "CULVERT"),
    "filled_arch": (DeckArch, "ARCHED"),
    "open_arch": (DeckArch, "ARCHED"),
    "tied_arch": (TiedArch, "ARCHED"),
    "truss": (Truss, "TRUSS"),
}


def write_plain_bridge(path: Path, name: str, key: str, design: Design) -> None:
    """With the same key, an element of the same name has the same GlobalId."""
    design.check()
    form, bridge_type = _FORMS[design.form]
    builder = Builder(name, _NOTE, key, bridge_type=bridge_type)
    form(builder, design).build()
    builder.write(path)
