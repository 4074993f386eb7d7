import hashlib
import json

import pytest

from inspections import storage
from inspections.jobs.mail import send_due
from inspections.models import Seal, User
from inspections.ratings import de
from tests.support.files import image_bytes

SEVERITY = {"group": "Lager", "S": 0, "V": 0, "D": 2}


def approve(cast, inspection):
    path = f"inspections/{inspection}/"
    return cast.owner.post(f"{path}approve/", seq=cast.inspector.post(f"{path}submit/")["seq"])


@pytest.fixture
def approved(cast, structure, inspection, record):
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
    finding = record(severity=SEVERITY)["id"]
    cast.inspector.upload(f"findings/{finding}/photos/", image_bytes(), "spall.jpg")
    cast.inspector.upload(f"findings/{finding}/documents/", b"<script>", "test.html")
    approve(cast, inspection)
    return cast.viewer.list(f"seals/?inspection={inspection}")[0]


def test_the_checksum_is_of_the_snapshot_which_has_those_of_the_files(cast, approved, inspection):
    snapshot = cast.viewer.client.get(f"/api/v1/seals/{approved['id']}/snapshot/").content
    assert (
        hashlib.sha256(snapshot).hexdigest()
        == cast.viewer.get(f"inspections/{inspection}/")["checksum"]
    )
    (finding,) = json.loads(snapshot)["findings"]
    assert finding["photos"][0]["checksum"] == hashlib.sha256(image_bytes()).hexdigest()
    download = cast.viewer.client.get(finding["documents"][0]["url"])
    assert (download["Content-Type"], download.getvalue()) == (
        "application/octet-stream",
        b"<script>",
    )


def test_verifying_finds_an_altered_photo_and_an_altered_snapshot(cast, approved, inspection):
    path = f"seals/{approved['id']}/verify/"
    assert cast.viewer.get(path) == {"intact": True, "faults": []}
    storage.path_of(storage.original_key(hashlib.sha256(image_bytes()).hexdigest())).write_bytes(
        b"x"
    )
    assert cast.viewer.get(path)["faults"] == ["spall.jpg does not match its checksum."]
    Seal.objects.update(snapshot=Seal.objects.get().snapshot.replace("1.6", "1.0"))
    assert not cast.viewer.get(path)["intact"]
    cast.viewer.get(f"inspections/{inspection}/report.pdf", 409)


def test_later_edits_to_catalogs_and_rules_leave_it_alone(
    cast, approved, structure, inspection, monkeypatch
):
    paths = [f"inspections/{inspection}/{part}" for part in ("state/", "assessment/", "export.csv")]
    before = [cast.viewer.get(path) for path in paths]
    (entry,) = cast.admin.list("catalog/?search=1303")
    cast.admin.patch(f"catalog/{entry['id']}/", name="Abplatzung", code="A1")
    cast.admin.delete(f"catalog/{entry['id']}/", 409)
    monkeypatch.setitem(de._EXTENTS, "medium", 9)
    assert [cast.viewer.get(path) for path in paths] == before
    later = cast.inspector.post("inspections/", structure=structure, date="2028")["id"]
    (carried,) = cast.viewer.list(f"findings/?inspection={later}&outcome=all")
    assert (carried["type"], carried["type_name"], carried["score"]) == ("A1", "Abplatzung", 2.7)


def test_a_correction_is_a_new_revision(cast, approved, inspection):
    path = f"inspections/{inspection}/"
    cast.engineer.post(f"{path}correct/", 400, reason=" ")
    draft = cast.engineer.post(f"{path}correct/", reason="D was mistyped")
    assert (draft["status"], draft["revision"], draft["checksum"]) == ("draft", 2, "")
    (finding,) = cast.viewer.list(f"findings/?inspection={inspection}")
    cast.engineer.patch(f"findings/{finding['id']}/", revision=1, severity={**SEVERITY, "D": 3})
    changes = cast.owner.get(f"{path}changes/")
    assert (changes["since"]["rating"], changes["rating"], changes["findings"][0]["change"]) == (
        1.6,
        2.3,
        "worse",
    )
    cast.owner.client.force_login(cast.owner.user, "django.contrib.auth.backends.ModelBackend")
    assert b">1.6<" in cast.owner.get("/")
    approve(cast, inspection)
    second, first = cast.viewer.list(f"seals/?inspection={inspection}")
    assert (first, second["reason"], second["rating"]) == (approved, "D was mistyped", 2.3)


def test_the_owner_sees_what_changed_since_the_last_approval(cast, structure, inspection, record):
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
    ids = [record(severity=SEVERITY)["id"] for _ in range(4)]
    assert cast.owner.get(f"inspections/{inspection}/changes/")["since"] is None
    approve(cast, inspection)
    later = cast.inspector.post("inspections/", structure=structure, date="2028")["id"]
    said = [{"severity": {**SEVERITY, "S": 2}}, {"outcome": "repaired"}, {"outcome": "unchanged"}]
    edits = [{"id": pk, "revision": 1, **details} for pk, details in zip(ids, said, strict=False)]
    cast.inspector.post("findings/bulk-edit/", inspection=later, findings=edits)
    record(inspection=later)
    changes = cast.owner.get(f"inspections/{later}/changes/")
    assert [row["change"] for row in changes["findings"]] == [
        "worse",
        "closed",
        "unchanged",
        "not_revisited",
        "new",
    ]
    assert changes["groups"] == [{"name": "Lager", "before": 1.8, "after": 2.3}]


def test_people_see_and_are_mailed_what_waits_for_them(cast, inspection, settings, mailoutbox):
    settings.EMAIL_HOST = "localhost"
    for user in User.objects.all():
        User.objects.filter(pk=user.pk).update(email=f"{user.username}@example.org")

    def waiting():
        mailoutbox.clear()
        send_due()
        people = ("inspector", "engineer", "owner", "viewer", "outsider")
        tasks = {
            name: task["kind"] for name in people for task in getattr(cast, name).list("todo/")
        }
        return tasks, sorted(mail.to[0].partition("@")[0] for mail in mailoutbox)

    path = f"inspections/{inspection}/"
    assert waiting() == ({"inspector": "finish"}, [])
    cast.inspector.post(f"{path}submit/")
    assert waiting() == ({"engineer": "rate", "owner": "approve"}, ["owner"])
    assert f"/inspections/{inspection}/" in mailoutbox[0].body
    cast.engineer.post(f"{path}ratings/", level="structure", value=2)
    seen = cast.owner.get(path)["record_seq"]
    cast.owner.post("questions/", 400, inspection=inspection, subject="group:9", text="Why?")
    question = cast.owner.post(
        "questions/", inspection=inspection, subject="structure", text="Why?"
    )
    assert question["label"] == "Condition class: 2"
    assert waiting() == (
        {"inspector": "answer", "engineer": "answer", "owner": "approve"},
        ["engineer", "inspector"],
    )
    cast.engineer.post(f"questions/{question['id']}/answer/", text="Because.")
    assert waiting() == ({"owner": "approve"}, ["owner"])
    assert cast.owner.get(path)["record_seq"] == seen
    cast.owner.post(f"{path}return/", reason="Photos")
    assert waiting() == ({"inspector": "rework"}, ["inspector"])
