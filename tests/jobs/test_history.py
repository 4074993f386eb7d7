"""One file brings the past inspections of many structures."""

from datetime import timedelta
from unittest import mock

import pytest
from django.utils import timezone

from inspections.actions.accounts import accounts
from inspections.backup.verify import Verification
from inspections.exchange.writing import workbook_bytes
from inspections.jobs import expiry, history
from inspections.jobs.runner import queue_again, run_job
from inspections.models import Event, Grant, HistoryLine, Job, Photo, Structure
from tests.support.calls import Caller
from tests.support.files import image_bytes
from tests.support.history import (
    HEADER,
    MILDER,
    RATINGS,
    YEARS,
    by_day,
    counted,
    import_closed,
    table,
)
from tests.support.staging import meanwhile
from tests.support.tables import finish, run_import, zipped

WITH_PHOTO = "2010,main,1,Lager,Rost,0,1,2,small,1.jpg"


@pytest.fixture
def stock(cast):
    named = {"B-1": "Aare", "0042": "Brücke Süd", "C-1": "Twin", "C-2": "Twin", "": "Mill"}
    return {
        number or name: cast.engineer.post(
            "structures/", name=name, inventory_id=number, scheme="de"
        )["id"]
        for number, name in named.items()
    }


def send(person, content, **fields):
    content = content.encode() if isinstance(content, str) else content
    return person.upload("history-imports/", content, "history", 202, **fields)


def lines_of(person, queued, status="done"):
    job = finish(person, queued)
    assert job["status"] == status, job["error"]
    lines = person.list(f"history-imports/{queued['id']}/structures/")
    return {line["named"]: line for line in lines}


def outcomes(person, queued, status="done"):
    return {named: line["outcome"] for named, line in lines_of(person, queued, status).items()}


def in_one_table(header, *names, rows=None):
    rows = rows or [row for own in YEARS.values() for row in own]
    return "\n".join([f"{header},{HEADER}", *(f"{name},{row}" for row in rows for name in names)])


def test_each_folder_has_its_line_and_a_bad_one_spoils_nothing(cast, stock):
    files = {
        "all/b-1/findings.csv": table(),
        "all/Bruecke Sued/old/2007.csv": table("2007"),
        "all/Bruecke Sued/new/2013.csv": table("2013", "2016"),
        "all/C-2 Twin.csv": table("2007"),
        "all/Twin/findings.csv": table(),
        "all/Nowhere/findings.csv": table(),
        "all/Mill/findings.csv": table().replace("0,1,2", "0,1,9"),
        "all/C-1/findings.xlsx": b"PK\3\4 cut short",
        "readme.txt": "From the old system",
    }
    previewed = send(cast.owner, zipped(files), preview=True)
    expected = {
        "all/b-1": "ready",
        "all/Bruecke Sued": "ready",
        "all/C-2 Twin.csv": "ready",
        "all/Twin": "ambiguous",
        "all/Nowhere": "unknown",
        "all/Mill": "failed",
        "all/C-1": "failed",
    }
    assert outcomes(cast.owner, previewed) == expected
    assert not Event.objects.exists()

    again = f"history-imports/{previewed['id']}/repeat/"
    lines = lines_of(cast.owner, done := cast.owner.post(again))
    assert "C-1 Twin, C-2 Twin" in lines["all/Twin"]["message"]
    assert [problem["row"] for problem in lines["all/Mill"]["result"]["problems"]] == [3, 4, 6]
    assert "findings.xlsx" in lines["all/C-1"]["message"]
    counts = cast.owner.get(f"jobs/{done['job']}/")["result"]
    assert (counts["imported"], counts["failed"], counts["unknown"]) == (3, 2, 1)
    assert {name: counted(cast.viewer, pk) for name, pk in stock.items()} == {
        "B-1": RATINGS,
        "0042": RATINGS,
        "C-1": [],
        "C-2": RATINGS[:1],
        "Mill": [],
    }
    events = Event.objects.count()
    assert list(outcomes(cast.owner, cast.owner.post(again)).values()).count("unchanged") == 3
    assert Event.objects.count() == events
    assert list(Verification().faults()) == []


