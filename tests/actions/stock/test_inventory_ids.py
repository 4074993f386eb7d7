"""An inventory id names one structure, so that an import cannot rate another."""

import pytest

from inspections.models import Condition, Structure
from tests.support.stock import stocked, take_in
from tests.support.tables import run_import


def old_twins(cast):
    return Structure.objects.bulk_create(
        Structure(organisation_id=cast.organisation, name=name, inventory_id=number)
        for name, number in [("North", "B7"), ("South", "b 7")]
    )


@pytest.mark.parametrize("spelling", ["12ä", "012 Ä"])
def test_a_second_structure_cannot_be_given_an_id(cast, structure, spelling):
    cast.engineer.post("structures/", name="First", inventory_id="12ä")
    refusal = cast.engineer.post("structures/", 400, name="Second", inventory_id=spelling)
    assert "“First” already has the inventory id 12ä" in str(refusal)
    cast.engineer.patch(f"structures/{structure}/", 400, inventory_id=spelling)
    cast.outsider.post("structures/", name="Another owner's", inventory_id=spelling)


def test_an_id_may_repeat_in_another_state(cast):
    cast.engineer.post("structures/", name="A", inventory_id="5", state_code="01")
    other = cast.engineer.post("structures/", name="B", inventory_id="5", state_code="24")["id"]
    for state in ("1", "AL", ""):
        cast.engineer.patch(f"structures/{other}/", 400, state_code=state)
    assert "fits several" in take_in(cast.engineer, "id,road\n5,Elm\n", "failed")["error"]


def test_the_bin_does_not_bring_a_twin_back(cast):
    first = cast.engineer.post("structures/", name="Old", inventory_id="7")["id"]
    cast.engineer.delete(f"structures/{first}/")
    second = cast.engineer.post("structures/", name="New", inventory_id="7")["id"]
    assert "“New”" in str(cast.engineer.post("bin/restore/", 409, kind="structure", id=first))
    cast.engineer.patch(f"structures/{second}/", inventory_id="8")
    cast.engineer.post("bin/restore/", kind="structure", id=first)


def test_an_ifc_file_does_not_bring_a_twin(cast, structure, model, inspection):
    cast.engineer.patch(f"structures/{structure}/", inventory_id="7", road="A1")
    copy = cast.engineer.post("structures/", name="Copy")["id"]
    exported = cast.engineer.get(f"inspections/{inspection}/export.ifc")
    assert "already has the inventory id 7" in str(run_import(cast.engineer, copy, exported))
    stored = Structure.objects.get(pk=copy)
    assert (stored.inventory_id, stored.road) == ("", "A1")


def test_an_import_names_old_twins_and_rates_neither(cast):
    north, _south = old_twins(cast)
    table = "id,Zustandsnote,date\nB7,3.5,2020\nB8,2.0,2020\n"
    assert "“North”, “South”" in take_in(cast.engineer, table, "failed")["error"]
    take_in(cast.engineer, table, skip_problems=True)
    assert Condition.objects.get().structure.inventory_id == "B8"
    unrelated = take_in(cast.engineer, "id,name\nB9,Weir\n")["result"]
    assert unrelated["notes"] == ["Several structures have the inventory id B7: “North”, “South”."]
    cast.engineer.patch(f"structures/{north.pk}/", inventory_id="B7", road="A1")
    cast.engineer.patch(f"structures/{north.pk}/", inventory_id="B7-1")
    take_in(cast.engineer, table)
    assert stocked(cast.viewer)["b 7"]["standing"]["value"] == 3.5


def test_old_twins_do_not_spread_through_the_export(cast):
    old_twins(cast)
    refused = take_in(cast.outsider, cast.viewer.get("stock/export/?file=csv"), "failed")
    assert refused["error"] == "Row 3: Row 2 is about the same structure."


def test_parts_find_a_structure_that_was_entered_under_its_number_alone(cast):
    take_in(cast.engineer, "id,name\n55,South\n56,Lane\n")
    table = "id,part,name,Zustandsnote,date\n55,1,North,3.5,2021\n55,2,South,1.4,2023\n56,0,,2,2020"
    assert "without a part's number" in take_in(cast.engineer, table)["result"]["notes"][0]
    rated = {key: row["standing"]["value"] for key, row in stocked(cast.viewer).items()}
    assert rated == {"55-1": 3.5, "55": 1.4, "56": 2}
    assert take_in(cast.engineer, table)["result"]["unchanged"] == 3


def test_namesakes_of_which_one_lacks_an_id_are_named(cast):
    take_in(cast.engineer, "id,name\n,North\n2,South\n3,West\n")
    result = take_in(cast.engineer, "id,name\n1,north\n,South\n4,West\n", preview=True)["result"]
    assert "only one of the two has an id (2): north, South." in result["notes"][0]
