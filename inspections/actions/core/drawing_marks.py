"""Put the marks that a person has set on drawings into an observation, and measure them."""

from typing import TYPE_CHECKING

from inspections.geometry.drawing_marks import in_order, measure
from inspections.models import Observation

if TYPE_CHECKING:
    from .observations import Details, ObservationUpdater


def enter_marks(
    updater: "ObservationUpdater", observation: Observation, details: "Details"
) -> "Details":
    """Return the details with their marks checked and in order. It changes nothing itself.

    All that a person enters passes through here first, so what follows from a mark can be added.
    """
    if "on_drawings" not in details:
        return details
    return {**details, "on_drawings": in_order(details["on_drawings"])}


def measure_marks(observation: Observation) -> None:
    observation.drawing_quantities = [measure(mark, None) for mark in observation.on_drawings]
