import sys
from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.ifc.batch import Converted, convert_files
from inspections.ifc.products import Identity
from inspections.management.base import DimCommand
from inspections.management.files import writing_to


class Command(DimCommand):
    help = "Convert IFC files, zipped or not, into compressed binary glTF."
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
        parser.add_argument("--out", required=True, type=Path, metavar="DIR")

    def handle(self, files: list[Path], out: Path, **options: Any) -> None:
        with writing_to(out):
            out.mkdir(parents=True, exist_ok=True)
        results = convert_files(files, out)
        if good := [result for result in results if not result.error]:
            self.report([_document(result) for result in good], "\n".join(map(_summary, good)))
        for result in results:
            if result.error:
                print(f"{result.file}: {result.error.text(_)}", file=sys.stderr)
        if len(good) < len(results):
            sys.exit(2)


def _names(who: Identity) -> dict[str, Any]:
    return {
        "step_id": who.step_id,
        "global_id": who.global_id,
        "class": who.ifc_class,
        "name": who.name,
    }


def _document(result: Converted) -> dict[str, Any]:
    return {
        "file": str(result.file),
        "glb": str(result.glb),
        "elements": [{**_names(who), "bounds": bounds} for who, bounds in result.elements],
        "skipped": [_names(who) for who in result.skipped],
        "warnings": [warning.text(_) for warning in result.warnings],
    }


def _summary(result: Converted) -> str:
    values = {"file": result.file, "glb": result.glb, "count": len(result.elements)}
    lines = [_("%(file)s: %(glb)s, elements: %(count)d") % values]
    lines += [warning.text(_) for warning in result.warnings]
    lines += [_("Could not be drawn: %(element)s") % {"element": who} for who in result.skipped]
    return "\n  ".join(lines)
