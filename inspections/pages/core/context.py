from typing import Any, cast

from django.conf import settings
from django.http import HttpRequest

from inspections import access
from inspections.models import User


def user_of(request: HttpRequest) -> User:
    """The signed-in user. Middleware has turned others away from views that are not public."""
    return cast(User, request.user)


def navigation(request: HttpRequest) -> dict[str, Any]:
    user = getattr(request, "user", None)
    if not isinstance(user, User):
        return {}
    return {
        "managed": access.organisations_for(user, access.Permission.MANAGE_PEOPLE),
        "stocked": access.organisations_for(user, access.Permission.MANAGE_STRUCTURES),
        "keeps_history": access.organisations_with(user, access.Permission.CLOSE_HISTORY),
        "paused_in": access.awaiting_second_factor(user),
        "visit_ended": user.is_guest and access.guest_link(user) is None,
    }


def provider(request: HttpRequest) -> dict[str, str]:
    """The name of the single sign-on provider, if the site has one."""
    return {"provider": settings.OIDC_NAME if settings.OIDC_ISSUER else ""}
