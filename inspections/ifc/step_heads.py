"""Find the heads of STEP records, such as `#12 = IFCBEAM(`, with arrays in place of a loop.

Text is read eight bytes at a time, as little-endian words.
"""

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from inspections.geometry.meshes import in_order

Bytes = NDArray[np.uint8]
Places = NDArray[np.intp]
Words = NDArray[np.uint64]

# The blanks after "=" are possessive, or a long run would be split in every way around no name.
_HEAD = re.compile(rb"#(\d{1,18})\s*=\s*+(\w{0,80})\s*\(")
#: A head with more between its number and its bracket is left to the regular expression.
_LONGEST = 96
_MOST_DIGITS = 18
_BLOCK = 2**20
_EACH_BYTE = 0x0101010101010101
#: By a count of bytes, the mask that keeps so many of a word.
_FIRST_BYTES = np.array([2 ** (8 * count) - 1 for count in range(9)], np.uint64)
_POWERS_OF_TEN = 10 ** np.arange(9)
_ODD_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)


class Heads(NamedTuple):
    """One entry for each head, in the order of the text."""

    starts: NDArray[np.int32]
    numbers: NDArray[np.int64]
    #: Indices into `names`.
    codes: NDArray[np.int32]
    names: list[bytes]


def find_heads(text: memoryview) -> Heads:
    """Return all that looks like a head, even within quotes."""
    data = np.frombuffer(text, np.uint8)
    names: dict[bytes, int] = {}
    blocks = [_heads_from(at, text, data, names) for at in range(0, max(1, len(data)), _BLOCK)]
    starts, numbers, codes = map(np.concatenate, zip(*blocks, strict=True))
    return Heads(starts, numbers, codes, list(names))


def _heads_from(
    at: int, text: memoryview, data: Bytes, names: dict[bytes, int]
) -> tuple[NDArray[np.int32], NDArray[np.int64], NDArray[np.int32]]:
    """Return the heads that start in one block, and add their names to `names`."""
    block = padded(data[at : at + _BLOCK + _MOST_DIGITS + _LONGEST + 2])
    signs = np.flatnonzero((block == ord("#")) | (block == ord("=")) | (block == ord("(")))
    signs = np.append(signs, [len(block) - 9] * 2)
    kinds = block[signs]
    is_mark = (kinds[:-2] == ord("#")) & (signs[:-2] < _BLOCK)
    is_whole = (kinds[1:-1] == ord("=")) & (kinds[2:] == ord("("))
    runs_on = kinds[2:] == 0
    found = np.flatnonzero(is_mark & (is_whole | runs_on))
    starts, brackets = signs[found], signs[found + 2]
    numbers, digits = numbers_at(block, starts + 1)
    lengths = brackets - (starts + 1 + digits)
    is_odd = (lengths > _LONGEST) | runs_on[found] | (digits == 0) | (digits == _MOST_DIGITS)

    def code_of(start: int) -> int:
        head = _HEAD.match(text, at + start)
        return names.setdefault(head[2], len(names)) if head else -1

    # Heads that are spelled alike after their number need only one of them read.
    usual, codes = np.flatnonzero(~is_odd), np.empty(len(starts), np.int32)
    examples, same = _groups(_digests(block, (starts + 1 + digits)[usual], lengths[usual]))
    codes[usual] = np.array(list(map(code_of, starts[usual[examples]].tolist())), np.int32)[same]
    codes[is_odd] = list(map(code_of, starts[is_odd].tolist()))
    real = codes >= 0
    return (starts[real] + at).astype(np.int32), numbers[real], codes[real]


def padded(data: Bytes) -> Bytes:
    """Return a copy that ends in zeros, so that words can be read at any place of the original."""
    return np.concatenate([data, np.zeros(32, np.uint8)])


def _words(block: Bytes, places: Places) -> Words:
    overlapping: Words = np.ndarray(len(block) - 7, "<u8", block, strides=(1,))
    return overlapping[places]


def numbers_at(block: Bytes, places: Places) -> tuple[NDArray[np.int64], Places]:
    """Return the whole number at each place of a `padded` block, and its count of digits."""
    numbers, counts = _short_numbers(_words(block, places))
    for done in (8, 16):
        longer = np.flatnonzero(counts == done)
        if not len(longer):
            break
        words = _words(block, places[longer] + done) & _FIRST_BYTES[min(8, _MOST_DIGITS - done)]
        rest, more = _short_numbers(words)
        numbers[longer] = numbers[longer] * _POWERS_OF_TEN[more] + rest
        counts[longer] += more
    return numbers, counts


def _short_numbers(words: Words) -> tuple[NDArray[np.int64], Places]:
    """Return the number of up to eight digits with which each word starts, and their count."""
    digits = words ^ np.uint64(ord("0") * _EACH_BYTE)
    # A byte's top bit is set if it is above 9. A carry can only spoil the bytes after such a one.
    others = (digits | (digits + np.uint64(0x76 * _EACH_BYTE))) & np.uint64(0x80 * _EACH_BYTE)
    counts = np.bitwise_count(~others & (others - np.uint64(1))) >> 3
    digits <<= 64 - 8 * counts
    # Neighbours are joined: digits into pairs, those into fours, and those into the number.
    digits = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF
    digits = (digits * 100 + (digits >> 16)) & 0x0000FFFF0000FFFF
    digits = (digits * 10_000 + (digits >> 32)) & 0xFFFFFFFF
    return digits.view(np.int64), counts.astype(np.intp)


def _digests(block: Bytes, starts: Places, lengths: Places) -> Words:
    """Return 64 bits for each piece of the block, which are equal where the pieces are."""
    digests = lengths.astype(np.uint64)
    going = np.arange(len(starts))
    while len(going):
        words = _words(block, starts) & _FIRST_BYTES[np.minimum(lengths, 8)]
        mixed = (digests[going] * _ODD_MULTIPLIER ^ words) * _ODD_MULTIPLIER
        digests[going] = mixed ^ (mixed >> 32)
        longer = np.flatnonzero(lengths > 8)
        going, starts, lengths = going[longer], starts[longer] + 8, lengths[longer] - 8
    return digests


def _groups(keys: Words) -> tuple[Places, Places]:
    """Return a place of each distinct key, and for each key which of those it equals."""
    distinct = in_order(keys)
    same = np.searchsorted(distinct, keys)
    examples = np.empty(len(distinct), np.intp)
    examples[same] = np.arange(len(keys))
    return examples, same
