"""Tell a mesh by its content, zipped or not, and find the files that it names."""

import json
import lzma
import posixpath
import re
import shutil
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any
from urllib.parse import unquote

from inspections.messages import BadInput, gettext_noop
from inspections.zip_files import open_zip

from . import limits

Json = dict[str, Any]

IMAGES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".webp", ".bmp", ".tga")
_MESHES = (".obj", ".glb")
#: Meshes that we do not read. They are told, so that the refusal can say what to do.
_OTHERS = (".gltf", ".fbx", ".dae", ".usdz", ".usdc", ".stl", ".ply", ".3ds", ".osgb")
_HEAD = 2**16
_MAX_JSON_BYTES = 64 * 2**20
#: A face's line has at least eight bytes.
_SURELY_FEW_BYTES = 8 * limits.MAX_TRIANGLES
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError)


def kind_of(head: bytes) -> str | None:
    """Return "GLB" or "OBJ" for a file that starts like one."""
    if head.startswith(b"glTF"):
        return "GLB"
    if head.startswith((b"\xff\xfe", b"\xfe\xff")):
        head = head.decode("utf-16", "ignore").encode()
    if b"\0" in head or b"ISO-10303-21" in head:
        return None
    vertex = rb"(?:^(?:\xef\xbb\xbf)?|[\r\n])[ \t]*v(?:[ \t]+[-+.\d]\S*){3}"
    return "OBJ" if re.search(vertex, head) else None


def is_mesh(path: Path, name: str = "") -> bool:
    """What only claims to be one counts too, so that `check` can say what is wrong with it."""
    head = _head_of(path)
    if _is_zip(head):
        with suppress(*_ZIP_ERRORS, OSError, UnicodeError), open_zip(path) as archive:
            names = [member.filename.lower() for member in _members(archive)]
            has_ifc = any(member.endswith((".ifc", ".ifcxml")) for member in names)
            endings = (*_MESHES, *_OTHERS, ".zip")
            return not has_ifc and any(member.endswith(endings) for member in names)
        return False
    claims = name.lower().endswith((*_MESHES, *_OTHERS, ".mtl")) and b"ISO-10303-21" not in head
    return claims or bool(kind_of(head))


def check(path: Path, limit_bytes: int = limits.MAX_BYTES) -> str:
    """Refuse what can be told quickly, and return the format."""
    with opened(path, limit_bytes) as bundle, bundle.mesh() as file:
        if bundle.kind == "GLB":
            limits.check_triangles(triangles_in(glb_document(file, bundle.size)))
        elif bundle.size > _SURELY_FEW_BYTES:
            faces = 0
            while block := file.read(2**24):
                limits.check_triangles(faces := faces + block.count(b"\nf "))
        return bundle.kind


def glb_document(file: IO[bytes], size: int) -> Json:
    """Read the JSON at the start, and leave the file at its end."""
    try:
        version, declared, length = struct.unpack("<4xIII4x", file.read(20))
        if version == 1:
            raise BadInput(gettext_noop("This is glTF 1. Export the mesh as GLB in glTF 2."))
        if declared > size or length > _MAX_JSON_BYTES:
            raise limits.damaged("GLB")
        return dict(json.loads(file.read(length)))
    except (struct.error, ValueError, TypeError, RecursionError) as error:
        raise limits.damaged("GLB") from error


