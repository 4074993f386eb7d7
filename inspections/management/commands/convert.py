from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.management import conversion
from inspections.management.base import DimCommand
from inspections.management.files import writing_to


class Command(DimCommand):
    help = "Convert IFC files, zipped or not, into compressed binary glTF."
    uses_database = False

    def add_arguments(self, parser: CommandParser) -> None:
        conversion.add_arguments(parser)

    def handle(self, files: list[Path], out: Path, **options: Any) -> None:
        with writing_to(out):
            out.mkdir(parents=True, exist_ok=True)
        conversion.convert(files, out, self.report, _)
