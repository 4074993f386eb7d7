"""Say where a plan or a photo belongs, if it is sent as a model or as an import."""

import re
from pathlib import Path

from inspections.messages import BadInput, Message, gettext_noop

_PLAN_FORMATS = {
    "PDF": rb"\s*%PDF-\d",
    "TIFF": rb"II[*+]\0|MM\0[*+]",
    "PNG": rb"\x89PNG\r\n",
    "JPEG": rb"\xff\xd8\xff",
    "DXF": rb"AutoCAD Binary DXF|(?:\xef\xbb\xbf)?(?:\s*999\r?\n[^\n]*\n)*\s*0\r?\nSECTION\s",
}
NO_MODEL = gettext_noop("This is a %(format)s file, and not an IFC file or a mesh. %(advice)s")
NO_IMPORT = gettext_noop("This is a %(format)s file, and not a table, IFC or BCF. %(advice)s")
_ADVICE = gettext_noop(
    "A plan belongs among the structure's drawings, and a photo or a report among its files. "
    "Drop it on the structure's page, or send it to drawings/ or attachments/."
)


def refuse_plan(path: Path, refusal: str) -> None:
    with path.open("rb") as file:
        start = file.read(4096)
    for name, signature in _PLAN_FORMATS.items():
        if re.match(signature, start):
            raise BadInput(refusal, format=name, advice=Message(_ADVICE))
