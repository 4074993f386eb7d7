"""Free what a large piece of work has left behind in a process that goes on."""

import ctypes
import gc
import sys


def release_unused() -> None:
    """Free the objects that only refer to each other, and return free pages to the system."""
    gc.collect()
    # Of the allocators, glibc's keeps the free pages below its last used one unless it is told.
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
