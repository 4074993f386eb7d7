"""Remember the versions of an inspection that have left or arrived in our own IFC files.

A file names its version and those that it builds on. The latest of them that is known here is
what both sides have seen, and so the base of the merge.
"""

import hashlib
import json
from dataclasses import dataclass, field
from typing import Any

from inspections.models import ExchangedVersion, Inspection
from inspections.models.global_ids import new_global_id
from inspections.serializers.native_import import MAX_LINEAGE

Json = dict[str, Any]


@dataclass(frozen=True)
class Base:
    """An inspection as both the file and the record knew it. It is empty if they share nothing."""

    content: Json = field(default_factory=dict)
    #: The file is this very version, so that whatever differs was edited in another tool.
    is_the_files_own: bool = False

    def rows(self, subject: str) -> list[Json]:
        return self.content.get(subject, [])


def _digest(content: Json) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _known(inspection: Inspection) -> list[tuple[int, list[str], str]]:
    """List the id, the lineage and the digest of each version, the earliest first."""
    return list(inspection.exchanged_versions.values_list("pk", "lineage", "digest"))


def remember_export(inspection: Inspection, content: Json) -> list[str]:
    """Return the lineage for the file. An unchanged inspection keeps that of its last export."""
    known, digest = _known(inspection), _digest(content)
    if known and known[-1][2] == digest:
        return known[-1][1]
    earlier = dict.fromkeys(name for _pk, names, _sum in known for name in reversed(names))
    lineage = [new_global_id(), *reversed(earlier)][:MAX_LINEAGE]
    inspection.exchanged_versions.create(lineage=lineage, digest=digest, content=content)
    return lineage


def remember_import(inspection: Inspection, lineage: list[str], content: Json) -> None:
    """`content` is the inspection as it was read from the file."""
    digest = _digest(content)
    if not inspection.exchanged_versions.filter(digest=digest).exists():
        inspection.exchanged_versions.create(lineage=lineage, digest=digest, content=content)


def base_of(inspection: Inspection, lineage: list[str], content: Json) -> Base:
    """Find the latest version that the file and the record both build on."""
    known, digest = _known(inspection), _digest(content)
    if any(known_digest == digest for _pk, _names, known_digest in known):
        return Base(content, is_the_files_own=True)
    stored = {names[0]: pk for pk, names, _digest in reversed(known) if names}
    only_named = {name for _pk, names, _sum in known for name in names} - stored.keys()
    if lineage and lineage[0] in only_named:
        # A later file has brought all that this one has.
        return Base(content, is_the_files_own=True)
    for name in lineage:
        if name in stored:
            shared = ExchangedVersion.objects.get(pk=stored[name])
            return Base(shared.content, is_the_files_own=name == lineage[0])
    return Base()
