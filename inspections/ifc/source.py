"""Tell quickly, from its first and last bytes, whether a file is a whole IFC model."""

import re
from pathlib import Path

from inspections.messages import BadInput, gettext_noop

_WINDOW = 2**16


def check(path: Path) -> None:
    with path.open("rb") as file:
        head = file.read(_WINDOW)
        file.seek(max(0, path.stat().st_size - _WINDOW))
        tail = file.read()
    if b"ISO-10303-21" not in head:
        raise BadInput(gettext_noop("This is not an IFC file. Export the model as IFC (.ifc)."))
    if b"END-ISO-10303-21" not in tail:
        raise BadInput(
            gettext_noop("The IFC file is cut short: its end is missing. Export or copy it again.")
        )
    schema = re.search(rb"FILE_SCHEMA\s*\(\s*\(\s*'([^']{0,80})", head)
    if schema and not schema[1].upper().startswith(b"IFC"):
        raise BadInput(
            gettext_noop("This is not an IFC file: its schema is %(schema)s."),
            schema=schema[1].decode("latin-1"),
        )
