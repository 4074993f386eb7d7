"""What travels in our own IFC files beside the findings, and files of another bridge."""

import pytest

from inspections.jobs.runner import run_job
from inspections.models import Event, Job
from tests.support.exports import import_elsewhere
from tests.support.files import GIRDER
from tests.support.record import exported, import_rows
from tests.support.tables import run_import

DESIGN = {"spans": [20, 20], "width_m": 8, "section": "rectangle", "girders": 2}
CAMERA = {"position": [1, -9, 3], "target": [1, 0, 3]}


def work():
    while job := Job.objects.filter(status="queued").order_by("pk").first():
        run_job.call(job.pk)
    assert not Job.objects.filter(status="failed").values_list("error")


def only_state(person, structure):
    (inspection,) = person.list(f"inspections/?structure={structure}")
    return person.get(f"inspections/{inspection['id']}/state/")


def zones_in(person, structure):
    inspection = only_state(person, structure)["inspection"]["id"]
    names = ("name", "kind", "centre", "size_m", "proposed", "outdated")
    zones = person.list(f"zones/?inspection={inspection}")
    return sorted([zone[name] for name in names] for zone in zones)


def test_places_roles_and_zones_arrive_as_they_were(cast, structure, settings):
    settings.AUTO_ROLES_ELEMENTS, who = 1000, cast.engineer
    who.post(f"structures/{structure}/generate-model/", **DESIGN)
    work()
    who.post(f"structures/{structure}/roles/", backwards=True)
    work()
    girders = [
        row["global_id"] for row in who.list(f"structures/{structure}/element-roles/?role=girder")
    ]
    corrected = girders[-1:]
    who.post(f"structures/{structure}/correct-roles/", elements=corrected, role="kerb")
    work()
    inspection = who.post("inspections/", structure=structure, date="2026-06-01")["id"]
    for girder in (girders[0], girders[-1]):
        who.post("findings/", inspection=inspection, type="1303", element=girder)
    who.post(f"inspections/{inspection}/propose-zones/", 202)
    work()
    renamed, removed, *_others = who.list(f"zones/?inspection={inspection}")
    who.patch(f"zones/{renamed['id']}/", revision=1, name="Over the road")
    who.delete(f"zones/{removed['id']}/")
    content = who.get(f"structures/{structure}/export.ifczip")

    settings.AUTO_ROLES_ELEMENTS = 0
    copy, result = import_elsewhere(cast, content)
    work()
    assert (result["not_understood"], result["warnings"]) == ([], [])
    here, there = only_state(who, structure), only_state(cast.outsider, copy)
    places = [finding["place"] for finding in here["findings"]]
    assert "span 2" in places[0].lower() and "kerb" in places[1].lower()
    assert [finding["place"] for finding in there["findings"]] == places
    assert zones_in(cast.outsider, copy) == zones_in(who, structure)

    # An old file takes nothing back, and says that it counts otherwise.
    who.post(f"structures/{structure}/correct-roles/", elements=corrected, role=None)
    who.post(f"structures/{structure}/roles/", backwards=False)
    work()
    who.delete(f"zones/{renamed['id']}/")
    events, jobs = Event.objects.count(), Job.objects.count()
    (left_out,) = run_import(who, structure, content)["result"]["not_understood"]
    assert "from the other end" in left_out["message"]
    assert (Event.objects.count(), Job.objects.count()) == (events, jobs + 1)


def talk_in(state):
    numbers = {finding["id"]: finding["number"] for finding in state["findings"]}
    texts = {comment["id"]: comment["text"] for comment in state["comments"]}
    return [
        (
            comment["text"],
            comment["author"]["name"],
            numbers.get(comment["finding"]),
            bool(comment["group"]),
            texts.get(comment["thread"]),
            bool(comment["resolved_by"]),
            comment["view"] and comment["view"]["camera"],
            comment["sketch"],
        )
        for comment in state["comments"]
    ]


def test_comments_go_there_and_back_and_the_rest_is_listed(cast, structure, inspection, record):
    who, finding = cast.engineer, record()["id"]
    group = who.post("groups/", inspection=inspection, findings=[finding], rating=2)["id"]
    drawn = {"view": {"camera": CAMERA}, "sketch": [{"points": [[1, 0, 3], [2, 0, 3]]}]}
    first = who.post(f"inspections/{inspection}/comments/", finding=finding, text="Deep?", **drawn)
    cast.inspector.post(f"inspections/{inspection}/comments/", thread=first["id"], text="5 cm")
    who.post(f"comments/{first['id']}/resolve/")
    who.post(f"inspections/{inspection}/comments/", group=group, text="One process")
    who.post(f"inspections/{inspection}/comments/", text="Rain all day")
    who.post("reviews/", inspection=inspection)
    path = "structures/{}/export.ifc?geometry=overlay"
    copy, result = import_elsewhere(cast, who.get(path.format(structure)))
    (left_out,) = result["not_understood"]
    assert "Reviews and their minutes (1)" in left_out["message"]
    there = only_state(cast.outsider, copy)
    assert talk_in(there) == talk_in(only_state(who, structure))

    cast.outsider.post(f"inspections/{there['inspection']['id']}/comments/", text="Agreed")
    who.post(f"comments/{first['id']}/resolve/", resolved=False)
    before = only_state(who, structure)
    for _again in range(2):
        run_import(who, structure, cast.outsider.get(path.format(copy)))
    after = only_state(who, structure)
    assert talk_in(after)[:-1] == talk_in(before) and talk_in(after)[-1][0] == "Agreed"
    assert after["inspection"]["record_seq"] == before["inspection"]["record_seq"]


@pytest.fixture
def other_bridge(cast):
    structure = cast.engineer.post("structures/", name="Other", road="B2")["id"]
    cast.engineer.post(f"structures/{structure}/generate-model/", **DESIGN)
    work()
    return structure


def test_an_export_of_another_bridge_is_doubted(
    cast, structure, model, inspection, record, other_bridge
):
    cast.engineer.patch(f"structures/{structure}/", location="Upstream")
    record(element=GIRDER)
    content = cast.viewer.get(f"inspections/{inspection}/export.ifc?geometry=overlay")
    rows, name = (
        exported(cast.viewer, inspection),
        cast.viewer.get(f"structures/{structure}/")["name"],
    )
    off_the_model = "1 finding is on an element that this structure's models lack."
    assert run_import(cast.engineer, structure, content, preview=True)["result"]["warnings"] == []
    assert import_rows(cast.engineer, structure, inspection, rows)["warnings"] == []

    visit = cast.engineer.post("inspections/", structure=other_bridge, date="2026-06-01")["id"]
    cast.engineer.post("findings/", inspection=visit, type="1303")
    doubts = import_rows(cast.engineer, other_bridge, visit, rows, preview=True)["warnings"]
    assert "exported from another inspection" in doubts[0] and doubts[1:] == [off_the_model]
    result = run_import(cast.engineer, other_bridge, content)["result"]
    assert result["warnings"] == [f"The file is of “{name}”, and this is “Other”.", off_the_model]
    assert cast.viewer.get(f"structures/{other_bridge}/")["location"] == ""


def test_it_is_doubted_also_after_it_was_added_as_a_model(
    cast, structure, model, inspection, record, other_bridge
):
    record(element=GIRDER)
    content = cast.viewer.get(f"inspections/{inspection}/export.ifc")
    cast.engineer.upload(f"structures/{other_bridge}/models/", content, "theirs.ifc")
    work()
    (doubt,) = run_import(cast.engineer, other_bridge, content, preview=True)["result"]["warnings"]
    assert doubt.endswith("and this is “Other”.")
