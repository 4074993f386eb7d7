"""Paging, rate limit and content negotiation, the same for every route."""

from collections.abc import Iterable
from typing import Any

from django.conf import settings
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.pagination import PageNumberPagination
from rest_framework.permissions import SAFE_METHODS
from rest_framework.renderers import BaseRenderer, JSONRenderer
from rest_framework.request import Request
from rest_framework.throttling import UserRateThrottle

from inspections import stored_translation


class Pages(PageNumberPagination):
    page_size = 200
    page_size_query_param = "page_size"
    max_page_size = 2000


class WriteThrottle(UserRateThrottle):
    """Writes per user, averaged over ten seconds so that a burst passes."""

    rate = "unused"

    def parse_rate(self, rate: str | None) -> tuple[int, int]:
        return settings.MAX_WRITES_PER_SECOND * 10, 10

    def allow_request(self, request: Request, view: Any) -> bool:
        return request.method in SAFE_METHODS or super().allow_request(request, view)


class ReadersJson(JSONRenderer):
    def render(self, data: Any, *arguments: Any, **options: Any) -> bytes:
        return super().render(stored_translation.translate_answer(data), *arguments, **options)


class AnyAccept(DefaultContentNegotiation):
    """Each route has one format, so a client that asks for an image is not refused with 406."""

    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type
