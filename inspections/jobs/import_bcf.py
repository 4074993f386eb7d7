"""Import a BCF file: read it, unpack its snapshots and documents, and aim its cameras."""

import hashlib
from collections import Counter
from pathlib import PurePosixPath

from django.conf import settings
from django.utils.translation import gettext as _

from inspections.actions.core.uploads import Received
from inspections.actions.imports.bcf.arrivals import Arrival
from inspections.actions.imports.bcf.doubts import warn_of_another_bridge
from inspections.actions.imports.bcf.topics import TopicImport
from inspections.actions.imports.visits import Visits
from inspections.actions.media.media_files import Examined, examine
from inspections.errors import Refusal
from inspections.exchange import bundles
from inspections.exchange.bcf.description_block import said_in
from inspections.exchange.bcf.reading_child import read_contents
from inspections.exchange.bcf.topics import Topic
from inspections.exchange.bcf.view_conversion import with_parts
from inspections.exchange.bcf.viewpoint_targets import aims_of
from inspections.messages import BadInput, gettext_noop
from inspections.queries.chunks import structure_chunks
from inspections.queries.model_sources import container_parts, model_header

from .import_reading import Reading

#: In all views of one file, each of which is stored with its own list.
MAX_PARTS_IN_VIEWS = 5_000_000


class BcfReading(Reading):
    def read(self) -> None:
        self.contents = contents = read_contents(self.path, self.progress.pulse)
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
        self.projects = {model_header(model).project for model in models} - {""}
        containers = container_parts(models, contents.named_elements)
        _check_parts(contents.topics, containers)
        views = [with_parts(view, containers) for view in views]
        aims = iter(aims_of(views, chunks, self.folder, self.progress.pulse))
        self.files: dict[str, Examined | Received] = {}
        self.arrivals = []
        with bundles.opened(self.path) as bundle:
            assert bundle
            for done, topic in enumerate(contents.topics):
                self.progress.fraction = 0.9 * done / len(contents.topics)
                said = said_in(topic)
                self._unpack_files(bundle, topic, is_ours=said.is_ours)
                own = [next(aims) for _view in topic.viewpoints]
                self.arrivals.append(Arrival(topic, said, own, self.files, containers=containers))

    def _unpack_files(self, bundle: bundles.Bundle, topic: Topic, *, is_ours: bool) -> None:
        wanted = [(one.file, one.name, False) for one in topic.documents]
        wanted += [(one.snapshot, one.snapshot, True) for one in topic.viewpoints if one.snapshot]
        for member, name, is_snapshot in wanted:
            self.progress.pulse()
            try:
                if member not in self.files:
                    file = self._unpack(bundle, member, name, is_snapshot)
                    # A picture that left us as a document does not return as a photo.
                    if is_ours and not is_snapshot and isinstance(file, Examined):
                        file = file if file.image.kind == "document" else file.file
                    self.files[member] = file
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
            self.progress.job.created_by,
            wanted.structure,
            wanted.inspection,
            self.report,
            on_conflict=wanted.on_conflict,
        )
        try:
            TopicImport(visits, wanted.types).write(self.arrivals)
        except Refusal as error:
            self.report.problem(None, error)
        else:
            warn_of_another_bridge(
                wanted.structure, self.contents, self.arrivals, self.projects, self.report
            )

    def keep_files(self) -> None:
        for member in {member for one in self.arrivals for member in one.attached}:
            self.files[member].keep()


def _check_parts(topics: list[Topic], containers: dict[str, list[str]]) -> None:
    """A few bytes that name a storey stand for thousands of elements, again in each comment."""
    total = 0
    for topic in topics:
        comments = Counter(remark.viewpoint for remark in topic.comments)
        for view in topic.viewpoints:
            parts = sum(len(containers.get(global_id, ())) for global_id in view.named_elements)
            total += parts * (1 + comments[view.guid])
    if total > MAX_PARTS_IN_VIEWS:
        text = gettext_noop(
            "The assemblies and groups in the file's views stand for more than %(count)d elements. "
            "Export fewer topics."
        )
        raise BadInput(text, count=MAX_PARTS_IN_VIEWS)
