import re
from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from inspections.actions.accounts import accounts
from inspections.jobs.mail import send_due
from inspections.models import Link, User
from tests.support.sign_in import NEW_PASSWORD, PASSWORD, sign_in, who

NEW_ACCOUNT = {"full_name": "New", "username": "New", "password1": PASSWORD, "password2": PASSWORD}


@pytest.fixture
def member(cast):
    user = cast.inspector.user
    accounts.set_password(user, PASSWORD)
    accounts.update_profile(user, "inspector", "inspector@example.org")
    return user


@pytest.mark.django_db
def test_the_setup_link_creates_the_first_admin_once(client):
    superseded, url = accounts.issue_setup_link().url, accounts.issue_setup_link().url
    assert client.get(superseded).status_code == 410
    weak = client.post(
        url, {**NEW_ACCOUNT, "organisation": "Roads", "password1": "x", "password2": "x"}
    )
    assert "too short" in weak.text
    client.post(url, {**NEW_ACCOUNT, "organisation": "Roads"})
    assert [grant["role"] for grant in client.get("/api/v1/grants/").json()["results"]] == ["admin"]
    assert Client().get(url).status_code == 410
    assert not accounts.needs_first_admin()


def test_an_invitation_gives_its_role_once(cast, structure, client):
    body = {"organisation": cast.organisation, "role": "owner", "structure": structure}
    url = cast.admin.post("invitations/", **body)["url"]
    assert "already exists" in client.post(url, {**NEW_ACCOUNT, "username": "VIEWER"}).text
    client.post(url, NEW_ACCOUNT)
    grant = User.objects.get(username="new").grants.get()
    assert (who(client), grant.role, grant.structure_id) == ("New", "owner", structure)
    assert Client().post(url, {**NEW_ACCOUNT, "username": "second"}).status_code == 410


def test_someone_with_an_account_accepts_as_themselves(cast, client):
    client.get(accounts.issue_sign_in_link("outsider").url)
    url = cast.admin.post("invitations/", organisation=cast.organisation, role="viewer")["url"]
    client.post(url, {"as_myself": ""})
    assert len(cast.outsider.list("organisations/")) == 2


def test_a_withdrawn_or_expired_invitation_is_dead(cast, client):
    first, second = (
        cast.admin.post("invitations/", organisation=cast.organisation, role="viewer") for _ in "ab"
    )
    cast.admin.delete(f"invitations/{first['id']}/")
    Link.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    assert [client.get(link["url"]).status_code for link in (first, second)] == [410, 410]


def test_a_link_works_only_for_its_own_purpose(cast, client):
    url = cast.admin.post("invitations/", organisation=cast.organisation, role="viewer")["url"]
    assert client.get(url.replace("/join/", "/setup/")).status_code == 410


def test_the_user_name_ignores_case_and_spaces(member):
    assert who(sign_in(" Inspector ")) == "inspector"


def test_five_wrong_passwords_lock_until_a_link_is_used(member, client):
    for name in ("inspector", "Inspector", "INSPECTOR", "inspector ", "inspector"):
        sign_in(name, "wrong")
    locked = sign_in("inspector")
    assert (locked.last.status_code, who(locked)) == (429, None)
    client.get(accounts.issue_sign_in_link("inspector").url)
    assert who(sign_in("inspector")) == "inspector"


def test_a_sign_in_link_works_once_and_lets_a_new_password_be_set(member, client):
    url = accounts.issue_sign_in_link("inspector").url
    client.head(url)
    client.get(url)
    assert Client().get(url).status_code == 410
    client.post("/account/", {"do": "password", **NEW_PASSWORD})
    assert who(sign_in("inspector", NEW_PASSWORD["new_password1"])) == "inspector"


def test_changing_the_password_needs_the_old_one_and_ends_other_sessions(member):
    here, there = sign_in("inspector"), sign_in("inspector")
    here.post("/account/", {"do": "password", "old_password": "wrong", **NEW_PASSWORD})
    assert who(there) == "inspector"
    here.post("/account/", {"do": "password", "old_password": PASSWORD, **NEW_PASSWORD})
    assert (who(here), who(there)) == ("inspector", None)


def test_an_admins_link_sets_a_new_password(cast, member, client):
    url = cast.admin.post(f"users/{member.pk}/password-link/")["url"]
    client.post(url, NEW_PASSWORD)
    assert (who(client), who(sign_in("inspector"))) == ("inspector", None)
    assert Client().get(url).status_code == 410


def test_a_reset_is_mailed_a_few_times_and_reveals_no_address(member, client, settings, mailoutbox):
    settings.EMAIL_HOST = "127.0.0.1"
    for email in ["nobody@example.org", *["Inspector@Example.org"] * 5]:
        assert "a link is on its way" in client.post("/forgotten/", {"email": email}).text
    send_due()
    client.post("/forgotten/", {"email": "inspector@example.org"})
    send_due()
    assert [mail.to for mail in mailoutbox] == [["inspector@example.org"]] * 3
    client.post(re.search(r"http\S+", mailoutbox[0].body)[0], NEW_PASSWORD)
    assert who(client) == "inspector"


@pytest.mark.django_db
def test_without_smtp_the_page_names_the_other_ways(client):
    text = client.get("/forgotten/").text
    assert "sends no e-mail" in text and "dim sign-in-link" in text


def test_pages_have_a_content_security_policy_and_escape_names(cast, client):
    structure = cast.engineer.post("structures/", name="</script><script>alert(1)</script>")["id"]
    client.get(accounts.issue_sign_in_link("viewer").url)
    for path in ("/", f"/structures/{structure}/"):
        response = client.get(path)
        assert "<script>alert" not in response.text
        assert "default-src 'self'" in response["Content-Security-Policy"]
        assert "unsafe" not in response["Content-Security-Policy"]
