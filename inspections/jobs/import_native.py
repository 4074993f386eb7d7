"""Import an export of ours: its record, the files in its zip, and its model if one is lacking."""

import contextlib
from pathlib import Path
from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _

from inspections import access, storage
from inspections.access import Permission
from inspections.actions.core.uploads import Received
from inspections.actions.imports.native.files import Files
from inspections.actions.imports.native.record import RecordRestorer
from inspections.actions.media import attachments, media_files
from inspections.actions.structures import ifc_models
from inspections.drawings import preparing
from inspections.drawings.pages import Page
from inspections.errors import Refusal
from inspections.exchange.bundles import Bundle
from inspections.exchange.ifc_in.native import mesh_name
from inspections.imaging import formats
from inspections.messages import BadInput, gettext_noop
from inspections.models import ModelStatus
from inspections.queries import shape_requests
from inspections.serializers.native_import import PortableRecord, first_fault

from .import_reading import Reading

Json = dict[str, Any]


class OwnImport:
    def __init__(self, reading: Reading, record: Json) -> None:
        self._reading, self._files = reading, Files(checksum=reading.wanted.checksum)
        self._model: Received | None = None
        self._count = 0
        form = PortableRecord(data=record)
        if not form.is_valid():
            raise BadInput(
                gettext_noop("DIM Review wrote this file, but its record is damaged: %(cause)s"),
                cause=first_fault(form.errors)[:300],
            )
        self.record: Json = form.validated_data
        self._as_read = record
        self._has_rebuilt_a_mesh = False

    def read_files(self, bundle: Bundle | None) -> None:
        for document in self.record["structure"]["documents"]:
            self._document(bundle, document)
        for drawing in self.record["structure"]["drawings"]:
            self._drawing(bundle, drawing)
        for holder in (self.record["structure"], *self.record["inspections"]):
            for attachment in holder["attachments"]:
                self._attachment(bundle, attachment)
        for inspection, as_read in zip(
            self.record["inspections"], self._as_read["inspections"], strict=True
        ):
            for finding, source in zip(inspection["findings"], as_read["findings"], strict=True):
                for photo in finding["photos"]:
                    self._photo(bundle, photo)
                for document in finding["documents"]:
                    self._document(bundle, document)
                for number, shape in enumerate(finding["shapes"], 1):
                    if shape["kind"] == "mesh":
                        self._mesh(bundle, shape, mesh_name(source["step_id"], number))
        self._find_model()

    def _unpack(self, bundle: Bundle | None, path: str, given: Json, limit: int) -> Received | None:
        self._reading.progress.pulse()
        member = bundle.file_called(path, self._reading.part.name) if bundle else None
        if not (bundle and member):
            return None
        file = Received.at(
            bundle.unpack(member, self._new_folder() / "file", limit), given["file_name"]
        )
        if file.checksum != given["checksum"]:
            text = gettext_noop("%(name)s is not the file that was exported: its checksum differs.")
            raise BadInput(text, name=member)
        return file

    def _new_folder(self) -> Path:
        self._count += 1
        (folder := self._reading.folder / f"own-{self._count}").mkdir()
        return folder

    def _photo(self, bundle: Bundle | None, given: Json) -> None:
        if given["checksum"] not in self._files.photos and (
            file := self._unpack(bundle, given["path"], given, media_files.largest_limit())
        ):
            try:
                # Its checksum shows that it is as the other record has it, whole or not.
                self._files.photos[file.checksum] = media_files.examine(file, must_be_whole=False)
            except BadInput as error:
                raise error.about(given["path"]) from error

    def _document(self, bundle: Bundle | None, given: Json) -> None:
        if given["checksum"] not in self._files.documents and (
            file := self._unpack(bundle, given["path"], given, settings.MAX_DOCUMENT_BYTES)
        ):
            pdf = None
            with contextlib.suppress(BadInput):  # Any file may be a document.
                pdf = (
                    media_files.examine(file)
                    if formats.media_type_at(file.path) == formats.PDF
                    else None
                )
            self._files.documents[file.checksum] = file, pdf

    def _attachment(self, bundle: Bundle | None, given: Json) -> None:
        if given["checksum"] not in self._files.attachments and (
            file := self._unpack(bundle, given["path"], given, media_files.largest_limit())
        ):
            try:
                shown = attachments.examine_as(file, given["kind"], must_be_whole=False)
            except BadInput as error:
                raise error.about(given["path"]) from error
            self._files.attachments[file.checksum] = file, shown

    def _drawing(self, bundle: Bundle | None, given: Json) -> None:
        """Its page is drawn as the other site drew it, or the marks would lie elsewhere."""
        known, checksum = self._files.drawings, given["checksum"]
        page = Page(*(given[name] for name in ("page", "width", "height", "recipe")))
        key = storage.drawing_key(checksum, page.picture_name)
        try:
            if checksum not in known and (
                file := self._unpack(bundle, given["path"], given, settings.MAX_DRAWING_BYTES)
            ):
                known[checksum] = file
                preparing.count_pages(file.path)
            is_drawn = key in self._files.tiles or storage.path_of(key).exists()
            if checksum in known and not (is_drawn or self._reading.wanted.preview):
                self._reading.progress.pulse()
                made = preparing.draw_again(known[checksum].path, page, self._new_folder())
                self._files.tiles[key] = made
        except BadInput as error:
            raise error.about(given["path"]) from error

    def _mesh(self, bundle: Bundle | None, shape: Json, in_model: str) -> None:
        """Without its file, the lost volume in the model takes its place."""
        known, meshes = self._files.meshes, self._reading.wanted.structure.meshes
        if shape["checksum"] in known or meshes.filter(checksum=shape["checksum"]).exists():
            return
        file = self._unpack(bundle, shape["file"], shape, settings.MAX_MESH_BYTES)
        if file is None and (drawn := self._reading.folder / in_model).exists():
            name = f"{Path(shape['file_name']).stem}.obj"
            file = Received.at(drawn.rename(self._new_folder() / "file"), name)
            shape["centre"] = shape.get("centre") or shape["points"][0]
            shape |= {"points": [], "normals": [], "unit_m": 1.0, "turn_deg": 0.0}
            shape.pop("offset_m", None)
            self._has_rebuilt_a_mesh = True
            shape |= {"checksum": file.checksum, "file_name": name}
        if file and file.checksum not in known:
            facts = shape_requests.run("mesh", file.path.parent, file.path)
            known[file.checksum] = file, file.path.parent / "solid", facts

    def _find_model(self) -> None:
        reading, structure = self._reading, self._reading.wanted.structure
        if structure.ifc_models.exclude(status=ModelStatus.FAILED).exists():
            return
        if not self._as_read["structure"].get("with_model"):
            return
        held = access.permissions(reading.progress.job.created_by, structure)
        if Permission.MANAGE_STRUCTURES in held:
            self._model = Received.at(reading.path, f"{Path(reading.part.name).stem[:250]}.ifc")
            reading.report.note(_("The structure has no model yet, so it gets the file's."))
        else:
            reading.report.note(
                _("To see the findings in 3D, an engineer adds this file as a model.")
            )

    def write(self) -> None:
        reading = self._reading
        user, structure = reading.progress.job.created_by, reading.wanted.structure
        if self._model:
            ifc_models.add_model(user, structure, self._model)
        coming = structure.ifc_models.filter(status=ModelStatus.CONVERTING, replaces=None)
        try:
            restorer = RecordRestorer(
                user, structure, self._files, reading.report, file_wins=reading.wanted.file_wins
            )
            models = [model.pk for model in coming]
            # On its way back, a rebuilt mesh must not pass for a change to the original.
            as_read = None if self._has_rebuilt_a_mesh else self._as_read
            restorer.write(self.record, reading.wanted.inspection, models, as_read)
        except Refusal as error:
            reading.report.problem(None, error)

    def keep_files(self) -> None:
        self._files.keep()
        if self._model:
            self._model.keep()
