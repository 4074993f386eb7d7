"""The ways to the field screen: the installed app's first page, and a QR code."""

import io

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_safe

from inspections import access
from inspections.access import Permission
from inspections.models import Inspection, InspectionStatus
from inspections.pages.core.context import user_of

from .workspace import scripted_page

_MOST_DRAFTS = 50


@require_safe
@ensure_csrf_cookie
def start(request: HttpRequest) -> HttpResponse:
    allowed = access.allowed(user_of(request), Permission.RECORD, Inspection)
    drafts = allowed.filter(status=InspectionStatus.DRAFT).select_related("structure")
    rows = [
        {"id": one.pk, "name": one.structure.name, "day": one.day}
        for one in drafts.order_by("-date", "-id")[:_MOST_DRAFTS]
    ]
    return scripted_page(request, "inspections/start.html", {"inspection": None, "drafts": rows})


@require_safe
def qr_code(request: HttpRequest, pk: int) -> HttpResponse:
    """It holds only the address, so whoever scans it must still sign in."""
    import segno

    inspection = access.get(user_of(request), Inspection, pk)
    code = segno.make_qr(settings.PUBLIC_URL + reverse("field", args=[inspection.pk]), error="m")
    output = io.BytesIO()
    code.save(output, kind="svg", light="#fff", omitsize=True)
    return HttpResponse(output.getvalue(), content_type="image/svg+xml")
