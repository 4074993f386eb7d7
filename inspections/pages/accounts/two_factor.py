import base64
import re
from typing import Any

from django.contrib import auth, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from inspections import access
from inspections.actions.accounts import two_factor
from inspections.models import Organisation
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import errors_into

from .complete_sign_in import CodeForm
from .sign_in import form_page

#: In the session, so that no other session of the account has seen the key that it ends up with.
_NEW_KEY = "new_app_key"


@never_cache
@form_page
def two_factor_page(request: HttpRequest) -> HttpResponse:
    user, posted = user_of(request), request.POST.get("do")
    form, codes = CodeForm(request.POST or None), None
    if form.is_valid():
        code = form.cleaned_data["code"]
        with errors_into(form):
            if posted == "off":
                two_factor.turn_off(user, code)
                messages.success(request, _("Two-factor sign-in is off."))
                return redirect("account")
            if posted == "renew":
                codes = two_factor.renew_recovery_codes(user, code)
            else:
                codes = two_factor.turn_on(user, _new_key(request), code)
                del request.session[_NEW_KEY]
                auth.update_session_auth_hash(request, user)
    way_back = request.GET.get("next", "")
    context: dict[str, Any] = {
        "form": form,
        "codes": codes,
        "codes_left": user.recovery_codes.count(),
        "required_by": access.visible(user, Organisation).filter(requires_two_factor=True),
        "way_back": way_back if url_has_allowed_host_and_scheme(way_back, None) else "",
    }
    if not two_factor.is_on(user):
        context["app"] = _for_the_app(request)
    return render(request, "inspections/two_factor.html", context)


def _new_key(request: HttpRequest) -> str:
    return str(request.session.setdefault(_NEW_KEY, two_factor.new_key()))


def _for_the_app(request: HttpRequest) -> dict[str, Any]:
    import segno

    app = two_factor.app_for(user_of(request), _new_key(request))
    return {
        "url": app.config_url,
        "qr": segno.make_qr(app.config_url, error="m").svg_data_uri(light="#fff", omitsize=True),
        "key": " ".join(re.findall("....", base64.b32encode(app.bin_key).decode())),
    }
