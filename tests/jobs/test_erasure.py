import pytest
from django.utils import timezone

from inspections.actions.trash import emptying
from inspections.jobs import erasure
from inspections.jobs.runner import run_job
from inspections.models import (
    Element,
    Erasure,
    Finding,
    HistoryImport,
    HistoryLine,
    Inspection,
    InventoryImport,
    Job,
    Mesh,
    Scan,
    Seal,
    Structure,
)
from inspections.storage import original_key
from tests.access.cases import NOTCH
from tests.access.world import world  # noqa: F401
from tests.support import backup
from tests.support.backup import dim, problems
from tests.support.clearing import backed_up, days_pass, key_of, stored
from tests.support.element_lists import BEARING, DECK, Bridge
from tests.support.files import GIRDER, image_bytes
from tests.support.rules import OWN_RULES


def approve(cast, inspection):
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=2)
    backup.approve(cast, inspection)


def erasable(cast):
    return cast.admin.list(f"bin/erasable/?organisation={cast.organisation}")


def queue(cast, status=None):
    """Ask for all of the bin to be erased, also what is said to stay."""
    items = [{name: row["item"][name] for name in ("kind", "id")} for row in erasable(cast)]
    return cast.admin.post("bin/empty/", status, organisation=cast.organisation, items=items)["job"]


def empty(cast):
    run_job.call(job := queue(cast))
    done = cast.admin.get(f"jobs/{job}/")
    assert done["status"] == "done", done
    return done["result"]


def test_a_draft_goes_with_its_own_files_and_later_inspections_stay_whole(
    cast, structure, inspection, record, tmp_path
):
    own, shared = image_bytes("red"), image_bytes("blue")
    kept, lost = record(description="Seen again")["id"], record()["id"]
    for content in (own, shared):
        cast.inspector.upload(f"findings/{kept}/photos/", content)
    cast.inspector.delete(f"findings/{lost}/")
    review = cast.engineer.post("reviews/", inspection=inspection)["id"]
    cast.engineer.post(f"reviews/{review}/close/")
    later = cast.inspector.post("inspections/", structure=structure, date="2028")["id"]
    cast.inspector.upload(f"findings/{kept}/photos/?inspection={later}", shared)
    cast.inspector.delete(f"inspections/{inspection}/")
    before = cast.viewer.get(f"inspections/{later}/state/")

    (verdict,) = erasable(cast)
    assert verdict["stays"] == ""
    assert verdict["holds"] == ["2 findings", "2 photos", "minutes of 1 review"]
    assert [item["id"] for item in empty(cast)["erased"]] == [inspection]
    assert cast.viewer.get(f"inspections/{later}/state/") == before
    assert [finding.pk for finding in Finding.objects.all()] == [kept]
    cast.inspector.post("bin/restore/", 404, kind="inspection", id=inspection)
    assert backed_up(tmp_path / "backup.tar") == {key_of(shared)}
    days_pass(1)
    assert not [key for key in stored() if key_of(own)[-64:] in key]
    assert key_of(shared) in stored() and not Erasure.objects.exists()
    assert cast.inspector.post("findings/", inspection=later, type="1303")["number"] == 3
    approve(cast, later)
    assert problems() == []


def test_what_an_approval_needs_stays(cast, structure, model, inspection, record):
    record()
    approve(cast, inspection)
    between, last = (
        cast.inspector.post("inspections/", structure=structure, date=year)["id"]
        for year in ("2027", "2028")
    )
    path = f"structures/{structure}/documents/"
    sealed = cast.inspector.upload(path, b"Plan", "plan.txt", element=GIRDER)["id"]
    approve(cast, last)
    since = cast.inspector.upload(path, b"Slip", "slip.txt", element=GIRDER)["id"]
    for path in (f"inspections/{between}/", f"documents/{sealed}/", f"documents/{since}/"):
        cast.inspector.delete(path)
    before = cast.viewer.get(f"inspections/{last}/state/")

    needed = "An approved inspection refers to it."
    assert [verdict["stays"] for verdict in erasable(cast)] == [needed, needed, ""]
    result = empty(cast)
    assert [item["id"] for item in result["erased"]] == [since]
    assert [item["reason"] for item in result["stayed"]] == [needed, needed]
    days_pass(1)
    assert key_of(b"Plan") in stored() and key_of(b"Slip") not in stored()
    assert (cast.viewer.get(f"inspections/{last}/state/"), problems()) == (before, [])
    cast.inspector.post("bin/restore/", kind="inspection", id=between)


