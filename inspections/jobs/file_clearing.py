"""Delete the discarded files that no row names, with what was derived from them."""

import functools
from datetime import timedelta
from pathlib import PurePosixPath

from django.utils import timezone

from inspections import storage
from inspections.actions.core.discards import discard
from inspections.backup.consistent_read import one_moment
from inspections.backup.referenced_files import named_files
from inspections.models import Chunk, DiscardedFile, Photo, Tile

from .write_turns import WriteTurns

#: Longer than an upload takes to write its row, and than a backup takes to reach the file.
GRACE = timedelta(days=1)
#: In these, names begin with an original's checksum.
_DERIVED = ("previews", "tiles", "meshes", "scans", "drawings")
_AT_ONCE = 500


def clear_files() -> None:
    due = DiscardedFile.objects.filter(since__lt=timezone.now() - GRACE)
    if not due.exists():
        return
    turns = WriteTurns()
    listing = functools.lru_cache(len(_DERIVED))(_keys_under)
    with named_files() as named:
        with one_moment():
            named.add_all_rows()
        for key in list(due.order_by("key").values_list("key", flat=True)):
            if key in named:
                with turns.step():
                    due.filter(key=key).delete()
                continue
            keys = _keys_under(key) if key.endswith("/") else [key]
            if key.startswith("originals/"):
                checksum = PurePosixPath(key).name
                keys += _keys_under(storage.source_key(checksum))
                for name in _DERIVED:
                    folder = f"derived/{name}/{checksum[:2]}/"
                    _remove([found for found in listing(folder) if checksum in found])
            elif key.endswith("/"):
                _remove(keys)
                keys = []
            # Under the row's lock, for which a new upload of the same bytes waits.
            with turns.step():
                if list(due.filter(key=key).select_for_update()):
                    _remove(keys)
                    due.filter(key=key).delete()


def discard_unused_chunks() -> None:
    """Models lose their chunks' rows in many ways, and the files would stay in every backup."""
    keys = _keys_under("derived/chunks/")
    with named_files() as named:
        named.add_rows(Chunk.objects.all())
        named.add_rows(Tile.objects.all())
        _discard_in_steps([key for key in keys if key not in named])


def discard_unused_placements() -> None:
    """Each placement that a photo ever had has left a picture, which its row does not name."""
    keys = _keys_under("derived/placements/")
    placed = Photo._base_manager.exclude(placement=None).values_list("placement", flat=True)
    in_use = {placement["key"] for placement in placed.iterator() if placement}
    _discard_in_steps([key for key in keys if PurePosixPath(key).stem not in in_use])


def _discard_in_steps(keys: list[str]) -> None:
    turns = WriteTurns()
    for start in range(0, len(keys), _AT_ONCE):
        with turns.step():
            discard(keys[start : start + _AT_ONCE])


def _keys_under(folder: str) -> list[str]:
    return [key for key, _stored_at in storage.keys_under(folder)]


def _remove(keys: list[str]) -> None:
    for key in keys:
        storage.remove(key)
