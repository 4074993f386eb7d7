"""The elements of the public bridges."""

import tempfile
from pathlib import Path

from inspections.ifc.convert import Conversion
from inspections.ifc.stream import layer_of

from .files import shared


def bodies_of(kernels, name):
    with (
        tempfile.TemporaryDirectory() as folder,
        Conversion(shared(f"bridges/{name}.ifc"), Path(folder), kernels, intact=()) as conversion,
    ):
        return [
            one for batch in conversion.batches() for one in batch if layer_of(one) == "structure"
        ]
