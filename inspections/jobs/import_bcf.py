"""Import a BCF file: read it, unpack its snapshots and documents, and aim its cameras."""

import hashlib
from pathlib import PurePosixPath

from django.conf import settings
from django.utils.translation import gettext as _

from inspections.actions.core.uploads import Received
from inspections.actions.imports.bcf.discussion import Arrival
from inspections.actions.imports.bcf.topics import TopicImport
from inspections.actions.imports.visits import Visits
from inspections.actions.media.media_files import Examined, examine
from inspections.errors import Refusal
from inspections.exchange import bundles
from inspections.exchange.bcf.description_block import said_in
from inspections.exchange.bcf.reading_child import read_contents
from inspections.exchange.bcf.topics import Topic
from inspections.exchange.bcf.viewpoint_targets import aims_of
from inspections.messages import BadInput
from inspections.queries.chunks import structure_chunks

from .import_reading import Reading


class BcfReading(Reading):
    def read(self) -> None:
        contents = read_contents(self.path, self.progress.pulse)
        for subject, message in contents.left_out:
            self.report.leave_out(subject, message.text(_))
        if not contents.topics:
            self.report.note(_("The BCF file has no topics."))
        inspection, structure = self.wanted.inspection, self.wanted.structure
        models = (
            inspection.ifc_models.all() if inspection else structure.ifc_models.filter(current=True)
        )
        chunks = structure_chunks(models)
        views = [view for topic in contents.topics for view in topic.viewpoints]
        if not chunks and any(view.camera for view in views):
            self.report.note(
                _("Without a model, views place nothing. Import the file again once there is one.")
            )
        aims = iter(aims_of(views, chunks, self.folder, self.progress.pulse))
        self.files: dict[str, Examined | Received] = {}
        self.arrivals = []
        with bundles.opened(self.path) as bundle:
            assert bundle
            for done, topic in enumerate(contents.topics):
                self.progress.fraction = 0.9 * done / len(contents.topics)
                self._unpack_files(bundle, topic)
                own = [next(aims) for _view in topic.viewpoints]
                self.arrivals.append(Arrival(topic, said_in(topic), own, self.files))

    def _unpack_files(self, bundle: bundles.Bundle, topic: Topic) -> None:
        wanted = [(one.file, one.name, False) for one in topic.documents]
        wanted += [(one.snapshot, one.snapshot, True) for one in topic.viewpoints if one.snapshot]
        for member, name, is_snapshot in wanted:
            self.progress.pulse()
            try:
                if member not in self.files:
                    self.files[member] = self._unpack(bundle, member, name, is_snapshot)
            except BadInput as error:
                self.report.leave_out(topic.title, error.about(name).message.text(_))

    def _unpack(
        self, bundle: bundles.Bundle, member: str, name: str, is_snapshot: bool
    ) -> Examined | Received:
        (folder := self.folder / hashlib.sha256(member.encode()).hexdigest()).mkdir(exist_ok=True)
        limit = settings.MAX_PHOTO_BYTES if is_snapshot else settings.MAX_DOCUMENT_BYTES
        path = bundle.unpack(member, folder / "file", limit)
        file = Received.at(path, PurePosixPath(name.replace("\\", "/")).name)
        try:
            return examine(file)
        except BadInput:
            if is_snapshot:
                raise
        return file  # Any file may be a document, even one that cannot be shown.

    def write(self) -> None:
        wanted = self.wanted
        visits = Visits(
            self.progress.job.created_by, wanted.structure, wanted.inspection, self.report
        )
        try:
            TopicImport(visits, wanted.types).write(self.arrivals)
        except Refusal as error:
            self.report.problem(None, error)

    def keep_files(self) -> None:
        for member in {member for one in self.arrivals for member in one.attached}:
            self.files[member].keep()
