"""Answer each request in the language of the person who asks."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.utils.cache import patch_vary_headers

from inspections import languages


class LanguageMiddleware:
    """Unlike Django's, it knows the user's choice. A token's request has no user yet."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        with translation.override(languages.wanted_by(request, request.user)):
            response = self.get_response(request)
        patch_vary_headers(response, ["Accept-Language"])
        return response