def triangles_in(document: Json) -> int:
    """Count those of all nodes, without reading any."""

    def of_primitive(primitive: Json) -> int:
        accessor = primitive.get("indices", primitive["attributes"].get("POSITION"))
        count = 0 if accessor is None else max(0, int(accessors[accessor]["count"]))
        return {4: count // 3, 5: count, 6: count}.get(primitive.get("mode", 4), 0)

    def uses(node: Json) -> int:
        instancing = node.get("extensions", {}).get("EXT_mesh_gpu_instancing", {})
        columns = instancing.get("attributes", {}).values()
        return max([1, *(int(accessors[column]["count"]) for column in columns)])

    try:
        accessors = document.get("accessors", [])
        sizes = [sum(map(of_primitive, mesh["primitives"])) for mesh in document.get("meshes", [])]
        nodes = document.get("nodes", [])
        return sum(sizes[node["mesh"]] * uses(node) for node in nodes if "mesh" in node)
    except (LookupError, TypeError, ValueError, AttributeError, OverflowError) as error:
        raise limits.damaged("GLB") from error


class Bundle:
    """A mesh, with whatever else its zip holds. No name leads to any other file."""

    def __init__(self, path: Path, archive: zipfile.ZipFile | None) -> None:
        self._path, self._archive = path, archive
        self._members = _members(archive) if archive else []
        self._main = _the_mesh(self._members) if archive else None
        self.name = _plain(self._main.filename) if self._main else ""
        self.size = self._main.file_size if self._main else path.stat().st_size
        with self.mesh() as file:
            kind = kind_of(file.read(_HEAD))
        if kind is None:
            raise _no_mesh()
        self.kind = kind

    def mesh(self) -> IO[bytes]:
        is_zipped = self._archive and self._main
        return self._open(self._main) if is_zipped and self._main else self._path.open("rb")

    def ending_in(self, *endings: str) -> list[zipfile.ZipInfo]:
        return [member for member in self._members if member.filename.lower().endswith(endings)]

    def find(self, reference: str, beside: str) -> zipfile.ZipInfo | None:
        """Return the file that `beside` names so: at that path, or else the likeliest of its name.

        Exporters write the paths of their own machine, and Windows ignores letter case.
        """
        for wanted in dict.fromkeys(map(_plain, (reference, unquote(reference)))):
            full = posixpath.normpath(posixpath.join(posixpath.dirname(_plain(beside)), wanted))
            # A zip does not always say how its names are encoded, so other letters may differ.
            for spelled in (str, _ascii_only):
                name = spelled(posixpath.basename(wanted))
                paths = {
                    member: path
                    for member in self._members
                    if spelled(posixpath.basename(path := _plain(member.filename))) == name
                }
                if len(paths) == 1 or (paths and spelled is str):
                    return max(paths, key=lambda member: _likeness(paths[member], full))
        return None

    def read(self, member: zipfile.ZipInfo, most_bytes: int) -> bytes:
        with self._open(member) as file:
            return file.read(most_bytes)

    def unpack(self, member: zipfile.ZipInfo, target: Path) -> Path:
        with self._open(member) as file, target.open("wb") as output:
            shutil.copyfileobj(file, output, 2**20)
        return target

    def on_disk(self, scratch: Path) -> Path:
        return self.unpack(self._main, scratch / "mesh") if self._main else self._path

    def _open(self, member: zipfile.ZipInfo) -> IO[bytes]:
        assert self._archive
        if member.flag_bits & 1:
            raise BadInput(gettext_noop("The zip file has a password. Zip the model without one."))
        return self._archive.open(member)


@contextmanager
def opened(path: Path, limit_bytes: int = limits.MAX_BYTES) -> Iterator[Bundle]:
    if not _is_zip(_head_of(path)):
        yield Bundle(path, None)
        return
    try:
        with open_zip(path) as archive:
            # The reader stops at the size that a member declares, so the declaration is binding.
            most = limits.UNPACKED_PER_BYTE * limit_bytes
            if sum(member.file_size for member in archive.infolist()) > most:
                text = gettext_noop("Unpacked, this is larger than the limit of %(mb)d MB.")
                raise BadInput(text, mb=most // 2**20)
            yield Bundle(path, archive)
    except (*_ZIP_ERRORS, OSError) as error:
        if isinstance(error, OSError) and error.errno:  # That of bzip2 has none; a full disk has.
            raise
        raise BadInput(
            gettext_noop("The zip file is cut short or damaged (%(cause)s). Zip the model again."),
            cause=str(error)[:100],
        ) from error


def _head_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_HEAD)


def _is_zip(head: bytes) -> bool:
    return head.startswith((b"PK\3\4", b"PK\5\6"))


def _plain(name: str) -> str:
    return unicodedata.normalize("NFC", name).replace("\\", "/").strip().strip('"').lower()


def _ascii_only(name: str) -> str:
    return re.sub(r"[^ -~]+", "?", name)


def _likeness(path: str, wanted: str) -> tuple[bool, int, int]:
    ends, starts = [path[::-1], wanted[::-1]], [path, wanted]
    return path == wanted, *(len(posixpath.commonprefix(pair)) for pair in (ends, starts))  # type: ignore[return-value]


def _members(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """Without the shadow files that macOS adds."""
    shadow = re.compile(r"(^|[/\\])(__MACOSX[/\\]|\._)")
    return [member for member in archive.infolist() if not shadow.search(member.filename)]


def _no_mesh() -> BadInput:
    return BadInput(
        gettext_noop(
            "This is no mesh that can be read. Export it as GLB, or as OBJ with its textures."
        )
    )


def without_companions(members: list[zipfile.ZipInfo]) -> list[zipfile.ZipInfo]:
    """Leave out what exporters put beside an OBJ: the same mesh as GLB, or its map offset."""
    objs = [name[:-4] for member in members if (name := member.filename.lower()).endswith(".obj")]
    copies = {f"{stem}.glb" for stem in objs}

    def is_companion(name: str) -> bool:
        return name in copies or (bool(objs) and name.endswith("offset.xyz"))

    return [member for member in members if not is_companion(member.filename.lower())]


def _the_mesh(members: list[zipfile.ZipInfo]) -> zipfile.ZipInfo:
    members = without_companions(members)
    meshes = [member for member in members if member.filename.lower().endswith(_MESHES)]
    inner = [member.filename for member in members if member.filename.lower().endswith(".zip")]
    if inner and not meshes:
        text = gettext_noop("The zip file holds another, %(name)s. Unpack it, and add that one.")
        raise BadInput(text, name=inner[0][-100:])
    if not meshes:
        raise _no_mesh()
    if len(meshes) > 1:
        raise BadInput(
            gettext_noop("The zip file holds %(count)d meshes (%(names)s). Add them one by one."),
            count=len(meshes),
            names=", ".join(mesh.filename[-60:] for mesh in meshes[:5]),
        )
    return meshes[0]
