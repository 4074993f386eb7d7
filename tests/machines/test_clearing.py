import os
import time
import uuid

from inspections import bucket, storage
from inspections.jobs import housekeeping
from inspections.jobs.runner import run_job
from tests.support.backup import problems
from tests.support.clearing import days_pass, key_of


def test_an_unused_upload_leaves_the_local_cache_and_the_bucket(cast, structure, s3, settings):
    settings.BUCKET = {
        "name": "dim",
        "prefix": f"{uuid.uuid4().hex}/",
        "endpoint_url": s3.meta.endpoint_url,
        "region_name": "us-east-1",
        "aws_access_key_id": "test",
        "aws_secret_access_key": "test",
    }
    table, path = b"date,type\n2026-05-04,1303\n", f"structures/{structure}/imports/"
    run_job.call(cast.engineer.upload(path, table, "a.csv", preview=True)["job"])
    copy = storage.path_of(key_of(table))
    # Only this machine has it, and the worker that deletes the original may run on another.
    checksum = copy.name
    tiles = storage.path_of(f"derived/tiles/{checksum[:2]}/{checksum}.zip")
    tiles.parent.mkdir(parents=True)
    tiles.touch()
    days_pass(7)
    for path in (copy, tiles):
        os.utime(path, 2 * (time.time() - 7200,))
    housekeeping.tidy_machine()
    assert not tiles.exists()
    assert (copy.exists(), bucket.configured().has(key_of(table))) == (False, True)
    days_pass(1)
    assert (bucket.configured().has(key_of(table)), problems()) == (False, [])
