"""A review's minutes in words. The page and the PDF lay out the same content."""

import statistics

from django.urls import reverse
from django.utils.translation import get_language, pgettext
from django.utils.translation import gettext as _

from inspections import stored_translation
from inspections.models import InspectionStatus, ItemKind, Role
from inspections.queries.minutes import TRANSLATED
from inspections.ratings.scales import NOT_INSPECTABLE_COLOUR
from inspections.serializers.schemes import scheme_as_read

from .pdf import Pictures, typeset
from .wording import Json, Scales, day, facts, moment, number, table, translation_note


class Wording:
    def __init__(self, minutes: Json) -> None:
        self.minutes = {
            **stored_translation.translate(minutes, TRANSLATED),
            "scheme": scheme_as_read(minutes["scheme"]),
        }
        self.scales = Scales(self.minutes["scheme"])
        self.numbers = {item["id"]: n for n, item in enumerate(minutes["items"], 1)}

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
                *self._decisions(),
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
            ],
        }

    def _was_discussed(self, item: Json) -> bool:
        return bool(item["opened_at"] or item["ballots"] or item["decision"])

    def _outside_items(self) -> list[Json]:
        return [one for one in self.minutes["comments"] if one["item"] not in self.numbers]

    def _badge(self, item: Json, value: float | None) -> Json:
        whole = item["kind"] == ItemKind.STRUCTURE
        return self.scales.badge(value, "scale" if whole else "damage_scale")

    def _said(self, item: Json, value: float | None) -> str:
        badge = self._badge(item, value)
        return badge["label"] if value is None else f"{badge['text']} {badge['label']}"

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

    def _decisions(self) -> list[Json]:
        rows = [
            [
                f"{self.numbers[item['id']]}. {item['title']}",
                self._badge(item, decision["before"]),
                self._badge(item, decision["value"]),
                decision["reason"],
            ]
            for item in self.minutes["items"]
            if (decision := item["decision"])
        ]
        header = [_("Item"), _("Before"), _("Decided"), _("Reason")]
        return table(_("Decisions"), header, [2, 0, 0, 3], rows)

    def _actions(self, title: str, actions: list[Json]) -> list[Json]:
        rows = [
            [one["text"], one["person"]["name"], _("Done") if one["done"] else day(one["due"])]
            for one in actions
        ]
        return table(title, [_("What"), _("Who"), pgettext("deadline", "By")], [3, 1, 0], rows)

    def _talk(self, title: str, comments: list[Json]) -> list[Json]:
        def text(one: Json) -> str:
            notes = [one["sketch"] and _("with a sketch"), one["resolved_by"] and _("resolved")]
            return one["text"] + "".join(f" ({note})" for note in notes if note)

        in_threads = sorted(comments, key=lambda one: one["thread"] or one["id"])
        rows = [[one["author"]["name"], text(one)] for one in in_threads]
        return table(title, [_("Who"), _("Comment")], [1, 3], rows)

    def _votes(self, item: Json, number: int, ballot: Json) -> list[Json]:
        title = _("Vote %(number)d") % {"number": number} if item["ballots"][1:] else _("Votes")
        if ballot["votes"] is None:
            rows = [[one["name"], "", _("Not revealed")] for one in ballot["voters"]]
        else:
            rows = [
                [
                    one["voter"]["name"],
                    self._badge(item, one["value"]),
                    ". ".join(filter(None, [self.scales.severity(one["severity"]), one["note"]])),
                ]
                for one in ballot["votes"]
            ]
        return table(title, [_("Who"), _("Vote"), _("Note")], [1, 0, 2], rows)

    def _spread(self, item: Json, votes: list[Json]) -> str:
        values = [
            vote["value"]
            for vote in votes
            if self._badge(item, vote["value"])["colour"] != NOT_INSPECTABLE_COLOUR
        ]
        if len(values) < 2:
            return ""
        low, high = (self._badge(item, value)["text"] for value in (min(values), max(values)))
        if low == high:
            return _("None. All gave %(value)s") % {"value": low}
        figures = {"low": low, "high": high, "median": number(statistics.median(values))}
        return _("%(low)s to %(high)s, median %(median)s") % figures

    def _dissent(self, item: Json, votes: list[Json]) -> list[Json]:
        """Who voted otherwise in the last round, and who objected."""
        if not (decision := item["decision"]):
            return []
        said: dict[int, list[str]] = {}
        for vote in votes:
            if vote["value"] != decision["value"]:
                voted = _("Voted %(rating)s.") % {"rating": self._said(item, vote["value"])}
                said[vote["voter"]["id"]] = [vote["voter"]["name"], voted]
        for one in item["objections"]:
            said.setdefault(one["by"]["id"], [one["by"]["name"]]).append(one["text"])
        rows = [[name, " ".join(parts)] for name, *parts in said.values()]
        return table(_("Dissent"), [_("Who"), _("What")], [1, 3], rows)

    def _item(self, item: Json) -> Json:
        decision, photo = item["decision"] or {}, item["photo"]
        revealed = [one["votes"] for one in item["ballots"] if one["votes"] is not None]
        votes = revealed[-1] if revealed else []
        overtaken = decision and item["rating"] != decision["value"]
        ours = {name: self._of(item, name) for name in ("comments", "actions")}
        pictures = [
            (item["picture"], item["picture_url"], _("The view in the review")),
            (photo and photo["checksum"], photo and _photo_url(photo), _("Photo")),
        ]
        return {
            "id": item["id"],
            "title": f"{self.numbers[item['id']]}. {item['title']}",
            "rating": self._badge(item, decision["value"]) if decision else None,
            "pictures": [
                {"file": checksum, "url": url, "caption": caption}
                for checksum, url, caption in pictures
                if checksum
            ],
            "facts": facts(
                (_("Findings"), "\n".join(map(_described, item["findings"]))),
                (
                    _("Last inspection"),
                    item["last_rating"] and self._said(item, item["last_rating"]),
                ),
                (_("Spread"), self._spread(item, votes)),
                (_("Decision"), self._decision(item)),
                (_("Reason"), decision.get("reason")),
                (_("Changed later to"), self._said(item, item["rating"]) if overtaken else None),
            ),
            "tables": [
                *(t for n, one in enumerate(item["ballots"], 1) for t in self._votes(item, n, one)),
                *self._dissent(item, votes),
                *self._talk(_("Discussion"), ours["comments"]),
                *self._actions(_("Action items"), ours["actions"]),
            ],
        }

    def _of(self, item: Json, name: str) -> list[Json]:
        return [one for one in self.minutes[name] if one["item"] == item["id"]]

    def _decision(self, item: Json) -> str:
        if decision := item["decision"]:
            parts = [
                self._said(item, decision["value"]),
                self.scales.severity(decision["severity"]),
            ]
            return f"{', '.join(filter(None, parts))} ({decision['by']['name']})"
        if item["rating"] is None:
            return _("None")
        return _("None. The rating stays %(rating)s") % {"rating": self._said(item, item["rating"])}


def _photo_url(photo: Json) -> str:
    return reverse("api:photo-preview", args=[photo["id"]])


def _described(finding: Json) -> str:
    said, title = finding["description"], stored_translation.title(finding["title"])
    return title + (f". {said}" if said and said not in title else "")


def _standing(inspection: Json) -> str:
    if inspection["status"] != InspectionStatus.APPROVED:
        return _("%(status)s, not approved") % {
            "status": InspectionStatus(inspection["status"]).label
        }
    values = {"name": inspection["approved_by"]["name"], "at": moment(inspection["approved_at"])}
    return _("Approved by %(name)s on %(at)s") % values


def pdf(content: Json) -> bytes:
    pictures = Pictures()
    for item in content["items"]:
        for picture in item["pictures"]:
            picture["file"] = pictures.name_of(picture["file"])
    return typeset("minutes.typ", content, pictures)
