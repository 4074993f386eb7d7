"""The 9,700-element railway: `dim convert` against each library alone."""

import json
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

import numpy as np
from measuring import DATA, ROOT, dim_convert, measure, verdict
from peers import PEERS, mesh_with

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
    run, (result,) = dim_convert(ARCHIVE)
    counts = f"{len(result['elements'])} elements, {len(result['skipped'])} skipped"
    print(f"dim convert: {run.seconds:.1f} s, {run.peak_mb:.0f} MB, {counts}", flush=True)
    # A peer is stopped once it has lost by half as much again as the target asks.
    limit = 15 * run.seconds
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(ARCHIVE) as archive:
        file = Path(archive.extract(archive.namelist()[0], folder))
        for peer in PEERS:
            if meshed := mesh_with(peer, file, limit):
                ratio = verdict(run.seconds / meshed.seconds, 1 / 10)
                print(f"{peer}: {meshed.seconds:.1f} s, {meshed.elements} elements, {ratio}")
            else:
                print(f"{peer}: no result within {limit:.0f} s", flush=True)
        print(f"web-ifc: {compare_with_web_ifc(file, result['elements'])}")
