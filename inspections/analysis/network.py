"""A Bayesian network from the damage in vulnerable zones to safety and serviceability.

    rated damage in a zone ─┐
                            ├─ its severity ── it is weakened ──┬─ safety is impaired
    unrated damage in it  ──┘   (the worse)                     └─ serviceability is impaired

Rated damage is observed, and unrated damage follows a prior. Each indicator is a noisy OR of the
weakened zones and a base cause. Zones share no parent, so the exact answer is a product.
"""

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from inspections.messages import BadInput, gettext_noop

INDICATORS = ("safety", "serviceability")
BASE = "base"

_SAFETY = {BASE: 0.01, "sagging": 0.5, "hogging": 0.5, "shear": 0.6, "bearing": 0.3, "joint": 0.02}
_SERVICE = {BASE: 0.02, "sagging": 0.6, "hogging": 0.5, "shear": 0.3, "bearing": 0.5, "joint": 0.6}


@dataclass(frozen=True)
class Probabilities:
    """The defaults are assumptions. No published values are known to us."""

    #: That a zone is weakened, for each severity from 1 to 5.
    weakened: Sequence[float] = (0.0, 0.05, 0.25, 0.6, 0.9)
    #: That unrated damage has each severity.
    unrated: Sequence[float] = (0.1, 0.4, 0.3, 0.15, 0.05)
    #: That a weakened zone of each kind impairs it, and that it is impaired without any.
    safety: Mapping[str, float] = field(default_factory=lambda: _SAFETY)
    serviceability: Mapping[str, float] = field(default_factory=lambda: _SERVICE)

    def check(self) -> None:
        if any(worse < milder for milder, worse in itertools.pairwise(self.weakened)):
            raise BadInput(
                gettext_noop(
                    "Worse damage cannot be less likely to weaken a zone than milder damage."
                )
            )
        if abs(sum(self.unrated) - 1) > 1e-6:
            raise BadInput(
                gettext_noop("The chances for unrated damage add up to %(sum).4g%%, not to 100%%."),
                sum=100 * sum(self.unrated),
            )


@dataclass(frozen=True)
class ZoneDamage:
    kind: str
    #: Of each finding in it: 1 to 5, or None if it is not rated.
    severities: Sequence[int | None]


def weakened(zone: ZoneDamage, table: Probabilities) -> float:
    worst = max((one for one in zone.severities if one), default=0)
    if None in zone.severities:
        return sum(p * table.weakened[max(worst - 1, n)] for n, p in enumerate(table.unrated))
    return table.weakened[worst - 1] if worst else 0.0


def indicators(zones: Iterable[ZoneDamage], table: Probabilities) -> dict[str, float]:
    """For each, the chance in percent that it is not impaired."""
    chances = [(zone.kind, weakened(zone, table)) for zone in zones]
    return {
        name: 100 * (1 - links[BASE]) * math.prod(1 - p * links[kind] for kind, p in chances)
        for name in INDICATORS
        for links in [getattr(table, name)]
    }
