"""The steps of `python scripts/test.py`, which first installs what they need.

Without arguments it runs the linters, the type checkers and all tests but the long ones, on SQLite.
With `--long` it runs the rest: the long tests, and the quicker back-end tests on PostgreSQL. Any
other arguments go to pytest. DIM_TEST_DATABASE=postgresql then chooses PostgreSQL.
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
    COMPOSE_PREFIX,
    HEADLESS_SHELL,
    PYTHON,
    find_browser,
    find_compose,
    node,
    prepare,
    run,
    together,
)

#: Those that ask most of the database for the time that they take.
ON_POSTGRES = [
    "actions/core/test_carry_forward.py",
    "actions/core/test_carry_scope.py",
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
    "jobs/staging",
    "backup",
    "queries",
]
PARALLEL = ["-q", "-n", "2", "--dist", "loadfile", "--no-loadscope-reorder", "--durations=15"]


def install_programs() -> None:
    """What the machine lacks comes from Debian's packages, where we may install those."""
    lacking = {
        HEADLESS_SHELL: not (os.environ.get("DIM_TEST_BROWSER") or shutil.which(HEADLESS_SHELL)),
        "postgresql": not services.postgres_programs(),
        "redis-server": not shutil.which("redis-server"),
    }
    may_use_apt = shutil.which("apt-get") and services.is_root()
    names = [name for name, lacks in lacking.items() if lacks]
    if names and may_use_apt and platform.freedesktop_os_release()["ID"] == "debian":
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        run("apt-get", "update", "-qq")
        run("apt-get", "install", "-y", "-qq", "--no-install-recommends", *names)


def install_compose() -> None:
    """Fetch docker-compose from conda-forge, as Debian 12 has only its version 1."""
    if not find_compose() and shutil.which("micromamba"):
        source = ("--override-channels", "-c", "conda-forge")
        run("micromamba", "create", "-y", "-q", "-p", COMPOSE_PREFIX, *source, "docker-compose")
    if not find_compose():
        print("Without docker-compose or micromamba, `docker-compose config` is left out.")


def check_code() -> None:
    run(PYTHON, "-m", "ruff", "check")
    run(PYTHON, "-m", "ruff", "format", "--check")
    run(BIN / "lint-imports", "--no-cache")
    run(PYTHON, "-m", "mypy")
    run(PYTHON, "scripts/api_types.py", "--check")
    node("node_modules/@biomejs/biome/bin/biome", "ci", "--error-on-warnings", ".")
    node("node_modules/typescript/bin/tsc", "--noEmit")
    node("tests/run.mjs")


def check_code_beside_the_tests() -> None:
    """Run the checks in a process of their own, and print their output in one piece."""
    done = subprocess.run(
        [sys.executable, __file__], stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    )
    sys.stdout.buffer.write(b"\n" + done.stdout)
    sys.stdout.flush()
    if done.returncode:
        sys.exit("A check of the code failed. See above.")


def run_quick_part() -> None:
    together(
        lambda: run(PYTHON, "-m", "pytest", *PARALLEL, "-m", "not long"),
        check_code_beside_the_tests,
    )


def run_long_part() -> None:
    install_compose()
    run(PYTHON, "-m", "pytest", *PARALLEL, "-m", "long")
    if not services.are_installed():
        print("PostgreSQL and Redis are not installed, so their tests were left out.")
        return
    print("\nOn PostgreSQL:", flush=True)
    os.environ["DIM_TEST_DATABASE"] = "postgresql"
    run(PYTHON, "-m", "pytest", *PARALLEL, *(f"tests/{name}" for name in ON_POSTGRES))


def main(arguments: list[str]) -> None:
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if os.name == "nt":
        os.environ["PYTHONUTF8"] = "1"  # The tests read and write their own files as UTF-8.
    together(lambda: prepare(for_tests=True), install_programs)
    if not find_browser():
        run(PYTHON, "-m", "playwright", "install", "chromium")
    with contextlib.ExitStack() as running:
        if services.are_installed():
            os.environ["DIM_TEST_POSTGRES"] = running.enter_context(services.postgres())
        elif os.environ.get("CI"):
            sys.exit("PostgreSQL and Redis could not be installed.")
        if not arguments:
            run_quick_part()
        elif arguments == ["--long"]:
            run_long_part()
        else:
            run(PYTHON, "-m", "pytest", *arguments)


if __name__ == "__main__":
    # At a lower priority, the checks fill the moments in which the tests wait.
    if hasattr(os, "nice"):
        os.nice(3)
    check_code()
