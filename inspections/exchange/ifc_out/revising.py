"""The child that writes a model again, with one element as a prism of another profile."""

import json
import sys
from pathlib import Path

import numpy as np
from manifold3d import CrossSection

from inspections.child_process import serve
from inspections.geometry.meshes import Floats
from inspections.ifc.mesher import running_kernels
from inspections.ifc.step_values import Ref

from .geometry import Forms
from .original import Original


def _prism(forms: Forms, rings: list[Floats], length_m: float) -> Ref:
    """The ring that encloses most is the outer one."""
    records = forms.records

    def curve(ring: Floats) -> Ref:
        points = [records.point(corner / forms.metres) for corner in ring]
        return records.add("IfcPolyline", Points=[*points, points[0]])

    outer, *inner = map(curve, sorted(rings, key=lambda ring: -np.ptp(ring, axis=0).prod()))
    named = {"ProfileType": "AREA", "ProfileName": "As built", "OuterCurve": outer}
    if inner:
        profile = records.add("IfcArbitraryProfileDefWithVoids", **named, InnerCurves=inner)
    else:
        profile = records.add("IfcArbitraryClosedProfileDef", **named)
    return records.add(
        "IfcExtrudedAreaSolid",
        SweptArea=profile,
        Position=records.axes(np.eye(4)),
        ExtrudedDirection=records.shared("IfcDirection", DirectionRatios=[0.0, 0.0, 1.0]),
        Depth=length_m / forms.metres,
    )


def _run(folder: Path) -> None:
    request = json.loads((folder / "request.json").read_text("utf-8"))
    with running_kernels() as kernels:
        reading = (Path(request["model"]), folder, kernels, request["limit"], request["imported"])
        original = Original(*reading, bare=False)
        product = original.products[request["element"]]
        colour = original.colour_of(product)
    frame = np.array(request["frame"])
    frame[:3, 3] /= original.metres
    forms = Forms(original.records, original.metres, frame)
    parts = CrossSection([np.array(ring) for ring in request["rings"]]).decompose()
    solids = [
        _prism(forms, [np.array(ring) for ring in part.to_polygons()], request["length_m"])
        for part in parts
    ]
    items = [forms.paint((solid, "SweptSolid"), colour) for solid in solids]
    original.redraw(product, forms, forms.representations(items, original.context("Body")))
    original.tidy()
    with (folder / "revised.ifc").open("wb") as output:
        original.write(output)


if __name__ == "__main__":
    serve(lambda _send: _run(Path(sys.argv[1])))
