"""Owner, structural type, length, width, load class and what is crossed."""

import csv
import io

import pytest

from inspections.exchange.inventory import export_marks
from inspections.exchange.inventory.particulars import KEYS
from inspections.models import Structure
from tests.support.exports import import_elsewhere
from tests.support.files import shared
from tests.support.pdf import text_of
from tests.support.stock import stocked, take_back, take_in, whole_stock
from tests.support.tables import as_csv

GIVEN = {
    "owner": "Canton of Bern",
    "structural_type": "Box girder",
    "length_m": 124.5,
    "width_m": 11.25,
    "load_class": "LM1",
    "crosses": "Aare",
}


def particulars(row):
    return {key: row[key] for key in KEYS}


def exported(cast):
    text = cast.viewer.get("stock/export/?file=csv").decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text, newline="")))


def table(rows):
    return as_csv([list(rows[0]), *(row.values() for row in rows)])


def test_they_are_searched_reported_and_exported(cast, structure, inspection):
    assert particulars(cast.engineer.patch(f"structures/{structure}/", **GIVEN)) == GIVEN
    cast.engineer.patch(f"structures/{structure}/", 400, length_m=0)
    cast.engineer.post("structures/", name="Other")
    for word in ("aare", "canton", "box"):
        assert [row["id"] for row in cast.viewer.list(f"structures/?search={word}")] == [structure]
        assert list(stocked(cast.viewer, f"search={word}")) == ["Test bridge"]
    report = text_of(cast.viewer.get(f"inspections/{inspection}/report.pdf"))
    for fact in ("Owner Canton of Bern", "Crosses Aare", "Length 124.5 m", "Load class LM1"):
        assert fact in report
    copy, _result = import_elsewhere(cast, cast.viewer.get(f"structures/{structure}/export.ifc"))
    assert particulars(cast.outsider.get(f"structures/{copy}/")) == GIVEN

    before, rows = whole_stock(), exported(cast)
    take_in(cast.engineer, table(rows))
    assert whole_stock() == before
    take_in(cast.outsider, table([{**row, "name": "Theirs"} for row in rows[1:]]))
    assert particulars(stocked(cast.outsider)["Theirs"]) == GIVEN


@pytest.mark.parametrize(
    "header",
    [
        "Id;Owner;Bridge type;Total length (m);Deck width [m];Design load;Features intersected",
        "Bauwerksnummer;Baulastträger;Bauwerksart;Gesamtlänge in m;Breite;Brückenklasse;Hindernis",
        "Identifiant;Maître d'ouvrage;Type d'ouvrage;Longueur (m);Largeur totale;"
        "Classe de charge;Obstacle franchi",
        "Codice opera;Proprietario;Tipologia strutturale;Lunghezza [m];Larghezza (m);"
        "Categoria di carico;Ostacolo attraversato",
    ],
    ids=["en", "de", "fr", "it"],
)
def test_usual_headers_are_known(cast, header):
    take_in(cast.engineer, f"{header}\n7;Canton of Bern;Box girder;124,5;11,25;LM1;Aare\n")
    assert particulars(stocked(cast.viewer)["7"]) == GIVEN


def test_dimensions_are_converted_from_the_unit_of_their_cell_or_column(cast):
    rows = [
        ["id", "Length (ft)", "Breite [cm]"],
        ["1", "100", "1125"],
        ["2", "12.5 m", "41'-6\""],
        ["3", "0", "wide"],
    ]
    notes = take_in(cast.engineer, as_csv(rows))["result"]["notes"]
    sizes = [(row["length_m"], row["width_m"]) for row in stocked(cast.viewer).values()]
    assert sizes == [(30.48, 11.25), (12.5, 12.649), (None, None)]
    assert len([note for note in notes if "cannot be used" in note]) == 2


def test_a_column_that_the_user_maps_keeps_its_unit(cast):
    columns = '{"L, yd": "length_m", "W (in)": "width_m"}'
    take_in(cast.engineer, "id;L, yd;W (in)\n1;10;100\n", columns=columns)
    row = stocked(cast.viewer)["1"]
    assert (row["length_m"], row["width_m"]) == (9.144, 2.54)


def test_german_length_and_width_in_degrees_are_coordinates(cast):
    take_in(cast.engineer, "Nr;Breite;Länge\n1;46,94812;7,44744\n")
    row = stocked(cast.viewer)["1"]
    assert (row["latitude"], row["longitude"], row["length_m"]) == (46.94812, 7.44744, None)


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("Nr;Länge [m];Breite;Länge\n1;25,5;46,94812;7,44744\n", (46.94812, 25.5, None)),
        ("Nr;Gesamtlänge;Breite\n1;25,5;46,94812\n", (None, 25.5, None)),
        ("Nr;Breite [°];Länge [°]\n1;46,95;7,45\n", (46.95, None, None)),
    ],
    ids=["beside a length", "alone", "by its header"],
)
def test_a_latitude_never_becomes_the_width(cast, content, expected):
    take_in(cast.engineer, content)
    row = stocked(cast.viewer)["1"]
    assert (row["latitude"], row["length_m"], row["width_m"]) == expected


