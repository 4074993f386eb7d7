"""Several machines: each has its own folder, and they share PostgreSQL, Redis and a bucket."""

import os
import subprocess
import sys
import uuid
from contextlib import ExitStack, contextmanager

import boto3
import pytest

from scripts import services
from tests.support import databases
from tests.support.server import Site

QUICK = {"DIM_JOB_SILENCE_SECONDS": "4", "DIM_LEAD_GRACE_SECONDS": "2"}


@pytest.fixture(scope="session")
def postgres():
    if not services.are_installed():
        pytest.skip("PostgreSQL and Redis are not installed.")
    if url := os.environ.get("DIM_TEST_POSTGRES"):
        yield url
    else:
        with services.postgres() as url:
            yield url


@pytest.fixture(scope="session")
def s3():
    port = services.free_port()
    with services.listening(
        port, sys.executable, "-m", "moto.server", "-H", "127.0.0.1", "-p", port
    ):
        keys = {"aws_access_key_id": "test", "aws_secret_access_key": "test"}
        client = boto3.client("s3", "us-east-1", endpoint_url=f"http://127.0.0.1:{port}", **keys)
        client.create_bucket(Bucket="dim")
        yield client


class Cluster:
    def __init__(self, folder, postgres, s3):
        self.folder, self.prefix, self._port = folder, uuid.uuid4().hex, services.free_port()
        self.redis = ExitStack()
        self.environment = {
            "DIM_DATABASE_URL": databases.new_postgres(postgres),
            "DIM_REDIS_URL": f"redis://127.0.0.1:{self._port}/0",
            "DIM_S3_URL": f"s3://test:test@dim/{self.prefix}?endpoint={s3.meta.endpoint_url}",
            "DIM_SECRET_KEY": uuid.uuid4().hex,
            **QUICK,
        }

    def start_redis(self):
        self.redis.enter_context(services.redis(self._port))

    def machine(self, name, **environment):
        (self.folder / name).mkdir(exist_ok=True)
        return Site(self.folder / name, **self.environment, **environment)

    @contextmanager
    def worker(self, name="worker"):
        site = self.machine(name)
        with (
            (site.folder / "log").open("a") as log,
            subprocess.Popen(
                [*site.command, "worker"], env=site.environment, stderr=log
            ) as process,
        ):
            try:
                yield process
            finally:
                process.kill()


@pytest.fixture(scope="module")
def new_cluster(tmp_path_factory, postgres, s3):
    with ExitStack() as stack:

        def start():
            cluster = Cluster(tmp_path_factory.mktemp("cluster"), postgres, s3)
            stack.enter_context(cluster.redis)
            cluster.start_redis()
            return cluster

        yield start
