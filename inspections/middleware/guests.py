from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin

from inspections import access
from inspections.models import User

from .error_pages import not_found


class GuestMiddleware(MiddlewareMixin):
    """Keeps guests to their routes, on pages and in the API. They never have a token."""

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        user, match = request.user, request.resolver_match
        if isinstance(user, User) and match and not access.may_use_route(user, match.view_name):
            return not_found(request, LookupError())
        return None
