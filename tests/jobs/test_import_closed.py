"""Past inspections come in as closed records, which count at once and are locked."""

import json
from datetime import date

import pytest

from inspections.backup.verify import Verification
from inspections.models import Condition, DamageCount, Event
from tests.support.backup import dim, problems
from tests.support.bcf import markup, one_topic
from tests.support.files import GIRDER, image_bytes, shared
from tests.support.history import (
    MILDER,
    RATINGS,
    approve,
    by_day,
    counted,
    import_closed,
    step,
    table,
)
from tests.support.pdf import text_of
from tests.support.record import edit, record_of, svd
from tests.support.staging import assert_is_whole, meanwhile, new_bridge
from tests.support.tables import finish, run_import, zipped


@pytest.fixture
def german(cast):
    return cast.engineer.post("structures/", name="Twingen", scheme="de")["id"]


def test_the_real_history_gives_a_rated_bridge(cast, german):
    folder = shared("inspection")
    files = {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*.*")}
    result = import_closed(cast.engineer, german, zipped(files))["result"]
    recorded = json.loads(files["recorded-ratings.json"])
    ratings = [(year, stored["zustandsnote"]) for year, stored in recorded.items()]
    years = by_day(cast.viewer, german)
    assert [(year, row["rating"]) for year, row in years.items()] == ratings
    assert counted(cast.viewer, german) == ratings
    assert {row["status"] for row in [*years.values(), *result["inspections"]]} == {"closed"}
    latest = years["2019"]
    assert (latest["approved_by"], latest["approved_at"], latest["checksum"]) == (None, None, "")
    assert latest["closed_by"]["name"] == "engineer"
    assert cast.viewer.list(f"seals/?inspection={latest['id']}") == []
    stock = cast.viewer.get(f"stock/{german}/")
    assert (stock["standing"]["value"], stock["standing"]["closed"]) == (2.3, True)
    assert [due["date"] for due in stock["due"]] == ["2025-01-01"]
    assert (
        sum(DamageCount.objects.values_list("count", flat=True))
        == result["inspections"][-1]["seen"]
    )
    assert cast.engineer.list("todo/") == cast.owner.list("todo/") == []
    assert list(Verification().faults()) == []

    events = Event.objects.count()
    again = import_closed(cast.engineer, german, zipped(files))["result"]
    assert (again["observations"], again["changed"], again["effects"]) == (0, 0, [])
    assert Event.objects.count() == events


def test_it_is_marked_as_imported_and_never_as_approved(cast, german):
    import_closed(cast.engineer, german, table())
    closed = by_day(cast.viewer, german)["2013"]["id"]
    report = text_of(cast.viewer.get(f"inspections/{closed}/report.pdf"))
    assert "Imported record, not approved here" in report
    assert "Closed as history by" in report
    assert "Approved by" not in report and "Draft" not in report
    review = cast.engineer.post("reviews/", inspection=closed)["id"]
    minutes = text_of(cast.viewer.get(f"reviews/{review}/minutes.pdf"))
    assert "Imported record, not approved here" in minutes
    kinds = [event["kind"] for event in cast.viewer.list(f"inspections/{closed}/events/")]
    assert "inspection.closed" in kinds and "inspection.approved" not in kinds
    assert cast.viewer.get("inspections/?status=approved")["count"] == 0
    assert cast.viewer.get("inspections/?status=closed")["count"] == 3


def test_it_is_locked_for_every_way_of_writing(cast, german):
    import_closed(cast.engineer, german, table())
    closed = by_day(cast.viewer, german)["2013"]["id"]
    before, path = record_of(cast.viewer, closed), f"inspections/{closed}/"
    finding = before["findings"][1]["id"]
    refusals = [
        cast.engineer.post("findings/", 409, inspection=closed, type="1303"),
        edit(cast.engineer, closed, finding, 409, description="Better"),
        cast.engineer.patch(path, 409, date="2026-01-01"),
        cast.engineer.post(f"{path}submit/", 409),
        cast.owner.post(f"{path}approve/", 409, seq=1),
        cast.owner.post(f"{path}correct/", 409, reason="No"),
        cast.engineer.upload(f"structures/{german}/imports/", b"x", status=409, inspection=closed),
        cast.owner.delete(f"conditions/{Condition.objects.first().pk}/", 409),
    ]
    assert all("closed record" in refusal["detail"] for refusal in refusals)
    failed = run_import(cast.inspector, german, table(y2013=MILDER), "failed")
    assert "import the file as past inspections" in failed["error"]
    assert not run_import(cast.inspector, german, table())["result"]["changes_anything"]
    assert record_of(cast.viewer, closed) == before


def test_an_inspector_cannot_get_round_approval(cast, german):
    path = f"structures/{german}/imports/"
    for person in (cast.inspector, cast.admin):
        person.upload(path, table().encode(), status=403, closed=True)
    previewed = run_import(cast.inspector, german, table(), preview=True)["import"]
    cast.inspector.post(f"imports/{previewed}/repeat/", 403, closed=True)
    previewed = import_closed(cast.engineer, german, table(), preview=True)
    assert {row["status"] for row in previewed["result"]["inspections"]} == {"closed"}
    cast.inspector.post(f"imports/{previewed['import']}/repeat/", 403)
    assert by_day(cast.viewer, german) == {}

    finish(cast.owner, cast.owner.post(f"imports/{previewed['import']}/repeat/"))
    assert counted(cast.viewer, german) == RATINGS
    cast.owner.upload(path, table().encode(), status=403)
    cast.owner.post("uploads/", purpose="import", name="history.zip", size=9)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (table().replace("2016", str(date.today().year + 1)), "lies in the future"),
        ("damage,group,S,V,D\nRiss,Lager,0,0,1", "needs its date"),
    ],
)
def test_what_is_not_past_is_refused(cast, german, content, said):
    cast.inspector.post("inspections/", structure=german, date="2001")
    assert said in import_closed(cast.engineer, german, content, "failed")["error"]
    assert [row["status"] for row in by_day(cast.viewer, german).values()] == ["draft"]


