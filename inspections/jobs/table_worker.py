"""Take tasks from the database's own table."""

import logging
import time
import uuid

from django.db import Error, close_old_connections, connection
from django_tasks_db.management.commands.db_worker import Command, Worker
from django_tasks_db.models import DBTaskResult

log = logging.getLogger(__name__)

_LOOK_SECONDS = 0.1
_ANY_READY = f"SELECT 1 FROM {DBTaskResult._meta.db_table} WHERE status = 'READY' LIMIT 1"


def _has_tasks() -> bool:
    """The library's own look builds a query and takes the write lock, which adds up when idle."""
    with connection.cursor() as cursor:
        cursor.execute(_ANY_READY)
        if cursor.fetchone() is None:
            return False
    return DBTaskResult.objects.ready().exists()


def work() -> None:
    if connection.vendor == "sqlite":
        # Else each look at the queue would open the file and parse its schema anew.
        connection.settings_dict["CONN_MAX_AGE"] = None
        connection.close()
    Command().configure_logging(verbosity=0)
    worker = Worker(
        queue_names=["*"],
        excluded_queue_names=[],
        interval=_LOOK_SECONDS,
        batch=True,
        backend_name="default",
        startup_delay=False,
        max_tasks=None,
        worker_id=uuid.uuid4().hex,
    )
    worker.configure_signals()
    while worker.running:
        try:
            if _has_tasks():
                worker.run()
        except Error as error:
            log.error("The database is busy or does not answer: %s", error)
            connection.close()
            time.sleep(1)
        close_old_connections()
        time.sleep(_LOOK_SECONDS)
