"""Empty, migrated databases for real servers. Copying one is far quicker than migrating."""

import atexit
import functools
import os
import shutil
import subprocess
import sys
import tempfile
import uuid
from pathlib import Path

import psycopg

from .files import ROOT

ON_POSTGRES = os.environ.get("DIM_TEST_DATABASE") == "postgresql"


def _migrated(**environment):
    folder = tempfile.mkdtemp(prefix="dim-template-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    inherited = {k: v for k, v in os.environ.items() if k != "DJANGO_SETTINGS_MODULE"}
    command = [sys.executable, ROOT / "manage.py", "migrate", "--verbosity=0", "--skip-checks"]
    subprocess.run(command, env={**inherited, "DIM_DATA_DIR": folder, **environment}, check=True)
    return Path(folder)


@functools.cache
def sqlite_template():
    return _migrated() / "dim.sqlite3"


def _create(server, template="template0"):
    name = f"site_{uuid.uuid4().hex}"
    with psycopg.connect(server + "postgres", autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
    return name


@functools.cache
def _postgres_template(server):
    _migrated(DIM_DATABASE_URL=server + (name := _create(server)))
    return name


def new_postgres(server, migrated=True):
    return server + _create(server, _postgres_template(server) if migrated else "template0")
