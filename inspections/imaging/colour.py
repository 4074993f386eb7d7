"""Bring a picture's colours into sRGB, from its profile or from what stands in for one."""

import functools
import io
import itertools
import struct
from collections.abc import Callable, Mapping
from typing import Any

from PIL import Image, ImageChops, ImageCms

Xyz = tuple[float, float, float]
Conversion = Callable[[Image.Image], Image.Image]

# The red, green and blue of each space, adapted to D50 as a profile needs them.
_SRGB = ((0.43607, 0.22249, 0.01392), (0.38515, 0.71687, 0.09708), (0.14307, 0.06061, 0.71410))
_ADOBE = ((0.60974, 0.31111, 0.01947), (0.20528, 0.62567, 0.06087), (0.14919, 0.06322, 0.74457))
_P3 = ((0.51512, 0.24120, -0.00105), (0.29198, 0.69225, 0.04189), (0.15710, 0.06657, 0.78407))
_BT2020 = ((0.67348, 0.27904, -0.00193), (0.16567, 0.67534, 0.02998), (0.12505, 0.04561, 0.79684))
_D50 = (0.9642, 1.0, 0.8249)
#: By the number that HEIC gives them.
_PRIMARIES = {9: _BT2020, 12: _P3}
#: Converted at a time, which keeps the work in the cache and the memory flat.
_STRIP_PIXELS = 2**16


def profile_of(info: Mapping[Any, Any], interoperability: Any) -> bytes | None:
    """The embedded profile, or one made from the name of a colour space."""
    if isinstance(info.get("icc_profile"), bytes) and info["icc_profile"]:
        return info["icc_profile"]
    if interoperability == "R03":  # How a camera says Adobe RGB.
        return matrix_profile(_ADOBE, 563 / 256)
    if primaries := _PRIMARIES.get(info.get("nclx_profile", {}).get("color_primaries")):
        return matrix_profile(primaries, None)
    gamma = info.get("gamma")
    if gamma and "srgb" not in info and 0.1 < gamma < 10 and abs(gamma - 1 / 2.2) > 0.02:
        return matrix_profile(_SRGB, 1 / gamma)
    return None


def to_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    """From L, RGB or CMYK."""
    convert = _conversion(profile, image.mode) if profile else None
    if profile and not convert and image.mode == "L":  # Grey, with a profile for colour.
        return to_srgb(image.convert("RGB"), profile)
    if convert:
        return convert(image)
    return image if image.mode == "RGB" else image.convert("RGB")


def matrix_profile(primaries: tuple[Xyz, Xyz, Xyz], gamma: float | None) -> bytes:
    """The least ICC profile that describes a space. Without a gamma it has the curve of sRGB."""

    def fixed(*numbers: float) -> bytes:
        return b"".join(struct.pack(">i", round(number * 65536)) for number in numbers)

    parameters = [gamma] if gamma else [2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045]
    curve = struct.pack(">4s4xH2x", b"para", 0 if gamma else 3) + fixed(*parameters)
    points = zip((b"rXYZ", b"gXYZ", b"bXYZ", b"wtpt"), (*primaries, _D50), strict=True)
    tags = {name: b"XYZ \0\0\0\0" + fixed(*point) for name, point in points}
    tags |= dict.fromkeys((b"rTRC", b"gTRC", b"bTRC"), curve)
    table, at = struct.pack(">I", len(tags)), 132 + 12 * len(tags)
    for name, content in tags.items():
        table += struct.pack(">4sII", name, at, len(content))
        at += len(content)
    header = struct.pack(">I4xB3x12s12x4s28x", at, 4, b"mntrRGB XYZ ", b"acsp") + fixed(*_D50)
    return header.ljust(128, b"\0") + table + b"".join(tags.values())


@functools.lru_cache(maxsize=8)
def _conversion(profile: bytes, mode: str) -> Conversion | None:
    """None if the profile changes nothing, or is broken and a plain conversion is all there is."""
    try:
        source = ImageCms.ImageCmsProfile(io.BytesIO(profile))
        exact = ImageCms.buildTransform(source, ImageCms.createProfile("sRGB"), mode, "RGB").apply
    except (ImageCms.PyCMSError, OSError):
        return None
    if mode != "RGB":
        return exact
    levels = bytes(itertools.chain(*itertools.product(range(0, 256, 15), repeat=3)))
    samples = Image.frombytes("RGB", (len(levels) // 3, 1), levels)
    wanted = exact(samples)

    def agrees(result: Image.Image) -> bool:
        return max(ImageChops.difference(wanted, result).tobytes()) <= 2

    if agrees(samples):
        return None
    quick = _by_matrix(source.profile)
    return quick if quick and agrees(quick(samples)) else exact


def _by_matrix(profile: Any) -> Conversion | None:
    """For a space with the curve of sRGB, such as phones' Display P3: a third of lcms's time."""
    colorants = [profile.red_colorant, profile.green_colorant, profile.blue_colorant]
    if None in colorants:
        return None
    try:
        import cv2
    except ImportError:
        return None
    import numpy as np

    matrix = np.linalg.solve(np.transpose(_SRGB), np.transpose([one[0] for one in colorants]))
    coded = np.arange(256) / 255
    linear = 65535 * np.where(coded < 0.04045, coded / 12.92, ((coded + 0.055) / 1.055) ** 2.4)
    to_linear = linear.round().astype(np.uint16)
    to_coded = np.interp(np.arange(65536), linear, np.arange(256)).round().astype(np.uint8)

    def convert(image: Image.Image) -> Image.Image:
        result = Image.new("RGB", image.size, None)
        rows = max(1, _STRIP_PIXELS // image.width)
        for top in range(0, image.height, rows):
            strip = np.asarray(image.crop((0, top, image.width, min(top + rows, image.height))))
            mixed = cv2.transform(cv2.LUT(strip, to_linear), matrix)
            result.paste(Image.fromarray(cv2.LUT(mixed, to_coded)), (0, top))
        return result

    return convert
