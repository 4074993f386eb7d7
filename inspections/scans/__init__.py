"""From a scan to measured damage. Nothing here imports Django.

`formats` reads a file into a `cloud`. `registration` lays it on a model's `surface`, from point
pairs or one of the `starts` that its coordinates allow. `cells` gives its deviation, `detection`
finds where material is missing, and `hollows` measures each place. `comparing` does these in turn.
"""

from inspections.child_process import Limits

LIMITS = Limits(seconds=3600, memory_bytes=16 * 2**30)
#: Raise this when a file would give other points than before. Stored points are kept under it.
READER_VERSION = 2
MAX_POINTS = 100_000_000
#: What a scan's coordinates may be in, as metres.
UNITS = {
    "m": 1.0,
    "mm": 0.001,
    "cm": 0.01,
    "dm": 0.1,
    "ft": 0.3048,
    "in": 0.0254,
    "US ft": 1200 / 3937,
}
