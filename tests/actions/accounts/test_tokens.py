import re
import sqlite3
import time
from contextlib import closing

import pytest
from rest_framework.test import APIClient

from inspections.actions.accounts import accounts, tokens
from inspections.models import ApiToken
from tests.support.databases import ON_POSTGRES
from tests.support.server import Person, closing_code, receive


def status_with(secret):
    client = APIClient(headers={"Authorization": f"Token {secret}"})
    return client.get("/api/v1/users/me/").status_code


def test_a_token_is_shown_once_named_used_and_revoked(cast):
    made = cast.viewer.post("tokens/", name="GIS")
    path, listed = f"tokens/{made['id']}/", cast.viewer.list("tokens/")
    assert [(one["name"], bool(one["last_used_at"])) for one in listed] == [
        ("GIS", False),
        ("dim add-user", True),
    ]
    assert made["token"] not in str([listed, *ApiToken.objects.values()])
    assert status_with(made["token"]) == 200
    renamed = cast.viewer.patch(path, name="Maps")
    assert (renamed["name"], bool(renamed["last_used_at"])) == ("Maps", True)
    cast.admin.delete(path, 404)
    cast.viewer.delete(path)
    assert status_with(made["token"]) == 401


def test_the_page_does_the_same(cast, client):
    client.get(accounts.issue_sign_in_link("viewer").url)
    page = "/account/tokens/"
    secret = re.search("[0-9a-f]{64}", client.post(page, {"name": "GIS"}).text)[0]
    pk = cast.viewer.list("tokens/")[0]["id"]
    shown = client.post(page, {"rename": pk, "name": "<b>"}, follow=True).text
    assert 'value="&lt;b&gt;"' in shown
    assert (secret in shown, status_with(secret)) == (False, 200)
    assert client.post(page, {"revoke": cast.admin.user.tokens.get().pk}).status_code == 404
    client.post(page, {"revoke": pk})
    assert status_with(secret) == 401


def test_their_number_is_limited(cast):
    for _ in range(tokens.MAX_TOKENS - 1):
        tokens.issue(cast.viewer.user, "Script")
    assert "at most 100" in cast.viewer.post("tokens/", 409, name="One more")["detail"]


def test_revoking_closes_the_sockets_of_that_token_alone(site, team):
    path = f"/ws/inspections/{team.engineer.inspection()['id']}/"
    made = team.viewer.post("tokens/", name="Wall screen")
    with (
        Person(site, "viewer", made["token"]).socket(path) as gone,
        team.viewer.socket(path) as kept,
    ):
        team.viewer.send("DELETE", f"tokens/{made['id']}/")
        assert closing_code(gone) == 4403
        kept.send('{"type": "ping"}')
        assert receive(kept, "pong")


@pytest.mark.skipif(ON_POSTGRES, reason="Only SQLite has one writer at a time.")
def test_noting_the_use_does_not_make_a_read_wait_for_a_writer(site, team):
    reader = Person(site, "viewer", team.viewer.post("tokens/", name="Report")["token"])
    with closing(sqlite3.connect(site.folder / "data" / "dim.sqlite3", timeout=30)) as writer:
        writer.execute("BEGIN IMMEDIATE")
        began = time.monotonic()
        assert reader.get("users/me/")["name"] == "viewer"
        assert time.monotonic() - began < 10
