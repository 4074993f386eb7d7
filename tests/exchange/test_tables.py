"""Headers, totals, defects and odd characters in tables of any format."""

import pytest

from inspections.exchange import finding_tables
from inspections.exchange.grids import read_grids
from inspections.exchange.inventory.entries import Choices
from inspections.exchange.inventory.reading import read_inventory
from inspections.exchange.rating_tables import rate_file
from inspections.exchange.tables import find_tables
from inspections.exchange.writing import csv_bytes
from inspections.messages import BadInput
from inspections.ratings.registry import SCHEMES


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "t.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / "t.csv"

    return save


def table_in(path, scheme="de"):
    return find_tables(read_grids(path), finding_tables.names_for(SCHEMES[scheme]))[0]


@pytest.mark.parametrize(
    ("above", "headers"),
    [
        ("Nr;Gruppe;Bewertung;;\n;;S;V;D", "Nr;Gruppe;S;V;D"),
        ("Brücke 7;;;;\n;;Bewertung;;\nNr;Gruppe;S;V;D", "Nr;Gruppe;S;V;D"),
        ("Nr;Typ;Width;Loss;Text\n;;[mm];%;", "Nr;Typ;Width [mm];Loss [%];Text"),
        ("Nr;Typ;Width [mm];Loss;S\n-;;mm;%;[-]", "Nr;Typ;Width [mm];Loss [%];S"),
        ("Nr;Gruppe;S;V;D\n-;;-;-;-", "Nr;Gruppe;S;V;D"),
        (";;Width;Depth;\nNr;Typ;(mm);(cm);Text", "Nr;Typ;Width [mm];Depth [cm];Text"),
        ("Nr;Damage;Damage;Part;Text\n;type;group;;", "Nr;Damage: type;Damage: group;Part;Text"),
        ("Nr;Typ;Foto;;Text\n;;Nr;Bild;", "Nr;Typ;Foto: Nr;Bild;Text"),
        (
            "Nr;Typ;North;;Text\n;;Width;Depth;\n;;[mm];[cm];",
            "Nr;Typ;North: Width [mm];North: Depth [cm];Text",
        ),
    ],
)
def test_a_header_of_several_rows(saved, above, headers):
    table = table_in(saved(f"{above}\n1;Lager;1;2;3\n"))
    assert (table.headers, len(table.rows)) == (headers.split(";"), 1)


@pytest.mark.parametrize(
    "text",
    [
        "Typ;Text;Notiz\nRiss;;Schaden\nRiss;;\n",
        "Typ;Text;Unit\nRiss;;m\nRiss;;m\n",
        "Nr;Typ;\n;Riss;lang\n;Riss;\n",
        "Typ;Text;\nRiss;lang;Foto\nRiss;;\n",
        "Datum;3.6.2019;\nNr;Typ;Text\n1;Riss;\n2;Riss;\n",
    ],
)
def test_neither_data_nor_a_title_joins_the_header(saved, text):
    table = table_in(saved(text))
    assert [table.text(row, "type") for row in table.rows] == ["Riss", "Riss"]


def test_numbered_columns_under_one_name(saved):
    path = saved("Element,Total,Condition state,,,\n,,1,2,3,4\n12,1000,800,100,100,0\n")
    assert rate_file(path, SCHEMES["us"]).rating == 90


@pytest.mark.parametrize(
    ("scheme", "text", "rating"),
    [
        ("de", "Bauteil;Gruppe;S;V;D\nKappe;Kappen;0;0;1\nGesamt;Bauwerk;3;1;3", 3.3),
        ("de", "Bauteil;Gruppe;S;V;D\nTotal;Bauwerk;3;1;3\nKappe;Kappen;0;0;1", 3.3),
        ("kuba", "Bauteil;ZK\nKappe;1\nLager;3\nGesamt;4", 4),
    ],
)
def test_a_part_may_be_called_like_a_total(saved, scheme, text, rating):
    assert rate_file(saved(text), SCHEMES[scheme]).rating == rating
    table = table_in(saved(text), scheme)
    assert (len(table.rows), table.grid.notes) == (text.count("\n"), [])


@pytest.mark.parametrize(
    ("scheme", "text", "totals"),
    [
        ("de", "Nr;Gruppe;S;V;D\n1;Lager;0;0;2\nGesamt;;;;", [3]),
        ("de", "Nr;Gruppe;S;V;D\n1;Lager;0;0;2\nSumme;ein Schaden;;;", [3]),
        ("us", "EN,total,cs1\n12,5,5\nSubtotal,5,5\n107,9,9\nGrand Total,14,14", [3, 5]),
        ("us", "EN,total,cs1,cs2,Units\n12,5,5,0,SF\nTotal,5,5,,SF", [3]),
        ("rs", "element,group,importance,rating\nDeck,1,5,2\nUkupno,,,10", [3]),
        (
            "us",
            "EN,total,cs1\n12,5,5\nSum,5,5\n107,9,9\n205,1,1\nSum,10,10\nTotal,15,15",
            [3, 6, 7],
        ),
    ],
)
def test_a_total_is_left_out_with_a_note(saved, scheme, text, totals):
    steps = rate_file(saved(text), SCHEMES[scheme]).steps
    assert [step.values["row"] for step in steps if "is a total" in step.template] == totals


