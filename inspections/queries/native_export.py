"""A record as plain data that means the same on any site. `serializers.native_import` reads it."""

import re
from collections.abc import Sequence
from typing import Any

from django.db.models import Max, QuerySet

from inspections.exchange import native_format
from inspections.models import (
    OPEN,
    Attachment,
    CatalogEntry,
    DamageGroup,
    Document,
    Event,
    Finding,
    Inspection,
    Observation,
    Photo,
    Rating,
    Structure,
)
from inspections.ratings import marked
from inspections.serializers import native_import as forms
from inspections.serializers.inspections import record_of

from . import bcf_identifiers, native_drawings, native_element_lists, native_extras
from .assessment import assess
from .imported_findings import KEY_PREFIX

Json = dict[str, Any]


def key_of(finding: Finding) -> str:
    """Choose the finding's GlobalId. One from another tool's file keeps what it had there."""
    theirs = finding.client_key.removeprefix(KEY_PREFIX)
    kept = theirs != finding.client_key and native_format.is_global_id(theirs)
    return theirs if kept else finding.global_id


def path_for(folder: str, checksum: str, file_name: str) -> str:
    """Name a file within an ifcZIP, so that it is safe anywhere and never taken for a model."""
    name = re.sub(r"[^A-Za-z0-9_.-]+", "_", file_name)[-80:].strip(".")
    ending = ".txt" if name.lower().endswith((".ifc", ".ifcxml")) else ""
    return f"{folder}/{checksum[:12]}-{name}{ending}"


def portable_record(structure: Structure, inspections: Sequence[Inspection]) -> Json:
    """Gather the record of these inspections, which go from the earliest to the latest."""
    numbers = dict(structure.findings.values_list("pk", "number"))
    documents = structure.documents.filter(observation=None, removed=False).exclude(element=None)
    changed_at = Event.objects.filter(inspection__in=inspections).aggregate(at=Max("at"))["at"]
    topics = bcf_identifiers.topic_guids(structure)
    rated = assess(inspections[-1]).derivation.elements if inspections else {}
    keys = native_drawings.keys_of(structure.pk)
    return {
        "structure": {
            "key": structure.global_id,
            **_values(structure, forms.INVENTORY),
            **native_extras.roles_of(structure),
            **native_element_lists.of_structure(structure),
            "documents": [
                {**_file("documents", document), **_element(document)}
                for document in documents.select_related("element")
            ],
            "attachments": _attachments(structure.attachments.filter(inspection=None)),
            "drawings": [
                {**row, "path": path_for("drawings", row["checksum"], row["file_name"])}
                for row in native_drawings.drawings_of(structure, keys)
            ],
        },
        "inspections": [
            _inspection(inspection, numbers, topics, keys) for inspection in inspections
        ],
        "element_ratings": {key: result.value for key, result in rated.items()},
        "changed_at": int((changed_at or structure.created_at).timestamp()),
    }


def _values(row: object, names: Sequence[str]) -> Json:
    return {name: getattr(row, name) for name in names}


def _entry(entry: CatalogEntry | None) -> Json | None:
    return _values(entry, forms.ENTRY) if entry else None


def _element(row: Any) -> Json:
    element = row.element if row else None
    return {
        "element": element and element.global_id,
        "element_name": element.name if element else "",
        "element_class": element.ifc_class if element else "",
    }


def _file(folder: str, row: Photo | Document | Attachment) -> Json:
    path = path_for(folder, row.checksum, row.file_name)
    return {"file_name": row.file_name, "checksum": row.checksum, "path": path}


def _attachments(rows: QuerySet[Attachment]) -> list[Json]:
    return [
        {
            **_file("documents" if row.kind == "document" else "photos", row),
            "kind": "document" if row.kind == "document" else "photo",
            "caption": row.caption,
            "date": row.date and row.date.isoformat(),
            "cover_since": row.cover_since and row.cover_since.isoformat(),
        }
        for row in rows.filter(removed=False)
    ]


