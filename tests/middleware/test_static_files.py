import gzip

from tests.support.files import ROOT

SCRIPT = "/static/inspections/chunk-worker.js"


def test_a_script_is_sent_whole_packed_in_part_or_not_again(client):
    content = (ROOT / "inspections" / SCRIPT[1:]).read_bytes()
    whole = client.get(SCRIPT)
    assert (whole.content, int(whole["Content-Length"])) == (content, len(content))
    assert whole["Content-Type"].startswith("text/javascript")
    assert whole["X-Content-Type-Options"] == "nosniff"
    assert "wasm-unsafe-eval" in whole["Content-Security-Policy"]
    packed = client.get(SCRIPT, headers={"Accept-Encoding": "gzip"})
    assert gzip.decompress(packed.content) == content
    assert client.get(SCRIPT, headers={"Range": "bytes=5-9"}).content == content[5:10]
    assert client.get(SCRIPT, headers={"If-None-Match": whole["ETag"]}).status_code == 304
    assert client.head(SCRIPT)["Content-Length"] == str(len(content))
    assert client.post(SCRIPT).status_code == 405
