"""The 9,700-element railway, or another: `dim convert` against each library alone."""

import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from measuring import DATA, ROOT, dim_convert, measure, verdict
from peers import PEERS, against_web_ifc, mesh_with, options

from inspections.ifc.source import unpack

ARCHIVE = DATA / "large" / "rfi-track-cancello.zip"


def compare_with_web_ifc(file: Path, elements: list[dict[str, Any]]) -> str:
    """Boxes agree within 2 cm or 1% of their diagonal. The tests hold ours to IfcOpenShell's."""
    script = ROOT / "viewer_static" / "peers" / "web-ifc-boxes.mjs"
    output = measure(Path(sys.executable).with_name("node"), script, file).output
    assert output, "web-ifc gave no boxes."
    boxes = json.loads(output.splitlines()[-1])
    ours = np.array([element["bounds"] for element in elements])
    gaps = np.abs(ours - [boxes[str(element["step_id"])] for element in elements]).max(axis=1)
    allowed = np.maximum(0.02, 0.01 * np.linalg.norm(ours[:, 3:] - ours[:, :3], axis=1))
    return f"{(gaps > allowed).sum()} elements lie elsewhere than ours, by up to {gaps.max():.1f} m"


if __name__ == "__main__":
    parser = options(__doc__)
    parser.add_argument("model", nargs="?", type=Path, default=ARCHIVE)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "railway.ifc")
        unpack(arguments.model, file)
        _, (result,) = dim_convert(file)
        run, web_seconds = against_web_ifc([arguments.model.resolve()], arguments.runs, [file])
        counts = f"{len(result['elements'])} elements, {len(result['skipped'])} skipped"
        print(f"dim convert: {run.seconds:.2f} s, {run.peak_mb:.0f} MB, {counts}")
        print(f"web-ifc: {web_seconds:.2f} s, {verdict(run.seconds / web_seconds, 1 / 2)}")
        print(f"web-ifc: {compare_with_web_ifc(file, result['elements'])}", flush=True)
        # A peer is stopped once it has lost by half as much again as the target asks.
        limit = 15 * run.seconds
        for peer in [] if arguments.only_web_ifc else [p for p in PEERS if p != "web-ifc"]:
            if meshed := mesh_with(peer, file, limit):
                ratio = verdict(run.seconds / meshed.seconds, 1 / 10)
                print(f"{peer}: {meshed.seconds:.1f} s, {meshed.elements} elements, {ratio}")
            else:
                print(f"{peer}: no result within {limit:.0f} s", flush=True)
