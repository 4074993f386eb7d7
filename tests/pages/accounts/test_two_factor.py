import io
import time
from types import SimpleNamespace

import pytest
from django.core.management import call_command
from django.test import Client

from inspections.actions.accounts import accounts, two_factor
from inspections.models import RecoveryCode
from tests.support.sign_in import (
    NEW_PASSWORD,
    PASSWORD,
    app_code,
    sign_in,
    turn_on_two_factor,
    who,
)

PAGE = "/account/two-factor/"


@pytest.fixture
def owner(cast):
    accounts.set_password(cast.owner.user, PASSWORD)
    client, earlier = sign_in("owner"), sign_in("owner")
    key, codes = turn_on_two_factor(client)
    return SimpleNamespace(
        pk=cast.owner.user.pk, client=client, earlier=earlier, key=key, codes=codes
    )


def give(client, code):
    return client.post("/sign-in/code/", {"code": code})


def test_it_is_on_only_after_a_right_code(cast, client):
    client.get(accounts.issue_sign_in_link("viewer").url)
    assert "code is wrong" in client.post(PAGE, {"do": "on", "code": "12345x"}).text
    assert not two_factor.is_on(cast.viewer.user)


def test_a_password_needs_a_code_which_works_once(owner, client):
    assert (who(owner.client), who(owner.earlier)) == ("owner", None)
    client.post("/sign-in/", {"username": "owner", "password": PASSWORD, "next": "/campaigns/"})
    assert who(client) is None
    code = app_code(owner.key, 1)
    assert (give(client, f"{code[:3]} {code[3:]}").url, who(client)) == ("/campaigns/", "owner")
    assert "used before" in give(sign_in("owner"), code).text


def test_guessing_slows_down_across_sessions_and_a_recovery_code_still_works(owner, settings):
    settings.OTP_TOTP_THROTTLE_FACTOR = 600
    assert "code is wrong" in give(sign_in("owner"), "wrong").text
    client = sign_in("owner")
    assert "seconds, or use a recovery code" in give(client, app_code(owner.key, 1)).text
    give(client, owner.codes[0].upper())
    assert who(client) == "owner"
    assert "used before" in give(sign_in("owner"), owner.codes[0]).text
    stored = str(list(RecoveryCode.objects.values()))
    assert len(owner.codes) == 10
    assert not any(code.replace("-", "") in stored for code in owner.codes)


def test_no_link_gets_past_the_code(cast, owner):
    by_password, by_operator = Client(), Client()
    by_password.post(cast.admin.post(f"users/{owner.pk}/password-link/")["url"], NEW_PASSWORD)
    by_operator.get(accounts.issue_sign_in_link("owner").url)
    for client, code in zip((by_password, by_operator), owner.codes, strict=False):
        assert who(client) is None
        give(client, code)
        assert who(client) == "owner"
    assert "old_password" in by_password.get("/account/").text
    assert "old_password" not in by_operator.get("/account/").text


def test_half_a_sign_in_ends_with_time_or_a_new_password(cast, owner, monkeypatch):
    first, second, later = sign_in("owner"), sign_in("owner"), time.time() + 601
    with monkeypatch.context() as patch:
        patch.setattr(time, "time", lambda: later)
        assert give(first, owner.codes[0]).url == "/sign-in/"
    accounts.set_password(cast.owner.user, PASSWORD)
    assert (give(second, owner.codes[0]).url, who(second)) == ("/sign-in/", None)


def test_renewing_and_turning_off_need_a_code(cast, owner):
    for action in ("off", "renew", "on"):
        assert 'role="alert"' in owner.client.post(PAGE, {"do": action, "code": "1"}).text
    renewed = owner.client.post(PAGE, {"do": "renew", "code": owner.codes[0]}).context["codes"]
    assert owner.client.post(PAGE, {"do": "off", "code": owner.codes[1]}).status_code == 200
    owner.client.post(PAGE, {"do": "off", "code": renewed[0]})
    assert who(sign_in("owner")) == "owner"


@pytest.mark.parametrize("by", ["api", "page", "operator"])
def test_a_lost_second_factor_is_reset(cast, owner, client, by):
    if by == "api":
        cast.admin.post(f"users/{owner.pk}/reset-two-factor/")
    elif by == "page":
        client.get(accounts.issue_sign_in_link("admin").url)
        client.post(f"/organisations/{cast.organisation}/people/", {"reset_two_factor": owner.pk})
    else:
        call_command("reset_two_factor", "Owner", stdout=io.StringIO())
    assert (who(owner.client), who(sign_in("owner"))) == (None, "owner")


def test_an_admin_resets_neither_their_own_nor_that_of_a_shared_member(cast, owner):
    accounts.add_user("owner", "viewer", "Elsewhere")
    for pk in (owner.pk, cast.admin.user.pk):
        cast.admin.post(f"users/{pk}/reset-two-factor/", 403)
    assert two_factor.is_on(cast.owner.user)
