"""A spall of 5,000 triangles: cut and measured by us, and cut by IfcOpenShell's default kernel."""

import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import ifcopenshell.geom
import numpy as np
import trimesh
from measuring import ROOT, serving, verdict

sys.path.insert(0, str(ROOT))

from inspections.damage import mesh_files
from inspections.damage.placing import place
from inspections.damage.quantities import measure
from inspections.damage.shapes import Drawn
from inspections.damage.site import Site
from inspections.geometry.meshes import Body, Part, Shape, with_bounds
from inspections.geometry.triangles import enclosed_volume
from inspections.ifc.builder import Builder

GIRDER = (0, 12), (0, 0.5), (0, 1.1)


def spall() -> trimesh.Trimesh:
    """A rough lump on the girder's lower edge."""
    ball = trimesh.creation.icosphere(4)
    x, y, z = ball.vertices.T
    radii = 1 + 0.12 * np.sin(7 * x + 2 * z) * np.cos(5 * y) + 0.04 * np.sin(19 * z + 11 * x)
    ball.vertices = ball.vertices * radii[:, None] * (0.4, 0.09, 0.22) + (6, 0.01, 0.05)
    return ball


def model(lump: trimesh.Trimesh | None) -> tuple[Builder, ifcopenshell.entity_instance]:
    b = Builder("Girder")
    girder = b.element("IfcBeam", "Girder", [b.box(*GIRDER)], part="Bridge", material="Concrete")
    if lump:
        points = b.new("IfcCartesianPointList3D", lump.vertices.tolist())
        faces = b.new("IfcTriangulatedFaceSet", points, CoordIndex=(lump.faces + 1).tolist())
        void = b.element("IfcVoidingFeature", "Spall", [faces], part="Bridge", material="Air")
        b.new("IfcRelVoidsElement", ifcopenshell.guid.new(), None, None, None, girder, void)
    return b, girder


def timed(work: Callable[[], float], rounds: int) -> tuple[float, float]:
    """The median time, and the volume that is lost."""
    times = []
    for _ in range(rounds):
        began = time.perf_counter()
        volume = work()
        times.append(time.perf_counter() - began)
    return statistics.median(times), volume


def compare(lump: trimesh.Trimesh, folder: Path) -> None:
    _builder, girder = model(lump)
    whole = trimesh.creation.box(bounds=np.transpose(GIRDER))
    mesh_files.convert(folder / "spall.ply", folder / "solid")

    def peer() -> float:
        shape = ifcopenshell.geom.create_shape(ifcopenshell.geom.settings(), girder)
        vertices = np.reshape(shape.geometry.verts, (-1, 3))
        return whole.volume - enclosed_volume(vertices[np.reshape(shape.geometry.faces, (-1, 3))])

    def ours() -> float:
        part = Part(Shape(np.array(whole.vertices), np.array(whole.faces)), np.eye(4), (1, 1, 1, 1))
        bodies = with_bounds([Body(1, "girder", "IfcBeam", "Girder", [part])])
        site = Site(bodies, upload=lambda _checksum: mesh_files.load(folder / "solid"))
        found, (harm,) = measure(site, [place(site, Drawn("mesh"))])
        assert harm.cut and not harm.cut.rest.is_empty() and found.section_loss
        return found.volume_m3 or 0

    (peer_s, peer_m3), (our_s, our_m3) = timed(peer, 3), timed(ours, 15)
    print(f"IfcOpenShell cuts {len(lump.faces)} triangles: {peer_s:.2f} s, {peer_m3 * 1000:.3f} l")
    print(
        f"Cut and measured: {our_s:.3f} s, {our_m3 * 1000:.3f} l, {verdict(our_s / peer_s, 1 / 20)}"
    )


def over_http(folder: Path) -> None:
    model(None)[0].write(folder / "girder.ifc")
    with serving() as site:
        structure = site.post("structures/", name="Bridge")["id"]
        site.upload(f"structures/{structure}/models/", folder / "girder.ifc")
        inspection = site.post("inspections/", structure=structure, date="2026-06-01")["id"]
        finding = site.post("findings/", inspection=inspection, type="1303")["id"]
        file = {"file": (folder / "spall.ply").read_bytes()}
        mesh = site.http.post(f"structures/{structure}/meshes/", files=file).json()["id"]
        path, shapes = f"findings/{finding}/shapes/preview/", [{"kind": "mesh", "mesh": mesh}]
        seconds, _ = timed(lambda: site.post(path, shapes=shapes)["quantities"]["volume_m3"], 7)
    print(f"Over HTTP, with a new child process and the chunks to show: {seconds:.2f} s")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        made = spall()
        made.export(Path(scratch, "spall.ply"))
        compare(made, Path(scratch))
        over_http(Path(scratch))
