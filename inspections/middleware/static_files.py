"""Serve the scripts, styles and fonts.

ServeStatic's own middleware is asynchronous, which would cost every request a change of thread
for each of the other middlewares.
"""

import functools
from collections.abc import Callable
from contextlib import closing
from wsgiref.headers import Headers

from django.conf import settings
from django.contrib.staticfiles.finders import AppDirectoriesFinder
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from servestatic import ServeStatic


def _policy_of_workers(headers: Headers, path: str, url: str) -> None:
    """A worker obeys the policy of its own script. Ours decodes geometry with WebAssembly."""
    if url.endswith("-worker.js"):
        headers["Content-Security-Policy"] = "default-src 'self' 'wasm-unsafe-eval' blob:"


@functools.cache
def _index() -> ServeStatic:
    index = ServeStatic(None, max_age=0, add_headers_function=_policy_of_workers)
    for storage in reversed(AppDirectoriesFinder().storages.values()):
        index.add_files(storage.path(""), settings.STATIC_URL)
    return index


class StaticFilesMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self._get_response, self._files = get_response, _index().files

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if not (file := self._files.get(request.path_info)):
            return self._get_response(request)
        found = file.get_response(request.method or "GET", request.META)
        response = HttpResponse(status=found.status)
        del response["Content-Type"]
        for name, value in found.headers:
            if value is not None:
                response[name] = value
        if found.file:
            with closing(found.file):
                response.content = found.file.read()
        return response
