"""What BCF topics bring beside the record: comments, views and facts. Approval does not stop it."""

import datetime
from collections import defaultdict
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.actions.core.changes import Change
from inspections.actions.core.uploads import Received
from inspections.actions.imports.visits import ImportReport
from inspections.actions.media.media_files import Examined
from inspections.exchange.bcf import topics, view_conversion
from inspections.exchange.bcf.description_block import Said, letters
from inspections.exchange.bcf.viewpoint_targets import Aim
from inspections.models import Comment, Document, Inspection, Observation, Photo, Topic
from inspections.queries import bcf_identifiers
from inspections.serializers.fields import MAX_TEXT
from inspections.serializers.reviews import CommentSerializer, comments_for_display
from inspections.serializers.saved_views import (
    MAX_ELEMENTS,
    MAX_SECTIONS,
    MAX_SKETCH_POINTS,
    MAX_STROKES,
)
from inspections.serializers.topics import TopicSerializer

#: What other tools plan with, and we only show and hand on.
_PLANNING = ("priority", "stage", "assigned_to", "due", "labels", "links", "related")
_FACTS = ("title", "type", "status", "author", "created", "modified", "modified_by", *_PLANNING)


@dataclass
class Arrival:
    """One topic on its way in."""

    topic: topics.Topic
    said: Said
    #: One for each viewpoint.
    aims: list[Aim]
    #: By their names in the zip.
    files: dict[str, Examined | Received]
    observation: Observation | None = None
    new: bool = False
    #: What was stored when the topic last came.
    earlier: Topic | None = None
    #: Its element and position, and whether the record has taken what it says.
    place: dict[str, Any] | None = None
    taken: bool = False
    #: Those of the files that its finding got.
    attached: list[str] = field(default_factory=list)
    #: What it adds or changes, in a few words each.
    holds: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.topic.title or self.topic.guid

    @property
    def last(self) -> dict[str, Any]:
        return self.earlier.taken.get(self.said.reference, {}) if self.earlier else {}

    def is_older_than(self, moment: str) -> bool:
        return (self.topic.modified or self.topic.created or moment) < moment

    @property
    def outdated(self) -> bool:
        """A later state of the same file has come before."""
        return self.is_older_than(self.last.get("modified", ""))

    def is_news(self, part: str) -> bool:
        """Whether another tool changed it. What was only edited here since must stay."""
        if self.new:
            return True
        if self.last:
            return not self.outdated and self.last[part] != getattr(self.said, part)
        return part not in self.said.untouched

    def checksum(self, member: str) -> str:
        file = self.files.get(member)
        return (file.file if isinstance(file, Examined) else file).checksum if file else ""


