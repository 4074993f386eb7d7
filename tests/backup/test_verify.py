import hashlib
import json
from contextlib import contextmanager

from django.apps import apps
from django.db import transaction

from inspections import storage
from inspections.backup.referenced_files import COLUMNS
from inspections.models import Event, Inspection, Observation, Photo, Rating, Seal, UploadPart, User
from inspections.serializers.inspections import RatingSerializer
from tests.support.backup import approve, problems
from tests.support.damaged import draw, spall_at
from tests.support.files import GIRDER


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def test_one_changed_byte_and_a_lost_file_are_named(approved, tmp_path):
    key = storage.original_key(approved.photo["checksum"])
    with storage.opened(key) as file:
        content = bytearray(file.read())
    content[-3] ^= 1
    (tmp_path / "altered").write_bytes(content)
    storage.keep(tmp_path / "altered", key, replace=True)
    name = f"spall.jpg (photo {approved.photo['id']})"
    assert problems() == [f"{name}: {key} does not match its checksum."]
    storage.remove(key)
    assert problems() == [f"{name}: {key} is missing."]


def test_every_column_with_the_checksum_of_a_file_is_checked():
    not_of_originals = {(table, "checksum") for table in (Inspection, Seal, UploadPart)}
    columns = {
        (table, field.name)
        for table in apps.get_app_config("inspections").get_models()
        for field in table._meta.fields
        if field.name.endswith("checksum")
    }
    assert columns - not_of_originals <= {(table, names[0]) for table, names in COLUMNS.items()}


def test_each_change_to_an_approved_record_is_named(approved):
    rated = Rating.objects.filter(level="group")
    seal = Seal.objects.get()
    forged = seal.snapshot.replace("Spall", "Stain")
    resealed = {"snapshot": forged, "checksum": hashlib.sha256(forged.encode()).hexdigest()}
    second, last = Event.objects.filter(seq=2), Inspection.objects.get().seq
    for rows, values, said in [
        (rated, {"value": 2}, f"ratings[id {rated.get().pk}].value is 2, but 3 was approved."),
        (Inspection.objects, {"rating": 1}, "inspection.rating is 1, but 3 was approved."),
        (Seal.objects, {"rating": 1}, "seal.rating is 1, but 3 was approved."),
        (Seal.objects, {"approved_by": "Eve"}, 'seal.approved_by is "Eve"'),
        (Seal.objects, {"snapshot": forged}, "The snapshot does not match its checksum."),
        (Seal.objects, resealed, "No event records an approval with this seal's checksum."),
        (Seal.objects.all(), None, "The seal of revision 1 is missing."),
        (Inspection.objects, {"status": "draft"}, "its events say “approved”"),
        (Observation.objects, {"removed": True}, "was approved, and is gone."),
        (Observation.objects, {"severity": {"S": 1}}, "severity.S is 1, but null was approved."),
        (Observation.objects, {"measurements": [7]}, "Its rows cannot be read"),
        (Photo.objects, {"checksum": "0" * 64}, f'.checksum is "{"0" * 64}"'),
        (second, {"actor_name": "Eve"}, "Event 2 (finding.created) is not as it was written."),
        (second, {"data": {}}, "Event 2 (finding.created) is not as it was written."),
        (second, None, "Event 2 is missing."),
        (Event.objects.filter(seq__gte=last - 1), None, f"Events {last - 1} to {last} are missing"),
    ]:
        with undone():
            rows.update(**values) if values else rows.delete()
            found = problems()
        assert any(said in line and "Test bridge, 2026-06-01" in line for line in found), found
    assert problems() == []


def test_a_rewritten_chain_does_not_fit_the_seal(approved):
    digest = ""
    for event in Event.objects.all():
        event.actor_name = "Eve"
        event.digest = digest = event.digest_after(digest)
        event.save()
    (problem,) = problems()
    assert problem.endswith("The events before the approval are not those that were sealed.")


def test_what_may_change_later_is_no_fault(cast, structure, approved, settings, monkeypatch):
    User.objects.update(full_name="Renamed")
    cast.engineer.patch(f"structures/{structure}/", name="Another name", scheme="de")
    (entry,) = cast.admin.list("catalog/?search=1303")
    cast.admin.patch(f"catalog/{entry['id']}/", name="Abplatzung", code="A1")
    cast.viewer.get(f"{approved.path}state/")
    cast.engineer.post(f"{approved.path}comments/", text="Afterwards")
    cast.inspector.post("inspections/", structure=structure, date="2020")
    settings.TIME_ZONE = "Asia/Tokyo"
    grown = [*RatingSerializer.Meta.fields, "rated_by_id"]
    monkeypatch.setattr(RatingSerializer.Meta, "fields", grown)
    assert problems() == []
    cast.engineer.post(f"{approved.path}correct/", reason="Mistyped")
    finding = f"findings/{approved.finding}/"
    revision = cast.engineer.get(finding)["revision"]
    cast.engineer.patch(finding, revision=revision, description="Crack")
    assert problems() == []
    approve(cast, approved.id)
    assert problems() == []


def test_a_digest_does_not_depend_on_how_a_database_spells_json(approved):
    event = Event.objects.first()
    event.data = {"b": [1e23, -0.0, 2.0, 1e-7], "a": "ü"}
    digest = event.digest_after("")
    event.data = json.loads('{"a": "ü", "b": [100000000000000000000000, 0.0, 2, 0.0000001]}')
    assert event.digest_after("") == digest
    event.data["b"][2] = 2.5
    assert event.digest_after("") != digest


def test_a_changed_note_on_a_drawing_is_named(cast, model, inspection, record):
    draw(cast, record(element=GIRDER), spall_at())
    cast.engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=2)
    approve(cast, inspection)
    assert problems() == []
    drawn = Observation.objects.get()
    drawn.quantities["notes"] = ["Nothing to worry about."]
    drawn.save()
    assert any("quantities.notes" in line for line in problems())
