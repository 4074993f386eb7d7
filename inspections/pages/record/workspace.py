"""The 3D workspace: one page for a structure, an inspection, a review and the field screen."""

import ipaddress
from dataclasses import asdict
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_safe

from inspections import access, languages, stored_translation
from inspections.checks.levels import LEVELS
from inspections.models import IfcModel, Inspection, Outcome, Review, Structure, Urgency
from inspections.optional_libraries import MESHER
from inspections.pages.core.context import user_of
from inspections.pages.core.web_app import release
from inspections.ratings.measurements import OFFERS, UNITS, WORDS
from inspections.ratings.registry import SCHEMES
from inspections.serializers.fields import PersonSerializer
from inspections.serializers.schemes import scheme_data
from inspections.serializers.structures import (
    ModelSerializer,
    StructureSerializer,
    models_for_display,
)


@require_safe
@ensure_csrf_cookie
def structure(request: HttpRequest, pk: int) -> HttpResponse:
    return _workspace(request, access.get(user_of(request), Structure, pk))


@require_safe
@ensure_csrf_cookie
def inspection(request: HttpRequest, pk: int) -> HttpResponse:
    return _workspace(request, access.get(user_of(request), Inspection, pk).structure, pk)


@require_safe
@ensure_csrf_cookie
def field(request: HttpRequest, pk: int) -> HttpResponse:
    subject = access.get(user_of(request), Inspection, pk).structure
    return _workspace(request, subject, pk, in_field=True)


@require_safe
@ensure_csrf_cookie
def review(request: HttpRequest, pk: int) -> HttpResponse:
    subject = access.get(user_of(request), Review, pk).inspection
    return _workspace(request, subject.structure, subject.pk, pk)


def _workspace(
    request: HttpRequest,
    subject: Structure,
    inspection: int | None = None,
    review: int | None = None,
    *,
    in_field: bool = False,
) -> HttpResponse:
    models = access.visible(user_of(request), IfcModel).filter(structure=subject)
    page = {
        "permissions": sorted(access.permissions(user_of(request), subject)),
        "structure": StructureSerializer(subject).data,
        "models": ModelSerializer(models_for_display(models), many=True).data,
        "inspection": inspection,
        "review": review,
        "field": in_field,
        "publicUrl": settings.PUBLIC_URL,
        "loopback": _is_loopback(settings.PUBLIC_URL),
    }
    return scripted_page(request, "inspections/workspace.html", page)


def scripted_page(request: HttpRequest, template: str, own: dict[str, Any]) -> HttpResponse:
    """A page that its script draws, from this data and from what every such script needs."""
    page = {
        **own,
        "user": PersonSerializer(user_of(request)).data,
        "guest": user_of(request).is_guest,
        "schemes": {key: scheme_data(scheme) for key, scheme in SCHEMES.items()},
        "outcomes": dict(Outcome.choices),
        "urgencies": dict(Urgency.choices),
        "offers": {kind: list(map(asdict, offers)) for kind, (_label, offers) in OFFERS.items()},
        "units": UNITS,
        "measurementWords": {word: languages.measurement_word(word) for word in WORDS},
        "levels": {key: _(level.label) for key, level in LEVELS.items()},
        "mesherAbsence": "" if MESHER.is_installed() else MESHER.absence().message.text(_),
        "limits": {
            "model": settings.MAX_TEXTURED_MESH_BYTES,
            "photo": settings.MAX_PHOTO_BYTES,
            "video": settings.MAX_VIDEO_BYTES,
            "scan": settings.MAX_SCAN_BYTES,
            "mesh": settings.MAX_MESH_BYTES,
            "document": settings.MAX_DOCUMENT_BYTES,
            "drawing": settings.MAX_DRAWING_BYTES,
            "import": settings.MAX_IMPORT_BYTES,
        },
    }
    response = render(request, template, {"page": stored_translation.translate_answer(page)})
    # Tells the service worker whether the scripts that it has kept belong to this page.
    response["X-Release"] = release()["id"]
    return response


def _is_loopback(url: str) -> bool:
    host = urlsplit(url).hostname or ""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return f".{host}".endswith(".localhost")
