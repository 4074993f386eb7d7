"""What BCF topics bring beside the record: comments, views and facts. Approval does not stop it."""

import datetime
from collections import defaultdict
from dataclasses import asdict
from typing import Any

from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.actions.core.changes import Change
from inspections.actions.imports.visits import ImportReport
from inspections.exchange.bcf import topics
from inspections.exchange.bcf.description_block import letters
from inspections.exchange.bcf.viewpoint_targets import Aim
from inspections.models import Comment, Document, Inspection, Photo, Topic
from inspections.queries import bcf_identifiers
from inspections.serializers.fields import MAX_TEXT
from inspections.serializers.reviews import CommentSerializer, comments_for_display
from inspections.serializers.saved_views import MAX_SKETCH_POINTS, MAX_STROKES
from inspections.serializers.topics import TopicSerializer

from .arrivals import PARTS
from .arrivals import Arrival as Arrival
from .views import is_photo_copy, stored_view

#: What other tools plan with, and we only show and hand on.
_PLANNING = ("priority", "stage", "assigned_to", "due", "labels", "links", "related")
_FACTS = ("title", "type", "status", "author", "created", "modified", "modified_by", *_PLANNING)


class Talk:
    def __init__(
        self, inspection: Inspection, arrivals: list[Arrival], report: ImportReport
    ) -> None:
        self.inspection, self.arrivals, self.report = inspection, arrivals, report
        findings = [one.finding.pk for one in arrivals if one.finding]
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
        #: To know a comment on a damage group, which each of the group's topics repeats.
        self._signatures = {
            signature
            for own in self.comments.values()
            for comment in own
            for signature in _signatures(comment.text, comment.author_name, comment.created_at)
        }

    def _known(self, one: Arrival) -> dict[str, Comment]:
        """The comments that an export of the topic may have had, by GUID."""
        assert one.observation
        stored = [*self.comments[one.observation.finding_id], *self.comments[None]]
        return {
            bcf_identifiers.comment_guid(topic, comment): comment
            for topic in (one.guid, one.topic.guid)
            for comment in stored
        }

    def foreign_views(self, one: Arrival) -> list[tuple[topics.Viewpoint, Aim]]:
        """Those that did not come from our own export of this finding."""
        assert one.observation
        own = {
            *bcf_identifiers.SUBJECTS,
            *self._known(one),
            *(remark.guid for remark in one.topic.comments),
            *self.checksums[one.observation.finding_id],
        }
        guids = {bcf_identifiers.view_guid(one.topic.guid, subject) for subject in own}
        if one.said.reference and one.earlier:  # We handed these on, with new snapshots.
            guids |= {view["viewpoint"]["guid"] for view in one.earlier.views}
        return [(view, aim) for view, aim in one.views if not (view.guid in guids or view.ours)]

    def new_files(self, one: Arrival) -> list[str]:
        assert one.observation
        members = [view.snapshot for view, _aim in self.foreign_views(one)]
        if one.is_first_sight:
            members += [view.snapshot for view in one.topic.viewpoints if is_photo_copy(one, view)]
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
        # Another site of ours has handed these on, with snapshots of its own.
        handed_on = [
            (view, aim)
            for view, aim in one.views
            if view.ours and not topics.is_derived(view.guid) and view.guid not in views
        ]
        count = 0
        for view, aim in [*handed_on, *self.foreign_views(one)]:
            if view.guid in views and one.outdated:
                continue
            entry = stored_view(one, view, aim, self.report)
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
                if self._edit(one, comment, remark) | self._follow_view(comment, views):
                    changed.append(comment.pk)
                continue
            said = {(words, name, int(written.timestamp())) for words in _wordings(text)}
            signatures = _signatures(text, name, written)
            is_by_us = one.said.is_ours and topics.is_derived(remark.guid)
            if said & alike or (is_by_us and signatures & self._signatures):
                continue
            view = views.get(remark.viewpoint) or self._own_view(one, remark)
            if not (text or view):
                continue
            self._signatures |= signatures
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

    def _own_view(self, one: Arrival, remark: topics.Remark) -> dict[str, Any] | None:
        """Return the view that we exported with a comment. It is the comment's alone."""
        own = (pair for pair in one.views if pair[0].guid == remark.viewpoint)
        return next((stored_view(one, view, aim, self.report) for view, aim in own), None)

    def _follow_view(self, comment: Comment, views: dict[str, dict[str, Any]]) -> bool:
        """A model that has come since tells what the view shows, and what its containers hold."""
        view = views.get(comment.viewpoint)
        if not view or comment.inspection_id != self.inspection.pk or comment.view == view["look"]:
            return False
        comment.view = view["look"]
        comment.save()
        return True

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
        earlier, facts = one.earlier, _facts(one)
        if one.is_as_exported and earlier:
            if (facts, list(views.values())) == (earlier.facts, earlier.views):
                return None
        elif one.is_as_exported:
            has_more_to_say = one.topic.status.lower() not in ("open", "closed")
            if not (views or has_more_to_say or any(facts[name] for name in _PLANNING)):
                return None
        row = self.inspection.topics.filter(guid=one.guid).first() if earlier else None
        row = row or Topic(
            inspection=self.inspection, finding_id=one.observation.finding_id, guid=one.guid
        )
        shown = (row.facts, row.views)
        row.facts, row.views = facts, list(views.values())
        row.taken = dict(earlier.taken) if earlier else {}
        if one.taken and not (one.outdated or one.is_as_exported):
            row.taken[one.said.reference] = _taken(one)
        if one.stand_in and one.taken:
            one.stand_in.remember(one.observation)
            one.stand_in.photos = {
                view.guid: one.checksum(view.snapshot)
                for view in one.topic.viewpoints
                if view.snapshot in one.attached and (view.ours or topics.is_derived(view.guid))
            }
            row.stand_in = asdict(one.stand_in)
        row.save()
        if not one.new and not one.holds and facts != (earlier and earlier.facts):
            one.holds.append(_("status and other facts"))
        return row if (row.facts, row.views) != shown else None


