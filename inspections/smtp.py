"""Hand one message to the mail server, and tell a temporary failure from a permanent one."""

import smtplib
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from http import HTTPStatus
from typing import Any

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.core.mail.backends.smtp import EmailBackend

from inspections.models import MailFault

#: A server may scan a message before it answers. Giving up early would deliver it again.
_ACCEPTING_SECONDS = 60
#: A token is renewed this long before it expires.
_TOKEN_MARGIN_SECONDS = 120


class NotSent(Exception):
    def __init__(self, fault: MailFault, answer: str = "", *, temporary: bool = False) -> None:
        super().__init__(f"{fault.value}: {answer}")
        self.fault, self.answer, self.temporary = fault, answer, temporary


def send(address: str, subject: str, body: str, message_id: str) -> None:
    """Return once the server has accepted the message, or raise NotSent."""
    # Mailboxes send no out-of-office reply to a message that says that a program sent it.
    headers = {"Message-ID": message_id, "Auto-Submitted": "auto-generated"}
    backend = get_connection()
    try:
        with _explained(MailFault.CONNECTION):
            backend.open()
        if isinstance(backend, EmailBackend) and backend.connection and backend.connection.sock:
            backend.connection.sock.settimeout(_ACCEPTING_SECONDS)
        with _explained(MailFault.MESSAGE):
            EmailMessage(subject, body, to=[address], headers=headers, connection=backend).send()
    finally:
        # How the conversation ends does not change what became of the message.
        with suppress(OSError):
            backend.close()


@contextmanager
def _explained(step: MailFault) -> Iterator[None]:
    try:
        yield
    except smtplib.SMTPRecipientsRefused as error:
        raise _refusal(MailFault.RECIPIENT, *next(iter(error.recipients.values()))) from error
    except smtplib.SMTPResponseException as error:
        faults: dict[type, MailFault] = {
            smtplib.SMTPAuthenticationError: MailFault.LOGIN,
            smtplib.SMTPSenderRefused: MailFault.SENDER,
        }
        raise _refusal(faults.get(type(error), step), error.smtp_code, error.smtp_error) from error
    except smtplib.SMTPServerDisconnected as error:
        raise NotSent(MailFault.CONNECTION, str(error), temporary=True) from error
    except smtplib.SMTPException as error:
        # The server offers no STARTTLS, or no way to log in that we have.
        raise NotSent(step, str(error)) from error
    except OSError as error:
        raise NotSent(MailFault.CONNECTION, str(error), temporary=True) from error
    except ValueError as error:
        fault = MailFault.ADDRESS if step == MailFault.MESSAGE else MailFault.LOGIN
        raise NotSent(fault, type(error).__name__) from error


def _refusal(fault: MailFault, code: int, text: bytes | str) -> NotSent:
    words = text.decode(errors="replace") if isinstance(text, bytes) else text
    return NotSent(fault, f"{code} {words}", temporary=not 500 <= code < 600)


@dataclass(frozen=True)
class _Token:
    value: str
    #: By the monotonic clock.
    usable_until: float


#: By the token server and the client.
_tokens: dict[tuple[str, str], _Token] = {}


class OAuthBackend(EmailBackend):
    """Log in by XOAUTH2, with a token for the site's client credentials."""

    def open(self) -> bool | None:
        if self.connection:
            return False
        client = (settings.SMTP_OAUTH["token_url"], settings.SMTP_OAUTH["client_id"])
        token = kept = _tokens.get(client)
        if token is None or token.usable_until < time.monotonic():
            token = _tokens[client] = _fetch_token(**settings.SMTP_OAUTH)
        opened = super().open()
        try:
            self._log_in(token.value)
        except smtplib.SMTPAuthenticationError:
            _tokens.pop(client, None)
            with suppress(OSError):
                self.close()
            if token is not kept:
                raise
            # A token can be withdrawn before it expires, so a new one gets its turn.
            return self.open()
        return opened

    def _log_in(self, token: str) -> None:
        assert self.connection
        # A second challenge describes a refusal, and wants an empty answer.
        answers = iter([f"user={self.username}\1auth=Bearer {token}\1\1"])
        self.connection.ehlo_or_helo_if_needed()
        # A token is longer than a command may be, so it waits for the server's prompt.
        self.connection.auth(
            "XOAUTH2", lambda challenge=None: next(answers, ""), initial_response_ok=False
        )


def _unless_throttled(response: Any) -> Any:
    if response.status_code == HTTPStatus.TOO_MANY_REQUESTS:
        response.raise_for_status()
    return response


def _fetch_token(token_url: str, client_id: str, client_secret: str, scope: str) -> _Token:
    from authlib.integrations.requests_client import OAuth2Session, OAuthError

    try:
        with OAuth2Session(
            client_id,
            client_secret,
            scope=scope,
            token_endpoint_auth_method="client_secret_post",
            default_timeout=settings.EMAIL_TIMEOUT,
        ) as session:
            session.register_compliance_hook("access_token_response", _unless_throttled)
            issued = session.fetch_token(token_url, grant_type="client_credentials")
        seconds = int(issued.get("expires_in", 0)) - _TOKEN_MARGIN_SECONDS
        return _Token(issued["access_token"], time.monotonic() + seconds)
    except OAuthError as error:
        busy = error.error in ("temporarily_unavailable", "server_error")
        raise NotSent(MailFault.TOKEN, str(error), temporary=busy) from error
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise NotSent(MailFault.TOKEN, repr(error), temporary=True) from error
