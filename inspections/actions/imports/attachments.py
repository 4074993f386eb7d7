"""What comes with imported damage besides its text: shapes, photos, textures and documents."""

import contextlib
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections import storage
from inspections.actions.core.changes import Change
from inspections.actions.core.following_shapes import set_drawing
from inspections.actions.core.observations import ObservationUpdater
from inspections.actions.core.uploads import Received, keep_original
from inspections.actions.media.media_files import Examined
from inspections.errors import Invalid
from inspections.exchange.damage import FoundDamage
from inspections.messages import Message
from inspections.models import Document, Finding, Observation, Photo
from inspections.queries import derived_photos, shape_requests
from inspections.queries.shape_requests import Json
from inspections.serializers.findings import findings_data

from .visits import ImportReport


def source_of(document: Json) -> str:
    return document.get("file") or document["location"] or document["name"]


@dataclass
class Attachments:
    """The files that were found, each by `source_of` its document."""

    #: Where the meshes are.
    folder: Path
    photos: dict[str, Examined] = field(default_factory=dict)
    #: A PDF that can be shown is also examined.
    documents: dict[str, tuple[Received, Examined | None]] = field(default_factory=dict)
    #: The checksums of those that shapes use.
    meshes: set[str] = field(default_factory=set)

    def alias(self, source: str, same_as: str) -> None:
        if same_as in self.photos:
            self.photos[source] = self.photos[same_as]
        elif same_as in self.documents:
            self.documents[source] = self.documents[same_as]

    def photo_keys(self, damage: FoundDamage) -> list[str]:
        return [key for key in map(source_of, damage.documents) if key in self.photos]

    def references(self, damage: FoundDamage) -> list[str]:
        """In words, the documents that did not come with the file."""
        return [
            _("Document: %(name)s")
            % {"name": ", ".join(dict.fromkeys(filter(None, [one["name"], one["location"]])))}
            for one in damage.documents
            if source_of(one) not in self.photos
            and source_of(one) not in self.documents
            and (not one["image"] or "://" in one["location"])
        ]

    def keep(self) -> None:
        files = [*self.photos.values(), *(pdf or file for file, pdf in self.documents.values())]
        for file in files:
            file.keep()
        for checksum in self.meshes:
            keep_original(self.folder / checksum, checksum)
            storage.keep(self.folder / f"{checksum}.npz", shape_requests.solid_key(checksum))


def holdings(damage: FoundDamage, fit: Json, attachments: Attachments) -> list[str]:
    """What a preview says that the finding gets."""
    kinds = Counter(shape["kind"] for shape in fit.get("shapes", []))
    labels = {"mesh": _("lost volume"), "area": _("area"), "line": _("line"), "point": _("point")}
    said = [labels[kind] + f" ({count})" * (count > 1) for kind, count in kinds.items()]
    said += [_("position")] if fit.get("position") and not kinds else []
    values, photos = len(damage.measurements), len(attachments.photo_keys(damage))
    documents = sum(source_of(one) in attachments.documents for one in damage.documents)
    counted = {
        ngettext("%d measurement", "%d measurements", values): values,
        ngettext("%d photo", "%d photos", photos): photos,
        ngettext("%d document", "%d documents", documents): documents,
    }
    said += [text % count for text, count in counted.items() if count]
    said += [_("group “%(name)s”") % {"name": damage.group}] if damage.group else []
    said += [_("cause")] if damage.causes else []
    return said


