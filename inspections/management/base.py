"""What all `dim` commands share: `--json`, and one line with exit code 2 for bad input."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandParser
from django.db import OperationalError
from django.utils.translation import gettext as _

from inspections.errors import Invalid, Refusal, as_refusal
from inspections.messages import BadInput

_MIGRATION_LOCK = int.from_bytes(b"dim")
_DJANGO_OPTIONS = {
    "--version",
    "--verbosity",
    "--settings",
    "--pythonpath",
    "--traceback",
    "--no-color",
    "--force-color",
}


def refuse(reason: str) -> NoReturn:
    print(" ".join(reason.split()), file=sys.stderr)
    sys.exit(2)


def printable(*lines: str) -> str:
    """A file's text must not steer the terminal."""
    return "\n".join("".join(c if c.isprintable() else " " for c in line) for line in lines)


@contextmanager
def _across_machines() -> Iterator[None]:
    from django.db import connection

    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_MIGRATION_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_MIGRATION_LOCK])


def migrate() -> None:
    """Bring the database up to date, one process at a time."""
    from django.db import connection
    from django.db.migrations.executor import MigrationExecutor
    from filelock import FileLock

    from inspections.search.schema import install as install_listings

    with FileLock(settings.DATA_DIR / "migrate.lock"), _across_machines():
        executor = MigrationExecutor(connection)
        known = executor.loader.graph.nodes
        if any(
            app == "inspections" and (app, name) not in known
            for app, name in executor.loader.applied_migrations
        ):
            raise Invalid(_("A later release of DIM Review has used this database. Install that."))
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            call_command("migrate", interactive=False, verbosity=0)
        install_listings()


class DimCommand(BaseCommand):
    requires_system_checks: list[str] = []
    suppressed_base_arguments = _DJANGO_OPTIONS
    uses_database = True

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        parser = super().create_parser(prog_name, subcommand.replace("_", "-"), **kwargs)
        parser.add_argument("--json", action="store_true", help="Print the result as JSON.")
        parser.error = refuse  # type: ignore[assignment, method-assign]
        return parser

    def execute(self, *arguments: Any, **options: Any) -> str | None:
        self.as_json = options["json"]
        try:
            if self.uses_database:
                migrate()
            return super().execute(*arguments, **options)
        except Refusal as refusal:
            refuse(str(refusal))
        except BadInput as error:
            refuse(error.message.text(_))
        except (OperationalError, OSError) as error:
            if not (known := as_refusal(error)):
                raise
            refuse(f"{known} {error}")

    def report(self, document: Any, text: str) -> None:
        self.stdout.write(json.dumps(document) if self.as_json else text)
        self.stdout.flush()
