"""Changes beside an import that only go wrong together with it."""

import pytest

from inspections.models import Campaign, Event, Finding, Inspection, Mail, Observation, Structure
from tests.support.files import GIRDER, PIER
from tests.support.record import edit, finding_in, rating_of, svd
from tests.support.staging import assert_is_whole, meanwhile, new_bridge
from tests.support.stock import stocked, take_in
from tests.support.tables import finish, run_import


def attempt_import(person, structure, table):
    return finish(
        person, person.upload(f"structures/{structure}/imports/", table.encode(), status=202)
    )


def group_of(inspection, finding):
    return Observation.objects.get(inspection=inspection, finding=finding).group_id


def grouped_bridge(cast):
    bridge = new_bridge(cast, "kuba")
    cast.engineer.post("groups/", inspection=bridge.first, findings=[bridge.a], name="G")
    return bridge


def replayed(inspection, subject):
    """The rows that an open page has, by their ids."""
    rows = {}
    for event in Event.objects.filter(inspection=inspection).order_by("seq"):
        name, verb = event.kind.split(".")
        if name.removesuffix("s") == subject:
            for row in event.data.get("rows", [event.data]):
                rows[row["id"]] = None if verb == "removed" else row
    return {pk: row for pk, row in rows.items() if row}


def test_a_document_added_meanwhile_does_not_stop_the_carrying(cast):
    bridge = new_bridge(cast)
    path = f"findings/{bridge.a}/documents/"
    table = "Nr,date,group,S,V,D\n1,2020-06-01,Lager,4,4,4\n"
    with meanwhile(lambda: cast.engineer.upload(path, b"x", "a.txt", inspection=bridge.last)):
        run_import(cast.inspector, bridge.structure, table, file_wins=True)
    assert rating_of(cast.viewer, bridge.last) == rating_of(cast.viewer, bridge.first) == 3.8
    assert finding_in(cast.viewer, bridge.last, bridge.a)["severity"] == svd(4, 4, 4)


@pytest.mark.parametrize("theirs", ["merge", "remove"])
def test_a_finding_is_not_merged_into_one_that_has_gone_meanwhile(cast, theirs):
    bridge = new_bridge(cast, "kuba")

    def act():
        if theirs == "merge":
            edit(cast.engineer, bridge.first, bridge.a, outcome="merged", merged_into=bridge.b)
        else:
            cast.engineer.call("delete", f"findings/{bridge.a}/?inspection={bridge.first}")

    with meanwhile(act):
        attempt_import(cast.inspector, bridge.structure, "Nr,date,merged into\n2,2020-06-01,1\n")
    assert Observation.objects.filter(inspection=bridge.last, removed=False).count() == 1


def test_a_main_inspection_closes_what_was_recorded_before_it_meanwhile(cast):
    bridge = new_bridge(cast, "kuba")
    table = "Nr,date,inspection,type,description\n1,2026-06-01,Hauptinspektion,1303,x\n"
    with meanwhile(lambda: cast.engineer.post("findings/", inspection=bridge.first, type="1303")):
        run_import(cast.inspector, bridge.structure, table)
    rows = Observation.objects.filter(inspection=bridge.last).order_by("finding__number")
    assert [row.outcome for row in rows] == ["seen", "not_found", "not_found"]


def test_a_finding_does_not_join_a_group_that_was_dissolved_meanwhile(cast):
    bridge = grouped_bridge(cast)
    group = group_of(bridge.first, bridge.a)
    with meanwhile(lambda: cast.engineer.call("delete", f"groups/{group}/")):
        run_import(cast.inspector, bridge.structure, "Nr,date,damage group\n2,2020-06-01,G\n")
    assert not Observation.objects.filter(removed=False, group__removed=True).exists()


@pytest.mark.parametrize(
    ("subject", "table"),
    [
        ("group", "Nr,date,damage group\n2,2020-06-01,G\n"),
        ("rating", "Nr,date,damage group,rating\n1,2020-06-01,G,4\n"),
    ],
)
def test_an_open_page_gets_no_ghost_of_a_dissolved_group(cast, subject, table):
    bridge = grouped_bridge(cast)
    group = group_of(bridge.last, bridge.a)
    with meanwhile(lambda: cast.engineer.call("delete", f"groups/{group}/")):
        run_import(cast.inspector, bridge.structure, table)
    state = cast.viewer.get(f"inspections/{bridge.last}/state/")
    assert replayed(bridge.last, subject).keys() == {row["id"] for row in state[f"{subject}s"]}


