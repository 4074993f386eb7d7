"""Take tasks from RQ, and carry on when Redis has been away."""

import logging
import time
from typing import Any

from django.db import connections
from django_rq.workers import get_worker
from redis import RedisError
from rq import SimpleWorker

log = logging.getLogger(__name__)


class Worker(SimpleWorker):
    """It does not fork: jobs have their own processes."""

    max_connection_wait_time = 3.0
    asked_to_stop = False

    def execute_job(self, *arguments: Any, **options: Any) -> None:
        try:
            super().execute_job(*arguments, **options)
        finally:
            connections.close_all()

    def request_stop(self, *arguments: Any) -> None:
        Worker.asked_to_stop = True
        super().request_stop(*arguments)

    def request_force_stop(self, *arguments: Any) -> None:
        """Exit with 1 as the other worker does, so that nothing waits for the jobs."""
        try:
            super().request_force_stop(*arguments)
        except SystemExit:
            raise SystemExit(1) from None


def work() -> None:
    while not Worker.asked_to_stop:
        try:
            worker = get_worker(job_class="django_tasks_rq.Job", worker_class=Worker)
            worker.work(logging_level="WARNING")
        except RedisError as error:
            log.error("Redis does not answer: %s", error)
        time.sleep(0 if Worker.asked_to_stop else 1)
