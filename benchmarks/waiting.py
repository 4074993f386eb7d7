"""How long a meeting's votes and saves wait while someone else's long job runs, on SQLite.

The meeting is about the very structure that the imports go to. Name cases to run only those.
"""

import contextlib
import datetime
import itertools
import socket
import sqlite3
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import httpx
from aiosmtpd.controller import Controller
from analysis import inspect, solve
from measuring import DATA, Site, serving

from inspections.ifc.girder_bridge import write_girder_bridge

HEADER = "date,type,group,S,V,D,description,Width [mm]"
#: The meeting's inspection. The imported visits lie before it.
TODAY = datetime.date(2026, 6, 1)


@dataclass
class Waits:
    seconds: list[float] = field(default_factory=list)
    failed: int = 0


class Mailbox:
    """A mail server's handler, which only says that something has come."""

    def __init__(self) -> None:
        self.arrived = threading.Semaphore(0)

    async def handle_DATA(self, *_message: object) -> str:
        self.arrived.release()
        return "250 OK"


@contextlib.contextmanager
def mail_server() -> Iterator[tuple[Mailbox, str]]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    (server := Controller(mailbox := Mailbox(), hostname="127.0.0.1", port=port)).start()
    try:
        yield mailbox, f"smtp://127.0.0.1:{port}"
    finally:
        server.stop()


class Meeting:
    """A review with an open vote, on a structure of its own."""

    def __init__(self, site: Site, folder: Path, mailbox: Mailbox) -> None:
        self.site, self.folder, self.mailbox = site, folder, mailbox
        site.dim("add-user", "owner", "--role=owner")
        with contextlib.closing(sqlite3.connect(site.folder / "dim.sqlite3")) as database, database:
            database.execute("UPDATE inspections_user SET email = username || '@example.org'")
        self.structure = site.post("structures/", name="Meeting (generated)", scheme="de")["id"]
        self.other = site.post("structures/", name="Previews (generated)", scheme="de")["id"]
        inspection = site.post("inspections/", structure=self.structure, date=str(TODAY))["id"]
        self.new_finding = {"inspection": inspection, "type": "1201"}
        self.finding = site.post("findings/", **self.new_finding)["id"]
        review = site.post("reviews/", inspection=inspection)["id"]
        items = site.get(f"agenda-items/?review={review}")["results"]
        self.item = next(item["id"] for item in items if item["finding"])
        site.post(f"agenda-items/{self.item}/ballot/")
        self.inspection, self.revision = inspection, 1
        people = site.get(f"inspections/{inspection}/people/")["results"]
        self.owner = next(person["id"] for person in people if person["name"] == "owner")

    def write(self, turn: int) -> None:
        """Vote, save a finding, or now and then record a new one."""
        if turn % 20 == 19:
            self.site.post("findings/", **self.new_finding)
        elif turn % 2:
            severity = {"group": "Lager", "S": 0, "V": 0, "D": turn % 4}
            self.site.post(f"agenda-items/{self.item}/vote/", severity=severity)
        else:
            edit = {"inspection": self.inspection, "revision": self.revision, "part": str(turn)}
            saved = self.site.http.patch(f"findings/{self.finding}/", json=edit)
            self.revision = saved.raise_for_status().json()["revision"]

    def mention(self, _turn: int) -> None:
        """Wait until the mail has come."""
        self.site.post(
            f"inspections/{self.inspection}/comments/", text="Look", mentions=[self.owner]
        )
        assert self.mailbox.arrived.acquire(timeout=120), "No mail came."

    def preview(self, _turn: int) -> None:
        file = self.table("short.csv", rows=3, dates=[TODAY])
        self.site.upload(f"structures/{self.other}/imports/", file, preview="true")

    def table(self, name: str, rows: int, dates: list[datetime.date]) -> Path:
        lines = (
            f"{dates[row % len(dates)]},1201,Lager,0,0,{row % 4},Generated row {row},0.4"
            for row in range(rows)
        )
        (path := self.folder / name).write_text("\n".join([HEADER, *lines]), "utf-8")
        return path

    def importing(self, rows: int, dates: list[datetime.date], **fields: str) -> Callable[[], None]:
        file = self.table("long.csv", rows, dates)
        return lambda: self.site.upload(f"structures/{self.structure}/imports/", file, **fields)


@contextlib.contextmanager
def repeating(step: Callable[[int], None], pause: float) -> Iterator[Waits]:
    waits, done = Waits(), threading.Event()

    def loop() -> None:
        for turn in itertools.count():
            if done.wait(pause):
                return
            began = time.perf_counter()
            try:
                step(turn)
            except (httpx.HTTPError, AssertionError, KeyError) as error:
                print(f"  {error!r}", flush=True)
                waits.failed += 1
            waits.seconds.append(time.perf_counter() - began)

    (thread := threading.Thread(target=loop)).start()
    try:
        yield waits
    finally:
        done.set()
        thread.join()


def fine_check(meeting: Meeting) -> Callable[[], object]:
    write_girder_bridge(model := meeting.folder / "demo.ifc", "Demo", "Generated")
    inspection, elements = inspect(meeting.site, model)
    girder = next(row["global_id"] for row in elements if row["name"] == "Main girder south")
    return lambda: solve(meeting.site, inspection, girder, fineness="fine")


def railway(meeting: Meeting) -> Callable[[], object]:
    structure = meeting.site.post("structures/", name="Railway")["id"]
    archive = DATA / "large" / "rfi-track-cancello.zip"
    return lambda: meeting.site.upload(f"structures/{structure}/models/", archive)


def inventory(meeting: Meeting) -> Callable[[], object]:
    file = DATA / "records" / "de_zustandsnoten.csv"
    return lambda: meeting.site.upload("inventory-imports/", file, date="2020", crs="EPSG:25832")


MONTHS = [TODAY - datetime.timedelta(days=30 * before) for before in range(1, 151)]
#: Each prepares a job, and returns what runs it.
CASES: dict[str, Callable[[Meeting], Callable[[], object]]] = {
    "preview-150-dates": lambda meeting: meeting.importing(1000, MONTHS, preview="true"),
    "import-150-dates": lambda meeting: meeting.importing(1000, MONTHS),
    "import-20000-rows": lambda meeting: meeting.importing(20_000, [TODAY]),
    "german-inventory": inventory,
    "railway": railway,
    "fine-check": fine_check,
}


def run(name: str) -> None:
    with (
        mail_server() as (mailbox, smtp_url),
        serving(DIM_SMTP_URL=smtp_url) as site,
        tempfile.TemporaryDirectory() as folder,
    ):
        meeting = Meeting(site, Path(folder), mailbox)
        job = CASES[name](meeting)
        meeting.preview(0)
        with (
            repeating(meeting.write, 0.2) as writes,
            repeating(meeting.preview, 2) as previews,
            repeating(meeting.mention, 2) as mails,
        ):
            began = time.perf_counter()
            job()
            seconds = time.perf_counter() - began
    longest, allowed = max(writes.seconds), max(1, seconds / 10)
    failed = writes.failed + previews.failed + mails.failed
    verdict = "met" if longest < allowed and not failed else "MISSED"
    print(
        f"{name}: {seconds:.1f} s, {failed} failures. The longest of {len(writes.seconds)} writes "
        f"took {longest:.2f} s (target {allowed:.1f} s: {verdict}), a preview of three rows "
        f"{max(previews.seconds, default=0):.1f} s, a mail {max(mails.seconds, default=0):.1f} s",
        flush=True,
    )


if __name__ == "__main__":
    for case in sys.argv[1:] or CASES:
        run(case)
