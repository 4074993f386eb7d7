"""Signing in as a browser does, an authenticator app, and an OpenID Connect provider."""

import base64
import re
from contextlib import contextmanager

from django.test import Client
from django_otp.oath import totp

PASSWORD = "seven spans of steel"
NEW_PASSWORD = {"new_password1": "nine arches of stone", "new_password2": "nine arches of stone"}


def who(client):
    return client.get("/api/v1/users/me/").json().get("name")


def sign_in(name, password=PASSWORD):
    client = Client()
    client.last = client.post("/sign-in/", {"username": name, "password": password})
    return client


def app_code(key, steps_ahead=0):
    """What an app shows that was given `key` as it is printed on the page."""
    return f"{totp(base64.b32decode(key.replace(' ', '')), drift=steps_ahead):06}"


def turn_on_two_factor(client):
    """Returns the key and the recovery codes. The app's present code is used up."""
    key = re.search(r'id="key">([^<]+)', client.get("/account/two-factor/").text)[1]
    shown = client.post("/account/two-factor/", {"do": "on", "code": app_code(key)})
    return key, re.findall(r"<li><code>([^<]+)", shown.text)


@contextmanager
def running_provider():
    """It lets anybody be any subject. `tamper(path, document)` may change its JSON answers."""
    import flask
    from oidc_provider_mock import run_server_in_thread

    with run_server_in_thread(require_nonce=True) as server:
        server.url, server.tamper = f"http://localhost:{server.server_port}", None

        @server.app.after_request
        def tampered(response):
            if server.tamper and response.is_json:
                document = response.json
                server.tamper(flask.request.path, document)
                response.data = flask.json.dumps(document)
            return response

        yield server
