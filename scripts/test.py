"""Install what the tests need, then run the linters, the type checkers and the tests.

All tests but the long ones run on SQLite, and the quicker back-end tests on PostgreSQL too. With
arguments, such as `-m long`, only pytest runs, and it receives them. DIM_TEST_DATABASE=postgresql
then chooses PostgreSQL.
"""

import contextlib
import os
import platform
import shutil
import subprocess
import sys

import services
from environment import (
    BIN,
    HEADLESS_SHELL,
    PYTHON,
    find_browser,
    node,
    prepare,
    run,
    together,
)

#: Those that ask most of the database for the time that they take.
ON_POSTGRES = [
    "actions/core/test_carry_forward.py",
    "actions/core/test_catalog.py",
    "actions/record",
    "actions/reviews/test_comments.py",
    "actions/reviews/test_votes.py",
    "actions/approval",
    "api/core",
    "api/test_odd_values.py",
    "jobs/test_conversion.py",
    "jobs/test_imports.py",
    "jobs/test_inventory.py",
    "backup",
    "queries",
]
PARALLEL = ["-q", "-n", "2", "--dist", "loadfile", "--no-loadscope-reorder", "-m", "not long"]
#: Runs only what goes on beside the tests on SQLite.
BESIDE = "--beside"


def install_programs() -> None:
    """What the machine lacks comes from Debian's packages, where we may install those."""
    lacking = {
        HEADLESS_SHELL: not (os.environ.get("DIM_TEST_BROWSER") or shutil.which(HEADLESS_SHELL)),
        "postgresql": not services.postgres_programs(),
        "redis-server": not shutil.which("redis-server"),
    }
    may_use_apt = shutil.which("apt-get") and hasattr(os, "geteuid") and os.geteuid() == 0
    names = [name for name, lacks in lacking.items() if lacks]
    if names and may_use_apt and platform.freedesktop_os_release()["ID"] == "debian":
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        run("apt-get", "update", "-qq")
        run("apt-get", "install", "-y", "-qq", "--no-install-recommends", *names)


def check_code() -> None:
    run(PYTHON, "-m", "ruff", "check")
    run(PYTHON, "-m", "ruff", "format", "--check")
    run(BIN / "lint-imports", "--no-cache")
    run(PYTHON, "-m", "mypy")
    node("node_modules/@biomejs/biome/bin/biome", "ci", "--error-on-warnings", ".")
    node("node_modules/typescript/bin/tsc", "--noEmit")


def run_beside() -> None:
    """At a lower priority, so that it fills the moments in which the other tests wait."""
    if hasattr(os, "nice"):
        os.nice(3)
    check_code()
    if "DIM_TEST_POSTGRES" in os.environ:
        print("\nOn PostgreSQL:", flush=True)
        os.environ["DIM_TEST_DATABASE"] = "postgresql"
        chosen = [f"tests/{name}" for name in ON_POSTGRES]
        run(PYTHON, "-m", "pytest", "-q", "-p", "no:cacheprovider", *chosen)
    else:
        print("PostgreSQL and Redis are not installed, so their tests were left out.")


def run_everything() -> None:
    if os.environ.get("CI") and "DIM_TEST_POSTGRES" not in os.environ:
        sys.exit("PostgreSQL and Redis could not be installed.")

    def beside() -> None:
        command = [sys.executable, __file__, BESIDE]
        done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        print(f"\n{done.stdout}", flush=True)
        if done.returncode:
            sys.exit("A check of the code or a test on PostgreSQL failed. See above.")

    together(lambda: run(PYTHON, "-m", "pytest", *PARALLEL), beside)


def main(arguments: list[str]) -> None:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    together(lambda: prepare(for_tests=True), install_programs)
    if not find_browser():
        run(PYTHON, "-m", "playwright", "install", "chromium")
    with contextlib.ExitStack() as running:
        if services.are_installed():
            os.environ["DIM_TEST_POSTGRES"] = running.enter_context(services.postgres())
        if arguments:
            run(PYTHON, "-m", "pytest", *arguments)
        else:
            run_everything()


if __name__ == "__main__":
    if sys.argv[1:] == [BESIDE]:
        run_beside()
    else:
        main(sys.argv[1:])
