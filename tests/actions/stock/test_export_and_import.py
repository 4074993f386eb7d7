"""The stock's export, imported unchanged, changes nothing."""

import csv
import datetime
import io
import random

import pytest
from django.conf import settings

from inspections.actions.accounts import accounts
from inspections.models import Structure
from inspections.ratings.registry import SCALES, SCHEMES
from tests.support.backup import approve
from tests.support.stock import stocked, take_back, take_in, whole_stock
from tests.support.tables import as_csv
from tests.support.work import approve as rate_and_approve

TEXTS = [
    "Überführung Süd",
    'A 7; "Nord", km 3',
    "=1+1",
    "'007",
    "Two\nlines",
    "no\xa0break",
    "n/a",
    "Gesamt",
    "#REF!",
    "pasted\x02in",
    "1.250",
    "Гроцица",
    "2020-05-01",
]


def some_rating(chance, scale):
    return round(chance.uniform(scale.low, scale.high), scale.digits)


def some_date(chance):
    return datetime.date(2015, 1, 1) + datetime.timedelta(chance.randrange(3000))


def made_by_hand(cast, chance, scheme, number):
    optional = {
        "inventory_id": chance.choice(["00{}", "B {}/a", "{}.10", "-{}"]).format(number + 100),
        "road": chance.choice(TEXTS),
        "chainage": chance.choice(TEXTS),
        "year_built": chance.choice([62, 1890, 2001]),
        "deck_area_m2": chance.choice([0, 1.234, 1250, chance.uniform(1, 9000)]),
        "importance": chance.choice([0.01, 1.125, 3]),
        "interval_months": chance.randint(1, 99),
        "state_code": chance.choice(["01", "113", "DC"]),
    }
    values = {name: value for name, value in optional.items() if chance.random() < 0.6}
    if chance.random() < 0.7:
        values |= {"latitude": chance.uniform(-80, 80), "longitude": chance.uniform(-170, 170)}
    name = chance.choice(TEXTS[:3] if number % 2 else TEXTS)
    return cast.engineer.post("structures/", name=name, scheme=scheme, **values)["id"]


def inspect(cast, chance, structure, scheme):
    kind = chance.choice(cast.viewer.list("catalog/?kind=inspection"))["code"]
    body = {"structure": structure, "date": str(some_date(chance)), "type": kind}
    inspection = cast.inspector.post("inspections/", **body)["id"]
    sheets = {"components": [{"component": "deck", "rating": chance.randint(0, 9)}]}
    sheets["elements"] = [{"element": "12 Deck", "total": 70, "cs1": 50, "cs3": 20}]
    for name, rows in sheets.items() if scheme == "us" else ():
        cast.inspector.post(f"inspections/{inspection}/sheets/", name=name, rows=rows)
    rate_and_approve(cast, inspection, some_rating(chance, SCHEMES[scheme].scale))
    return inspection


def random_stock(cast, chance, scheme):
    structures = [made_by_hand(cast, chance, scheme, number) for number in range(12)]
    for structure in structures[:3]:
        inspect(cast, chance, structure, scheme)
    rows = [["id", "scale", "rating", "date", "lat", "lon"]]
    for number, scale in enumerate(3 * [one for one in SCALES.values() if one.scheme == scheme]):
        date = str(some_date(chance))[: chance.choice([4, 10])]
        rows.append([f"T{number}", scale.key, some_rating(chance, scale), date, number, 8])
    take_in(cast.engineer, as_csv(rows))
    if scheme == "us":
        header = "STATE_CODE_001,STRUCTURE_NUMBER_008,DECK_COND_058,DATE_OF_INSPECT_090"
        take_in(cast.engineer, f"{header}\n11,0005,4,618\n24,0005,7,1219\n")
    # Twins, as the first release allowed them.
    Structure.objects.filter(pk__in=structures[2:4]).update(inventory_id="Twin", state_code="")


def assert_changes_nothing(cast, exported, **choices):
    before = whole_stock()
    result = take_in(cast.engineer, exported, **choices)["result"]
    assert [result[key] for key in ("new", "changed", "ratings", "kept_count")] == [0, 0, 0, 0]
    assert whole_stock() == before
    return result


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("seed", [1, 2])
def test_any_stock_comes_back_unchanged(cast, scheme, seed):
    random_stock(cast, random.Random(f"{scheme} {seed}"), scheme)
    for language, _name in settings.LANGUAGES:
        cast.viewer.client.credentials(HTTP_ACCEPT_LANGUAGE=language)
        for ending in ("csv", "xlsx"):
            result = assert_changes_nothing(cast, cast.viewer.get(f"stock/export/?file={ending}"))
            assert result["unchanged"] == Structure.objects.count()
    if scheme == "us":
        Structure.objects.filter(inventory_id="Twin").update(inventory_id="")
        Structure.objects.filter(pk=Structure.objects.earliest("pk").pk).update(inventory_id="X1")
        assert_changes_nothing(cast, cast.viewer.get("stock/export/?file=xml"), date="2026")


