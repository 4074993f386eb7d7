"""Hand a finished upload to the action that takes it, as one file, with effect once.

The action runs outside any transaction of ours, since it may copy and examine gigabytes. Its
answer is stored afterwards, and repeated from then on. If the server dies in between, or a retry
overtakes the first try, it runs twice. So each such action knows a file that it has taken before:
by its checksum or, where the same bytes may well come again, by `identity`.
"""

import hashlib
import io
from collections.abc import Callable, Generator
from contextlib import suppress
from typing import Any

from django.core.files import File
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import storage
from inspections.errors import Conflict
from inspections.models import Upload, UploadPart

from .resumable_uploads import WrongOffset, drop_parts, locked, remove_keys

#: A status and a JSON body.
Answer = tuple[int, Any]


class AlreadyUsed(Conflict):
    code = "used"


class _PartLost(Exception):
    def __init__(self, part: UploadPart) -> None:
        self.part = part


def _blocks(parts: list[UploadPart]) -> Generator[bytes, None, None]:
    for part in parts:
        digest = hashlib.sha256()
        with suppress(FileNotFoundError), storage.opened(part.key) as file:
            while block := file.read(2**20):
                digest.update(block)
                yield block
        if digest.hexdigest() != part.checksum:
            raise _PartLost(part)


class Assembled(File):
    """The parts as one file, which can be read in blocks, and begun again."""

    def __init__(self, upload: Upload, parts: list[UploadPart]) -> None:
        super().__init__(None, upload.name)
        self.size, self._parts = upload.size, parts
        #: The same for every try with this upload, and for no other.
        self.identity = parts[0].key
        self._rest, self._block = _blocks(parts), io.BytesIO()

    def read(self, size: int) -> bytes:  # type: ignore[override]
        while not (data := self._block.read(size)) and (block := next(self._rest, None)):
            self._block = io.BytesIO(block)
        return data

    def seek(self, offset: int) -> int:  # type: ignore[override]
        if offset:
            raise io.UnsupportedOperation("An upload is read from its start.")
        self.close()
        self._rest, self._block = _blocks(self._parts), io.BytesIO()
        return 0

    def close(self) -> None:
        self._rest.close()


def identity_of(file: File) -> str:
    """Blank for a file that came in one request."""
    return file.identity if isinstance(file, Assembled) else ""


def use(upload: Upload, request: str, action: Callable[[File], Answer]) -> Answer:
    """`request` is a digest of what is asked. After a failure, the upload is free for another."""
    upload, parts = _claim(upload, request)
    if not upload.used:
        try:
            with Assembled(upload, parts) as file:
                upload = _settle(upload, request, action(file))
        except _PartLost as lost:
            upload = _rewind(upload, lost.part)
        except Exception:
            Upload.objects.filter(pk=upload.pk, answer_status=None).update(taken_by="")
            raise
    if upload.answer_status is None:
        text = _("A part of the upload is lost. Send the file again from byte %(offset)d.")
        raise WrongOffset(text % {"offset": upload.offset})
    return upload.answer_status, upload.answer


@transaction.atomic
def _claim(upload: Upload, request: str) -> tuple[Upload, list[UploadPart]]:
    upload = locked(upload)
    if upload.taken_by not in ("", request):
        raise AlreadyUsed(_("Another request has taken this upload."), field="upload")
    if upload.offset < upload.size:
        text = _("Only %(offset)d of the upload's %(size)d bytes have arrived.")
        raise WrongOffset(text % {"offset": upload.offset, "size": upload.size}, field="upload")
    upload.taken_by, upload.touched_at = request, timezone.now()
    upload.save()
    return upload, list(upload.parts.all())


def _settle(upload: Upload, request: str, answer: Answer) -> Upload:
    """The first answer stands."""
    with transaction.atomic():
        answered = {"answer_status": answer[0], "answer": answer[1], "taken_by": request}
        same = Upload.objects.filter(pk=upload.pk)
        same.filter(answer_status=None).update(**answered, offset=upload.size)
        keys = drop_parts(upload.parts.all())
        # The action has taken effect, also if the upload was cancelled meanwhile.
        settled = same.first() or Upload(**answered)
    remove_keys(keys)
    return settled


def _rewind(upload: Upload, lost: UploadPart) -> Upload:
    """Another try has used the parts up, or the store has lost one, as a restored site has."""
    keys = []
    with transaction.atomic():
        upload = locked(upload)
        if upload.parts.filter(key=lost.key).exists():
            keys = drop_parts(upload.parts.filter(offset__gte=lost.offset))
            upload.offset, upload.taken_by = lost.offset, ""
            upload.save()
    remove_keys(keys)
    return upload
