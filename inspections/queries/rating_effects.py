"""The one place that works out what a step does to an inspection's ratings, and words it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, TypedDict

from django.utils.translation import gettext as _

from inspections import languages
from inspections.models import OPEN, Cause, Finding, Inspection, Observation, Outcome
from inspections.ratings.registry import SCALES, SCHEMES
from inspections.ratings.scheme import listed

from .stock import due_effects

_MOST_NAMED = 20


class News(TypedDict):
    """One thing that looks better. A rating of None no longer counts."""

    about: Literal["structure", "group", "finding", "closed"]
    #: Of the damage group or the findings.
    numbers: list[int]
    name: str
    before: float | None
    after: float | None


@dataclass(frozen=True)
class Ratings:
    """How an inspection stands at one moment."""

    scheme: str
    structure: float | None
    #: By number: each open finding's rating, and for a merged one that of the finding it joined.
    findings: dict[int, float | None] = field(default_factory=dict)
    #: By a finding's number: that of its damage group.
    group_of: dict[int, int] = field(default_factory=dict)
    #: By number: the name and the rating of each damage group that has an open finding.
    groups: dict[int, tuple[str, float | None]] = field(default_factory=dict)


class _Row(NamedTuple):
    """An open or merged finding. It, the one that it joined and its group go by their numbers."""

    number: int
    merged_into: int | None
    score: float | None
    group: int | None
    group_name: str
    group_rating: float | None


@dataclass
class Part:
    """How an inspection and some of its findings stand at one moment."""

    scheme: str
    structure: float | None
    #: By a finding's id. None if it is not open or merged.
    rows: dict[int, _Row | None]

    def ratings(self) -> Ratings:
        return _ratings(self.scheme, self.structure, filter(None, self.rows.values()))

    def extend(self, later: Mapping[int, _Row | None]) -> None:
        """Add findings that were read later. Their groups may have been rated anew meanwhile."""
        values = {row.group: row.group_rating for row in self.rows.values() if row and row.group}
        for finding, row in later.items():
            if row and row.group and row.group in values:
                row = row._replace(group_rating=values[row.group])
            self.rows.setdefault(finding, row)

    def with_the_rest(self, inspection_id: int) -> Ratings:
        """Add the other findings as they are now."""
        self.extend(_rows_of([inspection_id])[inspection_id])
        return self.ratings()


def ratings_of(inspection_id: int) -> Ratings:
    stored = Inspection._base_manager.values_list("scheme", "rating").get(pk=inspection_id)
    return _ratings(*stored, _rows_of([inspection_id])[inspection_id].values())


def parts_of(inspections: list[Inspection], findings: set[int]) -> dict[int, Part]:
    """Read these findings in inspections of one structure, and those tied to them by a merge."""
    if not inspections:
        return {}
    findings = _with_merged(inspections[0].structure_id, findings)
    rows = _rows_of([inspection.pk for inspection in inspections], findings)
    return {
        row.pk: Part(row.scheme, row.rating, {pk: rows[row.pk].get(pk) for pk in findings})
        for row in inspections
    }


def good_news_of_parts(parts: dict[Inspection, Part]) -> dict[Inspection, list[News]]:
    """Compare each part with how it stands now. Nothing else has changed in its inspection."""
    findings = {finding for part in parts.values() for finding in part.rows}
    rows, found = _rows_of([inspection.pk for inspection in parts], findings), {}
    for inspection, part in parts.items():
        pk = inspection.pk
        if inspection.rating is None and part.structure is not None:
            # Whether that is news depends on whether it had any findings at all.
            found[inspection] = good_news(part.with_the_rest(pk), ratings_of(pk))
        else:
            now = {finding: rows[pk].get(finding) for finding in part.rows}
            after = Part(inspection.scheme, inspection.rating, now)
            found[inspection] = good_news(part.ratings(), after.ratings())
    return found


def _with_merged(structure: int, findings: set[int]) -> set[int]:
    if not findings:
        return findings
    merges = Observation.objects.filter(merged_into__structure=structure)
    links = [set(pair) for pair in merges.values_list("finding", "merged_into").distinct()]
    while tied := [link for link in links if len(link & findings) == 1]:
        findings = findings.union(*tied)
    return findings


def _rows_of(
    inspections: list[int], findings: set[int] | None = None
) -> dict[int, dict[int, _Row]]:
    """Read all findings or some, by the ids of their inspection and themselves."""
    present = Observation.objects.filter(inspection__in=inspections, removed=False)
    if findings is not None:
        present = present.filter(finding__in=findings)
    rows = present.filter(outcome__in=[*OPEN, Outcome.MERGED]).values_list(
        "inspection",
        "finding",
        "finding__number",
        "merged_into__number",
        "score",
        "group__number",
        "group__name",
        "group__rating__value",
    )
    found: dict[int, dict[int, _Row]] = defaultdict(dict)
    for row in rows:
        found[row[0]][row[1]] = _Row._make(row[2:])
    return found


def _ratings(scheme: str, structure: float | None, rows: Iterable[_Row]) -> Ratings:
    ratings = Ratings(scheme, structure)
    merged = {}
    for number, merged_into, score, group, name, value in rows:
        if merged_into:
            merged[number] = merged_into
            continue
        ratings.findings[number] = score if value is None else value
        if group:
            ratings.group_of[number], ratings.groups[group] = group, (name, value)
    for number, into in merged.items():
        passed = {number}
        while into in merged and into not in passed:
            passed.add(into)
            into = merged[into]
        ratings.findings[number] = ratings.findings.get(into)
    return ratings


def _is_better(scheme: str, about: str, before: float | None, after: float | None) -> bool:
    """A rating that no longer counts is better too, as it hides what was known."""
    if about == "structure":
        was, now = (None if v is None else SCALES[scheme].badness(v) for v in (before, after))
        return was is not None and (now is None or now < was)
    scale = SCHEMES[scheme].damage_scale
    return scale is not None and scale.rank(after) < scale.rank(before)


def _news(
    about: Any, numbers: list[int], name: str, before: float | None, after: float | None
) -> News:
    return {"about": about, "numbers": numbers, "name": name, "before": before, "after": after}


def good_news(before: Ratings, after: Ratings) -> list[News]:
    """List each rating that is better, and the findings that are no longer open."""
    if before.scheme != after.scheme:
        return []
    # The best rating, which an inspection has while it is empty, hides nothing when it goes.
    gets_first_findings = bool(after.findings) and not before.findings and after.structure is None
    structure = _news("structure", [], "", before.structure, after.structure)
    changes = [] if gets_first_findings else [structure]
    for number in sorted(before.groups.keys() & after.groups.keys()):
        name, value = after.groups[number]
        changes.append(_news("group", [number], name, before.groups[number][1], value))
    for number in sorted(before.findings.keys() & after.findings.keys()):
        group = before.group_of.get(number)
        shares_its_groups_rating = SCHEMES[after.scheme].rates_groups and group
        if not (shares_its_groups_rating and group == after.group_of.get(number)):
            old, new = before.findings[number], after.findings[number]
            changes.append(_news("finding", [number], "", old, new))
    news = [
        change
        for change in changes
        if _is_better(after.scheme, change["about"], change["before"], change["after"])
    ]
    closed = sorted(before.findings.keys() - after.findings.keys())
    return [*news, _news("closed", closed, "", None, None)] if closed else news


def _still_true(news: Iterable[News], now: Ratings) -> list[News]:
    """Leave out what has been taken back or outweighed since, and give the rest today's value."""
    kept = []
    for item in news:
        about, numbers = item["about"], item["numbers"]
        if about == "closed":
            closed = [number for number in numbers if number not in now.findings]
            kept += [_news(about, closed, "", None, None)] if closed else []
            continue
        if about == "structure":
            value = now.structure
        elif about == "group":
            value = now.groups.get(numbers[0], ("", None))[1]
        else:
            value = now.findings.get(numbers[0])
        if _is_better(now.scheme, about, item["before"], value):
            kept.append(_news(about, numbers, item["name"], item["before"], value))
    return kept


