"""Have a child process check a drawing's file, and make the tiles of its pages."""

import json
from collections.abc import Callable, Collection, Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from inspections.child_process import Limits, Record, run_child

from .formats import check_dxf_ends, format_at
from .pages import Page

_CHECKING = Limits(seconds=120, memory_bytes=2 * 2**30)
#: The largest page takes 1.6 GB in colour, and twice that while it is turned upright.
_MEMORY_BYTES = 4 * 2**30
_SECONDS, _SECONDS_A_PAGE = 900, 60


def _ask(
    limits: Limits, on_tick: Callable[[], None] = lambda: None, **request: Any
) -> Iterator[Record]:
    arguments = [json.dumps(request, default=str)]
    return run_child("inspections.drawings.child", arguments, limits, on_tick)


def count_pages(original: Path) -> int:
    """Refuse what shows quickly: the format, a password, a lost end, too many pages or pixels.

    A DXF file's pages are known only once all of it is drawn, so it counts as 0.
    """
    if format_at(original) == "DXF":
        check_dxf_ends(original)
        return 0
    return next(iter(list(_ask(_CHECKING, original=original))))["count"]


def prepare(
    original: Path,
    folder: Path,
    *,
    page_count: int = 1,
    only: int | None = None,
    stored: Collection[str] = (),
    on_progress: Callable[[float], None] = lambda fraction: None,
) -> list[Page]:
    """Return the pages, or `only` the one with that number, and write their tiles into the folder.

    Each gets a zip by its `picture_name`, unless that is among the `stored`.
    """
    limits = Limits(_SECONDS + _SECONDS_A_PAGE * page_count, _MEMORY_BYTES)
    pages, fraction = [], 0.0
    asked = {"original": original, "folder": folder, "only": only, "stored": sorted(stored)}

    def report() -> None:
        on_progress(fraction)

    for record in _ask(limits, report, **asked):
        fraction = record.get("progress", fraction)
        if "page" in record:
            pages.append(Page(**record["page"]))
    return pages


def draw_again(original: Path, page: Page, folder: Path) -> Path:
    """Write the tiles of a page that was prepared before, and return their zip."""
    limits = Limits(_SECONDS, _MEMORY_BYTES)
    list(_ask(limits, original=original, folder=folder, again=asdict(page)))
    return folder / f"{page.picture_name}.zip"
