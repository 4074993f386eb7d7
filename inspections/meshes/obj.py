"""Read an OBJ file block by block, and the materials that it names."""

import codecs
import posixpath
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from inspections.damage.repair import filled
from inspections.geometry.meshes import Floats, Indices
from inspections.messages import Message, gettext_noop

from . import limits
from .files import IMAGES, Bundle
from .source import BLOCK, GREY, WHITE, Growing, Look, Source, missing_image

_BLOCK_BYTES = 4 * 2**20
_MAX_MTL_BYTES = 16 * 2**20
#: Of polygons with more than four corners, so many may be concave. That is slow to allow for.
_MOST_POLYGONS = 100_000
_SPACE, _NEWLINE, _SLASH = b" \n/"
#: Blanks part the numbers, so a comma can only be a decimal mark.
_PLAIN = bytes.maketrans(b"\t\r,", b" \n.")
_OPTION = re.compile(r"-(?:[ost]|mm)(?:\s+[-+.\d]+(?=\s)){1,3}\s+|-[a-zA-Z]+\s+\S+\s+")


def read(bundle: Bundle, scratch: Path, on_progress: Callable[[float], None]) -> Source:
    parser = _Parser()
    with bundle.mesh() as file:
        for block in _blocks(file):
            parser.take(block)
            on_progress(file.tell() / bundle.size)
    vertices, faces, uv_faces = (
        a.array() for a in (parser.vertices, parser.faces, parser.uv_faces)
    )
    colours = parser.colours.array() if parser.is_coloured else None
    if colours is not None:
        colours = np.rint(colours * (255 if colours.max() <= 1 else 1)).clip(0, 255).astype("u1")
    materials = _Materials(bundle, scratch, parser.libraries, coloured=colours is not None)
    names = list(parser.materials)
    looks = [materials.look(name) for name in names]
    look_of = parser.look_of.array()
    if parser.uv.count and not any(look.image for look in looks):
        looks = materials.guessed(looks)
    source = Source(vertices, faces, parser.uv.array(), uv_faces, colours, looks, look_of)
    source.notes = list(materials.notes.values())
    if len(faces):
        source.check()
        _mend_concave(source, parser.polygons.array())
    return source


def _blocks(file: IO[bytes]) -> Iterator[bytes]:
    """Yield whole lines, each with its end."""
    block, rest = file.read(_BLOCK_BYTES).removeprefix(codecs.BOM_UTF8), b""
    is_wide = block.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    decoder = codecs.getincrementaldecoder("utf-16")("replace")
    while block:
        text = rest + (decoder.decode(block).encode() if is_wide else block)
        if b"\\" in text:
            text = re.sub(rb"\\\r?\n", b" ", text)
        end = max(text.rfind(b"\n"), text.rfind(b"\r", 0, -1)) + 1
        if len(rest := text[end:]) > _BLOCK_BYTES:
            raise limits.damaged("OBJ")
        yield text[:end]
        block = file.read(_BLOCK_BYTES)
    yield rest + b"\n"


def _text(name: bytes) -> str:
    try:
        return name.decode().strip()
    except UnicodeError:
        return name.decode("cp1252", "replace").strip()


class _Lines:
    """The lines of a block, as arrays over its bytes."""

    def __init__(self, block: bytes) -> None:
        text = block.translate(_PLAIN)
        if b"#" in text:
            text = re.sub(rb"#[^\n]*", lambda found: b" " * len(found[0]), text)
        self.bytes = np.frombuffer(text + b"\n\n\n", np.uint8).copy()
        self.ends = np.flatnonzero(self.bytes[:-2] == _NEWLINE)
        self.starts = np.r_[0, self.ends[:-1] + 1]
        self._lengths = self.ends + 1 - self.starts
        indented = np.flatnonzero(self.bytes[self.starts] == _SPACE)
        if len(indented):
            (written,) = np.nonzero(self.bytes != _SPACE)
            self.starts[indented] = written[np.searchsorted(written, self.starts[indented])]

    def starting(self, key: bytes) -> Indices:
        rows = np.flatnonzero(self.bytes[self.starts] == key[0])
        for at, letter in enumerate(key[1:], 1):
            rows = rows[self.bytes[self.starts[rows] + at] == letter]
        return rows

    def content(self, rows: Indices, key: bytes) -> NDArray[np.uint8]:
        """Return these lines with blanks in place of their key."""
        for at in range(len(key)):
            self.bytes[self.starts[rows] + at] = _SPACE
        chosen = np.zeros(len(self.starts), bool)
        chosen[rows] = True
        return self.bytes[:-2][np.repeat(chosen, self._lengths)]

    def table(self, rows: Indices, key: bytes) -> tuple[Floats, Indices, Indices]:
        """Return all their numbers, and for each line where its own start and how many it has."""
        text = self.content(rows, key)
        starts = _word_starts(text > _SPACE)
        counts = _per_line(text, starts)
        return _numbers(text, float, len(starts)), np.cumsum(counts) - counts, counts


