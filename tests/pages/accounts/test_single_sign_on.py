import base64
import socket

import httpx
import pytest
from django.core import mail
from django.test import Client
from joserfc.jwk import RSAKey

from dim_site import environment
from inspections.actions.accounts import accounts
from inspections.jobs.mail import send_due
from inspections.messages import BadInput
from inspections.models import Organisation, User
from tests.support.sign_in import (
    NEW_PASSWORD,
    PASSWORD,
    running_provider,
    sign_in,
    turn_on_two_factor,
    who,
)

web = httpx.Client(trust_env=False, timeout=30)


@pytest.fixture(scope="module")
def running():
    with running_provider() as server:
        yield server


@pytest.fixture
def provider(running, settings, cast):
    settings.OIDC_ISSUER, settings.OIDC_NAME = running.url, "Roads ID"
    settings.OIDC_CLIENT_ID, settings.OIDC_CLIENT_SECRET = "dim", "secret"
    running.tamper = None
    return running


def way_back(left, subject, **changes):
    """Sign in at the provider."""
    url = httpx.URL(left["Refresh"].partition("url=")[2]).copy_merge_params(changes)
    assert url.params["code_challenge_method"] == "S256"
    form = {"sub": subject} if subject else {"action": "deny"}
    return web.post(url, data=form).headers["location"]


def sign_on(subject, path="/sign-in/oidc/", client=None, **form):
    client = client or Client()
    client.last = client.get(way_back(client.post(path, form), subject))
    return client


def invitation(cast, role="engineer"):
    return cast.admin.post("invitations/", organisation=cast.organisation, role=role)["url"]


def join(cast, provider, subject, **claims):
    web.put(f"{provider.url}/users/{subject}", json=claims).raise_for_status()
    return sign_on(subject, invitation(cast), with_provider="")


def test_an_invitation_makes_the_account_and_gives_its_role(cast, provider):
    claims = {"name": "Ana Ilić", "email": "Ana@roads.example", "email_verified": True}
    assert who(join(cast, provider, "s1", **claims)) == "Ana Ilić"
    again = sign_on("s1", next="/campaigns/")
    assert (who(again), again.last.url) == ("Ana Ilić", "/campaigns/")
    assert sign_on("s1", next="//elsewhere.example/").last.url == "/"
    url = invitation(cast, "owner")
    sign_on("s1", url, with_provider="")
    ana = User.objects.get(username="ana", email="Ana@roads.example")
    assert [grant.role for grant in ana.grants.all()] == ["engineer", "owner"]
    assert Client().post(url, {"with_provider": ""}).status_code == 410


def test_a_name_or_an_address_never_opens_an_account(cast, provider):
    accounts.update_profile(cast.admin.user, "admin", "admin@roads.example")
    claims = {"preferred_username": "Admin", "email": "admin@roads.example", "name": "A\0" * 200}
    web.put(f"{provider.url}/users/admin", json={**claims, "email_verified": True})
    stranger = sign_on("admin")
    assert (who(stranger), stranger.last.status_code) == (None, 403)
    assert "ask an admin for an invitation" in stranger.last.text
    join(cast, provider, "admin", **claims)
    new = User.objects.get(identity__subject="admin")
    assert (new.username, new.email, new.full_name) == ("admin-2", "", "A" * 150)


@pytest.mark.parametrize(
    ("proof", "taken"),
    [
        *(({"xms_edov": form}, True) for form in (True, "1", "true")),
        *(({"xms_edov": form}, False) for form in (False, "0", "false", None)),
        ({"email_verified": "true"}, True),
        ({"email_verified": False, "xms_edov": True}, False),
    ],
)
def test_an_address_is_taken_if_the_provider_vouches_for_it(cast, provider, proof, taken):
    join(cast, provider, "entra", name="Ana", email="ana@roads.example", **proof)
    assert User.objects.get(identity__subject="entra").email == "ana@roads.example" * taken


def test_the_proof_of_one_address_does_not_pass_to_another(cast, provider):
    def another_address(path, document):
        if path == "/userinfo":
            document["email"] = "boss@roads.example"
            document.pop("xms_edov")

    provider.tamper = another_address
    join(cast, provider, "entra", email="ana@roads.example", xms_edov=True)
    assert User.objects.get(identity__subject="entra").email == ""


def test_an_account_without_an_address_gets_it_at_a_later_sign_on_but_only_once(cast, provider):
    claims = {"name": "Ana", "email": "ana@roads.example"}
    join(cast, provider, "entra", **claims)
    web.put(f"{provider.url}/users/entra", json={**claims, "xms_edov": True})
    client = sign_on("entra")
    assert User.objects.get(identity__subject="entra").email == "ana@roads.example"
    client.post("/account/", {"do": "profile", "full_name": "Ana", "email": ""})
    sign_on("entra")
    assert User.objects.get(identity__subject="entra").email == ""


