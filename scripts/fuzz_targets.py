"""The readers that `fuzz.py` tries, each with generated files to begin from.

A reader is called as the product calls it. It may raise `BadInput`, and nothing else.
"""

import contextlib
import json
import re
import struct
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

from inspections.enrichment.bridges.members import Member
from inspections.enrichment.rule_files import read_rules
from inspections.enrichment.rule_sets import rule_set
from inspections.enrichment.subjects import terms_of
from inspections.exchange.bcf.reading import read_topics
from inspections.exchange.bcf.reading_child import found_damage
from inspections.exchange.ifc_in.reading import read_damage
from inspections.ifc.convert import Conversion
from inspections.ifc.details import describe
from inspections.ifc.step import FAULTS, TEXT_NAME, StepFile
from inspections.ifc.tree import tree_rows
from inspections.imaging.quicktime import read_movie
from inspections.scans.formats import read_scan
from tests.support import bcf, damage
from tests.support.ifc import IfcText, box
from tests.support.media import video_bytes
from tests.support.scans import ply_bytes
from tests.support.tables import zipped

_POINTS = np.array([[2600000.125, 1200000.5, 500.25], [2600010.5, 1200003.75, 499], [1, 2, 3]])
_LINES = "".join(f"{x} {y} {z} 10 20 30\n" for x, y, z in _POINTS)
_END = b"\nEND-ISO-10303-21;\n"
#: A change to a zip breaks its checksum, so its members are also changed as one text.
_NEXT_MEMBER = b"\n@@"


@dataclass(frozen=True)
class Target:
    #: It is given the bytes, and a folder for its files.
    read: Callable[[bytes, Path], None]
    seeds: Callable[[], list[bytes]]


def _written(content: bytes, path: Path) -> Path:
    path.write_bytes(content)
    return path


def _check_plain(result: object) -> None:
    """A result goes to the browser as JSON in UTF-8, where NaN and half a character cannot."""
    json.dumps(result, allow_nan=False, ensure_ascii=False).encode()


def _read_step(content: bytes, folder: Path) -> None:
    _written(content + _END, folder / TEXT_NAME)
    with StepFile(folder) as file:
        for row in range(len(file.ids)):
            record = file.at(row)
            record.children()
            file.line_of(row)
            with contextlib.suppress(*FAULTS):  # The target `ifc` shows that callers catch these.
                record.label(0)


def _step_seeds() -> list[bytes]:
    ifc = IfcText()
    ifc.element(box(1, 2, 3), name=r"S\X2\00FC\X0\d \PB\\S\9 \X\E4 \X4\0001F642\X0\ it''s")
    quirks = """/* ' */ #1 = A(.T.,"0FF",IFCLABEL('Süd'),(-1.E-5,#2),*);\n#2=B\nC('it's');"""
    return [str(ifc).encode(), quirks.encode(), quirks.encode("cp1252")]


def _read_ifc(content: bytes, folder: Path) -> None:
    found = read_damage(_written(content, folder / "in"), folder, geometry=False)
    _check_plain([asdict(damage) for damage in found.damages])
    with Conversion(folder / "in", folder, kernels={}, intact=()) as model:
        elements = list(model.file.all("IFCBEAM|IFCVOIDINGFEATURE|IFCSURFACEFEATURE"))
        _check_plain(tree_rows(model.relations, {element.id: "structure" for element in elements}))
        _check_plain([asdict(describe(model.file, element.id)) for element in elements])


def _ifc_seeds() -> list[bytes]:
    dialects = {damage.artus: "ft", damage.seebridge: "m", damage.isailovic: "mm"}
    return [str(write(damage.DamageText(unit=unit))).encode() for write, unit in dialects.items()]


def _read_bcf(content: bytes, folder: Path) -> None:
    if not content.startswith(b"PK"):
        members = (member.partition(b"\n") for member in content.split(_NEXT_MEMBER))
        # zipfile ends a name at a null, and cannot write one that is then empty.
        names = {name[:200].replace(b"\0", b"") or b"_": text for name, _, text in members}
        content = zipped({name.decode("latin-1"): text for name, text in names.items()})
    contents = read_topics(_written(content, folder / "in"))
    _check_plain([(asdict(topic), asdict(found_damage(topic))) for topic in contents.topics])
    _check_plain([(subject, message.text()) for subject, message in contents.left_out])


def _bcf_seeds() -> list[bytes]:
    component = f'<Component IfcGuid="{bcf.guid(5)}" Selected="true" Visible="false"/>'
    plane = bcf.vector("Location", (0, 0, 1)) + bcf.vector("Direction", (0, 0, 1))
    line = bcf.vector("StartPoint", (0, 0, 0)) + bcf.vector("EndPoint", (1, 1, 1))
    drawn = (
        f"<Components>{component}<Selection>{component}</Selection><Visibility>{component}"
        f"</Visibility></Components><ClippingPlanes><ClippingPlane>{plane}</ClippingPlane>"
        f"</ClippingPlanes><Lines><Line>{line}</Line></Lines>"
    )
    inside = (
        "<Index>3</Index><Labels>Riss</Labels><DueDate>30.06.2026 8:15 PM +01:00</DueDate>"
        "<Description>Type: 1303\nWidth: 0.4 mm</Description><ReferenceLink>a.pdf</ReferenceLink>"
        f"<DocumentReference><DocumentGuid>{bcf.guid(4)}</DocumentGuid></DocumentReference>"
    )
    beside = (
        f'<Viewpoints Guid="{bcf.guid(3)}"><Viewpoint>viewpoint.bcfv</Viewpoint>'
        "<Snapshot>snapshot.png</Snapshot></Viewpoints>"
    ) + bcf.comment(2, "Größe & Lage", f'<Viewpoint Guid="{bcf.guid(3)}"/>')
    files = {
        "viewpoint.bcfv": bcf.viewpoint((1, 2, 3), (0, 1, 0), more=drawn),
        "snapshot.png": "picture",
        f"Documents/{bcf.guid(4)}": "document",
    }
    zips = [bcf.one_topic(bcf.markup(inside=inside, beside=beside), files)]
    zips += [bcf.one_topic(bcf.markup()), bcf.one_topic(bcf.markup().encode("utf-16"))]
    return zips + [
        _NEXT_MEMBER.join(name.encode() + b"\n" + text for name, text in members.items())
        for members in map(bcf.members, zips)
    ]