def test_only_an_owner_lets_it_count_in_place_of_an_approved_one(cast, german):
    run_import(cast.inspector, german, table("2013"))
    approve(cast, by_day(cast.viewer, german)["2013"]["id"])
    import_closed(cast.engineer, german, table("2007"))
    later = table("2016").replace("minor", "main")
    assert "Only an owner" in import_closed(cast.engineer, german, later, "failed")["error"]
    effects = import_closed(cast.owner, german, later, preview=True)["result"]["effects"]
    assert "The structure's rating improves from 2.4 (2013) to 1.8 (2016)." in effects
    import_closed(cast.owner, german, later)
    assert cast.viewer.get(f"stock/{german}/")["standing"]["value"] == 1.8


def test_this_years_draft_is_not_closed_by_a_file_of_its_day(cast, german):
    today = date.today().isoformat()
    draft = cast.inspector.post("inspections/", structure=german, date=today)["id"]
    content = table("2007").replace("2007", today)
    assert "an owner must" in import_closed(cast.engineer, german, content, "failed")["error"]
    assert cast.viewer.get(f"inspections/{draft}/")["status"] == "draft"


def test_a_corrected_and_a_longer_file(cast, german):
    import_closed(cast.engineer, german, table("2007", "2013"))
    import_closed(cast.engineer, german, table())
    assert counted(cast.viewer, german) == RATINGS
    result = import_closed(cast.engineer, german, table(y2013=MILDER))["result"]
    assert "The structure's rating improves from 2.4 (2016) to 1.8 (2016)." in result["effects"]
    assert counted(cast.viewer, german) == [("2007", 1.8), ("2013", 1.8), ("2016", 1.8)]
    assert list(Verification().faults()) == []


def test_the_drafts_of_an_earlier_import_are_closed_by_the_same_file(cast, german):
    run_import(cast.inspector, german, table())
    result = import_closed(cast.engineer, german, table())["result"]
    assert (result["observations"], result["changes_anything"]) == (0, True)
    assert counted(cast.viewer, german) == RATINGS


def test_the_next_inspection_carries_from_it_and_is_compared_with_it(cast, german):
    import_closed(cast.engineer, german, table())
    draft = cast.inspector.post("inspections/", structure=german, date="2026-06-01")["id"]
    carried = record_of(cast.viewer, draft)["findings"]
    assert [(row["number"], row["last_seen"]) for row in carried] == [(2, "2016"), (3, "2013")]
    edit(cast.inspector, draft, carried[1]["id"], outcome="repaired")
    changes = cast.owner.get(f"inspections/{draft}/changes/")
    assert (changes["since"]["day"], changes["since"]["closed"]) == ("2016", True)
    assert (changes["since"]["rating"], changes["rating"]) == (2.4, 1.8)
    assert [row["change"] for row in changes["findings"]] == ["not_revisited", "closed"]
    assert [row["day"] for row in changes["closed_records"]] == ["2016", "2013", "2007"]

    approve(cast, draft)
    after = cast.inspector.post("inspections/", structure=german, date="2026-07-01")["id"]
    changes = cast.owner.get(f"inspections/{after}/changes/")
    assert (changes["since"]["closed"], changes["closed_records"]) == (False, [])


