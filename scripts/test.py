"""Install what the tests need, and run them. suite.py has the steps and explains the arguments."""

import sys

import supported_python  # noqa: F401 - it stops an old Python before that meets newer syntax

# isort: split
from suite import main

if __name__ == "__main__":
    main(sys.argv[1:])
