from .de import Zustandsnote
from .kuba import Kuba
from .rs import RoadsOfSerbia
from .scheme import Scheme
from .us import HealthIndex

SCHEMES: dict[str, Scheme] = {
    scheme.key: scheme for scheme in (Kuba(), Zustandsnote(), HealthIndex(), RoadsOfSerbia())
}
