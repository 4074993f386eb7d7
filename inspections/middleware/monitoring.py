"""Count and log requests."""

import logging
import time
from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase
from prometheus_client import Histogram

log = logging.getLogger("inspections.requests")

_METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE")
_REQUESTS = Histogram(
    "dim_request_seconds",
    "Time until a request's answer begins.",
    ["route", "method", "status"],
    buckets=(0.01, 0.03, 0.1, 0.3, 1, 3, 10, 60),
)


class MonitoringMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self._get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        began = time.perf_counter()
        response = self._get_response(request)
        seconds, match = time.perf_counter() - began, request.resolver_match
        # A path may hold a one-time link, so only the route's name and the subject's id are told.
        route = match.view_name if match else "other"
        method = request.method if request.method in _METHODS else "other"
        _REQUESTS.labels(route, method, response.status_code).observe(seconds)
        if log.isEnabledFor(logging.INFO) and route not in ("healthz", "readyz", "metrics"):
            facts = {"route": route, "method": method, "status": response.status_code}
            facts |= {"id": match and match.kwargs.get("pk"), "ms": round(seconds * 1000)}
            known = match and response.status_code < 500
            facts["user"] = getattr(request, "user", None) and request.user.pk if known else None
            log.info("request", extra={**facts, "client": request.META.get("REMOTE_ADDR")})
        return response
