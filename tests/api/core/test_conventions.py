import io
import json

import pytest
from django.core.management import call_command


def test_the_openapi_schema_is_valid_and_has_no_gaps():
    output = io.StringIO()
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=output)
    assert "/api/v1/inspections/{id}/approve/" in output.getvalue()


@pytest.mark.django_db
def test_the_migrations_match_the_models():
    output = io.StringIO()
    call_command("makemigrations", "--check", "--dry-run", stdout=output)
    assert "No changes" in output.getvalue()


def test_lists_are_paged(cast):
    for name in "cab":
        cast.engineer.post("structures/", name=name)
    page = cast.viewer.get("structures/?page_size=2")
    assert (page["count"], [row["name"] for row in page["results"]]) == (3, ["a", "b"])
    assert page["next"].endswith("/api/v1/structures/?page=2&page_size=2")


@pytest.mark.parametrize(
    "body",
    [b"{", b"[]", b"null", b"\xff", b"[" * 100_000, b'{"name": "\\ud800"}', b'{"name": NaN}'],
    ids=lambda body: repr(body[:12]),
)
def test_a_malformed_body_gets_400_with_a_reason(cast, body):
    response = cast.engineer.client.post(
        "/api/v1/structures/", body, content_type="application/json"
    )
    assert response.status_code == 400
    assert response.json()["detail"]


@pytest.mark.parametrize("path", ["nothing/", "structures/x/", f"structures/{10**30}/"])
def test_an_unknown_route_gets_404_as_json(cast, path):
    assert cast.viewer.get(path, 404)["code"] == "not_found"


def test_writes_are_limited_per_user_and_reads_are_not(cast, settings):
    settings.MAX_WRITES_PER_SECOND = 0.2
    for status in (201, 201, 429):
        answer = cast.engineer.post("structures/", status, name="B")
    assert "0.2 writes a second" in answer["detail"]
    assert cast.engineer.get("structures/")["count"] == 2
    cast.owner.post("structures/", 201, name="B")


@pytest.mark.parametrize("chunked", [False, True])
def test_an_oversized_request_is_refused_and_the_server_stays_up(team, chunked):
    finding = team.engineer.post(
        "findings/", inspection=team.engineer.inspection()["id"], type="1303"
    )
    blocks = [bytes(2**20)] * 7
    response = team.engineer.send(
        "POST",
        f"findings/{finding['id']}/photos/",
        content=iter(blocks) if chunked else b"".join(blocks),
    )
    assert (response.status_code, response.json()["code"]) == (413, "too_large")
    assert "limit of 5 MB" in response.json()["detail"]
    assert team.engineer.get("/healthz") == {"status": "ok"}


@pytest.mark.parametrize("seen", [{"name": "\0"}, {"\0": "a"}, {"spans": [["\ud800"]]}])
def test_text_that_a_database_cannot_store_is_refused_at_any_depth(cast, structure, seen):
    path, text = f"/api/v1/structures/{structure}/", json.dumps({"seen": seen})
    response = cast.engineer.client.patch(path, text, content_type="application/json")
    assert "NUL" in response.json()["fields"]["seen"][0]
