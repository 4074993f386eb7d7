"""The demo's bridge that has no model, only a drawing."""

from dataclasses import dataclass

from inspections import storage
from inspections.actions.core.uploads import Received
from inspections.actions.drawings import editing, uploads
from inspections.actions.structures import structures
from inspections.models import Drawing, Structure, User

DRAWN_BRIDGE = "Mill brook bridge (generated)"


@dataclass(frozen=True)
class DrawnBridge:
    """`general_arrangement` turns places on the bridge into places on its drawings."""

    structure: Structure
    #: The whole sheet, with the scale of its elevation and underside.
    sheet: Drawing
    #: A crop of the same page, with the cross-section's own scale.
    section: Drawing


def build_drawn_bridge(engineer: User) -> DrawnBridge:
    from .general_arrangement import ELEVATION, SECTION, SECTION_CROP, SPANS, WIDTH, draw_sheet

    structure = structures.create_structure(
        engineer,
        DRAWN_BRIDGE,
        inventory_id="DEMO-100",
        road="Demo road",
        chainage="km 6.800",
        latitude=46.95,
        longitude=7.40,
        deck_area_m2=sum(SPANS) * WIDTH,
        spans=SPANS,
        material="Reinforced concrete",
        year_built=1961,
        custom_fields=[{"name": "Origin of the data", "value": "Generated for the demo"}],
    )
    with storage.scratch_folder() as folder:
        draw_sheet(path := folder / "general-arrangement-generated.png", DRAWN_BRIDGE)
        sheet = uploads.add_made_drawing(
            engineer,
            structure,
            Received.at(path, path.name),
            name="General arrangement",
            scale={"points": [ELEVATION.uv(0, -6), ELEVATION.uv(28, -6)], "length_m": 28.0},
        )
    section = editing.copy_drawing(
        engineer,
        sheet,
        name="Section A-A",
        crop=SECTION_CROP,
        scale={"points": [SECTION.uv(-4, -1.42), SECTION.uv(4, -1.42)], "length_m": WIDTH},
    )
    return DrawnBridge(structure, sheet, section)
