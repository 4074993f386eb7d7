from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.contrib.auth.forms import BaseUserCreationForm
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from inspections import access
from inspections.errors import Conflict, Invalid, NotFound
from inspections.models import User

from .context import user_of


def plain_password_fields(form: forms.BaseForm) -> None:
    """Replace the lists of rules in Django's password forms. A broken rule is still named."""
    for name, field in form.fields.items():
        field.widget.attrs.pop("autofocus", None)
        if name.endswith("password1"):
            field.help_text = _("At least 10 characters.")
        elif name.endswith("password2"):
            field.help_text = ""


class NewAccountForm(BaseUserCreationForm):
    class Meta:
        model = User
        fields = ["full_name", "username", "email"]
        help_texts = {
            "full_name": _("Shown beside all that you record."),
            "username": _("For signing in. No spaces."),
            "email": _("Optional. Lets you reset your password."),
        }

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        plain_password_fields(self)


class FirstAdminForm(NewAccountForm):
    organisation = forms.CharField(
        label=_("Organisation"), max_length=200, help_text=_("Who owns or inspects the bridges.")
    )
    engineer = forms.BooleanField(
        label=_("I also inspect and rate, as an engineer"), required=False, initial=True
    )
    field_order = ["organisation"]


@contextmanager
def errors_into(form: forms.BaseForm) -> Iterator[None]:
    """Show an action's refusal on the form, which keeps what was typed."""
    try:
        yield
    except (Invalid, Conflict) as refusal:
        form.add_error(refusal.field if refusal.field in form.fields else None, str(refusal))


def chosen(request: HttpRequest, table: type[access.M], button: str) -> access.M:
    """The row whose id is the value of the button that was pressed."""
    value = request.POST[button]
    if not value.isdecimal() or len(value) > 18:
        raise NotFound
    return access.get(user_of(request), table, value)