class Attacher:
    def __init__(self, change: Change, attachments: Attachments, report: ImportReport) -> None:
        self.change, self.attachments, self.report = change, attachments, report
        self.structure = change.inspection.structure
        present = change.inspection.observations.filter(removed=False)
        self.observations = {one.finding_id: one for one in present}
        self._rows: list[Observation | Photo | Document] = []
        self._changed: dict[int, Observation] = {}

    def attach(self, finding: Finding, damage: FoundDamage, fit: Json) -> bool:
        """Says whether there is anything new. `announce` stores it."""
        if (observation := self.observations.get(finding.pk)) is None:
            return False
        rows = [
            *self._drawing(observation, damage, fit),
            *self._documents(observation, damage),
            *self._textures(observation, damage, fit),
        ]
        self._rows += rows
        self._changed |= {finding.pk: observation} if rows else {}
        return bool(rows)

    def announce(self) -> None:
        changed = list(self._changed.values())
        before = findings_data(changed)
        for observation in changed:
            observation.revision += 1
        for row in [*(one for one in self._rows if not isinstance(one, Observation)), *changed]:
            row.save()
        self.change.emit_many("findings.imported", findings_data(changed), before)

    @cached_property
    def _updater(self) -> ObservationUpdater:
        return ObservationUpdater(self.change.user, self.change.inspection)

    def _drawing(self, observation: Observation, damage: FoundDamage, fit: Json) -> list[Any]:
        if not fit.get("shapes"):
            return []
        shapes = [self._with_mesh(shape, damage, fit) for shape in fit["shapes"]]
        notes = list(dict.fromkeys(Message.of(note).sentence() for note in fit["notes"]))
        drawing = shapes, {**fit["quantities"], "notes": notes}, ""
        if drawing == (observation.shapes, observation.quantities, observation.drawn_on):
            return []
        set_drawing(observation, *drawing[:2])
        observation.drawn_on = ""
        observation.entered = sorted({*observation.entered, "shapes"})
        observation.carried_from.pop("shapes", None)
        self._updater.derive(observation)
        return [observation]

    def _with_mesh(self, shape: Json, damage: FoundDamage, fit: Json) -> Json:
        if not (checksum := shape.get("checksum")):
            return shape
        name = "".join(c if c.isalnum() else "-" for c in damage.name or damage.key)[:100]
        mesh = self.structure.meshes.filter(checksum=checksum).first()
        mesh = mesh or self.structure.meshes.create(
            checksum=checksum, file_name=f"{name}.obj", **fit["meshes"][checksum]
        )
        self.attachments.meshes.add(checksum)
        return {**shape, "mesh": mesh.pk, "file_name": mesh.file_name}

    def _documents(self, observation: Observation, damage: FoundDamage) -> list[Document]:
        known = self.attachments.documents
        files = [known[key] for key in map(source_of, damage.documents) if key in known]
        have = set(observation.documents.values_list("checksum", flat=True)) if files else set()
        new = {
            file.checksum: Document(
                structure=self.structure,
                observation=observation,
                file_name=file.name[-255:],
                checksum=file.checksum,
                size=file.size,
                pages=pdf.image.pages if pdf else None,
                added_by=self.change.user,
            )
            for file, pdf in files
            if file.checksum not in have
        }
        self.report.documents += len(new)
        return list(new.values())

    def _textures(self, observation: Observation, damage: FoundDamage, fit: Json) -> list[Photo]:
        placed: dict[int, Photo] = {}
        for texture in fit.get("textures", []):
            image = self.attachments.photos.get(source_of(damage.documents[texture["document"]]))
            # A photo whose layers anyone has touched stays as it is.
            untouched = observation.photos.filter(revision=1, removed=False)
            photo = untouched.filter(checksum=image.file.checksum).first() if image else None
            if photo and texture.get("placement"):
                photo.placement, photo.revision = texture["placement"], 2
                placed.setdefault(photo.pk, photo)
            elif photo:
                text = _("%(name)s becomes a photo, but does not fit the model's surface there.")
                self.report.leave_out(damage.name, text % {"name": photo.file_name})
        return list(placed.values())


def place_textures(
    damage: FoundDamage, fit: Json, attachments: Attachments, models: list[int]
) -> None:
    """Give each of the fit's textures its photo's `placement`, if it has one."""
    for texture in fit.get("textures", []):
        image = attachments.photos.get(source_of(damage.documents[texture["document"]]))
        if image is None or len(texture["pairs"]) < 4:
            continue
        width, height = size = image.image.width, image.image.height
        pairs = [
            {
                "pixel": [round(pair["uv"][0] * width, 2), round((1 - pair["uv"][1]) * height, 2)],
                **{name: pair[name] for name in ("element", "position", "normal")},
            }
            for pair in texture["pairs"]
        ]
        with contextlib.suppress(Invalid):
            texture["placement"] = derived_photos.place_texture(
                image.file.checksum, size, pairs, models
            )