def _inspection(
    inspection: Inspection,
    numbers: dict[int, int],
    topics: dict[int, str],
    drawings: dict[int, str],
) -> Json:
    record = record_of(inspection)
    groups = {group.pk: group.number for group in record["groups"]}
    approved_at = inspection.approved_at
    return {
        "key": inspection.global_id,
        "date": inspection.day,
        "type": _entry(inspection.type),
        "campaign": inspection.campaign.name if inspection.campaign else "",
        **_values(inspection, forms.VISIT),
        **_values(inspection, ("status", "revision", "checksum", "rating", "provenance")),
        "approved_by": str(inspection.approved_by or ""),
        "approved_at": approved_at and approved_at.isoformat(),
        "ratings": [_rating(rating, groups) for rating in record["ratings"]],
        "sheets": [_values(sheet, ("name", "rows", "carried")) for sheet in record["sheets"]],
        "groups": [_group(group) for group in record["groups"].select_related("segment__element")],
        "findings": [
            native_drawings.with_drawings_renamed(_finding(row, numbers, groups), drawings)
            | {"topic": topics[row.finding_id]}
            for row in record["findings"].order_by("finding__number")
        ],
        "measures": [
            {
                "key": measure.exported_key,
                **_values(measure, forms.MEASURE),
                "cost": None if measure.cost is None else str(measure.cost),
                "findings": sorted(numbers[pk] for pk in measure.findings),
            }
            for measure in record["measures"]
        ],
        "models": sorted(inspection.ifc_models.values_list("checksum", flat=True)),
        "attachments": _attachments(record["attachments"]),
        "zones": native_extras.zones_of(inspection),
        **native_element_lists.of_inspection(inspection),
        "comments": native_extras.comments_of(inspection, numbers, groups, topics),
        "left_behind": native_extras.left_behind(inspection),
    }


def _rating(rating: Rating, groups: dict[int, int]) -> Json:
    return {
        **_values(rating, ("level", *forms.RATING)),
        **_element(rating),
        "group": groups.get(rating.group_id or 0),
        "rated_by": str(rating.rated_by),
        "rated_at": rating.rated_at.isoformat(),
    }


def _group(group: DamageGroup) -> Json:
    first = (
        DamageGroup.objects.filter(pk=group.origin).select_related("inspection")
        if group.origin
        else []
    )
    return {
        "key": group.exported_key,
        **_values(group, ("number", *forms.GROUP)),
        "process": _entry(group.process),
        "segment": group.segment.name if group.segment else "",
        **_element(group.segment),
        "origin": next((f"{origin.inspection.global_id} {origin.number}" for origin in first), ""),
    }


def _finding(row: Any, numbers: dict[int, int], groups: dict[int, int]) -> Json:
    assert isinstance(row, Observation)
    photos, documents = (getattr(row, f"shown_{name}") for name in ("photos", "documents"))
    return {
        "key": key_of(row.finding),
        "number": row.finding.number,
        "client_key": row.finding.client_key,
        "type": _entry(row.type),
        **_values(row, (*forms.OBSERVATION, "score")),
        **_element(row),
        "open": row.outcome in OPEN,
        "group": groups.get(row.group_id or 0),
        "merged_into": numbers.get(row.merged_into_id or 0),
        "part_of": numbers.get(row.part_of_id or 0),
        "causes": sorted(numbers[pk] for pk in row.causes),
        "shapes": [_shape(shape) for shape in row.shapes],
        **({"marked": marked.sizes_of(vars(row))} if row.on_drawings else {}),
        "photos": [_photo(photo) for photo in photos],
        "documents": [_file("documents", document) for document in documents],
        "recorded_by": str(row.recorded_by),
        "recorded_at": row.recorded_at.isoformat(),
    }


def _shape(shape: Json) -> Json:
    if "mesh" not in shape:
        return shape
    location = path_for("meshes", shape["checksum"], shape["file_name"])
    return {**{name: value for name, value in shape.items() if name != "mesh"}, "file": location}


def _photo(photo: Photo) -> Json:
    here = ("models", "key")
    placement = photo.placement and {k: v for k, v in photo.placement.items() if k not in here}
    layers = {"marks": photo.marks, "scale": photo.scale, "placement": placement}
    return {**_file("photos", photo), **layers}
