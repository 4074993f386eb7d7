"""A real SMTP server and an OAuth token server, on loopback ports."""

import asyncio
import email
import email.policy
import json
import secrets
import threading
from contextlib import contextmanager
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import SMTP, AuthResult

from scripts.services import free_port

#: In place of an answer, the server drops the connection.
HANG_UP = object()


@dataclass
class Accepted:
    sender: str
    recipients: list
    message: email.message.EmailMessage

    @property
    def text(self):
        return self.message.get_content().replace("\r\n", "\n").strip()


class _LongLines(SMTP):
    line_length_limit = 12288  # What RFC 4954 asks for during a login.


class _Controller(Controller):
    def factory(self):
        return _LongLines(self.handler, **self.SMTP_kwargs)


class MailServer:
    """It accepts everything, unless `refusals` has an answer for MAIL, RCPT, DATA or QUIT."""

    def __init__(self):
        self.port = free_port()
        self.url = f"smtp://127.0.0.1:{self.port}"
        self.accepted, self.refusals, self.offered = [], {}, []
        self.seconds_per_message = 0
        #: The answers to the prompt of XOAUTH2 that log in.
        self.logins = set()

    @contextmanager
    def running(self, **options):
        controller = _Controller(
            self, "127.0.0.1", self.port, server_hostname="localhost", ready_timeout=60, **options
        )
        controller.start()
        try:
            yield self
        finally:
            controller.stop()

    def _answer(self, command, server, usual="250 OK"):
        answer = self.refusals.get(command, usual)
        if answer is HANG_UP:
            server.transport.abort()
            return "421 Gone"
        return answer

    async def handle_MAIL(self, server, session, envelope, address, options):
        envelope.mail_from = address
        return self._answer("MAIL", server)

    async def handle_RCPT(self, server, session, envelope, address, options):
        envelope.rcpt_tos.append(address)
        return self._answer("RCPT", server)

    async def handle_DATA(self, server, session, envelope):
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        self.offered.append(mail := Accepted(envelope.mail_from, envelope.rcpt_tos, message))
        await asyncio.sleep(self.seconds_per_message)
        if "DATA" not in self.refusals:
            self.accepted.append(mail)
        answer = self._answer("DATA", server)
        return answer.format(text=" ".join(mail.text.split()))

    async def handle_QUIT(self, server, session, envelope):
        return self._answer("QUIT", server, "221 Bye")

    async def auth_XOAUTH2(self, server, arguments):
        given = await server.challenge_auth("")
        return AuthResult(success=given.decode() in self.logins, handled=False)


class _TokenRequest(BaseHTTPRequestHandler):
    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        self.server.requests.append(form)
        token = secrets.token_urlsafe(1200)  # As long as Entra ID's.
        issued = {"token_type": "Bearer", "expires_in": self.server.seconds, "access_token": token}
        status, document = self.server.refusal or (200, issued)
        self.server.on_issue(token)
        self.send_response(status)
        self.end_headers()
        self.wfile.write(json.dumps(document).encode())

    def log_message(self, *arguments):
        pass


@contextmanager
def token_server(on_issue):
    """Issue a token to whoever asks, unless `refusal` is a status and a document."""
    with HTTPServer(("127.0.0.1", 0), _TokenRequest) as server:
        server.url = f"http://127.0.0.1:{server.server_port}/tenant/oauth2/v2.0/token"
        server.requests, server.refusal, server.seconds, server.on_issue = [], None, 3599, on_issue
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
