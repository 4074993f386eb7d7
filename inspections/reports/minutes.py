"""A review's minutes in words. The page and the PDF lay out the same content."""

import itertools
from pathlib import Path

from django.urls import reverse
from django.utils.translation import get_language, pgettext
from django.utils.translation import gettext as _

from inspections import stored_translation
from inspections.models import InspectionStatus, Role
from inspections.queries.minutes import TRANSLATED
from inspections.serializers.schemes import scheme_as_read

from .minutes_decisions import DecisionWording
from .minutes_pictures import DrawingPictures, printed_size
from .pdf import Pictures, kept_pdf
from .progress import OnProgress, unwatched
from .wording import Json, Scales, day, facts, moment, table, translation_note


class Wording:
    def __init__(self, minutes: Json) -> None:
        self.minutes = {
            **stored_translation.translate(minutes, TRANSLATED),
            "scheme": scheme_as_read(minutes["scheme"]),
        }
        self.scales = Scales(self.minutes["scheme"])
        self.numbers = {item["id"]: n for n, item in enumerate(minutes["items"], 1)}
        self.decisions = DecisionWording(self.minutes, self.scales, self.numbers)
        self.pictures = DrawingPictures(self.minutes)

    def content(self) -> Json:
        minutes, review = self.minutes, self.minutes["review"]
        inspection = minutes["inspection"]
        discussed = [item for item in minutes["items"] if self._was_discussed(item)]
        skipped = [item for item in minutes["items"] if not self._was_discussed(item)]
        return {
            "language": (get_language() or "en")[:2],
            "translated": translation_note(),
            "title": _("Minutes of the review"),
            "organisation": minutes["organisation"],
            "name": minutes["structure"],
            "visit": _("Inspection of %(date)s") % {"date": day(inspection["day"])},
            "mark": "" if review["closed_at"] else _("DRAFT"),
            "footer": minutes["organisation"] if review["closed_at"] else _("The review is open"),
            "scale": minutes["scheme"]["scale"]["name"],
            "rating": self.scales.badge(inspection["rating"]),
            "facts": facts(
                (_("Opened"), moment(review["started_at"])),
                (_("Closed"), review["closed_at"] and moment(review["closed_at"])),
                (_("Chair"), review["chair"]["name"]),
                (_("Inspection"), _standing(inspection)),
                (_("Checksum"), inspection["checksum"]),
            ),
            "summary": [
                *self._attendance(),
                *self.decisions.summary(),
                *self._questions(),
                *self._approval_steps(),
                *self._actions(_("Action items"), minutes["actions"]),
            ],
            "items": [self._item(item) for item in discussed],
            "rest": [
                *self._talk(_("Other discussion"), self._outside_items()),
                *table(
                    _("Not discussed"),
                    [_("No."), _("Item")],
                    [0, 1],
                    [[str(self.numbers[item["id"]]), item["title"]] for item in skipped],
                ),
                *self._addenda(),
            ],
            "pictures": self.pictures.of_comments(
                [*self._outside_items(), *minutes.get("addenda", [])]
            ),
        }

    def _was_discussed(self, item: Json) -> bool:
        was_talked_of = self._of(item, "comments") or self._of(item, "actions")
        return bool(item["opened_at"] or item["ballots"] or item["decision"] or was_talked_of)

    def _outside_items(self) -> list[Json]:
        return [one for one in self.minutes["comments"] if one["item"] not in self.numbers]

    def _attendance(self) -> list[Json]:
        rows = [
            [
                one["name"],
                ", ".join(str(Role(role).label) for role in one["roles"]),
                moment(one["came_at"]),
                moment(one["left_at"]) if one["left_at"] else "",
            ]
            for one in self.minutes["attendance"]
        ]
        header = [_("Name"), _("Role"), _("Came"), _("Left early")]
        return table(_("Attendance"), header, [1, 1, 0, 0], rows)

    def _questions(self) -> list[Json]:
        rows = [
            [
                question["label"],
                f"{question['text']} ({question['asked_by']['name']})",
                f"{question['answer']} ({question['answered_by']['name']})"
                if question["answered_by"]
                else _("Not answered"),
            ]
            for question in self.minutes.get("questions", [])
        ]
        header = [_("Rating"), _("Question"), _("Answer")]
        return table(_("The owner's questions"), header, [1, 2, 2], rows)

    def _approval_steps(self) -> list[Json]:
        words = {
            "inspection.submitted": _("Submitted the inspection"),
            "inspection.returned": _("Returned the inspection"),
            "inspection.approved": _("Approved the inspection"),
            "inspection.reopened": _("Began a correction"),
            "inspection.closed": _("Closed the inspection as imported history"),
            "inspection.unlocked": _("Reopened the closed record"),
        }
        rows = [
            [
                step["by"]["name"],
                ": ".join(filter(None, [words[step["kind"]], step["reason"]])),
                moment(step["at"]),
            ]
            for step in self.minutes.get("approval_steps", [])
        ]
        return table(_("Steps of approval"), [_("Who"), _("What"), _("When")], [1, 3, 0], rows)

    def _addenda(self) -> list[Json]:
        titles = {item["id"]: self.decisions.title(item) for item in self.minutes["items"]}
        rows = [
            [
                comment["author"]["name"],
                moment(comment["edited_at"] or comment["created_at"]),
                titles.get(comment["item"], ""),
                _comment_text(comment),
            ]
            for comment in self.minutes.get("addenda", [])
        ]
        title = _("Received after the review had ended")
        return table(title, [_("Who"), _("When"), _("Item"), _("Comment")], [1, 1, 1, 2], rows)

    def _actions(self, title: str, actions: list[Json]) -> list[Json]:
        rows = [
            [one["text"], one["person"]["name"], _("Done") if one["done"] else day(one["due"])]
            for one in actions
        ]
        return table(title, [_("What"), _("Who"), pgettext("deadline", "By")], [3, 1, 0], rows)

    def _talk(self, title: str, comments: list[Json]) -> list[Json]:
        in_threads = sorted(comments, key=lambda comment: comment["thread"] or comment["id"])
        rows = [[comment["author"]["name"], _comment_text(comment)] for comment in in_threads]
        return table(title, [_("Who"), _("Comment")], [1, 3], rows)

    def _item(self, item: Json) -> Json:
        decision, photo = item["decision"] or {}, item["photo"]
        ours = {name: self._of(item, name) for name in ("comments", "actions")}
        on_drawing = self.pictures.of_item(item)
        pictures = [
            (not on_drawing and item["picture"], item["picture_url"], _("The view in the review")),
            (photo and photo["checksum"], photo and _photo_url(photo), _("Photo")),
        ]
        return {
            "id": item["id"],
            "title": self.decisions.title(item),
            "rating": self.decisions.badge(item, decision["value"]) if decision else None,
            "pictures": [
                *on_drawing,
                *(
                    {"file": checksum, "url": url, "caption": caption}
                    for checksum, url, caption in pictures
                    if checksum
                ),
            ],
            "comment_pictures": self.pictures.of_comments(ours["comments"]),
            "facts": facts(
                (_("Findings"), "\n".join(map(_described, item["findings"]))),
                *self.decisions.facts(item),
            ),
            "tables": [
                *self.decisions.tables(item),
                *self._talk(_("Discussion"), ours["comments"]),
                *self._actions(_("Action items"), ours["actions"]),
            ],
        }

    def _of(self, item: Json, name: str) -> list[Json]:
        return [one for one in self.minutes[name] if one["item"] == item["id"]]


