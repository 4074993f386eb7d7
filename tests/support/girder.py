"""A model whose sizes are known, at map coordinates, and where its points are on the screen."""

import numpy as np

from .ifc import IfcText, axes, box, extrusion, polyline

FAR = np.array([2600000.123, 1200000.456, 500])
SLOPE = np.tan(np.radians(20))


def model_text(girder="girder"):
    """A hollow girder, 10 by 2 by 2 m, on two piers, with a bar inside and a 20 mm plate on top."""
    ifc = IfcText()
    outer, inner = (
        polyline((a, a), (b, a), (b, b), (a, b), (a, a)) for a, b in ((0, 2), (0.5, 1.5))
    )
    hollow = f"IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{outer},({inner}))"
    along = axes(*FAR + (0, 0, 4), z=(1, 0, 0), x=(0, 1, 0))
    ifc.element(extrusion(hollow, 10, along), name="Girder", guid=f"'{girder}'")
    for name, x in (("West pier", 0), ("East pier", 9)):
        ifc.element(box(1, 2, 4, FAR + (x, 0, 0)), kind="IFCCOLUMN", name=name, guid=f"'{name}'")
    ifc.element(box(0.02, 0.1, 0.1, FAR + (5, 0, 6)), kind="IFCPLATE", name="Plate", guid="'plate'")
    bar = f"IFCSWEPTDISKSOLID({polyline(FAR + (0.1, 1, 4.25), FAR + (9.9, 1, 4.25))},0.1,$,$,$)"
    ifc.element(bar, kind="IFCREINFORCINGBAR", name="Bar", guid="'bar'")
    return str(ifc)


def pixel(page, right, up, distance):
    """Where a point is that lies so far from the middle of the view, at this distance."""
    size = page.locator("canvas").bounding_box()
    scale = size["height"] / (2 * distance * SLOPE)
    return {"x": size["width"] / 2 + right * scale, "y": size["height"] / 2 - up * scale}


def on_page(page, place):
    size = page.locator("canvas").bounding_box()
    return size["x"] + place["x"], size["y"] + place["y"]
