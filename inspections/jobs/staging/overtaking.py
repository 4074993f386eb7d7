"""Begin staged work again when others have changed what it rests on."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext

from django.db import IntegrityError

from inspections.jobs.progress import Progress
from inspections.messages import BadInput, gettext_noop

log = logging.getLogger(__name__)

#: Stands around the part of an attempt that others can overtake: from copying to publishing.
Exposure = Callable[[], AbstractContextManager[None]]

_ATTEMPTS = 4
#: Work that is as short as this holds the lock when it is tried again, and so cannot be overtaken.
_SHORT_SECONDS = 0.7


class Overtaken(Exception):
    """Someone has changed, since the stage was filled, what the work has read or written."""


@contextmanager
def publishing(progress: Progress) -> Iterator[None]:
    """Open the job's last transaction. The stage kept all constraints, so others broke any here."""
    try:
        with progress.finishing():
            yield
    except IntegrityError as error:
        raise Overtaken(str(error)) from error


def until_published(progress: Progress, attempt: Callable[[Exposure], None]) -> None:
    """Repeat the attempt while it is overtaken, and at last refuse."""
    is_short = False

    @contextmanager
    def exposed() -> Iterator[None]:
        nonlocal is_short
        began = time.monotonic()
        try:
            with progress.writing() if is_short else nullcontext():
                yield
        finally:
            is_short = time.monotonic() - began < _SHORT_SECONDS

    for _attempt in range(_ATTEMPTS):
        try:
            return attempt(exposed)
        except Overtaken as cause:
            log.warning("Job %d begins again: %r", progress.job.pk, cause)
    raise BadInput(
        gettext_noop(
            "Nothing was imported. Each time that it was tried, someone changed meanwhile what "
            "the file changes too. Import it again when they have finished."
        )
    )
