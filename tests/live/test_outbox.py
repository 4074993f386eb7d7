import asyncio
from concurrent.futures import ThreadPoolExecutor

from inspections.live.outbox import MAX_WAITING_EVENTS, Outbox


def take(outbox, count):
    async def drain():
        return [await outbox.take() for _ in range(count)]

    with ThreadPoolExecutor() as pool:  # A browser test may have a loop running in this thread.
        return pool.submit(asyncio.run, drain()).result(10)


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
