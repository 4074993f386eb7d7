"""A model that turns out to be counted from the other end, after its elements were matched."""

import pytest

from tests.support.backup import approve, problems
from tests.support.element_lists import BEARING, Bridge, generated
from tests.support.history import step
from tests.support.record import rate_group

NEAR, FAR = "Bearing 1, abutment start", "Bearing 2, abutment end"


@pytest.fixture
def bridge(cast):
    return Bridge(cast, spans=[18, 18])


@pytest.fixture
def model(tmp_path):
    return generated(tmp_path, spans=[18, 18])


def places(cast, inspection):
    state = cast.viewer.get(f"inspections/{inspection}/state/")
    rows = (*state["findings"], *(row for row in state["ratings"] if row["element"]))
    return [row["element_name"] for row in rows]


def is_asked(bridge):
    return bridge.engineer.get(f"{bridge.path}element-list/")["direction_unchecked"]


def rated_visit(cast, bridge, date="2026-06-01"):
    visit = bridge.start(date)
    finding = bridge.record(visit, BEARING)["id"]
    cast.inspector.post("groups/", inspection=visit, findings=[finding])
    rate_group(cast.inspector, visit, finding, 3)
    return visit


def test_a_rating_given_on_the_model_leaves_with_its_findings(cast, bridge, model):
    visit = rated_visit(cast, bridge)
    assert not is_asked(bridge)
    made = bridge.add_model(model)
    assert is_asked(bridge)
    given = {"level": "element", "element": bridge.key(NEAR), "value": 4, "reason": "Seized"}
    rating = cast.engineer.post(f"inspections/{visit}/ratings/", **given)
    bridge.count_from(other_end=True)
    assert places(cast, visit) == [FAR, FAR]
    cast.engineer.delete(f"ratings/{rating['id']}/")
    cast.engineer.post(f"inspections/{visit}/restore-rating/", rating=rating["id"])
    bridge.count_from(other_end=False)
    assert places(cast, visit) == [NEAR, NEAR]
    cast.engineer.delete(f"models/{made}/")
    assert places(cast, visit) == [BEARING, BEARING]


def test_unequal_spans_show_the_direction(cast, tmp_path):
    bridge = Bridge(cast)
    bridge.add_model(generated(tmp_path))
    assert bridge.matches() and not is_asked(bridge)


def test_a_correction_and_a_restored_draft_catch_up_with_the_match(cast, bridge, model):
    bridge.add_model(model)
    approved = rated_visit(cast, bridge)
    approve(cast, approved)
    assert not is_asked(bridge)
    binned = bridge.start("2027-06-01")
    bridge.record(binned, BEARING)
    cast.inspector.delete(f"inspections/{binned}/")
    bridge.count_from(other_end=True)
    assert places(cast, approved) == [NEAR]

    cast.inspector.post("bin/restore/", kind="inspection", id=binned)
    assert places(cast, binned) == [FAR, FAR]
    cast.engineer.post(f"inspections/{approved}/correct/", reason="The wrong end")
    assert places(cast, approved) == [FAR]
    states = bridge.coverage(approved)
    assert [name for name in states if states[name] == "with_findings"] == [BEARING]
    (changed,) = cast.viewer.get(f"inspections/{approved}/changes/")["findings"]
    assert changed["change"] == "changed" and problems() == []


def test_a_closed_record_stays_on_the_list_until_it_is_reopened(cast, bridge, model):
    visit = rated_visit(cast, bridge, "2020-06-01")
    step(cast.owner, bridge.id, "close", visit)
    cast.engineer.delete(f"models/{bridge.add_model(model)}/")
    bridge.add_model(model)
    bridge.count_from(other_end=True)
    assert places(cast, visit) == [BEARING]
    step(cast.owner, bridge.id, "reopen", visit)
    assert places(cast, visit) == [FAR]


def test_agreeing_with_a_shared_match_takes_it_from_no_other(cast, bridge, model):
    bridge.add_model(model)
    bridge.edit("Surfacing", kind="girder")
    before = bridge.matches()
    assert set(before["Span 1, left girder"]) < set(before["Surfacing"])
    bridge.match("Span 1, left girder", *before["Span 1, left girder"])
    assert bridge.matches() == before
