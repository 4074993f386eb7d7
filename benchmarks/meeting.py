"""The delay of the presenter's camera, against a bare relay, and whether events arrive whole."""

import asyncio
import contextlib
import json
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import uvloop
from measuring import DATA, Site, serving
from websockets.asyncio.client import ClientConnection, connect

HERTZ, SECONDS, ROUNDS = 20, 10, 3
WRITES_A_SECOND = 5
SOCKETS_A_USER = 50

Headers = dict[str, str]


@dataclass
class Heard:
    delays: list[float] = field(default_factory=list)
    seqs: list[int] = field(default_factory=list)


async def listen(socket: ClientConnection, heard: Heard) -> None:
    async for text in socket:
        now, message = time.perf_counter(), json.loads(text)
        # Those who join get the last move of the round before.
        if message["type"] == "camera" and message["target"][1] > 0:
            heard.delays.append(now - message["target"][0])
        elif message["type"] == "event":
            heard.seqs.append(message["seq"])


async def present(socket: ClientConnection, offset: float) -> None:
    began = time.perf_counter() + offset
    for n in reversed(range(HERTZ * SECONDS)):
        await asyncio.sleep(began + SECONDS - n / HERTZ - time.perf_counter())
        move = {"type": "camera", "position": [1, 2, 3], "target": [time.perf_counter(), n, 0]}
        await socket.send(json.dumps(move))


async def meet(urls: list[str], size: int, chairs: Headers, people: list[Headers]) -> list[Heard]:
    """Each URL is a room of `size` sockets, of which the first presents."""
    heard, presenters = [], []
    async with asyncio.TaskGroup() as tasks, contextlib.AsyncExitStack() as sockets:
        for n in range(len(urls) * size):
            headers = people[n // SOCKETS_A_USER] if n % size else chairs
            socket = await sockets.enter_async_context(
                connect(urls[n // size], additional_headers=headers, proxy=None, compression=None)
            )
            heard.append(Heard())
            tasks.create_task(listen(socket, heard[-1]))
            presenters += [] if n % size else [socket]
        await asyncio.sleep(1)
        spread = 1 / HERTZ / len(urls)
        await asyncio.gather(*(present(one, n * spread) for n, one in enumerate(presenters)))
        await asyncio.sleep(1.5)
    return heard


def p95_ms(heard: list[Heard]) -> float:
    return float(np.percentile([delay for one in heard for delay in one.delays], 95)) * 1000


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
        time.sleep(2)
        for n in range(WRITES_A_SECOND * (SECONDS - 1)):
            due = time.monotonic() + 1 / WRITES_A_SECOND
            inspection = self.inspections[n % len(self.inspections)]
            self.site.post("findings/", inspection=inspection, type="1303")
            time.sleep(max(0, due - time.monotonic()))

    async def hold(self, *, writing: bool) -> tuple[float, int, int]:
        """The delay, how many sockets missed or misordered an event, and how many events came."""
        size = 200 // len(self.urls)
        chair = {"Authorization": self.site.http.headers["Authorization"]}
        writes = asyncio.create_task(asyncio.to_thread(self._write if writing else lambda: None))
        heard = await meet(self.urls, size, chair, self.people)
        await writes
        last = [self.site.get(f"inspections/{pk}/")["seq"] for pk in self.inspections]
        wrong = sum(one.seqs != list(range(1, last[n // size] + 1)) for n, one in enumerate(heard))
        return p95_ms(heard), wrong, sum(len(one.seqs) for one in heard)


async def main(site: Site, bare: str) -> None:
    names = (f"viewer-{n}" for n in range(200 // SOCKETS_A_USER))
    tokens = [site.dim("add-user", name, "--role=viewer")["token"] for name in names]
    people = [{"Authorization": f"Token {token}"} for token in tokens]
    one, twenty = Meetings(site, 1, people), Meetings(site, 20, people)
    pairs = [
        (p95_ms(await meet([bare], 200, {}, people)), (await one.hold(writing=False))[0])
        for _ in range(ROUNDS)
    ]
    theirs, ours = np.median(pairs, axis=0)
    met = "met" if ours <= 2 * theirs else "MISSED"
    print(f"200 sockets, 95th percentile, median of {ROUNDS} rounds: bare relay {theirs:.1f} ms")
    print(f"  ours {ours:.1f} ms, {ours / theirs:.2f} times (target 2: {met})")
    result = "{:.1f} ms; {} sockets lost or misordered an event, of {} delivered"
    print("With writes:", result.format(*await one.hold(writing=True)))
    model = next((DATA / "large").glob("rfi*"))
    converting = True

    def convert() -> None:
        while converting:
            structure = site.post("structures/", name="Railway")["id"]
            site.upload(f"structures/{structure}/models/", model)

    conversions = asyncio.create_task(asyncio.to_thread(convert))
    figures = await twenty.hold(writing=True)
    converting = False
    await conversions
    print("20 reviews of 10, with writes and conversions:", result.format(*figures))


if __name__ == "__main__":
    with serving() as running, bare_relay() as address:
        uvloop.run(main(running, address))
