"""Photos of known things: a grid on a wall or a round pier, and cracks of known path and width."""

import io
from dataclasses import dataclass

import numpy as np
from PIL import ExifTags, Image
from scipy.ndimage import gaussian_filter
from scipy.spatial import KDTree

from inspections.ifc.builder import global_id

from .ifc import IfcText, axes, box, extrusion

MAP = (2600000.123, 1200000.456, 500)
GRID_M = 0.1
WALL_ID, PIER_ID = (global_id("Scenes", name) for name in ("wall", "pier"))


class Wall:
    """The face y = 0 of a wall 4 m long and 3 m high. Places on it are (x, z)."""

    element = WALL_ID

    def point(self, across, up):
        return np.array([across, 0, up], float)

    def normal(self, across):
        return [0, -1, 0]

    def hit(self, eye, rays):
        places = eye + rays * (-eye[1] / rays[..., 1:2])
        return places[..., 0], places[..., 2]


class Pier:
    """A round pier at x = 7. Places on it are the arc from its south side, and z."""

    element, centre, radius = PIER_ID, np.array([7.0, 0, 0]), 0.6

    def point(self, across, up):
        return self.centre + self.radius * np.array(self.normal(across)) + (0, 0, up)

    def normal(self, across):
        return [np.sin(across / self.radius), -np.cos(across / self.radius), 0]

    def hit(self, eye, rays):
        start, flat = (eye - self.centre)[:2], rays[..., :2]
        a, b = (flat**2).sum(axis=-1), flat @ start
        with np.errstate(invalid="ignore"):
            far = (-b - np.sqrt(b * b - a * (start @ start - self.radius**2))) / a
        places = eye - self.centre + rays * far[..., None]
        return self.radius * np.arctan2(places[..., 0], -places[..., 1]), places[..., 2]


def model_text(at=(0, 0, 0)):
    ifc = IfcText()
    ifc.element(box(4, 0.5, 3, at), kind="IFCWALL", name="Wall", guid=f"'{WALL_ID}'")
    circle = f"IFCCIRCLEPROFILEDEF(.AREA.,$,$,{Pier.radius})"
    pier = extrusion(circle, 3, axes(*Pier.centre + at))
    ifc.element(pier, kind="IFCCOLUMN", name="Pier", guid=f"'{PIER_ID}'")
    return str(ifc)


@dataclass
class Shot:
    """A pinhole camera that looks at a surface."""

    surface: Wall | Pier
    eye: tuple
    target: tuple
    focal_35mm: int = 35
    size: tuple = (1200, 900)
    roll: float = 0.08

    def __post_init__(self):
        self.eye = np.array(self.eye, float)
        ahead = (self.target - self.eye) / np.linalg.norm(self.target - self.eye)
        right = np.cross(ahead, (np.sin(self.roll), 0, np.cos(self.roll)))
        right /= np.linalg.norm(right)
        self.turn = np.array([right, np.cross(ahead, right), ahead])
        self.focal_px = self.focal_35mm * np.hypot(*self.size) / np.hypot(36, 24)

    def project(self, point):
        x, y, depth = self.turn @ (point - self.eye)
        return (np.array([x, y]) * self.focal_px / depth + np.array(self.size) / 2).tolist()

    def pixel(self, across, up):
        return self.project(self.surface.point(across, up))

    def pairs(self, places, at=(0, 0, 0)):
        return [
            {
                "pixel": self.pixel(*place),
                "element": self.surface.element,
                "position": (self.surface.point(*place) + at).tolist(),
                "normal": self.surface.normal(place[0]),
            }
            for place in places
        ]

    def photo(self, paint, with_focal=True):
        """A JPEG. `paint` gives the grey at places on the surface."""
        x, y = np.meshgrid(*(np.arange(side) + 0.5 - side / 2 for side in self.size))
        across, up = self.surface.hit(
            self.eye, np.stack([x, y, 0 * x + self.focal_px], axis=2) @ self.turn
        )
        grey = np.where(np.isnan(up), 235, paint(np.nan_to_num(across), np.nan_to_num(up)))
        exif = Image.Exif()
        if with_focal:
            exif.get_ifd(ExifTags.IFD.Exif)[ExifTags.Base.FocalLengthIn35mmFilm] = self.focal_35mm
        return jpeg(grey, exif=exif)


def jpeg(grey, **options):
    output = io.BytesIO()
    Image.fromarray(grey.clip(0, 255).astype(np.uint8)).save(output, "JPEG", quality=93, **options)
    return output.getvalue()


def grid(across, up):
    """A dark dot at each crossing."""
    off = np.hypot(*((values + GRID_M / 2) % GRID_M - GRID_M / 2 for values in (across, up)))
    return 200 - 170 * np.exp(-((off / 0.012) ** 2))


def winding(start, end, swing):
    """A crack's middle line, as many points."""
    share = np.linspace(0, 1, 6000)[:, None]
    along = np.subtract(end, start)
    aside = along[::-1] * (-1, 1) / np.linalg.norm(along)
    bends = np.sin(2 * np.pi * share) + 0.3 * np.sin(9 * np.pi * share)
    return start + share * along + swing * bends * aside


def length_of(path):
    return np.linalg.norm(np.diff(path, axis=0), axis=1).sum()


def cracked(path, width, pixel=1.0, blur=0.7, dark=45):
    """Paint grainy, unevenly lit concrete with a crack. `pixel` is the size of one on it.

    `width` is one number, or one for each point of the path.
    """

    def paint(across, up):
        places = np.stack([across, up], axis=2)
        off, nearest = KDTree(path).query(places, distance_upper_bound=np.max(width) + pixel)
        here = np.broadcast_to(width, len(path)).take(nearest, mode="clip")
        covered = ((here / 2 - off) / pixel + 0.5).clip(0, np.minimum(1, here / pixel))
        noise = np.random.default_rng(1).normal(size=(2, *up.shape))
        concrete = 170 + 9 * noise[0] + 90 * gaussian_filter(noise[1], 4)
        light = np.linspace(0.7, 1.1, up.shape[1])
        # A lens mixes light, not the values that a camera then makes of it.
        mixed = concrete**2.2 * (1 - covered) + dark**2.2 * covered
        return gaussian_filter(mixed, blur) ** (1 / 2.2) * light

    return paint


def wall_shot(**options):
    return Shot(Wall(), (0.2, -2.0, 0.6), (1.9, 0, 1.5), **options)


def pier_shot(**options):
    return Shot(Pier(), (7.8, -2.7, 0.5), (7.1, -0.5, 1.5), **options)


WALL_CORNERS = [(1.3, 1.1), (2.6, 1.1), (2.6, 1.9), (1.3, 1.9)]
PIER_CORNERS = [(-0.3, 1.1), (0.6, 1.1), (0.6, 1.9), (-0.3, 1.9)]
