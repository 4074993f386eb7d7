"""Say where a plan or a photo belongs, if it is sent as a model or as an import."""

import re

from django.core.files import File
from django.utils.translation import gettext as _

from inspections.errors import Invalid

_PLAN_FORMATS = {
    "PDF": rb"\s*%PDF-\d",
    "TIFF": rb"II[*+]\0|MM\0[*+]",
    "PNG": rb"\x89PNG\r\n",
    "JPEG": rb"\xff\xd8\xff",
    "DXF": rb"AutoCAD Binary DXF|(?:\xef\xbb\xbf)?(?:\s*999\r?\n[^\n]*\n)*\s*0\r?\nSECTION\s",
}


def refuse_plan(file: File) -> None:
    file.seek(0)
    start = file.read(4096)
    for name, signature in _PLAN_FORMATS.items():
        if re.match(signature, start):
            text = _(
                "This is a %(format)s file. A plan belongs among the structure's drawings, and a "
                "photo or a report among its files. Drop it on the structure's page, or send it to "
                "drawings/ or attachments/."
            )
            raise Invalid(text % {"format": name}, field="file")
