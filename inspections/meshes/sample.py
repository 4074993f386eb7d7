"""Generate a masonry arch as photogrammetry would give it: rough, open, and in many islands."""

import io
import math
import zipfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from PIL import Image

from inspections.geometry.meshes import Floats

LENGTH_M, WIDTH_M, HEIGHT_M, RISE_M, SPAN_M = 16.0, 4.0, 4.0, 3.0, 10.0
#: An island has so many squares each way, and a margin of so many texels.
_SQUARES, _MARGIN = 16, 3
_ISLANDS_ACROSS = 32
_ROUGHNESS_M = 0.004


def surface(along: Floats, around: Floats) -> Floats:
    """Return its points, for shares of its length and of the way round: wall, deck, wall, vault."""
    along, around = np.broadcast_arrays(along, around)
    x = (along - 0.5) * LENGTH_M
    vault = RISE_M * (1 - (2 * x / SPAN_M) ** 2).clip(0)
    y = np.interp(around % 1, [0, 0.25, 0.5, 0.75, 1], [-0.5, -0.5, 0.5, 0.5, -0.5]) * WIDTH_M
    share = np.interp(around % 1, [0, 0.25, 0.5, 0.75], [0, 1, 1, 0])
    points = np.stack([x, y, vault + share * (HEIGHT_M - vault)], axis=-1)
    return points + _ROUGHNESS_M * np.sin(points[..., [1, 2, 0]] * 9) * np.cos(points * 7)


def colours(points: Floats) -> Floats:
    """Return the stones with their joints, and a damp streak with a crack on the south wall."""
    x, y, z = np.moveaxis(points, -1, 0)
    course = (z + 0.15) / 0.4 + (y + 2.2) / 0.8
    stone = x / 0.8 + np.floor(course) * 0.5
    shade = 1 + 0.1 * np.sin(np.floor(stone) * 12.9898 + np.floor(course) * 78.233)
    shade += 0.04 * np.sin(97 * x + 3 * np.sin(61 * z)) * np.sin(89 * (y + z))
    shade *= np.where((course % 1 < 0.07) | (stone % 1 < 0.035), 0.65, 1)
    shade *= 1 - 0.4 * (y < 0) * np.exp(-(((x - 5.5) / 0.5) ** 2))
    shade *= np.where((y < 0) & (abs(x + 4 + 0.3 * (z - 2) + 0.03 * np.sin(9 * z)) < 0.025), 0.3, 1)
    return shade[..., None] * [186, 168, 140]


def write_arch(path: Path, triangles: int = 8000, texels_per_square: int = 8) -> None:
    """Write a zip with an OBJ of about so many triangles, its materials and its textures."""
    count = max(1, round(math.sqrt(triangles / 2) / _SQUARES / 4)) * 4
    islands = [(row, column) for row in range(count) for column in range(count)]
    each = _ISLANDS_ACROSS**2
    sheets = [islands[start : start + each] for start in range(0, len(islands), each)]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        with archive.open("arch.obj", "w", force_zip64=True) as file:
            file.writelines(text.encode() for text in _obj(sheets, count, texels_per_square))
        names = [f"newmtl m{n}\nmap_Kd arch-{n}.jpg\n" for n in range(len(sheets))]
        archive.writestr(zipfile.ZipInfo("arch.mtl"), "".join(names))
        for number, sheet in enumerate(sheets):
            image = _texture(sheet, count, texels_per_square)
            archive.writestr(zipfile.ZipInfo(f"arch-{number}.jpg"), image)


def _island(place: tuple[int, int], count: int, squares: Floats) -> Floats:
    row, column = ((start + squares / _SQUARES) / count for start in place)
    return surface(column[None], row[:, None])


def _obj(sheets: list[list[tuple[int, int]]], count: int, texels: int) -> Iterator[str]:
    steps, side = np.arange(_SQUARES + 1.0), _SQUARES * texels + 2 * _MARGIN
    numbers = np.arange(len(steps) ** 2).reshape(len(steps), -1) - len(steps) ** 2
    quads = np.stack([numbers[:-1, :-1], numbers[:-1, 1:], numbers[1:, 1:], numbers[1:, :-1]], -1)
    corners = quads[..., [0, 1, 2, 0, 2, 3]].ravel().repeat(2).tolist()
    faces = "f %d/%d %d/%d %d/%d\n" * (2 * _SQUARES**2) % tuple(corners)
    pixels = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2) * texels + _MARGIN
    yield "mtllib arch.mtl\n"
    for number, sheet in enumerate(sheets):
        yield f"usemtl m{number}\n"
        across = math.ceil(math.sqrt(len(sheet)))
        for at, place in enumerate(sheet):
            points = _island(place, count, steps).ravel().tolist()
            uv = (pixels / side + divmod(at, across)[::-1]) / across * (1, -1) + (0, 1)
            yield "v %.4f %.4f %.4f\n" * len(pixels) % tuple(points)
            yield "vt %.6f %.6f\n" * len(pixels) % tuple(uv.ravel().tolist())
            yield faces


def _texture(sheet: list[tuple[int, int]], count: int, texels: int) -> bytes:
    side, across = _SQUARES * texels + 2 * _MARGIN, math.ceil(math.sqrt(len(sheet)))
    image = np.zeros((across, side, across, side, 3), np.uint8)
    centres = (np.arange(side) + 0.5 - _MARGIN) / texels
    for at, place in enumerate(sheet):
        image[at // across, :, at % across] = colours(_island(place, count, centres))
    file = io.BytesIO()
    Image.fromarray(image.reshape(across * side, -1, 3)).save(file, "JPEG", quality=88)
    return file.getvalue()
