"""Typeset a document's very long lists in parts, so that its memory does not grow with them.

Typst holds about 0.2 MB for each finding until it ends. So a long list is typeset a part at a time,
in its place in the document, and each part begins with an entry that began a page in the last.
The finished document has the list's first and last entries as such, and between them the pages of
the parts. It therefore breaks its pages as a single run would, and numbers them itself.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from .progress import OnProgress
from .wording import Json

#: The most that one part has. A document with no longer list is typeset in one run.
FINDINGS_IN_PART, ROWS_IN_PART = 1000, 1500
#: Of an entry: the page on which it begins, and how far down, in points.
Start = tuple[int, float]
#: Typesets content into the named file, and returns where each tracked entry begins.
TypesetPart = Callable[[Json, str], list[Start]]
_PAGE_BREAK: Json = {"pages": []}


@dataclass
class _LongList:
    """The findings or the rows of one table, and how far they have been typeset."""

    entries: list[Any]
    in_part: int
    #: The table that the entries are rows of.
    table: Json | None = None
    #: The entries before `head` and from `tail` on stay entries. `pages` show those between.
    head: int = 0
    tail: int = 0
    pages: list[tuple[str, int]] = field(default_factory=list)

    @property
    def is_typeset(self) -> bool:
        return len(self.entries) - self.tail <= max(1, self.in_part // 10)

    def run(self, start: int, stop: int | None = None, **marks: bool) -> list[Json]:
        """Return some of the entries in the form that the template takes."""
        entries = self.entries[start:stop]
        if self.table is None:
            return [{**finding, **marks} for finding in entries]
        title = "" if start else self.table["title"]
        return [{**self.table, **marks, "title": title, "rows": entries}] if entries else []

    def next_part(self) -> list[Json]:
        """One more entry follows on a page of its own, and shows where a page's top is."""
        stop = min(self.tail + self.in_part, len(self.entries) - 1)
        return [
            *([_PAGE_BREAK] if self.tail else []),
            *self.run(self.tail, stop, tracked=True),
            _PAGE_BREAK,
            *self.run(stop, stop + 1, tracked=True),
        ]

    def take_pages(self, file: str, starts: list[Start]) -> None:
        """Keep the full pages of a part. The entries after them are left to the next."""
        top = starts[-1][1] + 0.01
        *on_top, extra = (index for index, (_page, height) in enumerate(starts) if height <= top)
        # Where long entries run on from page to page, a page has to end early.
        last = on_top[-1] if on_top and on_top[-1] > extra // 2 else extra
        first = 0 if self.tail else [*on_top, extra][0]
        self.head = self.head if self.tail else first
        self.pages += [(file, page) for page in range(starts[first][0], starts[last][0])]
        self.tail += last


def in_parts(content: Json, typeset: TypesetPart, on_progress: OnProgress) -> Json:
    """Return the content with finished pages in place of the middle of each long list."""
    lists = list(_long_lists(content, ROWS_IN_PART))
    if lists:
        # What is not typeset in parts is typeset again with each of them.
        lists = list(_long_lists(content, ROWS_IN_PART // 5))
    shown: dict[int, list[Json]] = {id(long.entries): [] for long in lists}
    total = sum(len(long.entries) / long.in_part for long in lists)
    for number, long in enumerate(lists):
        while not long.is_typeset:
            shown[id(long.entries)] = long.next_part()
            file = f"part-{number}-{long.tail}.pdf"
            long.take_pages(file, typeset({**_replaced(content, shown), "is_part": True}, file))
            on_progress(sum(other.tail / other.in_part for other in lists) / total)
        # Its last page decides where the next list begins.
        shown[id(long.entries)] = [_PAGE_BREAK, *long.run(long.tail)]
    for long in lists:
        shown[id(long.entries)] = [
            *long.run(0, long.head),
            {"pages": long.pages},
            *long.run(long.tail),
        ]
    return _replaced(content, shown) if lists else content


def _is_table(node: object) -> bool:
    return isinstance(node, dict) and "widths" in node


def _long_lists(node: Any, most_rows: int, name: str = "") -> Iterator[_LongList]:
    """Find them in the order of the content, which is that of the document."""
    if name == "findings" and isinstance(node, list):
        if node and len(node) > (in_part := _findings_in_part(node)):
            yield _LongList(node, in_part)
    elif _is_table(node):
        if len(node["rows"]) > most_rows:
            yield _LongList(node["rows"], ROWS_IN_PART, {**node, "widest": _widest_cells(node)})
    elif isinstance(node, dict):
        for key, part in node.items():
            yield from _long_lists(part, most_rows, key)
    elif isinstance(node, list):
        for part in node:
            yield from _long_lists(part, most_rows)


def _findings_in_part(findings: list[Json]) -> int:
    """Two rows of a finding's history take about as much memory as the rest of it.

    So do 50,000 pixels of its cut-outs of drawings, which Typst keeps unpacked.
    """
    pixels = sum(
        photo.get("cut_out_pixels", 0) for finding in findings for photo in finding["photos"]
    )
    rows = sum(len(table["rows"]) for finding in findings for table in finding["history"])
    return math.ceil(FINDINGS_IN_PART / (1 + (rows / 2 + pixels / 50_000) / len(findings)))


def _widest_cells(table: Json) -> list[Any]:
    """Return the longest cell of each column that fits its content, and None for the others."""

    def length(cell: str | Json) -> int:
        if isinstance(cell, str):
            return max(map(len, cell.split("\n")))
        return len(cell.get("text") or cell.get("amount") or cell.get("code") or "")

    return [
        None if width else max(cells, key=length)
        for width, *cells in zip(table["widths"], *table["rows"], strict=True)
    ]


def _replaced(node: Any, shown: dict[int, list[Json]]) -> Any:
    """Copy the content, with what is to be shown of each long list in its place."""
    if id(node) in shown:
        return shown[id(node)]
    if isinstance(node, dict) and not _is_table(node):
        return {key: _replaced(part, shown) for key, part in node.items()}
    if isinstance(node, list) and node and _is_table(node[0]):
        return [part for table in node for part in shown.get(id(table["rows"]), [table])]
    return [_replaced(part, shown) for part in node] if isinstance(node, list) else node
