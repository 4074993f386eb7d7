import pytest

from inspections import signals
from inspections.jobs.runner import run_job
from inspections.models import Inspection
from tests.support.backup import approve, problems
from tests.support.files import GIRDER, image_bytes
from tests.support.rules import OWN_RULES

#: What counts changes, and so has moved on after a way through the bin.
COUNTERS = ("seq", "record_seq", "revision")


def without_counters(value):
    if isinstance(value, dict):
        return {k: without_counters(v) for k, v in value.items() if k not in COUNTERS}
    return [without_counters(one) for one in value] if isinstance(value, list) else value


def in_bin(person):
    return [(item["kind"], item["name"]) for item in person.list("bin/")]


def restore(person, kind, pk, status=None):
    return person.post("bin/restore/", status, kind=kind, id=pk)


@pytest.fixture
def draft(cast, inspection, record):
    """Its addresses. It has a rated finding with files, a removed one, talk and an inbox."""
    finding, path = record(description="Spall")["id"], f"inspections/{inspection}/"
    cast.inspector.delete(f"findings/{record(description='Slip')['id']}/")
    photo = cast.inspector.upload(f"findings/{finding}/photos/", image_bytes())
    document = cast.inspector.upload(f"findings/{finding}/documents/", b"Test")
    waiting = cast.inspector.upload("inbox/", image_bytes("red"), inspection=inspection)
    group = cast.inspector.post("groups/", inspection=inspection, findings=[finding])["id"]
    cast.inspector.post(f"{path}ratings/", level="group", group=group, value=3)
    cast.owner.post(f"{path}comments/", text="Look", mentions=[cast.inspector.user.pk])
    return [
        *(f"{path}state/", f"findings/{finding}/?inspection={inspection}", f"{path}export.csv"),
        *(file["original_url"] for file in (photo, document, waiting)),
    ]


def test_a_draft_leaves_no_trace_and_comes_back_whole(cast, structure, inspection, draft):
    later = cast.inspector.post("inspections/", structure=structure, date="2028")["id"]
    cast.inspector.upload("inbox/", image_bytes("red"), inspection=later)
    lists = [f"inspections/{later}/state/", "findings/", "inspections/", "todo/"]
    lists += [f"structures/{structure}/export.csv", f"inbox/advice/?inspection={later}"]
    before = [without_counters(cast.inspector.get(path)) for path in (*draft, *lists)]

    cast.inspector.delete(f"inspections/{inspection}/")
    for path in draft:
        cast.inspector.get(path, 404)
    cast.inspector.post("findings/", 404, inspection=inspection, type="1303")
    cast.inspector.post(f"findings/1/restore/?inspection={inspection}", 404)
    state, findings, inspections, todo, table, _advice = map(cast.inspector.get, lists)
    assert [state[part] for part in ("findings", "groups", "ratings")] == [[], [], []]
    assert (state["inspection"]["rating"], findings["count"], b"Spall" in table) == (None, 0, False)
    assert [one["id"] for one in inspections["results"]] == [later]
    assert [task["inspection"] for task in todo["results"]] == [later]
    assert (in_bin(cast.inspector), in_bin(cast.owner)) == ([("inspection", "2026-06-01")], [])
    assert problems() == []

    restore(cast.owner, "inspection", inspection, 404)
    restore(cast.inspector, "inspection", inspection)
    restore(cast.inspector, "inspection", inspection, 404)
    after = [without_counters(cast.inspector.get(path)) for path in (*draft, *lists)]
    for state in (before[len(draft)], after[len(draft)]):
        del state["ratings"][0]["id"]  # A carried rating is a copy, which is made anew.
    assert after == before
    assert (in_bin(cast.inspector), problems()) == ([], [])


def test_a_restored_draft_catches_up_with_earlier_ones(cast, structure, inspection, record):
    later = cast.inspector.post("inspections/", structure=structure, date="2028")["id"]
    cast.inspector.delete(f"inspections/{later}/")
    record(description="Found meanwhile")
    restore(cast.inspector, "inspection", later)
    (carried,) = cast.viewer.get(f"inspections/{later}/state/")["findings"]
    assert (carried["description"], carried["outcome"]) == ("Found meanwhile", "not_revisited")


def test_a_structure_takes_all_along_and_brings_it_back(
    cast, structure, inspection, draft, django_capture_on_commit_callbacks
):
    campaign = cast.engineer.post("campaigns/", name="Spring")["id"]
    cast.inspector.patch(f"inspections/{inspection}/", campaign=campaign)
    lists = ["structures/?search=Test", "inspections/", "findings/", "todo/", "campaigns/"]
    before, told = [cast.inspector.get(path) for path in (*draft, *lists)], []

    def note(user_id, **details):
        told.append(user_id)

    signals.access_changed.connect(note)
    with django_capture_on_commit_callbacks(execute=True):
        cast.owner.delete(f"structures/{structure}/")
    assert cast.viewer.user.pk in told
    cast.engineer.delete(f"campaigns/{campaign}/")
    for path in draft:
        cast.inspector.get(path, 404)
    assert [cast.inspector.list(path) for path in lists] == [[]] * len(lists)
    assert in_bin(cast.engineer) == [("campaign", "Spring"), ("structure", "Test bridge")]
    assert in_bin(cast.outsider) == []
    restore(cast.outsider, "structure", structure, 404)
    restore(cast.engineer, "structure", structure)
    assert [cast.inspector.get(path) for path in (*draft, *lists)] == before


