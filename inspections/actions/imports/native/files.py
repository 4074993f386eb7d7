"""Put the photos, documents and meshes of an imported record where it says they belong."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.core.uploads import Received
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
    #: Each with its solid, and what `Mesh` says of it.
    meshes: dict[str, tuple[Received, Path, Json]] = field(default_factory=dict)

    def keep(self) -> None:
        for file in (*self.photos.values(), *(pdf or one for one, pdf in self.documents.values())):
            file.keep()
        for file, solid, _facts in self.meshes.values():
            file.keep()
            storage.keep(solid, shape_requests.solid_key(file.checksum))


@dataclass
class FileRestorer:
    user: User
    structure: Structure
    files: Files
    report: ImportReport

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

    def attach(self, row: Observation, finding: Json, models: list[int]) -> bool:
        """Says whether anything is new or changed."""
        changes = [self._photo(row, one, finding, models) for one in finding["photos"]]
        changes += [self.document(one, label(finding), row, None) for one in finding["documents"]]
        return any(changes)

    def _photo(self, row: Observation, given: Json, finding: Json, models: list[int]) -> bool:
        checksum = given["checksum"]
        photo = row.photos.filter(checksum=checksum).first()
        if photo is None:
            own = Photo.objects.filter(observation__inspection__structure=self.structure)
            came = self.files.photos.get(checksum)
            facts = (
                came.facts if came else own.filter(checksum=checksum).values(*Photo.FACTS).first()
            )
            if facts is None:
                lacking = {"table": label(finding), "row": None, "name": given["file_name"]}
                self.report.missing_photos.append(lacking)
                return False
            facts = {**facts, "file_name": given["file_name"]}
            photo = Photo(observation=row, added_by=self.user, revision=0, **facts)
            self.report.photos += 1
        placement, known = given["placement"], photo.placement
        if placement and known and known["pairs"] == placement["pairs"]:
            placement = known
        elif placement:
            name = placement_name(checksum, placement["pairs"], models or [-self.structure.pk])
            placement = {**placement, "models": models, "key": name}
        layers = given["marks"], given["scale"], placement, False
        if photo.pk and layers == (photo.marks, photo.scale, photo.placement, photo.removed):
            return False
        photo.marks, photo.scale, photo.placement, photo.removed = layers
        photo.revision += 1
        photo.save()
        return True

    def document(
        self, given: Json, subject: str, row: Observation | None, element: Element | None
    ) -> bool:
        same = self.structure.documents.filter(checksum=given["checksum"])
        if (there := same.filter(observation=row, element=element)).exists():
            return bool(
                there.filter(removed=True).update(removed=False, binned_at=None, binned_by=None)
            )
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


def label(finding: Json) -> str:
    return f"{finding['number']} {finding['type']['name']}"
