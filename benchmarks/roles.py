"""How many elements of the public bridges get the right role, and how long that takes.

The truth is the model-labelled mapping of the authors' names in tests/support/true_roles.py.
"""

import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent))

from inspections.enrichment.sources import Source
from inspections.ifc.convert import Conversion
from inspections.ifc.mesher import running_kernels
from inspections.ifc.stream import layer_of
from tests.support.files import SHARED
from tests.support.roles import BRIDGE, built_in, by_geometry, score
from tests.support.true_roles import NAMES


def main() -> None:
    print("Structural elements: right, left as other, wrong. Then others that got a role.")
    print(f"{'':30} {'geometry alone':22} {'with names':22} processor s")
    with running_kernels() as kernels:
        for name in NAMES:
            path = SHARED / "bridges" / f"{name}.ifc"
            with (
                tempfile.TemporaryDirectory() as folder,
                Conversion(path, Path(folder), kernels, intact=()) as conversion,
            ):
                every = (one for some in conversion.batches() for one in some)
                bodies = [one for one in every if layer_of(one) != "space"]
                began = time.process_time()
                named = BRIDGE.find([Source(conversion.file, bodies)], built_in(), {})
                seconds = time.process_time() - began
            cells = [
                " ".join(f"{count:4}" for count in score(name, bodies, found).values())
                for found in (by_geometry(bodies), named)
            ]
            print(f"{name:30} {cells[0]:22} {cells[1]:22} {seconds:5.1f}", flush=True)


if __name__ == "__main__":
    main()
