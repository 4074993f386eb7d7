"""What listed elements, their kinds and their sections are called."""

from inspections.enrichment.bridges.words import LIKELY_TYPES, ROLES
from inspections.enrichment.results import OTHER
from inspections.messages import Message, gettext_noop

#: The roles of a model's elements, and those that no rule finds in a model.
KINDS = {
    **{role: label for role, label in ROLES.items() if role != OTHER},
    "joint": gettext_noop("Expansion joint"),
    "drainage": gettext_noop("Drainage"),
    "wall": gettext_noop("Wall"),
    OTHER: ROLES[OTHER],
}
KIND_KEYS = list(KINDS)
#: By kind, the codes of the usual damage in the catalog that we ship. The choice is ours.
LIKELY_BY_KIND = {
    "joint": ("L4.3", "L3.4", "L4.6", "L2.6"),
    "drainage": ("L3.3", "L3.5", "L4.6", "L2.6"),
    "wall": LIKELY_TYPES["wing_wall"],
    **LIKELY_TYPES,
}
_CLASSES = {
    "IfcSlab": ("deck",),
    "IfcBeam": ("girder", "cross_girder", "pier_cap"),
    "IfcBearing": ("bearing",),
    "IfcColumn": ("pier", "pylon"),
    "IfcWall": ("abutment", "wing_wall", "wall", "spandrel"),
    "IfcFooting": ("foundation",),
    "IfcKerb": ("kerb",),
    "IfcRailing": ("railing",),
    "IfcPavement": ("pavement",),
    "IfcMember": ("arch", "chord", "web_member", "hanger", "cable"),
}
TOP = "top"
SIDES = ("left", "right")
_SECTIONS = {
    "abutment": gettext_noop("abutment %(number)d"),
    "pier": gettext_noop("pier %(number)d"),
    "span": gettext_noop("span %(number)d"),
}
_OWN_SECTIONS = {
    "culvert": {
        "abutment": gettext_noop("side wall %(number)d"),
        "pier": gettext_noop("inner wall %(number)d"),
        "span": gettext_noop("cell %(number)d"),
    },
    "retaining_wall": {"span": gettext_noop("section %(number)d")},
}


def class_of(kind: str) -> str:
    """Return the IFC class that an element of this kind has in exports."""
    fitting = (name for name, kinds in _CLASSES.items() if kind in kinds)
    return next(fitting, "IfcBuildingElementProxy")


def support_section(support: int, spans: int) -> str:
    """Return the section of a support, which is counted from 1 with the abutments."""
    if support == 1:
        return "abutment 1"
    return "abutment 2" if support > spans else f"pier {support - 1}"


def sections_of(spans: int, template: str = "") -> list[str]:
    """List the sections in walking order: along the underside, and then over the top."""
    if template == "retaining_wall":
        return [*(f"span {span}" for span in range(1, spans + 1)), TOP]
    below = [
        section
        for span in range(1, spans + 1)
        for section in (support_section(span, spans), f"span {span}")
    ]
    return [*below, "abutment 2", TOP]


def section_name(section: str, template: str = "") -> Message:
    if not section:
        return Message(gettext_noop("whole structure"))
    if section == TOP:
        return Message(gettext_noop("on top"))
    kind, number = section.split()
    return Message((_SECTIONS | _OWN_SECTIONS.get(template, {}))[kind], {"number": int(number)})


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
