"""Write small IFC files as text, and convert them."""

import re
import tempfile
from pathlib import Path
from types import SimpleNamespace

import numpy as np

from inspections.ifc.convert import Conversion
from inspections.ifc.step import TEXT_NAME, StepFile

UNITS = {
    "m": "IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)",
    "mm": "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)",
    "ft": "IFCCONVERSIONBASEDUNIT(IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0),.LENGTHUNIT.,'foot',"
    "IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)))",
}
_INNERMOST = re.compile(r"(IFC\w+)\(")
_TYPES = re.compile(r"IFC(\w*MEASURE|PARAMETERVALUE|LINEINDEX|ARCINDEX|LABEL|BOOLEAN|TEXT)$")


def listed(values):
    return f"({','.join(listed(v) if isinstance(v, tuple | list) else repr(float(v)) for v in values)})"


def point(*coordinates):
    return f"IFCCARTESIANPOINT({listed(coordinates)})"


def direction(*ratios):
    return f"IFCDIRECTION({listed(ratios)})"


def axes(*at, z=None, x=None):
    if len(at) == 2:
        return f"IFCAXIS2PLACEMENT2D({point(*at)},{direction(*x) if x else '$'})"
    turn = f"{direction(*z)},{direction(*x)}" if z else "$,$"
    return f"IFCAXIS2PLACEMENT3D({point(*at or (0, 0, 0))},{turn})"


def polyline(*corners):
    return f"IFCPOLYLINE(({','.join(point(*corner) for corner in corners)}))"


def outline(*corners):
    return f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{polyline(*corners, corners[0])})"


def extrusion(profile, depth, position=None):
    return (
        f"IFCEXTRUDEDAREASOLID({profile},{position or axes()},{direction(0, 0, 1)},{float(depth)})"
    )


def box(x, y, z, at=(0, 0, 0)):
    return extrusion(outline((0, 0), (x, 0), (x, y), (0, y)), z, axes(*at))


class IfcText:
    """Records may be written inside each other. `add` gives each its own line and number."""

    def __init__(self, schema="IFC4X3_ADD2", unit="m"):
        self.schema, self.lines = schema, []
        self.context = self.add(f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{axes()},$)")
        units = f"IFCUNITASSIGNMENT(({UNITS[unit]},IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)))"
        self.add(f"IFCPROJECT({self.guid()},$,'Test',$,$,$,$,({self.context}),{units})")

    def guid(self):
        return f"'{len(self.lines):022}'"

    def add(self, text):
        while records := [m for m in _INNERMOST.finditer(text) if not _TYPES.match(m[1])]:
            start, end, depth = records[-1].start(), records[-1].end(), 1
            while depth:
                depth += {"(": 1, ")": -1}.get(text[end], 0)
                end += 1
            self.lines.append(f"#{len(self.lines) + 1}={text[start:end]};")
            text = f"{text[:start]}#{len(self.lines)}{text[end:]}"
        return text

    def body(self, *items):
        return f"IFCSHAPEREPRESENTATION({self.context},'Body','SolidModel',({','.join(items)}))"

    def element(self, *items, kind="IFCBEAM", name="Beam", place=None, guid=None):
        place = place or f"IFCLOCALPLACEMENT($,{axes()})"
        shape = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({self.body(*items)}))")
        return self.add(f"{kind}({guid or self.guid()},$,'{name}',$,$,{place},{shape},$,$)")

    def relate(self, kind, first, second):
        return self.add(f"{kind}({self.guid()},$,$,$,{first},{second})")

    def __str__(self):
        head = (
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
            f"FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('{self.schema}'));\nENDSEC;\nDATA;"
        )
        return "\n".join([head, *self.lines, "ENDSEC;", "END-ISO-10303-21;\n"])


def opened(ifc, folder):
    (folder / TEXT_NAME).write_bytes(str(ifc).encode())
    return StepFile(folder)


def convert(kernels, source):
    """`source` is a path, bytes, or anything whose text is IFC."""
    # Tests go on to read the conversion's file, which Windows cannot delete until they are done.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        folder = Path(scratch)
        if not isinstance(source, Path):
            (folder / "in").write_bytes(
                source if isinstance(source, bytes) else str(source).encode()
            )
            source = folder / "in"
        conversion = Conversion(source, folder, kernels, images_beside=True)
        bodies = [body for batch in conversion.batches() for body in batch]
    return SimpleNamespace(
        bodies=bodies,
        named={body.name: body for body in bodies},
        skipped=[who.name for who in conversion.skipped],
        warnings=" ".join(warning.text() for warning in conversion.warnings),
        conversion=conversion,
    )


def triangles_of(body):
    return np.concatenate([part.vertices[part.shape.faces] for part in body.parts])


def volume(triangles):
    return np.linalg.det(triangles - triangles[0, 0]).sum() / 6


def area(triangles):
    sides = triangles[:, 1:] - triangles[:, :1]
    return np.linalg.norm(np.cross(sides[:, 0], sides[:, 1]), axis=1).sum() / 2
