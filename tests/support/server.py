"""A real `dim serve`, with its own data folder and port."""

import json
import os
import re
import shutil
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import httpx
import psutil
import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from dim_site.cli import STANDALONE

from . import databases
from .answers import misfits
from .files import ROOT

DIM = [sys.executable, str(ROOT / "manage.py")]


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "The condition was never met."
        time.sleep(0.05)
    return result


class Site:
    def __init__(self, folder, command=DIM, migrated=True, **environment):
        self.folder, self.command = folder, command
        inherited = {k: v for k, v in os.environ.items() if k != "DJANGO_SETTINGS_MODULE"}
        self.environment = {**inherited, "DIM_DATA_DIR": str(folder / "data"), **environment}
        self._migrated, self._sessions = migrated, {}

    def _prepare(self):
        """Give it a database, on the first use that needs one."""
        database = Path(self.environment["DIM_DATA_DIR"], "dim.sqlite3")
        if "DIM_DATABASE_URL" in self.environment or database.exists():
            return
        if databases.ON_POSTGRES:
            server = os.environ["DIM_TEST_POSTGRES"]
            self.environment["DIM_DATABASE_URL"] = databases.new_postgres(server, self._migrated)
        elif self._migrated:
            with suppress(OSError):  # The test may be of a folder that cannot be used.
                database.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
                shutil.copy(databases.sqlite_template(), database)

    def run(self, *arguments):
        if arguments and arguments[0] not in STANDALONE:
            self._prepare()
        return subprocess.run(
            [*self.command, *map(str, arguments)],
            env=self.environment,
            cwd=self.folder,
            capture_output=True,
            text=True,
            timeout=300,
        )

    def dim(self, *arguments):
        done = self.run(*arguments, "--json")
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    @contextmanager
    def serving(self, *arguments):
        self._prepare()
        log = self.folder / "serve.log"
        command = [*self.command, "serve", "--json", "--port", "0", *map(str, arguments)]
        with (
            log.open("w") as errors,
            subprocess.Popen(
                command,
                env=self.environment,
                cwd=self.folder,
                stdout=subprocess.PIPE,
                stderr=errors,
            ) as self.process,
        ):
            try:
                line = self.process.stdout.readline()
                assert line, log.read_text()
                self.greeting = json.loads(line)
                self.url = self.greeting["url"]
                yield self
            finally:
                self.process.terminate()
        assert "Traceback" not in log.read_text(), log.read_text()

    def new_session(self, name):
        link = self.dim("sign-in-link", name)["url"]
        return httpx.get(link, trust_env=False, timeout=60).cookies["sessionid"]

    def session(self, name):
        """The same one for as long as it is signed in."""
        cookie = {"Cookie": f"sessionid={self._sessions.get(name)}"}
        if httpx.get(
            f"{self.url}/api/v1/users/me/", headers=cookie, trust_env=False, timeout=60
        ).is_error:
            self._sessions[name] = self.new_session(name)
        return self._sessions[name]

    def person(self, name, role, *options):
        return Person(self, name, self.dim("add-user", name, "--role", role, *options)["token"])


@contextmanager
def worker(site):
    with (
        (site.folder / "worker.log").open("a") as log,
        subprocess.Popen([*site.command, "worker"], env=site.environment, stderr=log) as process,
    ):
        try:
            yield psutil.Process(process.pid)
        finally:
            process.kill()


class Person:
    def __init__(self, site, name, token):
        self.site, self.name = site, name
        self.headers = {"Authorization": f"Token {token}"}
        self.http = httpx.Client(headers=self.headers, timeout=60, trust_env=False)

    def send(self, method, path, **options):
        prefix = "" if path.startswith("/") else "/api/v1/"
        return self.http.request(method, self.site.url + prefix + path, **options)

    def get(self, path):
        return self.send("GET", path).raise_for_status().json()

    def post(self, path, **body):
        response = self.send("POST", path, json=body)
        assert response.is_success, response.text
        return response.json()

    def patch(self, path, **body):
        return self.send("PATCH", path, json=body).raise_for_status().json()

    def upload(self, path, file):
        response = self.send("POST", path, files={"file": (file.name, file.read_bytes())})
        assert response.is_success, response.text
        return response.json()

    def finished(self, job):
        wait_for(lambda: self.get(f"jobs/{job}/")["status"] not in ("queued", "running"), 120)
        return self.get(f"jobs/{job}/")

    def inspection(self, model=None):
        """A draft on a new structure."""
        structure = self.post("structures/", name="Test bridge")["id"]
        if model:
            job = self.finished(self.upload(f"structures/{structure}/models/", model)["job"])
            assert job["status"] == "done", job
        return self.post("inspections/", structure=structure, date="2026-06-01")

    def socket(self, path, **options):
        return open_socket(self.site, path, self.headers, **options)


def open_socket(site, path, headers, **options):
    url = site.url.replace("http", "ws", 1) + path
    return connect(url, additional_headers=headers, proxy=None, max_queue=None, **options)


def enter_as_guest(site, link, name):
    """Use a guest link at this server, and return the headers of the guest's session."""
    url = site.url + urlsplit(link["url"]).path
    with httpx.Client(trust_env=False, timeout=60) as client:
        token = re.search(r'csrfmiddlewaretoken" value="(\w+)', client.get(url).text)[1]
        client.post(url, data={"name": name, "csrfmiddlewaretoken": token})
        return {"Cookie": f"sessionid={client.cookies['sessionid']}"}


def receive(socket, type, patience=20):
    """The next message of this type, which must fit the schema."""
    while (message := json.loads(socket.recv(timeout=patience)))["type"] != type:
        pass
    if type == "event":
        found = misfits("Event", {name: message[name] for name in message if name != "type"})
    else:
        found = misfits(f"{type.title()}Message", message)
    assert not found, found
    return message


def closing_code(socket, patience=20):
    with pytest.raises(ConnectionClosed) as closed:
        receive(socket, "nothing", patience)
    return closed.value.rcvd.code
