"""Make a photo's previews, with the decoder in a child process."""

from dataclasses import dataclass
from pathlib import Path

from inspections.child import Limits, run_child

#: The longest side, in pixels. Largest first, since each is made from the one before.
SIZES = {"preview": 2000, "thumbnail": 240}
_LIMITS = Limits(seconds=60, memory_bytes=4 * 2**30)


@dataclass(frozen=True)
class Previews:
    media_type: str
    #: Of the original, upright.
    width: int
    height: int
    files: dict[str, Path]


def make(original: Path, folder: Path) -> Previews:
    """Write the previews into `folder`. Raises BadInput if the file is no usable image."""
    (facts,) = run_child("inspections.imaging.decode", [original, folder], _LIMITS)
    return Previews(**facts, files={size: folder / f"{size}.jpg" for size in SIZES})