def test_the_small_kinds_and_a_model_go(cast, structure, model):
    ours = {"organisation": cast.organisation}
    campaign = cast.engineer.post("campaigns/", **ours, name="2026")["id"]
    visit = cast.engineer.post("inspections/", structure=structure, date="2026", campaign=campaign)
    parent = cast.admin.post("catalog/", **ours, code="X", name="Group", selection="+")["id"]
    child = cast.admin.post("catalog/", **ours, code="Y", name="B", selection="+", parent="X")
    segment = cast.engineer.post("segments/", structure=structure, name="North")["id"]
    rules = cast.engineer.upload("rule-sets/", OWN_RULES, "rules.ids")["id"]
    for path in (f"catalog/{child['id']}/", f"catalog/{parent}/"):
        cast.admin.delete(path)
    for path in (
        f"inspections/{visit['id']}/",
        f"campaigns/{campaign}/",
        f"segments/{segment}/",
        f"rule-sets/{rules}/",
        f"models/{model['id']}/",
    ):
        cast.engineer.delete(path)
    assert [verdict["stays"] for verdict in erasable(cast)] == 7 * [""]
    assert len(empty(cast)["erased"]) == 7
    days_pass(1)
    assert (erasable(cast), stored(), problems()) == ([], set(), [])


def test_a_mesh_goes_with_the_only_inspection_that_had_it(cast, structure, model, record):
    mesh = cast.inspector.upload(f"structures/{structure}/meshes/", NOTCH, "notch.obj")["id"]
    finding = record(element=GIRDER)
    shapes = [{"kind": "mesh", "mesh": mesh, "element": GIRDER}]
    body = {"revision": finding["revision"], "shapes": shapes}
    cast.inspector.call("put", f"findings/{finding['id']}/shapes/", body)
    cast.inspector.delete(f"inspections/{finding['inspection']}/")
    empty(cast)
    days_pass(1)
    assert not Mesh.objects.exists() and key_of(NOTCH) not in stored()


def test_only_what_the_admin_saw_goes(cast, structure, inspection):
    other = cast.inspector.post("inspections/", structure=structure, date="2027")["id"]
    cast.inspector.delete(f"inspections/{inspection}/")
    job = queue(cast)
    cast.inspector.delete(f"inspections/{other}/")
    cast.inspector.post("bin/restore/", kind="inspection", id=inspection)
    items = [{"kind": "inspection", "id": inspection}]
    cast.admin.post("bin/empty/", 409, organisation=cast.organisation, items=items)
    cast.inspector.delete(f"inspections/{inspection}/")
    theirs = cast.outsider.user.grants.first().organisation_id
    cast.outsider.post("bin/empty/", 409, organisation=theirs, items=items)
    run_job.call(job)
    assert Inspection._base_manager.count() == 2
    for person in (cast.engineer, cast.outsider):
        person.get(f"jobs/{job}/", 404)


def test_a_cancelled_erasure_can_be_finished_also_after_a_restore_from_backup(
    transactional_db, cast, inspection, record, monkeypatch, tmp_path
):
    for _ in range(3):
        record()
    cast.inspector.delete(f"inspections/{inspection}/")
    job, delete = queue(cast), erasure._delete

    def cancelling(rows):
        delete(rows)
        cast.admin.post(f"jobs/{job}/cancel/")

    with monkeypatch.context() as patch:
        patch.setattr(erasure, "_AT_ONCE", 2)
        patch.setattr(erasure, "_delete", cancelling)
        run_job.call(job)
    dim("backup", tmp_path / "backup.tar")
    dim("restore", tmp_path / "backup.tar", "--overwrite")
    assert problems() == []
    refusal = cast.inspector.post("bin/restore/", 409, kind="inspection", id=inspection)
    assert "partly erased" in refusal["detail"]
    assert len(empty(cast)["erased"]) == 1
    assert not (Inspection._base_manager.exists() or Erasure.objects.exists())


@pytest.mark.parametrize("kind", ["structure", "inspection"])
def test_one_of_everything_goes_without_a_trace(cast, world, kind):  # noqa: F811
    Seal.objects.all().delete()
    Job.objects.filter(status="queued").update(status="cancelled")
    for table in (Inspection, Structure)[: 1 + (kind == "structure")]:
        table._base_manager.update(binned_at=timezone.now(), binned_by=cast.admin.user)
    assert empty(cast)["stayed"] == []
    days_pass(1)
    table = Structure if kind == "structure" else Inspection
    assert not table._base_manager.exists()
    for field in emptying.references_to(table):
        assert not field.model._base_manager.exclude(**{field.name: None}).exists(), field
    assert problems() == []
    if kind == "structure":
        assert {key.split("/")[1] for key in stored("derived/")} <= {"exports"}
        # A file of many structures is the organisation's.
        uploads = [*InventoryImport.objects.all(), *HistoryImport.objects.all()]
        theirs = {original_key(upload.checksum) for upload in uploads}
        assert stored("originals/") == {key_of(OWN_RULES), *theirs}
        assert not HistoryLine.objects.exists()


def scan_in(inspection, user, **fields):
    structure = Inspection.objects.get(pk=inspection).structure
    job = Job.objects.create(structure=structure, kind="scan", status="done", created_by=user)
    return Scan.objects.create(inspection_id=inspection, job=job, added_by=user, size=1, **fields)