def test_a_group_keeps_to_its_segment(cast, structure, model):
    person = cast.engineer
    at = person.post("inspections/", structure=structure, date="2020-06-01")["id"]
    a, b = (
        person.post("findings/", inspection=at, type="1303", element=GIRDER)["id"] for _ in "ab"
    )
    segment = person.post("segments/", structure=structure, element=GIRDER, name="End")["id"]
    person.post("groups/", inspection=at, findings=[a], name="G", segment=segment)
    with meanwhile(lambda: edit(person, at, b, element=PIER)):
        attempt_import(person, structure, "Nr,date,damage group\n2,2020-06-01,G\n")
    assert group_of(at, b) is None


def test_working_through_the_checklist_does_not_keep_out_an_earlier_visit(cast, monkeypatch):
    monkeypatch.setattr("inspections.jobs.staging.overtaking._SHORT_SECONDS", 0)
    bridge = new_bridge(cast, "kuba")
    more = [cast.engineer.post("findings/", inspection=bridge.first, type="1303") for _ in "cd"]
    checklist = iter([bridge.a, bridge.b, *(finding["id"] for finding in more)])
    table = "Nr,date,type,rating\n" + "".join(f"{n},2023-05-01,1303,2\n" for n in (1, 2, 3, 4))

    def tick():
        edit(cast.inspector, bridge.last, next(checklist), outcome="unchanged")

    with meanwhile(tick, times=4) as attempts:
        run_import(cast.engineer, bridge.structure, table)
    assert attempts.count == 1
    assert finding_in(cast.viewer, bridge.last, bridge.a)["outcome"] == "unchanged"
    assert_is_whole(cast, bridge)


def test_two_imports_at_once_share_their_campaign(cast):
    other = cast.outsider
    source = other.post("structures/", name="Bridge")["id"]
    campaign = other.post("campaigns/", name="Main 2026")["id"]
    at = other.post("inspections/", structure=source, date="2026-06-01")["id"]
    other.post("findings/", inspection=at, type="1303")
    # The people that the file names are known from an earlier one.
    earlier = cast.engineer.post("structures/", name="Earlier")["id"]
    run_import(cast.engineer, earlier, other.get(f"structures/{source}/export.ifczip"))
    other.patch(f"inspections/{at}/", campaign=campaign)
    content = other.get(f"structures/{source}/export.ifczip")
    one, two = (cast.engineer.post("structures/", name=name)["id"] for name in "AB")
    with meanwhile(lambda: run_import(cast.engineer, two, content)):
        run_import(cast.engineer, one, content)
    assert Campaign.objects.filter(organisation=cast.organisation).count() == 1


def test_an_inventory_keeps_the_scheme_of_a_structure_inspected_meanwhile(cast):
    take_in(cast.engineer, "id,name\n1,North\n")
    north = stocked(cast.viewer)["1"]["id"]
    with meanwhile(lambda: cast.engineer.post("inspections/", structure=north, date="2026-06-01")):
        take_in(cast.engineer, "id,Zustandsnote,date\n1,2.0,2020\n")
    assert Structure.objects.get(pk=north).scheme == Inspection.objects.get().scheme


def test_a_refused_files_number_does_not_raise_the_next_one(cast):
    bridge = new_bridge(cast, "kuba")
    table = "Nr,date,type\n" + "20200601,2020-06-01,1303\n" * 2
    with meanwhile(lambda: cast.engineer.post("findings/", inspection=bridge.last, type="1303")):
        job = attempt_import(cast.inspector, bridge.structure, table)
    assert job["status"] == "failed"
    assert Finding.objects.latest("pk").number == 3


def test_a_second_attempt_uses_the_numbers_that_the_first_claimed(cast):
    bridge = new_bridge(cast, "kuba")
    table = "date,type,description\n" + "".join(f"2020-06-01,1303,{n}\n" for n in range(5))

    def act():
        cast.engineer.post("findings/", inspection=bridge.last, type="1303")
        cast.inspector.post("inspections/", structure=bridge.structure, date="2027-01-01")

    with meanwhile(act):
        run_import(cast.inspector, bridge.structure, table)
    assert sorted(Finding.objects.values_list("number", flat=True)) == list(range(1, 9))


def test_a_table_that_the_stage_lacks_fails_the_job_at_once(cast, structure, monkeypatch):
    monkeypatch.setattr("inspections.jobs.imports._write", lambda *_: Mail.objects.count())
    assert attempt_import(cast.inspector, structure, "type\n1303\n")["status"] == "failed"
