"""`dim compare-scan` on simulated scans: its accuracy, and its time beside point-cloud-utils.

python benchmarks/scans.py accuracy [BRIDGE...]
python benchmarks/scans.py speed

It needs ../shared/, and `pip install point-cloud-utils embreex rtree`.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import psutil

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
#: The points that give each just over 3,000 per m².
BRIDGES = {"tekla-v440-ifc2x3": 6_000_000, "twingen-revit-ifc4": 19_000_000}
#: Seed, spalls, and metres per unit. Another scale than 1 is fitted with --scale.
RUNS = [(1, 12, 1.0), (2, 12, 0.37), (3, 12, 1.0), (4, 12, 2.5), (5, 12, 1.0), (6, 0, 1.0)]

Json = dict[str, Any]


def model_of(bridge: str) -> Path:
    return SHARED / "data" / "bridges" / f"{bridge}.ifc"


def simulate(bridge: str, folder: Path, points: int, seed: int, spalls: int, scale: float) -> Json:
    options = {"points": points, "seed": seed, "spalls": spalls, "scale": scale}
    command = [sys.executable, SHARED / "tools" / "make_scan.py", model_of(bridge), folder]
    flags = [f"--{name}={value}" for name, value in options.items()]
    print(" ", subprocess.check_output([*map(str, command), *flags], text=True).splitlines()[-1])
    return json.loads((folder / "truth.json").read_text())


def compare(bridge: str, folder: Path, *options: str) -> tuple[Json, float, int]:
    """The result, the seconds, and the most memory that its processes had together."""
    arguments = [model_of(bridge), folder / "scan.ply", "--pairs", folder / "pairs.csv", *options]
    command = [sys.executable, ROOT / "manage.py", "compare-scan", "--json", *arguments]
    began, peak = time.perf_counter(), 0
    with tempfile.TemporaryFile() as output:
        process = psutil.Popen(list(map(str, command)), stdout=output)
        while process.poll() is None:
            try:
                family = [process, *process.children(recursive=True)]
                peak = max(peak, sum(one.memory_info().rss for one in family))
            except psutil.Error:
                continue
            time.sleep(0.05)
        seconds = time.perf_counter() - began
        output.seek(0)
        return json.load(output), seconds, peak


def points_in(folder: Path, matrix: Any, step: int = 1) -> Any:
    with (folder / "scan.ply").open("rb") as file:
        start = file.read(1000).index(b"end_header\n") + 11
    points = np.memmap(folder / "scan.ply", "<f8", "r", start).reshape(-1, 3)[::step]
    return points @ np.array(matrix)[:3, :3].T + np.array(matrix)[:3, 3]


def accuracy(bridges: list[str]) -> None:
    errors: list[float] = []
    spalls, worst_mm, most_false = 0, 0.0, 0
    for bridge in bridges:
        for seed, count, scale in RUNS:
            with tempfile.TemporaryDirectory() as name:
                folder = Path(name)
                truth = simulate(bridge, folder, BRIDGES[bridge], seed, count, scale)
                result, _seconds, _peak = compare(bridge, folder, *["--scale"] * (scale != 1))
                ours, true = (points_in(folder, one["transform"], 500) for one in (result, truth))
            miss_mm = 1000 * float(np.sqrt(((ours - true) ** 2).sum(axis=1).mean()))
            left, own = result["damages"], []
            for spall in truth["spalls"]:
                for one in left:
                    near = np.linalg.norm(np.subtract(one["centre"], spall["centre"])) < 0.2
                    if near and one["element"] == spall["element"]:
                        own.append(one["volume_m3"] / spall["volume_m3"] - 1)
                        left.remove(one)
                        break
            shown = " ".join(f"{100 * one:+.0f}" for one in own)
            print(
                f"{bridge} seed {seed}: {miss_mm:.1f} mm,",
                f"{len(own)} of {count}, {len(left)} false; {shown}",
            )
            errors += map(abs, own)
            spalls, worst_mm = spalls + count, max(worst_mm, miss_mm)
            most_false = max(most_false, len(left))
    print(f"Registration within {worst_mm:.1f} mm. Found {len(errors)} of {spalls}.")
    print(f"At most {most_false} false. Volume error: median {np.median(errors):.1%},", end=" ")
    print(f"{np.mean(np.array(errors) <= 0.15):.0%} within 15%, worst {max(errors):.0%}.")


def peer_seconds(bridge: str, points: Any) -> float:
    import ifcopenshell.geom
    import point_cloud_utils as pcu

    settings, model = ifcopenshell.geom.settings(), ifcopenshell.open(model_of(bridge))
    settings.set("use-world-coords", True)
    vertices, faces, count = [], [], 0
    for shape in ifcopenshell.geom.iterate(
        settings, model, exclude=["IfcOpeningElement", "IfcSpace"]
    ):
        vertices.append(np.reshape(shape.geometry.verts, (-1, 3)))
        faces.append(np.reshape(shape.geometry.faces, (-1, 3)) + count)
        count += len(vertices[-1])
    origin = vertices[0][0]
    mesh, points = (
        (np.vstack(vertices) - origin, np.vstack(faces).astype(np.int32)),
        points - origin,
    )
    began = time.perf_counter()
    pcu.closest_points_on_mesh(points, *mesh)
    return time.perf_counter() - began


def speed() -> None:
    for bridge, millions in [*((one, 6) for one in BRIDGES), (next(iter(BRIDGES)), 30)]:
        with tempfile.TemporaryDirectory() as name:
            truth = simulate(bridge, Path(name), millions * 10**6, 1, 12, 1.0)
            _result, seconds, peak = compare(bridge, Path(name))
            print(f"{bridge}, {millions} million: {seconds:.1f} s, {peak / 2**30:.2f} GB")
            if millions == 6:
                peer = peer_seconds(bridge, points_in(Path(name), truth["transform"]))
                print(f"  point-cloud-utils: {peer:.1f} s. Ratio {seconds / peer:.2f}")


if __name__ == "__main__":
    speed() if sys.argv[1] == "speed" else accuracy(sys.argv[2:] or list(BRIDGES))
