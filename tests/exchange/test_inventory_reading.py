"""Inventories as owners keep them, read without a database."""

import json
import math

import pytest

from inspections.exchange.inventory.angles import degrees_in
from inspections.exchange.inventory.entries import Choices
from inspections.exchange.inventory.reading import read_inventory
from inspections.messages import BadInput
from tests.support.files import shared

BERN = (46.9511, 7.4386)


@pytest.fixture
def read(tmp_path):
    def reading(text, encoding="utf-8", **choices):
        (path := tmp_path / "stock.csv").write_text(text, encoding)
        return read_inventory(path, Choices(**choices))

    return reading


def ratings(found):
    return {
        entry.fields["inventory_id"]: [rating.value for rating in entry.ratings]
        for entry in found.entries.values()
    }


def positions(found):
    return [
        (round(entry.fields["latitude"], 4), round(entry.fields["longitude"], 4))
        if "latitude" in entry.fields
        else entry.fields["faulty_position"]
        for entry in found.entries.values()
    ]


def notes(found):
    return " ".join(note.text() for note in found.notes)


@pytest.mark.parametrize(
    ("header", "columns"),
    [
        ("Teilbauwerksnummer", {}),
        ("TBW-Nr.", {}),
        ("Seite", {"Seite": "part"}),
        ("Seite", {"Nr": "inventory_id", "Seite": "inventory_id"}),
    ],
)
def test_an_id_spans_columns(read, header, columns):
    table = (
        f"Nr;{header};Zustandsnote;Jahr\n55;1;3,5;2021\n55;2;1,4;2023\n55;2;1,1;2017\n56;;2;2020"
    )
    found = read(table, columns=columns)
    assert ratings(found) == {"55-1": [3.5], "55-2": [1.4, 1.1], "56": [2]}
    assert not found.problems


@pytest.mark.parametrize(
    ("header", "first", "second", "words"),
    [
        ("Name", "Nord", "Süd", "another name (“Nord” and “Süd”)"),
        ("Baujahr", "1968", "2019", "another year built (1968 and 2019)"),
        ("x;y", "412000;5650000", "412010;5649980", "another position"),
        ("lat;lon", "47,1;8,1", "47,1003;8,1", "another position"),
    ],
)
def test_rows_that_cannot_be_one_history_are_a_problem(read, header, first, second, words):
    table = f"Nr;Zustandsnote;Jahr;{header}\n55;3,5;2021;{first}\n55;1,4;2023;{second}\n"
    (problem,) = read(table).problems
    assert problem.row == 3 and "Row 2 is 55 too" in problem.message.text()
    assert words in problem.message.text()
    assert ratings(read(table, fold_rows=True)) == {"55": [3.5, 1.4]}


def test_a_replaced_bridge_is_one_history_and_the_reader_is_told(read):
    found = read("Nr;Zustandsnote;Jahr;Baujahr\n55;1,0;2023;2022\n55;3,5;2021;1968\n55;3;2015;1968")
    assert (ratings(found), found.problems) == ({"55": [1, 3.5, 3]}, [])
    assert found.entries["", "55"].fields["year_built"] == 2022
    assert "read as one history (1): 55" in notes(found)


@pytest.mark.parametrize("number", ["6012701.0", "6,012,701", "6'012'701"])
def test_an_id_that_a_program_took_for_a_number(read, number):
    found = read(f"Nr;Teil;Zustandsnote;Jahr\n{number};1.0;3,5;2021\n")
    assert ratings(found) == {"6012701-1": [3.5]}
    assert list(read(f"Nr;Name\n{number};Steg\n").entries) == [("", "6012701")]


def test_a_dash_is_no_id_and_a_footnote_is_pointed_out(read):
    found = read("Nr;Name;Zustandsnote;Jahr\n-;Steg;3,5;2021\n-;Wehr;1,4;2023\nStand: Mai\n")
    assert [entry.key for entry in found.entries.values()][:2] == [
        ("name", "steg"),
        ("name", "wehr"),
    ]
    assert "may be no structures: 4 (“Stand: Mai”)" in notes(found)


def test_two_columns_cannot_both_be_the_rating(read):
    with pytest.raises(BadInput, match="“a” and “b” have the same meaning"):
        read("id,a,b\n1,3.5,1.4\n", columns={"a": "rating", "b": "rating"})


@pytest.mark.parametrize("header", ["Y;X", "X;Y", "E;N"])
@pytest.mark.parametrize(
    ("crs", "east", "north"), [("21781", "600000", "200000"), ("2056", "2'600'000", "1'200'000")]
)
def test_swiss_coordinates_in_either_order(read, header, crs, east, north):
    table = f"id;{header}\n1;{east};{north}\n2;{north};{east}\n"
    assert positions(read(table, crs=crs)) == [BERN, BERN]
    assert f"EPSG:{crs}" in dict(read(table).likely_crs)


def test_swiss_grids_that_count_from_bern_take_y_as_east(read):
    assert positions(read("id;Y;X\n1;14000;12000\n", crs="21780")) == [(47.0589, 7.6229)]


def test_gauss_krueger_has_x_as_north_too(read):
    found = read("id;X;Y\n1;5540000;3500000\n", crs="31467")
    assert positions(found)[0] == pytest.approx((50, 9), abs=0.01)
    assert "east and north swapped" in notes(found)


