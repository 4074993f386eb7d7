"""A finding that is sent more than once is recorded once."""

from concurrent.futures import ThreadPoolExecutor

from django.core.files.uploadedfile import SimpleUploadedFile
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.support.files import image_bytes


def test_a_repeat_answers_with_the_first_finding_and_changes_nothing(cast, inspection, record):
    first = record(client_key="a", description="First", status=201)
    seq = cast.viewer.get(f"inspections/{inspection}/")["seq"]
    assert record(client_key="a", description="Second", status=200) == first
    assert cast.viewer.get(f"inspections/{inspection}/")["seq"] == seq
    assert record(client_key="b")["number"] == 2


@settings(max_examples=10, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.sampled_from(["", "a", "b", "A", "ü"]), max_size=8))
def test_there_is_one_finding_for_each_key_and_for_each_request_without(cast, keys):
    structure = cast.engineer.post("structures/", name="Bridge")["id"]
    inspection = cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]
    for key in keys:
        cast.inspector.post("findings/", inspection=inspection, type="1303", client_key=key)
    numbers = [one["number"] for one in cast.viewer.list(f"findings/?inspection={inspection}")]
    assert numbers == list(range(1, len(set(keys) - {""}) + keys.count("") + 1))


def test_a_refused_finding_does_not_use_up_its_key(record):
    record(client_key="a", type="unknown", status=400)
    assert record(client_key="a", status=201)["number"] == 1
    assert "client_key" in record(client_key="a" * 65, status=400)["fields"]


def test_a_repeat_is_answered_after_the_inspection_was_submitted(cast, inspection, record):
    first = record(client_key="a")
    cast.inspector.post(f"inspections/{inspection}/submit/")
    assert record(client_key="a", status=200)["id"] == first["id"]
    assert record(client_key="b", status=409)["code"] == "locked"
    cast.viewer.post("findings/", 403, inspection=inspection, type="1303", client_key="a")


def test_a_repeat_does_not_bring_back_a_removed_finding(cast, inspection, record):
    cast.engineer.delete(f"findings/{record(client_key='a')['id']}/")
    record(client_key="a", status=200)
    assert cast.viewer.list(f"findings/?inspection={inspection}") == []


def test_a_key_belongs_to_one_inspection(cast, structure, record):
    record(client_key="a")
    later = cast.inspector.post("inspections/", structure=structure, date="2027-06-01")["id"]
    assert "another inspection" in record(inspection=later, client_key="a", status=409)["detail"]


def test_one_persons_finding_is_not_recorded_as_anothers(cast, inspection):
    body = {"inspection": inspection, "type": "1303"}
    headers = {"X-Recorded-By": str(cast.inspector.user.pk)}
    for caller, status in ((cast.engineer, 401), (cast.inspector, 201)):
        answer = caller.client.post("/api/v1/findings/", body, format="json", headers=headers)
        assert answer.status_code == status


def test_nor_is_their_coverage_or_their_overview_photo(cast, inspection):
    headers = {"X-Recorded-By": str(cast.inspector.user.pk)}
    for caller, statuses in ((cast.engineer, (401, 401)), (cast.inspector, (204, 201))):
        path, body = f"/api/v1/inspections/{inspection}/coverage/", {"elements": []}
        covered = caller.client.post(path, body, format="json", headers=headers)
        upload = {"inspection": inspection, "file": SimpleUploadedFile("a.jpg", image_bytes("red"))}
        attached = caller.client.post("/api/v1/attachments/", upload, "multipart", headers=headers)
        assert (covered.status_code, attached.status_code) == statuses


def test_repeats_at_the_same_moment_make_one_finding(team):
    body = {"inspection": team.engineer.inspection()["id"], "type": "1303", "client_key": "a"}
    with ThreadPoolExecutor(8) as pool:
        sent = [pool.submit(team.inspector.send, "POST", "findings/", json=body) for _ in range(8)]
    assert sorted(one.result().status_code for one in sent) == [200] * 7 + [201]
    assert len({one.result().json()["id"] for one in sent}) == 1
