"""Native libraries that an installation may lack, and what its users are then told.

The markers in requirements.txt leave a library out where it has no wheel.
"""

import importlib
import importlib.util
from dataclasses import dataclass

from inspections.messages import BadInput, gettext_noop

#: In a LAS header, the highest bit of this byte says that the points are compressed.
_POINT_FORMAT_BYTE = 104


@dataclass(frozen=True)
class Library:
    #: The name under which pip knows it.
    package: str
    module: str
    explanation: str

    def is_installed(self) -> bool:
        try:
            return importlib.util.find_spec(self.module) is not None
        except ImportError:
            return False

    def absence(self) -> BadInput:
        return BadInput(self.explanation, library=self.package)

    def require(self) -> None:
        """Refuse if it is absent. This does not load it, and so suits the web process."""
        if not self.is_installed():
            raise self.absence()

    def load(self) -> None:
        """Import it, and refuse if that fails, as it does where a system library is missing."""
        try:
            importlib.import_module(self.module)
        except ImportError as error:
            raise self.absence() from error


MESHER = Library(
    "netgen-mesher",
    "netgen",
    gettext_noop(
        "Structural checks, STEP solids and tetrahedra need the library %(library)s, which this "
        "installation lacks. You can hand the element over as STL or OBJ."
    ),
)
E57_READER = Library(
    "pye57",
    "pye57",
    gettext_noop(
        "E57 files need the library %(library)s, which this installation lacks. "
        "Export the scan as LAS or PLY."
    ),
)
LAZ_READER = Library(
    "lazrs",
    "lazrs",
    gettext_noop(
        "LAZ files need the library %(library)s, which this installation lacks. "
        "Export the scan as LAS or PLY."
    ),
)
HEIC_READER = Library(
    "pi-heif",
    "pi_heif",
    gettext_noop(
        "HEIC photos need the library %(library)s, which this installation lacks. "
        "Save the photo as JPEG."
    ),
)
OPENCV = Library(
    "opencv-python-headless",
    "cv2",
    gettext_noop("Videos need the library %(library)s, which this installation lacks."),
)
SIMPLIFIER = Library(
    "fast-simplification",
    "fast_simplification",
    gettext_noop(
        "This installation lacks the library %(library)s, so the mesh looks rougher from afar. "
        "From nearby, and for measuring, it is exact."
    ),
)
LIBRARIES = [MESHER, E57_READER, LAZ_READER, HEIC_READER, OPENCV, SIMPLIFIER]


def for_scan(start: bytes) -> Library | None:
    """Return the optional library that reads a scan which starts with these bytes, if any."""
    if start.startswith(b"ASTM-E57"):
        return E57_READER
    is_las = start.startswith(b"LASF") and len(start) > _POINT_FORMAT_BYTE
    return LAZ_READER if is_las and start[_POINT_FORMAT_BYTE] & 0x80 else None


def for_media(media_type: str | None) -> Library | None:
    """Return the optional library that reads a photo or video of this type, if any."""
    if media_type == "image/heic":
        return HEIC_READER
    return OPENCV if media_type and media_type.startswith("video/") else None
