"""Files in the encodings that people's programs write."""

import pytest

from inspections.exchange import bundles, fhwa, grids
from inspections.exchange.bcf import nodes
from inspections.messages import BadInput
from inspections.scans.formats import read_scan
from tests.support.tables import zipped

NAMES = {
    "cp1252": [
        "Brücke Süd",
        "Träger",
        "Maß",
        "Fläche m²",
        "Volumen m³",
        "20 °C",
        "Kosten €",
        "Béton éclaté",
        "Pont de Genève",
        "Pont du Rhône",
    ],
    "cp1250": ["Glavni nosač", "Pukotina u ploči", "Oštećenje"],
    "cp1251": ["Главни носач", "Пукотина", "Трещина"],
    "mac_roman": ["Brücke Süd", "Träger", "Béton éclaté"],
    "cp850": ["Brücke Süd", "Träger", "Béton éclaté"],
}
CASES = [(encoding, name) for encoding, names in NAMES.items() for name in names]
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


def table(name, rows_before=0):
    return "Nr;Element;Note\r\n" + "1;A-17;2\r\n" * rows_before + f"2;{name};3\r\n"


@pytest.mark.parametrize("rows_before", [0, 20_000])
@pytest.mark.parametrize(("encoding", "name"), CASES)
def test_one_name_in_a_code_page(encoding, name, rows_before):
    written = table(name, rows_before)
    text, notes = grids.decode(written.encode(encoding))
    assert (text[-40:], len(notes)) == (written[-40:], 1)


@pytest.mark.parametrize("encoding", UNICODE)
@pytest.mark.parametrize("name", ["Pier", "Brücke Süd", "Glavni nosač", "Љубовија, плоча"])
@pytest.mark.parametrize("rows_before", [0, 1000])
def test_unicode_needs_no_note(encoding, name, rows_before):
    written = table(name, rows_before)
    assert grids.decode(written.encode(encoding)) == (written, [])


@pytest.mark.parametrize("padding", [b"\x1a", bytes(100)])
def test_a_padded_end_is_left_out(padding):
    assert grids.decode(table("nosač").encode("cp1250") + padding)[0] == table("nosač")


def test_the_users_choice_counts_unless_the_file_has_a_mark():
    assert grids.decode(table("Γέφυρα").encode("cp1253"), "cp1253") == (table("Γέφυρα"), [])
    assert grids.decode(table("Süd").encode("utf-8-sig"), "cp1250") == (table("Süd"), [])
    with pytest.raises(BadInput, match="cannot be read as utf-8"):
        grids.decode(table("Süd").encode("cp1252"), "utf-8")


@pytest.mark.parametrize(
    ("declared", "encoding", "name"),
    [
        ("UTF-8", "utf-8", "Brücke Süd"),
        ("ISO-8859-2", "iso8859-2", "Oštećenje"),
        ("Shift_JIS", "shift_jis", "橋梁"),
        ("ISO-8859-1", "cp1252", "Süd, 5 €"),
        ("ISO-8859-1", "utf-8", "Brücke Süd"),
        ("UTF-16", "utf-8", "Brücke Süd"),
        ("UTF-8", "utf-16", "Brücke Süd"),
        ("UTF-8", "cp1250", "Glavni nosač"),
    ],
)
@pytest.mark.parametrize("before", ["", "\r\n"])
def test_xml_with_a_right_or_a_wrong_declaration(declared, encoding, name, before):
    xml = f'{before}<?xml version="1.0" encoding="{declared}"?><FHWAED><EN>{name}</EN></FHWAED>'
    assert list(fhwa.read_records(xml.encode(encoding))) == [{"EN": name}]
    assert nodes.parse(xml.encode(encoding)).findtext("en") == name


@pytest.mark.parametrize(
    ("height", "encoding"),
    [("Höhe", "cp1252"), ("Höhe", "utf-8-sig"), ("Höhe", "utf-16"), ("Ho\u0308he", "utf-8")],
)
def test_a_scans_header_names_its_columns(tmp_path, height, encoding):
    lines = [
        f"Nr;{height};Rechtswert;Hochwert",
        *(f"{n};{n}.5;{n + 10};{n + 20}" for n in range(9)),
    ]
    (path := tmp_path / "points.txt").write_bytes("\n".join(lines).encode(encoding))
    cloud = read_scan(path)
    assert (cloud.points + cloud.origin).min(axis=0).tolist() == [10, 20, 0.5]


@pytest.mark.parametrize("encoding", ["utf-8", "cp437"])
def test_a_name_in_a_zip_that_does_not_name_its_encoding(tmp_path, encoding):
    name = "Brücke Süd.jpg".encode(encoding)
    stand_in = "x" * len(name)
    (path := tmp_path / "a.zip").write_bytes(
        zipped({stand_in: ""}).replace(stand_in.encode(), name)
    )
    with bundles.opened(path) as bundle:
        assert bundle.names == ["Brücke Süd.jpg"]
