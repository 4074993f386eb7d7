"""deploy/compose.yaml, as far as it can be checked without a container engine."""

import json
import re
import subprocess
from pathlib import Path

import pytest
import yaml

from scripts.environment import find_compose
from tests.support.files import ROOT

FILE = ROOT / "deploy" / "compose.yaml"
#: The image sets the first, and the proxy has the second.
NOT_FOR_THE_SITE = {"DIM_DATA_DIR", "DIM_CERTIFICATES"}
#: They describe the other containers, so the file sets them itself.
FIXED = {"DIM_DATABASE_URL", "DIM_REDIS_URL", "DIM_TRUSTED_PROXIES"}
AWS = {"AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY", "AWS_SESSION_TOKEN", "AWS_DEFAULT_REGION"}


def settings_in(files):
    text = "\n".join(file.read_text("utf-8") for file in files)
    found = set(re.findall(r"\bDIM_[A-Z0-9_]*[A-Z0-9]\b", text))
    return {name for name in found if not name.startswith("DIM_TEST_")} - NOT_FOR_THE_SITE


DOCUMENTED = settings_in((ROOT / "docs").glob("*.md"))


@pytest.mark.parametrize("service", ["web", "worker"])
def test_every_setting_is_documented_and_passed_on(service):
    assert settings_in((ROOT / "dim_site").glob("*.py")) <= DOCUMENTED
    passed = yaml.safe_load(FILE.read_text("utf-8"))["services"][service]["environment"]
    assert (DOCUMENTED | AWS) - passed.keys() == set(), "Add these to deploy/compose.yaml."


@pytest.fixture
def resolve(tmp_path):
    """Return the services as docker-compose reads them, with these values in `.env`."""
    if not (program := find_compose()):
        pytest.skip("docker-compose is not installed.")

    def services(**values):
        required = ("DIM_PUBLIC_URL", "DIM_SECRET_KEY", "POSTGRES_PASSWORD")
        values = {**dict.fromkeys(required, "x"), "DIM_CERTIFICATES": tmp_path, **values}
        (tmp_path / ".env").write_text("".join(f"{name}={values[name]}\n" for name in values))
        done = subprocess.run(
            [program, "-f", FILE, "--env-file", tmp_path / ".env", "config", "--format", "json"],
            # Neither the developer's own settings nor their engine take part.
            env={"HOME": str(tmp_path), "DOCKER_HOST": f"unix://{tmp_path}/no-engine"},
            capture_output=True,
            text=True,
        )
        assert (done.returncode, done.stderr) == (0, "")
        return json.loads(done.stdout)["services"]

    return services


def test_docker_compose_builds_the_image_once_and_never_pulls_it(resolve):
    services = resolve()
    assert [name for name in services if "build" in services[name]] == ["web"]
    assert services["worker"]["image"] == services["web"]["image"]
    assert [services[name]["pull_policy"] for name in ("web", "worker")] == ["build", "never"]


def test_docker_compose_passes_on_what_is_set_and_leaves_the_rest_unset(resolve):
    chosen = {name: name.lower() for name in (DOCUMENTED | AWS) - FIXED}
    everything, nothing = resolve(**chosen), resolve()
    for service in ("web", "worker"):
        assert chosen.items() <= everything[service]["environment"].items()
        given = {
            name for name, value in nothing[service]["environment"].items() if value is not None
        }
        assert given == FIXED | {"DIM_PUBLIC_URL", "DIM_SECRET_KEY", "DIM_LOG_FORMAT"}


def test_docker_compose_mounts_the_files_to_which_certbots_links_lead(resolve, tmp_path):
    live, archive = tmp_path / "live" / "site", tmp_path / "archive" / "site"
    for folder in (live, archive):
        folder.mkdir(parents=True)
    for name in ("fullchain", "privkey"):
        (archive / f"{name}2.pem").write_text(name)
        (live / f"{name}.pem").symlink_to(f"../../archive/site/{name}2.pem")
    volumes = resolve(DIM_CERTIFICATES=live)["proxy"]["volumes"]
    mounted = {volume["target"]: Path(volume["source"]) for volume in volumes}
    wanted = re.findall(r"ssl_certificate\w* (\S+);", (FILE.parent / "nginx.conf").read_text())
    assert [mounted[target].read_text() for target in wanted] == ["fullchain", "privkey"]
