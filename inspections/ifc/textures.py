"""A model's image, blob and pixel textures, as images that a browser shows."""

import io
from collections.abc import Callable

from inspections.geometry.meshes import Texture

from . import notes
from .step import FAULTS, Entity

_MAX_SIDE = 4096
_MODES = {1: "L", 2: "LA", 3: "RGB", 4: "RGBA"}


def read_texture(texture: Entity, companion: Callable[[str], bytes | None]) -> Texture | None:
    from PIL import Image

    name = texture.label(5) if texture.kind == "IFCIMAGETEXTURE" else f"#{texture.id}"
    image: Image.Image
    try:
        if texture.kind == "IFCPIXELTEXTURE":
            size, mode = (int(texture[5]), int(texture[6])), _MODES[int(texture[7])]
            pixels = b"".join(map(_binary, texture[8]))
            image = Image.frombytes(mode, size, pixels, "raw", mode, 0, -1)  # Bottom row first.
        else:
            data = _binary(texture[6]) if texture.kind == "IFCBLOBTEXTURE" else companion(name)
            formats = ["PNG", "JPEG", "BMP", "GIF", "TIFF", "WEBP"]
            image = Image.open(io.BytesIO(data or b""), formats=formats)
        photo = image.format == "JPEG"
        image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    except (*FAULTS, OSError, SyntaxError, Image.DecompressionBombError):
        texture.file.notes.add(notes.MISSING_IMAGE, name)
        return None
    image.thumbnail((_MAX_SIDE, _MAX_SIDE))
    output = io.BytesIO()
    image.save(output, "JPEG" if photo else "PNG", quality=90)
    repeats = (texture[0] is not False, texture[1] is not False)
    return Texture(output.getvalue(), "image/jpeg" if photo else "image/png", repeats)


def _binary(digits: bytes) -> bytes:
    """A STEP binary starts with the count of its unused bits."""
    hexadecimal = b"".join(digits.split())
    return bytes.fromhex(hexadecimal[len(hexadecimal) % 2 :].decode())
