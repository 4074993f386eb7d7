"""Give an `IfcText` a place on the map, in each of the ways that exporters have."""

import numpy as np

from .ifc import listed

ORIGIN, X_AXIS = (512340.0, 5403210.0, 250.0), (0.8, 0.6)
ON_MAP = np.array([[0.8, -0.6, 0, 0], [0.6, 0.8, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])
ON_MAP[:3, 3] = ORIGIN


def named_unit(name, metres):
    return (
        f"IFCCONVERSIONBASEDUNIT(IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0),.LENGTHUNIT.,'{name}',"
        f"IFCMEASUREWITHUNIT(IFCRATIOMEASURE({metres}),IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)))"
    )


def conversion(
    ifc, origin=ORIGIN, x_axis=X_AXIS, unit="$", scale=None, factors=(), crs="EPSG:25832"
):
    numbers = listed([*origin, *x_axis, *([scale] if scale else []), *factors])[1:-1]
    kind = "IFCMAPCONVERSIONSCALED" if factors else "IFCMAPCONVERSION"
    target = f"IFCPROJECTEDCRS('{crs}',$,$,$,$,$,{unit})"
    ifc.add(f"{kind}({ifc.context},{target},{numbers}{'' if scale else ',$'})")
    return ifc


def map_properties(ifc, name="ePSet_MapConversion", on="site", map_unit=None, as_text=False):
    project = next(line.partition("=")[0] for line in ifc.lines if "IFCPROJECT(" in line)
    site = ifc.add(f"IFCSITE({ifc.guid()},$,'Site',$,$,$,$,$,.ELEMENT.,$,$,$,$,$)")

    def define(title, values):
        listing = ",".join(f"IFCPROPERTYSINGLEVALUE('{k}',$,{v},$)" for k, v in values.items())
        definition = ifc.add(f"IFCPROPERTYSET({ifc.guid()},$,'{title}',$,({listing}))")
        ifc.relate(
            "IFCRELDEFINESBYPROPERTIES", f"({site if on == 'site' else project})", definition
        )

    names = ["Eastings", "Northings", "OrthogonalHeight", "XAxisAbscissa", "XAxisOrdinate"]
    written = [
        f"IFCLABEL('{str(value).replace('.', ',')}')" if as_text else f"IFCLENGTHMEASURE({value})"
        for value in (*ORIGIN, *X_AXIS)
    ]
    define(name, dict(zip(names, written, strict=True)))
    if map_unit:
        unit = f"IFCLABEL('{map_unit}')"
        define("ePSet_ProjectedCRS", {"Name": "IFCLABEL('EPSG:25832')", "MapUnit": unit})
    return ifc


def with_world(ifc, axes):
    """Replace the context's world coordinate system."""
    record = f"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{ifc.add(axes)},$)"
    ifc.lines[int(ifc.context[1:]) - 1] = f"{ifc.context}={record};"
    return ifc