@pytest.mark.parametrize(
    ("header", "names"),
    [
        ("Inventory id", ["B-1", "42"]),
        ("Bauwerk", ["AARE", "0042"]),
        ("Bauwerksnummer,Bauwerksname", ["B-1,Renamed", ",Brücke Süd"]),
    ],
)
def test_a_table_names_the_structure_in_a_column(cast, stock, header, names):
    content = in_one_table(header, *names)
    assert set(outcomes(cast.engineer, send(cast.engineer, content)).values()) == {"imported"}
    assert counted(cast.viewer, stock["B-1"]) == counted(cast.viewer, stock["0042"]) == RATINGS
    assert not import_closed(cast.engineer, stock["0042"], table())["result"]["changes_anything"]


def test_rows_without_numbers_are_known_again_whatever_the_others_have(cast, stock):
    rows = ["2010,main,,Lager,Rost,0,1,2,small,"]
    lines_of(cast.engineer, send(cast.engineer, in_one_table("Bridge", "Aare", rows=rows)))
    longer = send(cast.engineer, in_one_table("Bridge", "Mill", "Aare", rows=rows))
    assert outcomes(cast.engineer, longer) == {"Mill": "imported", "Aare": "unchanged"}


def test_a_faulty_or_unnamed_row_stops_only_its_structure(cast, stock):
    kuba = cast.engineer.post("structures/", name="Swiss")["id"]
    rows = [
        ["Structure", "Date", "Type", "Group", "S", "V", "D", "Rating"],
        ["Aare", "01/02/2019", "Riss", "Lager", 0, 1, 2, ""],
        ["Mill", "13/02/2019", "Riss", "Lager", 0, 1, 2, ""],
        ["", "13/02/2019", "Rost", "Lager", 3, 3, 3, ""],
        ["C-1", "13/02/2019", "Riss", "Lager", 0, 1, 7, ""],
        ["Swiss", "13/02/2019", "Riss", "North", "", "", "", 3],
    ]
    lines = lines_of(cast.engineer, send(cast.engineer, workbook_bytes({"All": rows})))
    assert [line["outcome"] for line in lines.values()] == [
        "imported",
        "failed",
        "failed",
        "imported",
    ]
    assert "may be of this one: 4." in lines["Mill"]["message"]
    assert list(by_day(cast.viewer, stock["B-1"])) == ["2019-02-01"]
    assert counted(cast.viewer, kuba) == [("2019", 3)]


RED, BLUE = image_bytes("red"), image_bytes("blue")
ONE_TABLE = in_one_table("Structure", "B-1", "Mill", "C-1", rows=[WITH_PHOTO])
OWN_TABLE = f"{HEADER}\n{WITH_PHOTO}"


@pytest.mark.parametrize(
    "files",
    [
        {
            **{f"{name}/findings.csv": OWN_TABLE for name in ("B-1", "Mill", "C-1")},
            "B-1/photos/1.jpg": RED,
            "Mill/photos/1.jpg": BLUE,
        },
        {"all.csv": ONE_TABLE, "photos/Aare/1.jpg": RED, "photos/Mill/1.jpg": BLUE},
    ],
    ids=["folders", "one table"],
)
def test_photos_of_one_name_stay_apart(cast, stock, files):
    lines = lines_of(cast.engineer, send(cast.engineer, zipped(files)))
    photos = Photo.objects.values_list("observation__inspection__structure", "pk")
    assert {pk: cast.viewer.get(f"photos/{photo}/original/") for pk, photo in photos} == {
        stock["B-1"]: RED,
        stock["Mill"]: BLUE,
    }
    assert [photo["name"] for photo in lines["C-1"]["result"]["missing_photos"]] == ["1.jpg"]


