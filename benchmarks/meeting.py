"""The delay of the presenter's camera, against a bare relay, and whether events arrive whole."""

import argparse
import asyncio
import contextlib
import functools
import itertools
import json
import os
import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import psutil
import uvloop
from listener import listen
from measuring import DATA, DIM, Site, serving
from websockets.asyncio.client import ClientConnection, connect

HERTZ, SECONDS = 20, 10
WRITES_A_SECOND = 5
#: By the number of sockets: how many times the bare relay's delay ours may be.
TARGETS = {200: 2, 1000: 1.5}
#: Each socket is another person's, as that is the most work for the server.
ADD_VIEWERS = """
from inspections.actions.accounts import accounts
from inspections.models import Organisation
for n in range({count}):
    user = accounts.add_user(f"viewer-{{n}}", "viewer", Organisation.objects.get().name).user
    print(accounts.issue_token(user))
"""

Headers = dict[str, str]


@dataclass
class Heard:
    delays: list[float] = field(default_factory=list)
    seqs: list[int] = field(default_factory=list)
    #: The last list of people.
    presence: bytes = b""

    def hear(self, text: bytes) -> None:
        # A browser reads only its own list, so reading all here would measure this process.
        if text.startswith(b'{"type": "presence"'):
            self.presence = text
            return
        now, message = time.perf_counter(), _parsed(text)
        # Those who join get the last move of the round before.
        if message["type"] == "camera" and message["target"][1] > 0:
            self.delays.append(now - message["target"][0])
        elif message["type"] == "event":
            self.seqs.append(message["seq"])


@dataclass
class Round:
    heard: list[Heard]
    #: Until all sockets were open, and everyone saw all the others.
    joining_seconds: float
    #: The server's processor time while the presenters moved.
    server_seconds: float

    @property
    def p95_ms(self) -> float:
        return float(np.percentile([d for heard in self.heard for d in heard.delays], 95)) * 1000

    @property
    def microseconds_a_message(self) -> float:
        return 1e6 * self.server_seconds / sum(len(heard.delays) for heard in self.heard)


_parsed = functools.lru_cache(maxsize=64)(json.loads)


async def listen_as_presenter(socket: ClientConnection, heard: Heard) -> None:
    async for text in socket:
        heard.hear(str(text).encode())


async def present(socket: ClientConnection, offset: float) -> None:
    began = time.perf_counter() + offset
    for n in reversed(range(HERTZ * SECONDS)):
        await asyncio.sleep(began + SECONDS - n / HERTZ - time.perf_counter())
        move = {"type": "camera", "position": [1, 2, 3], "target": [time.perf_counter(), n, 0]}
        await socket.send(json.dumps(move))


def server_of(url: str) -> psutil.Process:
    port = int(url.split("/")[2].rpartition(":")[2])
    return next(
        child
        for child in psutil.Process().children()
        if any(own.laddr.port == port for own in child.net_connections())
    )


async def meet(
    urls: list[str], people: list[Headers], meanwhile: Callable[[], None] = lambda: None
) -> Round:
    """Each URL is a room with a socket for each person, of whom the first presents."""
    heard, presenters, server = [], [], server_of(urls[0])
    async with asyncio.TaskGroup() as tasks, contextlib.AsyncExitStack() as sockets:
        began = time.perf_counter()
        for url, (n, headers) in itertools.product(urls, enumerate(people)):
            heard.append(Heard())
            if n:
                sockets.callback((await listen(url, headers, heard[-1].hear)).close)
                continue
            opening = connect(url, additional_headers=headers, proxy=None, compression=None)
            presenters.append(await sockets.enter_async_context(opening))
            tasks.create_task(listen_as_presenter(presenters[-1], heard[-1]))
        await asyncio.sleep(0.2)
        for own in heard:
            while own.presence and own.presence.count(b'"id"') < len(people):
                await asyncio.sleep(0.1)
        joining = time.perf_counter() - began
        await asyncio.sleep(1)
        spread, used = 1 / HERTZ / len(urls), sum(server.cpu_times()[:2])
        moves = (present(socket, n * spread) for n, socket in enumerate(presenters))
        await asyncio.gather(*moves, asyncio.to_thread(meanwhile))
        used = sum(server.cpu_times()[:2]) - used
        await asyncio.sleep(1.5)
    return Round(heard, joining, used)


@contextlib.contextmanager
def bare_relay() -> Iterator[str]:
    command = [sys.executable, str(Path(__file__).with_name("bare_relay.py"))]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
        try:
            assert server.stdout
            yield f"ws://127.0.0.1:{int(server.stdout.readline())}"
        finally:
            server.terminate()


