from pathlib import Path

from django import template
from django.templatetags.static import static
from django.utils.formats import date_format
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext as _

from inspections.models import Inspection, InspectionStatus
from inspections.ratings.registry import SCHEMES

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
    if value is None:
        return format_html('<span class="muted">{}</span>', _("Not rated"))
    scale = SCHEMES[scheme].scale
    band = scale.band(value)
    return format_html(
        '<span class="rated"><span class="rating r{}">{}</span> {}</span>',
        *(band.colour, scale.text(value), _(band.label)),
    )


@register.filter
def day(inspection: Inspection | None) -> str:
    return (
        date_format(inspection.date, "Y" if inspection.year_only else "j M Y") if inspection else ""
    )


@register.simple_tag
def status(value: str) -> str:
    return format_html('<span class="status {}">{}</span>', value, InspectionStatus(value).label)