def test_each_years_folder_has_its_own_photos(cast, stock):
    files = {"2010/a.csv": OWN_TABLE, "2010/1.jpg": RED, "2013/1.jpg": BLUE}
    files["2013/a.csv"] = OWN_TABLE.replace("2010", "2013")
    import_closed(cast.engineer, stock["Mill"], zipped(files))
    photos = Photo.objects.order_by("observation__inspection__date")
    assert [cast.viewer.get(f"photos/{photo.pk}/original/") for photo in photos] == [RED, BLUE]


def test_a_folder_may_hold_our_ifc_export(cast, stock):
    there = cast.outsider.post("structures/", name="Aare", scheme="de")["id"]
    import_closed(cast.outsider, there, table())
    files = {"Aare/all.ifczip": cast.outsider.get(f"structures/{there}/export.ifczip")}
    assert outcomes(cast.owner, send(cast.owner, zipped(files))) == {"Aare": "imported"}
    assert counted(cast.viewer, stock["B-1"]) == RATINGS


def test_rating_sheets_of_many_structures(cast):
    ids = [
        cast.engineer.post("structures/", name=n, inventory_id=n, scheme="us")["id"] for n in "12"
    ]
    content = "structure number,year,element,total,cs1,cs2,cs3,cs4"
    content += "\n01,2018,12,10,10,0,0,0\n02,2018,12,10,5,0,0,5"
    assert set(outcomes(cast.engineer, send(cast.engineer, content)).values()) == {"imported"}
    assert [counted(cast.viewer, pk) for pk in ids] == [[("2018", 100)], [("2018", 50)]]


def test_a_finding_that_is_recorded_meanwhile_keeps_its_number(cast, stock):
    draft = cast.inspector.post("inspections/", structure=stock["Mill"], date="2026")["id"]
    content = in_one_table("Structure", "Mill", rows=["2010,main,,Lager,Rost,0,1,2,small,"])
    with meanwhile(lambda: cast.inspector.post("findings/", inspection=draft, type="1303")):
        assert outcomes(cast.engineer, send(cast.engineer, content)) == {"Mill": "imported"}
    findings = cast.viewer.get(f"inspections/{draft}/state/")["findings"]
    assert {row["number"]: row["outcome"] for row in findings} == {1: "new", 2: "not_revisited"}


def test_roles_on_single_structures_decide_each_line(cast, stock):
    user = accounts.add_user("consultant", "viewer", "Roads").user
    Grant.objects.filter(user=user).update(structure=stock["Mill"])
    user.grants.create(
        organisation_id=cast.organisation, structure_id=stock["B-1"], role="engineer"
    )
    person = Caller(user)
    lines = lines_of(person, send(person, in_one_table("Structure", "Aare", "Mill", "42", "Twin")))
    assert [line["outcome"] for line in lines.values()] == [
        "imported",
        "forbidden",
        "unknown",
        "unknown",
    ]
    assert lines["42"]["structure"] is None


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (table(), "names no structure"),
        (zipped({"1.jpg": RED}), "names no structure"),
        (b"PK\3\4", "cut short"),
        (f"structure,{HEADER}", "no rows"),
        (in_one_table("Structure", *range(1001), rows=[WITH_PHOTO]), "1000 structures"),
    ],
    ids=["no column", "only photos", "broken", "no rows", "too many"],
)
def test_a_file_that_is_of_no_use_is_refused(cast, content, said):
    assert said in finish(cast.engineer, send(cast.engineer, content))["error"]


def _between_structures(interruption):
    """Interrupt the job before its second structure."""
    calls, original = [], history._import

    def interrupted(*arguments):
        calls.append(1)
        if len(calls) == 2:
            interruption()
        original(*arguments)

    return mock.patch.object(history, "_import", interrupted)


