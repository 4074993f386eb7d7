"""The limits on a mesh. The web process checks some of them, so this loads no numpy."""

from inspections.messages import BadInput, gettext_noop

MAX_BYTES = 2 * 2**30
MAX_TRIANGLES = 20_000_000
#: Text is many times larger than the same mesh in binary, so a zip may unpack to more than it.
UNPACKED_PER_BYTE = 2
#: Of one image, and of all.
MAX_IMAGE_PIXELS, MAX_PIXELS = 16_384**2, 4_500_000_000


def check_triangles(count: int) -> None:
    if count > MAX_TRIANGLES:
        text = gettext_noop("The mesh has more than the limit of %(limit)d million triangles.")
        raise BadInput(text, limit=MAX_TRIANGLES // 10**6)


def damaged(kind: str) -> BadInput:
    return BadInput(gettext_noop("This %(kind)s file is damaged or cut short."), kind=kind)
