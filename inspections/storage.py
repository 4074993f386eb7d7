"""Stored files. Originals are named by checksum and never change; the rest can be rebuilt.

With a bucket, the keys that machines share live there, and the local folder is a cache of them.
"""

import filecmp
import hashlib
import logging
import math
import os
import shutil
import tempfile
import time
import uuid
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from django.conf import settings

from . import bucket

log = logging.getLogger(__name__)

#: Windows' codes for replacing or deleting a file that someone has open.
_IN_USE = (5, 32)
_PATIENCE_SECONDS = 5.0
#: Approved reports, which last. Drafts and exports, and the files of their jobs, which last a day.
REPORTS, EXPORTS, DOWNLOADS = "reports/", "derived/exports/", "derived/downloads/"
#: What another machine could not make again by itself, or not quickly.
_SHARED = (
    "originals/",
    "uploads/",
    "passing/",
    "derived/chunks/",
    "derived/drawings/",
    "derived/sources/",
    "derived/previews/",
    "derived/scans/",
    REPORTS,
    DOWNLOADS,
)


def original_key(checksum: str) -> str:
    return f"originals/{checksum[:2]}/{checksum}"


def preview_key(checksum: str, size: str) -> str:
    return f"derived/previews/{checksum[:2]}/{checksum}-{size}.jpg"


def chunk_key(checksum: str) -> str:
    return f"derived/chunks/{checksum[:2]}/{checksum}.glb.gz"


def drawing_key(checksum: str, picture_name: str = "") -> str:
    """The tiles of one page. Without a name, this is the folder of all pages of the file."""
    return f"derived/drawings/{checksum[:2]}/{checksum}/{picture_name and f'{picture_name}.zip'}"


def scan_key(name: str, file: str) -> str:
    """`name` is a scan's checksum, or the version of one of its comparisons."""
    return f"derived/scans/{name[:2]}/{name}/{file}"


def source_key(checksum: str, name: str = "") -> str:
    """A model's working copy, its index and its tree."""
    return f"derived/sources/{checksum[:2]}/{checksum}/{name}"


def report_key(seal_checksum: str, language: str, *, superseded: bool) -> str:
    name = f"{seal_checksum}-{language}{'-superseded' if superseded else ''}.pdf"
    return f"{REPORTS}{seal_checksum[:2]}/{name}"


def export_key(structure: int | None, name: str = "") -> str:
    """Without a name, this is the folder of a structure's kept drafts and exports."""
    return f"{EXPORTS}{structure or 'site'}/{name}"


def download_key(structure: int | None, name: str = "") -> str:
    """Without a name, this is the folder of the files that a structure's jobs have made."""
    return f"{DOWNLOADS}{structure or 'site'}/{name}"


def _local(key: str) -> Path:
    return Path(settings.MEDIA_ROOT, key)


def _bucket_for(key: str) -> bucket.Bucket | None:
    return bucket.configured() if key.startswith(_SHARED) else None


def path_of(key: str) -> Path:
    """A local copy, which exists if the file does. A key that ends in a slash is a folder."""
    path, shared = _local(key), _bucket_for(key)
    if shared and key.endswith("/"):
        for member, _at in shared.keys_under(key):
            path_of(member)
    elif shared and path.exists():
        with suppress(OSError):
            os.utime(path, ns=(time.time_ns(), path.stat().st_mtime_ns))
    elif shared:
        with suppress(FileNotFoundError), scratch_folder() as folder:
            shared.get(key, folder / "copy")
            _move(folder / "copy", path)
    return path


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A folder on the same disk as the store, so that `keep` can move files out of it."""
    with tempfile.TemporaryDirectory(dir=settings.FILE_UPLOAD_TEMP_DIR) as folder:
        yield Path(folder)


def receive(source: IO[bytes], target: Path) -> str:
    """Copy an upload to `target` with flat memory, and return its SHA-256."""
    digest = hashlib.sha256()
    with target.open("wb") as output:
        while block := source.read(2**20):
            digest.update(block)
            output.write(block)
    return digest.hexdigest()


def keep(source: Path, key: str, *, replace: bool = False) -> None:
    """Move a file into the store. It is on disk, whole, before its key exists."""
    target, shared = _local(key), _bucket_for(key)
    if shared and (replace or not shared.has(key)):
        shared.put(source, key)
    if not target.exists():
        _move(source, target)
    elif replace and filecmp.cmp(source, target, shallow=False):
        # Others may be reading it, for as long as a scan takes, and Windows would then refuse.
        os.utime(target)
    elif replace:
        _move(source, target)


def _is_in_use(error: OSError) -> bool:
    return getattr(error, "winerror", None) in _IN_USE


def _when_free(change: Callable[[], object]) -> None:
    """Change a file. Windows refuses while a request or a virus scanner reads it, so try again."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while True:
        try:
            change()
            return
        except PermissionError as error:
            if not _is_in_use(error) or time.monotonic() > deadline:
                raise
        time.sleep(0.05)


