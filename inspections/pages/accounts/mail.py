from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from inspections import access
from inspections.access import Permission
from inspections.actions.core import outbox
from inspections.errors import Conflict, NotFound
from inspections.models import Mail, Organisation
from inspections.models.mail import FAILURE_KEPT, RETRY_PERIOD
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import chosen

from .sign_in import form_page

_PAGE_SIZE = 50


@never_cache
@form_page
def mail_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    organisation = access.get(user, Organisation, pk)
    access.require(user, Permission.MANAGE_PEOPLE, organisation)
    if request.method == "POST":
        try:
            messages.success(request, _act(request, organisation))
        except NotFound:
            messages.success(request, _("That mail has left the outbox meanwhile."))
        except Conflict as refusal:
            messages.error(request, str(refusal))
        return redirect(request.get_full_path())
    mails = access.mail_of([organisation]).select_related("recipient").defer("body")
    context = {
        "organisation": organisation,
        "page": Paginator(mails, _PAGE_SIZE).get_page(request.GET.get("page")),
        "can_mail": bool(settings.EMAIL_HOST),
        "retry_days": RETRY_PERIOD.days,
        "kept_days": FAILURE_KEPT.days,
    }
    return render(request, "inspections/mail.html", context)


def _act(request: HttpRequest, organisation: Organisation) -> str:
    """Do what the pressed button says, and return the confirmation."""
    if "discard" in request.POST:
        outbox.discard(chosen(request, Mail, "discard"))
        return _("The mail is discarded.")
    if "again" in request.POST:
        outbox.send_again(chosen(request, Mail, "again"))
    else:
        outbox.send_all_again(user_of(request), organisation)
    return _("The next attempt begins within seconds. What is sent leaves this list.")
