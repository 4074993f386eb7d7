"""What others do to a structure while an import works on its copy."""

import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from inspections.jobs.runner import run_job
from inspections.models import Event, Finding, Inspection, Observation
from tests.support.files import image_bytes
from tests.support.meetings import Meeting
from tests.support.record import edit, finding_in, rate_group, rating_of, svd
from tests.support.staging import assert_is_whole, meanwhile, new_bridge
from tests.support.tables import finish, run_import

HEADER = "Nr,date,type,group,S,V,D,description\n"
#: A visit between the two that the bridge has, and a further finding for the later of those.
TABLE = HEADER + "3,2023-05-01,1201,Lager,0,0,1,Between\n4,2026-06-01,1201,Lager,0,0,1,Late\n"


@pytest.fixture
def bridge(cast):
    return new_bridge(cast)


def between(bridge):
    return Inspection.objects.get(structure=bridge.structure, date="2023-05-01").pk


def test_a_preview_writes_only_to_its_job(cast, bridge):
    path = f"structures/{bridge.structure}/imports/"
    queued = cast.inspector.upload(path, TABLE.encode(), status=202, preview=True)
    with CaptureQueriesContext(connection) as queries:
        run_job.call(queued["job"])
    writes = [q["sql"] for q in queries if q["sql"].startswith(("INSERT", "UPDATE", "DELETE"))]
    assert writes
    assert [sql for sql in writes if not sql.startswith('UPDATE "inspections_job"')] == []
    previewed = cast.inspector.get(f"jobs/{queued['job']}/")["result"]
    imported = run_import(cast.inspector, bridge.structure, TABLE)["result"]
    for result in (previewed, imported):
        result["inspections"][0]["id"] = None
    assert previewed == imported


def test_nothing_shows_before_the_end_and_cancel_leaves_nothing(cast, bridge):
    queued = cast.inspector.upload(
        f"structures/{bridge.structure}/imports/", TABLE.encode(), status=202
    )

    def cancel():
        assert (Inspection.objects.count(), Finding.objects.count()) == (2, 2)
        cast.inspector.post(f"jobs/{queued['job']}/cancel/")

    with meanwhile(cancel):
        assert finish(cast.inspector, queued)["status"] == "cancelled"
    assert (Inspection.objects.count(), Finding.objects.count()) == (2, 2)
    assert cast.inspector.post("findings/", inspection=bridge.last, type="1303")["number"] == 3


def test_a_meeting_goes_on_in_the_same_inspection(cast, bridge):
    meeting = Meeting(cast, bridge.last)
    meeting.on(0, "ballot")

    def meet():
        meeting.on(0, "vote", "owner", severity={"S": 1, "V": 0, "D": 2})
        edit(cast.inspector, bridge.last, bridge.a, part="North")

    with meanwhile(meet) as attempts:
        run_import(cast.inspector, bridge.structure, TABLE)
    assert attempts.count == 1
    kinds = list(Event.objects.filter(inspection=bridge.last).values_list("kind", flat=True))
    assert kinds.index("item.voted") < kinds.index("findings.imported")
    edited = Observation.objects.get(inspection=bridge.last, finding=bridge.a)
    assert (edited.part, edited.previous.inspection_id) == ("North", between(bridge))
    assert_is_whole(cast, bridge)


@pytest.mark.parametrize("table", [TABLE, TABLE.replace("\n3,", "\n,").replace("\n4,", "\n,")])
def test_a_finding_recorded_meanwhile_gets_no_number_of_the_files(cast, bridge, table):
    def record():
        cast.inspector.post("findings/", inspection=bridge.first, type="1303", description="Mine")

    with meanwhile(record) as attempts:
        run_import(cast.inspector, bridge.structure, table)
    assert attempts.count == 1
    rows = Observation.objects.filter(inspection=bridge.last)
    assert dict(rows.values_list("finding__number", "description")) == {
        1: "",
        2: "",
        3: "Between",
        4: "Late",
        5: "Mine",
    }
    assert Observation.objects.filter(inspection=between(bridge), description="Mine").exists()
    assert cast.inspector.post("findings/", inspection=bridge.last, type="1303")["number"] == 6
    assert_is_whole(cast, bridge)


def test_a_rating_given_meanwhile_reaches_the_imported_inspection(cast):
    bridge = new_bridge(cast, "kuba")
    cast.engineer.post("groups/", inspection=bridge.first, findings=[bridge.a])
    with meanwhile(lambda: rate_group(cast.engineer, bridge.first, bridge.a, 4)) as attempts:
        run_import(cast.inspector, bridge.structure, "date,type\n2023-05-01,1303\n")
    assert (attempts.count, rating_of(cast.viewer, between(bridge))) == (1, 4)
    assert_is_whole(cast, bridge)


