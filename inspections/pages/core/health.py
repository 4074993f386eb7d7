import logging

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from inspections import bucket, storage
from inspections.models import Organisation

log = logging.getLogger(__name__)


@login_not_required
@never_cache
@require_safe
def healthz(request: HttpRequest) -> HttpResponse:
    try:
        Organisation.objects.exists()
    except DatabaseError:
        return JsonResponse({"status": "the database does not answer"}, status=503)
    return JsonResponse({"status": "ok"})


def _database() -> None:
    Organisation.objects.exists()


def _disk() -> None:
    with storage.scratch_folder() as folder:
        (folder / "probe").write_bytes(bytes(2**16))


def _bucket() -> None:
    if shared := bucket.configured():
        shared.check()


def _redis() -> None:
    if settings.REDIS_URL:
        from redis import Redis

        with Redis.from_url(
            settings.REDIS_URL, socket_connect_timeout=2, socket_timeout=2
        ) as redis:
            redis.ping()


@login_not_required
@never_cache
@require_safe
def readyz(request: HttpRequest) -> HttpResponse:
    """Without Redis, records are still kept, so the server should stay in use."""
    failing = []
    for probe in (_database, _disk, _bucket, _redis):
        try:
            probe()
        except Exception as error:
            failing.append(probe.__name__.lstrip("_"))
            log.error("The %s fails: %r", failing[-1], error)
    status = "ok" if not failing else "degraded" if failing == ["redis"] else "failing"
    return JsonResponse(
        {"status": status, "failing": failing}, status=503 if status == "failing" else 200
    )
