"""Count and log requests, and serve the figures to Prometheus."""

import logging
import secrets
import shutil
import time
from collections.abc import Callable, Iterator

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, Histogram, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from inspections.errors import NotFound
from inspections.models import Job, JobStatus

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


class _Site(Collector):
    def collect(self) -> Iterator[GaugeMetricFamily]:
        active = (JobStatus.QUEUED, JobStatus.RUNNING, JobStatus.FAILED)
        counted = Job.objects.filter(status__in=active).values_list("status").annotate(Count("pk"))
        jobs, counts = (
            GaugeMetricFamily("dim_jobs", "Jobs.", labels=["status"]),
            dict(counted.order_by()),
        )
        for status in active:
            jobs.add_metric([status], counts.get(status, 0))
        yield jobs
        oldest = Job.objects.filter(status=JobStatus.QUEUED).aggregate(at=Min("created_at"))["at"]
        waited = (timezone.now() - oldest).total_seconds() if oldest else 0
        yield GaugeMetricFamily("dim_job_wait_seconds", "Age of the oldest queued job.", waited)
        free = shutil.disk_usage(settings.DATA_DIR).free
        yield GaugeMetricFamily("dim_disk_free_bytes", "Free space in the data folder.", free)


_SITE = CollectorRegistry()
_SITE.register(_Site())


@login_not_required
@never_cache
@require_safe
def metrics(request: HttpRequest) -> HttpResponse:
    given, wanted = request.headers.get("Authorization", ""), f"Bearer {settings.METRICS_TOKEN}"
    if not (settings.METRICS_TOKEN and secrets.compare_digest(given.encode(), wanted.encode())):
        raise NotFound
    return HttpResponse(generate_latest() + generate_latest(_SITE), CONTENT_TYPE_LATEST)
