"""Renew the files in locks/ from the requirements, and check them for every platform.

Versions that are locked already stay, unless the requirements rule them out. The files are
replaced only if every package has a wheel for each platform and each supported Python.
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

from environment import LOCKS, ROOT
from supported_python import VERSIONS

UV = "uv==0.14.0"
#: By uv's names for them. IfcOpenShell's wheels need glibc 2.31.
PLATFORMS = {
    "x86_64-manylinux_2_31": "Linux x64",
    "aarch64-manylinux_2_31": "Linux on Arm",
    "x86_64-pc-windows-msvc": "Windows x64",
    "aarch64-apple-darwin": "macOS 14 on Arm",
}
OLDEST_MACOS = "14.0"
#: Other packages ask for these, but they cannot be installed from wheels and we never use them.
UNUSED = [
    "odfpy",  # For ifctester's reports in OpenDocument.
    "rq-scheduler",  # For deferred tasks of django-tasks-rq. It needs crontab, which has no wheel.
]


def build_requirements() -> list[str]:
    """Return what building needs. hatchling asks for `editables` only when it gets there."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    return [*project["build-system"]["requires"], "editables"]


class Resolver:
    """Runs uv in a scratch folder, on copies of the requirements and the locks."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        install = [sys.executable, "-m", "pip", "install", "--quiet", "--only-binary=:all:"]
        subprocess.run([*install, "--target", str(folder / "tools"), UV], check=True)
        shutil.copytree(LOCKS, folder / "locks")
        for name in ("requirements.txt", "requirements-dev.txt"):
            shutil.copy(ROOT / name, folder)
        (folder / "build-system").write_text("\n".join(build_requirements()), encoding="utf-8")
        (folder / "unused").write_text("\n".join(UNUSED), encoding="utf-8")

    def compile(self, *arguments: str) -> str:
        """Return uv's complaint, which is empty if it found a solution."""
        command = [sys.executable, "-m", "uv", "pip", "compile", "--quiet", "--no-config"]
        environment = {
            **os.environ,
            "PYTHONPATH": str(self.folder / "tools"),
            "MACOSX_DEPLOYMENT_TARGET": OLDEST_MACOS,
        }
        done = subprocess.run(
            [*command, "--python", sys.executable, *arguments],
            cwd=self.folder,
            env=environment,
            capture_output=True,
            encoding="utf-8",
        )
        return (done.stderr.strip() or "uv failed.") if done.returncode else ""

    def lock(self, name: str, *arguments: str) -> None:
        complaint = self.compile(
            *arguments,
            f"--output-file=locks/{name}",
            f"--python-version={VERSIONS[0]}",
            "--universal",
            "--generate-hashes",
            "--excludes=unused",
            "--annotation-style=line",
            "--custom-compile-command=python scripts/lock.py",
        )
        if complaint:
            sys.exit(complaint)

    def check_wheels(self) -> None:
        for platform, title in PLATFORMS.items():
            for version in VERSIONS:
                target = [f"--python-platform={platform}", f"--python-version={version}"]
                complaint = self.compile("locks/all.txt", "--no-deps", "--no-build", *target)
                if complaint:
                    sys.exit(f"{title}, Python {version}:\n{complaint}\nlocks/ is unchanged.")
            print(f"{title}: wheels for Python {VERSIONS[0]} to {VERSIONS[-1]}", flush=True)


def renew(upgrades: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        resolver = Resolver(Path(folder))
        everything = ["requirements.txt", "requirements-dev.txt", "build-system"]
        resolver.lock("all.txt", *everything, *upgrades)
        # These are parts of the whole, so that the tests run on the versions that users get.
        resolver.lock("product.txt", "requirements.txt", "--constraints=locks/all.txt")
        resolver.lock("build.txt", "build-system", "--constraints=locks/all.txt")
        resolver.check_wheels()
        shutil.copytree(resolver.folder / "locks", LOCKS, dirs_exist_ok=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--upgrade",
        nargs="*",
        metavar="PACKAGE",
        help="take the newest allowed versions of these packages, or of all if none is named",
    )
    named = parser.parse_args().upgrade
    if named == []:
        renew(["--upgrade"])
    else:
        renew([f"--upgrade-package={name}" for name in named or []])


if __name__ == "__main__":
    main()
