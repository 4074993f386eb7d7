"""The 9,700-element railway: `dim convert` against the fastest library alone."""

import tempfile
import zipfile
from pathlib import Path

from measuring import DATA, dim_convert, verdict
from peers import mesh_with

ARCHIVE = DATA / "large" / "rfi-track-cancello.zip"

if __name__ == "__main__":
    run, (result,) = dim_convert(ARCHIVE)
    counts = f"{len(result['elements'])} elements, {len(result['skipped'])} skipped"
    print(f"dim convert: {run.seconds:.1f} s, {run.peak_mb:.0f} MB, {counts}", flush=True)
    # A peer is stopped once it has lost by half as much again as the target asks.
    fastest = limit = 15 * run.seconds
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(ARCHIVE) as archive:
        file = Path(archive.extract(archive.namelist()[0], folder))
        for peer in ("ifclite-geom", "IfcOpenShell", "web-ifc"):
            if meshed := mesh_with(peer, file, limit):
                print(f"{peer}: {meshed.seconds:.1f} s, {meshed.elements} elements", flush=True)
                fastest = min(fastest, meshed.seconds)
            else:
                print(f"{peer}: no result within {limit:.0f} s", flush=True)
    print(f"At most {verdict(run.seconds / fastest, 1 / 10)}")
