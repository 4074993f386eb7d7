"""The outbox, against a real SMTP server."""

import re
import ssl
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from unittest import mock

import pytest
import trustme
from django.db import OperationalError, connections
from django.test import Client
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from dim_site import environment
from inspections import smtp
from inspections.actions.accounts import accounts
from inspections.actions.core import outbox
from inspections.jobs.mail import send_due, send_new, send_notice
from inspections.messages import BadInput
from inspections.models import Grant, Link, Mail, User
from tests.support.mail import HANG_UP, MailServer, token_server
from tests.support.sign_in import PASSWORD

MAILBOX = "bridges@roads.example"


@pytest.fixture
def configure(settings, monkeypatch):
    def from_environment(**variables):
        for name, value in variables.items():
            monkeypatch.setenv(f"DIM_{name}", value)
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.SMTP_OAUTH = environment.smtp_oauth()
        for name, value in environment.mail_settings().items():
            setattr(settings, name, value)

    return from_environment


@pytest.fixture
def addressed(cast):
    for user in User.objects.all():
        accounts.update_profile(user, user.full_name, f"{user.username}@example.org")


@pytest.fixture
def server(mail_server, configure, addressed):
    configure(SMTP_URL=mail_server.url)
    return mail_server


@pytest.fixture
def mention(cast, inspection):
    def say(text="Look at the bearing"):
        path = f"inspections/{inspection}/comments/"
        return cast.inspector.post(path, text=text, mentions=[cast.owner.user.pk])

    return say


def run_queue():
    for queued in DBTaskResult.objects.filter(task_path=send_new.module_path).order_by(
        "enqueued_at"
    ):
        send_new.call(*queued.args_kwargs["args"])
        queued.delete()


def send_after(**time):
    with mock.patch("django.utils.timezone.now", return_value=timezone.now() + timedelta(**time)):
        send_due()


def test_a_mention_and_each_step_of_the_approval_are_mailed(cast, inspection, server, mention):
    path = f"inspections/{inspection}/"

    def mailed():
        run_queue()
        mails, server.accepted = server.accepted, []
        return [
            (mail.recipients[0].partition("@")[0], mail.message["Subject"].partition(":")[0])
            for mail in mails
        ]

    comment = mention("Riß am Lager\n.\nBitte prüfen")
    assert mailed() == [("owner", "You are mentioned")]
    assert "Riß am Lager\n.\nBitte prüfen" in server.offered[0].text
    assert server.offered[0].text.endswith(f"/{path}?comment={comment['id']}")
    cast.engineer.post(f"{path}ratings/", level="structure", value=2)
    cast.inspector.post(f"{path}submit/")
    assert mailed() == [("owner", "The inspection waits for your approval")]
    cast.owner.post(f"{path}return/", reason="A photo is missing")
    assert mailed() == [("inspector", "The inspection is returned")]
    assert "A photo is missing" in server.offered[-1].text
    cast.owner.post(f"{path}approve/", seq=cast.inspector.post(f"{path}submit/")["seq"])
    assert mailed() == [
        ("owner", "The inspection waits for your approval"),
        ("inspector", "The inspection is approved"),
    ]
    assert not Mail.objects.exists()


@pytest.mark.parametrize(
    ("command", "answer", "status", "fault"),
    [
        ("MAIL", "421 4.3.2 Shutting down", "waiting", "sender"),
        ("RCPT", "450 4.2.0 Greylisted", "waiting", "recipient"),
        ("DATA", "451 4.3.0 Try later", "waiting", "message"),
        ("DATA", HANG_UP, "waiting", "connection"),
        ("MAIL", "553 5.7.1 Not your address", "failed", "sender"),
        ("RCPT", "550 5.1.1 No such mailbox", "failed", "recipient"),
        ("DATA", "554 5.7.1 Spam", "failed", "message"),
    ],
)
def test_only_a_temporary_refusal_is_tried_again(
    cast, server, mention, command, answer, status, fault
):
    server.refusals[command] = answer
    mention()
    run_queue()
    (shown,) = cast.admin.list("mail/")
    assert (shown["status"], shown["fault"], shown["attempts"]) == (status, fault, 1)
    assert shown["cause"] and (answer is HANG_UP or shown["answer"] == answer)
    server.refusals.clear()
    send_due()
    assert not server.accepted
    send_after(seconds=16)
    assert len(server.accepted) == (status == "waiting")
    assert len({mail.message["Message-ID"] for mail in server.offered}) <= 1


