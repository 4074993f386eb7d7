"""Clients that write until told to stop, and send again what got no answer."""

import copy
import itertools
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx

from .files import image_bytes


def elsewhere(person, site):
    """The same account, at another server."""
    other = copy.copy(person)
    other.site = site
    return other


class Writers:
    def __init__(self, person, inspection):
        self.person, self.inspection = person, inspection
        #: By description, each acknowledged finding's id. By a finding's id, its photo.
        self.findings, self.photos = {}, {}
        #: The statuses that made a client try again. 0 is a broken connection.
        self.retried = []
        self._stop, self._count = threading.Event(), itertools.count()

    @contextmanager
    def writing(self, threads=3):
        with ThreadPoolExecutor(threads) as pool:
            running = [pool.submit(self._write, photos=n == 0) for n in range(threads)]
            try:
                yield self
            finally:
                self._stop.set()
        for one in running:
            one.result()

    def _until_answered(self, path, **options):
        for _ in range(600):
            try:
                response = self.person.send("POST", path, **options)
                if response.is_success:
                    return response.json()
                assert response.status_code in (503, 507), response.text
                self.retried.append(response.status_code)
            except httpx.TransportError:
                self.retried.append(0)
            time.sleep(0.1)
        raise AssertionError("The server never came back.")

    def _write(self, photos):
        while not self._stop.is_set() and (number := next(self._count)) < 2000:
            key = f"write-{number}"
            body = {"inspection": self.inspection, "type": "1303", "description": key}
            self.findings[key] = self._until_answered(
                "findings/", json={**body, "client_key": key}
            )["id"]
            if photos:
                content = image_bytes((number % 256, 0, 0)) + bytes(2**20) + key.encode()
                path = f"findings/{self.findings[key]}/photos/"
                self._until_answered(path, files={"file": ("a.jpg", content)})
                self.photos[self.findings[key]] = content

    def assert_each_is_there_once(self):
        state = self.person.get(f"inspections/{self.inspection}/state/")
        stored = [(one["description"], one["id"]) for one in state["findings"]]
        assert sorted(stored) == sorted(self.findings.items())
        for one in state["findings"]:
            contents = [self.person.send("GET", p["original_url"]).content for p in one["photos"]]
            assert contents == ([self.photos[one["id"]]] if one["id"] in self.photos else [])
        assert state["inspection"]["seq"] == 1 + len(self.findings) + len(self.photos)
        verified = self.person.site.run("verify")
        assert verified.returncode == 0, verified.stdout + verified.stderr
