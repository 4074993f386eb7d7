"""A review's minutes, and the way in for its guests."""

from django import forms
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from inspections import access
from inspections.actions.reviews import guests
from inspections.models import GuestLink, Review, User
from inspections.pages.accounts.complete_sign_in import enter
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of
from inspections.queries import minutes
from inspections.reports.minutes import Wording


@require_safe
def minutes_page(request: HttpRequest, pk: int) -> HttpResponse:
    review = access.get(user_of(request), Review, pk)
    content = Wording(minutes.minutes_of(review)).content()
    return render(request, "inspections/minutes.html", {"minutes": content, "review": review})


@require_safe
def minutes_picture(request: HttpRequest, pk: int, key: str) -> HttpResponse:
    """Answer with a picture of a drawing. Its key is a digest of all that it shows."""
    wording = Wording(minutes.minutes_of(access.get(user_of(request), Review, pk)))
    wording.content()
    headers = {"Cache-Control": "private, max-age=31536000, immutable"}
    return HttpResponse(wording.pictures.jpeg(key), "image/jpeg", headers=headers)


def _is_in(user: User, link: GuestLink) -> bool:
    if user.is_guest:
        return access.guest_link(user) == link
    return access.visible(user, Review).filter(pk=link.review_id).exists()


class GuestForm(forms.Form):
    name = forms.CharField(label=gettext_lazy("Your name"), max_length=100)


@login_not_required
@never_cache
@form_page
def guest_link(request: HttpRequest, secret: str) -> HttpResponse:
    link, user = guests.find_link(secret), request.user
    meeting = redirect("review", link.review_id)
    if isinstance(user, User) and _is_in(user, link):
        return meeting
    if isinstance(user, User) and not user.is_guest:
        # A browser has one session, which joining would take from their account in every tab.
        return render(request, "inspections/guest.html", {"link": link})
    form = GuestForm(request.POST or None)
    if form.is_valid():
        enter(request, guests.admit(link, form.cleaned_data["name"]))
        return meeting
    return render(request, "inspections/guest.html", {"form": form, "link": link})
