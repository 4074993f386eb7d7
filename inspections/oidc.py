"""The OpenID Connect provider: the code flow with PKCE, through Authlib.

Authlib is slow to import, so this module is imported only when someone signs on.
"""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from authlib.common.errors import AuthlibBaseError
from authlib.integrations.django_client import OAuth
from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _
from joserfc.errors import JoseError

from inspections.errors import Forbidden, Invalid, Refusal

log = logging.getLogger(__name__)

TIMEOUT_SECONDS = 10
#: Whatever the provider offers, an unsigned token is never accepted.
_ALGORITHMS = [f"{kind}{bits}" for kind in ("RS", "PS", "ES") for bits in (256, 384, 512)]


class ProviderFailed(Refusal):
    status = 502
    code = "provider_failed"


def begin(request: HttpRequest, purpose: dict[str, Any]) -> str:
    """The provider's page to go to. `purpose` waits in the session, under this attempt's state."""
    way_back = settings.PUBLIC_URL + reverse("sso-return")
    with _provider() as provider:
        attempt = provider.create_authorization_url(way_back)
        provider.save_authorize_data(request, redirect_uri=way_back, purpose=purpose, **attempt)
    return str(attempt["url"])


def finish(request: HttpRequest) -> tuple[dict[str, Any], dict[str, Any]]:
    """The checked claims about who came back, and the purpose for which they left."""
    if request.GET.get("error") == "access_denied":
        raise Forbidden(_("%(provider)s did not let you in.") % {"provider": settings.OIDC_NAME})
    attempt = _client().framework.get_state_data(request.session, request.GET.get("state"))
    if not attempt:
        raise Invalid(_("This sign-in has expired, or began in another browser. Start again."))
    with _provider() as provider:
        expected = {"iss": provider.server_metadata["issuer"], "aud": settings.OIDC_CLIENT_ID}
        options = {name: {"essential": True, "value": value} for name, value in expected.items()}
        token = provider.authorize_access_token(request, claims_options=options)
        if "id_token" not in token:
            raise ValueError("It sent no ID token.")
        claims = dict(token["userinfo"])
        subject = claims["sub"]
        if not (isinstance(subject, str) and 0 < len(subject) <= 255 and subject.isprintable()):
            raise ValueError("The subject is not a text of 1 to 255 characters.")
        if "name" not in claims and "userinfo_endpoint" in provider.server_metadata:
            more = provider.userinfo(token=token)
            claims = _merged(claims, more) if more.get("sub") == subject else claims
    return claims, attempt["purpose"]


def _merged(from_token: dict[str, Any], more: dict[str, Any]) -> dict[str, Any]:
    """Add further claims. That an address is verified holds for that address alone."""
    merged = from_token | more
    if merged.get("email") != from_token.get("email"):
        for proof in {"email_verified", "xms_edov"} - more.keys():
            merged.pop(proof, None)
    return merged


def _client() -> Any:
    return OAuth().register(
        "oidc",
        client_id=settings.OIDC_CLIENT_ID,
        client_secret=settings.OIDC_CLIENT_SECRET or None,
        server_metadata_url=f"{settings.OIDC_ISSUER}/.well-known/openid-configuration",
        client_kwargs={
            "scope": "openid profile email",
            "code_challenge_method": "S256",
            "default_timeout": TIMEOUT_SECONDS,
        },
    )


@contextmanager
def _provider() -> Iterator[Any]:
    """Its settings and keys are fetched afresh, so that a withdrawn key stops working at once."""
    try:
        client = _client()
        metadata = client.load_server_metadata()
        if str(metadata.get("issuer")).rstrip("/") != settings.OIDC_ISSUER:
            raise ValueError(f"It calls itself {metadata.get('issuer')}, unlike DIM_OIDC_ISSUER.")
        metadata["id_token_signing_alg_values_supported"] = _ALGORITHMS
        yield client
    except (AuthlibBaseError, JoseError, OSError, ValueError, TypeError, RuntimeError) as error:
        log.error("Single sign-on at %s failed: %r", settings.OIDC_ISSUER, error)
        raise ProviderFailed(
            _(
                "Signing in with %(provider)s failed. Try again, and tell whoever runs this site "
                "if it stays."
            )
            % {"provider": settings.OIDC_NAME}
        ) from error
