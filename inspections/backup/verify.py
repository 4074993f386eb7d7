"""Check every stored file, event chain and seal."""

import json
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from django.utils.translation import gettext as _

from inspections import storage
from inspections.models import Erasure, Event, Inspection, InspectionStatus, Seal
from inspections.queries import seals

from .consistent_read import one_moment
from .referenced_files import NamedFiles, named_files
from .sealed_rows import drawing_differences, record_differences, seal_differences

_INSPECTIONS_AT_ONCE = 100
#: What reading a row can raise after someone has written nonsense into it.
_GARBLED = (ValueError, TypeError, KeyError, AttributeError, ArithmeticError)


@dataclass(frozen=True)
class Fault:
    #: "file", "events" or "seal".
    kind: str
    subject: str
    problem: str


class Verification:
    def __init__(self) -> None:
        self.checked = Counter(dict.fromkeys(("files", "inspections", "events", "seals"), 0))

    def faults(self) -> Iterator[Fault]:
        with named_files() as files:
            with one_moment():
                files.add_all_rows()
            after = 0
            while True:
                with one_moment():
                    rest = Inspection._base_manager.filter(pk__gt=after).order_by("pk")
                    rest = rest.exclude(pk__in=Erasure.begun_on("inspection"))
                    rest = rest.exclude(structure__in=Erasure.begun_on("structure"))
                    batch = list(rest[:_INSPECTIONS_AT_ONCE])
                    for inspection in batch:
                        yield from self._inspection_faults(inspection, files)
                if not batch:
                    break
                after = batch[-1].pk
            for key, name in files:
                self.checked["files"] += 1
                if problem := _file_problem(key):
                    yield Fault("file", name, problem)

    def _inspection_faults(self, inspection: Inspection, files: NamedFiles) -> Iterator[Fault]:
        self.checked["inspections"] += 1
        history = _History(inspection)
        for kind, problems in (
            ("events", history.problems()),
            ("seal", self._seal_problems(inspection, history, files)),
        ):
            try:
                for problem in problems:
                    yield Fault(kind, _name_of(inspection), problem)
            except _GARBLED as error:
                problem = _("Its rows cannot be read: %(cause)r.") % {"cause": error}
                yield Fault(kind, _name_of(inspection), problem)
        self.checked["events"] += history.count

    def _seal_problems(
        self, inspection: Inspection, history: "_History", files: NamedFiles
    ) -> Iterator[str]:
        approved = inspection.status == InspectionStatus.APPROVED
        due = {*history.approvals, *([inspection.revision] if approved else [])}
        for sealed in inspection.seals.order_by("revision").iterator(1):
            self.checked["seals"] += 1
            due.discard(sealed.revision)
            present = approved and sealed.revision == inspection.revision
            for problem in _problems_of_seal(sealed, history, files, present=present):
                text = _("Revision %(revision)d: %(problem)s")
                yield text % {"revision": sealed.revision, "problem": problem}
        for revision in sorted(due):
            yield _("The seal of revision %(revision)d is missing.") % {"revision": revision}


class _History:
    """Walks one inspection's events, and notes what they say of its approvals."""

    def __init__(self, inspection: Inspection) -> None:
        self.inspection = inspection
        self.count = 0
        #: By revision: the seal's checksum, and the digest of the event before the approval.
        self.approvals: dict[int, tuple[str, str]] = {}

    def problems(self) -> Iterator[str]:
        inspection, seq, digest = self.inspection, 0, ""
        standing: dict[str, Any] = {}
        for event in Event.objects.filter(inspection=inspection).order_by("seq").iterator(20):
            self.count += 1
            if event.seq != seq + 1:
                yield _missing(seq + 1, event.seq - 1)
            elif event.digest != event.digest_after(digest):
                yield _("Event %(seq)d (%(kind)s) is not as it was written.") % vars(event)
            if event.kind == "inspection.approved":
                self.approvals[event.data["revision"]] = (event.data["checksum"], digest)
            if event.kind.startswith("inspection."):
                standing = event.data
            seq, digest = event.seq, event.digest
        if seq < inspection.seq:
            yield _missing(seq + 1, inspection.seq)
        elif seq > inspection.seq:
            text = _("It counts %(count)d events, but the last is number %(seq)d.")
            yield text % {"count": inspection.seq, "seq": seq}
        for name in ("status", "revision", "checksum") if standing else ():
            if (live := getattr(inspection, name)) != standing[name]:
                text = _("Its %(name)s is “%(live)s”, but its events say “%(said)s”.")
                yield text % {"name": name, "live": live, "said": standing[name]}


def _missing(first: int, last: int) -> str:
    if first == last:
        return _("Event %(seq)d is missing.") % {"seq": first}
    return _("Events %(first)d to %(last)d are missing.") % {"first": first, "last": last}


def _problems_of_seal(
    sealed: Seal, history: _History, files: NamedFiles, *, present: bool
) -> Iterator[str]:
    if not seals.is_intact(sealed):
        yield _("The snapshot does not match its checksum.")
        return
    snapshot = json.loads(sealed.snapshot)
    checksum, digest = history.approvals.get(sealed.revision, ("", ""))
    if checksum != sealed.checksum:
        yield _("No event records an approval with this seal's checksum.")
    elif digest != snapshot["events_digest"]:
        yield _("The events before the approval are not those that were sealed.")
    yield from seal_differences(sealed, snapshot)
    yield from drawing_differences(snapshot)
    if present:
        yield from record_differences(history.inspection, snapshot)
    for checksum, name in seals.files_of(snapshot).items():
        files.add(storage.original_key(checksum), f"{name} (seal {sealed.pk})")


def _name_of(inspection: Inspection) -> str:
    return f"{inspection} (inspection {inspection.pk})"


def _file_problem(key: str) -> str:
    checksum, _dot, packed = PurePosixPath(key).name.partition(".")
    try:
        whole = seals.stored_checksum(key, gzipped=bool(packed)) == checksum
    except FileNotFoundError:
        return _("%(key)s is missing.") % {"key": key}
    except (OSError, EOFError, zlib.error) as error:
        return _("%(key)s cannot be read: %(cause)s.") % {"key": key, "cause": error}
    return "" if whole else _("%(key)s does not match its checksum.") % {"key": key}
