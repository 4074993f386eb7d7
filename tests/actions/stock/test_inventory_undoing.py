"""An import keeps what people entered, and taking it back leaves all as it was."""

import itertools
import re

import pytest
from django.test import Client

from inspections.jobs.runner import run_job
from inspections.models import InventoryChange, InventoryImport, ReplacedCondition, Structure, User
from tests.support.backup import dim
from tests.support.calls import Caller
from tests.support.releases import RELEASES
from tests.support.stock import stocked, take_back, take_in, whole_stock
from tests.support.tables import finish

HEADER = "id,name,road,lat,lon,Kreis,Zustandsnote,date\n"
FIRST = f"{HEADER}A,Mill,L1,47.1,8.1,Nord,2.0,2020\nB,Weir,,,,,3.0,2020\n"
CORRECTED = f"{HEADER}A,Mill,L2,47.2,8.1,Süd,2.5,2020\nB,Weir,L5,,,Ost,3.0,2020\nC,New,,,,,,\n"
AGAIN = f"{HEADER}A,Mill race,L3,47.2,8.1,,2.8,2020\nC,New,,,,,1.0,2021\n"


def bring(cast, table, **choices):
    return take_in(cast.engineer, table, columns='{"Kreis": "custom"}', **choices)


def edit(cast, number, **values):
    cast.engineer.patch(f"structures/{Structure.objects.get(inventory_id=number).pk}/", **values)


def as_in_the_first_release():
    Structure.objects.update(entered=[], entered_known=False)
    InventoryChange.objects.all().delete()
    ReplacedCondition.objects.all().delete()


@pytest.mark.parametrize("order", list(itertools.permutations(range(2))))
def test_corrections_are_taken_back_in_any_order(cast, order):
    bring(cast, FIRST)
    before = whole_stock()
    corrections = [bring(cast, CORRECTED), bring(cast, AGAIN)]
    take_back(cast.engineer, corrections[order[0]])
    assert stocked(cast.viewer)["A"]["standing"]["value"] == [2.8, 2.5][order[0]]
    assert Structure.objects.get(inventory_id="A").road == ["L3", "L2"][order[0]]
    take_back(cast.engineer, corrections[order[1]])
    assert whole_stock() == before


def test_a_rating_that_was_taken_back_does_not_return(cast):
    first, second = bring(cast, FIRST), bring(cast, CORRECTED)
    take_back(cast.engineer, first)
    assert stocked(cast.viewer)["A"]["standing"]["value"] == 2.5
    take_back(cast.engineer, second)
    assert whole_stock() == ([], [], [])


@pytest.mark.parametrize("released", [False, True])
@pytest.mark.parametrize("values", [{"road": "Mine"}, {"spans": [12]}, {"name": "Our mill"}])
def test_a_structure_that_was_edited_by_hand_stays(cast, values, released):
    done = bring(cast, FIRST)
    edit(cast, "A", **values)
    edit(cast, "B", name="Weir")
    if released:
        as_in_the_first_release()
    assert take_back(cast.engineer, done) == {"ratings": 2, "structures": 1}
    assert list(Structure.objects.values(*values)) == [values]


def test_a_value_entered_after_an_import_outlasts_its_undoing(cast):
    bring(cast, FIRST)
    correction = bring(cast, CORRECTED)
    edit(cast, "A", road="Mine")
    take_back(cast.engineer, correction)
    stored = Structure.objects.get(inventory_id="A")
    assert (stored.road, stored.latitude, stored.standing.value) == ("Mine", 47.1, 2)


@pytest.mark.parametrize("released", [False, True])
def test_importing_again_keeps_what_was_entered_unless_the_file_is_to_win(cast, released):
    bring(cast, FIRST)
    edit(cast, "A", road="Mine", custom_fields=[{"name": "Kreis", "value": "West"}])
    if released:
        as_in_the_first_release()
    kept = bring(cast, CORRECTED)["result"]["kept"]
    assert [(row["field"], row["entered"], row["in_file"]) for row in kept] == [
        ("Road", "Mine", "L2"),
        ("Kreis", "West", "Süd"),
    ]
    stored, before = Structure.objects.get(inventory_id="A"), whole_stock()
    assert (stored.road, stored.latitude, stored.standing.value) == ("Mine", 47.2, 2.5)
    forced = bring(cast, CORRECTED, file_wins=True)
    assert Structure.objects.get(inventory_id="A").road == "L2"
    take_back(cast.engineer, forced)
    assert whole_stock() == before


def test_a_cleared_position_stays_cleared(cast):
    bring(cast, FIRST)
    edit(cast, "A", latitude=None, longitude=None)
    assert bring(cast, FIRST)["result"]["kept"][0]["in_file"] == "47.1; 8.1"
    assert stocked(cast.viewer)["A"]["latitude"] is None


def test_a_correction_that_the_first_release_imported_is_taken_back(cast):
    bring(cast, FIRST)
    correction = bring(cast, CORRECTED)
    as_in_the_first_release()
    assert take_back(cast.engineer, correction)["restored_ratings"] == 1
    assert stocked(cast.viewer)["A"]["standing"]["value"] == 2


UNKNOWN = "Kennung,Wert,x,y\nK1,3,500000,5500000\nK2,7,500000,5500000\n"


def test_a_refused_import_keeps_its_columns_and_choices_on_the_page(cast):
    client = Client()
    client.force_login(cast.engineer.user)

    def send(url, **form):
        url = client.post(url, form)["Location"]
        run_job.call(InventoryImport.objects.first().job_id)
        return url, client.get(url).content.decode()

    first = take_in(cast.engineer, UNKNOWN, preview=True)["import"]
    form = {"column_0": "inventory_id", "column_1": "rating", "scale": "kuba", "date": "2020"}
    url, page = send(f"/stock/imports/{first}/", **form, crs="25832", **{"import": ""})
    assert "7 is no rating" in page and 'name="skip_problems"' in page
    url, page = send(url, **form, crs="UTM", skip_problems="on", **{"import": ""})
    assert "no coordinate system" in page and re.search('"skip_problems"[^>]* checked', page)
    assert re.findall(r'<option value="(\w+)" selected', page)[1:3] == ["inventory_id", "rating"]
    send(url, **form, crs="25832", skip_problems="on", **{"import": ""})
    assert list(stocked(cast.viewer)) == ["K1"]


def test_a_refused_import_keeps_its_choices_when_a_form_repeats_it(cast):
    choices = {"columns": '{"Kennung": "inventory_id", "Wert": "rating"}', "scale": "kuba"}
    refused = take_in(cast.engineer, UNKNOWN, "failed", skip_problems=True, crs="25832", **choices)
    path = f"inventory-imports/{refused['import']}/repeat/"
    finish(cast.engineer, cast.engineer.call("post", path, {"date": "2020"}, format="multipart"))
    assert list(stocked(cast.viewer)) == ["K1"]


def test_a_structure_from_the_first_releases_backup_keeps_its_values(transactional_db):
    dim("restore", RELEASES[0] / "backup.tar")
    structure = Structure.objects.get()
    Structure.objects.update(inventory_id="7")
    engineer = Caller(User.objects.get(username="engineer"))
    result = take_in(engineer, "id,name\n7,Another name\n")["result"]
    assert [kept["entered"] for kept in result["kept"]] == [structure.name]
    assert Structure.objects.get().name == structure.name
