"""Form fields that read a number as the workspace's `parseNumber` does.

A browser reads `<input type="number">` in its own language, not the page's, and may drop a comma.
"""

import re
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from inspections import languages

_NUMBER = re.compile(r"-?(\d+[.,]?\d*|[.,]\d+)", re.ASCII)
_MAY_BE_GROUPED = re.compile(r"-?[1-9]\d{0,2}[.,]\d{3}")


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
    typed = value.strip()
    may_be_grouped = _MAY_BE_GROUPED.fullmatch(typed) and languages.decimal(".") not in typed
    if typed and (may_be_grouped or not _NUMBER.fullmatch(typed)):
        text = _("%(label)s: write a number like 1250 or 0.5, not “%(text)s”.")
        raise forms.ValidationError(text % {"label": label, "text": value})
    return typed.replace(",", ".")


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


class DecimalField(forms.DecimalField):
    widget = NumberText

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {**super().widget_attrs(widget), **_keyboard(self.min_value)}

    def to_python(self, value: Any) -> Any:
        return super().to_python(_with_point(value, self.label))