def test_an_organisation_that_requires_the_second_factor_does_so_here_too(cast, provider):
    url = invitation(cast)
    Organisation.objects.update(requires_two_factor=True)
    client = sign_on("new", url, with_provider="")
    assert client.get("/").url.startswith("/account/two-factor/")
    turn_on_two_factor(client)
    assert client.get("/").status_code == 200


def test_an_invitation_withdrawn_on_the_way_makes_no_account(cast, provider, client):
    back = way_back(client.post(invitation(cast), {"with_provider": ""}), "late")
    cast.admin.delete(f"invitations/{cast.admin.list('invitations/')[0]['id']}/")
    assert client.get(back).status_code == 410
    assert not User.objects.filter(identity__subject="late").exists()


def test_connecting_leaves_the_provider_as_the_only_way_in(cast, provider, settings):
    settings.EMAIL_HOST, user = "mail.invalid", cast.owner.user
    accounts.set_password(user, PASSWORD)
    accounts.update_profile(user, "owner", "owner@roads.example")
    here, elsewhere = sign_in("owner"), sign_in("owner")
    assert "password is wrong" in here.post("/account/", {"do": "connect", "password": "x"}).text
    join(cast, provider, "taken", name="Other")
    connect = {"path": "/account/", "client": here, "do": "connect", "password": PASSWORD}
    assert sign_on("taken", **connect).last.status_code == 409
    sign_on("mine", **connect)
    assert (who(here), who(elsewhere), who(sign_in("owner"))) == ("owner", None, None)
    here.post("/account/", {"do": "password", **NEW_PASSWORD})
    assert "Refresh" not in here.post("/account/", {"do": "connect"})
    Client().post("/forgotten/", {"email": "owner@roads.example"})
    send_due()
    assert (mail.outbox, who(sign_on("mine"))) == ([], "owner")

    Client().post(cast.admin.post(f"users/{user.pk}/password-link/")["url"], NEW_PASSWORD)
    assert who(sign_in("owner", NEW_PASSWORD["new_password1"])) == "owner"
    assert who(sign_on("mine")) is None


def test_the_second_factor_and_a_removal_hold_here_too(cast, provider):
    _, codes = turn_on_two_factor(join(cast, provider, "s2", name="Bo"))
    client = sign_on("s2")
    assert who(client) is None
    client.post(client.last.url, {"code": codes[0]})
    assert who(client) == "Bo"
    cast.admin.delete(f"users/{User.objects.get(full_name='Bo').pk}/")
    assert sign_on("s2").last.status_code == 403


def test_an_answer_works_once_and_only_in_the_browser_that_asked(cast, provider, client):
    join(cast, provider, "s3", name="Cy")
    back = way_back(client.post("/sign-in/oidc/"), "s3")
    assert [one.get(back).status_code for one in (Client(), client, client)] == [400, 302, 400]
    assert "did not let you in" in sign_on(None).last.text
    client = Client()
    back = way_back(client.post("/sign-in/oidc/"), "s3", nonce="of another attempt")
    assert (client.get(back).status_code, who(client)) == (502, None)


def other_key(path, document):
    for key in document.get("keys", ()):
        key["n"] = RSAKey.generate_key(2048).as_dict()["n"]


def unsigned(path, document):
    document["id_token_signing_alg_values_supported"] = ["none"]
    if "id_token" in document:
        header = base64.urlsafe_b64encode(b'{"alg":"none"}').decode().rstrip("=")
        document["id_token"] = f"{header}.{document['id_token'].split('.')[1]}."


def other_issuer(path, document):
    document["issuer"] = "https://other.invalid"


def no_id_token(path, document):
    document.pop("id_token", None)


@pytest.mark.parametrize("tamper", [other_key, unsigned, other_issuer, no_id_token])
def test_an_answer_that_proves_nothing_is_refused(cast, provider, client, tamper):
    join(cast, provider, "s4", name="Di")
    back = way_back(client.post("/sign-in/oidc/"), "s4")
    provider.tamper = tamper
    assert (client.get(back).status_code, who(client)) == (502, None)


def test_a_provider_that_is_down_or_not_set_up_gives_a_plain_page(provider, settings, client):
    assert "Sign in with Roads ID" in client.get("/sign-in/").text
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        settings.OIDC_ISSUER = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        assert "Signing in with Roads ID failed" in client.post("/sign-in/oidc/").text
    settings.OIDC_ISSUER = ""
    assert "Roads ID" not in client.get("/sign-in/").text
    assert client.post("/sign-in/oidc/").status_code == 404


@pytest.mark.parametrize("issuer", ["", "login.example", "http://localhost.example", "https://"])
def test_an_unusable_issuer_is_named_at_the_start(monkeypatch, issuer):
    monkeypatch.setenv("DIM_OIDC_CLIENT_ID", "dim")
    monkeypatch.setenv("DIM_OIDC_ISSUER", issuer)
    with pytest.raises(BadInput, match="DIM_OIDC_ISSUER"):
        environment.oidc_issuer()
