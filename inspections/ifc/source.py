"""From a file as people save it (zipped, in any encoding) to a working copy of its IFC text."""

import codecs
import lzma
import posixpath
import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO
from urllib.parse import unquote

from inspections import text_encoding
from inspections.messages import BadInput, gettext_noop
from inspections.zip_files import open_zip

MAX_BYTES = 2**30
MAX_IMAGE_BYTES = 100 * 2**20

_WINDOW = 2**16
_ZIP_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    NotImplementedError,
    UnicodeError,
)


def check(path: Path, limit: int = MAX_BYTES) -> None:
    """Refuse what can be told quickly: too large, no IFC, or cut short."""
    with _opened(path, limit) as file:
        head = file.read(_WINDOW)
        encoding = _wide_encoding(head) or "latin-1"
        _check_head(head.decode(encoding, "ignore"))
        if not isinstance(file, zipfile.ZipExtFile):  # A zip's end is only reached by unpacking.
            file.seek(max(0, path.stat().st_size - _WINDOW) // 4 * 4)
            # The first bytes hold the mark that gives the order of the others.
            _check_tail((head[:4] + file.read()).decode(encoding, "ignore"))


def unpack(path: Path, target: Path, limit: int = MAX_BYTES) -> None:
    """Write the IFC text to `target`, with one byte to an ASCII character."""
    check(path, limit)
    with _opened(path, limit) as file, target.open("w+b") as output:
        encoding = _wide_encoding(file.read(_WINDOW))
        file.seek(0)
        if encoding:
            blocks = iter(lambda: file.read(2**20), b"")
            output.writelines(
                text.encode() for text in codecs.iterdecode(blocks, encoding, "replace")
            )
        else:
            shutil.copyfileobj(file, output, 2**20)
        output.seek(max(0, output.tell() - _WINDOW))
        _check_tail(output.read().decode("latin-1"))


def companion(path: Path, reference: str, *, beside: bool) -> bytes | None:
    """A file that the model names: from its zip or, if `beside` allows, from its own folder.

    Nothing is fetched, and no path leads out of the zip or the folder.
    """
    wanted = posixpath.normpath(unquote(reference).replace("\\", "/"))
    if _is_zip(path):
        with open_zip(path) as archive:
            ending = posixpath.basename(wanted).lower()
            members = [
                m for m in _members(archive) if posixpath.basename(m.filename).lower() == ending
            ]
            members.sort(key=lambda member: not member.filename.lower().endswith(wanted.lower()))
            try:
                fits = members and members[0].file_size <= MAX_IMAGE_BYTES
                return archive.read(members[0]) if fits else None
            except (*_ZIP_ERRORS, RuntimeError, OSError):
                return None
    folder = path.resolve().parent
    try:
        file = (folder / wanted).resolve()
        allowed = beside and file.is_relative_to(folder) and file.is_file()
        return file.read_bytes() if allowed and file.stat().st_size <= MAX_IMAGE_BYTES else None
    except (OSError, ValueError):
        return None


def _is_zip(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) in (b"PK\3\4", b"PK\5\6")


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """Without the shadow files that macOS adds."""
    return [m for m in archive.infolist() if not posixpath.basename(m.filename).startswith("._")]


@contextmanager
def _opened(path: Path, limit: int) -> Iterator[IO[bytes]]:
    if not _is_zip(path):
        _check_size(path.stat().st_size, limit)
        with path.open("rb") as file:
            yield file
        return
    try:
        with open_zip(path) as archive:
            # The reader stops at the size that a member declares, so the declaration is binding.
            _check_size(sum(member.file_size for member in archive.infolist()), limit)
            with archive.open(_the_model(archive)) as member:
                yield member
    except (*_ZIP_ERRORS, OSError) as error:
        if isinstance(error, OSError) and error.errno:  # That of bzip2 has none; a full disk has.
            raise
        raise BadInput(
            gettext_noop("The zip file is cut short or damaged (%(cause)s). Zip the model again."),
            cause=str(error)[:100],
        ) from error


def _the_model(archive: zipfile.ZipFile) -> zipfile.ZipInfo:
    models = [m for m in _members(archive) if m.filename.lower().endswith((".ifc", ".ifcxml"))]
    if not models:
        raise BadInput(gettext_noop("The zip file holds no IFC file (.ifc)."))
    if len(models) > 1:
        raise BadInput(
            gettext_noop(
                "The zip file holds %(count)d IFC files (%(names)s). Add them one by one."
            ),
            count=len(models),
            names=", ".join(model.filename[-60:] for model in models[:5]),
        )
    if models[0].flag_bits & 1:
        raise BadInput(gettext_noop("The zip file has a password. Zip the model without one."))
    return models[0]


def _check_size(size: int, limit: int) -> None:
    if size > limit:
        raise BadInput(
            gettext_noop("Unpacked, this is larger than the limit of %(mb)d MB."), mb=limit // 2**20
        )


def _wide_encoding(head: bytes) -> str | None:
    if b"\0" not in head:  # A wide encoding has one in each plain letter. chardet is slow to load.
        return None
    encoding = text_encoding.encoding_of(head)
    return encoding if encoding in text_encoding.WIDE else None


def _check_head(head: str) -> None:
    if not head:
        raise BadInput(gettext_noop("The file is empty."))
    if re.match(r"[^<]{0,9}<", head) and "ifc" in head.lower():
        raise BadInput(
            gettext_noop("This is XML, not an IFC file. Export the model as IFC (.ifc).")
        )
    if "ISO-10303-21" not in head.upper():
        raise BadInput(gettext_noop("This is not an IFC file. Export the model as IFC (.ifc)."))
    schema = re.search(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']{1,80})", head, re.IGNORECASE)
    if schema and not schema[1].upper().startswith("IFC"):
        raise BadInput(
            gettext_noop("This is not an IFC file: its schema is %(schema)s."), schema=schema[1]
        )


def _check_tail(tail: str) -> None:
    if "END-ISO-10303-21" not in tail.upper():
        raise BadInput(
            gettext_noop("The IFC file is cut short: its end is missing. Export or copy it again.")
        )
