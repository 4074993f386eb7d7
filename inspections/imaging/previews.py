"""Make the previews of a photo, a video or a PDF, with the decoders in a child process."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from inspections.child_process import Limits, ReusedChild

from . import formats

#: The longest side, in pixels. A JPEG's preview may miss its size by a fifth.
SIZES = {"preview": 2000, "thumbnail": 240}

decoder = ReusedChild("inspections.imaging.preview_child", Limits(60, 4 * 2**30))


@dataclass(frozen=True)
class Previews:
    media_type: str
    #: Of the original, upright.
    width: int
    height: int
    #: What `capture.py` lists.
    capture: dict[str, Any]
    #: For `perceptual_hash.py`.
    likeness: bytes
    files: dict[str, Path]
    duration_s: float | None = None
    pages: int | None = None

    @property
    def kind(self) -> str:
        return formats.kind_of(self.media_type)


def make(original: Path, folder: Path, page: int = 1, *, must_be_whole: bool = True) -> Previews:
    """Write the previews into `folder`. Raises BadInput if the file shows no picture.

    A file that is already in a record need not be whole: what there is of it is still shown.
    """
    media_type = formats.media_type_at(original)
    files = {size: folder.absolute() / f"{size}.jpg" for size in SIZES}
    paths = {name: str(path) for name, path in {**files, "original": original.absolute()}.items()}
    kind = formats.kind_of(media_type)
    facts = decoder.ask({**paths, "kind": kind, "page": page, "must_be_whole": must_be_whole})
    facts |= {"media_type": media_type, "likeness": bytes.fromhex(facts["likeness"])}
    return Previews(**facts, files=files)