def test_a_position_outside_its_system_is_flagged_and_a_fitting_system_is_named(read):
    # In France, 70 km west of Geneva.
    assert positions(read("id;Y;X\n1;430000;120000\n", crs="21781")) == ["120000, 430000"]
    found = read("id;E;N\n1;2600000;1200000\n", crs="21781")
    assert positions(found) == ["2600000, 1200000"] and "EPSG:2056" in dict(found.likely_crs)


@pytest.mark.parametrize(
    ("text", "axis", "degrees"),
    [
        ("46°57'04\"N", "latitude", 46.95111),
        ("46° 57\u2032 04,0\u2033 s", "latitude", -46.95111),
        ("N 46°57.0667'", "latitude", 46.95111),
        ("46 57 04", "latitude", 46.95111),
        ("46d57m04s", "latitude", 46.95111),
        ("-0:30:00", "longitude", -0.5),
        ("7°26'19''O", "longitude", 7.43861),
        ("77.035° W", "longitude", -77.035),
        ("7°26'19\"E", "latitude", math.nan),
        ("46°75'", "latitude", math.nan),
        ("46.5°30'", "latitude", math.nan),
        ("-46°30'N", "latitude", math.nan),
        ("Bern", "latitude", math.nan),
    ],
)
def test_degrees_minutes_and_seconds(text, axis, degrees):
    assert degrees_in(text, axis) == pytest.approx(degrees, abs=1e-5, nan_ok=True)


@pytest.mark.parametrize(
    ("header", "cell", "field", "value"),
    [
        ("Year built", "0", "year_built", None),
        ("Year built", "9999", "year_built", None),
        ("Year built", "unbekannt", "year_built", None),
        ("Year built", "1930/1975", "year_built", None),
        ("Year built", "ca. 1900", "year_built", 1900),
        ("Area", "-1", "deck_area_m2", None),
        ("Importance", "hoch", "importance", None),
        ("Interval", "0", "interval_months", None),
        ("km", "1" * 30 + "x" * 40, "chainage", None),
    ],
)
def test_a_doubtful_minor_value_costs_a_note_and_not_the_row(read, header, cell, field, value):
    found = read(f"id,{header},Zustandsnote,date\n7,{cell},3.2,2022\n")
    assert (ratings(found), found.problems) == ({"7": [3.2]}, [])
    assert found.entries["", "7"].fields.get(field) == value
    assert f"“{header}”" in notes(found) and f"2 (“{cell[:30]}”)" in notes(found)


def test_a_doubtful_minor_value_in_the_national_bridge_inventory(read):
    header = "STRUCTURE_NUMBER_008,YEAR_BUILT_027,ADT_029,DECK_COND_058,DATE_OF_INSPECT_090"
    found = read(f"{header}\n7,ca. 1900,many,4,618\n")
    assert (ratings(found), found.entries["", "7"].fields["year_built"]) == ({"7": [4]}, 1900)
    assert "ADT_029" in notes(found)


def test_infobridge_has_feet_words_and_quotes(read):
    table = (
        "1 - State Name,8 - Structure Number,7 - Facility Carried By Structure,"
        "16 - Latitude (decimal),17 - Longitude (decimal),43A - Main Span Material,"
        "CAT29 - Deck Area (sq. ft.),58 - Deck Condition Rating,60 - Substructure Condition Rating,"
        "90 - Inspection Date\n"
        "New Mexico,'000410','ELM RD, NORTH',35.125,-106.5,Steel,1000,7,4,May 2021\n"
    )
    found = read(table)
    (entry,) = found.entries.values()
    assert (entry.key, entry.name, ratings(found)) == (
        ("35", "410"),
        "ELM RD, NORTH",
        {"000410": [4]},
    )
    assert (entry.fields["deck_area_m2"], entry.fields["material"]) == (92.9, "Steel")
    assert (positions(found), str(entry.ratings[0].day)) == ([(35.125, -106.5)], "2021-05-01")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_json_is_refused_by_name(read, encoding):
    with pytest.raises(BadInput, match="SNBI"):
        read(json.dumps([{"BL01": 35, "BID01": "7"}], indent=1), encoding)
    with pytest.raises(BadInput, match="JSON"):
        read(json.dumps({"type": "FeatureCollection"}), encoding)


def test_the_shared_cases():
    def case(name, **choices):
        found = read_inventory(shared(f"cases/{name}.csv"), Choices(**choices))
        assert (found.problems, found.needs) == ([], [])
        return found

    parts = ratings(case("part-structures", crs="25832"))
    assert parts == {"6012701-1": [3.5], "6012701-2": [1.4], "6012702-0": [2.3]}
    assert positions(case("swiss-yx", crs="21781", scale="kuba")) == [BERN, (47.0589, 7.6229)]
    assert ratings(case("year-built-zero")) == {"7001": [3.2], "7002": [2]}
    assert positions(case("dms-position")) == [BERN]
    american = case("infobridge", date="2024")
    assert ratings(american) == {"000000012345670": [4], "000000012345680": [7]}
    assert positions(american) == [(33.7, -84.3), (33.8, -84.4)]
    assert read_inventory(shared("cases/infobridge.csv"), Choices()).needs == ["date"]
