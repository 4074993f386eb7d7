"""Mesh a file with another library alone, in a process of its own.

The time runs from opening the file to the last mesh, so start-up is not held against a peer.
"""

import argparse
import json
import statistics
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from measuring import ROOT, Run, dim_convert, measure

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


def options(description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--runs", type=int, default=5, help="Take the median of so many.")
    parser.add_argument("--only-web-ifc", action="store_true", help="Leave out the slow peers.")
    return parser


def against_web_ifc(
    files: Sequence[Path], runs: int, unpacked: Sequence[Path] = ()
) -> tuple[Run, float]:
    """Return the median run of one `dim convert` of all files, and web-ifc's median sum.

    They take turns, so that a busy moment of the machine favours neither. web-ifc reads no zip,
    and gets the `unpacked` files in their place.
    """
    ours, theirs = [], []
    for _ in range(runs):
        ours.append(dim_convert(*files)[0])
        results = [mesh_with("web-ifc", file) for file in unpacked or files]
        assert all(results), "web-ifc failed on a file."
        theirs.append(sum(meshed.seconds for meshed in results if meshed))
    return sorted(ours, key=lambda run: run.seconds)[runs // 2], statistics.median(theirs)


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