def test_a_draft_stays_while_a_later_one_shows_growth_since_its_scan(cast, structure, inspection):
    later = cast.inspector.post("inspections/", structure=structure, date="2028")["id"]
    first = scan_in(inspection, cast.inspector.user)
    second = scan_in(later, cast.inspector.user, earlier=first)
    cast.inspector.delete(f"inspections/{inspection}/")
    before = cast.viewer.get(f"inspections/{later}/state/")
    assert [item["reason"] for item in empty(cast)["stayed"]] == [
        "Something that stays refers to it."
    ]
    assert cast.viewer.get(f"inspections/{later}/state/") == before
    cast.inspector.delete(f"scans/{second.pk}/")
    assert len(empty(cast)["erased"]) == 1


@pytest.fixture
def hidden_link(cast, structure, inspection):
    """A later draft whose removed scan still points into the inspection, which is in the bin."""
    later = cast.inspector.post("inspections/", structure=structure, date="2028")["id"]
    first = scan_in(inspection, cast.inspector.user)
    scan_in(later, cast.inspector.user, earlier=first, removed=True)
    cast.inspector.delete(f"inspections/{inspection}/")
    return later


def test_an_approval_after_a_cancelled_erasure_does_not_keep_the_ruin(
    transactional_db, cast, hidden_link, monkeypatch
):
    job, delete = queue(cast), erasure._delete

    def cancelling(rows):
        delete(rows)
        cast.admin.post(f"jobs/{job}/cancel/")

    with monkeypatch.context() as patch:
        patch.setattr(erasure, "_delete", cancelling)
        run_job.call(job)
    approve(cast, hidden_link)
    assert len(empty(cast)["erased"]) == 1
    assert problems() == []


def test_an_approval_that_comes_just_before_the_erasure_counts(cast, hidden_link, monkeypatch):
    job, reason_to_stay = queue(cast), emptying.reason_to_stay

    def overtaken(row):
        monkeypatch.undo()
        reason = reason_to_stay(row)
        approve(cast, hidden_link)
        return reason

    monkeypatch.setattr(emptying, "reason_to_stay", overtaken)
    run_job.call(job)
    assert cast.admin.get(f"jobs/{job}/")["result"]["erased"] == []


def test_a_placed_photo_leaves_no_picture_of_any_placement(cast, model, inspection, record):
    finding = record(element=GIRDER)["id"]
    photo = cast.inspector.upload(f"findings/{finding}/photos/", image_bytes())["id"]
    for revision in (1, 2):
        pairs = [
            {"pixel": [64 * x, 48 * y], "position": [revision + x, 0, 3.9 - 0.75 * y]}
            for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))
        ]
        placement = {"pairs": [{**pair, "element": GIRDER} for pair in pairs]}
        cast.inspector.patch(f"photos/{photo}/layers/", revision=revision, placement=placement)
        cast.inspector.get(f"photos/{photo}/rectified/")
    assert len(stored("derived/placements/")) == 4
    cast.inspector.delete(f"inspections/{inspection}/")
    empty(cast)
    days_pass(1)
    assert stored("derived/placements/") == set()


def test_the_ids_of_what_was_erased_are_not_given_again_after_a_restore(
    transactional_db, cast, structure, inspection, record, tmp_path
):
    """A phone's unsent work and the history of later inspections still name them."""
    finding = record()["id"]
    cast.inspector.delete(f"inspections/{inspection}/")
    empty(cast)
    dim("backup", tmp_path / "backup.tar")
    dim("restore", tmp_path / "backup.tar", "--overwrite")
    again = cast.inspector.post("inspections/", structure=structure, date="2028")["id"]
    assert again > inspection
    assert cast.inspector.post("findings/", inspection=again, type="1303")["id"] > finding


def test_drafts_that_carried_from_one_another_go_together_or_return_alone(
    cast, structure, inspection, record
):
    finding = record()["id"]
    cast.inspector.upload(f"findings/{finding}/photos/", image_bytes())
    cast.inspector.post("groups/", inspection=inspection, findings=[finding])
    second, third = (
        cast.inspector.post("inspections/", structure=structure, date=year)["id"]
        for year in ("2027", "2028")
    )
    for draft in (third, second, inspection):
        cast.inspector.delete(f"inspections/{draft}/")
    items = [{"kind": "inspection", "id": draft} for draft in (inspection, second)]
    job = cast.admin.post("bin/empty/", organisation=cast.organisation, items=items)["job"]
    run_job.call(job)
    assert len(cast.admin.get(f"jobs/{job}/")["result"]["erased"]) == 2
    cast.inspector.post("bin/restore/", kind="inspection", id=third)
    state = cast.viewer.get(f"inspections/{third}/state/")
    assert (state["findings"], state["groups"]) == ([], [])
    approve(cast, third)
    assert problems() == []


def test_a_structure_goes_with_its_listed_elements_and_their_coverage(cast):
    bridge = Bridge(cast)
    visit = bridge.start()
    bridge.record(visit, BEARING)
    bridge.cover(visit, DECK)
    cast.engineer.delete(bridge.path)
    empty(cast)
    assert not Element.objects.exists()
