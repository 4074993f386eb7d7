import csv
from collections import Counter
from xml.etree import ElementTree

import pytest

from inspections.exchange.inventory.entries import Choices
from inspections.exchange.inventory.reading import read_inventory
from inspections.models import Condition, Structure
from tests.support.files import shared
from tests.support.stock import bands, stocked, take_in, whole_stock
from tests.support.tables import SAVED, as_csv, finish

TABLE = [
    ["Nr", "Name", "Fläche", "Zustandsnote", "Datum", "lat", "lon"],
    ["007", "Mühlebrücke", "120.5", "1.8", "2015-06-30", "47.25", "8.5"],
    ["007", "Mühlebrücke", "120.5", "2.6", "2019-06-30", "47.25", "8.5"],
    ["B2", "Überführung Süd", "80", "3.1", "2021-03-14", "47.125", "8.375"],
    ["B3", "Steg", "", "", "", "0", "0"],
]


def test_the_national_bridge_inventory_of_washington(cast):
    path = shared("records/nbi_DC_2019.txt")
    take_in(cast.engineer, path.read_bytes())
    found = stocked(cast.viewer)
    rows = csv.DictReader(path.read_text("latin-1").splitlines(), quotechar="'")
    stated = {row["STRUCTURE_NUMBER_008"].strip(): row["BRIDGE_CONDITION"] for row in rows}
    assert {key: one["standing"]["label"][0] for key, one in found.items()} == stated
    assert bands(cast.viewer, "nbi") == {"Good": 60, "Fair": 174, "Poor": 10}
    assert len(stocked(cast.viewer, "bounds=38.78,-77.13,39.0,-76.9")) == 241
    flagged = stocked(cast.viewer, "only=faulty_position")
    assert {key: one["latitude"] for key, one in flagged.items()} == dict.fromkeys(
        ["0027", "0132", "1205"]
    )
    assert found["0005"]["name"] == "30TH STREET N.W. / C&O CANAL"
    assert found["0005"]["due"][0]["date"] == "2020-10-01"
    again = take_in(cast.engineer, path.read_bytes())["result"]
    assert (again["new"], again["changed"], again["unchanged"]) == (0, 0, 244)
    before = whole_stock()
    take_in(cast.engineer, cast.viewer.get("stock/export/?file=csv"))
    assert whole_stock() == before


def test_a_bridge_inventory_that_has_been_through_a_spreadsheet(cast):
    header = "STATE_CODE_001;STRUCTURE_NUMBER_008;RECORD_TYPE_005A;LAT_016;LONG_017;DECK_COND_058"
    table = f"{header};CULVERT_COND_062;DATE_OF_INSPECT_090\n"
    table += "11.0;5.0;1.0;38,540,000;77000000.0;4.0;N;618.0\n"
    assert (
        "12 is no rating" in take_in(cast.engineer, table.replace("4.0", "12"), "failed")["error"]
    )
    take_in(cast.engineer, table)
    one = stocked(cast.viewer)["5"]
    assert (one["latitude"], one["longitude"]) == (38.9, -77)
    assert (one["standing"]["label"], one["standing"]["date"]) == ("Poor", "2018-06-01")


def test_the_german_ratings_are_read_once_they_have_a_date_and_a_system():
    found = read_inventory(
        shared("records/de_zustandsnoten.csv"), Choices(date="2022", crs="EPSG:25832")
    )
    entries = list(found.entries.values())
    assert (len(entries), found.problems, found.needs, found.scale) == (48_893, [], [], "de")
    assert all(47 < one.fields["latitude"] < 55.1 for one in entries)
    assert entries[0].fields["longitude"] == pytest.approx(8.9102, abs=1e-4)
    assert sum(one.ratings[0].value >= 3.5 for one in entries) == 253


def test_what_a_file_lacks_is_asked_for_and_a_preview_changes_nothing(cast):
    table = "bauwerksnr,zustandsnote,geo_e,geo_n\n1,1.6,500000,5500000\n"
    preview = take_in(cast.engineer, table, preview=True)
    assert {*preview["result"]["needs"]} == {
        "date",
        "crs",
    }
    assert "EPSG:25832" in dict(preview["result"]["likely_crs"])

    def repeat(**choices):
        path = f"inventory-imports/{preview['import']}/repeat/"
        return finish(cast.engineer, cast.engineer.post(path, **choices))

    assert "date" in repeat()["error"]
    assert "no coordinate system" in repeat(date="2022", crs="UTM")["error"]
    assert repeat(date="2022", crs="25832", preview=True)["result"]["new"] == 1
    assert not Structure.objects.exists()
    repeat(date="2022", crs="25832")
    (one,) = stocked(cast.viewer).values()
    assert (one["longitude"], round(one["latitude"], 3)) == (9, 49.653)  # The zone's meridian.