def _comment_text(comment: Json) -> str:
    """Return the comment after the name of what it is about, with notes on its state."""
    if number := comment.get("finding_number"):
        about = _("Finding %(number)s") % {"number": number}
    elif number := comment.get("group_number"):
        about = _("Damage group %(number)s") % {"number": number}
    else:
        about = ""
    notes = [
        comment["sketch"] and _("with a sketch"),
        comment.get("edited_at") and _("edited"),
        comment["resolved_by"] and _("resolved"),
    ]
    opening = f"{about}: " if about and not comment["thread"] else ""
    return opening + comment["text"] + "".join(f" ({note})" for note in notes if note)


def _photo_url(photo: Json) -> str:
    return reverse("api:photo-preview", args=[photo["id"]])


def _described(finding: Json) -> str:
    said, title = finding["description"], stored_translation.title(finding["title"])
    return title + (f". {said}" if said and said not in title else "")


def _standing(inspection: Json) -> str:
    if inspection["status"] == InspectionStatus.CLOSED:
        return _("Imported record, not approved here")
    if inspection["status"] != InspectionStatus.APPROVED:
        return _("%(status)s, not approved") % {
            "status": InspectionStatus(inspection["status"]).label
        }
    values = {"name": inspection["approved_by"]["name"], "at": moment(inspection["approved_at"])}
    return _("Approved by %(name)s on %(at)s") % values


def pdf(content: Json) -> bytes:
    return pdf_file(content, None).read_bytes()


def pdf_file(content: Json, structure: int | None, on_progress: OnProgress = unwatched) -> Path:
    pictures = Pictures()
    lists = [item[name] for item in content["items"] for name in ("pictures", "comment_pictures")]
    listed = list(itertools.chain(*lists, content["pictures"]))
    size = printed_size(sum("cut_out" in picture for picture in listed))
    for picture in listed:
        if cut_out := picture.pop("cut_out", None):
            picture["file"] = pictures.cut_out({**cut_out, "size": size})
        else:
            picture["file"] = pictures.name_of(picture["file"])
    return kept_pdf(structure, "minutes.typ", content, pictures, on_progress)