def _word_starts(in_word: NDArray[np.bool_]) -> Indices:
    return np.flatnonzero(in_word[1:] > in_word[:-1]) + 1


def _per_line(text: NDArray[np.uint8], places: Indices) -> Indices:
    return np.diff(np.searchsorted(places, np.flatnonzero(text == _NEWLINE)), prepend=0)


def _numbers(text: NDArray[np.uint8], kind: type, count: int) -> NDArray[Any]:
    try:
        numbers: NDArray[Any] = (
            np.fromstring(text.tobytes(), kind, sep=" ") if count else np.zeros(0, kind)
        )
    except ValueError as error:
        raise limits.damaged("OBJ") from error
    if len(numbers) != count:
        raise limits.damaged("OBJ")
    return numbers


class _Parser:
    def __init__(self) -> None:
        self.vertices, self.colours = Growing(float, 3), Growing(np.float32, 3)
        self.uv = Growing(np.float32, 2)
        self.faces, self.uv_faces = Growing(np.int32, 3), Growing(np.int32, 3)
        self.look_of = Growing(np.int32)
        #: The first face and the corners of each polygon that is no triangle.
        self.polygons = Growing(np.int32, 2)
        self.libraries: list[str] = []
        self.materials = {"": 0}
        self._material = 0

    @property
    def is_coloured(self) -> bool:
        return 0 < self.colours.count == self.vertices.count

    def take(self, block: bytes) -> None:
        lines = _Lines(block)

        def rest_of(row: int) -> str:
            return _text(block[lines.starts[row] + 7 : lines.ends[row]])

        self.libraries += map(rest_of, lines.starting(b"mtllib ")[:100])
        changes, numbers = lines.starting(b"usemtl"), [self._material]
        for name in map(rest_of, changes):
            numbers.append(self.materials.setdefault(name, len(self.materials)))
        self._material = numbers[-1]
        points, places, faces = map(lines.starting, (b"v ", b"vt ", b"f "))
        if len(faces):
            self._take_faces(
                lines.content(faces, b"f"),
                self.vertices.count + np.searchsorted(points, faces),
                self.uv.count + np.searchsorted(places, faces),
                np.array(numbers)[np.searchsorted(changes, faces)],
            )
        if len(points):
            values, first, counts = lines.table(points, b"v")
            if counts.min() < 3:
                raise limits.damaged("OBJ")
            self.vertices.add(values[first[:, None] + np.arange(3)])
            if counts.min() >= 6:
                self.colours.add(np.nan_to_num(values[first[:, None] + np.arange(3, 6)]))
        if len(places):
            values, first, counts = lines.table(places, b"vt")
            values = np.append(values, [0, 0])
            up = np.where(counts > 1, values[first + 1], 0)
            self.uv.add(np.column_stack([values[first], 1 - up]).clip(-1e4, 1e4))

    def _take_faces(
        self, text: NDArray[np.uint8], points: Indices, places: Indices, looks: Indices
    ) -> None:
        """`points` and `places` say, for each line, how many vertices and `vt` come before it."""
        starts = _word_starts((text > _SPACE) & (text != _SLASH))
        follows = text[starts - 1] == _SLASH
        is_uv = np.append(follows & (text[starts - 2] != _SLASH), False)
        (corners,) = np.nonzero(~follows)
        counts = _per_line(text, starts[corners])
        text[text == _SLASH] = _SPACE
        numbers = np.append(_numbers(text, int, len(starts)), 0).clip(-(2**30), 2**30)
        line = np.repeat(np.arange(len(counts)), counts)
        vertex, place = numbers[corners], np.where(is_uv[corners + 1], numbers[corners + 1], 0)
        vertex = np.where(vertex < 0, vertex + points[line], vertex - 1)
        place = np.where(place < 0, place + places[line], place - 1)
        fans = np.maximum(counts - 2, 0)
        limits.check_triangles(self.faces.count + int(fans.sum()))
        first_face = np.cumsum(fans) - fans
        owner = np.repeat(np.arange(len(counts)), fans)
        hub = (np.cumsum(counts) - counts)[owner]
        rim = hub + np.arange(len(owner)) - first_face[owner]
        chosen = np.column_stack([hub, rim + 1, rim + 2])
        self.polygons.add(np.column_stack([self.faces.count + first_face, counts])[counts > 3])
        self.faces.add(vertex[chosen])
        self.uv_faces.add(place[chosen])
        self.look_of.add(looks[owner])


