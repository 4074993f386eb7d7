"""What an IFC file says of itself, by which other tools recognise it."""

import contextlib
import datetime
import re
from dataclasses import dataclass

from .products import identify
from .step import FAULTS, StepFile
from .step_values import parse


@dataclass
class Header:
    """A text that the file lacks is blank."""

    #: The first two entries of FILE_NAME. The moment is ISO text with a zone.
    name: str = ""
    written_at: str = ""
    #: The GlobalId of its IfcProject.
    project: str = ""


def header_of(file: StepFile) -> Header:
    header, text = Header(), file.head()
    if project := next(file.all("IFCPROJECT"), None):
        header.project = identify(project).global_id
    if start := re.search(rb"(?i)\bFILE_NAME\s*\(", text):
        with contextlib.suppress(*FAULTS):
            name, stamp, *_rest = parse(text[start.end() :])
            header.name = name.strip() if isinstance(name, str) else ""
            moment = datetime.datetime.fromisoformat(stamp.strip())
            header.written_at = moment.replace(tzinfo=moment.tzinfo or datetime.UTC).isoformat()
    return header
