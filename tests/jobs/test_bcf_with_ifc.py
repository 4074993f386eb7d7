"""The ifcZIP and the BCF of one inspection become one inspection, whichever comes first."""

from types import SimpleNamespace

import pytest

from inspections.jobs.runner import run_job
from inspections.models import Event, Finding, Inspection, Job
from inspections.queries import native_export
from inspections.reports import bcf_topics
from tests.support.bcf import in_topic, members, resaved, with_comment, with_status
from tests.support.exports import history_of
from tests.support.files import GIRDER, PIER, image_bytes
from tests.support.tables import run_import

pytestmark = pytest.mark.usefixtures("bcf_read_in_process")

WIDTH = {"name": "Width", "value": 0.4, "unit": "mm"}


@pytest.fixture
def recorded(cast, structure, inspection, record):
    """Four findings, numbered from 2, with photos, a group and comments."""
    who, path = cast.inspector, f"inspections/{inspection}/"
    who.delete(f"findings/{record()['id']}/?inspection={inspection}")
    spall = record(description="Loose", measurements=[WIDTH], position=[2, 0, 3.5])
    crack = record(type="12", description="Fine\ncrack", causes=[spall["id"]])
    record(part="Drain")
    record(outcome="not_found")
    for finding, colour in ((spall, "red"), (crack, "blue"), (crack, "green")):
        who.upload(f"findings/{finding['id']}/photos/", image_bytes(colour), f"{colour}.jpg")
    who.upload(f"findings/{spall['id']}/documents/", image_bytes("white"), "sketch.jpg")
    group = who.post("groups/", inspection=inspection, findings=[spall["id"], crack["id"]])
    who.post(f"{path}ratings/", level="group", group=group["id"], value=3)
    view = {"camera": {"position": [0, -9, 3], "target": [2, 0, 3]}}
    first = cast.engineer.post(f"{path}comments/", finding=spall["id"], text="Why?", view=view)
    cast.engineer.post(f"{path}comments/", group=group["id"], text="All of it")
    who.post(f"{path}comments/", thread=first["id"], text="Frost")
    return SimpleNamespace(spall=spall["id"], crack=crack["id"])


def exports(cast, inspection):
    path = f"inspections/{inspection}/export."
    return cast.viewer.get(f"{path}ifczip"), cast.viewer.get(f"{path}bcf")


def as_in_0_1_0(monkeypatch):
    """That release's BCF had no GlobalIds, and its IFC files no topics, comments or marks."""
    whole = native_export._inspection

    def inspection(*arguments):
        content = whole(*arguments) | {"comments": []}
        for finding in content["findings"]:
            del finding["topic"], finding["entered"], finding["carried_from"]
        return content

    monkeypatch.setattr(native_export, "_inspection", inspection)
    monkeypatch.setattr(bcf_topics, "keys_line", lambda *keys: "")


def bring(cast, structure, *files):
    for file in files:
        result = run_import(cast.outsider, structure, file)["result"]
        assert (result["conflicts"], result["warnings"]) == ([], [])
        for waiting in Job.objects.filter(structure=structure, status="queued"):
            run_job.call(waiting.pk)


def elsewhere(cast, *files):
    structure = cast.outsider.post("structures/", name="Copy")["id"]
    bring(cast, structure, *files)
    return structure


def state_of(person, structure):
    (visit,) = person.list(f"inspections/?structure={structure}")
    return person.get(f"inspections/{visit['id']}/state/")


def discussion(person, structure):
    state = state_of(person, structure)
    numbers = {finding["id"]: finding["number"] for finding in state["findings"]}
    texts = {comment["id"]: comment["text"] for comment in state["comments"]}
    return sorted(
        (
            comment["text"],
            numbers.get(comment["finding"]),
            bool(comment["group"]),
            texts.get(comment["thread"]),
            comment["view"] and comment["view"]["camera"]["position"],
        )
        for comment in state["comments"]
    )


