"""The record holds English, and each reader gets the declared fields in their language."""

import copy
import json
import pickle

import pytest
from django.db import connection
from django.utils import translation

from inspections import stored_translation, template_matching
from inspections.messages import Message, joined
from inspections.models import Event, Observation, Seal, User
from inspections.queries import seals
from inspections.serializers.events import EventSerializer
from inspections.serializers.findings import FindingSerializer
from inspections.serializers.structures import JobSerializer
from tests.support.backup import dim, problems
from tests.support.calls import Caller
from tests.support.releases import RELEASES

SEVERITY = {"group": "Lager", "S": 0, "V": 0, "D": 2}
WIDTH = {"name": "Width", "value": 0.35, "unit": "mm", "set": ""}
GERMAN_REASON = "Ein Riss von 0,35 mm"


def german(user):
    caller = Caller(user)
    caller.client.credentials(HTTP_ACCEPT_LANGUAGE="de")
    return caller


@pytest.fixture
def no_matching(monkeypatch):
    """So that only a stored message can give a translation."""
    monkeypatch.setattr(template_matching, "translate", lambda text: text)
    monkeypatch.setattr(template_matching, "translate_by", lambda text, templates: text)


@pytest.fixture
def crack(cast, structure, inspection, record):
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
    return record(type="1201", severity=SEVERITY, measurements=[WIDTH])


def test_a_reason_is_translated_by_its_message_wherever_it_is_stored(
    cast, structure, inspection, crack, no_matching, transactional_db, tmp_path
):
    path, reader = f"inspections/{inspection}/", german(cast.viewer.user)
    review = cast.engineer.post("reviews/", inspection=inspection)["id"]
    cast.engineer.post(f"reviews/{review}/close/")
    cast.owner.post(f"{path}approve/", seq=cast.inspector.post(f"{path}submit/")["seq"])
    later = cast.inspector.post("inspections/", structure=structure, date="2027")["id"]

    def check():
        (created,) = [e for e in reader.list(f"{path}events/") if e["kind"] == "finding.created"]
        events = reader.list(f"inspections/{later}/events/")
        (carried,) = [e for e in events if e["kind"] == "findings.carried"]
        with translation.override("de"):
            sealed = seals.as_read(json.loads(Seal.objects.get().snapshot))
        for finding in (
            reader.get(f"findings/{crack['id']}/"),
            reader.get(f"{path}state/")["findings"][0],
            created["data"],
            carried["data"]["rows"][0],
            sealed["findings"][0],
        ):
            assert finding["proposal"]["reason"].startswith(GERMAN_REASON)
            assert finding["type_name"] == "Biegerisse"
        titles = [item["title"] for item in reader.get(f"reviews/{review}/minutes/")["items"]]
        assert titles == ["Befund 1: Biegerisse", "Bewertung des Bauwerks"]
        assert problems() == []

    check()
    assert "$message" not in json.dumps(cast.viewer.list(f"{path}events/"))
    dim("backup", tmp_path / "site.tar")
    dim("restore", tmp_path / "site.tar", "--overwrite")
    check()


def test_a_proposal_with_a_further_key_is_translated(cast, crack):
    stored = Observation.objects.get()
    stored.proposal["confidence"] = 0.5
    stored.save()
    # The caller's own `get` would refuse a key that the schema does not have.
    answer = german(cast.viewer.user).client.get(f"/api/v1/findings/{crack['id']}/")
    proposal = answer.json()["proposal"]
    assert proposal["confidence"] == 0.5
    assert proposal["reason"].startswith(GERMAN_REASON)


def test_a_place_is_translated_by_its_message(cast, crack, no_matching):
    support = Message("pier %(number)d", {"number": 1})
    parts = [
        Message("span %(number)d", {"number": 2}),
        Message("%(metres).1f m from %(support)s", {"metres": 4.2, "support": support}),
    ]
    stored = Observation.objects.get()
    stored.set_place(joined(parts, ", ").sentence())
    stored.save()
    path = f"findings/{crack['id']}/"
    assert cast.viewer.get(path)["place"] == "span 2, 4.2 m from pier 1"
    assert german(cast.viewer.user).get(path)["place"] == "Feld 2, 4,2 m von Pfeiler 1"


