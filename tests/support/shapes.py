"""Elements and shapes whose measures are known."""

import math

import numpy as np
from manifold3d import Manifold

from inspections.damage.placing import place
from inspections.damage.quantities import measure
from inspections.damage.shapes import Drawn
from inspections.damage.site import Site, Upload
from inspections.damage.solids import exact, soup_of
from inspections.geometry.glb_reading import read_bodies
from inspections.geometry.gltf import write_glb
from inspections.geometry.meshes import Body, Part, Shape, with_bounds

MAP = (2_600_000, 1_200_000, 500)


def box(low, high):
    return exact(Manifold.cube(np.subtract(high, low))).translate(low)


def obj_bytes(manifold, at=(0, 0, 0)):
    soup = soup_of(manifold)
    lines = [f"v {x!r} {y!r} {z!r}" for x, y, z in (soup.vertices + at).tolist()]
    return "\n".join(lines + [f"f {a} {b} {c}" for a, b, c in soup.faces + 1]).encode()


class Scene:
    """Solids, turned and moved, and stored as a model is. Shapes are given before the move."""

    def __init__(self, *solids, bars=(), at=(0, 0, 0), turn=(0, 0, 0), ifc_class="IfcBeam"):
        a, b, c = map(math.radians, turn)
        self.turn = _about(2, c) @ _about(1, b) @ _about(0, a)
        self.at, self.uploads = np.array(at, float), {}
        bodies = [self._body(n, one, ifc_class) for n, one in enumerate([*solids, *bars])]
        stored = read_bodies(write_glb(with_bounds(bodies)), lambda body: True)
        self.site = Site(stored[: len(solids)], stored[len(solids) :], self.uploads.get)

    def _body(self, number, solid, ifc_class):
        vertices, faces = (soup_of(solid) if isinstance(solid, Manifold) else solid)[:2]
        part = Part(Shape(self.moved(vertices), faces), np.eye(4), (0.7, 0.7, 0.7, 1))
        return Body(number, str(number), ifc_class, f"Element {number}", [part])

    def moved(self, points):
        return np.reshape(points, (-1, 3)) @ self.turn.T + self.at

    def shape(self, kind, *points, normals=(), **more):
        normals = (np.reshape(normals, (-1, 3)) @ self.turn.T).tolist()
        return place(self.site, Drawn(kind, self.moved(points).tolist(), normals, **more))

    def mesh(self, manifold):
        """In the model's coordinates."""
        turned = manifold.transform(np.column_stack([self.turn, np.zeros(3)]))
        bounds = np.reshape(turned.bounding_box(), (2, 3))
        name = str(len(self.uploads))
        self.uploads[name] = Upload(turned.translate(-bounds.mean(axis=0)), bounds + self.at, True)
        return self.shape("mesh", checksum=name)

    def measure(self, *placed):
        return measure(self.site, list(placed))[0]


def _about(axis, angle):
    i, j = (axis + 1) % 3, (axis + 2) % 3
    turn = np.eye(3)
    turn[[i, i, j, j], [i, j, i, j]] = (
        math.cos(angle),
        -math.sin(angle),
        math.sin(angle),
        math.cos(angle),
    )
    return turn
