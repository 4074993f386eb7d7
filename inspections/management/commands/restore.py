from pathlib import Path
from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.backup.restore import restore
from inspections.management.archives import ArchiveCommand


class Command(ArchiveCommand):
    help = "Read a backup into an empty site. Stop its servers and workers first."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path, help="An archive from `dim backup`.")
        parser.add_argument(
            "--overwrite", action="store_true", help="Replace all data that the site has."
        )

    def handle(self, file: Path, overwrite: bool, **options: Any) -> None:
        summary = _("Restored %(rows)d rows and %(files)d files, as they were at %(made_at)s.")
        self.carry_out(lambda: restore(file, overwrite=overwrite), file, summary)
