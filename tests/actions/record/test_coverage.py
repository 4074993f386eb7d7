import pytest

from tests.support.backup import approve, problems
from tests.support.element_lists import BEARING, DECK, GIRDER, Bridge, generated
from tests.support.pdf import text_of
from tests.support.record import edit

FOUNDATION = "Pier 1, foundation"
HIDDEN = {"state": "not_accessible", "reason": "Under water"}


@pytest.fixture
def bridge(cast):
    return Bridge(cast, scheme="de")


def entered(cast, visit):
    return cast.viewer.get(f"inspections/{visit}/state/")["coverage"]


def report_of(cast, visit):
    return " ".join(text_of(cast.viewer.get(f"inspections/{visit}/report.pdf")).split())


def test_coverage_is_sealed_reported_and_not_carried(cast, bridge):
    first = bridge.start("2020-06-01")
    finding = bridge.record(first, GIRDER, severity={"S": 1, "V": 0, "D": 2})["id"]
    bridge.cover(first, FOUNDATION, **HIDDEN)
    left = ["Drainage", "Abutment 2, right bearing", FOUNDATION, GIRDER]
    bridge.cover(first, *(name for name in bridge.names() if name not in left))
    states = bridge.coverage(first)
    assert [states[name] for name in left] == [*["left_out"] * 2, "not_accessible", "with_findings"]
    approve(cast, first)
    bridge.cover(first, "Drainage", status=409)
    bridge.edit("Drainage", removed=True)
    assert bridge.coverage(first) == states and problems() == []
    report = report_of(cast, first)
    assert f"3 of {len(states)} elements were not inspected" in report
    assert "Left out Place Elements Abutment 2 Right bearing On top Drainage" in report
    assert "Pier 1 Foundation Under water" in report
    assert not {"Brückenseile", "Vorspannung", "Lager", "Gründung"} & set(report.split())

    second = bridge.start()
    assert cast.viewer.get(f"inspections/{second}/changes/")["groups"] == []
    assert set(bridge.coverage(second).values()) == {"left_out"}
    earlier = cast.viewer.get(f"inspections/{second}/coverage/")["earlier_reasons"]
    assert earlier == {bridge.key(FOUNDATION): "Under water"}
    bridge.cover(second, GIRDER)
    assert bridge.coverage(second)[GIRDER] == "left_out"
    edit(cast.inspector, second, finding, outcome="unchanged")
    assert bridge.coverage(second)[GIRDER] == "with_findings"
    edit(cast.inspector, second, finding, outcome="repaired")
    assert bridge.coverage(second)[GIRDER] == "no_damage"
    assert cast.inspector.post(f"inspections/{second}/submit/")["status"] == "submitted"


def rated_groups(cast, visit):
    assessment = cast.viewer.get(f"inspections/{visit}/assessment/")
    unrated = assessment["unrated_groups"]
    return {name: value for name, value in assessment["groups"].items() if name not in unrated}


def test_only_a_group_that_exists_and_was_inspected_is_rated_sound(cast, bridge):
    visit = bridge.start()

    def groups():
        return rated_groups(cast, visit)

    listed = cast.viewer.get(f"inspections/{visit}/assessment/")["groups"]
    assert (listed["Lager"], listed["Vorspannung"], "Brückenseile" in listed) == (1.0, 1.0, False)
    bridge.record(visit, GIRDER, severity={"S": 1, "V": 0, "D": 2})
    assert groups() == {"Überbau": 2.1}
    bearings = [name for name in bridge.names() if "bearing" in name]
    bridge.cover(visit, *bearings[1:], "Surfacing")
    assert groups() == {"Überbau": 2.1, "Beläge": 1.0}
    bridge.cover(visit, bearings[0], **HIDDEN)
    assert "Lager" not in groups()
    bridge.cover(visit, bearings[0])
    assert groups() == {"Überbau": 2.1, "Lager": 1.0, "Beläge": 1.0}
    bridge.record(visit, BEARING)
    assert groups() == {"Überbau": 2.1}