def types_of_closed(news: dict[Inspection, list[News]]) -> dict[int, dict[int, str]]:
    """Look up the types of the closed findings that are named, by inspection and number."""
    numbers = {
        number
        for items in news.values()
        for item in items
        if item["about"] == "closed"
        for number in item["numbers"][:_MOST_NAMED]
    }
    structures = {inspection.structure_id for inspection in news}
    findings = Finding.objects.filter(structure__in=structures, number__in=numbers)
    rows = Observation.objects.filter(inspection__in=list(news), finding__in=findings)
    types: dict[int, dict[int, str]] = defaultdict(dict)
    for inspection, number, name in rows.values_list("inspection", "finding__number", "type__name"):
        types[inspection][number] = name
    return types


def in_words(
    news: list[News], inspection: Inspection, types: dict[int, str] | None = None
) -> list[str]:
    """Word the news by name and value, for the reader. A long list of findings is cut short.

    `types` is the inspection's part of `types_of_closed`, if that is at hand.
    """
    if types is None:
        types = types_of_closed({inspection: news})[inspection.pk]
    single = [item for item in news if item["about"] == "finding"]
    unnamed = [item["numbers"][0] for item in single[_MOST_NAMED:]]
    named = [item for item in news if item["about"] != "finding"] + single[:_MOST_NAMED]
    sentences = [
        _closed(item["numbers"], types)
        if item["about"] == "closed"
        else _sentence(item, inspection.scheme)
        for item in named
    ]
    if unnamed:
        sentences.append(_("More findings are rated better: no. %(all)s.") % _all(unnamed))
    return sentences


