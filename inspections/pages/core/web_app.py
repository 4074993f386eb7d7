"""What makes the site an app: its manifest, its icons and its service worker."""

import functools
import io
import json
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.templatetags.static import static
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from inspections.errors import NotFound

_BUILT = Path(__file__).parents[2] / "static" / "inspections"
_BLUE = "#17486b"
_ICON_SIDES_PX = (192, 512)


def _read_release() -> dict[str, Any]:
    path = _BUILT / "release.json"
    return json.loads(path.read_text("utf-8")) if path.exists() else {"id": "", "files": []}


# Static files are indexed once too. After a build under a running server, a phone would
# otherwise keep the old scripts under the new id, and so for good.
_RELEASE_AT_START = _read_release()


def release() -> dict[str, Any]:
    """The built files' names, and an id that changes with any of them."""
    return dict(_RELEASE_AT_START)


@login_not_required
@require_safe
@cache_control(no_cache=True)
def service_worker(request: HttpRequest) -> HttpResponse:
    """A worker governs only the pages below its own path, so it cannot be a static file."""
    built = release()
    if not built["id"]:
        raise NotFound
    built["files"] = [static(f"inspections/{name}") for name in built["files"]]
    catalog = reverse("translations")
    built["translations"] = [f"{catalog}?language={code}" for code, _name in settings.LANGUAGES]
    script = (_BUILT / "service-worker.js").read_text("utf-8")
    return HttpResponse(
        f"const RELEASE = {json.dumps(built)};\n{script}", content_type="text/javascript"
    )


@login_not_required
@require_safe
def manifest(request: HttpRequest) -> HttpResponse:
    icons = [
        {
            "src": reverse("app-icon", args=[side]),
            "sizes": f"{side}x{side}",
            "type": "image/png",
            "purpose": purpose,
        }
        for side in _ICON_SIDES_PX
        for purpose in ("any", "maskable")
    ]
    app = {
        "name": "DIM Review",
        "short_name": "DIM Review",
        "description": _("Record findings and photos at the bridge, also without a connection."),
        "start_url": reverse("field-start"),
        "scope": "/",
        "display": "standalone",
        "theme_color": _BLUE,
        "background_color": "#ffffff",
        "icons": icons,
    }
    return JsonResponse(app, content_type="application/manifest+json")


@login_not_required
@require_safe
@cache_control(max_age=86_400)
def icon(request: HttpRequest, side_px: int) -> HttpResponse:
    if side_px not in _ICON_SIDES_PX:
        raise NotFound
    return HttpResponse(_drawn_icon(side_px), content_type="image/png")


@functools.cache
def _drawn_icon(side_px: int) -> bytes:
    """The logo on its grid of 32, with the margin that a launcher may cut off."""
    from PIL import Image, ImageDraw

    unit, margin, half_stroke = 32, 4, 1.2
    image = Image.new("RGB", ((32 + 2 * margin) * unit,) * 2, _BLUE)
    pen = ImageDraw.Draw(image)

    def box(left: float, top: float, right: float, bottom: float, grown: float) -> list[float]:
        edges = (left - grown, top - grown, right + grown, bottom + grown)
        return [(edge + margin) * unit for edge in edges]

    pen.arc(box(7, 16, 25, 30, half_stroke), 180, 360, "white", round(2 * half_stroke * unit))
    for line in ((5, 14, 27, 14), (7, 23, 7, 25), (25, 23, 25, 25)):
        pen.rounded_rectangle(box(*line, half_stroke), half_stroke * unit, "white")
    pen.ellipse(box(21, 8.5, 21, 8.5, 2.8), "#f4893f")
    output = io.BytesIO()
    image.resize((side_px, side_px), Image.Resampling.LANCZOS).save(output, "PNG")
    return output.getvalue()
