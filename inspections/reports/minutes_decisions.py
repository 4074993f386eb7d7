"""Put the votes, decisions and dissent of a review's minutes into words."""

import statistics
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from inspections.models import ItemKind
from inspections.ratings.scales import NOT_INSPECTABLE_COLOUR

from .wording import Json, Scales, moment, number, table


def _decisions_on(item: Json) -> list[Json]:
    """Return the item's decisions, oldest first, each with its own objections."""
    if not item["decision"]:
        return []
    standing = {**item["decision"], "objections": item["objections"]}
    return [*item.get("earlier_decisions", []), standing]


def _last_votes(item: Json) -> list[Json]:
    revealed = [ballot["votes"] for ballot in item["ballots"] if ballot["votes"] is not None]
    return revealed[-1] if revealed else []


def _votes_before(item: Json, decision: Json) -> list[Json]:
    """Return the votes on which the decision followed. Release 0.1.0 did not note their round."""
    if "ballot" not in decision:
        return _last_votes(item)
    rounds = {ballot["id"]: ballot["votes"] for ballot in item["ballots"]}
    return rounds.get(decision["ballot"]) or []


@dataclass
class DecisionWording:
    minutes: Json
    scales: Scales
    #: Each item's number on the agenda, by its id.
    numbers: dict[int, int]

    def title(self, item: Json) -> str:
        return f"{self.numbers[item['id']]}. {item['title']}"

    def badge(self, item: Json, value: float | None) -> Json:
        is_structure = item["kind"] == ItemKind.STRUCTURE
        return self.scales.badge(value, "scale" if is_structure else "damage_scale")

    def summary(self) -> list[Json]:
        """Return the table of all decisions. A second one on an item stands after the first."""
        rows = []
        for item in self.minutes["items"]:
            previous = None
            for decision in _decisions_on(item):
                # What the review itself had decided is not what it found.
                follows_on = previous is not None and previous["value"] == decision["before"]
                name = _("%(item)s, decided again") if previous else "%(item)s"
                rows.append(
                    [
                        name % {"item": self.title(item)},
                        "" if follows_on else self.badge(item, decision["before"]),
                        self.badge(item, decision["value"]),
                        "\n".join(filter(None, [decision["reason"], self._reach(item, decision)])),
                    ]
                )
                previous = decision
        header = [_("Item"), _("Before"), _("Decided"), _("Reason")]
        return table(_("Decisions"), header, [2, 0, 0, 3], rows)

    def facts(self, item: Json) -> list[tuple[str, Any]]:
        """Return what is said of the item's rating, as labels and values."""
        last, decisions = item["last_rating"], _decisions_on(item)
        facts: list[tuple[str, Any]] = [
            (_("Last inspection"), last and self._rating(item, last)),
            (_("Spread"), self._spread(item)),
        ]
        for place, decision in enumerate(decisions, 1):
            label = _("Decision %(number)d") % {"number": place} if decisions[1:] else _("Decision")
            facts += [
                (label, self._decision(item, decision, is_replaced=place < len(decisions))),
                (_("Reason"), decision["reason"]),
                (_("Applies to"), self._reach(item, decision)),
            ]
        if not decisions:
            facts.append((_("Decision"), self._without_decision(item)))
        elif item["rating"] != decisions[-1]["value"]:
            facts.append((_("Changed later to"), self._rating(item, item["rating"])))
        return [*facts, (_("Decided elsewhere"), "\n".join(self._decided_elsewhere(item)))]

    def tables(self, item: Json) -> list[Json]:
        """Return each round of votes, and the dissent from each decision."""
        ballots, decisions, tables = item["ballots"], _decisions_on(item), []
        for place, ballot in enumerate(ballots, 1):
            numbered = _("Vote %(number)d") % {"number": place}
            tables += self._votes(item, ballot, numbered if ballots[1:] else _("Votes"))
        for place, decision in enumerate(decisions, 1):
            numbered = _("Dissent from decision %(number)d") % {"number": place}
            tables += self._dissent(item, decision, numbered if decisions[1:] else _("Dissent"))
        return tables

    def _rating(self, item: Json, value: float | None) -> str:
        badge = self.badge(item, value)
        return badge["label"] if value is None else f"{badge['text']} {badge['label']}"

    def _step(self, item: Json, before: float | None, after: float | None) -> dict[str, str]:
        return {"before": self._rating(item, before), "after": self._rating(item, after)}

    def _decision(self, item: Json, decision: Json, *, is_replaced: bool) -> str:
        parts = [self._rating(item, decision["value"]), self.scales.severity(decision["severity"])]
        text = f"{', '.join(filter(None, parts))} ({decision['by']['name']})"
        if not is_replaced:
            return text
        values = {"decision": text, "at": moment(decision["at"])}
        return _("%(decision)s, on %(at)s. The next decision replaced it.") % values

    def _reach(self, item: Json, decision: Json) -> str:
        """Say what else a decision on one finding has rated."""
        group = decision.get("group")
        if item["kind"] != ItemKind.FINDING or not group or len(group["finding_numbers"]) < 2:
            return ""
        text = _("All of “%(group)s”, with findings %(numbers)s: from %(before)s to %(after)s.")
        if decision["before"] == decision["value"]:
            text = _("All of “%(group)s”, with findings %(numbers)s: it stays %(after)s.")
        return text % {
            "group": group["name"] or _("Damage group %(number)s") % {"number": group["number"]},
            "numbers": ", ".join(map(str, group["finding_numbers"])),
            **self._step(item, decision["before"], decision["value"]),
        }

    def _decided_elsewhere(self, item: Json) -> list[str]:
        """Tell of the decisions on other items that rated this item's damage group."""
        if not item.get("rated_group"):
            return []
        found = [
            (decision, self.numbers[other["id"]])
            for other in self.minutes["items"]
            for decision in _decisions_on(other)
            if other["id"] != item["id"]
            and (decision.get("group") or {}).get("id") == item["rated_group"]
        ]
        text = _(
            "The decision on item %(item)d took the damage group from %(before)s to %(after)s."
        )
        return [
            text % {"item": place, **self._step(item, decision["before"], decision["value"])}
            for decision, place in sorted(found, key=lambda pair: pair[0]["at"])
        ]

    def _without_decision(self, item: Json) -> str:
        rating = item["rating"]
        if rating is None:
            return _("None")
        # Minutes of release 0.1.0 lack the opening rating, and read as they always did.
        opening = item.get("opening_rating", rating)
        values = {"rating": self._rating(item, rating)}
        if opening is None or self._decided_elsewhere(item):
            return _("None on this item. The rating is now %(rating)s") % values
        if opening == rating:
            return _("None. The rating stays %(rating)s") % values
        text = _(
            "None on this item. During the review, the rating went from %(before)s to %(after)s"
        )
        return text % self._step(item, opening, rating)

    def _votes(self, item: Json, ballot: Json, title: str) -> list[Json]:
        if ballot["votes"] is None:
            rows = [[voter["name"], "", _("Not revealed")] for voter in ballot["voters"]]
        else:
            rows = [
                [
                    vote["voter"]["name"],
                    self.badge(item, vote["value"]),
                    ". ".join(filter(None, [self.scales.severity(vote["severity"]), vote["note"]])),
                ]
                for vote in ballot["votes"]
            ]
        return table(title, [_("Who"), _("Vote"), _("Note")], [1, 0, 2], rows)

    def _spread(self, item: Json) -> str:
        """Say how far the last votes lay apart. "Not inspectable" has no place on the scale."""
        values = [vote["value"] for vote in _last_votes(item)]
        if len(values) < 2:
            return ""
        if len(set(values)) == 1:
            return _("None. All gave %(value)s") % {"value": self.badge(item, values[0])["text"]}
        apart = [
            value for value in values if self.badge(item, value)["colour"] == NOT_INSPECTABLE_COLOUR
        ]
        graded = [value for value in values if value not in apart]
        low, high = (self.badge(item, value)["text"] for value in (min(graded), max(graded)))
        figures = {"low": low, "high": high, "median": number(statistics.median(graded))}
        spread = low if low == high else _("%(low)s to %(high)s, median %(median)s") % figures
        if not apart:
            return spread
        return _("%(spread)s, and %(count)d of %(all)d gave %(rating)s") % {
            "spread": spread,
            "count": len(apart),
            "all": len(values),
            "rating": self._rating(item, apart[0]),
        }

    def _dissent(self, item: Json, decision: Json, title: str) -> list[Json]:
        """List who had voted otherwise before this decision, and who objected to it."""
        dissent: dict[int, list[str]] = {}
        for vote in _votes_before(item, decision):
            if vote["value"] != decision["value"]:
                voted = _("Voted %(rating)s.") % {"rating": self._rating(item, vote["value"])}
                dissent[vote["voter"]["id"]] = [vote["voter"]["name"], voted]
        for objection in decision["objections"]:
            author = objection["by"]
            dissent.setdefault(author["id"], [author["name"]]).append(objection["text"])
        rows = [[name, " ".join(parts)] for name, *parts in dissent.values()]
        return table(title, [_("Who"), _("What")], [1, 3], rows)
