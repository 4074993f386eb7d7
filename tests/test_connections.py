"""SQLite connections that the server hands from one request to the next."""

import pytest
from django.db import connections

from dim_site.sqlite import base


@pytest.fixture
def connect(tmp_path, django_db_blocker):
    made, usual = [], connections["default"].settings_dict

    def new(idle=1):
        options = {"init_command": "PRAGMA journal_mode=WAL"}
        own = {"NAME": tmp_path / "db", "OPTIONS": options, "IDLE_CONNECTIONS": idle}
        made.append(base.DatabaseWrapper({**usual, **own}))
        made[-1].connect()
        return made[-1]

    with django_db_blocker.unblock():
        new(idle=0).cursor().execute("CREATE TABLE t AS VALUES (1), (2), (3)")
        yield new
        for one in made:
            one.close()
    while base._idle:
        base._idle.pop().close()


def count(database):
    return database.cursor().execute("SELECT count(*) FROM t").fetchone()[0]


def test_no_more_than_the_limit_are_kept(connect):
    first, second = connect(), connect()
    kept, spare = first.connection, second.connection
    first.close()
    second.close()
    assert connect().connection is kept
    assert connect().connection not in (kept, spare)


def test_a_half_read_query_does_not_hide_later_writes(connect):
    reader, writer = connect(), connect()
    unfinished = reader.cursor().execute("SELECT * FROM t")
    unfinished.fetchone()
    reader.close()
    writer.cursor().execute("INSERT INTO t VALUES (4)")
    assert count(connect()) == 4


def test_an_open_transaction_is_not_handed_on(connect):
    careless = connect()
    for statement in ("BEGIN", "DELETE FROM t"):
        careless.cursor().execute(statement)
    careless.close()
    assert count(connect()) == 3
