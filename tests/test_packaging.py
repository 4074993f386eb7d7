"""Installed outside the checkout, the product runs with its viewer and its demo."""

import shutil
import subprocess
import sys

import httpx
import pytest

from tests.support.files import ROOT
from tests.support.server import Site


def run(*command, cwd):
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a new repository, without anything built."""
    folder = tmp_path_factory.mktemp("repository")
    for name in run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", "-q", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run(
        "git",
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.org",
        "commit",
        "-qmx",
        cwd=folder,
    )
    return folder


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_demo_is_served_with_its_viewer(repository, tmp_path, source):
    package, target = f"git+{repository.as_uri()}", tmp_path / "installed"
    if source == "wheel":
        run(sys.executable, "-m", "build", "--no-isolation", "-o", tmp_path, cwd=repository)
        (package,) = tmp_path.glob("*.whl")
    run(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--target",
        target,
        package,
        cwd=tmp_path,
    )
    site = Site(tmp_path, [str(target / "bin" / "dim")], PYTHONPATH=str(target))
    assert str(target) in site.run("findstatic", "inspections/workspace.js").stdout
    with (
        site.serving("--demo"),
        httpx.Client(
            base_url=site.url, follow_redirects=True, trust_env=False, timeout=30
        ) as client,
    ):
        assert list(site.greeting["demo"]) == ["viewer", "inspector", "engineer", "owner", "admin"]
        assert "Demo bridge (generated)" in client.get(site.greeting["demo"]["viewer"]).text
        assert "Bauwerke" in client.get("/", headers={"Accept-Language": "de"}).text
        assert "Neuer Befund" in client.get("/translations.js?language=de").text
        for name in ("workspace.js", "chunk-worker.js", "site.css", "icons.svg"):
            assert client.get(f"/static/inspections/{name}").status_code == 200
        (model,) = client.get("/api/v1/structures/1/models/").json()["results"]
        assert client.get(model["chunks"][0]["url"]).content.startswith(b"glTF")
