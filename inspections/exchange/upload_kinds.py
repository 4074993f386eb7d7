"""Tell by content what an upload is: a table, IFC, BCF, or a zip of them with photos."""

import mmap
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Literal

from inspections.ifc import source
from inspections.messages import BadInput, gettext_noop

from . import bundles
from .bundles import Bundle

#: A zip may hold an ifczip or a BCF file, which are zips too, but no deeper ones.
MAX_NESTING = 2
MAX_PARTS = 100

_IFC_START = re.compile(
    rb"(?is)(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*(?>/\*.*?\*/\s*)*ISO-10303-21"
)
_IFC_XML = re.compile(rb"(?i)<(\w+:)?(ifcXML|iso_10303_28)\b")
#: What an export of ours holds beside its model, and is nothing to import by itself.
_OUR_FILE = re.compile(r"(documents|meshes|models)/[0-9a-f]{12}-")
_OFFICE = (".xlsx", ".xlsm", ".ods", ".docx", ".odt", ".pptx", ".kmz")


@dataclass(frozen=True)
class Part:
    kind: Literal["table", "ifc", "bcf"]
    #: The upload's name, or the path within `archive`.
    name: str
    #: A table or a zip of tables, the IFC text, or the BCF's own zip.
    path: Path
    #: The zip that it came in, which may hold its photos and documents.
    archive: Path | None = None
    #: Of a zip of tables, the members to read.
    tables: tuple[str, ...] = ()

    @contextmanager
    def companions(self) -> Iterator[Bundle | None]:
        if self.archive is None:
            yield None
            return
        with bundles.opened(self.archive) as bundle:
            yield bundle


def parts_of(
    path: Path, name: str, folder: Path, on_tick: Callable[[], None] = lambda: None
) -> list[Part]:
    """At least one. What is in a zip is unpacked into `folder`."""
    with path.open("rb") as file:
        if _is_ifc(file.read(4096), name):
            return [Part("ifc", name, path)]
    with bundles.opened(path) as bundle:
        if bundle and _is_bcf(bundle):
            return [Part("bcf", name, path)]
        found = _Unpacker(folder, on_tick).parts(bundle, path, name, 1) if bundle else []
    # Tables go first, as they may name the numbers of their findings.
    return sorted(found, key=lambda part: part.kind != "table") or [Part("table", name, path)]


class _Unpacker:
    def __init__(self, folder: Path, on_tick: Callable[[], None]) -> None:
        self._folder, self._on_tick = folder, on_tick
        self._count = self._bytes = 0

    def parts(self, bundle: Bundle, path: Path, name: str, depth: int) -> list[Part]:
        models: list[Part] = []
        zips = []
        for member in sorted(
            set(bundle.names) - set(bundle.photos), key=lambda n: (n.count("/"), n)
        ):
            self._on_tick()
            start = bundle.start_of(member)
            if models and _OUR_FILE.match(member):
                continue
            if _is_ifc(start, member):
                text = self._unpack(bundle, member, source.MAX_BYTES)
                models.append(Part("ifc", member, text, path))
            elif start.startswith(b"PK\3\4") and not member.lower().endswith(_OFFICE):
                zips.append(member)
        found = list(models)
        for member in zips:
            if not _is_named_in(models, member):
                found += self._nested(bundle, path, member, depth + 1)
        tables = [
            member
            for member in bundle.tables
            if not (found and member.lower().endswith((".txt", ".xml")))
            and not _is_named_in(models, member)
        ]
        return found + ([Part("table", name, path, path, tuple(tables))] if tables else [])

    def _nested(self, outer: Bundle, path: Path, member: str, depth: int) -> list[Part]:
        if depth > MAX_NESTING:
            raise BadInput(
                gettext_noop("%(name)s is a zip in a zip in a zip. Unpack it first."), name=member
            )
        inner = self._unpack(outer, member, bundles.MAX_UNPACKED_BYTES)
        with bundles.opened(inner) as bundle:
            if bundle and _is_bcf(bundle):
                return [Part("bcf", member, inner, path)]
            return self.parts(bundle, inner, member, depth) if bundle else []

    def _unpack(self, bundle: Bundle, member: str, limit_bytes: int) -> Path:
        self._count += 1
        self._bytes += bundle.size_of(member)
        if self._count > MAX_PARTS or self._bytes > bundles.MAX_UNPACKED_BYTES:
            raise BadInput(
                gettext_noop("A zip may hold %(count)d IFC, BCF or zip files, of %(gb)d GB."),
                count=MAX_PARTS,
                gb=bundles.MAX_UNPACKED_BYTES // 2**30,
            )
        try:
            return bundle.unpack(member, self._folder / f"part-{self._count}", limit_bytes)
        except BadInput as error:
            raise error.about(member) from error


def _is_ifc(start: bytes, name: str) -> bool:
    """What only claims to be IFC counts too, so that its reader can say what is wrong."""
    plain = start.replace(b"\0", b"")  # As UTF-16 and UTF-32 have them.
    if plain.startswith(b"PK"):
        return False
    return bool(_IFC_START.match(plain) or _IFC_XML.search(plain)) or name.lower().endswith(".ifc")


def _is_bcf(bundle: Bundle) -> bool:
    return any(
        PurePosixPath(name).name.lower() in ("bcf.version", "markup.bcf") for name in bundle.names
    )


def _is_named_in(models: list[Part], member: str) -> bool:
    """Then it is a document of that model, and nothing to import by itself."""
    # Exporters escape spaces and other letters in several ways, so only the plain end is sought.
    ending = re.split(r"[^A-Za-z0-9_.-]", member)[-1].encode() + b"'"
    for model in models:
        if model.path.stat().st_size:
            with (
                model.path.open("rb") as file,
                mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as text,
            ):
                if text.find(ending) >= 0:
                    return True
    return False