def _all(numbers: list[int]) -> dict[str, str]:
    return {"all": listed(numbers, 200)}


def _closed(numbers: list[int], types: dict[int, str]) -> str:
    named = [
        f"{number} ({languages.entry_name(types[number])})"
        if position < _MOST_NAMED and number in types
        else number
        for position, number in enumerate(numbers)
    ]
    return _("No longer open: no. %(all)s.") % {"all": listed(named, 200)}


def _sentence(item: News, scheme: str) -> str:
    about, rules = item["about"], SCHEMES[scheme]
    scale = rules.scale if about == "structure" else rules.damage_scale or rules.scale
    if about == "structure":
        subject = _("The structure")
    elif about == "group":
        subject = _("Damage group %(number)s") % {"number": item["numbers"][0]}
        subject += f" ({item['name']})" if item["name"] else ""
    else:
        subject = _("Finding %(number)d") % {"number": item["numbers"][0]}
    before, after = (
        value is not None and languages.decimal(scale.text(value))
        for value in (item["before"], item["after"])
    )
    values = {"subject": subject, "before": before, "after": after}
    if not after:
        return _("%(subject)s loses its rating of %(before)s.") % values
    return _("%(subject)s goes from %(before)s to %(after)s.") % values


def improvements_of(inspection: Inspection) -> list[dict[str, Any]]:
    """List the side effects in this revision that still make the inspection look better."""
    # Those of the history are about the structure, and `closed_records` shows them.
    own = inspection.improvements.exclude(cause=Cause.HISTORY)
    stored = list(own.filter(revision=inspection.revision).select_related("by"))
    if not stored:
        return []
    now, clears = ratings_of(inspection.pk), due_effects.cleared_by(inspection)

    def lasting(news: list[Any]) -> list[str]:
        if news[0]["about"] != "overdue":
            return in_words(_still_true(news, now), inspection)
        types = {item["type"] for item in news}
        return due_effects.in_words([item for item in clears if item["type"] in types])

    return [
        {
            "cause": Cause(improvement.cause).label,
            "by": str(improvement.by),
            "at": improvement.at.isoformat(),
            "effects": effects,
        }
        for improvement in stored
        if (effects := lasting(improvement.news))
    ]
