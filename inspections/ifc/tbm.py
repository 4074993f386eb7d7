"""The entities that Hegemann, Lehner and König add to IFC for tunnel boring machines.

The paper prints no schema. Its text gives each entity's supertype and its added attributes.
"""

import contextlib
from typing import Any, NamedTuple

from .step import FAULTS, Entity
from .step_values import Ref, Typed

MACHINE, HEAD, BACKUP = "IfcTunnelBoringMachine", "IfcTbmHead", "IfcTbmBackupEquipment"
PLACES = {name.upper(): name for name in (MACHINE, HEAD, BACKUP)}
KINDS = r"IFC(TBM|TUNNELBORINGMACHINE)\w*"
HEAD_TYPES = ("EPBSHIELD", "SLURRY", "MIXSHIELD")
#: What we call IFC4X3 with these entities.
SCHEMA = "IFC4X3_TBM"
#: In standard IFC, the classification that has the classes, and the sets for the attributes.
SYSTEM, MACHINE_SET, HEAD_SET = "IFC-TBM", "TBM_Machine", "TBM_Head"
#: How many attributes every element, and every spatial element, starts with.
OF_ELEMENTS, OF_PLACES = 8, 9


class Figures(NamedTuple):
    #: In the file's units.
    diameter: float | None = None
    manufacturer: str | None = None
    head_type: str | None = None


def figures_of(place: Entity) -> Figures:
    """The added attributes. They are told apart by their types, as their order is not given."""
    values: list[Any] = []
    with contextlib.suppress(*FAULTS):
        for value in place.values[OF_PLACES:] if place.kind in PLACES else ():
            values += place.file[value].values if type(value) is Ref else [value]
    values = [one.value if type(one) is Typed else one for one in values]
    texts = [one for one in values if type(one) is str and one.strip()]
    if place.kind != MACHINE.upper():
        return Figures(head_type=next((one for one in texts if one in HEAD_TYPES), None))
    sizes = (one for one in values if type(one) is float and 0 < one < 1e6)
    return Figures(next(sizes, None), next(iter(texts), None))
