"""Files that arrive in parts."""

import base64
import hashlib
import io
import random
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from urllib.parse import urlsplit

import pytest
from django.utils import timezone

from inspections import storage
from inspections.actions.media import finished_uploads, resumable_uploads
from inspections.models import Import, Job, Upload, UploadPart
from tests.support.files import GIRDER, image_bytes
from tests.support.shapes import box, obj_bytes

PART = resumable_uploads.MIN_PART_BYTES
CONTENT = random.Random(1).randbytes(2 * PART + 5)


def begin(caller, content=CONTENT, purpose="document", status=None, **more):
    body = {"purpose": purpose, "name": "Prüfung.bin", "size": len(content), **more}
    return caller.post("uploads/", status, **body)


def send(caller, upload, offset, part, status=200, **headers):
    response = caller.client.patch(
        f"/api/v1/uploads/{upload}/",
        part,
        content_type="application/offset+octet-stream",
        headers={"Upload-Offset": str(offset), **headers},
    )
    assert response.status_code == status, response.content
    return response.json()


def finish(caller, upload, content=CONTENT, start=0):
    for offset in range(start, len(content), PART):
        send(caller, upload, offset, content[offset : offset + PART])
    return upload


def sent(caller, content=CONTENT, purpose="document"):
    return finish(caller, begin(caller, content, purpose)["id"], content)


def stored_parts():
    return {key for key, _at in storage.keys_under("uploads/")}


@pytest.fixture
def documents(record):
    return f"findings/{record()['id']}/documents/"


def test_each_route_takes_an_upload_once(cast, structure, inspection, model, record, bridge_file):
    engineer, here, finding = cast.engineer, f"structures/{structure}", record()["id"]
    ifc = bridge_file.read_bytes().replace(b"DATA;", b"DATA;" + b"\n" * PART)
    routes = [
        (f"{here}/models/", "model", ifc, {"separate": True}),
        (f"{here}/imports/", "import", b"type\n1303", {"preview": True, "types": {"a": "1303"}}),
        (f"{here}/documents/", "document", CONTENT, {"element": GIRDER}),
        (f"{here}/meshes/", "mesh", obj_bytes(box((0, 0, 0), (1, 1, 1))), {}),
        (f"findings/{finding}/photos/", "photo", image_bytes() + bytes(PART), {}),
        (f"findings/{finding}/documents/", "document", CONTENT, {}),
        ("inbox/", "photo", image_bytes("red"), {"inspection": inspection}),
    ]
    for path, purpose, content, fields in routes:
        upload = sent(engineer, content, purpose)
        first = engineer.post(path, upload=upload, **fields)
        assert engineer.post(path, upload=upload, **fields) == first
        original = storage.original_key(hashlib.sha256(content).hexdigest())
        assert storage.path_of(original).read_bytes() == content
    assert (first["file_name"], first["new"]) == ("Prüfung.bin", True)
    assert Import.objects.get().types == {"a": "1303"}
    assert stored_parts() == set()
    assert engineer.list("uploads/") == []
    assert engineer.post(f"findings/{finding}/photos/", 409, upload=upload)["code"] == "used"


def test_an_import_is_queued_once_if_the_server_dies_before_it_answers(
    cast, structure, monkeypatch
):
    path, upload = f"structures/{structure}/imports/", sent(cast.inspector, b"type", "import")
    with monkeypatch.context() as patched, pytest.raises(ZeroDivisionError):
        patched.setattr(finished_uploads, "_settle", lambda *arguments: 1 / 0)
        cast.inspector.post(path, upload=upload)
    assert cast.inspector.post(path, upload=upload)["job"] == Job.objects.get().pk
    cast.inspector.post(path, upload=sent(cast.inspector, b"type", "import"))
    assert Import.objects.count() == 2


def test_a_bad_part_changes_nothing(cast, documents):
    person, first = cast.inspector, CONTENT[:PART]
    upload = begin(person, client_key="k")["id"]
    checksum = {
        "Upload-Checksum": f"sha256 {base64.b64encode(hashlib.sha256(first).digest()).decode()}"
    }
    for offset, part in (("", first), (-1, first), (0, b""), (0, first[1:]), (0, CONTENT + b"x")):
        send(person, upload, offset, part, 400)
    send(person, upload, 0, first[::-1], 400, **checksum)
    send(person, upload, 0, first, 400, **{"Upload-Checksum": "md5 x"})
    stale = Upload.objects.get()
    assert send(person, upload, 0, first, **checksum)["offset"] == PART
    for offset in (0, 2 * PART):
        assert send(person, upload, offset, first, 409)["code"] == "offset"
    with pytest.raises(resumable_uploads.WrongOffset):  # It set out before the other had arrived.
        resumable_uploads.append(stale, 0, io.BytesIO(bytes(PART)))
    assert len(stored_parts()) == 1
    assert person.post(documents, 409, upload=upload)["code"] == "offset"

    assert person.client.head(f"/api/v1/uploads/{upload}/")["Upload-Offset"] == str(PART)
    assert begin(person, client_key="k", status=200)["offset"] == PART
    begin(person, CONTENT[1:], client_key="k", status=409)
    document = person.post(documents, upload=finish(person, upload, start=PART))
    assert person.get(document["url"]) == CONTENT


