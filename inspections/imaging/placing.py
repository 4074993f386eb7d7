"""Place a photo on the model: the patch of surface that it shows, and where each pixel is on it."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, Message, gettext_noop

from .cameras import View, find_view, homogeneous
from .surfaces import Face, Kind, area_vectors, find_face, flat_areas, unit, unroll

#: Beyond this angle from face-on, a curved face is too foreshortened to be of use.
_GRAZING = np.cos(np.radians(82))
#: The patch ends at this many times the distance of the farthest pair, short of the horizon.
_FARTHEST = 3
#: A point may be outside the patch by this share of the photo's diagonal, as at an edge.
_MARGIN = 0.005


@dataclass(frozen=True)
class Patch:
    """Triangles, with their corners given three ways."""

    origin: Floats
    #: (n, 3, 3) on the model, relative to the origin, wound to face outwards.
    model: Floats
    #: (n, 3, 3) in the photo, as homogeneous pixels.
    photo: Floats
    #: (n, 3, 2) in metres on the unrolled surface, rightwards and upwards from its lower left.
    flat: Floats
    margin_px: Floats

    @property
    def size_m(self) -> Floats:
        return self.flat.max(axis=(0, 1))

    def save(self, path: Path) -> None:
        np.savez(path, **vars(self))

    @classmethod
    def load(cls, path: Path) -> "Patch":
        with np.load(path) as arrays:
            return cls(**arrays)

    def unrolled(self, pixels: Floats) -> Floats:
        """(m, 2) in metres. Not a number where the photo shows something else."""
        under, weights = self._locate(pixels)
        return np.einsum("mi,mij->mj", weights, self.flat[under])

    def on_model(self, pixels: Floats) -> tuple[Floats, Floats]:
        """Positions and normals."""
        under, weights = self._locate(pixels)
        places = np.einsum("mi,mij->mj", weights, self.model[under])
        return places + self.origin, unit(area_vectors(self.model[under]))

    def _locate(self, pixels: Floats) -> tuple[Indices, Floats]:
        """The triangle at each pixel, and the weights of its corners."""
        edges = np.linalg.inv(self.photo.transpose(0, 2, 1))
        per_pixel = np.linalg.norm(edges[:, :, :2], axis=2)
        corners = self.photo[:, :, :2] / self.photo[:, :, 2:]
        low, high = corners.min(axis=1) - self.margin_px, corners.max(axis=1) + self.margin_px
        under, weights = np.zeros(len(pixels), int), np.full((len(pixels), 3), np.nan)
        for number, (x, y) in enumerate(pixels):
            near = np.flatnonzero(
                (low[:, 0] <= x) & (x <= high[:, 0]) & (low[:, 1] <= y) & (y <= high[:, 1])
            )
            if not len(near):
                continue
            shares = edges[near] @ (x, y, 1)
            inside_px, nearness = (shares / per_pixel[near]).min(axis=1), shares.sum(axis=1)
            best = np.where(inside_px >= 0, nearness, inside_px).argmax()
            if inside_px[best] >= -self.margin_px and nearness[best] > 0:
                under[number], weights[number] = near[best], shares[best] / nearness[best]
        return under, weights


@dataclass(frozen=True)
class Placement:
    patch: Patch
    surface: Kind
    error_px: float
    focal_px: float | None
    notes: list[Message]


def place(
    triangles: Floats,
    points: Floats,
    normals: Floats,
    pixels: Floats,
    size: tuple[int, int],
    focal_px: float | None = None,
) -> Placement:
    """`points` on the (n, 3, 3) `triangles` show at `pixels`. Raises BadInput if they cannot."""
    origin = points.mean(axis=0)
    face = find_face(triangles - origin, points - origin, normals)
    view = find_view(face, pixels, size, focal_px)
    real = face.cylinder.onto(face.triangles) if face.cylinder else face.triangles
    seen = homogeneous(real) @ view.matrix.T
    farthest = _FARTHEST * (homogeneous(face.points) @ view.matrix[2]).max()
    # Each row is positive for what is in the photo, on (x, y, depth, 1).
    frame = np.array(
        [
            [1, 0, 0, 0],
            [0, 1, 0, 0],
            [-1, 0, size[0], 0],
            [0, -1, size[1], 0],
            [0, 0, -1, farthest],
        ]
    )
    in_frame = (homogeneous(seen) @ frame.T > 0).any(axis=1).all(axis=1)
    facing = np.flatnonzero(in_frame & _turned_to(view, face, real))
    if not len(facing):
        raise BadInput(gettext_noop("The photo shows this face at too flat an angle."))
    chosen, flat = unroll(face, facing)
    notes = [Message(note) for note in view.notes] + _stretch_note(real[chosen], flat)
    corners = _clipped(np.concatenate([seen[chosen], face.triangles[chosen], flat], axis=2), frame)
    photo, model, flat = np.split(corners, [3, 6], axis=2)
    patch = Patch(origin, model, photo, _upright(flat, model, photo), _MARGIN * np.hypot(*size))
    return Placement(patch, face.kind, view.error_px, view.focal_px, notes)


def _turned_to(view: View, face: Face, real: Floats) -> Indices:
    if face.kind == "flat":
        return np.ones(len(real), np.uint8)
    eye = -np.linalg.solve(view.matrix[:, :3], view.matrix[:, 3])
    normals, towards = unit(area_vectors(real)), unit(eye - real.reshape(-1, 3)).reshape(-1, 3, 3)
    return (np.einsum("nij,nj->ni", towards, normals).max(axis=1) > _GRAZING).astype(np.uint8)


def _stretch_note(real: Floats, flat: Floats) -> list[Message]:
    areas = np.linalg.norm(area_vectors(real), axis=1)
    stretch = np.abs(np.sqrt(np.abs(flat_areas(flat)) / areas) - 1)
    percent = 100 * np.percentile(stretch, 95, weights=areas, method="inverted_cdf")
    text = gettext_noop(
        "This face curves in two directions, so lengths may be off by %(percent)d percent."
    )
    return [Message(text, {"percent": int(np.ceil(percent))})] if percent > 1 else []


def _clipped(corners: Floats, frame: Floats) -> Floats:
    """Cut triangles to the frame. A corner is its homogeneous pixel, and any further numbers."""
    for side in frame:
        heights = homogeneous(corners[:, :, :3]) @ side
        inside = (heights >= 0).sum(axis=1)
        kept = [corners[inside == 3]]
        for index in np.flatnonzero(inside % 3):
            ring, outline = list(zip(corners[index], heights[index], strict=True)), []
            for (a, above_a), (b, above_b) in zip(ring, ring[1:] + ring[:1], strict=True):
                if above_a >= 0:
                    outline.append(a)
                if (above_a >= 0) != (above_b >= 0):
                    outline.append(a + (b - a) * above_a / (above_a - above_b))
            kept.append(np.array(outline)[[[0, 1, 2], [0, 2, 3]][: len(outline) - 2]])
        corners = np.concatenate(kept)
    return corners[np.abs(flat_areas(corners[:, :, :2] / corners[:, :, 2:3])) > 1e-3]


def _upright(flat: Floats, model: Floats, photo: Floats) -> Floats:
    """Turn the unrolled patch so that up is up, or on a soffit or deck about as in the photo."""
    places, weights = flat.reshape(-1, 2), np.repeat(np.abs(flat_areas(flat)), 3) ** 0.5

    def rise(values: Floats) -> complex:
        rows = homogeneous(places) * weights[:, None]
        return complex(*np.linalg.lstsq(rows, values.ravel() * weights)[0][:2])

    up = rise(model[:, :, 2])
    if abs(up) < 0.7:
        quarters = np.angle(rise(-photo[:, :, 1] / photo[:, :, 2])) / (np.pi / 2)
        up = 1j ** round(quarters)
    turned = flat @ [1, 1j] * (1j * abs(up) / up)
    flat = np.stack([turned.real, turned.imag], axis=2)
    return flat - flat.min(axis=(0, 1))
