import argparse
from typing import Any

from django.conf import settings
from django.core.management.base import CommandParser

from inspections.child_process import watch_parent
from inspections.jobs import housekeeping
from inspections.jobs.dispatcher import dispatching
from inspections.management.base import DimCommand


class Command(DimCommand):
    help = "Run background jobs. `dim serve` starts one worker itself."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--until-input-closes", action="store_true", help=argparse.SUPPRESS)

    def handle(self, until_input_closes: bool, **options: Any) -> None:
        if until_input_closes:
            watch_parent()
        housekeeping.start(as_worker=True)
        if settings.REDIS_URL:
            from inspections.jobs.redis_worker import work
        else:
            from inspections.jobs.table_worker import work
        with dispatching():
            work()
