"""Install what the tests need, then run the linters, the type checkers and the tests.

With arguments, only pytest runs, and it receives them.
"""

import os
import platform
import shutil
import sys

from environment import BIN, PYTHON, find_browser, node, prepare, run


def install_browser() -> None:
    """Use the machine's Chromium, else Debian's package where we may, else Playwright's."""
    may_use_apt = shutil.which("apt-get") and hasattr(os, "geteuid") and os.geteuid() == 0
    if not find_browser() and may_use_apt and platform.freedesktop_os_release()["ID"] == "debian":
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        run("apt-get", "update", "-qq")
        run("apt-get", "install", "-y", "-qq", "--no-install-recommends", "chromium")
    if browser := find_browser():
        os.environ["DIM_TEST_BROWSER"] = browser
    else:
        run(PYTHON, "-m", "playwright", "install", "chromium")


def check_code() -> None:
    run(PYTHON, "-m", "ruff", "check")
    run(PYTHON, "-m", "ruff", "format", "--check")
    run(BIN / "lint-imports", "--no-cache")
    run(PYTHON, "-m", "mypy")
    node("node_modules/@biomejs/biome/bin/biome", "ci", "--error-on-warnings", ".")
    node("node_modules/typescript/bin/tsc", "--noEmit")


if __name__ == "__main__":
    prepare(for_tests=True)
    install_browser()
    if not sys.argv[1:]:
        check_code()
    run(PYTHON, "-m", "pytest", *(sys.argv[1:] or ["-q", "-n", "2", "--dist", "loadfile"]))