def test_a_refused_upload_can_be_used_elsewhere_by_its_sender(cast, documents):
    upload = sent(cast.inspector)
    cast.engineer.post(documents, 404, upload=upload)
    send(cast.engineer, upload, 0, CONTENT, 404)
    assert "file" in cast.inspector.post(documents, 400)["fields"]
    cast.inspector.upload(documents, b"x", status=400, upload=upload)
    cast.inspector.post(documents.replace("documents", "photos"), 400, upload=upload)
    cast.inspector.call("post", documents, {"upload": upload}, 201, "multipart")


@pytest.mark.parametrize("harm", [storage.remove, lambda key: storage.path_of(key).write_text("x")])
def test_a_lost_or_changed_part_is_asked_for_again(cast, documents, harm):
    upload = sent(cast.inspector)
    harm(UploadPart.objects.get(offset=PART).key)
    assert cast.inspector.post(documents, 409, upload=upload)["code"] == "offset"
    assert cast.inspector.get(f"uploads/{upload}/")["offset"] == PART
    document = cast.inspector.post(documents, upload=finish(cast.inspector, upload, start=PART))
    assert cast.inspector.get(document["url"]) == CONTENT


def test_limits_come_before_the_bytes(cast, documents, settings, monkeypatch):
    person = cast.inspector
    assert begin(person, status=413, size=settings.MAX_DOCUMENT_BYTES + 1)["code"] == "too_large"
    for bad in ({"size": 0}, {"name": "../a"}, {"name": ""}, {"purpose": "other"}):
        begin(person, status=400, **bad)
    disguised = begin(person, purpose="video", size=settings.MAX_PHOTO_BYTES + 1)["id"]
    send(person, disguised, 0, image_bytes() + bytes(PART), 413)
    person.delete(f"uploads/{disguised}/")

    settings.UPLOAD_QUOTA_BYTES, settings.MAX_PART_BYTES = 2 * len(CONTENT), PART
    used, cancelled = sent(person), begin(person)["id"]
    send(person, cancelled, 0, CONTENT, 413)
    assert begin(person, b"x", status=413)["code"] == "quota"
    begin(cast.engineer)
    person.post(documents, upload=used)
    person.delete(f"uploads/{finish(person, cancelled)}/")
    assert stored_parts() == set()
    begin(person, CONTENT * 2)
    settings.UPLOAD_QUOTA_BYTES *= 2
    monkeypatch.setattr(resumable_uploads, "MAX_UNUSED", 1)
    assert begin(person, b"x", status=413)["code"] == "quota"


def test_idle_uploads_and_stray_parts_expire(cast, tmp_path, monkeypatch):
    idle, active = sent(cast.inspector), sent(cast.inspector)
    Upload.objects.filter(pk=idle).update(touched_at=timezone.now() - timedelta(days=3, hours=1))
    (tmp_path / "stray").write_text("x")
    storage.keep(tmp_path / "stray", "uploads/stray")
    kept = set(UploadPart.objects.filter(upload=active).values_list("key", flat=True))
    assert resumable_uploads.expire() == 1
    assert stored_parts() == {*kept, "uploads/stray"}
    cast.inspector.get(f"uploads/{idle}/", 404)
    later = time.time() + 7200
    monkeypatch.setattr(resumable_uploads.time, "time", lambda: later)
    assert resumable_uploads.expire() == 0
    assert stored_parts() == kept


def test_a_real_connection_breaks_in_a_part_and_the_last_step_comes_four_times(site, team):
    person, content = team.inspector, b"type\n1303\n".ljust(6 * 2**20, b"\n")
    imports = f"structures/{team.engineer.inspection()['structure']}/imports/"
    upload = person.post("uploads/", purpose="import", name="a.csv", size=len(content))["id"]
    path, rest = f"/api/v1/uploads/{upload}/", content[PART:]
    person.send("PATCH", path, content=content[:PART], headers={"Upload-Offset": "0"})

    def raw(length):
        end = socket.create_connection(("127.0.0.1", urlsplit(site.url).port), timeout=20)
        headers = {"Host": "127.0.0.1", "Upload-Offset": PART, "Content-Length": length}
        lines = "".join(f"{name}: {text}\r\n" for name, text in (headers | person.headers).items())
        end.sendall(f"PATCH {path} HTTP/1.1\r\n{lines}\r\n".encode())
        return end

    with raw(65 * 2**20) as end:
        assert end.recv(100).startswith(b"HTTP/1.1 413")
    with raw(len(rest)) as end:
        end.sendall(rest[: 2**22])
    assert person.get(path)["offset"] == PART
    chunked = person.send("PATCH", path, content=iter([rest]), headers={"Upload-Offset": str(PART)})
    assert chunked.json()["offset"] == len(content)
    with ThreadPoolExecutor(4) as pool:
        tries = [pool.submit(person.post, imports, upload=upload, preview=True) for _ in range(4)]
    (job,) = {one.result()["job"] for one in tries}
    person.send("POST", f"jobs/{job}/cancel/")
    assert person.send("GET", f"jobs/{job + 1}/").status_code == 404
