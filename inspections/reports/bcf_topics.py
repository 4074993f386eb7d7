"""An inspection's findings as BCF topics, each with what its viewpoints must show."""

import datetime
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from django.db.models import Q
from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.media import media_files
from inspections.exchange.bcf import view_conversion
from inspections.exchange.bcf.description_block import keys_line, stamp
from inspections.exchange.bcf.snapshot_requests import Shot
from inspections.exchange.bcf.topics import Attachment, Remark, Topic, Viewpoint, means_closed
from inspections.messages import BadInput
from inspections.models import OPEN, CatalogEntry, Comment, Inspection, Photo
from inspections.models import Topic as StoredTopic
from inspections.queries import bcf_identifiers, seals
from inspections.queries.element_lists import ElementList
from inspections.queries.marked_drawings import pinned
from inspections.queries.model_sources import container_parts
from inspections.queries.native_export import key_of
from inspections.ratings.registry import SCHEMES
from inspections.serializers.schemes import scheme_data

from .finding_pages import FindingPages, group_label
from .wording import Json

_QUOTED_LETTERS = 60


class Topics:
    def __init__(self, inspection: Inspection) -> None:
        self.inspection = inspection
        scheme = scheme_data(SCHEMES[inspection.scheme])
        record = {**seals.record_data(inspection), "scheme": scheme, "history": {}}
        ids = set(inspection.structure.drawings.values_list("pk", flat=True))
        record["drawings"] = pinned(inspection.structure_id, ids)
        self.pages = FindingPages(record, lambda _checksum: None)
        self.guids = bcf_identifiers.topic_guids(inspection.structure)
        self.keys = {row.pk: key_of(row) for row in inspection.structure.findings.all()}
        so_far = Q(inspection=inspection) | Q(inspection__in=inspection.earlier())
        self.stored = {row.finding_id: row for row in StoredTopic.objects.filter(so_far)}
        views = [Viewpoint.of(v["viewpoint"]) for row in self.stored.values() for v in row.views]
        named = {global_id for view in views for global_id in view.named_elements}
        self.drawn_as = ElementList.of(inspection.structure, inspection.ifc_models.all()).drawn_as()
        self.containers = container_parts(inspection.ifc_models.all(), named)
        self.comments: dict[tuple[int | None, int | None], list[Comment]] = defaultdict(list)
        for one in Comment.objects.filter(so_far).select_related("author", "thread"):
            self.comments[one.finding_id, None if one.finding_id else one.group_id].append(one)
        photos = Photo.objects.filter(observation__inspection__structure=inspection.structure_id)
        self.photos = {
            one.pk: (one.checksum, one.width) for one in photos.only("checksum", "width")
        }
        # Not the last event of all, which may be a blind vote.
        last = inspection.events.filter(seq__lte=inspection.record_seq).order_by("seq").last()
        self.modified = last.at.isoformat() if last else ""

    def all(self) -> Iterator[tuple[Topic, list[Shot]]]:
        for finding in self.pages.findings:
            topic = self._topic(finding)
            views = self._views(topic, finding)
            topic.viewpoints = [view for view, _shot in views]
            talked = (one.modified or one.date for one in topic.comments)
            topic.modified = max([topic.modified, *talked], key=_moment)
            yield topic, [shot for _view, shot in views]

    def _topic(self, finding: Json) -> Topic:
        page, stored = self.pages.page(finding), self.stored.get(finding["id"])
        facts = stored.facts if stored else {}
        topic = Topic(**{"title": "", **facts, "guid": self.guids[finding["id"]]})
        if not topic.title or topic.title != finding["description"].partition("\n")[0]:
            topic.title = bcf_identifiers.title_start(finding["number"]) + page["title"]
        if finding["type"] != CatalogEntry.OTHER:
            topic.type = f"{finding['type']} {finding['type_name']}"
        topic.type = topic.type or finding["type_name"]
        closed = finding["outcome"] not in OPEN
        if not topic.status or means_closed(topic.status) != closed:
            topic.status = "Closed" if closed else "Open"
        topic.number, topic.author = (
            finding["number"],
            topic.author or finding["recorded_by"]["name"],
        )
        topic.created = topic.created or finding["recorded_at"]
        topic.modified = max(self.modified, topic.modified, key=_moment)
        topic.modified_by = ""
        topic.links = [bcf_identifiers.link_to(self.inspection.pk, finding["id"]), *topic.links]
        others = [finding["merged_into"], finding["part_of"], *finding["causes"]]
        related = [self.guids[pk] for pk in others if pk in self.pages.numbers]
        topic.related = list(dict.fromkeys([*related, *topic.related]))
        topic.documents = [
            Attachment(one["file_name"], str(path))
            for one in finding["documents"]
            if (path := storage.path_of(storage.original_key(one["checksum"]))).exists()
        ]
        rating = page["rating"] and f"{page['rating']['text']} {page['rating']['label']}"
        lines = [(_("Rating"), rating or _("Not rated")), (_("Outcome"), page["outcome"])]
        if rating:
            topic.labels = [*topic.labels, f"{bcf_identifiers.OWN_LABEL}{_('Rating')} {rating}"]
        lines += [*page["facts"], (_("Inspection"), self.inspection.day)]
        text = "\n".join(f"{label}: {value}" for label, value in lines)
        text += "\n" + keys_line(self.keys[finding["id"]], self.inspection.global_id)
        stamp(topic, finding["description"], text, self.inspection.pk, finding["revision"])
        return topic

    def _views(self, topic: Topic, finding: Json) -> list[tuple[Viewpoint, Shot]]:
        """Also gives the topic its comments, which refer to them."""
        position, element = finding["position"], finding["element"]
        outlines = [line for line in map(_outline, finding["shapes"]) if line]
        position = position or (outlines[0][0] if outlines else None)
        matches = self.drawn_as.get(element, [])
        shot = Shot(
            str(finding["number"]), (matches or [element])[0], position, finding["normal"], outlines
        )
        selected = [element, *matches] if element else []

        def own(subject: str) -> Viewpoint:
            return Viewpoint(bcf_identifiers.view_guid(topic.guid, subject), selected=selected)

        stored = self.stored.get(finding["id"])
        theirs = stored.views if stored else []
        photos = [one["checksum"] for one in finding["photos"]]
        views: dict[str, tuple[Viewpoint, Shot]] = {}
        taken = stored.taken.get("", {}).get("place") if stored else None
        astray = any(one["viewpoint"]["camera"] and not one["look"]["camera"] for one in theirs)
        marked = {
            own(f"drawing {number}").guid: cut_out
            for number, pk in enumerate(self.pages.drawings.marked_by(finding))
            if (cut_out := self._cut_out(pk, finding))
        }
        if outlines or astray or not theirs or taken != {"element": element, "position": position}:
            first = own("spot" if position else "element" if element else "overview")
            first.lines = outlines
            # Where the model has nothing to show, a photo says more.
            telling = not (position or element) or not self.pages.inspection["models"]
            if marked and (telling or not position):
                cut_out = marked.pop(next(iter(marked)))
                views[first.guid] = (first, replace(shot, cut_out=cut_out))
            else:
                photo = _preview(photos.pop(0)) if photos and telling and not theirs else ""
                views[first.guid] = (first, replace(shot, photo=photo))
        for one in theirs:
            view, shown = Viewpoint.of(one["viewpoint"]), one["snapshot"] in photos
            if view.guid not in views:
                photo = _preview(photos.pop(photos.index(one["snapshot"]))) if shown else ""
                named = self.containers.keys() & set(view.named_elements)
                containers = {global_id: self.containers[global_id] for global_id in sorted(named)}
                if view.camera:  # Release 0.1.0 stored none where the file had none.
                    view.camera.aspect = view.camera.aspect or 1.0
                views[view.guid] = (view, replace(shot, photo=photo, containers=containers))
        for comment, remark in self._remarks(topic, finding):
            topic.comments.append(remark)
            look = comment.view or {}
            if comment.viewpoint in views:
                remark.viewpoint = comment.viewpoint
            elif look.get("camera") or look.get("photo"):
                remark.viewpoint = bcf_identifiers.view_guid(topic.guid, remark.guid)
                view = view_conversion.viewpoint_of(remark.viewpoint, look)
                view.selected = selected
                views[view.guid] = (view, self._seen_by(comment, view, shot))
            elif (seen := look.get("drawing")) and (cut_out := self._cut_out(seen["id"], finding)):
                remark.viewpoint = bcf_identifiers.view_guid(topic.guid, remark.guid)
                cut_out["box"] = seen["box"] or cut_out["drawing"]["crop"] or [0, 0, 1, 1]
                cut_out["sketch"] = [stroke["points"] for stroke in comment.sketch]
                views[remark.viewpoint] = (own(remark.guid), replace(shot, cut_out=cut_out))
        for guid, cut_out in marked.items():
            views.setdefault(
                guid, (Viewpoint(guid, selected=selected), replace(shot, cut_out=cut_out))
            )
        for checksum in photos:
            if photo := _preview(checksum):
                views.setdefault(own(checksum).guid, (own(checksum), replace(shot, photo=photo)))
        return list(views.values())

    def _cut_out(self, drawing: int, finding: Json) -> Json | None:
        """Its size is left to the child, which makes it that of the model's snapshots."""
        drawings = self.pages.drawings
        is_known = drawing in drawings.by_id
        return drawings.cut_out(drawing, [finding], (), numbered=True) if is_known else None

    def _seen_by(self, comment: Comment, view: Viewpoint, shot: Shot) -> Shot:
        strokes = [stroke["points"] for stroke in comment.sketch]
        if not (photo := (comment.view or {}).get("photo")):
            view.lines = strokes
            return shot
        if photo["photo"] not in self.photos:
            return shot
        checksum, width = self.photos[photo["photo"]]
        sketch = [[[value / width for value in point] for point in one] for one in strokes]
        return replace(shot, photo=_preview(checksum), sketch=sketch)

    def _remarks(self, topic: Topic, finding: Json) -> Iterator[tuple[Comment, Remark]]:
        """BCF has no threads, so a comment that needs it says in a first line what it is about."""
        group = self.pages.group_of.get(finding["id"])
        comments = self.comments[finding["id"], None] + (
            self.comments[None, group["id"]] if group else []
        )
        thread = None
        for one in sorted(comments, key=lambda comment: (comment.created_at, comment.pk)):
            about = ""
            if one.thread and one.thread_id != thread:
                words = " ".join(one.thread.text.split())
                about = f"> {words[:_QUOTED_LETTERS]}{' …' * (len(words) > _QUOTED_LETTERS)}\n"
            elif group and not one.finding_id and not one.thread:
                about = f"> {' '.join(group_label(group).split())}\n"
            thread = one.thread_id or one.pk
            guid = bcf_identifiers.comment_guid(topic.guid, one)
            edited = one.edited_at.isoformat() if one.edited_at else ""
            yield (
                one,
                Remark(guid, about + one.text, one.author_name, one.created_at.isoformat(), edited),
            )


def _moment(text: str) -> float:
    return datetime.datetime.fromisoformat(text).timestamp() if text else 0


def _outline(shape: Json) -> list[list[float]]:
    points = shape.get("path") or shape["points"]
    ring = shape["kind"] in ("area", "spall") and points[0] != points[-1]
    return [*points, *points[:ring]] if len(points) > 1 else []


def _preview(checksum: str) -> str:
    """Blank if the picture is lost."""
    try:
        return str(media_files.preview_path(checksum, "preview"))
    except (BadInput, OSError):
        return ""
