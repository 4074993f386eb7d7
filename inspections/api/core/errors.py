"""Every API error is `{detail, code}`, with `fields` where single inputs are at fault."""

import logging
from typing import Any

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.utils.translation import gettext as _
from rest_framework.exceptions import APIException, Throttled, ValidationError
from rest_framework.response import Response
from rest_framework.views import exception_handler

from inspections.actions.core.uploads import too_large
from inspections.errors import Invalid, as_refusal
from inspections.middleware.error_bodies import refusal_body, texts_in

log = logging.getLogger(__name__)


def answer_error(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, TooManyFilesSent):
        error = Invalid(_("Send one file a request."), field="file")
    elif isinstance(error, TooManyFieldsSent):
        text = _("A form may have at most %(limit)d fields. Send JSON instead.")
        error = Invalid(text % {"limit": settings.DATA_UPLOAD_MAX_NUMBER_FIELDS})
    elif isinstance(error, RequestDataTooBig):
        error = too_large(settings.DATA_UPLOAD_MAX_MEMORY_SIZE)
    elif isinstance(error, RecursionError):
        error = Invalid(_("The JSON is nested too deeply."))
    if refusal := as_refusal(error):
        if refusal.status >= 500:
            log.error("%s: %r", refusal.code, error.__cause__ or error)
        challenge = {"WWW-Authenticate": "Token"} if refusal.status == 401 else None
        return Response(refusal_body(refusal), status=refusal.status, headers=challenge)
    response = exception_handler(error, context)
    if response is None:
        return None
    if isinstance(error, ValidationError):
        fields = {name: texts_in(problems) for name, problems in response.data.items()}
        detail = " ".join(f"{name}: {' '.join(texts)}" for name, texts in fields.items())
        response.data = {"detail": detail, "code": "invalid", "fields": fields}
    elif isinstance(error, APIException):
        response.data["code"] = error.default_code
    if isinstance(error, Throttled):
        text = _("A user may make %(limit)s writes a second. Try again shortly.")
        response.data["detail"] = text % {"limit": settings.MAX_WRITES_PER_SECOND}
    return response
