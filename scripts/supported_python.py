"""Importing this stops a Python that the lock does not serve, with one line.

This file, and those that import it first, keep to the syntax that Python 2.7 can read.
"""

import platform
import sys
import sysconfig

VERSIONS = ["3.11", "3.12", "3.13", "3.14", "3.15"]

_version = ".".join(map(str, sys.version_info[:2]))
_found = "Python " + _version
_needed = "Python " + VERSIONS[0] + " to " + VERSIONS[-1]

# The native libraries have wheels for the usual build alone.
if platform.python_implementation() != "CPython":
    _found, _needed = platform.python_implementation(), "C" + _needed
elif sys.maxsize < 2**32:
    _found, _needed = "32-bit " + _found, "64-bit " + _needed
elif sysconfig.get_config_var("Py_GIL_DISABLED"):
    _found, _needed = "free-threaded " + _found, "the usual build of " + _needed

if _found not in ["Python " + version for version in VERSIONS]:
    sys.stderr.write("DIM Review needs " + _needed + ", and this is " + _found + ".\n")
    sys.exit(2)
