"""Mesh a file with another library alone, in a process of its own.

The time runs from opening the file to the last mesh, so start-up is not held against a peer.
"""

import json
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from measuring import ROOT, measure

PEERS = ("IfcOpenShell", "web-ifc", "ifclite-geom")


@dataclass(frozen=True)
class Meshed:
    seconds: float
    elements: int


def mesh_with(peer: str, file: Path, limit: float = 900) -> Meshed | None:
    """None if the peer refused the file, crashed, or ran out of time or memory."""
    if peer == "web-ifc":
        node = Path(sys.executable).with_name("node")
        run = measure(node, ROOT / "viewer_static" / "peers" / "web-ifc.mjs", file, limit=limit)
    else:
        run = measure(sys.executable, __file__, peer, file, limit=limit)
    return Meshed(**json.loads(run.output.splitlines()[-1])) if run.output else None


def _ifcopenshell(path: str) -> Meshed:
    import ifcopenshell.geom

    began, count = time.perf_counter(), 0
    # The iterator does not keep these two alive.
    file, settings = ifcopenshell.open(path), ifcopenshell.geom.settings()
    iterator = ifcopenshell.geom.iterator(settings, file, 2)
    more = iterator.initialize()
    while more:
        count += 1
        more = iterator.next()
    return Meshed(time.perf_counter() - began, count)


def _ifclite(path: str) -> Meshed:
    import ifclite_geom

    began = time.perf_counter()
    count = len(ifclite_geom.geometry_data_buffers(Path(path).read_bytes())["elements"])
    return Meshed(time.perf_counter() - began, count)


if __name__ == "__main__":
    meshed = (_ifcopenshell if sys.argv[1] == "IfcOpenShell" else _ifclite)(sys.argv[2])
    print(f"\n{json.dumps(vars(meshed))}", flush=True)
