"""What an edit costs in the first of 30 drafts with 500 findings, against the same in the last.

Each edit goes through the API of a running site, while another person saves on another structure.
"""

import argparse
import io
import itertools
import statistics
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import httpx
import numpy as np
from measuring import DATA, Site, serving
from PIL import Image

DRAFTS, FINDINGS, GROUP_SIZE = 30, 500, 5
TARGET = 5
BRIDGE = DATA / "bridges" / "twingen-revit-ifc4.ifc"
COMPONENTS = ["Überbau", "Unterbau", "Lager", "Kappen", "Beläge", "Schutzeinrichtung"]

#: Prepares an edit of an inspection, and returns the request to time.
Edit = Callable[[int], Callable[[], Any]]


class Record:
    """A structure with findings in its first draft, which the later drafts carry."""

    def __init__(self, site: Site, scheme: str, findings: int, drafts: int) -> None:
        self.site, self.scheme, self.counter = site, scheme, itertools.count(1)
        self.structure = site.post("structures/", name=f"{scheme} (generated)", scheme=scheme)["id"]
        site.upload(f"structures/{self.structure}/models/", BRIDGE)
        with tempfile.TemporaryDirectory() as folder:
            (path := Path(folder, "findings.csv")).write_text(self._table(findings), "utf-8")
            site.upload(f"structures/{self.structure}/imports/", path)
        self.first = self.last = site.get(f"inspections/?structure={self.structure}")["results"][0][
            "id"
        ]
        if scheme in ("us", "rs"):
            self.sheet(self.first)()
        for year in range(1991, 1990 + drafts):
            self.last = self.start(f"{year}-06-01")
        listed = site.get(f"findings/?inspection={self.first}")["results"]
        #: Each edit takes another, as a finding that was edited in the last draft stays as it is.
        self.unused = (finding["id"] for finding in listed)

    def _table(self, count: int) -> str:
        elements = self.site.get(f"structures/{self.structure}/elements/")["results"]
        random = np.random.default_rng(1)
        own = {"de": ",group,S,V,D", "kuba": ",damage group,rating", "us": ",state"}
        lines = [f"date,type,element,x,y,z,Width [mm]{own.get(self.scheme, '')}"]
        for n in range(count):
            element = elements[n % len(elements)]
            x, y, z = random.uniform(element["bounds"][:3], element["bounds"][3:])
            s, v, d = random.integers(0, [3, 3, 4])
            rated = {
                "de": f",{COMPONENTS[n % len(COMPONENTS)]},{s},{v},{d}",
                "kuba": f",Group {n // GROUP_SIZE},{1 + n // GROUP_SIZE % 3}",
                "us": f",{1 + d}",
            }
            place = f"{element['global_id']},{x},{y},{z}"
            lines.append(f"1990-06-01,1201,{place},0.4{rated.get(self.scheme, '')}")
        return "\n".join(lines)

    def start(self, date: str) -> int:
        return self.site.post("inspections/", structure=self.structure, date=date)["id"]

    def _request(self, method: str, path: str, **body: Any) -> Callable[[], Any]:
        return lambda: self.site.http.request(method, path, json=body).raise_for_status()

    def _patch(self, inspection: int, **details: Any) -> Callable[[], Any]:
        path = f"findings/{next(self.unused)}/"
        revision = self.site.get(f"{path}?inspection={inspection}")["revision"]
        return self._request("PATCH", path, inspection=inspection, revision=revision, **details)

    def text(self, inspection: int) -> Callable[[], Any]:
        return self._patch(inspection, description=f"Text {next(self.counter)}")

    def measurement(self, inspection: int) -> Callable[[], Any]:
        return self._patch(inspection, measurements=[{"name": "Width", "value": 2, "unit": "mm"}])

    def severity(self, inspection: int) -> Callable[[], Any]:
        german = {"group": "Gründung", "S": 0, "V": 0, "D": 1}
        return self._patch(inspection, severity=german if self.scheme == "de" else {})

    def outcome(self, inspection: int) -> Callable[[], Any]:
        return self._patch(inspection, outcome="repaired")

    def new_finding(self, inspection: int) -> Callable[[], Any]:
        return self._request("POST", "findings/", inspection=inspection, type="1201")

    def removal(self, inspection: int) -> Callable[[], Any]:
        finding = self.new_finding(inspection)().json()["id"]
        return self._request("DELETE", f"findings/{finding}/?inspection={inspection}")

    def photo(self, inspection: int) -> Callable[[], Any]:
        Image.new("RGB", (64 + next(self.counter), 48)).save(content := io.BytesIO(), "JPEG")
        path, files = (
            f"findings/{next(self.unused)}/photos/",
            {"file": ("a.jpg", content.getvalue())},
        )
        return lambda: self.site.http.post(
            path, data={"inspection": str(inspection)}, files=files
        ).raise_for_status()

    def new_group(self, inspection: int) -> Callable[[], Any]:
        members = [next(self.unused), next(self.unused)]
        return self._request("POST", "groups/", inspection=inspection, findings=members, rating=4)

    def _group(self, inspection: int) -> dict[str, Any]:
        groups = self.site.get(f"groups/?inspection={inspection}")["results"]
        return groups[40 + next(self.counter) % 50]

    def group_name(self, inspection: int) -> Callable[[], Any]:
        group = self._group(inspection)
        path = f"groups/{group['id']}/"
        return self._request("PATCH", path, revision=group["revision"], name=f"{group['name']}a")

    def group_rating(self, inspection: int) -> Callable[[], Any]:
        rating = {"level": "group", "group": self._group(inspection)["id"], "value": 5}
        return self._request("POST", f"inspections/{inspection}/ratings/", **rating)

    def sheet(self, inspection: int) -> Callable[[], Any]:
        n = next(self.counter) % 100
        serbian = {"group": 1, "importance": 11.3, "rating": 100 - n}
        row = {"total": 100, "cs1": n, "cs2": 100 - n} if self.scheme == "us" else serbian
        rows = [{"element": f"Element {number}", **row} for number in range(27)]
        path = f"inspections/{inspection}/sheets/"
        return self._request("POST", path, name="elements", rows=rows)

    def edits(self) -> list[Edit]:
        own: dict[str, list[Edit]] = {
            "de": [self.severity],
            "kuba": [self.new_group, self.group_name, self.group_rating],
            "us": [self.severity, self.sheet],
            "rs": [self.sheet],
        }
        usual = [self.text, self.measurement, self.outcome, self.new_finding, self.removal]
        return [*usual, self.photo, *own[self.scheme]]

    def bulk_edit(self, count: int) -> Callable[[], Any]:
        findings = self.site.get(f"inspections/{self.first}/state/")["findings"][:count]
        edits = [{"id": row["id"], "revision": row["revision"], "part": "Deck"} for row in findings]
        return self._request("POST", "findings/bulk-edit/", inspection=self.first, findings=edits)

    def new_date(self, inspection: int, date: str) -> Callable[[], Any]:
        return self._request("PATCH", f"inspections/{inspection}/", date=date)


