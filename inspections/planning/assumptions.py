"""What stands in for a history that is too short. These are round guesses, not measurements."""

from dataclasses import dataclass

LEAST_STAY, MOST_STAY = 1, 200


@dataclass(frozen=True)
class Assumed:
    #: The mean years spent in classes 1 to 4, each of which is left for the next.
    years_in_class: tuple[float, ...] = (15, 20, 15, 10)
    #: By how many classes all of a structure's open measures together improve it.
    classes_gained: int = 2
