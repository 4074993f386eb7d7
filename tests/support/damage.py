"""Write damage as each dialect has it, on a beam of 10 by 0.4 by 1 m that stands on a pier."""

import numpy as np

from .ifc import IfcText, axes, box, listed, polyline

SCALES = {"m": 1, "mm": 1000, "ft": 1 / 0.3048}


def refs(*records):
    return f"({','.join(records)})"


class DamageText(IfcText):
    """All sizes are given in metres, and written in the file's unit."""

    def __init__(self, schema="IFC4", unit="m", at=(0, 0, 0), elements=True):
        super().__init__(schema, unit)
        self.scale, self.at = SCALES[unit], np.array(at, float)
        self.place = self.add(f"IFCLOCALPLACEMENT($,{axes(*self.at * self.scale)})")
        if elements:
            self.beam = self.element(self.box(10, 0.4, 1), place=self.place, guid="'beam'")
            self.pier = self.element(
                self.box(1, 1, 3, (4.5, -0.3, -3)),
                kind="IFCCOLUMN",
                name="Pier",
                place=self.place,
                guid="'pier'",
            )

    def box(self, x, y, z, at=(0, 0, 0)):
        return box(*np.multiply((x, y, z), self.scale), np.multiply(at, self.scale))

    def curve(self, *points):
        return polyline(*np.multiply(points, self.scale))

    def faces(self, points, faces):
        listing = f"IFCCARTESIANPOINTLIST3D({listed(np.multiply(points, self.scale).tolist())})"
        return self.add(f"IFCTRIANGULATEDFACESET({listing},$,$,{str(faces).replace(' ', '')},$)")

    def patch(self, x, z, width=0.6, height=0.4, y=-0.002):
        """Just before the beam's south face, counted from its lower left corner."""
        corners = [(x, y, z), (x + width, y, z), (x + width, y, z + height), (x, y, z + height)]
        return self.faces(corners, ((1, 2, 3), (1, 3, 4)))

    def product(self, kind, name, object_type="", *items, text="", context=None, last="$"):
        body = self.body(*items).replace(self.context + ",", f"{context or self.context},", 1)
        shape = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))") if items else "$"
        guid = f"'{len(self.lines):03}{name.replace(' ', '')[:19]}'"
        said = f"'{name}','{text}','{object_type}'"
        return self.add(f"{kind}({guid},$,{said},{self.place},{shape},$,{last})")

    def assembly(self, name, object_type, *parts):
        said = f"'{name}',$,'{object_type}'"
        whole = self.add(f"IFCELEMENTASSEMBLY({self.guid()},$,{said},$,$,$,$,.USERDEFINED.)")
        self.relate("IFCRELAGGREGATES", whole, refs(*parts))
        return whole

    def assign(self, name, relating, *related):
        self.add(
            f"IFCRELASSIGNSTOPRODUCT({self.guid()},$,'{name}',$,{refs(*related)},$,{relating})"
        )

    def properties(self, subject, name, *values):
        """Each value is the attributes of an IfcPropertySingleValue."""
        listing = refs(*(f"IFCPROPERTYSINGLEVALUE({one})" for one in values))
        definition = self.add(f"IFCPROPERTYSET({self.guid()},$,'{name}',$,{listing})")
        self.relate("IFCRELDEFINESBYPROPERTIES", refs(subject), definition)

    def document(self, subject, location, name=""):
        reference = f"IFCDOCUMENTREFERENCE('{location}',$,'{name}',$,$)"
        self.relate("IFCRELASSOCIATESDOCUMENT", refs(subject), reference)

    def subcontext(self, name):
        return self.add(
            f"IFCGEOMETRICREPRESENTATIONSUBCONTEXT('{name}','Model',*,*,*,*,{self.context},$,$,$)"
        )

    def on_map(self, east, north, height, x_axis=(1, 0)):
        unit = "IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)"
        crs = f"IFCPROJECTEDCRS('EPSG:2056',$,$,$,$,$,{unit})"
        numbers = listed([east, north, height, *x_axis])[1:-1]
        self.add(f"IFCMAPCONVERSION({self.context},{crs},{numbers},$)")


def artus(ifc):
    """A cut-out of 3 litres, a crack that it causes, and a part without a class or a shape."""
    spall = ifc.product(
        "IFCVOIDINGFEATURE",
        "Volumetric",
        "Element Defect Spalling",
        ifc.box(0.3, 0.1, 0.2, (2, -0.05, 0.4)),
        text="At the web",
    )
    ifc.relate("IFCRELVOIDSELEMENT", ifc.beam, spall)
    millimetre = "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)"
    ifc.properties(spall, "Sizes", f"'Depth',$,IFCLENGTHMEASURE(50.),{millimetre}")
    ifc.document(spall, "reports/sonic%20test.pdf", "Ultrasonic survey")
    ifc.document(spall, "https://example.org/old.pdf", "Earlier report")
    ifc.document(spall, "C:\\\\Fotos\\\\Spall.JPG")
    crack = ifc.product("IFCANNOTATION", "Long one", "", ifc.curve((6, 0, 0.1), (6.6, 0, 0.9)))
    kind = f"IFCTYPEOBJECT({ifc.guid()},$,'Damage type: Shear crack',$,'IfcAnnotation/Defect',$)"
    ifc.relate("IFCRELDEFINESBYTYPE", refs(crack), kind)
    ifc.assign("defect product relation", ifc.beam, crack)
    ifc.assign("cause", spall, crack)
    loose = ifc.add(f"IFCMEMBER({ifc.guid()},$,'Loose bolt',$,$,$,$,$,$)")
    ifc.relate("IFCRELAGGREGATES", ifc.pier, refs(ifc.assembly("Bearing", "Defect", loose)))
    return ifc


