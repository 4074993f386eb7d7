"""Previews of a 12-megapixel JPEG against a plain Pillow decode and resize, and a batch's speed."""

import io
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from measuring import DATA, ROOT, serving, verdict
from PIL import ExifTags, Image

sys.path.insert(0, str(ROOT))

from inspections.imaging import previews

ROUNDS = 21
BATCH = 200
#: As the browser sends them.
AT_ONCE = 3


def photos(folder: Path) -> dict[str, Path]:
    """A real 12-megapixel picture, as a camera and as an iPhone held upright would write it."""
    import pi_heif

    pi_heif.register_heif_opener()
    source = Image.open(DATA / "photos/formats/iphone13_rotated.HEIC")
    picture, exif = source.transpose(Image.Transpose.ROTATE_90), Image.Exif()
    picture.info.clear()
    files = {"sRGB": folder / "camera.jpg", "Display P3, turned": folder / "phone.jpg"}
    picture.save(files["sRGB"], quality=92)
    exif[ExifTags.Base.Orientation] = 6
    picture.save(
        folder / "phone.jpg", quality=92, exif=exif, icc_profile=source.info["icc_profile"]
    )
    return files


def plain(path: Path) -> None:
    """The large preview only, with Pillow's default filter: no colours, no turning, no file."""
    with Image.open(path) as image:
        scale = previews.SIZES["preview"] / max(image.size)
        image.resize((round(image.width * scale), round(image.height * scale)))


def medians(*works: Callable[[], object]) -> list[float]:
    """In turns, so that a busy moment slows all alike."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(ROUNDS):
        for work, own in zip(works, times, strict=True):
            began = time.perf_counter()
            work()
            own.append(time.perf_counter() - began)
    return [statistics.median(own) for own in times]


def compare(name: str, path: Path) -> None:
    def cold() -> None:
        previews.decoder.close()
        previews.make(path, path.parent)

    peer, first, ours = medians(lambda: plain(path), cold, lambda: previews.make(path, path.parent))
    print(f"{name}, {path.stat().st_size / 2**20:.1f} MB: Pillow {peer * 1000:.0f} ms")
    print(f"  both previews, written: {ours * 1000:.0f} ms, {verdict(ours / peer, 1 / 2)}")
    print(f"  with the start of the child: {first * 1000:.0f} ms, {first / peer:.2f} of Pillow")


def batch(path: Path) -> None:
    content = path.read_bytes()
    with serving() as site:
        structure = site.post("structures/", name="Bridge")["id"]
        inspection = site.post("inspections/", structure=structure, date="2026-06-01")["id"]

        def send(number: int) -> None:
            file = (f"{number}.jpg", io.BytesIO(content + b"%d" % number))
            data = {"inspection": inspection}
            site.http.post("inbox/", data=data, files={"file": file}).raise_for_status()

        began = time.perf_counter()
        with ThreadPoolExecutor(AT_ONCE) as pool:
            list(pool.map(send, range(BATCH)))
        seconds = time.perf_counter() - began
    print(f"{BATCH} into an inbox over HTTP: {seconds:.1f} s, {seconds / BATCH * 1000:.0f} ms each")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        made = photos(Path(scratch))
        for label, photo in made.items():
            compare(label, photo)
        batch(made["sRGB"])
