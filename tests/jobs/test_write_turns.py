import threading
import time

import pytest
from django.db import connection

from inspections.jobs.write_turns import WriteTurns
from inspections.models import Organisation
from tests.support import databases


@pytest.mark.skipif(databases.ON_POSTGRES, reason="Only SQLite has one lock for all.")
def test_another_writer_gets_in_between_steps_that_follow_at_once(transactional_db):
    def write():
        Organisation.objects.create(name="Between")
        connection.close()

    turns, other = WriteTurns(), threading.Thread(target=write)
    for step in range(4):
        with turns.step():
            if step == 0:
                other.start()
            if got_in := Organisation.objects.exists():
                break
            time.sleep(0.3)
    other.join()
    assert got_in
