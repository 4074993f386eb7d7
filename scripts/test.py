"""Install what the tests need, then run the linters, the type checkers and the tests.

All tests run on SQLite, and the quicker back-end tests on PostgreSQL too. With arguments, only
pytest runs, and it receives them. DIM_TEST_DATABASE=postgresql then chooses PostgreSQL.
"""

import contextlib
import os
import platform
import shutil
import subprocess
import sys
import tempfile

import services
from environment import BIN, PYTHON, ROOT, find_browser, node, prepare, run

#: Those that ask most of the database for the time that they take.
ON_POSTGRES = [
    *(f"actions/test_{name}.py" for name in ("carrying", "catalog", "client_keys", "comments")),
    *(
        f"actions/test_{name}.py"
        for name in ("findings", "inspections", "seals", "shapes", "votes")
    ),
    *(f"api/test_{name}.py" for name in ("conventions", "odd_values", "resumable")),
    *(f"jobs/test_{name}.py" for name in ("conversion", "importing")),
    *("keeping", "listing"),
]
PARALLEL = ["-q", "-n", "2", "--dist", "loadfile"]


def install_programs() -> None:
    """What the machine lacks comes from Debian's packages, where we may install those."""
    lacking = {
        "chromium": not find_browser(),
        "postgresql": not services.postgres_programs(),
        "redis-server": not shutil.which("redis-server"),
    }
    may_use_apt = shutil.which("apt-get") and hasattr(os, "geteuid") and os.geteuid() == 0
    names = [name for name, lacks in lacking.items() if lacks]
    if names and may_use_apt and platform.freedesktop_os_release()["ID"] == "debian":
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        run("apt-get", "update", "-qq")
        run("apt-get", "install", "-y", "-qq", "--no-install-recommends", *names)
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


def run_everything() -> None:
    check_code()
    if "DIM_TEST_POSTGRES" in os.environ:
        chosen = ["-q", *(f"tests/{name}" for name in ON_POSTGRES)]
        with tempfile.TemporaryFile("w+") as log:
            # Beside the others, since browsers leave the processors idle now and then.
            second = subprocess.Popen(
                [PYTHON, "-m", "pytest", "-p", "no:cacheprovider", *chosen],
                env={**os.environ, "DIM_TEST_DATABASE": "postgresql"},
                cwd=ROOT,
                stdout=log,
                stderr=log,
            )
            first = subprocess.run([PYTHON, "-m", "pytest", *PARALLEL], cwd=ROOT, check=False)
            failed = second.wait() or first.returncode
            log.seek(0)
            print(f"\nOn PostgreSQL:\n{log.read()}", flush=True)
        sys.exit(failed)
    if os.environ.get("CI"):
        sys.exit("PostgreSQL and Redis could not be installed.")
    run(PYTHON, "-m", "pytest", *PARALLEL)
    print("PostgreSQL and Redis are not installed, so their tests were left out.")


if __name__ == "__main__":
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    prepare(for_tests=True)
    install_programs()
    with contextlib.ExitStack() as running:
        if services.are_installed():
            os.environ["DIM_TEST_POSTGRES"] = running.enter_context(services.postgres())
        if sys.argv[1:]:
            run(PYTHON, "-m", "pytest", *sys.argv[1:])
        else:
            run_everything()