def milliseconds(request: Callable[[], Any]) -> float:
    began = time.perf_counter()
    request()
    return (time.perf_counter() - began) * 1000


@contextmanager
def another_writer(site: Site) -> Iterator[list[float]]:
    """Save findings on another structure during the block, and list the milliseconds of each."""
    structure = site.post("structures/", name="Elsewhere")["id"]
    body = {"inspection": site.post("inspections/", structure=structure, date="2026-06-01")["id"]}
    waits: list[float] = []
    done = threading.Event()

    def write() -> None:
        options: dict[str, Any] = {"base_url": site.http.base_url, "headers": site.http.headers}
        with httpx.Client(**options, timeout=600, trust_env=False) as http:
            while not done.wait(0.05):
                answer = http.post("findings/", json={**body, "type": "1201"})
                waits.append(answer.elapsed.total_seconds() * 1000 if answer.is_success else np.inf)

    (thread := threading.Thread(target=write)).start()
    try:
        yield waits
    finally:
        done.set()
        thread.join()


def compare(record: Record, rounds: int) -> float:
    """Print each kind of edit, and return the worst ratio."""
    ratios = []
    for edit in record.edits():
        pairs = [
            (milliseconds(edit(record.first)), milliseconds(edit(record.last)))
            for _ in range(rounds)
        ]
        first, last = map(statistics.median, zip(*pairs, strict=True))
        ratios.append(first / last)
        name = edit.__name__.replace("_", " ")
        print(f"  {name}: first {first:.0f} ms, last {last:.0f} ms, {ratios[-1]:.1f} times")
    with another_writer(record.site) as waits:
        for edit in record.edits() * 2:
            edit(record.first)()
    print(f"  another writer meanwhile: at most {max(waits):.0f} ms (target 1,000)", flush=True)
    return max(ratios)


