"""Form fields that read a number as the workspace's `parseNumber` and `parseAmount` do.

A browser reads `<input type="number">` in its own language, not the page's, and may drop a comma.
"""

import contextlib
import re
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from inspections import languages
from inspections.element_lists.templates import MOST_SPANS
from inspections.exchange.values import read_amount, read_number
from inspections.messages import BadInput

#: A table may have an exponent or a plus. In a form they are more likely a slip.
_NOT_TYPED = re.compile(r"[eE+]")


class NumberText(forms.TextInput):
    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        super().__init__({"inputmode": "decimal", **(attrs or {})})

    def format_value(self, value: Any) -> str | None:
        if isinstance(value, float | Decimal):
            return languages.decimal(f"{Decimal(str(value)):f}")
        return super().format_value(value)


def _with_point(value: Any, label: object) -> Any:
    if not isinstance(value, str):
        return value
    if not value.strip():
        return ""
    own_mark = languages.decimal(".")
    if not _NOT_TYPED.search(value):
        with contextlib.suppress(BadInput):
            # People type either decimal mark, so the other language's settles nothing.
            return str(read_number(value, own_mark if own_mark in value else ""))
    raise _not_a_number(value, label)


def _not_a_number(text: str, label: object) -> forms.ValidationError:
    message = _("%(label)s: write a number like 1250 or 0.5, not “%(text)s”.")
    return forms.ValidationError(message % {"label": label, "text": text})


def _keyboard(min_value: Any) -> dict[str, str]:
    """Choose the whole keyboard where a number may be negative: iOS's keypad has no minus."""
    is_unsigned = min_value is not None and min_value >= 0
    return {"inputmode": "decimal" if is_unsigned else "text"}


class FloatField(forms.FloatField):
    widget = NumberText

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {**super().widget_attrs(widget), **_keyboard(self.min_value)}

    def to_python(self, value: Any) -> Any:
        return super().to_python(_with_point(value, self.label))


class SpansField(forms.CharField):
    """Lengths in metres, typed as "18 + 24.5 + 18"."""

    widget = forms.TextInput({"placeholder": "18 + 24 + 18"})

    def clean(self, value: Any) -> list[float]:
        parts = re.split(r"[+;\s]+|,\s", super().clean(value))
        if len(parts) > MOST_SPANS:
            text = _("A template takes at most %(count)d spans.")
            raise forms.ValidationError(text % {"count": MOST_SPANS})
        span = FloatField(label=self.label, min_value=0.01, max_value=10_000)
        return [span.clean(part) for part in parts if part]


class DecimalField(forms.DecimalField):
    widget = NumberText

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {**super().widget_attrs(widget), **_keyboard(self.min_value)}

    def to_python(self, value: Any) -> Any:
        return super().to_python(_with_point(value, self.label))


class AmountField(DecimalField):
    """An amount of money."""

    def to_python(self, value: Any) -> Any:
        if not isinstance(value, str) or not value.strip() or _NOT_TYPED.search(value):
            return super().to_python(value)
        try:
            return read_amount(value, languages.decimal("."))
        except BadInput as error:
            raise forms.ValidationError(error.about(str(self.label)).message.text(_)) from error
