from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework import authentication
from rest_framework.exceptions import AuthenticationFailed

from inspections import access
from inspections.actions.accounts import tokens
from inspections.models import User


class TokenAuthentication(authentication.TokenAuthentication):
    """`Authorization: Token …`, checked against stored digests."""

    def authenticate_credentials(self, key: str) -> tuple[User, None]:
        user = tokens.use(key)
        if user is None:
            raise AuthenticationFailed(_("This token is not valid."))
        access.refuse_if_all_paused(user)
        return user, None


class TokenScheme(OpenApiAuthenticationExtension):
    target_class = TokenAuthentication
    name = "token"
    priority = 1

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {
            "type": "apiKey",
            "in": "header",
            "name": "Authorization",
            "description": "The word `Token`, a space, and a token from your account page.",
        }