def test_nothing_that_was_approved_can_be_deleted(cast, structure, model, inspection, record):
    record(element=GIRDER)
    later = cast.inspector.post("inspections/", structure=structure, date="2028")["id"]
    cast.engineer.post(f"inspections/{later}/ratings/", level="structure", value=2)
    approve(cast, later)
    paths = [f"inspections/{later}/", f"inspections/{inspection}/", f"structures/{structure}/"]

    def codes():
        every = (*paths, f"models/{model['id']}/")
        return [cast.engineer.delete(path, 409)["code"] for path in every]

    assert codes() == ["locked", "conflict", "conflict", "conflict"]
    cast.engineer.post(f"inspections/{later}/correct/", reason="To delete it")
    assert codes() == ["conflict"] * 4
    assert (in_bin(cast.engineer), problems()) == ([], [])


def test_what_is_in_use_waits(cast, structure, inspection):
    path, whole = f"inspections/{inspection}/", f"structures/{structure}/"
    review = cast.engineer.post("reviews/", inspection=inspection)["id"]
    for one in (path, whole):
        assert "review is open" in cast.engineer.delete(one, 409)["detail"]
    cast.engineer.post(f"reviews/{review}/close/")
    cast.inspector.post(f"{path}submit/")
    assert "submitted" in cast.engineer.delete(path, 409)["detail"]
    cast.inspector.upload(f"{whole}imports/", b"type")
    assert "is running" in cast.engineer.delete(whole, 409)["detail"]


def test_a_model_and_the_small_things_come_back(cast, structure, model, inspection):
    engineer, ours = cast.engineer, {"structure": structure}
    state = {"camera": {"position": [9, 9, 9], "target": [0, 0, 0]}}
    made = {
        "view": cast.inspector.post("views/", **ours, name="North", state=state),
        "segment": engineer.post("segments/", **ours, name="End", element=GIRDER),
        "campaign": engineer.post("campaigns/", name="Spring"),
        "rule-set": engineer.upload("rule-sets/", OWN_RULES),
        "document": engineer.upload(f"structures/{structure}/documents/", b"Plan", element=GIRDER),
        "model": model,
    }
    lists = [f"{name}/?structure={structure}" for name in ("views", "segments")]
    lists += ["campaigns/", "rule-sets/", f"structures/{structure}/documents/?element={GIRDER}"]
    lists += [f"structures/{structure}/elements/?inspection={inspection}"]
    before = [engineer.list(path) for path in lists]
    for kind, row in made.items():
        engineer.delete(f"{kind}s/{row['id']}/")
    assert [engineer.list(path) for path in lists] == [[]] * len(lists)
    assert [kind for kind, _name in in_bin(engineer)] == list(made)[::-1]
    assert [kind for kind, _name in in_bin(cast.inspector)] == ["document", "segment", "view"]

    again = engineer.upload("rule-sets/", OWN_RULES)["id"]
    restore(engineer, "rule-set", made["rule-set"]["id"], 409)
    engineer.delete(f"rule-sets/{again}/")
    for kind, row in made.items():
        restore(engineer, kind, row["id"])
    run_job.call(engineer.get(f"models/{model['id']}/")["job"])
    assert [engineer.list(path) for path in lists] == before
    assert [kind for kind, _name in in_bin(engineer)] == ["rule-set"]


def test_a_file_can_be_imported_again_after_its_inspection_was_binned(cast, structure):
    table = b"number,date,type,description\n7,2020-05-01,1303,Spall\n"
    for _attempt in range(2):
        run_job.call(cast.inspector.upload(f"structures/{structure}/imports/", table)["job"])
        (finding,) = cast.viewer.list("findings/")
        assert (finding["number"], finding["outcome"]) == (7, "new")
        cast.inspector.delete(f"inspections/{finding['inspection']}/")
    assert len(in_bin(cast.inspector)) == 2


def test_the_page_lists_and_restores(cast, structure, inspection, client):
    cast.engineer.patch(f"structures/{structure}/", name="<b>Bridge</b>")
    cast.inspector.delete(f"inspections/{inspection}/")
    client.force_login(cast.inspector.user, "django.contrib.auth.backends.ModelBackend")
    assert "Inspection · &lt;b&gt;Bridge" in client.get("/bin/").text
    assert client.post("/bin/", {"kind": "inspection", "id": "x"}).status_code == 404
    page = client.post("/bin/", {"kind": "inspection", "id": inspection}, follow=True).text
    assert "“2026-06-01” is restored." in page and "holds nothing" in page
    assert Inspection.objects.get().pk == inspection