def test_photos_and_a_model_come_later(cast, german, bridge_file):
    content = f"year,number,damage,photo,element\n2010,1,Riss,crack.jpg,{GIRDER}"
    assert len(import_closed(cast.engineer, german, content)["result"]["missing_photos"]) == 1
    files = zipped({"findings.csv": content, "crack.jpg": image_bytes()})
    assert import_closed(cast.engineer, german, files)["result"]["photos"] == 1
    model = cast.engineer.upload(f"structures/{german}/models/", bridge_file.read_bytes())
    finish(cast.engineer, model)
    closed = by_day(cast.viewer, german)["2010"]
    assert (closed["status"], closed["models"]) == ("closed", [model["id"]])
    (finding,) = record_of(cast.viewer, closed["id"])["findings"]
    assert (finding["element"], len(finding["photos"])) == (GIRDER, 1)


def test_numbers_that_were_given_here_and_missing_ratings_are_named(cast, structure, record):
    record()
    result = import_closed(cast.engineer, structure, "year,number,type\n2010,1,Rust")["result"]
    assert "recorded here: 1." in result["warnings"][0]
    assert "count for neither condition nor due dates: 2010." in result["warnings"][1]
    assert counted(cast.viewer, structure) == []


@pytest.mark.usefixtures("bcf_read_in_process")
@pytest.mark.parametrize(
    "export",
    [
        "structures/{structure}/export.ifczip",
        "inspections/{last}/export.bcf",
        "structures/{structure}/export.xlsx",
    ],
)
def test_our_exports_out_and_in(cast, german, export):
    import_closed(cast.engineer, german, table())
    last = by_day(cast.viewer, german)["2016"]["id"]
    file = cast.viewer.get(export.format(structure=german, last=last))
    before = record_of(cast.viewer, last)
    for closed in (True, False):
        run_import(cast.engineer, german, file, closed=closed)
        assert record_of(cast.viewer, last) == before

    there = cast.outsider.post("structures/", name="Copy", scheme="de")["id"]
    import_closed(cast.outsider, there, file)
    years = by_day(cast.outsider, there)
    assert {row["status"] for row in years.values()} == {"closed"}
    if not export.endswith("bcf"):
        assert counted(cast.outsider, there) == RATINGS
    assert not import_closed(cast.outsider, there, file)["result"]["changes_anything"]


def test_other_tools_topics_are_dated_by_themselves_and_spare_the_open_draft(
    cast, structure, inspection, bcf_read_in_process
):
    file = one_topic(markup())
    (closed,) = import_closed(cast.engineer, structure, file)["result"]["inspections"]
    assert closed["new"] and (closed["status"], closed["seen"]) == ("closed", 1)
    assert cast.viewer.get(f"inspections/{inspection}/")["status"] == "draft"
    assert not import_closed(cast.engineer, structure, file)["result"]["changes_anything"]


def test_an_undated_ifc_file_closes_the_inspection_that_it_is_imported_into(cast, structure):
    file = shared("damage/twingen-damage-areas.ifc").read_bytes()
    failed = import_closed(cast.engineer, structure, file, "failed", proxies=True)
    assert "needs its date" in failed["error"]
    past = cast.inspector.post("inspections/", structure=structure, date="2015")["id"]
    result = import_closed(cast.engineer, structure, file, inspection=past, proxies=True)["result"]
    assert result["findings"] > 0
    assert cast.viewer.get(f"inspections/{past}/")["status"] == "closed"


@pytest.mark.parametrize(("edits", "attempts"), [(True, 2), (False, 1)])
def test_someone_writes_to_a_draft_while_an_import_closes_it(cast, edits, attempts):
    bridge = new_bridge(cast)

    def write():
        if edits:
            edit(cast.inspector, bridge.first, bridge.a, severity=svd(3, 0, 3))
        cast.inspector.post(f"inspections/{bridge.first}/comments/", text="Hm")

    with meanwhile(write) as tried:
        import_closed(cast.engineer, bridge.structure, "Nr,date,type\n3,2020-06-01,1201")
    assert tried.count == attempts
    closed = cast.viewer.get(f"inspections/{bridge.first}/")
    assert closed["status"] == "closed"
    assert counted(cast.viewer, bridge.structure) == [("2020", 3.1 if edits else 1.6)]
    assert_is_whole(cast, bridge)


def test_it_outlasts_backup_and_restore(cast, german, tmp_path):
    import_closed(cast.engineer, german, table())
    finish(
        cast.owner, cast.owner.upload("history-imports/", b"bridge,year,type\nTwingen,2001,Riss")
    )
    before = by_day(cast.viewer, german), counted(cast.viewer, german)
    dim("backup", tmp_path / "site.tar")
    step(cast.owner, german, "reopen", before[0]["2016"]["id"])
    dim("restore", tmp_path / "site.tar", "--overwrite")
    assert (by_day(cast.viewer, german), counted(cast.viewer, german)) == before
    assert problems() == []
