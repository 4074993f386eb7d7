import os
import time

import pytest
from django_rq.connection_utils import get_redis_connection

from dim_site import services
from inspections import storage
from inspections.jobs import housekeeping
from inspections.messages import BadInput
from tests.support.server import Site


def test_the_deployment_check_is_clean(tmp_path):
    site = Site(tmp_path, DIM_PUBLIC_URL="https://bridges.example.org")
    done = site.run("check", "--deploy", "--fail-level=WARNING")
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("DIM_DATABASE_URL", "mysql://user:hidden@host/dim"),
        ("DIM_DATABASE_URL", "postgresql://user:hidden@host:port/dim"),
        ("DIM_REDIS_URL", "localhost:6379"),
        ("DIM_S3_URL", "s3://key:hidden@bucket?endpiont=https://host"),
        ("DIM_LOG_FORMAT", "xml"),
    ],
)
def test_a_bad_setting_is_named_but_not_quoted(monkeypatch, tmp_path, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(BadInput, match=name) as refused:
        services.database(tmp_path), services.redis_url(), services.bucket(), services.logs_json()
    assert "hidden" not in str(refused.value)


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        ("redis://:p%3Fss@host/3", {"password": "p?ss", "db": 3, "socket_timeout": 2}),
        ("rediss://host?socket_timeout=9", {"host": "host", "socket_timeout": 9}),
        ("unix:///run/redis.sock?db=4", {"path": "/run/redis.sock", "db": 4, "socket_timeout": 2}),
    ],
)
def test_the_queues_client_has_our_timeouts_unless_the_url_has_its_own(url, expected):
    options = get_redis_connection(services.rq_queue(url)).get_connection_kwargs()
    assert options["socket_connect_timeout"] == 2
    assert {name: options[name] for name in expected} == expected


def test_housekeeping_drops_only_what_is_old_and_fleeting(db, settings):
    long_ago = (time.time() - 2 * 86400,) * 2
    for key in ("passing/1/old", "passing/1/new", "originals/00/old"):
        with storage.scratch_folder() as folder:
            (folder / "file").write_text("x")
            os.utime(folder / "file", long_ago if "old" in key else None)
            storage.keep(folder / "file", key)
    (left := settings.FILE_UPLOAD_TEMP_DIR / "left").mkdir()
    os.utime(left, long_ago)
    with storage.scratch_folder() as in_use:
        housekeeping.tidy_machine()
        housekeeping.tidy_site()
        assert (left.exists(), in_use.exists()) == (False, True)
    assert {key for key, _at in storage.keys_under("")} == {"passing/1/new", "originals/00/old"}
