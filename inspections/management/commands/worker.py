import argparse
import threading
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import CommandParser
from django.db import connection

from inspections.child import exit_with_parent
from inspections.jobs import housekeeping
from inspections.management.base import DimCommand


class Command(DimCommand):
    help = "Run background jobs. `dim serve` starts one worker itself."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--until-input-closes", action="store_true", help=argparse.SUPPRESS)

    def handle(self, until_input_closes: bool, **options: Any) -> None:
        if until_input_closes:
            threading.Thread(target=exit_with_parent, daemon=True).start()
        housekeeping.start(as_worker=True)
        if connection.vendor == "sqlite":
            # Else each look at the queue would open the file and parse its schema anew.
            connection.settings_dict["CONN_MAX_AGE"] = None
            connection.close()
        if not settings.REDIS_URL:
            call_command("db_worker", "--no-startup-delay", "--interval=0.2", verbosity=0)
            return
        from inspections.jobs.redis_worker import work

        work()