def artus_contexts(ifc):
    """The beam has a second, damaged body, which its file lists first."""
    cutter = ifc.add(ifc.box(0.3, 0.1, 0.2, (2, -0.05, 0.4)))
    context = ifc.subcontext("Defect Geometry")
    defect = ifc.product("IFCPROXY", "Break", "Defect", cutter, context=context)
    ifc.assign("defect product relation", ifc.beam, defect)
    rest = f"IFCBOOLEANRESULT(.DIFFERENCE.,{ifc.box(10, 0.4, 1)},{cutter})"
    damaged = ifc.subcontext("Damaged Components")
    body = ifc.add(f"IFCSHAPEREPRESENTATION({damaged},'Body','CSG',({rest}))")
    at = next(n for n, line in enumerate(ifc.lines) if "IFCPRODUCTDEFINITIONSHAPE" in line)
    ifc.lines[at] = ifc.lines[at].replace("($,$,(", f"($,$,({body},")
    return ifc


def seebridge(ifc):
    """One defect on two elements: a patch of 0.24 m² under a texture, and a stain."""
    patch = ifc.patch(7, 0.3)
    image = "IFCIMAGETEXTURE(.F.,.F.,$,$,$,'textures/patch.png')"
    corners = "IFCTEXTUREVERTEXLIST(((0.,0.),(1.,0.),(1.,1.),(0.,1.)))"
    ifc.add(f"IFCINDEXEDTRIANGLETEXTUREMAP(({image}),{patch},{corners},((1,2,3),(1,3,4)))")
    scaling = ifc.product("IFCSURFACEFEATURE", "One", "SCALING", patch, last=".USERDEFINED.")
    ifc.properties(scaling, "Defect", "'IsAggregateExposed',$,IFCBOOLEAN(.T.),$")
    stain = ifc.product("IFCSURFACEFEATURE", "Two", "RUST_STAINING", ifc.patch(4.7, -2, y=-0.3))
    ifc.assembly("Leak", "DEFECT", scaling, stain)
    ifc.relate("IFCRELAGGREGATES", ifc.beam, refs(scaling))
    ifc.relate("IFCRELAGGREGATES", ifc.pier, refs(stain))
    return ifc


def isailovic(ifc):
    """Two groups of one name. A pyramid of 1 litre voids the beam; values have no types."""
    base = [(8, 0, 0.2), (8.3, 0, 0.2), (8.3, 0, 0.4), (8, 0, 0.4)]
    faces = ((1, 2, 3), (1, 3, 4), (2, 1, 5), (3, 2, 5), (4, 3, 5), (1, 4, 5))
    pyramid, groups = ifc.faces([*base, (8.15, 0.05, 0.3)], faces), []
    for items, catalog, rating in (
        ([pyramid], "'Spalling','1303'", "'Acceptable','2'"),
        ([], "'Risse','1204'", "'Poor','4'"),
    ):
        damage = ifc.product("IFCSURFACEFEATURE", "Bridge damage", "DAMAGE", *items)
        ifc.relate("IFCRELVOIDSELEMENT", ifc.beam, damage)
        ifc.properties(damage, "Pset_DamageFeatures", f"'Catalog type of damage',{catalog},$")
        groups.append(ifc.assembly("Damage group", "INSPECTIONFINDING", damage))
        ifc.properties(groups[-1], "Pset_Condition", f"'AssessmentCondition',{rating},$")
    ifc.lines = [
        line.replace(",(#", ",#").replace("),#", ",#") if "RELDEFINES" in line else line
        for line in ifc.lines
    ]
    times = f"'Time','MEASURED',{'$,' * 14}'2018-08-10T10:00:00','2018-08-10T15:00:00',$,$"
    task = (
        f"IFCTASK({ifc.guid()},$,'Inspection',$,'Main inspection',{'$,' * 8}IFCTASKTIME({times}),$)"
    )
    ifc.add(f"IFCRELASSIGNSTOPROCESS({ifc.guid()},$,$,$,{refs(*groups)},$,{ifc.add(task)},$)")
    return ifc


def proxies(ifc, names=("Schaden 1", "Riss 2")):
    """A plate of 0.2 m² on the beam, and a marker on the pier."""
    boxes = ifc.box(0.5, 0.01, 0.4, (1, -0.01, 0.3)), ifc.box(0.2, 0.2, 0.2, (5.45, 0, -1.5))
    for name, item in zip(names, boxes, strict=True):
        ifc.product("IFCBUILDINGELEMENTPROXY", name, "", item)
    return ifc
