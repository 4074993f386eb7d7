from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from django import template
from django.templatetags.static import static
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext as _

from inspections import languages
from inspections.models import Inspection, InspectionStatus
from inspections.models.stock import Rated
from inspections.ratings.registry import SCALES, SCHEMES
from inspections.ratings.scheme import Scale

register = template.Library()


@register.simple_tag
def icon(name: str) -> str:
    return format_html(
        '<svg class="icon" aria-hidden="true"><use href="{}#{}"/></svg>',
        static("inspections/icons.svg"),
        name,
    )


@register.simple_tag
def preload_shared_scripts() -> str:
    """A browser would otherwise learn of them only from the script that imports them."""
    built = Path(__file__).parent.parent / "static" / "inspections"
    urls = [[static(f"inspections/{file.name}")] for file in built.glob("shared-*.js")]
    return format_html_join("", '<link rel="modulepreload" href="{}">', urls)


@register.simple_tag
def rating(value: float | None, scheme: str) -> str:
    return _badge(value, SCHEMES[scheme].scale if scheme else None)


def _badge(value: float | None, scale: Scale | None) -> str:
    if value is None or scale is None:
        return format_html('<span class="muted">{}</span>', _("Not rated"))
    band = scale.band(value)
    return format_html(
        '<span class="rated"><span class="rating r{}">{}</span> {}</span>',
        band.colour,
        languages.decimal(scale.text(value)),
        _(band.label),
    )


@register.filter
def in_sentence(label: str) -> str:
    """German nouns keep their capital."""
    return label.lower() if languages.is_english() else label


@register.filter
def day(dated: Inspection | Rated | None) -> str:
    """As exactly as it is known."""
    if not dated:
        return ""
    month_only = isinstance(dated, Rated) and dated.month_only
    return date_format(
        dated.date, "Y" if dated.year_only else "M Y" if month_only else "DATE_FORMAT"
    )


@register.simple_tag
def status(value: str) -> str:
    return format_html('<span class="status {}">{}</span>', value, InspectionStatus(value).label)


@register.simple_tag(takes_context=True)
def tab(context: template.RequestContext, route: str, label: str, *arguments: int) -> str:
    """It is the current one also on the pages below it."""
    url, path = reverse(route, args=arguments), context.request.path
    current = path == url or (url != "/" and path.startswith(url))
    return format_html(
        '<a href="{}" aria-current="{}">{}</a>', url, "page" if current else "false", label
    )


@register.simple_tag
def condition(value: float | None, scale: str) -> str:
    """A rating on one of the stock's scales."""
    return _badge(value, SCALES.get(scale))


@register.simple_tag
def bar(whole: float, parts: list[dict[str, Any]] | float) -> str:
    """A bar of the full length `whole`. Each part has a `count` and a rating's `colour`."""
    listed = parts if isinstance(parts, list) else [{"count": parts}]
    shares = [100 * part["count"] / (whole or 1) for part in listed]
    pieces = [
        (
            f"r{part['colour']}" if "colour" in part else "",
            f"{sum(shares[:n]):.2f}",
            f"{shares[n]:.2f}",
        )
        for n, part in enumerate(listed)
    ]
    return format_html(
        '<svg class="proportion" aria-hidden="true">{}</svg>',
        format_html_join("", '<rect class="{}" x="{}%" width="{}%" height="100%"/>', pieces),
    )


@register.simple_tag
def band_bar(whole: float, count: float, colour: int) -> str:
    return bar(whole, [{"count": count, "colour": colour}])


@register.filter
def query(values: dict[str, str]) -> str:
    return urlencode(values)
