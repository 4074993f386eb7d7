"""What `dim backup` and `dim restore` share."""

import sys
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path

from django.utils.translation import gettext as _

from inspections.backup.create import Contents

from .base import DimCommand, refuse


class ArchiveCommand(DimCommand):
    # Both take the database in whatever state of migration it is.
    uses_database = False

    def carry_out(self, work: Callable[[], Contents], file: Path, summary: str) -> None:
        """Exits with 1 if it was done with warnings."""
        try:
            contents = work()
        except OSError as error:
            cause = error.strerror or error
            refuse(_("%(name)s: %(cause)s. It was not finished.") % {"name": file, "cause": cause})
        document = {"file": str(file), **asdict(contents)}
        self.report(document, "\n".join([*contents.warnings, summary % document]))
        if contents.warnings:
            sys.exit(1)
