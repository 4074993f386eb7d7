"""An S3-compatible bucket, for the files that several machines share."""

import functools
import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from django.conf import settings
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from .errors import Unavailable

#: How often in a row a download may be cut off without getting any further.
_MAX_BREAKS = 3
#: What to say, by the error codes of S3 and the exceptions of botocore that mean it.
_CAUSES = {
    gettext_noop(
        "The file storage denies this site access (%(cause)s). Tell whoever runs this site."
    ): (
        "401",
        "403",
        "AccessDenied",
        "AccountProblem",
        "AllAccessDisabled",
        "KMS.AccessDeniedException",
    ),
    gettext_noop(
        "The file storage does not accept this site's key (%(cause)s). Tell whoever runs this site."
    ): (
        "ExpiredToken",
        "InvalidAccessKeyId",
        "InvalidToken",
        "SignatureDoesNotMatch",
    ),
    gettext_noop(
        "This site has no key for the file storage (%(cause)s). Tell whoever runs this site."
    ): (
        "CredentialRetrievalError",
        "NoCredentialsError",
        "PartialCredentialsError",
    ),
    gettext_noop(
        "The file storage has no such bucket at this address and region (%(cause)s). "
        "Tell whoever runs this site."
    ): (
        "301",
        "AuthorizationHeaderMalformed",
        "InvalidBucketName",
        "NoSuchBucket",
        "PermanentRedirect",
    ),
    gettext_noop(
        "The server's clock differs from the file storage's (%(cause)s). "
        "Tell whoever runs this site."
    ): ("RequestTimeTooSkewed",),
}
#: Codes below 500 that pass by themselves.
_PASSING = ("429", "OperationAborted", "PreconditionFailed", "RequestTimeout", "SlowDown")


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
        with _answering():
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
        with self.opened(key) as source, target.open("wb") as output:
            while block := source.read(2**20):
                output.write(block)

    def opened(self, key: str) -> IO[bytes]:
        return io.BufferedReader(
            _Download(functools.partial(self._client.get_object, **self._at(key)))
        )

    def keys_under(self, prefix: str) -> Iterator[tuple[str, float]]:
        pages = self._client.get_paginator("list_objects_v2")
        with _answering():
            for page in pages.paginate(Bucket=self._name, Prefix=self._prefix + prefix):
                for one in page.get("Contents", []):
                    yield one["Key"].removeprefix(self._prefix), one["LastModified"].timestamp()

    def remove(self, key: str) -> None:
        with _answering():
            self._client.delete_object(**self._at(key))


class _Download(io.RawIOBase):
    """An object's bytes. If the connection breaks, it goes on from where it was."""

    def __init__(self, request: Callable[..., Any]) -> None:
        self._request, self._offset = request, 0
        self._body: Any = None
        with _answering():
            answer = request()
        self._body, self._size, self._tag = answer["Body"], answer["ContentLength"], answer["ETag"]

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        from botocore.exceptions import BotoCoreError
        from urllib3.exceptions import HTTPError

        if self._offset == self._size:
            return 0
        for breaks in range(_MAX_BREAKS):
            if breaks:
                self._resume()
            try:
                count: int = self._body.readinto(buffer)
            except (BotoCoreError, HTTPError) as error:
                failure = error
            else:
                self._offset += count
                return count
        raise _cut_off(type(failure).__name__) from failure

    def _resume(self) -> None:
        self._body.close()
        with _answering():
            rest = self._request(Range=f"bytes={self._offset}-", IfMatch=self._tag)
        self._body = rest["Body"]
        if rest["ContentLength"] != self._size - self._offset:
            raise _cut_off("RangeIgnored")

    def close(self) -> None:
        if self._body is not None:
            self._body.close()
        super().close()


def _cut_off(cause: str) -> Unavailable:
    text = _("A download from the file storage was cut off (%(cause)s). Try again shortly.")
    return Unavailable(text % {"cause": cause})


@contextmanager
def _answering() -> Iterator[None]:
    from boto3.exceptions import Boto3Error
    from botocore.exceptions import BotoCoreError, ClientError

    try:
        yield
    except (Boto3Error, BotoCoreError, ClientError) as error:
        # A failed upload wraps the storage's own answer.
        origin = error.__context__ if isinstance(error, Boto3Error) else error
        answer = origin.response if isinstance(origin, ClientError) else {}
        code = answer.get("Error", {}).get("Code") or type(origin or error).__name__
        if code in ("404", "NoSuchKey") and origin is error:
            raise FileNotFoundError from None
        status = answer.get("ResponseMetadata", {}).get("HTTPStatusCode")
        raise Unavailable(_explanation(code, status) % {"cause": code}) from error


def _explanation(code: str, status: int | None) -> str:
    for text, codes in _CAUSES.items():
        if code in codes:
            return _(text)
    if status is None:
        return _("The file storage does not answer (%(cause)s). Try again shortly.")
    if status >= 500 or code in _PASSING:
        return _("The file storage is busy or has failed (%(cause)s). Try again shortly.")
    return _("The file storage refuses the request (%(cause)s). Tell whoever runs this site.")


def configured() -> Bucket | None:
    return _bucket(**settings.BUCKET) if settings.BUCKET else None


_bucket = functools.cache(Bucket)
