"""What others do to the stock while an inventory's import works on its copy."""

from inspections.models import Condition, Structure
from tests.support.staging import meanwhile
from tests.support.stock import stocked, take_in
from tests.support.tables import finish

TABLE = "id,name,road,Zustandsnote,date\n1,North,A1,2.0,2020\n2,South,A1,3.0,2020\n"
NEXT = TABLE.replace("A1", "A2").replace("2020", "2024")


def test_a_cancelled_inventory_leaves_nothing(cast, monkeypatch):
    monkeypatch.setattr("inspections.jobs.inventory._AT_ONCE", 1)
    queued = cast.engineer.upload("inventory-imports/", TABLE.encode(), "stock.csv", 202)
    with meanwhile(lambda: cast.engineer.post(f"jobs/{queued['job']}/cancel/")):
        assert finish(cast.engineer, queued)["status"] == "cancelled"
    assert (Structure.objects.count(), Condition.objects.count()) == (0, 0)


def test_work_on_other_structures_and_values_stays_beside_it(cast):
    take_in(cast.engineer, TABLE)

    def work():
        cast.engineer.post("structures/", name="West", inventory_id="9")
        cast.engineer.patch(f"structures/{stocked(cast.viewer)['1']['id']}/", name="Nord")

    with meanwhile(work) as attempts:
        take_in(cast.engineer, NEXT)
    assert attempts.count == 1
    assert list(Structure.objects.values_list("name", "road")) == [
        ("Nord", "A2"),
        ("South", "A2"),
        ("West", ""),
    ]


def test_an_id_given_out_meanwhile_is_not_doubled(cast):
    with meanwhile(lambda: cast.engineer.post("structures/", name="Mine", inventory_id="002")):
        result = take_in(cast.engineer, TABLE)["result"]
    assert (result["new"], result["changed"]) == (1, 1)
    assert stocked(cast.viewer).keys() == {"1", "002"}


def test_a_value_entered_meanwhile_stays(cast):
    take_in(cast.engineer, TABLE)
    north = stocked(cast.viewer)["1"]["id"]
    with meanwhile(lambda: cast.engineer.patch(f"structures/{north}/", road="B7")):
        result = take_in(cast.engineer, NEXT)["result"]
    assert [(kept["entered"], kept["in_file"]) for kept in result["kept"]] == [("B7", "A2")]
    assert Structure.objects.get(pk=north).road == "B7"


def test_a_rating_imported_meanwhile_counts_for_the_standing(cast):
    take_in(cast.engineer, TABLE)
    latest = "id,Zustandsnote,date\n1,3.5,2025\n"
    with meanwhile(lambda: take_in(cast.engineer, latest)):
        take_in(cast.engineer, NEXT)
    assert dict(Structure.objects.values_list("name", "standing__value")) == {
        "North": 3.5,
        "South": 3.0,
    }