def test_the_waits_grow_then_it_fails_and_later_it_is_cleared(server, mention):
    server.refusals["RCPT"] = "452 4.2.2 Mailbox full"
    mention()
    waits = []
    for _attempt in range(10):
        Mail.objects.update(due_at=timezone.now())
        send_due()
        mail = Mail.objects.get()
        waits.append(int((mail.due_at - mail.tried_at).total_seconds()) // 15)
    assert waits == [1, 2, 4, 8, 16, 32, 64, 128, 240, 240]
    for time, statuses in (
        ({"hours": 70}, ["waiting"]),
        ({"hours": 73}, ["failed"]),
        ({"days": 32}, ["failed"]),
        ({"days": 34}, []),
    ):
        send_after(**time)
        assert [mail.status for mail in Mail.objects.all()] == statuses


def test_while_the_server_is_away_only_one_task_waits_for_it(configure, addressed, mention):
    server = MailServer()
    configure(SMTP_URL=server.url)
    mention("First")
    mention("Second")
    run_queue()
    assert [(mail.attempts, mail.fault) for mail in Mail.objects.all()] == [
        (0, ""),
        (1, "connection"),
    ]
    with server.running():
        send_after(seconds=16)
    assert len(server.accepted) == 2


def test_an_accepted_mail_is_not_repeated_after_a_bad_end(transactional_db, server, mention):
    server.refusals["QUIT"] = HANG_UP
    mention()
    finish, faults = outbox.finish, [OperationalError("database is locked")]

    def busy_once(mail):
        if faults:
            raise faults.pop()
        finish(mail)

    with mock.patch.object(outbox, "finish", busy_once):
        run_queue()
    send_after(hours=1)
    assert (len(server.accepted), faults) == (1, [])


def test_workers_that_race_send_each_mail_once(transactional_db, server, mention):
    server.seconds_per_message = 0.05
    for number in range(6):
        mention(f"Number {number}")

    def work(_worker):
        send_due()
        connections.close_all()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(4)))
    run_queue()
    assert sorted(re.search(r"Number (\d)", mail.text)[1] for mail in server.accepted) == [
        *"012345"
    ]


def test_the_mail_of_a_worker_that_died_is_taken_over(cast, server, mention):
    mention()
    mail = outbox.claim(Mail.objects.get().pk)
    cast.admin.post(f"mail/{mail.pk}/send-again/", 409)
    cast.admin.delete(f"mail/{mail.pk}/", 409)
    send_after(minutes=9)
    assert not server.accepted
    send_after(minutes=11)
    assert len(server.accepted) == 1


def test_an_admin_sends_again_to_the_corrected_address_or_discards(cast, server, mention):
    server.refusals["RCPT"] = "550 5.1.1 No such mailbox"
    for text in ("First", "Second", "Third"):
        mention(text)
    run_queue()
    third, second, _first = cast.admin.list(f"mail/?status=failed&organisation={cast.organisation}")
    assert "Third" not in str(third) and third["address"] == "owner@example.org"
    assert cast.admin.list("mail/?status=waiting") == []
    assert cast.outsider.list("mail/") == cast.owner.list("mail/") == []
    server.refusals.clear()
    accounts.update_profile(cast.owner.user, "owner", "right@example.org")
    cast.admin.delete(f"mail/{third['id']}/")
    cast.admin.post(f"mail/{second['id']}/send-again/")
    send_due()
    assert cast.admin.post("mail/send-all-again/", organisation=cast.organisation) == {"count": 1}
    send_due()
    assert [(mail.recipients, mail.text.split("\n\n")[1]) for mail in server.accepted] == [
        (["right@example.org"], "Second"),
        (["right@example.org"], "First"),
    ]


def test_who_has_left_meanwhile_gets_nothing(cast, server, mention):
    mention()
    Client().post("/forgotten/", {"email": "viewer@example.org"})
    Grant.objects.filter(user=cast.owner.user).delete()
    cast.admin.delete(f"users/{cast.viewer.user.pk}/")
    assert [mail.address for mail in Mail.objects.all()] == ["owner@example.org"]
    send_due()
    assert (server.offered, Mail.objects.count()) == ([], 0)


def test_a_password_link_is_stored_nowhere_and_shown_to_nobody(cast, server, client):
    server.refusals["DATA"] = "554 5.7.1 Looks like phishing: {text}"
    client.post("/forgotten/", {"email": "owner@example.org"})
    run_queue()
    refused = re.search(r"http\S+/password/([^/]+)/", server.offered[0].text)
    (shown,) = cast.admin.list("mail/")
    assert "phishing" in shown["answer"] and cast.outsider.list("mail/") == []
    assert refused[1] not in str([shown, *Mail.objects.values()])
    assert client.get(refused[0]).status_code == 410
    server.refusals.clear()
    cast.admin.post(f"mail/{shown['id']}/send-again/")
    send_due()
    assert client.get(re.search(r"http\S+", server.accepted[0].text)[0]).status_code == 200


@pytest.mark.parametrize("change", ["password", "address"])
def test_a_password_link_that_is_overtaken_is_not_sent(cast, server, client, change):
    client.post("/forgotten/", {"email": "owner@example.org"})
    if change == "password":
        accounts.set_password(cast.owner.user, PASSWORD)
    else:
        accounts.update_profile(cast.owner.user, "owner", "other@example.org")
    run_queue()
    assert (server.offered, Link.objects.count(), Mail.objects.count()) == ([], 0, 0)