@pytest.mark.parametrize(
    ("column", "defect", "rating", "note"),
    [
        ("EPN", "1080,12", 90, "defects, which their elements include: 3"),
        ("EPN", '"1,080",12', 90, "defects, which their elements include: 3"),
        ("Parent", "1080 Spall,12", 90, "defects, which their elements include: 3"),
        ("Defect", "12,1080", 90, "defects, which their elements include: 3"),
        ("Defect", "12,Spall", 90, "defects, which their elements include: 3"),
        ("Remark", "1080,", 84.85, "no parent (EPN), so they count as elements: 3"),
        ("EPN", "510,12", 84.85, "Element 12"),
    ],
)
def test_a_defect_does_not_count_beside_its_element(saved, column, defect, rating, note):
    text = f"EN,{column},TOTALQTY,CS1,CS2,CS3,CS4\n12,,1000,800,100,100,0\n{defect},100,0,0,100,0\n"
    rated = rate_file(saved(text), SCHEMES["us"])
    assert (rated.rating, note in rated.steps[0].text()) == (rating, True)


@pytest.mark.parametrize(
    ("rows", "rating"),
    [
        ("12,0,1000,800,100,100,0\n12,1080,100,0,0,100,0", 90),
        ("12,,1000,1000,0,0,0\n12,Spall,1000,800,100,100,0", 95),
    ],
)
def test_a_column_of_defects_beside_the_elements(saved, rows, rating):
    path = saved(f"EN,Defect,TOTALQTY,CS1,CS2,CS3,CS4\n{rows}\n")
    assert rate_file(path, SCHEMES["us"]).rating == rating


@pytest.mark.parametrize(
    ("rows", "refusal"),
    [
        ("Gesamt;;Setzung;3;1;3", "Row 3: It has no group"),
        ("\nNr;Gruppe;Text;D;V;S\n1;Lager;Rost;1;0;0", "Row 4: A second table starts here"),
    ],
)
def test_a_doubtful_row_is_refused_and_not_dropped(saved, rows, refusal):
    path = saved(f"Bauteil;Gruppe;Text;S;V;D\nKappe;Kappen;Riss;2;0;2\n{rows}\n")
    with pytest.raises(BadInput, match=refusal):
        rate_file(path, SCHEMES["de"])


def test_a_remark_with_cells_of_its_own_is_named(saved):
    table = table_in(saved("Bauteil;Text\n# Stand 2019\nKappe;Riss\n# 3 Lager;fest\n"))
    assert (list(table.rows), [note.values for note in table.grid.notes]) == ([3], [{"row": 4}])


@pytest.mark.parametrize("error", ["#REF!", "#BEZUG!", "#N/A", "#NV", "#NAME?", "Err:502", "#####"])
def test_an_error_in_a_text_file_is_a_problem_unless_it_was_written_as_text(saved, error):
    with pytest.raises(BadInput, match=r"Row 3: Bauteil has .* in place of a value"):
        rate_file(saved(f"Bauteil;ZK\nKappe;2\n{error};4\n"), SCHEMES["kuba"])
    written = saved(csv_bytes([["Bauteil", "ZK"], [error, 4]]))
    assert rate_file(written, SCHEMES["kuba"]).groups == {error: 4}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_control_character_does_not_make_a_table_binary(saved, encoding):
    table = table_in(saved("Nr;Text\n1;Träger\x01 Süd\x0bRiss\x1b\n".encode(encoding)))
    assert table.text(2, "description") == "Träger\x01 Süd\x0bRiss\x1b"


def test_a_nul_in_a_text_is_dropped(saved):
    assert (
        table_in(saved("Nr;Beschreibung\n1;Träger\0 Süd\n")).text(2, "description") == "Träger Süd"
    )


def test_a_health_index_may_be_a_percentage(saved):
    path = saved("id;name;health index;date\nA1;Mill;85,5%;2020-05-04\n")
    (entry,) = read_inventory(path, Choices()).entries.values()
    assert [rating.value for rating in entry.ratings] == [85.5]


def test_a_stray_cell_in_a_text_file_is_named(saved):
    table = table_in(saved("Nr;Text;;;\n1;Riss;;;\n;;;;\n;;;;x\n"))
    assert (list(table.rows), table.grid.notes[0].values) == ([2], {"cells": "E4"})


def test_a_percentage_may_have_its_sign(saved):
    table = table_in(saved("Nr;Verlust [%]\n1;25%\n2;2,5 %\n"))
    rows = finding_tables.finding_rows(table, SCHEMES["de"], {})
    assert [row.measurements[0]["value"] for row in rows] == [25, 2.5]