def _mend_concave(source: Source, polygons: Indices) -> None:
    """A fan from the first corner covers too much of a concave polygon."""
    quads = polygons[polygons[:, 1] == 4, 0]
    for start in range(0, len(quads), BLOCK):
        first = quads[start : start + BLOCK]
        a, b, c = source.vertices[source.faces[first]].transpose(1, 0, 2)
        d = source.vertices[source.faces[first + 1, 2]]
        folded = first[(np.cross(b - a, c - a) * np.cross(c - a, d - a)).sum(axis=1) < 0]
        for faces in (source.faces, source.uv_faces):
            faces[folded, 2], faces[folded + 1, 0] = faces[folded + 1, 2], faces[folded, 1]
    for first, count in polygons[polygons[:, 1] > 4][:_MOST_POLYGONS].tolist():
        rows = slice(first, first + count - 2)
        rings = [np.r_[f[first, :2], f[rows, 2]] for f in (source.faces, source.uv_faces)]
        if len(order := filled(source.vertices[rings[0]])) == count - 2:
            source.faces[rows], source.uv_faces[rows] = rings[0][order], rings[1][order]


class _Materials:
    def __init__(
        self, bundle: Bundle, scratch: Path, libraries: list[str], *, coloured: bool
    ) -> None:
        self._bundle, self._scratch, self._coloured = bundle, scratch, coloured
        self.notes: dict[str, Message] = {}
        self._images: dict[str, Path] = {}
        #: By name: the library that has it, and its statements.
        self._known: dict[str, tuple[str, dict[str, str]]] = {}
        names = [name for line in libraries for name in (line, *line.split())]
        found = [member for name in names if (member := bundle.find(name, bundle.name))]
        # A renamed OBJ still names its library as it was exported.
        for member in dict.fromkeys(found or bundle.ending_in(".mtl")[:10]):
            self._read(member.filename, bundle.read(member, _MAX_MTL_BYTES))
        self._lacking = "" if self._known or not libraries else libraries[0]

    def _read(self, library: str, content: bytes) -> None:
        statements: dict[str, str] = {}
        for line in content.removeprefix(codecs.BOM_UTF8).splitlines():
            key, value, *_ = [*_text(line).split(None, 1), "", ""]
            if key.lower() == "newmtl":
                statements = {}
                self._known.setdefault(value, (library, statements))
            statements[key.lower()] = value

    def look(self, name: str) -> Look:
        if name not in self._known and len(self._known) == 1:
            (name,) = self._known
        library, statements = self._known.get(name, ("", {}))
        if reference := statements.get("map_kd") or statements.get("map_ka"):
            while option := _OPTION.match(reference):
                reference = reference[option.end() :]
            if member := self._bundle.find(reference, library):
                return self._textured(member)
            file = posixpath.basename(reference.replace("\\", "/"))
            self.notes[file] = missing_image(file)
        if self._coloured:
            return Look(WHITE)
        try:
            r, g, b = (round(255 * min(max(float(c), 0), 1)) for c in statements["kd"].split())
        except (KeyError, ValueError):
            return Look(GREY)
        # Beside a texture, exporters write any colour, black and white too.
        return Look(GREY if reference else (r, g, b))

    def guessed(self, looks: list[Look]) -> list[Look]:
        """Without its library, a mesh that has come with just one image wears that."""
        images = [] if self._known else self._bundle.ending_in(*IMAGES)
        if len(images) == 1:
            return [self._textured(images[0])] * len(looks)
        if self._lacking and not self._coloured:
            text = gettext_noop(
                "The mesh has no texture, as %(name)s is missing. Add the OBJ again together "
                "with that file and its images, or all in one zip."
            )
            self.notes[self._lacking] = Message(text, {"name": self._lacking[-100:]})
        return looks

    def _textured(self, member: Any) -> Look:
        if member.filename not in self._images:
            target = self._scratch / f"image-{len(self._images)}"
            self._images[member.filename] = self._bundle.unpack(member, target)
        return Look(WHITE, self._images[member.filename], posixpath.basename(member.filename))