def test_an_edit_to_the_same_finding_is_merged_in_a_second_attempt(cast, bridge):
    table = "Nr,date,description,part\n1,2020-06-01,From the file,East\n"
    with meanwhile(lambda: edit(cast.engineer, bridge.first, bridge.a, part="West")) as attempts:
        result = run_import(cast.inspector, bridge.structure, table)["result"]
    merged = finding_in(cast.viewer, bridge.first, bridge.a)
    assert (attempts.count, merged["description"], merged["part"]) == (2, "From the file", "West")
    assert [(row["in_file"], row["in_record"]) for row in result["conflicts"]] == [("East", "West")]
    assert_is_whole(cast, bridge)


def test_good_news_that_only_both_changes_bring_is_announced(cast, bridge):
    before = rating_of(cast.viewer, bridge.first)
    table = HEADER + "1,2020-06-01,1303,Lager,0,0,0,\n"

    def lower_the_other():
        edit(cast.engineer, bridge.first, bridge.b, severity=svd(0, 0, 0))

    with meanwhile(lower_the_other):
        result = run_import(cast.inspector, bridge.structure, table, file_wins=True)["result"]
    assert rating_of(cast.viewer, bridge.first) == 1.0 < before
    assert any("1.0" in effect for effect in result["effects"])


def test_an_approval_meanwhile_is_not_written_over(cast, bridge):
    def approve():
        path = f"inspections/{bridge.first}/"
        cast.inspector.post(f"{path}submit/")
        cast.owner.post(f"{path}approve/", seq=cast.owner.get(path)["seq"])

    table = HEADER + "3,2020-06-01,1201,Lager,4,4,4,\n"
    with meanwhile(approve):
        job = run_import(cast.inspector, bridge.structure, table, status="failed")
    assert "is approved" in job["error"]
    assert Finding.objects.count() == 2
    assert_is_whole(cast, bridge)


def test_a_long_import_that_is_always_overtaken_says_so(cast, bridge, monkeypatch):
    monkeypatch.setattr("inspections.jobs.staging.overtaking._SHORT_SECONDS", 0)
    parts = iter("ABCDEFGH")

    def change():
        edit(cast.engineer, bridge.first, bridge.a, part=next(parts))

    table = "Nr,date,description\n1,2020-06-01,From the file\n"
    with meanwhile(change, times=8):
        job = run_import(cast.inspector, bridge.structure, table, status="failed")
    assert "Import it again when they have finished" in job["error"]
    assert finding_in(cast.viewer, bridge.first, bridge.a)["description"] == ""


STEPS = {
    "text": lambda who, at, finding: edit(who, at, finding, description="Theirs"),
    "severity": lambda who, at, finding: edit(who, at, finding, severity=svd(2, 1, 3)),
    "photo": lambda who, at, finding: who.upload(
        f"findings/{finding}/photos/", image_bytes((at % 256, 0, 0)), "a.jpg", inspection=at
    ),
    "new": lambda who, at, _: who.post("findings/", inspection=at, type="1303"),
    "comment": lambda who, at, finding: who.post(
        f"inspections/{at}/comments/", finding=finding, text="Look"
    ),
    "group": lambda who, at, finding: who.post("groups/", inspection=at, findings=[finding]),
    "weather": lambda who, at, _: who.patch(f"inspections/{at}/", weather="Rain"),
}
#: Their new numbers leave room for those of findings that are recorded first.
ROWS = [
    "1,2020-06-01,1303,Lager,1,0,2,First\n",
    "2,2023-05-01,1303,Lager,0,1,2,Seen\n",
    "13,2023-05-01,1201,Lager,0,0,1,Between\n",
    "2,2026-06-01,1303,Lager,0,2,2,Worse\n",
    "14,2026-06-01,1201,Lager,0,0,1,Late\n",
    "15,2028-06-01,1201,Lager,0,0,1,Next\n",
]


def values_of(bridge):
    rows = Observation.objects.filter(inspection__structure=bridge.structure, removed=False)
    names = ("inspection__date", "inspection__rating", "description", "severity", "outcome")
    return sorted(
        rows.values_list(*names), key=lambda row: json.dumps(row, default=str, sort_keys=True)
    )


@settings(max_examples=12, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(
    rows=st.lists(st.sampled_from(ROWS), min_size=1, unique=True),
    steps=st.lists(
        st.tuples(*map(st.sampled_from, (list(STEPS), ["first", "last"], "ab"))),
        min_size=1,
        max_size=3,
        unique_by=lambda step: step[:2],
    ),
)
def test_the_record_is_as_if_one_had_come_after_the_other(cast, rows, steps):
    def work_on(bridge):
        for name, inspection, finding in steps:
            STEPS[name](cast.engineer, getattr(bridge, inspection), getattr(bridge, finding))

    def import_into(bridge):
        run_import(cast.inspector, bridge.structure, HEADER + "".join(rows))

    at_once, import_first, import_last = (new_bridge(cast) for _ in range(3))
    with meanwhile(lambda: work_on(at_once)):
        import_into(at_once)
    import_into(import_first)
    work_on(import_first)
    work_on(import_last)
    import_into(import_last)
    assert values_of(at_once) in (values_of(import_first), values_of(import_last))
    assert_is_whole(cast, at_once)
