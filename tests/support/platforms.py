"""Skip what this machine cannot run, and start processes that act as on another machine."""

import sys
from pathlib import Path

import pytest

from inspections.optional_libraries import LIBRARIES

_SIMULATION = {"PYTHONPATH": str(Path(__file__).with_name("simulation"))}
#: These are environment variables for a process and its children.
WITHOUT_LIBRARIES = {
    **_SIMULATION,
    "DIM_TEST_HIDDEN": " ".join(library.module for library in LIBRARIES),
}
WINDOWS_FILES = {**_SIMULATION, "DIM_TEST_WINDOWS_FILES": "1"}
CP1252 = {"PYTHONIOENCODING": "cp1252"}
ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": "ascii"}

only_on_linux = pytest.mark.skipif(sys.platform != "linux", reason="It reads Linux's /proc.")
not_on_windows = pytest.mark.skipif(sys.platform == "win32", reason="It needs Unix's signals.")


def _reason(library):
    return f"The library {library.package} is not installed."


def needs(library):
    return pytest.mark.skipif(not library.is_installed(), reason=_reason(library))


def skip_without(*libraries):
    for library in libraries:
        if not library.is_installed():
            pytest.skip(_reason(library))
