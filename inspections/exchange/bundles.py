"""A zip of tables and photos."""

import shutil
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath

from inspections.messages import BadInput, gettext_noop
from inspections.spelling import fold

MAX_FILES = 20_000
MAX_UNPACKED_BYTES = 10 * 2**30
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".xml")
_PHOTOS = (
    ".jpg",
    ".jpeg",
    ".png",
    ".heic",
    ".heif",
    ".webp",
    ".mp4",
    ".mov",
    ".m4v",
    ".webm",
    ".mkv",
    ".avi",
    ".mts",
    ".tif",
    ".tiff",
    ".mpo",
)
_UTF8_FLAG = 0x800


class Bundle:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        members = archive.infolist()
        if len(members) > MAX_FILES or sum(one.file_size for one in members) > MAX_UNPACKED_BYTES:
            raise BadInput(
                gettext_noop("A zip may hold at most %(files)d files and %(gb)d GB."),
                files=MAX_FILES,
                gb=MAX_UNPACKED_BYTES // 2**30,
            )
        self._members = {name: one for one in members if not one.is_dir() and (name := _name(one))}
        self.tables = sorted(name for name in self._members if name.lower().endswith(_TABLES))
        self.photos = sorted(name for name in self._members if name.lower().endswith(_PHOTOS))
        self._by_name: dict[str, list[str]] = defaultdict(list)
        for name in self.photos:
            for key in {fold(PurePosixPath(name).name), fold(PurePosixPath(name).stem)}:
                self._by_name[key].append(name)

    def photo_called(self, wanted: str) -> str | None:
        """Spaces, letter case and umlauts may differ. A folder decides between equal names."""
        path = PurePosixPath(wanted.replace("\\", "/"))
        found = self._by_name.get(fold(path.name), [])
        for depth in range(1, len(path.parts) + 1):
            tail = path.parts[-depth:]
            closer = [name for name in found if PurePosixPath(name).parts[-depth:] == tail]
            found = closer or found
        if len({self._members[name].CRC for name in found}) > 1:
            raise BadInput(
                gettext_noop("“%(name)s” could be any of: %(names)s. Give its folder."),
                name=wanted,
                names=", ".join(found[:5]),
            )
        return found[0] if found else None

    def unpack(self, name: str, target: Path, limit_bytes: int) -> Path:
        member = self._members[name]
        if member.file_size > limit_bytes:
            raise BadInput(
                gettext_noop("This is larger than the limit of %(mb)d MB."), mb=limit_bytes // 2**20
            )
        try:
            with self._archive.open(member) as source, target.open("wb") as output:
                shutil.copyfileobj(source, output)
        except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError) as error:
            raise _unreadable() from error
        return target


@contextmanager
def opened(path: Path) -> Iterator[Bundle | None]:
    """None if the file is no zip, or is a workbook, which is one too."""
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            yield None
            return
    try:
        archive = zipfile.ZipFile(path)
    except (zipfile.BadZipFile, UnicodeError, NotImplementedError) as error:
        raise _unreadable() from error
    with archive:
        workbook = {"[Content_Types].xml", "META-INF/manifest.xml"} & set(archive.namelist())
        yield None if workbook else Bundle(archive)


def _unreadable() -> BadInput:
    return BadInput(gettext_noop("The file is cut short, damaged or has a password."))


def _name(member: zipfile.ZipInfo) -> str:
    """Blank for the hidden files that operating systems and spreadsheets leave."""
    name = member.filename.replace("\\", "/")
    if not member.flag_bits & _UTF8_FLAG:
        with suppress(UnicodeError):  # Many tools write UTF-8 without saying so.
            name = name.encode("cp437").decode()
    hidden = any(part.startswith((".", "~$", "__MACOSX")) for part in PurePosixPath(name).parts)
    return "" if hidden else name
