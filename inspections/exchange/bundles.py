"""Open a zip within limits. No member is ever written under a name that the zip chose."""

import copy
import posixpath
import re
import shutil
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import IO
from urllib.parse import unquote

from inspections import text_encoding
from inspections.messages import BadInput, gettext_noop
from inspections.text_normalisation import fold
from inspections.zip_files import open_zip

MAX_FILES = 20_000
MAX_UNPACKED_BYTES = 10 * 2**30
MAX_FOLDER_DEPTH = 32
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
_FAULTS = (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError, UnicodeError)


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
        self._list({name: one for one in members if not one.is_dir() and (name := _name(one))})

    def __contains__(self, name: str) -> bool:
        return name in self._members

    def only(self, names: Iterable[str]) -> "Bundle":
        """Return a view of the same zip that has no other members than these."""
        view = copy.copy(self)
        view._list({name: self._members[name] for name in names})
        return view

    def _list(self, members: dict[str, zipfile.ZipInfo]) -> None:
        self._members = members
        #: Of all files, with `/` between folders.
        self.names = sorted(self._members)
        self.tables = [name for name in self.names if name.lower().endswith(_TABLES)]
        self.photos = [name for name in self.names if name.lower().endswith(_PHOTOS)]
        self._photos_by_name: dict[str, list[str]] = defaultdict(list)
        for name in self.photos:
            for key in {fold(PurePosixPath(name).name), fold(PurePosixPath(name).stem)}:
                self._photos_by_name[key].append(name)
        self._by_name: dict[str, list[str]] = defaultdict(list)
        for name in self.names:
            self._by_name[fold(PurePosixPath(name).name)].append(name)

    def photo_called(self, wanted: str, near: str = "") -> str | None:
        """Spaces, letter case and umlauts may differ. A folder decides between equal names.

        Where `wanted` names none, that is the folder `near`, with all that is below it.
        """
        return self._closest(wanted, self._photos_by_name, near)

    def file_called(self, reference: str, beside: str = "") -> str | None:
        """The member that a path or address in the member `beside` means, else its namesake."""
        for text in (reference, unquote(reference)):
            text = text.replace("\\", "/")
            exact = posixpath.normpath(posixpath.join(posixpath.dirname(beside), text))
            if exact in self._members:
                return exact
        return self._closest(unquote(reference), self._by_name) or self.photo_called(reference)

    def _closest(self, wanted: str, by_name: dict[str, list[str]], near: str = "") -> str | None:
        path = PurePosixPath(wanted.replace("\\", "/"))
        found = by_name.get(fold(path.name), []) if path.name else []
        for depth in range(1, len(path.parts) + 1):
            tail = path.parts[-depth:]
            closer = [name for name in found if PurePosixPath(name).parts[-depth:] == tail]
            found = closer or found
        found = [name for name in found if near and name.startswith(f"{near}/")] or found
        if len({self._members[name].CRC for name in found}) > 1:
            raise BadInput(
                gettext_noop("“%(name)s” could be any of: %(names)s. Give its folder."),
                name=wanted,
                names=", ".join(found[:5]),
            )
        return found[0] if found else None

    def size_of(self, name: str) -> int:
        return self._members[name].file_size

    def start_of(self, name: str, size: int = 4096) -> bytes:
        with self._opened(name, MAX_UNPACKED_BYTES) as source:
            return source.read(size)

    def read(self, name: str, limit_bytes: int) -> bytes:
        with self._opened(name, limit_bytes) as source:
            return source.read(self.size_of(name) + 1)

    def unpack(self, name: str, target: Path, limit_bytes: int) -> Path:
        with self._opened(name, limit_bytes) as source, target.open("wb") as output:
            shutil.copyfileobj(source, output)
        return target

    @contextmanager
    def _opened(self, name: str, limit_bytes: int) -> Iterator[IO[bytes]]:
        # The reader stops at the size that a member declares, so the declaration is binding.
        if self.size_of(name) > limit_bytes:
            raise BadInput(
                gettext_noop("This is larger than the limit of %(mb)d MB."), mb=limit_bytes // 2**20
            )
        # The other methods unpack a whole block at once, however large it turns out to be.
        if self._members[name].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise BadInput(
                gettext_noop("The zip is packed in an unusual way. Zip it again, with “Deflate”.")
            )
        try:
            with self._archive.open(self._members[name]) as source:
                yield source
        except _FAULTS as error:
            raise _unreadable() from error


@contextmanager
def opened(path: Path) -> Iterator[Bundle | None]:
    """None if the file is no zip, or is a workbook, which is one too."""
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            yield None
            return
    try:
        archive = open_zip(path)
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
    if not (member.flag_bits & _UTF8_FLAG or name.isascii()):
        # Many tools write UTF-8 without saying so. A name beyond cp437 is decoded already.
        with suppress(UnicodeEncodeError):
            name = text_encoding.decode(name.encode("cp437"), ["cp437"])
    parts = PurePosixPath(re.sub(r"^([A-Za-z]:)?/+", "", name)).parts
    if len(parts) > MAX_FOLDER_DEPTH:
        raise BadInput(
            gettext_noop(
                "The zip has a path that is too deep, at over %(count)d folders: %(name)s"
            ),
            count=MAX_FOLDER_DEPTH,
            name=repr(name[:100]),
        )
    if ".." in parts:
        raise BadInput(
            gettext_noop("The zip has a path that leads out of it: %(name)s"),
            name=repr(name[:100]),
        )
    hidden = any(part.startswith((".", "~$", "__MACOSX")) for part in parts)
    return "" if hidden else "/".join(parts)
