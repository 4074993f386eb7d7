from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache

from inspections import access
from inspections.access import Permission
from inspections.actions.accounts import (
    account_removal,
    one_time_links,
    people,
    two_factor,
    two_factor_requirement,
)
from inspections.errors import Conflict, Forbidden
from inspections.models import Grant, Link, LinkKind, Organisation, Role, Structure, User
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import chosen, errors_into

from .sign_in import form_page

#: With more, a list is too long to choose from, and takes seconds to draw.
MAX_LISTED_STRUCTURES = 500


class TypedStructure(forms.CharField):
    def __init__(self, structures: QuerySet[Structure]) -> None:
        super().__init__(
            label=_("For one structure, its inventory id or name"),
            max_length=200,
            required=False,
            widget=forms.TextInput({"placeholder": _("All structures")}),
        )
        self.structures = structures

    def clean(self, value: Any) -> Structure | None:
        if not (text := super().clean(value)):
            return None
        named = self.structures.filter
        found = named(inventory_id__iexact=text)[:2] or named(name__iexact=text)[:2]
        if len(found) != 1:
            raise forms.ValidationError(
                _("Give an inventory id or a name that exactly one structure has.")
            )
        return found[0]


class RoleForm(forms.Form):
    role = forms.ChoiceField(label=gettext_lazy("Role"), choices=Role, initial=Role.INSPECTOR)
    structure = forms.ModelChoiceField(
        Structure.objects.none(),
        label=gettext_lazy("For"),
        required=False,
        empty_label=gettext_lazy("All structures"),
    )

    def __init__(self, organisation: Organisation, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        structures = organisation.structures.all()
        if structures.count() > MAX_LISTED_STRUCTURES:
            self.fields["structure"] = TypedStructure(structures)
        else:
            self.fields["structure"].queryset = structures  # type: ignore[attr-defined]


class InviteForm(RoleForm):
    note = forms.CharField(label=gettext_lazy("Who is it for?"), max_length=150, required=False)
    field_order = ["note"]


class GrantForm(RoleForm):
    person = forms.ModelChoiceField(
        User.objects.none(), label=gettext_lazy("Member"), empty_label="\N{EN DASH}"
    )
    field_order = ["person"]

    def __init__(self, organisation: Organisation, *arguments: Any, **options: Any) -> None:
        super().__init__(organisation, *arguments, **options)
        members = User.objects.filter(pk__in=organisation.grants.values("user"))
        self.fields["person"].queryset = members.order_by("full_name")  # type: ignore[attr-defined]


@never_cache
@form_page
def people_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    organisation = access.get(user, Organisation, pk)
    access.require(user, Permission.MANAGE_PEOPLE, organisation)
    posted = request.POST.get("do")
    invite = InviteForm(organisation, request.POST if posted == "invite" else None)
    grant = GrantForm(organisation, request.POST if posted == "grant" else None, prefix="grant")
    # A new link is shown in this answer alone, so that its secret is stored nowhere.
    issued = None
    if invite.is_valid():
        with errors_into(invite):
            issued = people.invite(user, organisation, **invite.cleaned_data)
            invite = InviteForm(organisation)
    if grant.is_valid():
        with errors_into(grant):
            people.grant_role(user, organisation, **grant.cleaned_data)
            messages.success(request, _("The role is given."))
            return redirect(request.path)
    try:
        if "password_link" in request.POST:
            issued = people.issue_password_link(user, chosen(request, User, "password_link"))
        elif "withdraw" in request.POST:
            people.revoke_invitation(user, chosen(request, Link, "withdraw"))
            messages.success(request, _("The invitation is withdrawn."))
            return redirect(request.path)
        elif "revoke" in request.POST:
            people.revoke_role(user, chosen(request, Grant, "revoke"))
            messages.success(request, _("The role is taken away."))
            return _back(request, organisation)
        elif "reset_two_factor" in request.POST:
            two_factor.reset_for(user, chosen(request, User, "reset_two_factor"))
            messages.success(request, _("They now sign in without a code."))
            if organisation.requires_two_factor:
                messages.warning(request, _("Their roles are paused until they set it up again."))
            return redirect(request.path)
        elif "require_two_factor" in request.POST:
            required = request.POST["require_two_factor"] == "yes"
            two_factor_requirement.set_required(user, organisation, required)
            on, off = (
                _("Two-factor sign-in is now required."),
                _("Two-factor sign-in is optional again."),
            )
            messages.success(request, on if required else off)
            return redirect(request.path)
        elif "remove" in request.POST:
            account_removal.remove_member(user, chosen(request, User, "remove"))
            messages.success(request, _("The account is removed."))
            return _back(request, organisation)
    except (Conflict, Forbidden) as refusal:
        messages.error(request, str(refusal))
    grants = organisation.grants.select_related("user", "structure")
    invitations = one_time_links.usable(LinkKind.INVITATION).filter(organisation=organisation)
    apps = two_factor.apps_in_use().filter(user__grants__organisation=organisation)
    context = {
        "organisation": organisation,
        "grants": grants.order_by("user__full_name", "user", "id"),
        "invitations": invitations.select_related("structure"),
        "with_two_factor": set(apps.values_list("user", flat=True)),
        "without_two_factor": two_factor_requirement.members_without(organisation),
        "invite": invite,
        "grant": grant,
        "issued": issued,
        "unsent_mail": access.mail_of([organisation]).count(),
    }
    return render(request, "inspections/people.html", context)


def _back(request: HttpRequest, organisation: Organisation) -> HttpResponse:
    """An admin may just have shut themselves out of this page."""
    managed = access.organisations_for(user_of(request), Permission.MANAGE_PEOPLE)
    return redirect(request.path if organisation in managed else "home")
