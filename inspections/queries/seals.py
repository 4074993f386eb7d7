"""Take an inspection's snapshot, read a sealed one, and check a seal."""

import gzip
import hashlib
import json
from collections import defaultdict
from dataclasses import asdict
from typing import Any, NamedTuple

from django.db.models import Prefetch
from django.utils.translation import gettext as _

from inspections import languages, storage, stored_translation
from inspections.messages import Message
from inspections.models import (
    Analysis,
    Event,
    Inspection,
    InspectionStatus,
    Observation,
    Photo,
    Seal,
)
from inspections.ratings import marked
from inspections.ratings.registry import SCHEMES
from inspections.serializers.element_lists import CoveredElementSerializer
from inspections.serializers.findings import DocumentSerializer, FindingSerializer
from inspections.serializers.inspections import (
    InspectionSerializer,
    RecordSerializer,
    SealSerializer,
    record_to_serialize,
)
from inspections.serializers.schemes import (
    assessment_data,
    figures_as_read,
    scheme_as_read,
    scheme_data,
)
from inspections.serializers.shapes import TotalsSerializer
from inspections.serializers.structures import StructureSerializer
from inspections.stored_translation import translate

from .analysis_input import outdated_in
from .assessment import explain
from .coverage import coverage_of
from .damage_geometry import damage_of
from .indicators import indicators_data
from .marked_drawings import ids_marked_by, pinned

Snapshot = dict[str, Any]
FORMAT = 1
_TRANSLATED_BESIDE_RECORD = {
    "earlier_inspections": InspectionSerializer,
    "quantities": TotalsSerializer,
    "covered_elements": CoveredElementSerializer,
}


def record_data(inspection: Inspection) -> Snapshot:
    """Serialise what an approval locks, with its assessment."""
    structure, derivation = explain(inspection)
    return {
        **RecordSerializer(record_to_serialize(inspection)).data,
        "assessment": assessment_data(structure, derivation),
        "assessment_messages": {
            "steps": list(map(asdict, derivation.steps)),
            "warnings": list(map(asdict, derivation.warnings)),
        },
    }


class History(NamedTuple):
    """The earlier records of an inspection's findings, which may take seconds to read."""

    #: The ids of the inspections that it was read from, each with its last event.
    source: list[tuple[int, int]]
    records: dict[str, list[dict[str, Any]]]


def history_of(inspection: Inspection, known: History | None = None) -> History:
    """Read the history, unless nothing has happened since the known one was read."""
    own = Inspection.objects.filter(pk=inspection.pk)
    source = list((own | inspection.earlier()).values_list("pk", "seq"))
    return known if known and known.source == source else History(source, _history(inspection))


@languages.english()
def take_snapshot(inspection: Inspection, history: History | None = None) -> Snapshot:
    """Gather all that a report says. It needs nothing else but files, named by checksum.

    It is English whoever approves. `as_read` puts it into the reader's language.
    """
    structure = inspection.structure
    on_elements = structure.documents.filter(observation=None, removed=False)
    earlier = inspection.earlier().select_related("type")
    snapshot = {
        "format": FORMAT,
        "organisation": structure.organisation.name,
        "structure": StructureSerializer(structure).data,
        "campaign": inspection.campaign.name if inspection.campaign else None,
        "scheme": scheme_data(SCHEMES[inspection.scheme]),
        **record_data(inspection),
        "models": list(inspection.ifc_models.values("id", "file_name", "checksum", "revision")),
        "documents": DocumentSerializer(on_elements.select_related("element"), many=True).data,
        "earlier_inspections": [
            {
                "day": visit.day,
                "type_name": visit.type.name if visit.type else None,
                "status": visit.status,
                "scheme": visit.scheme,
                "rating": visit.rating,
            }
            for visit in earlier
        ],
        "quantities": TotalsSerializer(damage_of(inspection)).data,
        "indicators": indicators_data(inspection),
        "covered_elements": coverage_of(inspection),
        "outdated_analyses": outdated_in(inspection),
        "history": history_of(inspection, history).records,
        "earlier_revisions": SealSerializer(inspection.seals.defer("snapshot"), many=True).data,
        "events_digest": Event.digest_at(inspection.pk, inspection.seq),
    }
    snapshot["drawings"] = pinned(structure.pk, ids_marked_by(snapshot["findings"]))
    return {**snapshot, "messages": stored_translation.messages_in(snapshot)}


def as_read(snapshot: Snapshot) -> Snapshot:
    """Put a snapshot into the reader's language."""
    record = stored_translation.with_messages(snapshot, snapshot.get("messages", {}))
    history = record["history"].items()
    return {
        **translate(translate(record, RecordSerializer), _TRANSLATED_BESIDE_RECORD),
        "history": {pk: translate(rows, FindingSerializer) for pk, rows in history},
        "scheme": scheme_as_read(snapshot["scheme"]),
        "assessment": _assessment_as_read(snapshot),
    }


