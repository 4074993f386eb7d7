"""An S3-compatible bucket, for the files that several machines share."""

import functools
import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from django.conf import settings
from django.utils.translation import gettext as _

from .errors import Unavailable


class Bucket:
    def __init__(self, name: str, prefix: str, **options: Any) -> None:
        import boto3
        from botocore.config import Config

        config = Config(
            connect_timeout=5,
            read_timeout=60,
            retries={"mode": "standard", "total_max_attempts": 3},
            max_pool_connections=32,
            # Many compatible servers refuse the newer checksums. Our names are checksums anyway.
            request_checksum_calculation="when_required",
            response_checksum_validation="when_required",
        )
        self._client = boto3.session.Session().client("s3", config=config, **options)
        self._name, self._prefix = name, prefix

    def _at(self, key: str) -> dict[str, str]:
        return {"Bucket": self._name, "Key": self._prefix + key}

    def check(self) -> None:
        with _answering():
            self._client.list_objects_v2(Bucket=self._name, Prefix=self._prefix, MaxKeys=1)

    def has(self, key: str) -> bool:
        try:
            with _answering():
                self._client.head_object(**self._at(key))
        except FileNotFoundError:
            return False
        return True

    def put(self, source: Path, key: str) -> None:
        from boto3.s3.transfer import TransferConfig

        with _answering():
            parts = TransferConfig(multipart_chunksize=2**24, max_concurrency=3)
            self._client.upload_file(str(source), **self._at(key), Config=parts)

    def get(self, key: str, target: Path) -> None:
        with _answering(), self.opened(key) as source, target.open("wb") as output:
            while block := source.read(2**20):
                output.write(block)

    def opened(self, key: str) -> IO[bytes]:
        with _answering():
            return io.BufferedReader(self._client.get_object(**self._at(key))["Body"])

    def keys_under(self, prefix: str) -> Iterator[tuple[str, float]]:
        pages = self._client.get_paginator("list_objects_v2")
        with _answering():
            for page in pages.paginate(Bucket=self._name, Prefix=self._prefix + prefix):
                for one in page.get("Contents", []):
                    yield one["Key"].removeprefix(self._prefix), one["LastModified"].timestamp()

    def remove(self, key: str) -> None:
        with _answering():
            self._client.delete_object(**self._at(key))


@contextmanager
def _answering() -> Iterator[None]:
    from boto3.exceptions import Boto3Error
    from botocore.exceptions import BotoCoreError, ClientError

    try:
        yield
    except (Boto3Error, BotoCoreError, ClientError) as error:
        code = getattr(error, "response", None) and error.response["Error"].get("Code")
        if code in ("404", "NoSuchKey"):
            raise FileNotFoundError from None
        text = _("The file storage does not answer (%(cause)s). Try again shortly.")
        raise Unavailable(text % {"cause": code or type(error).__name__}) from error


def configured() -> Bucket | None:
    return _bucket(**settings.BUCKET) if settings.BUCKET else None


_bucket = functools.cache(Bucket)