def test_cancel_keeps_whole_structures_which_can_be_taken_back(cast, stock):
    run_import(cast.inspector, stock["B-1"], table("2007"))
    queued = send(cast.engineer, in_one_table("Structure", "Aare", "Mill"))
    with _between_structures(lambda: cast.engineer.post(f"jobs/{queued['job']}/cancel/")):
        assert outcomes(cast.engineer, queued, "cancelled") == {
            "Aare": "imported",
            "Mill": "waiting",
        }
    assert (counted(cast.viewer, stock["B-1"]), by_day(cast.viewer, stock["Mill"])) == (RATINGS, {})

    undo = f"history-imports/{queued['id']}/undo/"
    assert outcomes(cast.engineer, cast.engineer.post(undo))["Aare"] == "taken_back"
    years = by_day(cast.viewer, stock["B-1"])
    assert {day: row["status"] for day, row in years.items()} == {"2007": "draft"}
    assert cast.viewer.get(f"stock/{stock['B-1']}/")["standing"] is None
    cast.engineer.post(undo, 409)


def test_a_correction_is_not_said_to_be_taken_back(cast, stock):
    import_closed(cast.engineer, stock["B-1"], table())
    queued = send(cast.engineer, zipped({"B-1/findings.csv": table(y2013=MILDER)}))
    lines_of(cast.engineer, queued)
    undoing = cast.engineer.post(f"history-imports/{queued['id']}/undo/")
    (line,) = lines_of(cast.engineer, undoing).values()
    assert line["outcome"] == "imported" and "import the earlier file" in line["message"]
    import_closed(cast.engineer, stock["B-1"], table())
    assert counted(cast.viewer, stock["B-1"]) == RATINGS


def test_after_a_crash_it_goes_on_where_it_was(cast, stock):
    queued = send(cast.engineer, in_one_table("Structure", "Aare", "Mill"))
    with _between_structures(lambda: queue_again(Job.objects.all())):
        run_job.call(queued["job"])
    assert outcomes(cast.engineer, queued) == {"Aare": "imported", "Mill": "imported"}


def test_a_preview_is_cleared_away_and_an_erased_structure_takes_its_line_along(cast, stock):
    content = in_one_table("Structure", "Aare", "Mill")
    previewed, done = send(cast.owner, content, preview=True), send(cast.owner, content)
    for queued in (previewed, done):
        lines_of(cast.owner, queued)
    Job.objects.update(alive_at=timezone.now() - timedelta(days=100))
    expiry.expire_uploads()
    cast.owner.post(f"history-imports/{previewed['id']}/repeat/", 410)
    expiry.expire_rows()
    assert [row["id"] for row in cast.owner.list("history-imports/")] == [done["id"]]

    cast.owner.delete(f"structures/{stock['Mill']}/")
    items = [{"kind": "structure", "id": stock["Mill"]}]
    finish(cast.admin, cast.admin.post("bin/empty/", organisation=cast.organisation, items=items))
    assert not Structure._base_manager.filter(pk=stock["Mill"]).exists()
    assert [line.named for line in HistoryLine.objects.all()] == ["Aare"]
    assert list(Verification().faults()) == []


@pytest.mark.parametrize("closed", [True, False])
def test_several_structures_are_not_mixed_into_one(cast, stock, closed):
    content = in_one_table("Structure", "Aare", "Mill") + "\nMill,2020,main,9,Lager,Rost,9,9,9,,"
    result = run_import(cast.engineer, stock["B-1"], content, closed=closed)["result"]
    assert (result["findings"], result["observations"]) == (3, 5)
    assert "other structures are left out: Mill" in result["warnings"][0]

    folders = zipped({f"all/{name}/findings.csv": table() for name in ("Aare", "Mill")})
    for file in (content, folders):
        failed = run_import(cast.engineer, stock["C-1"], file, "failed", closed=closed)
        assert "several structures" in failed["error"]
    assert by_day(cast.viewer, stock["C-1"]) == {}


def test_history_of_another_structure_is_refused(cast, stock):
    content = in_one_table("Structure", "Aare")
    assert (
        "another structure"
        in import_closed(cast.engineer, stock["Mill"], content, "failed")["error"]
    )
    import_closed(cast.engineer, stock["Mill"], content, columns='{"Structure": ""}')
    assert counted(cast.viewer, stock["Mill"]) == RATINGS
