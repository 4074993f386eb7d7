from decimal import Decimal

from django import template
from django.template.defaultfilters import floatformat
from django.utils.translation import gettext as _

from inspections.planning.history import MAX_YEARS

register = template.Library()


@register.filter
def money(amount: Decimal | float, currency: str) -> str:
    return f"{floatformat(amount, '-2g')}\N{NO-BREAK SPACE}{currency}"


@register.filter
def percent(share: float, digits: int = 0) -> str:
    return _("%(number)s%%") % {"number": floatformat(100 * share, digits)}


@register.filter
def years(count: int | None) -> str:
    """A number of years until poor."""
    return _("over %(years)d") % {"years": MAX_YEARS} if count is None else str(count)
