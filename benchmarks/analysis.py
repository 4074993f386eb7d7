"""Solve the demo's spalled girder through a running site, and compare with CalculiX.

With --real, also solve an element of each kind in the public bridges, and count those that work.
CalculiX (`ccx`) is used if it is on the path.
"""

import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from measuring import BRIDGES, Site, serving

from inspections.demo.drawings import SHAPES
from inspections.ifc.girder_bridge import write_girder_bridge

TARGET_S = 30
FIGURES = "{tetrahedra} tetrahedra, {deflection_mm} mm"
CONCRETE = {"modulus_gpa": 33, "poisson": 0.2, "weight_kn_m3": 25}
#: In metres and kilonewtons, under its own weight.
DECK = """*MATERIAL, NAME=CONCRETE
*ELASTIC
33e6, 0.2
*DENSITY
2.5
*SOLID SECTION, ELSET=EALL, MATERIAL=CONCRETE
*BOUNDARY
START, 1, 3
*STEP
*STATIC
*DLOAD
EALL, GRAV, 10, 0, 0, -1
*NODE PRINT, NSET=NALL
U
*END STEP
"""


def inspect(site: Site, model: Path) -> tuple[int, list[dict[str, Any]]]:
    structure = site.post("structures/", name=model.stem)["id"]
    site.upload(f"structures/{structure}/models/", model)
    elements = site.get(f"structures/{structure}/elements/?page_size=2000")["results"]
    return site.post("inspections/", structure=structure, date="2026")["id"], elements


def solve(site: Site, inspection: int, element: str, **asked: Any) -> tuple[float, Any]:
    """The seconds from the request, and the result or the refusal."""
    began, problem = time.perf_counter(), {"material": CONCRETE, **asked}
    started = site.post("analyses/", inspection=inspection, element=element, problem=problem)
    while (job := site.get(f"jobs/{started['job']}/"))["status"] in ("queued", "running"):
        time.sleep(0.1)
    return time.perf_counter() - began, job["error"] or site.get(f"analyses/{started['id']}/")[
        "result"
    ]


def calculix_mm(mesh: str, folder: Path) -> float:
    (folder / "girder.inp").write_text(mesh + DECK)
    subprocess.run(["ccx", "girder"], cwd=folder, check=True, capture_output=True)
    rows = re.findall(r"(?m)^ +\d+ +(\S+) +(\S+) +(\S+)$", (folder / "girder.dat").read_text())
    return 1000 * max(sum(float(part) ** 2 for part in row) ** 0.5 for row in rows)


def demo(site: Site, folder: Path) -> None:
    write_girder_bridge(folder / "demo.ifc", "Demo", "Generated")
    inspection, elements = inspect(site, folder / "demo.ifc")
    girder = next(one["global_id"] for one in elements if one["name"] == "Main girder south")
    finding = site.post("findings/", inspection=inspection, type="1303", element=girder)["id"]
    drawn = {"revision": 1, "shapes": SHAPES[0, 2026]}
    site.http.put(f"findings/{finding}/shapes/", json=drawn).raise_for_status()
    for fineness in ("coarse", "normal", "fine"):
        loads = [{"kind": "line", "value": 30}]
        seconds, result = solve(site, inspection, girder, loads=loads, fineness=fineness)
        verdict = f" (target {TARGET_S} s: {'met' if seconds < TARGET_S else 'MISSED'})"
        print(f"{fineness}: {seconds:.1f} s{verdict * (fineness == 'normal')}")
        for state in ("intact", "damaged"):
            print(f"  {state}: {FIGURES.format(**result[state])}")
    if shutil.which("ccx"):
        ours = solve(site, inspection, girder, preset="cantilever")[1]["damaged"]["deflection_mm"]
        mesh = site.http.get(f"inspections/{inspection}/hand-over/?element={girder}&kind=inp").text
        theirs = calculix_mm(mesh, folder)
        print(f"As a cantilever: {ours} mm, and CalculiX on our .inp {theirs:.5g} mm")


def real(site: Site) -> None:
    solved = tried = 0
    for model in BRIDGES:
        inspection, elements = inspect(site, model)
        for kind in ("IfcBeam", "IfcColumn"):
            found = [one for one in elements if one["class"] == kind]
            if not found:
                continue
            one = max(found, key=lambda one: sum(one["bounds"][3:]) - sum(one["bounds"][:3]))
            preset = "simple" if kind == "IfcBeam" else "cantilever"
            seconds, result = solve(
                site, inspection, one["global_id"], preset=preset, fineness="coarse"
            )
            works = isinstance(result, dict)
            solved, tried = solved + works, tried + 1
            said = FIGURES.format(**result["intact"]) if works else result
            print(f"{model.stem}, {one['name']}: {seconds:.0f} s, {said}", flush=True)
    print(f"{solved} of {tried} solved")


if __name__ == "__main__":
    with serving() as running, tempfile.TemporaryDirectory() as scratch:
        demo(running, Path(scratch))
        if "--real" in sys.argv:
            real(running)
