"""What maintenance is worth. This is an assumed model, and no history is fitted to it.

A structure's open measures together improve it by some classes, from which it ages as before. Each
measure brings its share of that. A gain is counted in classes times years, up to the horizon.
"""

import numpy as np

from inspections.ratings.scales import POOR

from .chain import Array, powers_of
from .history import CLASSES, MAX_YEARS
from .outlook import GRADES


class Ageing:
    """A state is a structure's last class and the whole years from then to the first year."""

    def __init__(self, transition: Array, horizon: int, classes_gained: int) -> None:
        self._horizon = horizon
        self._powers = powers_of(transition, MAX_YEARS + horizon)
        self._repair = np.eye(CLASSES)[np.maximum(np.arange(CLASSES) - classes_gained, 0)]

    def left_alone(self, grade: int, age: int) -> Array:
        """(horizon, 5): the chance of each class in each year."""
        first = min(age, MAX_YEARS)
        return self._powers[first : first + self._horizon, grade - 1]

    def changes(self, grade: int, age: int) -> Array:
        """(horizon, horizon, 5): what repair in one year does to those chances in each year."""
        alone = self.left_alone(grade, age)
        changes = np.zeros((self._horizon, self._horizon, CLASSES))
        for year, at_once in enumerate(alone @ self._repair - alone):
            changes[year, year:] = at_once @ self._powers[: self._horizon - year]
        return changes


def gain_of(changes: Array) -> Array:
    """(horizon,): by the year of the repair."""
    return np.maximum(-(changes @ GRADES).sum(axis=1), 0)


def mean_class(shares: Array) -> list[float]:
    return list((shares @ GRADES).round(6).tolist())


def poor_share(shares: Array) -> list[float]:
    return list(shares[:, POOR - 1 :].sum(axis=1).clip(0, 1).round(6).tolist())
