from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.backup.create import back_up
from inspections.management.archives import ArchiveCommand


class Command(ArchiveCommand):
    help = "Write the whole site into one archive. The site may be running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="The archive, a tar file.")
        parser.add_argument("--note", default="", help="Words to keep in the archive's manifest.")

    def handle(self, file: Path, note: str, **options: Any) -> None:
        summary = _("Wrote %(rows)d rows and %(files)d files to %(file)s.")
        self.carry_out(lambda: back_up(file, note), file, summary)
