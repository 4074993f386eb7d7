"""Read a file's damage in a process of its own, under limits on time and memory."""

import sys
from collections.abc import Callable
from dataclasses import asdict, replace
from pathlib import Path

from inspections.child_process import Limits, Send, run_child, serve
from inspections.damage import pieces
from inspections.exchange.damage import FoundDamage
from inspections.messages import Message

from .reading import DamageFile, read_damage

LIMITS = Limits(seconds=600, memory_bytes=6 * 2**30)
_PIECES = "pieces.npz"


def read_in_child(
    path: Path,
    folder: Path,
    *,
    every_proxy: bool = False,
    on_tick: Callable[[], None] = lambda: None,
) -> DamageFile:
    """As `read_damage`."""
    (record,) = run_child(__name__, [path, folder, "1" * every_proxy], LIMITS, on_tick)
    return replace(
        DamageFile(**record),
        damages=[FoundDamage(**one) for one in record["damages"]],
        pieces=pieces.load(folder / _PIECES),
        left_out=[(subject, Message(**text)) for subject, text in record["left_out"]],
        notes=[Message(**text) for text in record["notes"]],
    )


def _work(send: Send) -> None:
    folder = Path(sys.argv[2])
    found = read_damage(Path(sys.argv[1]), folder, every_proxy=bool(sys.argv[3]))
    pieces.save(folder / _PIECES, found.pieces)
    send(asdict(replace(found, pieces=[])))


if __name__ == "__main__":
    serve(_work)
