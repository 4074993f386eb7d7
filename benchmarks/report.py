"""A report of 5,000 findings: what it costs, and how long others wait while two are made."""

import contextlib
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import psutil
import pypdfium2
from measuring import Site, serving
from record import inspection_of

FINDINGS = 5000
TARGET_SECONDS, TARGET_MB = 12.5, 700


@dataclass
class Cost:
    seconds: float = 0
    processor_seconds: float = 0
    #: The most that the server, its workers and their children held at once.
    site_mb: float = 0
    idle_mb: float = 0


def site_processes() -> list[psutil.Process]:
    return psutil.Process().children(recursive=True)


def site_mb() -> float:
    used = 0
    for process in site_processes():
        with contextlib.suppress(psutil.Error):
            used += process.memory_info().rss
    return used / 2**20


def site_processor_seconds() -> float:
    """Count the children that have ended too."""
    return sum(sum(process.cpu_times()[:4]) for process in site_processes())


@contextlib.contextmanager
def watched() -> Iterator[Cost]:
    cost, done = Cost(idle_mb=site_mb()), threading.Event()

    def watch() -> None:
        while not done.wait(0.05):
            cost.site_mb = max(cost.site_mb, site_mb())

    began, used = time.perf_counter(), site_processor_seconds()
    (watcher := threading.Thread(target=watch)).start()
    try:
        yield cost
    finally:
        done.set()
        watcher.join()
    cost.seconds = time.perf_counter() - began
    cost.processor_seconds = site_processor_seconds() - used


def report(site: Site, inspection: int, language: str = "en") -> bytes:
    path = f"inspections/{inspection}/report.pdf?language={language}"
    return site.http.get(path).raise_for_status().content


def report_by_job(site: Site, inspection: int, language: str) -> bytes:
    """Get it as the browser does."""
    started = site.post(f"inspections/{inspection}/report.pdf?language={language}")
    while (job := site.get(f"jobs/{started['job']}/"))["status"] in ("queued", "running"):
        time.sleep(0.5)
    return site.http.get(site.url + job["result"]["url"]).raise_for_status().content


def touch(site: Site, inspection: int) -> None:
    """Make a small change that the report shows, so that no kept one will do."""
    path = f"inspections/{inspection}/"
    site.http.patch(path, json={"weather": f"Dry ({time.time_ns()})"}).raise_for_status()


def waits(step: Callable[[], object], busy: Callable[[], bool], pause: float) -> list[float]:
    """Repeat a step while the site is busy, and return how long each took."""
    times: list[float] = []
    while not times or busy():
        began = time.perf_counter()
        step()
        times.append(time.perf_counter() - began)
        time.sleep(pause)
    return times


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def alone(site: Site, inspection: int, *, as_job: bool) -> None:
    touch(site, inspection)
    make, way = (report_by_job, "as a job") if as_job else (report, "by GET")
    with watched() as cost:
        pdf = make(site, inspection, "en")
    size = f"{len(pypdfium2.PdfDocument(pdf))} pages, {len(pdf) / 2**20:.0f} MB"
    print(f"{FINDINGS:,} findings, {way}: {size}, {cost.seconds:.1f} s")
    met = verdict(cost.processor_seconds <= TARGET_SECONDS)
    print(f"  processor: {cost.processor_seconds:.1f} s (target {TARGET_SECONDS} s: {met})")
    met = verdict(cost.site_mb <= TARGET_MB)
    print(
        f"  the whole site's memory: {cost.site_mb:.0f} MB (target {TARGET_MB} MB: {met}), "
        f"from {cost.idle_mb:.0f} MB when idle"
    )
    with watched() as cost:
        make(site, inspection, "en")
    print(f"  again, unchanged: {cost.seconds:.1f} s", flush=True)


def beside_two(site: Site, large: int, small: int, written: int, *, as_jobs: bool) -> None:
    def short_report() -> None:
        touch(site, small)
        report(site, small)

    (quiet,) = waits(short_report, lambda: False, 0)
    touch(site, large)
    with watched() as cost, ThreadPoolExecutor(4) as pool:
        make = report_by_job if as_jobs else report
        makings = [pool.submit(make, site, large, language) for language in ("en", "de")]

        def busy() -> bool:
            return not all(making.done() for making in makings)

        reports = pool.submit(waits, short_report, busy, 1)
        writes = pool.submit(waits, lambda: touch(site, written), busy, 0.2)
        for making in makings:
            making.result()
    longest = max(writes.result())
    way = "as jobs" if as_jobs else "by GET"
    print(
        f"Two at once, {way}: {cost.seconds:.1f} s, and the whole site takes {cost.site_mb:.0f} MB"
    )
    print(
        f"  a report of one finding: {max(reports.result()):.1f} s at most, "
        f"of {len(reports.result())} ({quiet:.1f} s on the idle site)"
    )
    print(
        f"  a small write: {longest:.2f} s at most, of {len(writes.result())}, none failed "
        f"(target under 1 s or a tenth: {verdict(longest < max(1, cost.seconds / 10))})"
    )


if __name__ == "__main__":
    with serving() as site:
        large, _ = inspection_of(site, FINDINGS, photos=False)
        small, written = (inspection_of(site, 1, photos=False)[0] for _ in range(2))
        report(site, small)
        site.get(f"inspections/{large}/state/")  # As the viewer has, where the report's button is.
        for as_job in (False, True):
            alone(site, large, as_job=as_job)
        for as_jobs in (True, False):
            beside_two(site, large, small, written, as_jobs=as_jobs)
