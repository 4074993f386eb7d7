"""Which engine draws what. This is the only place that decides, and it looks only at content.

Each job has a list of engines, and the first that gives a mesh wins.
"""

import re
from enum import StrEnum

import numpy as np

from . import prisms, tapers
from .extracts import Job
from .step import StepFile


class Engine(StrEnum):
    #: `facesets`: triangles need no kernel, and only this keeps their colours and textures.
    TRIANGLES = "triangles"
    #: `sweeps`: ifclite-geom mirrors these sections, and IfcOpenShell is slow on them or crashes.
    SWEEP = "sweep"
    #: `tapers`: the kernels lose or misshape some tapers.
    TAPER = "taper"
    #: `prisms`: revolutions, and extrusions of profiles that are made from others.
    PRISM = "prism"
    #: `voxels`: no kernel knows them.
    VOXELS = "voxels"
    #: Fast, but it gives a wrong shape without a word for some of what it does not know.
    IFCLITE = "ifclite"
    #: Knows nearly everything, and is up to some hundred times slower.
    IFCOPENSHELL = "ifcopenshell"


#: What ifclite-geom is trusted with. tests/ifc/test_engines.py compares it with IfcOpenShell.
_IFCLITE_KNOWS = re.compile(
    r"""IFC(
      CARTESIANPOINT(LIST[23]D)? | DIRECTION | VECTOR | AXIS1PLACEMENT | AXIS2PLACEMENT[23]D
    | POLYLINE | INDEXEDPOLYCURVE | COMPOSITECURVE(SEGMENT)? | TRIMMEDCURVE | LINE | CIRCLE
    | FACETEDBREP | (CLOSED|OPEN)SHELL | CONNECTEDFACESET | (FACE|SHELL)BASEDSURFACEMODEL
    | FACE | FACE(OUTER)?BOUND | POLYLOOP
    | (TRIANGULATED|POLYGONAL)FACESET | INDEXEDPOLYGONALFACE(WITHVOIDS)?
    | EXTRUDEDAREASOLID(TAPERED)? | SWEPTDISKSOLID(POLYGONAL)? | RIGHTCIRCULAR(CYLINDER|CONE)
    | CSGSOLID | BLOCK | RECTANGULARPYRAMID | SPHERE
    | BOOLEAN(CLIPPING)?RESULT | HALFSPACESOLID | POLYGONALBOUNDEDHALFSPACE | PLANE
    | (DERIVED|MIRRORED)PROFILEDEF
    | ARBITRARY(CLOSEDPROFILEDEF|PROFILEDEFWITHVOIDS)
    | (RECTANGLE(HOLLOW)?|ROUNDEDRECTANGLE|CIRCLE(HOLLOW)?|ASYMMETRICISHAPE|[ILTUC]SHAPE)PROFILEDEF
    )""",
    re.VERBOSE,
)
#: Entities that IFC4X3 dropped, which IfcOpenShell's wheel therefore cannot read.
_IFC4X1_ONLY = r"IFC(ALIGNMENT2D\w+|ALIGNMENTCURVE|DISTANCEEXPRESSION|\w+SEGMENT2D)"


class Chooser:
    def __init__(self, file: StepFile) -> None:
        is_known = np.array([bool(_IFCLITE_KNOWS.fullmatch(name)) for name in file.kind_names])
        self._beyond_ifclite = file.containing(~is_known.take(file.index.kinds)).data
        self._beyond_ifcopenshell = file.containing(file.is_kind(_IFC4X1_ONLY)).data

    def engines_for(self, job: Job) -> list[Engine]:
        if any(root.kind == "IFCVOXELGRID" for root in job.roots):
            return [Engine.VOXELS]
        if tapers.is_ours(job.subject):
            return [Engine.TAPER]
        rows = [root.row for root in job.roots]
        if any(self._beyond_ifcopenshell[row] for row in rows):
            kernels = [Engine.IFCLITE]
        elif any(self._beyond_ifclite[row] for row in rows):
            kernels = [Engine.IFCOPENSHELL, Engine.IFCLITE]
        else:
            kernels = [Engine.IFCLITE, Engine.IFCOPENSHELL]
        if job.subject.kind in ("IFCTRIANGULATEDFACESET", "IFCTRIANGULATEDIRREGULARNETWORK"):
            return [Engine.TRIANGLES, *kernels]
        if job.subject.kind == "IFCSECTIONEDSOLIDHORIZONTAL" or (
            job.subject.kind == "IFCFIXEDREFERENCESWEPTAREASOLID" and kernels == [Engine.IFCLITE]
        ):
            return [Engine.SWEEP, *kernels]
        if prisms.is_ours(job.subject):
            return [Engine.PRISM, *kernels]
        return kernels
