"""Add the comments of an imported inspection. An approval does not stop them."""

import datetime
from dataclasses import replace
from typing import Any

from django.utils.translation import ngettext

from inspections.exchange.bcf.topics import is_derived
from inspections.models import Comment
from inspections.queries.native_extras import comments_by_key
from inspections.serializers.reviews import CommentSerializer, comments_for_display

from .restoring import Restoring, assign

Json = dict[str, Any]


def _signature(author: str, written: datetime.datetime, text: str) -> tuple[str, int, str]:
    """Know a comment that came by BCF, which may have put a line in front and given a new GUID."""
    return author, int(written.timestamp()), text.strip().rpartition("\n")[2]


def write_comments(restoring: Restoring) -> bool:
    """Say whether any is new or changed."""
    inspection = restoring.change.inspection
    known = comments_by_key(inspection) if restoring.given["comments"] else {}
    known = _in_later_inspections(restoring) | known
    alike = {_signature(row.author_name, row.created_at, row.text): row for row in known.values()}
    seen = {row["key"]: row for row in restoring.base.rows("comments")}
    changed = []
    for given in restoring.given["comments"]:
        signature = _signature(given["author"], given["created_at"], given["text"])
        comment = known.get(given["key"]) or alike.get(signature)
        comment = known[given["key"]] = comment or _new_comment(restoring, given, known)
        news = _news(restoring, comment, given, seen.get(given["key"]))
        if comment.pk and comment.author is None and given["key"] not in seen:
            news = _lost_in_bcf(restoring, comment, given, known) | news
        if assign(comment, news):
            comment.save()
            changed.append(comment.pk)
    if changed:
        stored = comments_for_display(Comment.objects.filter(pk__in=changed))
        beside_record = replace(restoring.change, alters_record=False)
        beside_record.emit_many(
            "comments.imported", list(CommentSerializer(stored, many=True).data)
        )
        text = ngettext(
            "%(count)d comment is new or changed.",
            "%(count)d comments are new or changed.",
            len(changed),
        )
        restoring.report.note(f"{inspection.day}: {text % {'count': len(changed)}}")
    return bool(changed)


def _in_later_inspections(restoring: Restoring) -> dict[str, Comment]:
    """A topic has the comments of earlier inspections too, and they have landed with it."""
    keys = {given["key"] for given in restoring.given["comments"]}
    later = restoring.change.inspection.later()
    brought = Comment.objects.filter(inspection__in=later, author=None) if keys else []
    return {comment.guid: comment for comment in brought if comment.guid in keys}


def _lost_in_bcf(
    restoring: Restoring, comment: Comment, given: Json, known: dict[str, Comment]
) -> Json:
    """Return what BCF could not say of a comment: its thread, its subject and its exact view."""
    inspection, thread = restoring.change.inspection, known.get(given["thread"])
    if comment.replies.exists() and (thread or comment.inspection_id != inspection.pk):
        return {}  # Someone has answered it where it is.
    finding, group = restoring.findings.get(given["finding"]), restoring.groups.get(given["group"])
    values: Json = {"inspection_id": inspection.pk}
    if finding or group:
        values |= {"finding": finding, "group": group}
    if group:
        values["guid"] = given["key"]
    if thread and thread.inspection_id == inspection.pk:
        values["thread_id"] = thread.thread_id or thread.pk
    if comment.text.startswith("> ") and comment.text.partition("\n")[2] == given["text"]:
        values["text"] = given["text"]
    if is_derived(comment.viewpoint) and given["view"]:
        values |= _view_and_sketch(restoring, given) | {"viewpoint": ""}
    return values


def _view_and_sketch(restoring: Restoring, given: Json) -> Json:
    """Return them without what names another site's rows, and with this site's drawing."""
    of_this_site = dict.fromkeys(["photo", "scan", "analysis", "inspection"])
    view, sketch = given["view"] and given["view"] | of_this_site, given["sketch"]
    if view:
        view.pop("drawing", None)
    shown = given.get("on_drawing")
    if view and shown and (drawing := restoring.links.drawings.get(shown["drawing"])):
        view["drawing"], sketch = {"id": drawing, "box": shown["box"]}, shown["sketch"]
    return {"view": view, "sketch": sketch}


def _new_comment(restoring: Restoring, given: Json, known: dict[str, Comment]) -> Comment:
    thread = known.get(given["thread"])
    return Comment(
        inspection=restoring.change.inspection,
        finding=restoring.findings.get(given["finding"]),
        group=restoring.groups.get(given["group"]),
        thread_id=(thread.thread_id or thread.pk) if thread else None,
        guid=given["key"],
        outside_author=given["author"],
        **_view_and_sketch(restoring, given),
        **{name: given[name] for name in ("text", "created_at", "edited_at")},
    )


def _news(restoring: Restoring, comment: Comment, given: Json, base: Json | None) -> Json:
    """A file never rewrites what someone wrote on this site, nor closes what they reopened."""
    news: Json = {}
    last_written = comment.edited_at or comment.created_at
    if comment.author is None and given["edited_at"] and given["edited_at"] > last_written:
        news = {
            "text": given["text"],
            "edited_at": given["edited_at"],
            "revision": comment.revision + 1,
        }
    was_resolved_since = given["resolved_by"] and not (base and base["resolved_by"])
    if was_resolved_since and comment.resolved_by is None:
        news["resolved_by"] = restoring.links.person(given["resolved_by"], None)
    return news
