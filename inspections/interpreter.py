"""Two costs of CPython itself that commands, requests and children need not pay."""

import atexit
import gc
from collections.abc import Callable
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")


def collect_less_often() -> None:
    """Python's garbage collector would take a third of a command's time, for next to nothing."""
    gc.set_threshold(20_000, 5, 5)
    atexit.register(gc.freeze)


def with_stack_room(work: Callable[P, R], /, *arguments: P.args, **options: P.kwargs) -> R:
    """Call `work` with room for all its frames in one block of memory.

    CPython keeps frames in blocks of 16 KB. It maps a new block for a call that does not fit, and
    unmaps it on return. Django's queries cross such an edge hundreds of times, which can be a
    quarter of their cost. This frame claims 256 KB that it never touches, so it gets a block of
    twice that size, and the calls below it use the other half.
    """
    return work(*arguments, **options)


with_stack_room.__code__ = with_stack_room.__code__.replace(co_stacksize=2**15)