def records_in(xml):
    return Counter(
        tuple(sorted((tag.tag, tag.text.strip()) for tag in one if (tag.text or "").strip()))
        for one in ElementTree.fromstring(xml).iter("FHWAED")
    )


@pytest.mark.parametrize("name", ["2023_AL", "2023_AZ", "2023_IA", "2025_NJ"])
def test_element_xml_comes_out_as_it_went_in(cast, name):
    given = shared(f"records/nbe_{name}_excerpt.xml").read_bytes()
    take_in(cast.engineer, given, date=name[:4])
    assert records_in(given)
    assert records_in(cast.viewer.get("stock/export/?file=xml")) == records_in(given)


def described(person):
    return [
        (
            *(one["name"].casefold().replace("ü", "ue"), one["deck_area_m2"], one["latitude"]),
            one["standing"] and [one["standing"][key] for key in ("value", "date", "worsening")],
        )
        for _id, one in sorted(stocked(person).items())
    ]


@pytest.mark.parametrize("save", [as_csv, *SAVED.values()], ids=["plain", *SAVED])
def test_a_table_as_people_save_it(cast, save):
    take_in(cast.engineer, save(TABLE))
    assert described(cast.viewer) == [
        ("muehlebruecke", 120.5, 47.25, [2.6, "2019-06-30", 0.2]),
        ("ueberfuehrung sued", 80, 47.125, [3.1, "2021-03-14", None]),
        ("steg", None, None, None),
    ]
    assert list(stocked(cast.viewer, "only=faulty_position")) == ["B3"]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("B,4.1,2020", "4.1 is no rating"),
        ("B,2.0,2999", "future"),
        ("B,2.0,", "no date"),
        ("A,2.0,2020", "same structure"),
        (",2.0,2020", "neither a name"),
    ],
)
def test_a_faulty_row_stops_the_import_unless_it_is_left_out(cast, row, words):
    table = f"id,Zustandsnote,date\nA,1.5,2020\n{row}\n"
    error = take_in(cast.engineer, table, "failed")["error"]
    assert words in error and "Row 3" in error
    assert not Structure.objects.exists()
    take_in(cast.engineer, table, skip_problems=True)
    assert list(stocked(cast.viewer)) == ["A"]


def test_columns_are_mapped_by_hand(cast):
    first = take_in(cast.engineer, "Kennung;Wert;Kreis\nK1;3;Nord\n", preview=True)
    assert list(first["result"]["needs"]) == ["columns"]
    columns = {"Kennung": "inventory_id", "Wert": "rating", "Kreis": "custom"}
    path = f"inventory-imports/{first['import']}/repeat/"
    finish(cast.engineer, cast.engineer.post(path, columns=columns, scale="kuba", date="2020"))
    assert bands(cast.viewer, "kuba") == {"Defective": 1}
    assert Structure.objects.get().custom_fields == [{"name": "Kreis", "value": "Nord"}]


def test_an_older_file_adds_history_and_keeps_the_description(cast):
    take_in(cast.engineer, "id,name,condition class,date\n007,New name,3,2020\n")
    take_in(cast.engineer, "id,name,condition class,date\n7,Old name,2,2010\n")
    (one,) = stocked(cast.viewer).values()
    assert (one["name"], one["standing"]["value"]) == ("New name", 3)
    latest, _older = cast.viewer.list(f"conditions/?structure={one['id']}")
    cast.engineer.delete(f"conditions/{latest['id']}/")
    assert bands(cast.viewer, "kuba") == {"Acceptable": 1}


def test_taking_back_spares_a_structure_that_has_been_used(cast):
    done = take_in(cast.engineer, as_csv(TABLE))["import"]
    cast.inspector.post("inspections/", structure=stocked(cast.viewer)["B2"]["id"], date="2026")
    undone = finish(cast.engineer, cast.engineer.post(f"inventory-imports/{done}/undo/"))
    assert undone["result"] == {"ratings": 3, "structures": 2}
    assert list(stocked(cast.viewer, "only=unrated")) == ["B2"] and not Condition.objects.exists()
    cast.engineer.post(f"inventory-imports/{done}/undo/", status=409)


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_an_exported_list_imports_with_each_rating_on_its_own_scale(cast, ending):
    take_in(cast.engineer, "id,name,Zustandsnote,date,lat,lon\nA,=1+1,3.0,2020,47.5,-8.25\n")
    take_in(cast.engineer, "id,condition class,date\nB,3,2021-02-03\n")
    take_in(cast.outsider, cast.viewer.get(f"stock/export/?file={ending}"))
    assert described(cast.outsider) == described(cast.viewer)
    assert bands(cast.outsider, "de") == {"nicht ausreichend": 1}
    assert bands(cast.outsider, "kuba") == {"Defective": 1}
