"""What a reader says of a page, and the limits that all readers keep."""

import hashlib
import json
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Protocol

from inspections.messages import BadInput, gettext_noop

if TYPE_CHECKING:
    from PIL import Image

MAX_PAGES = 200
MAX_MEGAPIXELS = 400
#: A row of tiles is held whole, so a ribbon of a page would not fit in memory.
MAX_SIDE_PX = 200_000
TILE_PX = 512


@dataclass(frozen=True)
class Page:
    #: From 1.
    number: int
    width: int
    height: int
    #: What the reader needs to draw the same picture again, whatever it would choose by then.
    recipe: dict[str, Any] = field(default_factory=dict)
    #: What the file calls it, if anything.
    title: str = ""
    #: As a drawing has it, and only if the file bears it out.
    scale: dict[str, Any] | None = None

    @property
    def picture_name(self) -> str:
        """Tell this picture from all others that are drawn from the same file."""
        described = json.dumps([self.width, self.height, self.recipe], sort_keys=True)
        return f"{self.number}-{hashlib.sha256(described.encode()).hexdigest()[:12]}"


@dataclass(frozen=True)
class Picture:
    #: In mode L or RGB, from the top. All but the last are a whole number of tiles high.
    bands: "Iterator[Image.Image]"
    #: It has only black and white, so a few greys will do for its coarser levels.
    is_bilevel: bool = False
    #: Its lines are lighter than its ground, as on a blueprint.
    is_negative: bool = False


class Reader(Protocol):
    def pages(self) -> list[Page]:
        """List the pages, or refuse the file."""

    def draw(self, page: Page) -> Picture: ...


def levels_of(width: int, height: int) -> int:
    return 1 + ((max(width, height) - 1) // TILE_PX).bit_length()


def band_rows(page: Page, pixels: int) -> Iterator[tuple[int, int]]:
    """Yield the top and bottom of each band, which has about so many pixels."""
    step = TILE_PX * max(1, pixels // (page.width * TILE_PX))
    for top in range(0, page.height, step):
        yield top, min(top + step, page.height)


def has_dark_ground(overview: "Image.Image") -> bool:
    counts = overview.convert("L").histogram()
    return sum(counts[:110]) > 0.7 * sum(counts)


def check_page_count(count: int) -> None:
    if count > MAX_PAGES:
        raise BadInput(
            gettext_noop("The file has more than the limit of %(limit)d pages. Split it."),
            limit=MAX_PAGES,
        )


def check_pixels(number: int, width: float, height: float) -> None:
    if width * height > MAX_MEGAPIXELS * 10**6:
        raise BadInput(
            gettext_noop("Page %(page)d has %(size)d megapixels. The limit is %(limit)d."),
            page=number,
            size=math.ceil(width * height / 10**6),
            limit=MAX_MEGAPIXELS,
        )
    if max(width, height) > MAX_SIDE_PX:
        raise BadInput(
            gettext_noop("Page %(page)d is %(size)d pixels long. The limit is %(limit)d."),
            page=number,
            size=round(max(width, height)),
            limit=MAX_SIDE_PX,
        )
