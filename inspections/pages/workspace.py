"""The 3D workspace: one page for a structure, an inspection and a review."""

from dataclasses import asdict

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.csrf import ensure_csrf_cookie
from django.views.decorators.http import require_safe

from inspections import access
from inspections.models import Inspection, Outcome, Review, Structure, Urgency
from inspections.ratings.measurements import OFFERS, UNITS
from inspections.ratings.registry import SCHEMES
from inspections.representations.fields import PersonSerializer
from inspections.representations.schemes import scheme_data
from inspections.representations.structures import ModelSerializer, StructureSerializer, models_of

from .context import user_of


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
def review(request: HttpRequest, pk: int) -> HttpResponse:
    subject = access.get(user_of(request), Review, pk).inspection
    return _workspace(request, subject.structure, subject.pk, pk)


def _workspace(
    request: HttpRequest,
    subject: Structure,
    inspection: int | None = None,
    review: int | None = None,
) -> HttpResponse:
    user = user_of(request)
    page = {
        "user": PersonSerializer(user).data,
        "permissions": sorted(access.permissions(user, subject)),
        "structure": StructureSerializer(subject).data,
        "models": ModelSerializer(models_of(subject), many=True).data,
        "inspection": inspection,
        "review": review,
        "publicUrl": settings.PUBLIC_URL,
        "schemes": {key: scheme_data(scheme) for key, scheme in SCHEMES.items()},
        "outcomes": dict(Outcome.choices),
        "urgencies": dict(Urgency.choices),
        "offers": {kind: list(map(asdict, offers)) for kind, (_label, offers) in OFFERS.items()},
        "units": UNITS,
        "limits": {
            "model": settings.MAX_MODEL_BYTES,
            "photo": settings.MAX_PHOTO_BYTES,
            "video": settings.MAX_VIDEO_BYTES,
            "mesh": settings.MAX_MESH_BYTES,
            "document": settings.MAX_DOCUMENT_BYTES,
            "import": settings.MAX_IMPORT_BYTES,
        },
    }
    return render(request, "inspections/workspace.html", {"page": page, "structure": subject})
