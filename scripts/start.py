"""Install, build, migrate and serve. Arguments go to `dim serve`, for example `--demo`."""

import sys

import supported_python  # noqa: F401 - it stops an old Python before that meets newer syntax

# isort: split
from environment import prepare, serve

if __name__ == "__main__":
    prepare()
    serve(sys.argv[1:])
