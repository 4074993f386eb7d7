"""Why an action was refused. Each entrance turns these into its own kind of answer."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.utils.functional import Promise
from django.utils.translation import gettext

from inspections.messages import BadInput


class Refusal(Exception):
    status = 400
    code = "invalid"

    def __init__(self, message: str | Promise, *, field: str | None = None) -> None:
        super().__init__(str(message))
        self.field = field


class Invalid(Refusal):
    """The input makes no sense."""


class Forbidden(Refusal):
    """The user may see this, but not do that."""

    status = 403
    code = "forbidden"


class NotFound(Refusal):
    """It does not exist or the user may not see it; the two are not told apart."""

    status = 404
    code = "not_found"

    def __init__(self) -> None:
        super().__init__(gettext("This does not exist, or you have no access to it."))


class Conflict(Refusal):
    """The present state does not allow it."""

    status = 409
    code = "conflict"


class Stale(Conflict):
    """Someone else changed it after the user last saw it."""

    code = "stale"


class Locked(Conflict):
    """The inspection is submitted or approved."""

    code = "locked"


class TooLarge(Refusal):
    status = 413
    code = "too_large"


@contextmanager
def as_invalid(field: str) -> Iterator[None]:
    """Refuse what a package without Django found to be bad input."""
    try:
        yield
    except BadInput as error:
        raise Invalid(error.message.text(gettext), field=field) from error