class Talk:
    def __init__(
        self, inspection: Inspection, arrivals: list[Arrival], report: ImportReport
    ) -> None:
        self.inspection, self.arrivals, self.report = inspection, arrivals, report
        findings = [one.observation.finding_id for one in arrivals if one.observation]
        #: By finding, from all inspections and with those that were removed.
        self.checksums: dict[int, set[str]] = defaultdict(set)
        for table in (Photo, Document):
            files = table.objects.filter(
                observation__finding__in=findings, observation__inspection__binned_at=None
            )
            for finding, checksum in files.values_list("observation__finding", "checksum"):
                self.checksums[finding].add(checksum)
        self.comments: dict[int | None, list[Comment]] = defaultdict(list)
        ours = Comment.objects.filter(
            inspection__structure=inspection.structure_id, inspection__binned_at=None
        )
        related = ours.filter(Q(finding__in=findings) | Q(group__isnull=False))
        for comment in related.select_related("author"):
            self.comments[comment.finding_id].append(comment)

    def _known(self, one: Arrival) -> dict[str, Comment]:
        """The comments that an export of the topic may have had, by GUID."""
        assert one.observation
        stored = [*self.comments[one.observation.finding_id], *self.comments[None]]
        return {
            bcf_identifiers.comment_guid(one.topic.guid, comment): comment for comment in stored
        }

    def foreign_views(self, one: Arrival) -> list[tuple[topics.Viewpoint, Aim]]:
        """Those that did not come from our own export of this finding."""
        assert one.observation
        own = {
            *bcf_identifiers.SUBJECTS,
            *self._known(one),
            *self.checksums[one.observation.finding_id],
        }
        guids = {bcf_identifiers.view_guid(one.topic.guid, subject) for subject in own}
        if one.said.reference and one.earlier:  # We handed these on, with new snapshots.
            guids |= {view["viewpoint"]["guid"] for view in one.earlier.views}
        return [
            (view, aim)
            for view, aim in zip(one.topic.viewpoints, one.aims, strict=True)
            if one.new or not (view.guid in guids or view.ours)
        ]

    def new_files(self, one: Arrival) -> list[str]:
        assert one.observation
        members = [view.snapshot for view, _aim in self.foreign_views(one)]
        members += [document.file for document in one.topic.documents]
        have = self.checksums[one.observation.finding_id]
        files = {one.checksum(name): name for name in members if name in one.files}
        return [name for checksum, name in files.items() if checksum not in have]

    def write(self, change: Change) -> None:
        rows, comments = [], []
        for one in self.arrivals:
            views = self._views(one)
            comments += self._comments(one, views)
            if row := self._row(one, views):
                rows.append(row)
        stored = comments_for_display(Comment.objects.filter(pk__in=comments))
        change.emit_many("topics.imported", list(TopicSerializer(rows, many=True).data))
        change.emit_many("comments.imported", list(CommentSerializer(stored, many=True).data))

    def _views(self, one: Arrival) -> dict[str, dict[str, Any]]:
        """A view that the file lacks stays, as it may have come from another."""
        views = {v["viewpoint"]["guid"]: v for v in (one.earlier.views if one.earlier else [])}
        commented, count = {comment.viewpoint for comment in one.topic.comments}, 0
        for view, aim in self.foreign_views(one):
            if view.guid in views and one.outdated:
                continue
            look = view_conversion.look_of(view, aim.distance_m)
            if aim.astray:
                look |= {"camera": None, "orthographic": False, "sections": []}
                text = _(
                    "A camera is far from the model, and is not used. The file may be in other "
                    "coordinates or units."
                )
                self.report.leave_out(one.name, text)
            if len(view.sections) > MAX_SECTIONS:
                text = _("A view shows only its first %(count)d sections.")
                self.report.leave_out(one.name, text % {"count": MAX_SECTIONS})
            if max(map(len, (view.hidden, view.isolated, view.selected))) > MAX_ELEMENTS:
                text = _("A view hides, shows or selects at most %(count)d elements.")
                self.report.leave_out(one.name, text % {"count": MAX_ELEMENTS})
            if view.camera and view_conversion.is_tilted(view.camera):
                self.report.leave_out(one.name, _("A tilted view is shown upright."))
            if view.lines and view.guid not in commented:
                self.report.leave_out(one.name, _("Lines show only in the view of a comment."))
            look["sections"] = look["sections"][:MAX_SECTIONS]
            look |= {name: look[name][:MAX_ELEMENTS] for name in ("hidden", "isolated", "selected")}
            entry = {
                "viewpoint": asdict(replace(view, snapshot="")),
                "look": look,
                "snapshot": one.checksum(view.snapshot),
            }
            count += views.get(view.guid) != entry
            views[view.guid] = entry
        if count:
            one.holds.append(ngettext("%(n)d view", "%(n)d views", count) % {"n": count})
        return views

    def _comments(self, one: Arrival, views: dict[str, dict[str, Any]]) -> list[int]:
        assert one.observation
        known, changed = self._known(one), []
        # Some tools give new GUIDs to all that they save.
        alike = {
            (letters(c.text), c.author_name, int(c.created_at.timestamp())) for c in known.values()
        }
        for remark in one.topic.comments:
            text, name = remark.text[:MAX_TEXT], remark.author[:200] or _("Unknown author")
            date = remark.date or one.topic.modified or one.topic.created
            written = datetime.datetime.fromisoformat(date) if date else timezone.now()
            if len(remark.text) > MAX_TEXT:
                self.report.leave_out(one.name, _("The end of a very long text is left out."))
            if comment := known.get(remark.guid):
                if self._edit(one, comment, remark):
                    changed.append(comment.pk)
                continue
            view = views.get(remark.viewpoint)
            said = {(words, name, int(written.timestamp())) for words in _wordings(text)}
            if said & alike or not (text or view):
                continue
            parent = known.get(remark.reply_to)
            here = parent and parent.inspection_id == self.inspection.pk and parent.finding_id
            known[remark.guid] = comment = self.inspection.comments.create(
                finding_id=one.observation.finding_id,
                thread_id=(parent.thread_id or parent.pk) if parent and here else None,
                text=text,
                view=view and view["look"],
                sketch=self._sketch(one, view) if view and view["look"]["camera"] else [],
                outside_author=name,
                guid=remark.guid,
                viewpoint=remark.viewpoint if view else "",
                created_at=written,
                edited_at=remark.modified or None,
            )
            changed.append(comment.pk)
        if count := len(changed):
            one.holds.append(ngettext("%(n)d comment", "%(n)d comments", count) % {"n": count})
        return changed

    def _sketch(self, one: Arrival, view: dict[str, Any]) -> list[dict[str, Any]]:
        lines, strokes, room = view["viewpoint"]["lines"], [], MAX_SKETCH_POINTS
        for line in lines[:MAX_STROKES]:
            if room > 0:
                strokes.append({"points": line[:room]})
            room -= len(line)
        if room < 0 or len(lines) > MAX_STROKES:
            text = _("A view shows at most %(lines)d lines, of %(points)d points in all.")
            self.report.leave_out(
                one.name, text % {"lines": MAX_STROKES, "points": MAX_SKETCH_POINTS}
            )
        return strokes

    def _edit(self, one: Arrival, comment: Comment, remark: topics.Remark) -> bool:
        text = remark.text[:MAX_TEXT]
        if not text or letters(comment.text) in _wordings(text):
            return False
        edited = datetime.datetime.fromisoformat(remark.modified) if remark.modified else None
        if comment.author or comment.inspection_id != self.inspection.pk:
            if edited and not (comment.edited_at and edited <= comment.edited_at):
                message = _("A change to a comment by %(name)s is left out.")
                self.report.leave_out(one.name, message % {"name": comment.author_name})
            return False
        if one.outdated or (comment.edited_at and (not edited or edited < comment.edited_at)):
            return False
        comment.text, comment.edited_at, comment.revision = text, edited, comment.revision + 1
        comment.save()
        return True

    def _row(self, one: Arrival, views: dict[str, dict[str, Any]]) -> Topic | None:
        """Returns it if it has changed in a way that shows."""
        assert one.observation
        topic, said, earlier = one.topic, one.said, one.earlier
        facts = {name: getattr(topic, name) for name in _FACTS}
        if said.reference:
            facts["labels"] = [
                t for t in topic.labels if not t.startswith(bcf_identifiers.OWN_LABEL)
            ]
            facts["links"] = [link for link in topic.links if "/?finding=" not in link]
        if not (one.new or earlier or views or any(facts[name] for name in _PLANNING)) and (
            {"text", "type", "status"} <= said.untouched
        ):
            return None  # Our own topic, as it left.
        if earlier and said.reference and not any(map(one.is_news, ("text", "type", "status"))):
            # Our export repeats the record, which says nothing new about the topic.
            facts |= {name: earlier.facts[name] for name in _FACTS if name not in _PLANNING}
        if earlier and one.is_older_than(earlier.facts["modified"]) and not one.holds:
            facts = earlier.facts
        row = self.inspection.topics.filter(guid=topic.guid).first() if earlier else None
        row = row or Topic(
            inspection=self.inspection, finding_id=one.observation.finding_id, guid=topic.guid
        )
        shown = (row.facts, row.views)
        row.facts, row.views = facts, list(views.values())
        row.taken = dict(earlier.taken) if earlier else {}
        if one.taken and not one.outdated:
            parts = {name: getattr(said, name) for name in ("text", "type", "status")}
            row.taken[said.reference] = {**parts, "place": one.place, "modified": topic.modified}
        row.save()
        if not one.new and not one.holds and facts != (earlier and earlier.facts):
            one.holds.append(_("status and other facts"))
        return row if (row.facts, row.views) != shown else None


def _wordings(text: str) -> set[str]:
    """Our export may have put a line in front, to say what the comment is about."""
    rest = text.partition("\n")[2] if text.startswith("> ") else ""
    return {letters(text), letters(rest)} - {""}
