"""Make this Python behave as another machine's would.

Python imports this as it starts if the folder is on PYTHONPATH, and so does every child process.
DIM_TEST_HIDDEN lists modules that cannot be imported. With DIM_TEST_WINDOWS_FILES, a file that the
process has open or mapped can be neither deleted nor replaced.
"""

import contextlib
import errno
import os
import sys
from pathlib import Path


def files_in_use():
    paths = {line.split(None, 5)[-1] for line in Path("/proc/self/maps").read_text().splitlines()}
    for link in list(Path("/proc/self/fd").iterdir()):
        with contextlib.suppress(OSError):
            paths.add(str(link.readlink()))
    return paths


def refuse_if_in_use(path, dir_fd=None):
    folder = Path() if dir_fd is None else Path(f"/proc/self/fd/{dir_fd}")
    resolved = (folder / os.fsdecode(path)).resolve()
    if str(resolved) in files_in_use():
        error = PermissionError(errno.EACCES, "The file is in use", str(resolved))
        error.winerror = 32
        raise error


def act_as_windows(event, arguments):
    if event == "os.remove":
        refuse_if_in_use(arguments[0], None if arguments[1] == -1 else arguments[1])
    elif event == "os.rename":
        refuse_if_in_use(arguments[0])
        refuse_if_in_use(arguments[1])


sys.modules.update(dict.fromkeys(os.environ.get("DIM_TEST_HIDDEN", "").split()))
if os.environ.get("DIM_TEST_WINDOWS_FILES"):
    sys.addaudithook(act_as_windows)