def _delete(path: Path) -> None:
    """Delete a file that is no longer needed. One that stays in use is not worth a failure."""
    try:
        _when_free(lambda: path.unlink(missing_ok=True))
    except PermissionError as error:
        if not _is_in_use(error):
            raise
        log.warning("%s is in use, and was not deleted.", path)


def _move(source: Path, target: Path) -> None:
    made = [folder for folder in target.parents if not folder.exists()]
    target.parent.mkdir(parents=True, exist_ok=True)
    if source.stat().st_dev != target.parent.stat().st_dev:
        # Between disks a move is a copy, which must not be seen half done.
        source = Path(shutil.move(source, target.with_name(f".{uuid.uuid4().hex}")))
    with source.open("r+b") as file:
        os.fsync(file.fileno())
    _when_free(lambda: source.replace(target))
    for changed in (target, *made) if os.name == "posix" else ():
        folder = os.open(changed.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def opened(key: str) -> IO[bytes]:
    """The stored bytes themselves, to read from start to end. Raises FileNotFoundError."""
    shared = _bucket_for(key)
    return shared.opened(key) if shared else _local(key).open("rb")


def keys_under(prefix: str) -> Iterator[tuple[str, float]]:
    """Each key below a folder such as "originals/", with the time at which it was stored."""
    if shared := _bucket_for(prefix):
        yield from shared.keys_under(prefix)
    else:
        yield from ((key, found.st_mtime) for key, found in _local_files(prefix))


def _local_files(prefix: str) -> Iterator[tuple[str, os.stat_result]]:
    for path in _local(prefix).rglob("[!.]*"):
        with suppress(FileNotFoundError):
            if path.is_file():
                yield path.relative_to(settings.MEDIA_ROOT).as_posix(), path.stat()


def remove(key: str) -> None:
    if shared := _bucket_for(key):
        shared.remove(key)
    _delete(_local(key))


def remove_under(prefix: str, stored_before: float = math.inf) -> None:
    """Remove the files below a folder, and this machine's copies of those that are gone."""
    for key, stored_at in list(keys_under(prefix)):
        if stored_at < stored_before:
            remove(key)
    for key, found in list(_local_files(prefix)):
        if found.st_mtime < stored_before:
            _delete(_local(key))


def trim_cache(unwanted: Collection[str] = ()) -> None:
    """Drop the local copies that were used longest ago, but none of the last hour.

    The `unwanted` files and folders go in any case, with what was derived from such originals.
    """
    if (shared := bucket.configured()) is None:
        return
    originals = {key[-64:] for key in unwanted if key.startswith("originals/")}

    def is_unwanted(key: str) -> bool:
        derived_from = key.split("/")[3:4] if key.startswith("derived/") else []
        is_listed = key in unwanted or key.rpartition("/")[0] + "/" in unwanted
        return is_listed or any(name[:64] in originals for name in derived_from)

    files = sorted(_local_files(""), key=lambda pair: pair[1].st_atime)
    excess = sum(found.st_size for _key, found in files) - settings.CACHE_BYTES
    for key, found in files:
        if found.st_atime > time.time() - 3600:
            break
        if excess <= 0 and not is_unwanted(key):
            continue
        # The folder may be that of a site which has not moved its files into the bucket yet.
        if not key.startswith(_SHARED) or shared.has(key):
            _delete(_local(key))
            excess -= found.st_size