def test_an_english_column_without_a_unit_is_pointed_out(cast):
    (note,) = take_in(cast.engineer, "id,Length,Width (ft)\n1,100,10\n")["result"]["notes"]
    assert note.startswith("“Length” names no unit, and is read in metres.")


def test_the_nbis_items_are_decoded(cast):
    first_rows = shared("records/nbi_DC_2019.txt").read_bytes().splitlines(keepends=True)[:2]
    take_in(cast.engineer, b"".join(first_rows))
    assert particulars(stocked(cast.viewer)["0001"]) == {
        "owner": "State highway agency",
        "structural_type": "Girder and floorbeam system",
        "length_m": 421.5,
        "width_m": 13.6,
        "load_class": "HS 20",
        "crosses": "POTOMAC R. & C&O",
    }


def test_infobridges_words_and_feet(cast):
    header = "8 - Structure Number,22 - Owner Agency,31 - Design Load,43B - Main Span Design"
    rows = "1,County Highway Agency,A,Tee Beam,100\n2,80,0,99,\n"
    done = take_in(cast.engineer, f"{header},49 - Structure Length (ft.)\n{rows}")
    known, unknown = map(particulars, stocked(cast.viewer).values())
    assert list(known.values()) == ["County Highway Agency", "Tee Beam", 30.48, None, "HL 93", ""]
    assert not any(unknown.values())
    assert "43B - Main Span Design" in " ".join(done["result"]["notes"])


def test_an_export_without_them_blanks_nothing_and_takes_added_columns(cast, structure):
    (row,) = exported(cast)
    stored = vars(Structure.objects.get())
    mark = export_marks.Mark.read(row["exported_as"])._replace(letter="s")
    mark = mark._replace(description=export_marks.description_digest(stored, mark.covered))
    old = {name: value for name, value in row.items() if name not in KEYS}
    old["exported_as"] = str(mark)
    cast.engineer.patch(f"structures/{structure}/", owner="Town", road="A1")

    before = whole_stock()
    take_in(cast.engineer, table([old]))
    assert whole_stock() == before

    done = take_in(cast.engineer, table([{**old, "owner": "Canton", "crosses": "Aare"}]))
    now = cast.viewer.get(f"structures/{structure}/")
    assert (now["owner"], now["crosses"], now["road"]) == ("Town", "Aare", "A1")
    assert [kept["field"] for kept in done["result"]["kept"]] == ["Owner"]
    take_back(cast.engineer, done)
    assert whole_stock() == before


def test_a_custom_field_of_an_earlier_import_gives_way_until_that_is_taken_back(cast):
    content = "id;Eigentümer;Länge (m)\n7;Stadt;12,5\n"
    take_in(cast.engineer, content, columns='{"Eigentümer": "custom", "Länge (m)": "custom"}')
    path, before = f"structures/{stocked(cast.viewer)['7']['id']}/", whole_stock()
    assert cast.viewer.get(f"{path}condition/")["custom_fields_to_move"] == [
        {"name": "Eigentümer", "field": "owner", "value": "Stadt"},
        {"name": "Länge (m)", "field": "length_m", "value": "12.5"},
    ]

    again = take_in(cast.engineer, content)
    now = cast.viewer.get(path)
    assert (now["owner"], now["length_m"], now["custom_fields"]) == ("Stadt", 12.5, [])
    take_back(cast.engineer, again)
    assert whole_stock() == before


def test_a_custom_field_that_was_entered_by_hand_stays(cast):
    custom = [{"name": "Owner", "value": "Town"}, {"name": "Width", "value": "9.5 m"}]
    made = cast.engineer.post("structures/", name="A", inventory_id="7", custom_fields=custom)
    done = take_in(cast.engineer, "id,owner,width\n7,Canton,9.5\n")
    now = cast.viewer.get(f"structures/{made['id']}/")
    assert (now["owner"], now["width_m"], now["custom_fields"]) == ("", 9.5, custom[:1])
    assert [(kept["entered"], kept["in_file"]) for kept in done["result"]["kept"]] == [
        ("Town", "Canton")
    ]
    take_in(cast.engineer, "id,width\n7,20\n")
    assert cast.viewer.get(f"structures/{made['id']}/")["width_m"] == 9.5


def test_of_two_custom_fields_only_that_with_the_same_value_gives_way(cast):
    columns = '{"Bauwerksart": "custom", "Konstruktion": "custom"}'
    take_in(cast.engineer, "id;Bauwerksart;Konstruktion\n7;Brücke;Platte\n", columns=columns)
    take_in(cast.engineer, "id;Bauwerksart\n7;Brücke\n")
    now = cast.viewer.get(f"structures/{stocked(cast.viewer)['7']['id']}/")
    assert now["structural_type"] == "Brücke"
    assert now["custom_fields"] == [{"name": "Konstruktion", "value": "Platte"}]
