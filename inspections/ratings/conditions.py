"""Keep the names under which release 0.1.0 had the stock's scales, which schemes declare."""

from .registry import SCALES
from .scales import POOR
from .scales import StockScale as Conditions

__all__ = ["POOR", "SCALES", "Conditions"]