def test_a_serbian_group_without_elements_gets_no_number(cast):
    visit = Bridge(cast, scheme="rs").start()
    rows = [{"element": "Deck", "group": 1, "importance": 11.3, "rating": 5}]
    cast.engineer.post(f"inspections/{visit}/sheets/", name="elements", rows=rows)
    assert rated_groups(cast, visit) == {"1": 56.5}


def test_two_people_conflict_only_on_the_same_element(cast, bridge):
    visit, offline = bridge.start(), {"seen": "left_out", "by": cast.engineer}
    bridge.cover(visit, FOUNDATION, **HIDDEN)
    bridge.cover(visit, DECK)
    refusal = bridge.cover(visit, FOUNDATION, DECK, BEARING, status=409, **offline)
    (conflict,) = refusal["conflicts"]
    assert [conflict[side] for side in ("label", "mine", "theirs", "by")] == [
        FOUNDATION,
        "No damage",
        "Not accessible: Under water",
        "inspector",
    ]
    assert bridge.coverage(visit)[BEARING] == "left_out"
    bridge.cover(visit, FOUNDATION, DECK, BEARING, on_conflict="theirs", **offline)
    states = bridge.coverage(visit)
    assert (states[FOUNDATION], states[BEARING]) == ("not_accessible", "no_damage")


def test_a_repeat_changes_nothing_and_undo_is_exact(cast, bridge):
    visit = bridge.start()
    bridge.cover(visit, FOUNDATION, client_key="first", **HIDDEN)
    before = entered(cast, visit)
    bridge.cover(visit, FOUNDATION, client_key="second", by=cast.engineer)
    bridge.cover(visit, FOUNDATION, client_key="first", **HIDDEN)
    assert bridge.coverage(visit)[FOUNDATION] == "no_damage"
    bridge.cover(visit, FOUNDATION, undoes="second", by=cast.engineer, **HIDDEN)
    assert entered(cast, visit) == before
    cast.inspector.post(f"inspections/{visit}/submit/")
    bridge.cover(visit, FOUNDATION, client_key="first", **HIDDEN)
    bridge.cover(visit, DECK, status=409)
    bridge.cover(visit, DECK, state="not_accessible", by=cast.engineer, status=400)
    unknown = [{"element": "nothing", "state": "no_damage"}]
    cast.engineer.post(f"inspections/{visit}/coverage/", 400, elements=unknown)


def test_a_model_s_elements_are_grouped_in_walking_order(cast, settings, tmp_path):
    settings.AUTO_ROLES_ELEMENTS = 100
    bridge = Bridge(cast, template="")
    bridge.add_model(generated(tmp_path, girders=4))
    visit = bridge.start()
    elements = cast.viewer.get(f"inspections/{visit}/coverage/")["elements"]
    sections = list(dict.fromkeys(row["section"] for row in elements))
    assert sections[:6] == ["abutment 1", "span 1", "pier 1", "span 2", "abutment 2", "on top"]
    assert len(elements) == len(cast.viewer.list(f"{bridge.path}elements/"))
    girders = [row["name"] for row in elements if row["group"] == "Girder"]
    assert girders == [f"Girder {n}, span {span}" for span in (1, 2) for n in (1, 2, 3, 4)]
    bridge.cover(visit, *girders[:5])
    report = report_of(cast, visit)
    assert "no damage Place Elements Span 1 Girder (4) Span 2 Girder 1, span 2" in report


def test_a_correction_says_that_its_list_has_changed(cast, bridge):
    visit = bridge.start()
    bridge.record(visit, GIRDER, severity={"S": 1, "V": 0, "D": 2})
    approve(cast, visit)
    cast.engineer.post(f"inspections/{visit}/correct/", reason="A slip of the pen")
    assert cast.viewer.get(f"inspections/{visit}/changes/")["also_changed"] == []
    bridge.edit("Drainage", removed=True)
    assert cast.viewer.get(f"inspections/{visit}/changes/")["also_changed"] == ["coverage"]
