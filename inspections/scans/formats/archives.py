"""Take a scan out of the zip in which a phone's app or a colleague has sent it."""

import shutil
import zipfile
from pathlib import Path, PurePosixPath

from inspections.meshes.files import kind_of, without_companions
from inspections.messages import BadInput, gettext_noop

MAX_UNPACKED_BYTES = 10 * 2**30

_SCANS = (".las", ".laz", ".e57", ".ply", ".pts", ".ptx", ".xyz", ".obj", ".glb")
#: These count only where no other scan is there, as they are more often a read-me or a log.
_TEXTS = (".csv", ".txt", ".asc")


def holds_a_mesh(path: Path) -> bool:
    """Then its materials and textures are needed too."""
    with zipfile.ZipFile(path) as archive, archive.open(_readable_scan(archive)) as scan:
        is_named_so = scan.name.lower().endswith((".obj", ".glb"))
        return is_named_so and bool(kind_of(scan.read(2**16)))


def unpack(path: Path, target: Path) -> None:
    """Write the zip's one scan to `target`."""
    with (
        zipfile.ZipFile(path) as archive,
        archive.open(_readable_scan(archive)) as packed,
        target.open("wb") as output,
    ):
        shutil.copyfileobj(packed, output, 2**20)


def _readable_scan(archive: zipfile.ZipFile) -> zipfile.ZipInfo:
    member = _the_scan(archive)
    if member.flag_bits & 1:
        raise BadInput(gettext_noop("The zip file has a password. Zip the scan without one."))
    # The reader stops at the size that a member declares, so the declaration is binding.
    if member.file_size > MAX_UNPACKED_BYTES:
        text = gettext_noop("Unpacked, this is larger than the limit of %(mb)d MB.")
        raise BadInput(text, mb=MAX_UNPACKED_BYTES // 2**20)
    return member


def _the_scan(archive: zipfile.ZipFile) -> zipfile.ZipInfo:
    def ending_in(endings: tuple[str, ...]) -> list[zipfile.ZipInfo]:
        return [
            member
            for member in without_companions(archive.infolist())
            if member.filename.lower().endswith(endings)
            and not PurePosixPath(member.filename).name.startswith("._")  # macOS adds these.
        ]

    scans = ending_in(_SCANS) or ending_in(_TEXTS)
    if not scans:
        raise BadInput(gettext_noop("The zip file holds no scan."))
    if len(scans) > 1:
        raise BadInput(
            gettext_noop("The zip file holds %(count)d scans (%(names)s). Add them one by one."),
            count=len(scans),
            names=", ".join(scan.filename[-60:] for scan in scans[:5]),
        )
    return scans[0]
