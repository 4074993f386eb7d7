"""Lists, search and opening an inspection, on a site of 50,000 structures and on one of 5,000."""

import argparse
import contextlib
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import httpx
import psycopg
from large_site_data import RARE_WORD
from measuring import DIM, ROOT, Site, serving

SIZES = (5_000, 50_000)
TARGET = 2
API = "/api/v1/"
#: "wide" is an engineer and owner of nine tenths of the structures. "few" is an engineer of five.
USERS = ("wide", "few")
PATHS = (
    "/",
    f"/?search={RARE_WORD}",
    "/?search=viaduct",
    "/campaigns/",
    "/campaigns/1/",
    "/inspections/8/",
    *(
        API + path
        for path in (
            *("inspections/8/state/", "todo/", "campaigns/", "structures/"),
            *(f"structures/?search={word}" for word in (RARE_WORD, "viaduct", "A7")),
            *(f"inspections/{q}" for q in ("", "?status=submitted", "?campaign=1", "?structure=2")),
            "findings/",
            *(f"findings/?{q}" for q in ("outcome=open", "outcome=worse", "type=1303")),
            *(f"findings/?{q}" for q in ("ordering=-score", "structure=2", "inspection=8")),
            *(f"findings/?search={words}" for words in ("spalling&outcome=open", "12")),
            f"findings/?element={1:020d}E1",
            *(f"findings/?search={words}" for words in (RARE_WORD, "spalling", "crack+north+pier")),
        )
    ),
)


def filled(folder: Path, size: int, postgres: str | None) -> dict[str, str]:
    """The variables of a site of this size. One that was filled before is kept."""
    folder /= f"{'postgresql' if postgres else 'sqlite'}-{size}"
    url = f"{postgres}large_site_{size}" if postgres else ""
    variables = {"DIM_DATA_DIR": str(folder), "DIM_DATABASE_URL": url}
    environment, began = {**os.environ, **variables}, time.perf_counter()
    if not folder.exists():
        if postgres:
            with psycopg.connect(f"{postgres}postgres", autocommit=True) as server:
                server.execute(f"CREATE DATABASE large_site_{size}")
        fill = [sys.executable, str(ROOT / "benchmarks" / "large_site_data.py"), str(size)]
        subprocess.run(fill, env=environment, check=True)
    # This also brings the listings up to date.
    subprocess.run([*DIM, "migrate", "--verbosity=0"], env=environment, check=True)
    if postgres:  # As autovacuum would, before long.
        with psycopg.connect(url, autocommit=True) as database:
            database.execute("VACUUM ANALYZE")
    print(f"{size:,} structures: ready after {time.perf_counter() - began:.0f} s", flush=True)
    return variables


def signed_in(site: Site, name: str) -> httpx.Client:
    client = httpx.Client(base_url=site.url, timeout=600, trust_env=False)
    client.get(site.dim("sign-in-link", name)["url"])
    return client


def medians(clients: list[httpx.Client], path: str, rounds: int) -> list[float]:
    """In milliseconds. The sites take turns, so that they meet the same noise."""
    times = [
        [client.get(path).raise_for_status().elapsed.total_seconds() for client in clients]
        for _ in range(rounds + 1)
    ]
    return [1000 * statistics.median(column) for column in zip(*times[1:], strict=True)]


def compare(sites: list[Site], paths: list[str], rounds: int) -> Iterator[str]:
    clients = {name: [signed_in(site, name) for site in sites] for name in USERS}
    yield f"| Request | Rows | {' | '.join(f'{name}, ms | Ratio' for name in USERS)} |"
    for path in paths:
        answer = clients["wide"][-1].get(path)
        count = answer.json().get("count") if path.startswith(API) else None
        cells = [f"`{path.removeprefix(API)}`", "" if count is None else f"{count:,}"]
        for name in USERS:
            small, large = medians(clients[name], path, rounds)
            ratio = f"{large / small:.1f}"
            cells += [
                f"{small:.0f}, {large:.0f}",
                f"**{ratio}**" if large > TARGET * small else ratio,
            ]
        yield f"| {' | '.join(cells)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keep", type=Path, help="A folder in which the sites outlast this run.")
    parser.add_argument("--postgres", help="A server, such as postgresql://dim@127.0.0.1:5432/")
    parser.add_argument("--rounds", type=int, default=11)
    parser.add_argument("--only", default="", help="Only the paths that hold this text.")
    options = parser.parse_args()
    with contextlib.ExitStack() as stack:
        folder = options.keep or Path(stack.enter_context(tempfile.TemporaryDirectory()))
        variables = [filled(folder, size, options.postgres) for size in SIZES]
        sites = [stack.enter_context(serving(**one)) for one in variables]
        for line in compare(sites, [one for one in PATHS if options.only in one], options.rounds):
            print(line, flush=True)


if __name__ == "__main__":
    main()
