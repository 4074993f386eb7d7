"""Why an action was refused. Each entrance turns these into its own kind of answer."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import IntegrityError, InterfaceError, OperationalError
from django.utils.functional import Promise
from django.utils.translation import gettext

from inspections.messages import BadInput


class Refusal(Exception):
    status = 400
    code = "invalid"

    def __init__(self, message: str | Promise, *, field: str | None = None) -> None:
        super().__init__(str(message))
        self.field = field
        #: What else the API's answer holds.
        self.more: dict[str, object] = {}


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


class SecondFactorRequired(NotFound):
    """The user's role would show it, but counts only with a second factor.

    Its status is that of a lost session, on which phones keep their unsent work and try again.
    """

    status = 401
    code = "two_factor_required"

    def __init__(self, organisation: str) -> None:
        text = gettext("%(name)s requires two-factor sign-in. Set it up on your account page.")
        Refusal.__init__(self, text % {"name": organisation})


class Conflict(Refusal):
    """The present state does not allow it."""

    status = 409
    code = "conflict"


class Stale(Conflict):
    """Someone else changed it after the user last saw it."""

    code = "stale"


class Improves(Conflict):
    """The step would bring good news as a side effect, and its user wants to be asked first."""

    code = "improves"

    def __init__(self, effects: list[str]) -> None:
        super().__init__(" ".join(effects))
        self.more = {"effects": effects}


class Locked(Conflict):
    """The inspection is submitted or approved."""

    code = "locked"


class Gone(Refusal):
    """It was there, and has been cleared away."""

    status = 410
    code = "file_missing"


class TooLarge(Refusal):
    status = 413
    code = "too_large"


class Unavailable(Refusal):
    """A service that the site needs has failed. The same request may work later."""

    status = 503
    code = "unavailable"


class DiskFull(Unavailable):
    status = 507
    code = "disk_full"

    def __init__(self) -> None:
        super().__init__(gettext("The server's disk is full. Tell whoever runs this site."))


def as_refusal(error: BaseException) -> Refusal | None:
    """What to tell a user of a failure that is no fault in the code."""
    said, state = str(error).lower(), getattr(error.__cause__, "sqlstate", None)
    if getattr(error, "errno", None) in (errno.ENOSPC, errno.EDQUOT):
        return DiskFull()
    if isinstance(error, OperationalError) and (state == "53100" or "disk is full" in said):
        return DiskFull()
    if isinstance(error, OperationalError | InterfaceError):
        return Unavailable(gettext("The database is busy or does not answer. Try again shortly."))
    if isinstance(error, IntegrityError) and state == "23505":
        return Conflict(gettext("Someone else did the same at that moment. Try again."))
    return error if isinstance(error, Refusal) else None


@contextmanager
def as_invalid(field: str | None = None) -> Iterator[None]:
    """Refuse what a package without Django found to be bad input."""
    try:
        yield
    except BadInput as error:
        raise Invalid(error.message.text(gettext), field=field) from error