def test_a_message_that_does_not_give_the_checksummed_text_is_ignored(cast, inspection, crack):
    with connection.cursor() as cursor:
        event = Event.objects.get(kind="finding.created")
        cursor.execute("SELECT data FROM inspections_event WHERE id = %s", [event.pk])
        data = json.loads(cursor.fetchone()[0])
    values = data["proposal"]["reason"]["$message"]["values"]
    values.update({name: 9.9 for name, value in values.items() if value == 0.35})
    Event.objects.filter(pk=event.pk).update(data=data)
    shown = german(cast.viewer.user).list(f"inspections/{inspection}/events/")[-1]
    assert shown["data"]["proposal"]["reason"].startswith(GERMAN_REASON)


def test_peoples_own_text_stays_whatever_it_is_called(cast, structure, inspection, record):
    cast.engineer.patch(f"structures/{structure}/", name="Old bridge (guest)")
    finding = record(description="Spalling", part="underside")
    reader = german(cast.viewer.user)
    assert reader.get(f"structures/{structure}/")["name"] == "Old bridge (guest)"
    shown = reader.get(f"findings/{finding['id']}/")
    assert (shown["description"], shown["part"]) == ("Spalling", "underside")


def test_the_warnings_of_a_check_that_someone_ran_in_english_are_translated():
    english = "The schema IFC4X1 was read as IFC4X3_ADD2. Entities that differ may be misjudged."
    job = {"result": {"passed": True, "warnings": [english]}}
    with translation.override("de"):
        (warning,) = stored_translation.translate(job, JobSerializer)["result"]["warnings"]
    assert warning.startswith("Das Schema IFC4X1")


def test_an_event_of_a_kind_that_is_not_ours_is_read_as_it_is():
    event = {"kind": "sensor.read", "actor_name": "Ann (guest)", "data": {"type_name": "Spalling"}}
    with translation.override("de"):
        shown = stored_translation.translate(event, EventSerializer)
    assert shown == {**event, "actor_name": "Ann (Gast)"}


def test_a_guest_is_recorded_in_english_whatever_their_language(cast, inspection):
    User.objects.filter(username="owner").update(is_guest=True)
    guest = User.objects.get(username="owner")
    with translation.override("de"):
        assert (str(guest), guest.recorded_name) == ("owner (Gast)", "owner (guest)")
        assert stored_translation.person_name(guest.recorded_name) == "owner (Gast)"


def test_what_0_1_0_stored_is_still_translated(transactional_db):
    dim("restore", RELEASES[0] / "backup.tar")
    reader = german(User.objects.get(username="owner"))
    draft = reader.list("inspections/")[0]["id"]
    events = {event["kind"]: event["data"] for event in reader.list(f"inspections/{draft}/events/")}
    state = reader.get(f"inspections/{draft}/state/")
    assert events["findings.carried"]["rows"][0]["type_name"] == "Abplatzung"
    assert [item["title"] for item in state["items"]] == [
        "Schadensgruppe 1",
        "Bewertung des Bauwerks",
    ]
    old = {
        "place": "span 2, 4.2 m from pier 1",
        "proposal": {"severity": {}, "reason": "Rating of the structure"},
    }
    with translation.override("de"):
        shown = stored_translation.translate(old, FindingSerializer)
    assert shown["place"] == "Feld 2, 4,2 m von Pfeiler 1"
    assert shown["proposal"]["reason"] == "Bewertung des Bauwerks"


def test_the_released_function_translates_json_of_unknown_origin():
    from inspections.retelling import retell

    with translation.override("de"):
        assert retell([{"rows": [{"type_name": "Spalling", "description": "Spalling"}]}]) == [
            {"rows": [{"type_name": "Abplatzung", "description": "Spalling"}]}
        ]


def test_a_sentence_keeps_its_message_when_it_is_copied():
    sentence = Message("span %(number)d", {"number": 2}).sentence()
    for same in (copy.deepcopy(sentence), pickle.loads(pickle.dumps(sentence)), str(sentence)):
        assert (same, same.message) == ("span 2", sentence.message)
