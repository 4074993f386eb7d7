"""A small scheme that no country has. Importing this module registers it."""

from inspections.ratings import registry
from inspections.ratings.scales import NOT_INSPECTABLE_COLOUR, Band, Scale
from inspections.ratings.scheme import Derivation, Scheme


class Tens(Scheme):
    """Its 9 is a poor rating, and 20 means that nothing could be seen."""

    key = "tens"
    name = "Points out of ten"
    scale = damage_scale = Scale(
        "Points",
        low=6,
        high=10,
        digits=0,
        bands=[
            Band(6, "Sound", 1),
            Band(7, "Worn", 2),
            Band(8, "Weak", 3),
            Band(9, "Frail", 4),
            Band(10, "Failing", 5),
            Band(20, "Hidden", NOT_INSPECTABLE_COLOUR),
        ],
    )
    rates_groups = True
    groups_label = "Elements"
    currency = "NOK"

    def rate(self, evidence):
        derivation = Derivation(rating=self.scale.worst(group.value for group in evidence.groups))
        derivation.step("The worst damage group decides.")
        return derivation


registry.register(Tens())
