"""The roles in a tunnel, and the class and usual section of those that are parts of a machine."""

from inspections.ifc.tbm import BACKUP, HEAD
from inspections.messages import gettext_noop

CHAMBER = "excavation_chamber"
_HEAD = {
    "cutting_wheel": gettext_noop("Cutting wheel"),
    "shield": gettext_noop("Shield"),
    CHAMBER: gettext_noop("Excavation chamber"),
    "bulkhead": gettext_noop("Bulkhead"),
    "man_lock": gettext_noop("Man lock"),
    "center_plate": gettext_noop("Centre plate"),
    "gear": gettext_noop("Gear"),
    "gear_motor": gettext_noop("Gear motor"),
    "thrust_jack": gettext_noop("Thrust jack"),
    "screw_conveyor": gettext_noop("Screw conveyor"),
    "segment_erector": gettext_noop("Segment erector"),
}
#: The paper names the first three, and no class for any of them.
_BACKUP = {
    "belt_conveyor": gettext_noop("Belt conveyor"),
    "segment_feeder": gettext_noop("Segment feeder"),
    "conditioning_unit": gettext_noop("Conditioning unit"),
    "gantry": gettext_noop("Gantry"),
    "bogie": gettext_noop("Bogie"),
    "segment_crane": gettext_noop("Segment crane"),
    "control_cabin": gettext_noop("Control cabin"),
    "hydraulic_unit": gettext_noop("Hydraulic unit"),
    "transformer": gettext_noop("Transformer"),
    "grout_pump": gettext_noop("Grout pump"),
    "ventilation_duct": gettext_noop("Ventilation duct"),
    "tank": gettext_noop("Tank"),
    "cable_drum": gettext_noop("Cable drum"),
    "compressor": gettext_noop("Compressor"),
}
ROLES = {
    **_HEAD,
    **_BACKUP,
    "lining_segment": gettext_noop("Lining segment"),
    "lining_ring": gettext_noop("Lining ring"),
    "lining": gettext_noop("Other lining"),
    "ground": gettext_noop("Ground layer"),
    "other": gettext_noop("Other"),
}
_OF_LINING = ("12", "1210", "1211", "1303", "L1.3", "L3.4", "L3.2", "L3.1", "1006", "L2.1", "L2.8")
#: By role, the codes of the usual damage in the catalog that we ship. The choice is ours.
LIKELY_TYPES = {
    **dict.fromkeys([*_HEAD, *_BACKUP], ("L2.6", "L2.8", "1208", "1100")),
    **dict.fromkeys(("lining_segment", "lining_ring", "lining"), _OF_LINING),
}
IN_RINGS = ("lining_segment", "lining_ring")
SECTIONS = {**dict.fromkeys(_HEAD, HEAD), **dict.fromkeys(_BACKUP, BACKUP)}
CLASSES = {role: f"IfcTbm{role.title().replace('_', '')}Element" for role in SECTIONS}
SECTION_LABELS = {HEAD: gettext_noop("Head"), BACKUP: gettext_noop("Backup equipment")}
HEAD_LABELS = {
    "EPBSHIELD": gettext_noop("Earth pressure balance shield"),
    "SLURRY": gettext_noop("Slurry shield"),
    "MIXSHIELD": gettext_noop("Mixshield"),
}
