"""Tell the browser that a form is saved, so that it forgets its draft of it."""

import re

from django.http import HttpRequest, HttpResponseBase, HttpResponseRedirect
from django.utils.deprecation import MiddlewareMixin

#: `viewer_static/src/offline/page-drafts.ts` reads it.
_COOKIE = "dim_saved_draft"
#: The page that follows may be the workspace, so the cookie waits for the next ordinary one.
_COOKIE_SECONDS = 365 * 86_400


class SavedDraftMiddleware(MiddlewareMixin):
    """A page redirects once it has saved a form, and shows a refused one again."""

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        # Someone whose session has ended is redirected too, with nothing saved.
        is_saved = isinstance(response, HttpResponseRedirect) and request.user.is_authenticated
        if is_saved and re.fullmatch(r"[0-9]{1,20}", draft := request.POST.get("draft", "")):
            response.set_cookie(
                _COOKIE, draft, _COOKIE_SECONDS, secure=request.is_secure(), samesite="Lax"
            )
        return response
