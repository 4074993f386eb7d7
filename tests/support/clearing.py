"""Let time pass for the housekeeping, and see what is stored."""

import hashlib
import tarfile
from datetime import timedelta

from django.db.models import F

from inspections import storage
from inspections.jobs import housekeeping
from inspections.models import DiscardedFile, Job

from .backup import dim


def days_pass(days):
    """Age the jobs and the discarded files, and then tidy up."""
    time = timedelta(days=days, minutes=1)
    Job.objects.update(created_at=F("created_at") - time, alive_at=F("alive_at") - time)
    DiscardedFile.objects.update(since=F("since") - time)
    housekeeping.tidy_site()


def key_of(content):
    return storage.original_key(hashlib.sha256(content).hexdigest())


def stored(folder=""):
    return {key for key, _stored_at in storage.keys_under(folder)}


def backed_up(archive):
    """Back the site up, and return the keys of the archive's files."""
    assert dim("backup", archive)["warnings"] == []
    with tarfile.open(archive) as tar:
        return {name.removeprefix("files/") for name in tar.getnames() if name.startswith("files/")}