def guids_in(content):
    markups = [data for name, data in members(content).items() if name.endswith("markup.bcf")]
    lines = (line.strip() for markup in markups for line in markup.splitlines())
    return {line for line in lines if line.startswith((b"<Topic ", b"<Comment Guid"))}


def test_either_order_gives_the_record_and_the_discussion(
    cast, structure, model, inspection, record, recorded
):
    record(element=GIRDER, position=[7, 0, 3.5])
    record(element=PIER)
    ifc, bcf = exports(cast, inspection)
    for files in ((ifc, bcf), (bcf, ifc)):
        copy = elsewhere(cast, *files)
        assert history_of(cast.outsider, copy) == history_of(cast.viewer, structure)
        assert discussion(cast.outsider, copy) == discussion(cast.viewer, structure)
        events = Event.objects.count()
        bring(cast, copy, *files)
        assert Event.objects.count() == events
    there = state_of(cast.outsider, copy)["inspection"]["id"]
    back = cast.outsider.get(f"inspections/{there}/export.bcf")
    assert guids_in(back) == guids_in(bcf)
    for file in (ifc, bcf, back):
        run_import(cast.inspector, structure, file)
    assert Event.objects.count() == events


def test_files_of_the_first_release_know_each_other(
    cast, structure, inspection, recorded, monkeypatch
):
    new_ifc, new_bcf = exports(cast, inspection)
    as_in_0_1_0(monkeypatch)
    ifc, bcf = exports(cast, inspection)
    monkeypatch.undo()
    for files in ((ifc, resaved(bcf)), (resaved(bcf), ifc), (bcf, new_ifc), (ifc, new_bcf)):
        copy = elsewhere(cast, *files)
        assert history_of(cast.outsider, copy) == history_of(cast.viewer, structure)
        texts = [text.rpartition("\n")[2] for text, *_rest in discussion(cast.outsider, copy)]
        assert sorted(texts) == ["All of it", "Frost", "Why?"]
        events = Event.objects.count()
        bring(cast, copy, bcf)
        assert Event.objects.count() == events


def test_the_bcf_alone_has_its_day_its_numbers_and_no_drawing_as_a_photo(
    cast, model, inspection, recorded, record
):
    record(element=GIRDER, position=[7, 0, 3.5])
    copy = elsewhere(cast, cast.viewer.get(f"inspections/{inspection}/export.bcf"))
    state = state_of(cast.outsider, copy)
    assert state["inspection"]["day"] == "2026-06-01"
    assert [(row["number"], len(row["photos"]), row["outcome"]) for row in state["findings"]] == [
        (2, 1, "new"),
        (3, 2, "new"),
        (4, 0, "new"),
        (5, 0, "not_found"),
        (6, 0, "new"),
    ]


def test_changes_on_the_way_outlast_the_ifc_file(cast, structure, inspection, recorded):
    ifc, bcf = exports(cast, inspection)
    bcf = in_topic(bcf, 2, lambda text: text.replace(">Loose", ">Very loose"))
    bcf = in_topic(in_topic(bcf, 4, with_status("Closed")), 4, with_comment(7, "Cleared"))
    first, second = elsewhere(cast, ifc, bcf), elsewhere(cast, bcf)
    crack = state_of(cast.outsider, second)["findings"][1]
    edit = {"inspection": crack["inspection"], "revision": crack["revision"], "type": "1303"}
    cast.outsider.patch(f"findings/{crack['id']}/", **edit)
    bring(cast, second, ifc, ifc, bcf)
    for copy, crack_type in ((first, "12"), (second, "1303")):
        spall, crack, drain, _gone = state_of(cast.outsider, copy)["findings"]
        assert (spall["description"], spall["measurements"][0]["value"]) == ("Very loose", 0.4)
        assert (crack["description"], crack["type"]) == ("Fine\ncrack", crack_type)
        assert (drain["part"], drain["outcome"]) == ("Drain", "repaired")
        assert ("Cleared", 4, False, None, None) in discussion(cast.outsider, copy)

    # Here the inspector has changed the text too, so that the two files do conflict.
    spall = cast.viewer.get(f"inspections/{inspection}/state/")["findings"][0]
    edit = {"inspection": inspection, "revision": spall["revision"], "description": "Firm"}
    cast.inspector.patch(f"findings/{recorded.spall}/", **edit)
    later = cast.viewer.get(f"inspections/{inspection}/export.ifczip")
    (conflict,) = run_import(cast.outsider, elsewhere(cast, bcf), later)["result"]["conflicts"]
    assert (conflict["in_file"], conflict["in_record"]) == ("Firm", "Very loose")


