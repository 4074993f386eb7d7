import pytest

from inspections.jobs.runner import run_job
from tests.support.ifc import IfcText, box


def model_text(**places):
    """Girders by GlobalId, each at its Y."""
    ifc = IfcText()
    for name, y in places.items():
        ifc.element(box(30, 0.5, 1, (0, y, 0)), name=name, guid=f"'{name}'")
    return str(ifc).encode()


FIRST = {"kept": 0, "moved": 2, "renamed": 4, "gone": 6, "same": 8, "also": 10}
SECOND = {"kept": 0, "moved": 2.3, "successor": 4.01, "neighbour": 7, "same": 8, "also": 10}


@pytest.fixture
def add(cast, structure):
    def upload(places, **fields):
        uploaded = cast.engineer.upload(
            f"structures/{structure}/models/", model_text(**places), **fields
        )
        run_job.call(uploaded["job"])
        return cast.viewer.get(f"models/{uploaded['id']}/")

    return upload


def names(cast, structure, query=""):
    return [row["name"] for row in cast.viewer.list(f"structures/{structure}/elements/{query}")]


def test_a_revision_keeps_proposes_and_lists(cast, structure, inspection, record, add):
    first = add(FIRST)
    ids = {name: record(element=name, position=[5, y, 0.5])["id"] for name, y in FIRST.items()}
    second = add(SECOND)
    assert (second["revision"], second["replaces"], second["current"]) == (2, first["id"], True)
    assert names(cast, structure) == list(SECOND)
    path = f"inspections/{inspection}/misplaced/"
    rows = cast.viewer.list(path)
    assert [
        (r["finding"], r["reason"], r["proposal"] and r["proposal"]["name"], r["position"])
        for r in rows
    ] == [
        (ids["moved"], "moved", "moved", [5, 2.3, 0.5]),
        (ids["renamed"], "missing", "successor", [5, 4, 0.5]),
        (ids["gone"], "missing", None, None),
    ]
    assert [finding["element"] for finding in cast.viewer.list("findings/")] == list(FIRST)
    for row in rows[:2]:
        place = {"element": row["proposal"]["global_id"], "position": row["position"]}
        cast.inspector.patch(f"findings/{row['finding']}/", revision=1, **place)
    assert [row["finding"] for row in cast.viewer.list(path)] == [ids["gone"]]


def test_earlier_inspections_keep_their_revision(cast, structure, inspection, record, add):
    first = add(FIRST)
    finding = record(element="gone", position=[5, 6, 0.5])
    later = cast.inspector.post("inspections/", structure=structure, date="2030-01-01")["id"]
    second = add(SECOND)
    assert [row["models"] for row in cast.viewer.list("inspections/")] == [
        [second["id"]],
        [first["id"]],
    ]
    assert names(cast, structure, f"?inspection={inspection}") == list(FIRST)
    assert cast.viewer.list(f"inspections/{inspection}/misplaced/") == []
    cast.inspector.post(f"findings/{finding['id']}/observations/", inspection=later)
    assert len(cast.viewer.list(f"inspections/{later}/misplaced/")) == 1
    assert cast.inspector.post(f"inspections/{inspection}/use-current-models/")["models"] == [
        second["id"]
    ]


def test_a_submitted_inspection_keeps_its_revision(cast, inspection, add):
    first = add(FIRST)
    cast.inspector.post(f"inspections/{inspection}/submit/")
    add(SECOND)
    assert cast.viewer.get(f"inspections/{inspection}/")["models"] == [first["id"]]


def test_whether_a_file_is_a_revision_is_worked_out_unless_said(add):
    first = add({"a": 0, "b": 2})
    other = add({"pipe": 50})
    exported_anew = add({"c": 0, "d": 2})
    assert (other["replaces"], exported_anew["replaces"]) == (None, first["id"])
    assert add({"c": 0, "e": 2}, separate=True)["replaces"] is None
    assert add({"duct": 90}, replaces=other["id"])["replaces"] == other["id"]


def test_only_a_current_model_can_be_replaced(cast, structure, add):
    first, _ = add(FIRST), add(SECOND)
    cast.engineer.upload(
        f"structures/{structure}/models/", model_text(a=0), status=400, replaces=first["id"]
    )


def test_removing_a_revision_brings_back_the_one_before(cast, structure, inspection, record, add):
    first = add(FIRST)
    record(element="kept")
    second = add(SECOND)
    cast.engineer.delete(f"models/{first['id']}/", 409)
    cast.engineer.delete(f"models/{second['id']}/")
    assert names(cast, structure) == list(FIRST)
    assert cast.viewer.get(f"inspections/{inspection}/")["models"] == [first["id"]]