def exported_rows(cast):
    text = cast.viewer.get("stock/export/?file=csv").decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text, newline="")))


def table_of(rows, without=()):
    header = [name for name in rows[0] if name not in without]
    return as_csv([header, *([row[name] for name in header] for row in rows)])


@pytest.fixture
def approved(cast, structure):
    cast.engineer.patch(f"structures/{structure}/", inventory_id="7", state_code="11", road="A1")
    inspection = cast.inspector.post("inspections/", structure=structure, date="2019-06-01")["id"]
    rate_and_approve(cast, inspection, 3)
    return inspection


def test_an_export_of_the_first_release_changes_nothing(cast, approved):
    header = "STATE_CODE_001,STRUCTURE_NUMBER_008,DECK_COND_058,DATE_OF_INSPECT_090"
    take_in(cast.engineer, f"{header}\n11,0005,4,618\n")
    assert_changes_nothing(cast, table_of(exported_rows(cast), ["state_code", "exported_as"]))


def test_an_unrated_stock_needs_no_scale(cast, structure):
    assert_changes_nothing(cast, table_of(exported_rows(cast)))


def test_an_old_export_undoes_no_later_work(cast, structure, approved):
    rows = exported_rows(cast)
    cast.engineer.patch(f"structures/{structure}/", inventory_id="8", road="A2")
    cast.engineer.post(f"inspections/{approved}/correct/", reason="The wrong day.")
    cast.engineer.patch(f"inspections/{approved}/", date="2018-06-01")
    approve(cast, approved)
    assert_changes_nothing(cast, table_of(rows))


def test_an_edit_in_the_export_counts_but_not_against_an_approval(cast, structure, approved):
    (row,) = exported_rows(cast)
    copied = row | {"inventory_id": "9", "name": "Typed over"}
    result = take_in(cast.engineer, table_of([row | {"road": "A2", "rating": "1"}, copied]))[
        "result"
    ]
    assert "an inspection of the same day stands (1): Test bridge" in result["notes"][0]
    stored = Structure.objects.get(pk=structure)
    assert (stored.road, stored.conditions.get().value) == ("A2", 3)
    assert stocked(cast.viewer)["9"]["name"] == "Typed over"


def test_an_old_export_undoes_no_later_import(cast):
    take_in(cast.engineer, "id,Zustandsnote,date\n1,1.5,2022\n")
    rows = exported_rows(cast)
    take_in(cast.engineer, "id,Zustandsnote,date\n1,3.5,2022\n")
    assert_changes_nothing(cast, table_of(rows))
    take_in(cast.engineer, table_of([rows[0] | {"rating": "2.5"}]))
    assert stocked(cast.viewer)["1"]["standing"]["value"] == 2.5


def test_an_edit_in_the_export_stays_as_entered_until_it_is_taken_back(cast):
    official = "id,road\n1,B1\n"
    take_in(cast.engineer, official)
    before = whole_stock()
    edit = take_in(cast.engineer, table_of([exported_rows(cast)[0] | {"road": "B2"}]))
    (kept,) = take_in(cast.engineer, official)["result"]["kept"]
    assert (kept["entered"], kept["in_file"]) == ("B2", "B1")
    take_back(cast.engineer, edit)
    assert whole_stock() == before


@pytest.fixture
def north_south_west(cast):
    take_in(
        cast.engineer, "id,name,Zustandsnote,date\n,North,3.5,2019\n,South,1.4,2020\n7,West,,\n"
    )
    return exported_rows(cast)


def test_an_id_or_a_name_given_in_the_export_doubles_no_structure(cast, north_south_west):
    north, south, west = north_south_west
    before = whole_stock()
    rows = [north | {"inventory_id": "5"}, south | {"name": "Sud"}, west | {"inventory_id": ""}]
    edit = take_in(cast.engineer, table_of(rows))
    stored = Structure.objects.order_by("pk").values_list("inventory_id", "name")
    assert list(stored) == [("5", "North"), ("", "Sud"), ("7", "West")]
    assert_changes_nothing(cast, table_of(rows))
    take_back(cast.engineer, edit)
    assert whole_stock() == before


def test_an_exported_row_that_may_be_another_structure_is_a_problem(cast, north_south_west):
    north, south, west = north_south_west
    for rows, words in [
        ([west | {"inventory_id": "8"}], "exported from “West”"),
        ([north | {"inventory_id": "7"}], "exported from “North”"),
        ([south | {"name": "East", "road": "A1"}], "exported from “South”"),
        ([north | {"inventory_id": "5"}, south | {"inventory_id": "05"}], "Row 2 is about"),
    ]:
        assert words in take_in(cast.engineer, table_of(rows), "failed")["error"]


def test_an_export_of_two_organisations_leaves_each_its_own(cast, approved):
    accounts.add_user("engineer", "viewer", "Elsewhere")
    cast.outsider.post("structures/", name="Theirs", inventory_id="7", state_code="11")
    result = assert_changes_nothing(cast, cast.engineer.get("stock/export/?file=csv"))
    assert result["notes"] == ["Left out, as they belong to another organisation: 1."]
