"""Put the photos, documents and meshes of an imported record where it says they belong."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.core.uploads import Received
from inspections.actions.imports.conflicts import Conflicts
from inspections.actions.imports.visits import ImportReport
from inspections.actions.media.media_files import Examined
from inspections.models import Document, Element, Observation, Photo, Structure, User
from inspections.queries import shape_requests
from inspections.queries.derived_photos import placement_name

Json = dict[str, Any]


@dataclass
class Files:
    """Those that came with the record, by their checksum in it."""

    photos: dict[str, Examined] = field(default_factory=dict)
    #: A PDF that can be shown is also examined.
    documents: dict[str, tuple[Received, Examined | None]] = field(default_factory=dict)
    #: Overview photos and documents, each examined if it can be shown.
    attachments: dict[str, tuple[Received, Examined | None]] = field(default_factory=dict)
    #: Each with its solid, and what `Mesh` says of it.
    meshes: dict[str, tuple[Received, Path, Json]] = field(default_factory=dict)
    drawings: dict[str, Received] = field(default_factory=dict)
    #: The tiles of the drawings' pages, by their key in the storage.
    tiles: dict[str, Path] = field(default_factory=dict)
    #: That of the upload itself, which may have been added as a model first.
    checksum: str = ""

    def keep(self) -> None:
        others = [*self.documents.values(), *self.attachments.values()]
        for file in (*self.photos.values(), *(shown or plain for plain, shown in others)):
            file.keep()
        for drawing in self.drawings.values():
            drawing.keep()
        for key, tiles in self.tiles.items():
            storage.keep(tiles, key)
        for file, solid, _facts in self.meshes.values():
            file.keep()
            storage.keep(solid, shape_requests.solid_key(file.checksum))


@dataclass
class FileRestorer:
    user: User
    structure: Structure
    files: Files
    report: ImportReport
    #: Someone has chosen a cover here, which the file's does not replace.
    keeps_cover: bool = False

    def shapes(self, finding: Json) -> list[Json]:
        found = []
        for given in finding["shapes"]:
            shape = {name: value for name, value in given.items() if name != "file"}
            if shape["kind"] == "mesh":
                meshes, came = self.structure.meshes, self.files.meshes.get(shape["checksum"])
                mesh = meshes.filter(checksum=shape["checksum"]).first()
                if came and not mesh:
                    named = {"checksum": shape["checksum"], "file_name": shape["file_name"][-255:]}
                    mesh = meshes.create(**named, **came[2])
                if not mesh:
                    text = _("The mesh %(name)s is not in the upload, so its shape is left out.")
                    self.report.leave_out(label(finding), text % {"name": shape["file_name"]})
                    continue
                shape["mesh"] = mesh.pk
            found.append(shape)
        return found

    def attach(
        self,
        row: Observation,
        finding: Json,
        models: list[int],
        base: Json | None = None,
        conflicts: Conflicts | None = None,
    ) -> bool:
        """Say whether anything is new or changed. `base` is the finding as both sides knew it."""
        seen = {photo["checksum"]: photo for photo in base["photos"]} if base else {}
        conflicts = conflicts or Conflicts(row.inspection, "theirs")
        changes = [
            self._photo(row, given, seen.get(given["checksum"]), finding, models, conflicts)
            for given in finding["photos"]
        ]
        changes += [self.document(one, label(finding), row, None) for one in finding["documents"]]
        return any(changes)

    def _photo(
        self,
        row: Observation,
        given: Json,
        base: Json | None,
        finding: Json,
        models: list[int],
        conflicts: Conflicts,
    ) -> bool:
        same = Photo.objects.filter(checksum=given["checksum"])
        photo = same.filter(observation=row).first()
        if photo is None and base and same.filter(observation__inspection=row.inspection).exists():
            return False  # Someone has moved it to another finding.
        photo = photo or self._new_photo(row, given, finding)
        if photo is None:
            return False
        name, blank = f"{label(finding)}, {photo.file_name}", _layers(vars(Photo()))
        wanted, saw = _layers(given), _layers(base) if base and photo.pk else blank
        if photo.removed and not conflicts.brings_back(
            "photo", photo.pk, name, is_changed_in_file=base is None or saw != wanted
        ):
            return False
        layers = conflicts.merge("photo", photo.pk, name, saw, wanted, _layers(vars(photo)))
        if photo.pk and not (layers or photo.removed):
            return False
        if layers.get("placement"):
            key = placement_name(
                photo.checksum, layers["placement"], models or [-self.structure.pk]
            )
            layers["placement"] = {**given["placement"], "models": models, "key": key}
        for layer, value in layers.items():
            setattr(photo, layer, value)
        photo.removed = False
        photo.revision += 1
        photo.save()
        return True

    def _new_photo(self, row: Observation, given: Json, finding: Json) -> Photo | None:
        own = Photo.objects.filter(observation__inspection__structure=self.structure)
        came = self.files.photos.get(given["checksum"])
        known = own.filter(checksum=given["checksum"]).values(*Photo.FACTS)
        facts = came.facts if came else known.first()
        if facts is None:
            lacking = {"table": label(finding), "row": None, "name": given["file_name"]}
            self.report.missing_photos.append(lacking)
            return None
        self.report.photos += 1
        facts = {**facts, "file_name": given["file_name"]}
        return Photo(observation=row, added_by=self.user, revision=0, **facts)

    def document(
        self, given: Json, subject: str, row: Observation | None, element: Element | None
    ) -> bool:
        same = self.structure.documents.filter(checksum=given["checksum"])
        if same.filter(observation=row, element=element).exists():
            return False  # One that someone has removed stays in the bin.
        came = self.files.documents.get(given["checksum"])
        facts: Any = same.values("size", "pages").first()
        if came:
            facts = {"size": came[0].size, "pages": came[1].image.pages if came[1] else None}
        if facts is None:
            text = _("The document “%(name)s” is not in the upload.")
            self.report.leave_out(subject, text % {"name": given["file_name"]})
            return False
        Document.objects.create(
            **{name: given[name] for name in ("file_name", "checksum")},
            **facts,
            structure=self.structure,
            observation=row,
            element=element,
            added_by=self.user,
        )
        self.report.documents += 1
        return True


def _layers(photo: Json) -> Json:
    """Pick what people put on a photo. Of a placement, that is its pairs of points."""
    placement = photo["placement"]
    return {
        "marks": photo["marks"],
        "scale": photo["scale"],
        "placement": placement and placement["pairs"],
    }


def label(finding: Json) -> str:
    return f"{finding['number']} {finding['type']['name']}"
