import asyncio
import functools
import json
from concurrent.futures import ThreadPoolExecutor

from inspections.live import paced_lists
from inspections.live.outbox import MAX_WAITING_EVENTS, Outbox


def in_a_loop(function):
    @functools.wraps(function)
    def run(*arguments, **named):
        with ThreadPoolExecutor() as pool:  # A browser test may have a loop running in this thread.
            return pool.submit(asyncio.run, function(*arguments, **named)).result(10)

    return run


@in_a_loop
async def take(outbox, count):
    return [await outbox.take() for _ in range(count)]


class Client:
    """It is sent to directly while it reads, and else from its outbox."""

    def __init__(self):
        self.outbox, self.got, self.reads = Outbox(), [], asyncio.Event()
        self.reads.set()
        self.outbox.send_now = self.send_now
        self.delivery = asyncio.create_task(self.deliver())

    def send_now(self, text):
        if self.reads.is_set():
            self.got.append(text)
        return self.reads.is_set()

    async def deliver(self):
        while text := await self.outbox.take():
            await self.reads.wait()
            self.got.append(text)


async def settle():
    for _ in range(10):
        await asyncio.sleep(0)


def test_events_go_first_and_once_and_only_the_newest_camera_follows():
    outbox = Outbox()
    for n in range(500):
        outbox.put_latest("camera", f"camera {n}")
    for seq in (1, 1, 2):
        outbox.put_event(seq, f"event {seq}")
    assert take(outbox, 3) == ["event 1", "event 2", "camera 499"]


def test_a_client_too_far_behind_is_dropped_rather_than_given_a_gap():
    outbox = Outbox()
    for seq in range(1, MAX_WAITING_EVENTS + 2):
        outbox.put_event(seq, "event")
    assert take(outbox, 1) == [None]


@in_a_loop
async def test_slow_clients_delay_nobody_and_then_get_every_event():
    clients = [Client() for _ in range(5)]
    slow, quick = clients[::2], clients[1::2]
    for client in slow:
        client.reads.clear()
    for seq in (1, 2, 3):
        for client in clients:
            client.outbox.put_event(seq, f"event {seq}")
            client.outbox.put_latest("camera", f"camera {seq}")
        await settle()
    assert [len(client.got) for client in quick] == [6, 6]
    for client in slow:
        client.reads.set()
    await settle()
    assert [client.got for client in slow] == [["event 1", "event 2", "event 3", "camera 3"]] * 3


@in_a_loop
async def test_nothing_overtakes_a_waiting_event_or_is_sent_after_the_end():
    client = Client()
    await settle()
    client.outbox.put_event(1, "event 1")
    assert client.got == ["event 1"]
    client.reads.clear()
    client.outbox.put_event(2, "event 2")
    client.reads.set()
    client.outbox.put_latest("camera", "camera")
    client.outbox.put_event(3, "event 3")
    await settle()
    client.outbox.put_event(3, "event 3")
    await settle()
    client.delivery.cancel()
    await settle()
    client.outbox.put_event(4, "event 4")
    assert client.got == ["event 1", "event 2", "event 3", "camera"]


@in_a_loop
async def test_a_crowd_that_joins_is_told_in_turns_until_all_see_all(monkeypatch):
    monkeypatch.setattr(paced_lists, "GATHER_SECONDS", 0)
    monkeypatch.setattr(paced_lists, "_BYTES_AT_ONCE", 4000)
    members, clients = set(), [Client() for _ in range(100)]
    people = paced_lists.PacedList("presence", lambda: {"all": [*range(len(members))]}, members)
    for client in clients:
        members.add(client.outbox)
        people.welcome(client.outbox)
    waiting = len(clients)
    while waiting:
        await asyncio.sleep(0)
        told = sum(bool(c.got) and len(json.loads(c.got[-1])["all"]) == 100 for c in clients)
        assert waiting - (len(clients) - told) <= 20
        waiting = len(clients) - told
    assert max(len(client.got) for client in clients) == 2
