"""List the rating schemes. A new scheme needs its line here, and nothing elsewhere."""

from .de import Zustandsnote
from .kuba import Kuba
from .rs import RoadsOfSerbia
from .scales import StockScale
from .scheme import Scheme
from .us import HealthIndex

SCHEMES: dict[str, Scheme] = {}
#: The scales on which the stock's structures are compared, by their keys.
SCALES: dict[str, StockScale] = {}
#: The key of the scheme that a structure has unless another is chosen.
DEFAULT_SCHEME = Kuba.key


def register(scheme: Scheme) -> None:
    """Add a scheme and its scales. Call it here, as forms list their choices on import."""
    SCHEMES[scheme.key] = scheme
    SCALES.update({scale.key: scale for scale in scheme.stock_scales()})


register(Kuba())
register(Zustandsnote())
register(HealthIndex())
register(RoadsOfSerbia())