def test_next_years_bcf_waits_for_next_years_record(cast, structure, inspection, recorded):
    who = cast.inspector
    first_ifc = cast.viewer.get(f"inspections/{inspection}/export.ifczip")
    later = who.post("inspections/", structure=structure, date="2027-05-01")["id"]
    spall = cast.viewer.get(f"inspections/{later}/state/")["findings"][0]
    edit = {"inspection": later, "revision": spall["revision"], "outcome": "worse"}
    who.patch(f"findings/{recorded.spall}/", **edit, description="Looser")
    who.post("findings/", inspection=later, type="12", description="Fresh")
    bcf = cast.viewer.get(f"inspections/{later}/export.bcf")
    whole = cast.viewer.get(f"structures/{structure}/export.ifczip")
    for files in ((first_ifc, bcf), (bcf,)):
        copy = elsewhere(cast, *files)
        latest = history_of(cast.outsider, copy)[-1]
        assert (latest["day"], len(latest["findings"])) == ("2027-05-01", 4)
        assert latest["findings"][0]["description"].startswith("Looser")
        bring(cast, copy, whole)
        assert history_of(cast.outsider, copy) == history_of(cast.viewer, structure)
        visits = Inspection.objects.filter(structure=copy).order_by("date")
        assert [visit.comments.count() for visit in visits] == [3, 0]
        assert Finding.objects.filter(structure=copy).count() == 5


def test_the_ifc_file_completes_the_table_of_its_inspection(
    cast, structure, model, inspection, record, recorded
):
    record(element=GIRDER, position=[7 / 3, 0, 3.5])
    table = cast.viewer.get(f"inspections/{inspection}/export.xlsx")
    ifc, bcf = exports(cast, inspection)
    (there,) = history_of(cast.outsider, elsewhere(cast, table, ifc, bcf, table))
    (here,) = history_of(cast.viewer, structure)
    for finding in (*here["findings"], *there["findings"]):
        # The table's importer has recorded it, and a spreadsheet keeps fewer digits.
        del finding["recorded_by"], finding["recorded_at"]
        finding["position"] = [round(metres, 9) for metres in finding["position"] or []]
    assert (there["findings"], there["rating"]) == (here["findings"], here["rating"])
    assert len(there["groups"]) == 1


def test_a_second_inspection_of_one_day_is_warned_of(cast, inspection, recorded):
    copy = cast.outsider.post("structures/", name="Test bridge")["id"]
    bring(cast, copy, "date,description\n2026-06-01,Loose\n")
    result = run_import(cast.outsider, copy, exports(cast, inspection)[1])["result"]
    assert any("inspection of 2026-06-01 already" in text for text in result["warnings"])


def test_a_table_does_not_write_on_the_finding_that_has_its_number_here(cast, inspection, record):
    record(description="Shared")
    copy = elsewhere(cast, cast.viewer.get(f"inspections/{inspection}/export.ifc"))
    there = state_of(cast.outsider, copy)["inspection"]["id"]
    cast.outsider.post("findings/", inspection=there, type="1303")
    record(description="Ours", measurements=[WIDTH])
    bring(cast, copy, cast.viewer.get(f"inspections/{inspection}/export.ifc"))
    table = cast.viewer.get(f"inspections/{inspection}/export.csv")
    (problem,) = run_import(cast.outsider, copy, table, "failed")["result"]["problems"]
    assert (problem["row"], "is of finding 3 here" in problem["message"]) == (3, True)
