"""The lock agrees with the requirements, and a Python that it does not serve is told so."""

import importlib.metadata
import itertools
import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from packaging.markers import default_environment
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from scripts import environment
from scripts.supported_python import VERSIONS
from tests.support.files import ROOT

PLATFORMS = [
    {"sys_platform": "linux", "os_name": "posix", "platform_machine": "x86_64"},
    {"sys_platform": "linux", "os_name": "posix", "platform_machine": "aarch64"},
    {"sys_platform": "win32", "os_name": "nt", "platform_machine": "AMD64"},
    {"sys_platform": "darwin", "os_name": "posix", "platform_machine": "arm64"},
]
TARGETS = [
    {**platform, "python_version": version, "python_full_version": f"{version}.0"}
    for platform, version in itertools.product(PLATFORMS, VERSIONS)
]
ENTRANCES = ["scripts/start.py", "scripts/test.py", "manage.py"]
RENEW = "Run `python scripts/lock.py`."


def listed(name):
    lines = (ROOT / name).read_text(encoding="utf-8").splitlines()
    bare = [line.partition("#")[0].strip(" \\") for line in lines]
    return [Requirement(line) for line in bare if line and not line.startswith("--hash")]


def wanted(lock):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    build = [Requirement(line) for line in [*project["build-system"]["requires"], "editables"]]
    product = listed("requirements.txt")
    everything = [*product, *build, *listed("requirements-dev.txt")]
    return {"product": product, "build": build, "all": everything}[lock]


def applying(requirements, target):
    return [entry for entry in requirements if not entry.marker or entry.marker.evaluate(target)]


def pins(locked, target):
    return {
        canonicalize_name(entry.name): str(entry.specifier).removeprefix("==")
        for entry in applying(locked, target)
    }


@pytest.mark.parametrize("lock", ["product", "build", "all"])
def test_the_lock_meets_each_requirement_on_each_platform(lock):
    requirements, locked, whole = wanted(lock), listed(f"locks/{lock}.txt"), listed("locks/all.txt")
    for target in TARGETS:
        versions = pins(locked, target)
        assert versions.items() <= pins(whole, target).items(), RENEW
        for requirement in applying(requirements, target):
            version = versions.get(canonicalize_name(requirement.name))
            assert version and version in requirement.specifier, f"{requirement}: {RENEW}"


@pytest.mark.parametrize("lock", ["product", "build", "all"])
def test_the_lock_lists_what_the_requirements_lead_to_and_no_more(lock):
    unused = {"odfpy", "rq-scheduler"}
    reached, waiting = set(), applying(wanted(lock), default_environment())
    while waiting:
        requirement = waiting.pop()
        name = canonicalize_name(requirement.name)
        for extra in ["", *requirement.extras]:
            if name not in unused and (name, extra) not in reached:
                reached.add((name, extra))
                needs = map(Requirement, importlib.metadata.requires(name) or [])
                waiting += applying(needs, {"extra": extra})
    locked = pins(listed(f"locks/{lock}.txt"), default_environment())
    assert set(locked) == {name for name, _ in reached}, RENEW


def test_the_lock_names_no_registry_and_no_folder():
    for path in (ROOT / "locks").iterdir():
        text = path.read_text(encoding="utf-8")
        assert not re.search(r"://|\s/|--(extra-)?index|--find-links|^-e", text, re.MULTILINE)


def test_an_environment_loses_what_the_lock_has_lost(tmp_path, monkeypatch):
    calls = []
    monkeypatch.setattr(environment, "VENV", tmp_path)
    monkeypatch.setattr(environment, "LOCKS", tmp_path)
    monkeypatch.setattr(environment, "_pip", lambda *arguments: calls.append(arguments))
    for lock in ("numpy==2.4.6 \\\npi-heif==1.4.0 ; os_name == 'nt'\n", "numpy==2.6.0\n"):
        (tmp_path / "all.txt").write_text(lock, encoding="utf-8")
        environment._remove_unlocked()
    assert calls == [("uninstall", "--quiet", "--yes", "pi-heif")]


def assert_refused(command, found):
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=60)
    needed = f"Python {VERSIONS[0]} to {VERSIONS[-1]}"
    assert done.stderr == f"DIM Review needs {needed}, and this is Python {found}.\n"
    assert (done.returncode, done.stdout) == (2, "")


@pytest.mark.parametrize("version", ["3.10", "3.99"])
@pytest.mark.parametrize("entrance", ENTRANCES)
def test_a_version_outside_the_lock_gets_one_line(entrance, version):
    program = f"""
import runpy, sys
sys.version_info = ({version.replace(".", ", ")}, 0)
sys.path.insert(0, {str(Path(entrance).parent)!r})
runpy.run_path({entrance!r}, run_name="__main__")
"""
    assert_refused([sys.executable, "-c", program, "--help"], version)


def test_old_pythons_can_read_the_entrances_as_far_as_that_line():
    versions = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"), "versions")
    patterns = ("2.7.*", "3.[6-9].*", "3.10.*")
    old = [folder for pattern in patterns for folder in versions.glob(pattern)]
    if not old:
        pytest.skip("pyenv has no Python older than 3.11.")
    for folder, entrance in itertools.product(old, ENTRANCES):
        assert_refused([folder / "bin" / "python", "-B", entrance], folder.name.rpartition(".")[0])


def test_each_line_of_the_list_of_long_tests_names_a_test():
    lines = (ROOT / "tests" / "long.txt").read_text(encoding="utf-8").splitlines()
    for line in (line for line in lines if line and not line.startswith("#")):
        file, _, name = line.partition("[")[0].partition("::")
        assert f"def {name}" in (ROOT / "tests" / file).read_text(encoding="utf-8"), line