def _read_scan(content: bytes, folder: Path) -> None:
    cloud = read_scan(_written(content, folder / "in"))
    _check_plain(cloud.sample(100).tolist())


def _scan_text_seeds() -> list[bytes]:
    station = "1\n3\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n1 0 0 0\n0 1 0 0\n0 0 1 0\n100 200 5 1\n"
    german = "Hochwert;Rechtswert;Höhe [m];R;G;B\n" + _LINES.replace(" ", ";").replace(".", ",")
    obj = "".join(f"v {line}\n" for line in _LINES.splitlines()) + "f 1 2 3\n"
    texts = [_LINES, f"3\n{_LINES}", station + _LINES, german, obj]
    return [*(text.encode() for text in texts), _LINES.encode("utf-16")]


def _ply_seeds() -> list[bytes]:
    binary = ply_bytes(_POINTS, np.full((3, 3), 9))
    header, _end, points = binary.partition(b"end_header\n")
    mesh_header = header + b"element face 1\nproperty list uchar int vertex_indices\nend_header\n"
    as_text = (b"binary_little_endian", b"ascii")
    return [
        binary,
        mesh_header + points + struct.pack("<B3i", 3, 0, 1, 2),
        header.replace(*as_text) + f"end_header\n{_LINES}".encode(),
        mesh_header.replace(*as_text) + f"{_LINES}3 0 1 2\n".encode(),
    ]


def _read_quicktime(content: bytes, folder: Path) -> None:
    if content:  # A file only gets here once its first bytes have named it a video.
        _check_plain(asdict(read_movie(_written(content, folder / "in"))))


def _quicktime_seeds() -> list[bytes]:
    def atom(name: bytes, *parts: bytes) -> bytes:
        return struct.pack(">I4s", 8 + sum(map(len, parts)), name) + b"".join(parts)

    place = b"+47.1234+008.5678+432.1/"
    tags = {b"location.ISO6709": place, b"creationdate": b"2026-06-01T10:00:00+0200"}
    keys = [atom(b"mdta", b"com.apple.quicktime.", name) for name in tags]
    values = [
        atom(number.to_bytes(4), atom(b"data", bytes(8), text))
        for number, text in enumerate(tags.values(), 1)
    ]
    apple = atom(b"meta", atom(b"keys", bytes(8), *keys), atom(b"ilst", *values))
    drone = atom(b"udta", atom(b"\xa9xyz", bytes(4), place), atom(b"\xa9gpt", bytes(4), b"-30.5"))
    times = atom(b"mvhd", struct.pack(">B3xQQIQ", 1, 3_863_145_600, 0, 1000, 2500))
    start = atom(b"ftyp", b"mp42")
    return [video_bytes(), *(start + atom(b"moov", times, own) for own in (apple, drone))]


def _read_rules(content: bytes, _folder: Path) -> None:
    text = content.decode(errors="replace")
    for rule in read_rules(text, "", Member, rule_set("bridge").roles):
        _check_plain(rule.reason(_ONES).text())  # type: ignore[arg-type]
        for condition in rule.conditions:
            condition.holds(_ONES, {_ONES: set()})  # type: ignore[arg-type, dict-item]


def _rule_seeds() -> list[bytes]:
    """Return each shipped rule, with a rule for each mark that it names."""
    shipped = rule_set("bridge").shipped
    marks = sorted(set(re.findall(r'mark = "(\w+)"', shipped)))
    when = "not ((height_m / 2 - 1 > -top_m) == (1 < 2) == 1)"
    return [
        "".join(
            [f"[[rule]]{rule}"]
            + [f'[[rule]]\nmark = "{mark}"\nwhen = "{when}"\n' for mark in marks if mark in rule]
        ).encode()
        for rule in shipped.split("[[rule]]")[1:]
    ]


class _Ones:
    """Stands for an element of which every figure is 1, and which is related to itself."""

    def __getattr__(self, name: str) -> object:
        values = {"text": "one", "relation": [self], "question": lambda *_texts: True}
        return values.get(_TERMS[name].kind, 1.0)


_ONES, _TERMS = _Ones(), terms_of(Member)

TARGETS = {
    "step": Target(_read_step, _step_seeds),
    "ifc": Target(_read_ifc, _ifc_seeds),
    "bcf": Target(_read_bcf, _bcf_seeds),
    "scan-text": Target(_read_scan, _scan_text_seeds),
    "ply": Target(_read_scan, _ply_seeds),
    "quicktime": Target(_read_quicktime, _quicktime_seeds),
    "rules": Target(_read_rules, _rule_seeds),
}