def _taken(arrival: Arrival) -> dict[str, Any]:
    """A part in conflict keeps its base, so that the next import asks again."""
    parts = {part: getattr(arrival.said, part) for part in PARTS if part not in arrival.refused}
    code = {"code": arrival.code} if arrival.code else {}
    moment = {"place": arrival.place, "modified": arrival.topic.modified}
    return arrival.last | parts | code | moment


def _facts(arrival: Arrival) -> dict[str, Any]:
    """Return the topic's facts, without those in which our export only repeats the record."""
    topic, said, earlier = arrival.topic, arrival.said, arrival.earlier
    facts = {name: getattr(topic, name) for name in _FACTS}
    if said.is_ours:
        own_label = bcf_identifiers.OWN_LABEL
        facts["labels"] = [label for label in topic.labels if not label.startswith(own_label)]
        facts["links"] = [link for link in topic.links if "/?finding=" not in link]
        # The links between our findings come first.
        handed_on = (
            [guid for guid in earlier.facts["related"] if guid in topic.related] if earlier else []
        )
        facts["related"] = list(dict.fromkeys([*handed_on, *topic.related[said.related_count :]]))
    if not earlier:
        return facts
    if arrival.is_older_than(earlier.facts["modified"]) and not arrival.holds:
        return earlier.facts
    if said.is_ours and not any(map(arrival.is_news, PARTS)):
        planning = {name: facts[name] for name in _PLANNING}
        is_saved_elsewhere = topic.modified_by or not arrival.is_as_exported
        if not is_saved_elsewhere:  # What it lacks may have come after the export.
            planning = {name: earlier.facts[name] or planning[name] for name in _PLANNING}
        has_changed = any(planning[name] != earlier.facts[name] for name in _PLANNING)
        editor = {name: facts[name] for name in ("modified", "modified_by") if has_changed}
        return earlier.facts | planning | editor
    return facts


def _signatures(text: str, author: str, written: datetime.datetime) -> set[tuple[object, ...]]:
    """Return what tells that two topics of ours have the same comment, under two GUIDs.

    The same short words may well be said of two findings within a second, so that is not enough.
    """
    exact = (author, written, letters(text.rpartition("\n")[2]))
    with_subject = (author, int(written.timestamp()), letters(text))
    signatures: set[tuple[object, ...]] = {exact} if written.microsecond else set()
    return signatures | {with_subject} if text.startswith("> ") else signatures


def _wordings(text: str) -> set[str]:
    """Our export may have put a line in front, to say what the comment is about."""
    rest = text.partition("\n")[2] if text.startswith("> ") else ""
    return {letters(text), letters(rest)} - {""}
