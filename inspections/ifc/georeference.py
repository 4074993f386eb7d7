"""Where a file's own frame lies on the map."""

import contextlib
import math

import numpy as np

from inspections.geometry.meshes import Floats

from .step import FAULTS, StepFile
from .units import factor_of, read_units


def to_map(file: StepFile) -> Floats | None:
    """4 by 4, from the file's frame to the map's, both in metres. None if the file does not say."""
    for conversion in file.all(r"IFCMAPCONVERSION(SCALED)?"):
        with contextlib.suppress(*FAULTS):
            metres, scale = read_units(file).metres, conversion[7] or 1.0
            units = [one for one in conversion.one(1).children() if one.kind.endswith("UNIT")]
            # Without a unit, the map has the project's, unless the scale turns that into metres.
            unit = factor_of(units[0]) if units else 1.0 if math.isclose(scale, metres) else metres
            # Exporters disagree on whether the scale includes the units. A real one is near to 1.
            scale = next((s for s in (scale * unit / metres, scale) if abs(s - 1) < 0.01), 1.0)
            turn = math.atan2(conversion[6] or 0.0, 1.0 if conversion[5] is None else conversion[5])
            cosine, sine = scale * math.cos(turn), scale * math.sin(turn)
            matrix = np.eye(4)
            matrix[:2, :2] = [[cosine, -sine], [sine, cosine]]
            matrix[:3, 3] = [(conversion[n] or 0.0) * unit for n in (2, 3, 4)]
            if np.isfinite(matrix).all():
                return matrix
    return None