def large_writes(site: Site, rounds: int) -> None:
    record = Record(site, "de", FINDINGS, DRAFTS)
    print(f"Large writes, {DRAFTS} drafts with {FINDINGS} findings:")
    print(f"  100 findings of the first at once: {milliseconds(record.bulk_edit(100)):.0f} ms")
    for name, inspection, year in (("last", record.last, 2020), ("first", record.first, 1989)):
        spent = milliseconds(record.new_date(inspection, f"{year}-06-01"))
        print(f"  the date of the {name}: {spent:.0f} ms")
    owner = {"Authorization": f"Token {site.dim('add-user', 'owner', '--role=owner')['token']}"}
    path = f"inspections/{record.last}/"
    seq = site.post(f"{path}submit/")["seq"]
    with another_writer(site) as waits:
        answer = site.http.post(f"{path}approve/", json={"seq": seq}, headers=owner)
    spent = answer.raise_for_status().elapsed.total_seconds() * 1000
    print(f"  approving the last: {spent:.0f} ms, and another writer at most {max(waits):.0f} ms")
    record = Record(site, "de", 20_000, 1)
    print("One inspection with 20,000 findings:")
    for edit in (record.text, record.severity, record.new_finding, record.removal):
        median = statistics.median(milliseconds(edit(record.first)) for _ in range(rounds))
        print(f"  {edit.__name__.replace('_', ' ')}: {median:.0f} ms", flush=True)
    print(f"  starting the next: {milliseconds(lambda: record.start('1996-06-01')):.0f} ms")


def inspection_types(site: Site) -> None:
    file = DATA / "records" / "de_zustandsnoten.csv"
    site.upload("inventory-imports/", file, date="2020", crs="EPSG:25832")
    admin = {"Authorization": f"Token {site.dim('add-user', 'admin', '--role=admin')['token']}"}
    main = next(
        entry for entry in site.get("catalog/?kind=inspection")["results"] if entry["complete"]
    )
    with another_writer(site) as waits:
        answer = site.http.patch(
            f"catalog/{main['id']}/", json={"interval_months": 120}, headers=admin
        )
    spent = answer.raise_for_status().elapsed.total_seconds() * 1000
    print(f"An interval of {site.get('stock/overview/')['structures']} structures: {spent:.0f} ms")
    print(f"  another writer meanwhile: at most {max(waits):.0f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--schemes", nargs="*", default=["de", "kuba", "us", "rs"])
    parser.add_argument("--rounds", type=int, default=5, choices=range(1, 6))
    parser.add_argument("--large", action="store_true", help="also time large writes")
    options = parser.parse_args()
    with serving() as site:
        worst = 0.0
        for scheme in options.schemes:
            print(
                f"{scheme}, {DRAFTS} drafts with {FINDINGS} findings, median of {options.rounds}:"
            )
            worst = max(worst, compare(Record(site, scheme, FINDINGS, DRAFTS), options.rounds))
        if options.schemes:
            verdict = "met" if worst <= TARGET else "MISSED"
            print(f"The worst edit: {worst:.1f} times (target {TARGET}: {verdict})")
        if options.large:
            large_writes(site, options.rounds)
            inspection_types(site)


if __name__ == "__main__":
    main()
