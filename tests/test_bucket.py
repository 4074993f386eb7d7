"""A bucket that cuts downloads off, or refuses. `tests/machines/` has one that works."""

import hashlib
import random
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from inspections import bucket, storage
from inspections.errors import Unavailable
from inspections.queries.seals import stored_checksum

CONTENT = random.Random(1).randbytes(3 * 2**20)
KEY = "originals/00/file"


class FaultyStorage(BaseHTTPRequestHandler):
    """It has one object under every key, and sends at most `bytes_per_answer` of it at a time."""

    def do_GET(self):
        server = self.server
        self.rfile.read(int(self.headers.get("Content-Length", 0)))
        asked = self.headers.get("Range") if server.knows_ranges else None
        status, body = 206 if asked else 200, CONTENT[int((asked or "bytes=0-")[6:-1]) :]
        tag = next(server.tags, '"first"')
        refusal = (412, "PreconditionFailed") if self.headers.get("If-Match", tag) != tag else None
        if refusal := refusal or server.refusal:
            status, body = refusal[0], f"<Error><Code>{refusal[1]}</Code></Error>".encode()
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("ETag", tag)
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(body[: server.bytes_per_answer])

    do_HEAD = do_PUT = do_DELETE = do_GET

    def log_message(self, *arguments):
        pass


@pytest.fixture(scope="module")
def running():
    with ThreadingHTTPServer(("127.0.0.1", 0), FaultyStorage) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def server(running, settings, monkeypatch):
    running.refusal, running.bytes_per_answer = None, None
    running.knows_ranges, running.tags = True, iter(())
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    settings.BUCKET = {
        "name": "dim",
        "prefix": "",
        "endpoint_url": f"http://127.0.0.1:{running.server_port}",
        "region_name": "us-east-1",
        "aws_access_key_id": "test",
        "aws_secret_access_key": "test",
    }
    return running


def test_a_download_goes_on_where_it_was_cut_off(server):
    server.bytes_per_answer = 400_001
    assert storage.path_of(KEY).read_bytes() == CONTENT
    assert stored_checksum(KEY) == hashlib.sha256(CONTENT).hexdigest()


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ({"bytes_per_answer": 0}, "was cut off"),
        ({"bytes_per_answer": 1000, "knows_ranges": False}, "was cut off"),
        ({"bytes_per_answer": 1000, "tags": iter(['"replaced since"'])}, "PreconditionFailed"),
    ],
)
def test_a_download_that_cannot_go_on_says_so_and_leaves_no_copy(server, settings, fault, cause):
    vars(server).update(fault)
    with pytest.raises(Unavailable, match=cause):
        storage.path_of(KEY)
    assert not (settings.MEDIA_ROOT / KEY).exists()


def test_a_reader_of_the_stream_is_told_too(server):
    server.bytes_per_answer = 0
    with pytest.raises(Unavailable, match="was cut off"):
        stored_checksum(KEY)


@pytest.mark.parametrize(
    ("status", "code", "words"),
    [
        (403, "AccessDenied", "denies this site access"),
        (403, "InvalidAccessKeyId", "does not accept this site's key"),
        (403, "SignatureDoesNotMatch", "does not accept this site's key"),
        (403, "RequestTimeTooSkewed", "clock differs"),
        (404, "NoSuchBucket", "no such bucket"),
        (400, "SomethingNew", "refuses the request"),
        (507, "StorageFull", "is busy or has failed"),
    ],
)
def test_a_refusal_is_named_for_what_it_is(server, tmp_path, status, code, words):
    server.refusal, shared = (status, code), bucket.configured()
    (file := tmp_path / "file").write_bytes(b"")
    for step in (
        lambda: storage.path_of(KEY),
        lambda: shared.put(file, KEY),
        lambda: shared.remove(KEY),
        shared.check,
    ):
        with pytest.raises(Unavailable, match=rf"{words}.* \({code}\)"):
            step()


def test_a_denial_is_not_taken_for_a_missing_file(server):
    server.refusal = (403, "AccessDenied")
    with pytest.raises(Unavailable, match="denies this site access"):
        bucket.configured().has(KEY)
    server.refusal = (404, "NoSuchKey")
    assert not bucket.configured().has(KEY) and not storage.path_of(KEY).exists()
