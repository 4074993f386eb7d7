"""Ask about a step's side effects on a page that the server renders."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from inspections.actions.core.side_effects import asking_first
from inspections.errors import Improves


def ask_first(request: HttpRequest, write: Callable[[], HttpResponse], **more: str) -> HttpResponse:
    """Run `write`. If it would bring good news, show that instead, with a button to go ahead.

    The button posts the same values again, and `more` beside them.
    """
    try:
        with asking_first("go_ahead" not in request.POST):
            return write()
    except Improves as question:
        posted = request.POST.dict() | more
        posted.pop("csrfmiddlewaretoken", None)
        context = {"effects": question.more["effects"], "posted": posted.items()}
        return render(request, "inspections/question.html", context)
