"""Answer for a report or an export: GET with the file, and POST with a job if it is large."""

import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import memory
from inspections.actions.core.exports import start_export
from inspections.reports.downloads import Download
from inspections.serializers.fields import Id

from .base import BINARY, IFC_TEXT, Started
from .files import MEDIA_TYPES, send_file

View = TypeVar("View", bound=Callable[..., Any])

_OTHER_TYPES = {"ifc": IFC_TEXT, "ifczip": "application/zip", "bcf": BINARY}
#: Each server's places for files that requests wait for. No small one waits for a large one.
_SMALL_PLACES, _LARGE_PLACES = threading.BoundedSemaphore(4), threading.BoundedSemaphore(2)
_NoJob = inline_serializer("NoJob", {"job": Id(allow_null=True, help_text="Always null.")})


def send_download(request: Request, download: Download[Any]) -> HttpResponseBase:
    """Make the file in this request, so that it needs no worker."""
    is_large = download.is_large()
    with _LARGE_PLACES if is_large else _SMALL_PLACES:
        file = download.make()
    if is_large:
        memory.release_unused()
    return send_made(request, file.path, file.name)


def send_made(request: Request, path: Path, name: str) -> HttpResponseBase:
    ending = name.rpartition(".")[2]
    answer = send_file(request, path, (MEDIA_TYPES | _OTHER_TYPES)[ending], download_as=name)
    if ending in MEDIA_TYPES:
        answer["Cache-Control"] = "private, no-store"
    return answer


def start_download(download: Download[Any]) -> Response:
    if not download.is_large():
        return Response({"job": None})
    job = start_export(download.user, download.kind, download.subject, download.options)
    return Response({"job": job.pk}, status=202)


def starts_download(query: type[serializers.Serializer] | None = None) -> Callable[[View], View]:
    """Describe the POST that stands beside a file's GET, and takes the same query."""
    return extend_schema(
        description="Have a job make this file, if it is large. The job's result has its address. "
        "Without a job, GET answers at once.",
        parameters=[query] if query else [],
        request=None,
        responses={200: _NoJob, 202: Started},
    )
