import pytest

from tests.support.files import GIRDER, PIER


@pytest.fixture
def group(cast, inspection, record):
    def form(rating, **details):
        findings = [record(**details)["id"]]
        return cast.inspector.post(
            "groups/", inspection=inspection, findings=findings, rating=rating
        )

    return form


@pytest.fixture
def rate(cast, inspection):
    def give(value, level="structure", **more):
        path = f"inspections/{inspection}/ratings/"
        return cast.engineer.post(path, level=level, value=value, **more)

    return give


@pytest.fixture
def live(cast, inspection):
    return lambda: cast.viewer.get(f"inspections/{inspection}/")


def test_the_live_rating_is_the_worst_group(group, live):
    assert live()["rating"] is None
    for value, expected in ((9, None), (2, 2), (4, 4), (3, 4), (9, 4)):
        group(value)
        assert live()["rating"] == expected


def test_departing_from_the_proposal_needs_a_reason(cast, group, rate, live):
    group(4)
    assert "proposed rating is 4" in rate(3, status=400)["detail"]
    rating = rate(3, reason="The damage is local")
    assert (live()["rating"], live()["proposed_rating"]) == (3, 4)
    cast.engineer.delete(f"ratings/{rating['id']}/")
    assert live()["rating"] == 4


def test_an_element_rating_replaces_its_groups_in_the_proposal(model, group, rate, live):
    group(4, element=GIRDER)
    group(2, element=PIER)
    rate(3, "element", element=GIRDER, reason="Only the cover")
    assert live()["rating"] == 3


def test_a_rating_that_a_later_finding_overtook_cannot_be_approved(cast, inspection, group, rate):
    path = f"inspections/{inspection}/"
    rate(2)
    group(5)
    submitted = cast.inspector.post(f"{path}submit/")
    assert (submitted["rating"], submitted["rating_outdated"]) == (2, True)
    cast.owner.post(f"{path}approve/", 409, seq=submitted["seq"])
    rate(5)
    assert cast.owner.post(f"{path}approve/", seq=cast.owner.get(path)["seq"])["rating"] == 5


@pytest.mark.parametrize("value", [0, 6, 2.5, "poor", None, True])
def test_only_the_classes_are_ratings(rate, value):
    assert "value" in rate(value, status=400)["fields"]


def test_a_group_with_a_bad_rating_is_not_half_created(cast, inspection, record):
    cast.inspector.post("groups/", 400, inspection=inspection, findings=[record()["id"]], rating=7)
    assert cast.viewer.list(f"groups/?inspection={inspection}") == []


def test_a_rating_given_meanwhile_is_not_overwritten_unknowingly(rate):
    rate(2, revision=0)
    assert rate(3, revision=0, status=409)["code"] == "stale"
    assert rate(3, revision=1)["revision"] == 2


def test_a_finding_is_in_one_group_and_an_empty_group_does_not_count(cast, inspection, group, live):
    first = group(5)
    cast.inspector.post("groups/", inspection=inspection, findings=first["findings"], rating=2)
    groups = cast.viewer.list(f"groups/?inspection={inspection}")
    assert [g["findings"] for g in groups] == [[], first["findings"]]
    assert live()["rating"] == 2


def test_groups_and_findings_of_another_inspection_are_refused(cast, structure, group):
    mine = group(3)
    other = cast.inspector.post("inspections/", structure=structure, date="2020-01-01")["id"]
    cast.inspector.post("groups/", 400, inspection=other, findings=mine["findings"])
    cast.inspector.post(
        f"inspections/{other}/ratings/", 400, level="group", group=mine["id"], value=1
    )
    cast.inspector.post(
        f"inspections/{other}/comments/", 400, text="?", finding=mine["findings"][0]
    )


def test_a_dissolved_group_comes_back_as_it_was(cast, inspection, group, rate, live):
    made = group(2)
    rate(5, "group", group=made["id"])
    before = cast.viewer.get(f"inspections/{inspection}/state/")
    cast.inspector.delete(f"groups/{made['id']}/")
    assert (live()["rating"], cast.viewer.list(f"inspections/{inspection}/ratings/")) == (None, [])
    cast.inspector.post(f"groups/{made['id']}/restore/")
    after = cast.viewer.get(f"inspections/{inspection}/state/")
    assert (after["groups"], after["ratings"]) == (before["groups"], before["ratings"])
    assert (live()["rating"], after["ratings"][0]["rated_by"]["name"]) == (5, "engineer")
