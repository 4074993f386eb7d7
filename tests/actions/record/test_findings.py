import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.support.files import GIRDER, image_bytes


@pytest.fixture
def later(cast, structure):
    return cast.inspector.post("inspections/", structure=structure, date="2030-06-01")["id"]


def test_findings_are_numbered_per_structure(cast, record, later):
    other = cast.engineer.post("structures/", name="Other")["id"]
    elsewhere = cast.inspector.post("inspections/", structure=other, date="2026-06-01")["id"]
    first = record()
    cast.inspector.delete(f"findings/{first['id']}/")
    assert [record(inspection=i)["number"] for i in (later, elsewhere, later)] == [2, 1, 3]


def test_a_position_at_map_coordinates_is_kept_exactly(cast, model, record):
    position = [2600000.1234, 1200000.5678, 500.0001]
    found = cast.viewer.get(f"findings/{record(element=GIRDER, position=position)['id']}/")
    assert (found["position"], found["element_name"]) == (position, "Girder")


@pytest.mark.parametrize(
    ("field", "value", "cause"),
    [
        ("type", "9999", "no code “9999”"),
        ("type", "11", "“Deformation” is a heading"),
        ("element", "nowhere", "no element"),
        ("position", [1, 2], "three numbers"),
        ("position", [1, 2, "nan"], "three numbers"),
        ("position", [1, 2, 10**400], "three numbers"),
        ("position", [1, 2, True], "three numbers"),
        ("description", "x" * 10_001, "10000"),
        ("description", "a\0b", "Null"),
    ],
    ids=lambda value: str(value)[:12],
)
def test_bad_input_names_its_cause_and_uses_no_number(record, field, value, cause):
    assert cause in record(status=400, **{field: value})["fields"][field][0]
    assert record()["number"] == 1


def test_a_finding_has_an_observation_in_each_inspection(cast, model, inspection, record, later):
    path = f"findings/{record(element=GIRDER, position=[1, 0, 3], description='Small')['id']}/"
    again = cast.inspector.post(f"{path}observations/", inspection=later, description="Larger")
    assert (again["number"], again["element"], again["position"]) == (1, GIRDER, [1, 0, 3])
    cast.inspector.post(f"{path}observations/", 409, inspection=later)
    cast.inspector.upload(f"{path}photos/", image_bytes(), "new.jpg")
    cast.inspector.upload(f"{path}photos/", image_bytes("red"), "old.jpg", inspection=inspection)

    def seen(rows):
        return [(row["description"], row["photos"][0]["file_name"]) for row in rows]

    old, new = ("Small", "old.jpg"), ("Larger", "new.jpg")
    assert seen(cast.viewer.list(f"{path}observations/")) == [old, new]
    assert seen(cast.viewer.list("findings/")) == [new]
    assert seen(cast.viewer.list(f"findings/?inspection={inspection}")) == [old]
    assert seen(cast.viewer.list(f"{path}timeline/")) == [old, new]


def test_a_finding_cannot_be_observed_on_another_structure(cast, record):
    other = cast.engineer.post("structures/", name="Other")["id"]
    elsewhere = cast.inspector.post("inspections/", structure=other, date="2026-06-01")["id"]
    cast.inspector.post(f"findings/{record()['id']}/observations/", 400, inspection=elsewhere)


def test_the_second_of_two_editors_is_told(cast, inspection, record):
    path = f"findings/{record(description='First')['id']}/"
    cast.engineer.patch(path, revision=1, description="Second")
    assert cast.inspector.patch(path, 409, revision=1, description="Third")["code"] == "stale"
    event = cast.viewer.list(f"inspections/{inspection}/events/")[-1]
    assert (event["before"]["description"], event["data"]["description"]) == ("First", "Second")


def test_a_removed_finding_comes_back_with_its_photo_and_group(cast, inspection, record):
    finding = record()["id"]
    cast.inspector.upload(f"findings/{finding}/photos/", image_bytes())
    cast.inspector.post("groups/", inspection=inspection, findings=[finding], rating=4)
    cast.inspector.delete(f"findings/{finding}/")
    state = cast.viewer.get(f"inspections/{inspection}/state/")
    assert (state["findings"], state["inspection"]["rating"]) == ([], None)
    assert len(cast.inspector.post(f"findings/{finding}/restore/")["photos"]) == 1
    assert cast.viewer.get(f"inspections/{inspection}/")["rating"] == 4


def test_lists_take_the_same_number_of_queries_however_long(cast, model, inspection, record):
    def grow_and_count():
        finding = record(element=GIRDER)["id"]
        cast.inspector.upload(f"findings/{finding}/photos/", image_bytes())
        cast.inspector.post("groups/", inspection=inspection, findings=[finding], rating=2)
        cast.inspector.post(f"inspections/{inspection}/comments/", text="Hm", finding=finding)
        with CaptureQueriesContext(connection) as queries:
            cast.viewer.get(f"findings/?inspection={inspection}")
            cast.viewer.get(f"inspections/{inspection}/state/")
            cast.viewer.get(f"inspections/{inspection}/events/")
        return len(queries)

    cast.viewer.get("users/me/")  # A token's first use is noted.
    assert grow_and_count() == grow_and_count()
