"""What the writer and the reader of our own IFC files agree on.

A record travels as plain data: `{structure, inspections}`, each inspection with its `groups`,
`findings` and `measures`. Each of those is one object in the file, whose `DIM_` set has its values.
"""

import base64
import re
import string
import uuid

#: Raise it when an earlier release would misread the sets.
FORMAT = 1
SET_PREFIX = "DIM_"
MEASUREMENTS = "Measurements"
#: Marks a property whose text is JSON.
JSON = "JSON"
#: The subcontexts that we add.
CONTEXTS = DEFECTS, DAMAGED, PHOTOS, EARLIER = (
    "Defect Geometry",
    "Damaged Geometry",
    "Defect Photos",
    "Earlier Defects",
)
#: The name of the styled item of a finding's shape, counted from 1.
SHAPE = "Shape {}"
#: What the standard calls the units that are not SI.
UNIT_NAMES = {
    "in": "inch",
    "ft": "foot",
    "ft²": "square foot",
    "ft³": "cubic foot",
    "l": "litre",
    "°": "degree",
}

_NAMESPACE = uuid.UUID("0c1f3b52-7a44-4d0e-8b7b-6e2f55a1c9d3")
_BASE64 = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
_IFC64 = string.digits + string.ascii_uppercase + string.ascii_lowercase + "_$"


def global_id(*names: object) -> str:
    """The same for the same names, on any site."""
    bits = uuid.uuid5(_NAMESPACE, "/".join(map(str, names))).bytes
    return base64.b64encode(b"\0\0" + bits).decode()[2:].translate(str.maketrans(_BASE64, _IFC64))


def is_global_id(text: str) -> bool:
    return bool(re.fullmatch(r"[0-3][0-9A-Za-z_$]{21}", text))


def property_name(key: str) -> str:
    return key.title().replace("_", "")


def key_of(name: str) -> str:
    return re.sub(r"(?<!^)(?=[A-Z])", "_", name).lower()


def is_kept(schema: str) -> bool:
    """Whether a model of this schema is carried over word for word."""
    return bool(re.fullmatch(r"IFC4|IFC4X3(_ADD\d|_TC\d|_TBM)?", schema))
