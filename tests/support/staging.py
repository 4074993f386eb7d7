"""Let others act between an import's work on its stage and its last transaction."""

from contextlib import contextmanager
from types import SimpleNamespace
from unittest import mock

from inspections.jobs.staging.stage import Stage


@contextmanager
def meanwhile(act, times=1):
    """Yields how many attempts have worked on a stage."""
    attempts, active = SimpleNamespace(count=0), Stage.active

    @contextmanager
    def followed_by_others(*arguments):
        with active(*arguments):
            yield
        attempts.count += 1
        if attempts.count <= times:
            act()

    with mock.patch.object(Stage, "active", followed_by_others):
        yield attempts
