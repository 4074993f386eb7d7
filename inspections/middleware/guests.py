from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase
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

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> Any:
        """Let a guest's browser show nothing again without asking whether it still may."""
        if request.resolver_match and isinstance(request.user, User) and request.user.is_guest:
            can_ask = response.has_header("ETag")
            response["Cache-Control"] = "private, no-cache" if can_ask else "private, no-store"
        return response
