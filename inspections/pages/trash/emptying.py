from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from inspections import access
from inspections.actions.core import jobs
from inspections.actions.trash import bin, emptying
from inspections.errors import Conflict, Invalid
from inspections.models import Job, Organisation
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of

_PAGE_SIZE = 100
_ITEM = forms.RegexField(rf"^({'|'.join(bin.KINDS)}):[0-9]{{1,18}}$")


def _chosen(request: HttpRequest) -> list[tuple[str, int]]:
    try:
        named = [_ITEM.clean(value).split(":") for value in request.POST.getlist("item")]
    except forms.ValidationError:
        named = []
    if not named:
        raise Invalid(_("Choose what to erase."))
    return [(kind, int(pk)) for kind, pk in named]


@form_page
def emptying_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    organisation = access.get(user, Organisation, pk)
    contents = emptying.contents(user, organisation)
    job = Job.objects.filter(organisation=organisation, kind=emptying.EMPTYING).last()
    working = job is not None and job.status in jobs.ACTIVE
    if request.method == "POST":
        try:
            if "cancel" not in request.POST:
                emptying.empty_bin(user, organisation, _chosen(request))
            elif job and working:
                jobs.cancel_job(user, job)
        except (Conflict, Invalid) as refusal:
            messages.error(request, str(refusal))
        return redirect("bin-emptying", pk)
    page = Paginator(contents, _PAGE_SIZE).get_page(request.GET.get("page"))
    verdicts = [] if working else emptying.verdicts(list(page))
    context = {
        "organisation": organisation,
        "job": job,
        "working": working,
        "page": page,
        "going": [verdict for verdict in verdicts if not verdict.stays],
        "staying": [verdict for verdict in verdicts if verdict.stays],
    }
    return render(request, "inspections/bin_emptying.html", context)