class Meetings:
    def __init__(self, site: Site, count: int, people: list[Headers]) -> None:
        self.site, self.people = site, people
        self.inspections = [
            site.post("inspections/", structure=self._another(), date="2026-06-01")["id"]
            for _ in range(count)
        ]
        reviews = [site.post("reviews/", inspection=pk)["id"] for pk in self.inspections]
        self.urls = [f"ws{site.url[4:]}/ws/reviews/{pk}/?after=0" for pk in reviews]

    def _another(self) -> int:
        return self.site.post("structures/", name="Benchmark")["id"]

    def _write(self) -> None:
        for n in range(WRITES_A_SECOND * (SECONDS - 1)):
            due = time.monotonic() + 1 / WRITES_A_SECOND
            inspection = self.inspections[n % len(self.inspections)]
            self.site.post("findings/", inspection=inspection, type="1303")
            time.sleep(max(0, due - time.monotonic()))

    async def hold(self) -> Round:
        return await meet(self.urls, self.people)

    async def hold_with_writes(self) -> str:
        held = await meet(self.urls, self.people, self._write)
        last = [self.site.get(f"inspections/{pk}/")["seq"] for pk in self.inspections]
        wrong = sum(
            heard.seqs != list(range(1, last[n // len(self.people)] + 1))
            for n, heard in enumerate(held.heard)
        )
        delivered = sum(len(heard.seqs) for heard in held.heard)
        return (
            f"{held.p95_ms:.1f} ms; {wrong} sockets lost or misordered an event, "
            f"of {delivered} delivered"
        )


def people_of(site: Site, count: int) -> list[Headers]:
    """The engineer, who chairs, and then viewers."""
    command = [*DIM, "shell", "--verbosity=0", "-c", ADD_VIEWERS.format(count=count - 1)]
    tokens = subprocess.check_output(
        command, env={**os.environ, "DIM_DATA_DIR": str(site.folder)}, text=True
    )
    viewers = [{"Authorization": f"Token {token}"} for token in tokens.split()]
    return [{"Authorization": site.http.headers["Authorization"]}, *viewers]


async def compare(site: Site, bare: str, people: list[Headers], rounds: int) -> None:
    meeting, target = Meetings(site, 1, people), TARGETS[len(people)]
    pairs = [(await meet([bare], people), await meeting.hold()) for _ in range(rounds)]
    theirs, ours = np.median([[held.p95_ms for held in pair] for pair in pairs], axis=0)
    met = "met" if ours <= target * theirs else "MISSED"
    print(f"{len(people)} sockets, 95th percentile, median of {rounds} rounds:")
    print(f"  bare relay {theirs:.1f} ms, ours {ours:.1f} ms", end=", ")
    print(f"{ours / theirs:.2f} times (target {target}: {met})")
    theirs, ours = np.median([[held.microseconds_a_message for held in pair] for pair in pairs], 0)
    print(f"  processor time for a message: bare relay {theirs:.1f} µs, ours {ours:.1f} µs")
    print(f"  all have joined and see each other after {pairs[0][1].joining_seconds:.1f} s")
    print("  with writes:", await meeting.hold_with_writes(), flush=True)


async def beside_conversions(site: Site, people: list[Headers]) -> None:
    meetings, model = Meetings(site, 20, people), next((DATA / "large").glob("rfi*"))
    converting = True

    def convert() -> None:
        while converting:
            structure = site.post("structures/", name="Railway")["id"]
            site.upload(f"structures/{structure}/models/", model)

    conversions = asyncio.create_task(asyncio.to_thread(convert))
    result = await meetings.hold_with_writes()
    converting = False
    await conversions
    print("20 reviews of 10, with writes and conversions:", result)


async def main(site: Site, bare: str, sockets: int | None, rounds: int) -> None:
    sizes = [sockets] if sockets else list(TARGETS)
    people = people_of(site, max(sizes))
    for size in sizes:
        await compare(site, bare, people[:size], rounds)
    if not sockets:
        await beside_conversions(site, people[:10])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sockets", type=int, choices=TARGETS, help="only one review of this size")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    resource.setrlimit(
        resource.RLIMIT_NOFILE, (4096, resource.getrlimit(resource.RLIMIT_NOFILE)[1])
    )
    with serving() as running, bare_relay() as address:
        uvloop.run(main(running, address, options.sockets, options.rounds))
