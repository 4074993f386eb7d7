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
    "other": gettext_noop("Other"),
}
#: What stands at a support, under the superstructure.
BELOW = ("bearing", "pier_cap", "pier", "abutment", "wing_wall", "foundation")
#: What a bridge has one of on each side.
SIDED = ("kerb", "railing", "wing_wall")
