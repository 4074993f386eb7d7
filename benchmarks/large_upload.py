"""The server's memory while it takes a file in parts, over a connection that keeps breaking."""

import contextlib
import hashlib
import random
import threading
import time
from collections.abc import Iterator

import psutil
from measuring import Site, serving

MB = 2**20
PART = 16 * MB


class Broken(Exception):
    pass


def half_of(part: bytes) -> Iterator[bytes]:
    yield part[: len(part) // 2]
    raise Broken


def send(site: Site, structure: int, size: int) -> str:
    """Every eighth part breaks off at first. Returns the file's SHA-256."""
    upload = site.post("uploads/", purpose="import", name="generated.bin", size=size)["id"]
    path, digest, noise = f"uploads/{upload}/", hashlib.sha256(), random.Random(size)
    for offset in range(0, size, PART):
        digest.update(part := noise.randbytes(PART))
        headers = {"Upload-Offset": str(offset), "Content-Length": str(PART)}
        if offset // PART % 8 == 1:
            with contextlib.suppress(Broken):
                site.http.patch(path, content=half_of(part), headers=headers)
            assert site.get(path)["offset"] == offset
        site.http.patch(path, content=part, headers=headers).raise_for_status()
    began = time.perf_counter()
    site.post(f"structures/{structure}/imports/", upload=upload, preview=True)
    print(f"  the last step: {time.perf_counter() - began:.1f} s")
    return digest.hexdigest()


@contextlib.contextmanager
def watching(server: psutil.Process) -> Iterator[list[int]]:
    samples, done = [server.memory_info().rss], threading.Event()

    def watch() -> None:
        while not done.wait(0.01):
            samples.append(server.memory_info().rss)

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield samples
    finally:
        done.set()


if __name__ == "__main__":
    with serving() as site:
        (server,) = psutil.Process().children()
        structure = site.post("structures/", name="Generated")["id"]
        for megabytes in (64, 1024):
            print(f"{megabytes} MB", flush=True)
            began = time.perf_counter()
            with watching(server) as memory:
                checksum = send(site, structure, megabytes * MB)
            print(f"  in all: {time.perf_counter() - began:.1f} s")
            print(
                f"  web process: {memory[0] / MB:.0f} MB before, {max(memory) / MB:.0f} MB at most"
            )
            stored = next(site.folder.rglob(checksum))
            assert stored.stat().st_size == megabytes * MB
