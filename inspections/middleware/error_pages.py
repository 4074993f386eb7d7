from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

from inspections.errors import Forbidden, NotFound, Refusal, SecondFactorRequired, as_refusal


def _answer(request: HttpRequest, refusal: Refusal) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": str(refusal), "code": refusal.code}, status=refusal.status)
    if isinstance(refusal, SecondFactorRequired):
        way_back = request.get_full_path() if request.method == "GET" else "/"
        return redirect(reverse("two-factor", query={"next": way_back}))
    return render(request, "inspections/error.html", {"reason": refusal}, status=refusal.status)


class RefusalMiddleware(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        refusal = as_refusal(error)
        if refusal and refusal.status >= 500 and not request.path.startswith("/api/"):
            page = render_to_string("inspections/error.html", {"reason": refusal})
            return HttpResponse(page, status=refusal.status)
        return _answer(request, refusal) if refusal else None


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _answer(request, NotFound())


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        reason = _("This site does not answer to that address. Start it with --public-url.")
        return HttpResponse(reason, content_type="text/plain; charset=utf-8", status=400)
    return _answer(request, Refusal(_("The request was malformed.")))


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return _answer(request, Forbidden(_("The form has expired. Go back, reload and try again.")))


def server_error(request: HttpRequest) -> HttpResponse:
    reason = _("The server met an error. Try again, and tell whoever runs this site if it stays.")
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": reason, "code": "server_error"}, status=500)
    # Without the request, since the database may be what failed.
    return HttpResponse(render_to_string("inspections/error.html", {"reason": reason}), status=500)
