"""Serve the site's figures to Prometheus."""

import secrets
import shutil
from collections.abc import Iterator

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from inspections.errors import NotFound
from inspections.models import Job, JobStatus, Mail, MailStatus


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
        mail = GaugeMetricFamily("dim_unsent_mail", "Mail in the outbox.", labels=["status"])
        for state in MailStatus.values:
            mail.add_metric([state], Mail.objects.filter(status=state).count())
        yield mail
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
