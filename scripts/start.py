"""Install, build, migrate and serve. Arguments go to `dim serve`, for example `--demo`."""

import os
import subprocess
import sys

from environment import PYTHON, ROOT, prepare

if __name__ == "__main__":
    prepare()
    command = [str(PYTHON), str(ROOT / "manage.py"), "serve", *sys.argv[1:]]
    if os.name == "nt":
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)
