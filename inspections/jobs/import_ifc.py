"""Import the damage in another tool's IFC file, with the photos and documents in its zip."""

import contextlib
import statistics
from dataclasses import replace
from pathlib import Path, PurePosixPath

from django.conf import settings
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.actions.core.uploads import Received
from inspections.actions.imports.attachments import Attachments, place_textures, source_of
from inspections.actions.imports.ifc import model_exclusions
from inspections.actions.imports.ifc.damage import DamageImport
from inspections.actions.imports.ifc.fitting import Fitted, fit_damage
from inspections.actions.imports.visits import ImportReport, Visits
from inspections.actions.media.media_files import examine
from inspections.errors import Refusal
from inspections.exchange.bundles import Bundle
from inspections.exchange.damage import FoundDamage
from inspections.exchange.ifc_in.child import read_in_child
from inspections.exchange.ifc_in.reading import DamageFile
from inspections.exchange.upload_kinds import Part
from inspections.imaging import formats
from inspections.messages import BadInput
from inspections.models import Import, Inspection, ModelElement
from inspections.queries.shape_requests import Json

from .import_native import OwnImport
from .import_reading import Reading
from .progress import Progress

#: Proxies that are no farther than this from the elements lie on the model.
_ON_MODEL_M = 0.1


class IfcReading(Reading):
    def __init__(
        self, wanted: Import, progress: Progress, folder: Path, part: Part, report: ImportReport
    ) -> None:
        super().__init__(wanted, progress, folder, part, report)
        self.file, self.attachments = DamageFile(), Attachments(folder)
        self._own: OwnImport | None = None
        self._fitted: dict[tuple[int, ...], Fitted] = {}
        inspection, current = wanted.inspection, wanted.structure.ifc_models.filter(current=True)
        models = inspection.ifc_models if inspection else current
        self._models = sorted(models.values_list("pk", flat=True))

    def read(self) -> None:
        report, pulse = self.report, self.progress.pulse
        self.file = file = read_in_child(self.path, self.folder, every_proxy=True, on_tick=pulse)
        self.progress.fraction = 0.3
        self._choose()
        for subject, message in file.left_out:
            report.leave_out(subject, message.text(_))
        for note in file.notes if self.file.damages or not report.proxies else []:
            report.note(note.text(_))
        self._own = OwnImport(self, file.record) if file.record else None
        if not (self.file.damages or report.proxies or self._own):
            text = _("%(name)s holds no damage. To show it in 3D, add it as a model.")
            report.note(text % {"name": self.part.name})
        with self.part.companions() as bundle:
            self._read_files(bundle)
            if self._own:
                self._own.read_files(bundle)
        self.progress.fraction = 0.6
        try:
            self._fit(self._models)
        except Refusal as error:
            report.problem(None, error)

    def _choose(self) -> None:
        """Keep of the proxies those that the user confirms, or that a file of its own implies."""
        file, structure = self.file, self.wanted.structure
        doubtful = [damage for damage in file.damages if not damage.certain]
        # An unnamed proxy that a model has is an element, unless that model is of damage alone.
        drawn = ModelElement.objects.filter(model__structure=structure)
        others = drawn.exclude(model__checksum=self.wanted.checksum)
        chosen = others if others.exists() else drawn
        known = set(file.plain).intersection(chosen.values_list("element__global_id", flat=True))
        doubtful = [damage for damage in doubtful if damage.key not in known]
        taken = self.wanted.proxies
        if taken is None:
            taken = file.only_proxies and self._seem_damage(doubtful)
        kept = {damage.key for damage in doubtful} if taken else set()
        pairs = [
            (damage, pieces)
            for damage, pieces in zip(file.damages, file.pieces, strict=True)
            if damage.certain or damage.key in kept
        ]
        self.file = replace(file, damages=[a for a, _b in pairs], pieces=[b for _a, b in pairs])
        self.report.proxies += len(doubtful)
        self.report.proxies_taken |= bool(kept)
        if doubtful and not taken:
            for damage in doubtful:
                self.report.item(damage.name or damage.key, "skip", None)
            text = ngettext(
                "%(count)d object is left out, unless you confirm that it is damage.",
                "%(count)d objects are left out, unless you confirm that they are damage.",
                len(doubtful),
            )
            self.report.note(text % {"count": len(doubtful)})

    def _seem_damage(self, proxies: list[FoundDamage]) -> bool:
        """By most of their names, or by lying on the elements without being any."""
        plain = set(self.file.plain)
        if 2 * sum(damage.key in plain for damage in proxies) < len(proxies):
            return True
        known = self.wanted.structure.elements.filter(global_id__in=list(plain)[:500])
        if not proxies or known.exists():
            return False
        gaps = fit_damage(self.file, self._models, None, self.progress.pulse).gaps_m.values()
        return bool(gaps) and statistics.median(gaps) <= _ON_MODEL_M

    def _read_files(self, bundle: Bundle | None) -> None:
        used: dict[str, str] = {}
        done: set[str] = set()
        for damage in self.file.damages:
            for document in damage.documents:
                if (key := source_of(document)) in done:
                    continue
                done.add(key)
                self.progress.pulse()
                try:
                    self._read_file(damage, document, bundle, used)
                except BadInput as error:
                    self.report.leave_out(damage.name, error.about(key).message.text(_))
        if bundle and self.file.damages:
            self.report.unused_photos += [name for name in bundle.photos if name not in used]

    def _read_file(
        self, damage: FoundDamage, document: Json, bundle: Bundle | None, used: dict[str, str]
    ) -> None:
        """`used` has the members that are unpacked, each with the source that first named it."""
        key, found = source_of(document), self.attachments
        member = bundle.file_called(key, self.part.name) if bundle else None
        if member in used:
            found.alias(key, used[member])
            return
        if not (member or "file" in document):
            if document["image"]:
                self.report.missing_photos.append({"table": damage.name, "row": None, "name": key})
            else:
                text = _("The document “%(name)s” is not in the upload, and is only named.")
                self.report.leave_out(damage.name, text % {"name": document["name"]})
            return
        name = member or key
        used[name] = key
        (folder := self.folder / f"file-{len(used)}").mkdir()
        if bundle and member:
            limit = settings.MAX_PHOTO_BYTES if document["image"] else settings.MAX_DOCUMENT_BYTES
            bundle.unpack(member, folder / "file", limit)
        else:
            (self.folder / key).rename(folder / "file")
        file = Received.at(path := folder / "file", PurePosixPath(name).name)
        shown = None
        with contextlib.suppress(BadInput):  # Any file may still be a document.
            shown = examine(file) if formats.media_type_at(path) else None
        if shown and formats.media_type_at(path) != formats.PDF:
            found.photos[key] = shown
        else:
            found.documents[key] = (file, shown)

    def _fit(self, models: list[int]) -> Fitted:
        if tuple(models) not in self._fitted:
            fitted = fit_damage(self.file, models, self.folder, self.progress.pulse)
            for damage in self.file.damages:
                self.progress.pulse()
                place_textures(damage, fitted.fits.get(damage.key, {}), self.attachments, models)
            self._fitted[tuple(models)] = fitted
        return self._fitted[tuple(models)]

    def _fitted_to(self, inspection: Inspection) -> Fitted:
        """Worked out already, unless the file's date leads to an inspection of earlier models."""
        fitted = self._fit(sorted(inspection.ifc_models.values_list("pk", flat=True)))
        if fitted.converted:
            self.report.note(_("Its coordinates are converted to the model's by way of the map."))
        if not fitted.elements and any(self.file.pieces):
            self.report.note(
                _("Shapes need a model to lie on. Add one, and then import this file again.")
            )
        return fitted

    def write(self) -> None:
        wanted, user = self.wanted, self.progress.job.created_by
        if self._own and not self.report.problems:
            self._own.write()
        if not self.file.damages or self.report.problems:
            return
        try:
            visits = Visits(
                user,
                wanted.structure,
                wanted.inspection,
                self.report,
                on_conflict=wanted.on_conflict,
            )
            writer = DamageImport(visits, wanted.types, self.attachments, self._fitted_to)
            writer.write_damage(self.file.damages)
            keys = {damage.key for damage in self.file.damages if not damage.certain}
            model_exclusions.leave_out_of_models(user, wanted.structure, keys, self.report)
        except Refusal as error:
            self.report.problem(None, error)

    def keep_files(self) -> None:
        self.attachments.keep()
        if self._own:
            self._own.keep_files()