def _assessment_as_read(snapshot: Snapshot) -> dict[str, Any]:
    """Word the sealed assessment in the reader's language, from its templates and values."""
    sealed = snapshot["assessment"]
    texts = {
        name: [Message.of(message).text(_) for message in messages]
        for name, messages in snapshot.get("assessment_messages", {}).items()
    }
    return {**sealed, **texts, "figures": figures_as_read(sealed["figures"])}


def _history(inspection: Inspection) -> dict[str, list[dict[str, Any]]]:
    """List each finding's earlier records, by its id."""
    rows = Observation.objects.filter(
        inspection__in=inspection.earlier(),
        finding__in=inspection.observations.filter(removed=False).values("finding"),
        removed=False,
    )
    photos = Prefetch("photos", Photo.objects.filter(removed=False))
    loaded = rows.select_related("group__rating").prefetch_related("inspection", "type", photos)
    history = defaultdict(list)
    for row in loaded.order_by("inspection__date", "inspection_id"):
        given = getattr(row.group, "rating", None)
        history[str(row.finding_id)].append(
            {
                **{name: getattr(row, name) for name in ("outcome", "description", "severity")},
                "day": row.inspection.day,
                "type_name": row.type.name,
                "scheme": row.inspection.scheme,
                "rating": given.value if given else row.score,
                "measurements": row.measured_here,
                "quantities": None if row.drawn_on else row.quantities,
                **({"marked": marked.measured_here(vars(row))} if row.on_drawings else {}),
                "photos": [
                    {"file_name": p.file_name, "checksum": p.checksum, "kind": p.kind}
                    for p in row.photos.all()
                ],
            }
        )
    return history


def seal_of(inspection: Inspection) -> Seal | None:
    """Return the inspection's present seal, or None unless it is approved."""
    approved = inspection.status == InspectionStatus.APPROVED
    return inspection.seals.get(revision=inspection.revision) if approved else None


def current_assessment(inspection: Inspection) -> dict[str, Any]:
    """Return the derivation that was approved, or else the one by today's rules."""
    sealed = seal_of(inspection)
    return (
        _assessment_as_read(json.loads(sealed.snapshot))
        if sealed
        else assessment_data(*explain(inspection))
    )


def current_indicators(inspection: Inspection) -> dict[str, Any]:
    """Return the indicators that were approved, or else today's."""
    sealed = seal_of(inspection)
    return json.loads(sealed.snapshot)["indicators"] if sealed else indicators_data(inspection)


def current_coverage(inspection: Inspection) -> list[dict[str, Any]]:
    """Return the elements as they were approved, or else today's. Release 0.1.0 sealed none."""
    if sealed := seal_of(inspection):
        snapshot = json.loads(sealed.snapshot)
        elements = snapshot.get("covered_elements", [])
        return stored_translation.with_messages(elements, snapshot.get("messages", {}))
    return coverage_of(inspection)


def is_intact(sealed: Seal) -> bool:
    return hashlib.sha256(sealed.snapshot.encode()).hexdigest() == sealed.checksum


def stored_checksum(key: str, *, gzipped: bool = False) -> str:
    """Compute the SHA-256 of what is in the store itself, and not in a local copy."""
    digest = hashlib.sha256()
    with storage.opened(key) as file:
        content = gzip.GzipFile(fileobj=file) if gzipped else file
        while block := content.read(2**20):
            digest.update(block)
    return digest.hexdigest()


def files_of(snapshot: Snapshot) -> dict[str, str]:
    """List the names of the snapshot's files, by checksum."""
    files = [*snapshot["models"], *snapshot["documents"], *snapshot.get("attachments", [])]
    files += snapshot.get("drawings", [])
    files += [
        file
        for finding in snapshot["findings"]
        for file in (*finding["photos"], *finding["documents"])
    ]
    files += [
        shape for finding in snapshot["findings"] for shape in finding["shapes"] if "mesh" in shape
    ]
    files += [
        file for rows in snapshot["history"].values() for row in rows for file in row["photos"]
    ]
    files += [
        {"checksum": analysis[name], "file_name": f"{analysis['element_name']} ({name})"}
        for analysis in snapshot["analyses"]
        for name in Analysis.FILES
    ]
    return {file["checksum"]: file["file_name"] for file in files}


def faults(sealed: Seal) -> list[str]:
    """List what no longer matches its checksum: the snapshot, or a file that it names."""
    if not is_intact(sealed):
        return [_("The snapshot does not match its checksum.")]
    found = []
    for checksum, name in files_of(json.loads(sealed.snapshot)).items():
        try:
            if stored_checksum(storage.original_key(checksum)) != checksum:
                found.append(_("%(name)s does not match its checksum.") % {"name": name})
        except OSError:
            found.append(_("%(name)s is missing.") % {"name": name})
    return found
