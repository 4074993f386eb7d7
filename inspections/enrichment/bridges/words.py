"""What the roles are called."""

from inspections.messages import gettext_noop

ROLES = {
    "deck": gettext_noop("Deck"),
    "girder": gettext_noop("Girder"),
    "cross_girder": gettext_noop("Cross girder"),
    "bearing": gettext_noop("Bearing"),
    "pier_cap": gettext_noop("Pier cap"),
    "pier": gettext_noop("Pier"),
    "abutment": gettext_noop("Abutment"),
    "wing_wall": gettext_noop("Wing wall"),
    "foundation": gettext_noop("Foundation"),
    "kerb": gettext_noop("Kerb"),
    "railing": gettext_noop("Railing"),
    "pavement": gettext_noop("Pavement"),
    "arch": gettext_noop("Arch"),
    "spandrel": gettext_noop("Spandrel wall or column"),
    "chord": gettext_noop("Truss chord"),
    "web_member": gettext_noop("Truss diagonal or post"),
    "hanger": gettext_noop("Hanger"),
    "cable": gettext_noop("Cable"),
    "pylon": gettext_noop("Pylon"),
    "other": gettext_noop("Other"),
}
#: What stands at a support, under the superstructure.
BELOW = ("bearing", "pier_cap", "pier", "abutment", "wing_wall", "foundation", "pylon")
#: What spans, beside the deck and its girders.
SPANNING = ("arch", "spandrel", "chord", "web_member", "hanger", "cable")
#: What a bridge has one of on each side.
SIDED = ("kerb", "railing", "wing_wall")
#: What is counted along the bridge, in each span and on each side.
IN_A_ROW = ("spandrel", "web_member", "hanger", "cable")

_CONCRETE = ("1303", "L2.1", "L1.1", "L3.1", "L3.2")
_WALL = ("12", "1203", *_CONCRETE, "L1.7")
_STEEL = ("L2.6", "L2.7", "L2.8", "1208", "1100")
#: By role, the codes of the usual damage in the catalog that we ship. The choice is ours.
LIKELY_TYPES = {
    "deck": ("1210", "1211", *_CONCRETE, "L1.8", "L3.4"),
    "girder": ("1201", "1202", "1210", "1303", "L2.1", "1100", "L2.6", "L2.7", "1208"),
    "cross_girder": ("12", "1303", "L2.1", "L3.2", "L2.6", "L2.7", "L2.8", "1208"),
    "bearing": ("1105", "1104", "1108", "1106", "1004", "1214", "L2.6", "L4.6"),
    "pier_cap": ("1202", "1201", *_CONCRETE, "L3.5"),
    "pier": ("1204", *_WALL, "1100", "1001"),
    "abutment": (*_WALL, "L3.3", "1002", "L4.7"),
    "wing_wall": (*_WALL, "1005", "L4.5"),
    "foundation": ("1001", "1002", "1005", "1003", "12", "1303"),
    "kerb": ("1211", "1303", "L1.4", "L1.6", "L1.3", "L4.3", "L4.5"),
    "railing": ("L4.4", "L2.6", "L2.7", "L2.8", "1100"),
    "pavement": ("L4.2", "1101", "1210", "1211", "L4.1", "1103", "L3.5", "L4.3"),
    "arch": ("1210", "1211", *_CONCRETE, "1100", "L2.6"),
    "spandrel": (*_WALL, "1005", "L4.5"),
    "chord": _STEEL,
    "web_member": _STEEL,
    "hanger": ("1213", *_STEEL),
    "cable": ("1213", *_STEEL),
    "pylon": ("1204", *_WALL, "L2.6", "1100"),
}