def test_a_notice_that_release_0_1_0_queued_is_kept_too(cast, inspection, server):
    server.refusals["RCPT"] = "450 Later"
    body = f"Submitted\n\nhttps://bridges.example/inspections/{inspection}/?rating"
    send_notice.call("owner@example.org", "Submitted", body)
    assert [mail["subject"] for mail in cast.admin.list("mail/")] == ["Submitted"]
    server.refusals.clear()
    send_after(minutes=1)
    assert [mail.text for mail in server.accepted] == [body]


@pytest.mark.parametrize(
    ("url", "chosen", "sender"),
    [
        ("smtps://bridges%40roads.example:secret@mail.example", "", MAILBOX),
        ("smtps://bridges@roads.example:secret@mail.example", "", MAILBOX),
        ("smtps://apikey:secret@mail.example", "", "dim-review@mail.example"),
        ("smtps://bridges%40roads.example:secret@mail.example", "a@b.example", "a@b.example"),
    ],
)
def test_the_sender_is_the_login_where_that_is_an_address(configure, settings, url, chosen, sender):
    configure(SMTP_URL=url, MAIL_FROM=chosen)
    assert sender == settings.DEFAULT_FROM_EMAIL


@pytest.fixture
def exchange(configure, addressed, monkeypatch, tmp_path):
    """A server that takes mail only over TLS and with a token, and the server of its tokens."""
    authority, context = trustme.CA(), ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(tmp_path / "authority.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "authority.pem"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(smtp, "_tokens", {})
    server = MailServer()

    def honour(token):
        server.logins.add(f"user={MAILBOX}\x01auth=Bearer {token}\x01\x01")

    with (
        server.running(tls_context=context, require_starttls=True, auth_required=True),
        token_server(honour) as server.tokens,
    ):
        configure(
            SMTP_URL=f"smtp+tls://{MAILBOX}@127.0.0.1:{server.port}",
            SMTP_OAUTH_TOKEN_URL=server.tokens.url,
            SMTP_OAUTH_CLIENT_ID="dim",
            SMTP_OAUTH_CLIENT_SECRET="s3cret~&=",
        )
        yield server


def test_a_token_is_used_until_it_is_withdrawn_or_expires(exchange, mention):
    def tokens_after_a_mail():
        mention()
        run_queue()
        return len(exchange.tokens.requests)

    assert [tokens_after_a_mail(), tokens_after_a_mail()] == [1, 1]
    exchange.logins.clear()
    exchange.tokens.seconds = 60
    assert [tokens_after_a_mail(), tokens_after_a_mail()] == [2, 3]
    assert [mail.sender for mail in exchange.accepted] == [MAILBOX] * 4
    assert exchange.tokens.requests[0] == {
        "grant_type": "client_credentials",
        "client_id": "dim",
        "client_secret": "s3cret~&=",
        "scope": "https://outlook.office365.com/.default",
    }


EXPIRED = {"error": "invalid_client", "error_description": "The secret has expired."}


@pytest.mark.parametrize(
    ("refusal", "status", "fault", "answer"),
    [
        ((401, EXPIRED), "failed", "token", "The secret has expired."),
        ((400, {"error": "temporarily_unavailable"}), "waiting", "token", "temporarily"),
        ((429, {"error": "slow_down"}), "waiting", "token", "429"),
        ((503, {}), "waiting", "token", "503"),
        ((200, {"access_token": "for another mailbox"}), "failed", "login", "535"),
    ],
)
def test_a_login_that_fails_says_why(cast, exchange, mention, refusal, status, fault, answer):
    exchange.tokens.refusal = refusal
    mention()
    run_queue()
    (shown,) = cast.admin.list("mail/")
    assert (shown["status"], shown["fault"]) == (status, fault)
    assert answer in shown["answer"] and "s3cret" not in shown["answer"]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("SMTP_OAUTH_CLIENT_SECRET", ""),
        ("SMTP_OAUTH_TOKEN_URL", "http://login.example/token"),
        ("SMTP_URL", "smtp://a%40b.example@mail.example"),
        ("SMTP_URL", "smtp+tls://mail.example"),
        ("SMTP_URL", "smtp+tls://a%40b.example:password@mail.example"),
    ],
)
def test_oauth_settings_that_cannot_work_safely_are_refused(configure, name, value):
    right = {
        "SMTP_URL": "smtp+tls://a%40b.example@mail.example",
        "SMTP_OAUTH_TOKEN_URL": "https://login.example/token",
        "SMTP_OAUTH_CLIENT_ID": "dim",
        "SMTP_OAUTH_CLIENT_SECRET": "secret",
    }
    configure(**right)
    with pytest.raises(BadInput, match=name):
        configure(**{name: value})
