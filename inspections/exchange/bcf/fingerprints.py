"""Tell which topic is which finding, where a file from release 0.1.0 names no id of the other."""

import datetime
from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from .description_block import digest

Left = TypeVar("Left")
Right = TypeVar("Right")

_KINDS_OF_CLUE = 4


@dataclass(frozen=True)
class Fingerprint:
    """What both our BCF and our IFC files say of a finding in one inspection."""

    day: str
    number: int | None
    recorded_at: datetime.datetime | None
    text_digest: str

    def clues(self) -> list[Hashable | None]:
        """List what may identify the finding, the surest first. None stands for a lacking clue."""
        moment = self.recorded_at
        is_exact = moment is not None and moment.microsecond > 0
        is_listed = bool(self.day and self.number)
        has_text = self.text_digest not in ("", digest(""))
        return [
            (moment, self.number) if is_exact else None,
            # The other site may have given it a new number.
            moment if is_exact else None,
            # Many tools drop the fraction of a second.
            (self.day, self.number, int(moment.timestamp())) if is_listed and moment else None,
            # A topic from another tool keeps the time that it had there.
            (self.day, self.number, self.text_digest) if is_listed and has_text else None,
        ]


def moment_of(text: str) -> datetime.datetime | None:
    return datetime.datetime.fromisoformat(text) if text else None


def pair(
    left: Mapping[Left, Sequence[Fingerprint]], right: Mapping[Right, Sequence[Fingerprint]]
) -> dict[Left, Right]:
    """Pair those that share a clue which nothing else on either side has."""
    pairs: dict[Left, Right] = {}
    taken: set[Right] = set()
    for kind in range(_KINDS_OF_CLUE):
        right_by_clue = _by_clue(right, kind, without=taken)
        for clue, owners in _by_clue(left, kind, without=set(pairs)).items():
            partners = right_by_clue.get(clue, set())
            if len(owners) == len(partners) == 1:
                (owner,), (partner,) = owners, partners
                if owner not in pairs and partner not in taken:
                    pairs[owner] = partner
                    taken.add(partner)
    return pairs


def _by_clue(
    side: Mapping[Left, Sequence[Fingerprint]], kind: int, without: set[Left]
) -> dict[Hashable, set[Left]]:
    owners: dict[Hashable, set[Left]] = defaultdict(set)
    for owner, fingerprints in side.items():
        for fingerprint in () if owner in without else fingerprints:
            if clue := fingerprint.clues()[kind]:
                owners[clue].add(owner)
    return owners
