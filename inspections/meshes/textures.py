"""A mesh's images, decoded once into plain files, so that any part is at hand in little memory."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from PIL import Image

from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, Message, gettext_noop

from . import limits
from .source import BLOCK, GREY, Bytes, Look, Source

_FORMATS = ("JPEG", "PNG", "WEBP", "TIFF", "BMP", "TGA")
#: An image that repeats is made coarser, until the mesh shows no more than this of it.
_SHOWN_PER_PIXEL, _SHOWN_AT_LEAST = 2, 16_000_000
_ROWS_AT_ONCE = 512


@dataclass(frozen=True)
class Picture:
    path: Path
    width: int
    height: int

    def pixels(self) -> Bytes:
        """Map the file. What is read of it counts as memory until the array is dropped."""
        return np.asarray(np.memmap(self.path, np.uint8, "r", shape=(self.height, self.width, 3)))


class Textures:
    """An image that cannot be read leaves a note in the source, and its faces grey."""

    def __init__(
        self, source: Source, on_progress: Callable[[float], None] = lambda _fraction: None
    ) -> None:
        self._source = source
        shown = self._shown_per_image()
        looks = {look.image: look for look in source.looks if look.image in shown}
        self._pixels = 0
        decoded = {}
        for number, (image, look) in enumerate(looks.items()):
            decoded[image] = self._decode(look, shown[image])
            on_progress((number + 1) / len(looks))
        #: For each look.
        self.pictures = [decoded.get(look.image) for look in source.looks]
        self.count = sum(map(bool, decoded.values()))
        self.sizes = np.array([(p.width, p.height) if p else (0, 0) for p in self.pictures])
        source.looks = [
            replace(look, image=None, colour=GREY) if look.image and not picture else look
            for look, picture in zip(source.looks, self.pictures, strict=True)
        ]

    def has_texture(self, rows: Indices | slice) -> np.ndarray:
        has_image = self.sizes[self._source.look_of[rows], 0] > 0
        return has_image & (self._source.uv_faces[rows] >= 0).all(axis=1)

    def in_pixels(self, rows: Indices) -> Floats:
        """Return the (n, 3, 2) corners of these textured faces, in their images."""
        source = self._source
        return source.uv[source.uv_faces[rows]] * self.sizes[source.look_of[rows], None]

    def _shown_per_image(self) -> dict[Path | None, float]:
        """Return how many times over the mesh shows each image that it uses."""
        source = self._source
        shares, used = np.zeros(len(source.looks)), np.zeros(len(source.looks), bool)
        for start in range(0, len(source.faces) if len(source.uv) else 0, BLOCK):
            faces = source.uv_faces[start : start + BLOCK]
            mapped = (faces >= 0).all(axis=1)
            looks = source.look_of[start : start + BLOCK][mapped]
            shares += np.bincount(looks, flat_areas(source.uv[faces[mapped]]), len(shares))
            used[looks] = True
        shown: dict[Path | None, float] = {}
        for look, share, is_used in zip(source.looks, shares.tolist(), used, strict=True):
            if look.image and is_used:
                shown[look.image] = shown.get(look.image, 0) + share
        return shown

    def _decode(self, look: Look, shown: float) -> Picture | None:
        assert look.image
        Image.MAX_IMAGE_PIXELS = None
        try:
            with Image.open(look.image, formats=_FORMATS) as image:
                pixels = image.width * image.height
                self._count(pixels, look.name)
                allowed = max(_SHOWN_PER_PIXEL * pixels, _SHOWN_AT_LEAST)
                step = math.ceil(math.sqrt(max(1, shown * pixels / allowed)))
                return _written(image, look.image.with_suffix(".rgb"), step)
        except (OSError, ValueError, SyntaxError, EOFError) as error:
            if isinstance(error, OSError) and error.errno:
                raise
            text = gettext_noop(
                "The texture %(name)s is damaged, or no JPEG, PNG, WebP or TIFF. "
                "Its part of the mesh is grey."
            )
            self._source.notes.append(Message(text, {"name": look.name[-100:]}))
            return None

    def _count(self, pixels: int, name: str) -> None:
        self._pixels += pixels
        if pixels > limits.MAX_IMAGE_PIXELS or self._pixels > limits.MAX_PIXELS:
            raise BadInput(
                gettext_noop(
                    "With %(name)s the textures pass the limit of %(each)d megapixels each, "
                    "or %(all)d in all. Export them smaller."
                ),
                name=name[-100:],
                each=limits.MAX_IMAGE_PIXELS // 10**6,
                all=limits.MAX_PIXELS // 10**6,
            )


def _written(image: Image.Image, target: Path, step: int) -> Picture:
    rows = _ROWS_AT_ONCE * step
    with target.open("wb") as file:
        for top in range(0, image.height, rows):
            band = image.crop((0, top, image.width, min(top + rows, image.height)))
            if band.mode.startswith("I"):  # Converting would turn 16-bit grey white.
                band = Image.fromarray((np.asarray(band) >> 8).astype(np.uint8))
            file.write(band.convert("RGB").reduce(step).tobytes())
    return Picture(target, -(-image.width // step), -(-image.height // step))


def flat_areas(corners: np.ndarray) -> Floats:
    """Return the areas of (n, 3, 2) triangles."""
    a, b = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    return np.abs(a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]).astype(float) / 2


def wrapped(places: Indices, size: int, repeats: bool) -> Indices:
    return places % size if repeats else places.clip(0, size - 1)


def colours_at(source: Source, textures: Textures, rows: Indices, weights: Floats) -> Bytes:
    """Return the colours at points of these faces, given by (n, 3) weights of their corners."""
    colours = np.full((len(rows), 3), 255, np.float32)
    if source.colours is not None:
        colours[:] = np.einsum("ni,nij->nj", weights, source.colours[source.faces[rows]])
    looks, textured = source.look_of[rows], textures.has_texture(rows)
    for number in np.unique(looks[textured]):
        picture, own = textures.pictures[number], np.flatnonzero(textured & (looks == number))
        assert picture
        places = np.einsum("ni,nij->jn", weights[own], textures.in_pixels(rows[own]))
        x, y = np.floor(places).astype(int)
        repeats = source.looks[number].repeats
        x, y = wrapped(x, picture.width, repeats), wrapped(y, picture.height, repeats)
        colours[own] = picture.pixels()[y, x]
    tints = np.array([look.colour for look in source.looks], np.float32) / 255
    return np.rint(colours * tints[looks]).astype(np.uint8)
