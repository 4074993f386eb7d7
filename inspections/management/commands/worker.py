import argparse
import logging
import threading
import time
from typing import Any

from django.core.management import call_command
from django.core.management.base import CommandParser
from django.db import DatabaseError

from inspections.child import exit_with_parent
from inspections.jobs.runner import recover_abandoned
from inspections.management.base import DimCommand

log = logging.getLogger(__name__)


class Command(DimCommand):
    help = "Run background jobs. `dim serve` starts one worker itself."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--until-input-closes", action="store_true", help=argparse.SUPPRESS)

    def handle(self, until_input_closes: bool, **options: Any) -> None:
        if until_input_closes:
            threading.Thread(target=exit_with_parent, daemon=True).start()
        threading.Thread(target=_keep_recovering, daemon=True).start()
        call_command("db_worker", "--no-startup-delay", "--interval=0.2", verbosity=0)


def _keep_recovering() -> None:
    while True:
        try:
            recover_abandoned()
        except DatabaseError:
            log.exception("Abandoned jobs could not be checked; trying again.")
        time.sleep(5)
