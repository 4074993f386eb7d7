"""Cut an inspection's state and events down to what a guest of one of its reviews may see.

A guest sees the record as it is, and their own review. They see no history, and no other review.
"""

from dataclasses import dataclass
from typing import Any

from inspections import access
from inspections.errors import NotFound
from inspections.models import User
from inspections.serializers.events import WITHHELD

Json = dict[str, Any]

#: The subjects that a guest sees whole. One that is named nowhere in this module is withheld.
_SHOWN_SUBJECTS = {
    "analysis",
    "attachment",
    "candidate",
    "coverage",
    "document",
    "drawing",
    "group",
    "measure",
    "photo",
    "scan",
    "sheet",
    "topic",
    "zone",
}


@dataclass(frozen=True, eq=False)
class GuestView:
    review_id: int
    #: The last event before the review began. Up to it, all is history.
    history_seq: int
    #: The threads that began in other reviews. A later reply belongs to no review.
    other_threads: set[int]

    def state(self, state: Json) -> Json:
        """Return the state with only the rows that the guest may see."""
        return {
            name: self._row(name, part)
            if name == "inspection"
            else self._rows(_subject_of(name), part)
            for name, part in state.items()
        }

    def inspection(self, inspection: Json) -> Json:
        """Return the inspection without the owner's reason for returning it."""
        return {**inspection, "return_reason": ""}

    def event(self, event: Json) -> Json:
        """Return the event without what it replaced, or else one that only takes its number."""
        noun, data = event["kind"].partition(".")[0], event["data"]
        is_about_many = "id" not in data
        if is_about_many:
            rows = self._rows(_subject_of(noun), data.get("rows", []))
            shown = {"rows": rows} if rows else None
        else:
            shown = self._row(noun, data)
        if shown is None:
            blank = {"actor": 0, "actor_name": "", "before": None, "data": {"withheld": True}}
            return {**event, **blank, "kind": WITHHELD}
        return {**event, "before": None, "data": shown}

    def _rows(self, subject: str, rows: list[Json]) -> list[Json]:
        return [shown for row in rows if (shown := self._row(subject, row))]

    def _row(self, subject: str, row: Json) -> Json | None:
        if subject == "finding":
            return {**row, "earlier_thumbnail_url": None}
        if subject == "inspection":
            return self.inspection(row)
        if subject == "rating":
            # Its reason may be that of another review's decision, or of an earlier inspection.
            return {**row, "reason": ""}
        if subject == "review":
            is_shown = row["id"] == self.review_id
        elif subject in ("item", "action"):
            is_shown = row["review"] == self.review_id
        elif subject == "comment":
            is_shown = row["review"] in (None, self.review_id)
            is_shown &= row["thread"] not in self.other_threads
            if not is_shown:
                self.other_threads.add(row["id"])  # It may have begun while the guest listens.
        else:
            is_shown = subject in _SHOWN_SUBJECTS
        return row if is_shown else None


def _subject_of(plural: str) -> str:
    return "analysis" if plural == "analyses" else plural.removesuffix("s")


def guest_view(user: User) -> GuestView | None:
    """Return what limits this user's view, or None if they are no guest."""
    if not user.is_guest:
        return None
    if (link := access.guest_link(user)) is None:
        raise NotFound
    begun_in_reviews = link.review.inspection.comments.filter(thread=None).exclude(review=None)
    others = begun_in_reviews.exclude(review=link.review_id).values_list("pk", flat=True)
    return GuestView(link.review_id, link.review.opening_seq() - 1, set(others))
