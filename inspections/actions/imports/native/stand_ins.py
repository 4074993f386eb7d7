"""Recognise what the BCF of the same inspection has brought, and merge the record with it."""

from collections import defaultdict
from typing import Any

from django.db.models import QuerySet

from inspections import merging
from inspections.actions.core import provenance
from inspections.actions.imports.stand_ins import FIELDS, StandIn
from inspections.exchange.bcf.description_block import digest, is_digest_of
from inspections.exchange.bcf.fingerprints import Fingerprint, moment_of, pair
from inspections.models import Finding, Inspection, Observation, Outcome, Structure, Topic
from inspections.models.observation_fields import Purpose, columns_for
from inspections.queries import bcf_identifiers
from inspections.queries.native_export import key_of

Json = dict[str, Any]


def _awaiting_their_record(structure: Structure) -> QuerySet[Topic]:
    topics = Topic.objects.filter(finding__structure=structure, stand_in__isnull=False)
    return topics.filter(inspection__provenance="")


def has_own_findings(structure: Structure) -> bool:
    """Tell whether it has any findings but stand-ins."""
    stand_ins = _awaiting_their_record(structure).values("finding")
    return structure.findings.exclude(pk__in=stand_ins).exists()


def has_own_record(structure: Structure) -> bool:
    """Tell whether it has any inspections but those that hold only stand-ins."""
    others = structure.inspections.exclude(
        pk__in=_awaiting_their_record(structure).values("inspection")
    )
    return others.exists() or (structure.inspections.exists() and has_own_findings(structure))


def recognise(structure: Structure, inspections: list[Json]) -> dict[str, Finding]:
    """Return the findings that came as topics without the file's keys, by those keys.

    Those that came from a BCF of release 0.1.0 take the keys, and so does their inspection.
    """
    in_file = {row["key"]: row for visit in inspections for row in visit["findings"]}
    own = {key_of(finding): finding for finding in structure.findings.all()}
    free = {finding.pk: finding for key, finding in own.items() if key not in in_file}
    topics = list(Topic.objects.filter(finding__structure=structure).defer("views"))
    by_guid = {topic.guid: topic.finding_id for topic in topics}
    found = {
        key: free.pop(by_guid[row["topic"]])
        for key, row in in_file.items()
        if key not in own and by_guid.get(row.get("topic", "")) in free
    }
    unknown = in_file.keys() - own.keys() - found.keys()
    candidates = _of_topics([topic for topic in topics if topic.finding_id in free])
    paired = pair(_of_file(inspections, unknown), candidates) if candidates else {}
    found |= {key: free[pk] for key, pk in paired.items()}
    _take_keys(structure, inspections, found, topics)
    return found


def _of_file(inspections: list[Json], keys: set[str]) -> dict[str, list[Fingerprint]]:
    fingerprints = defaultdict(list)
    for visit in inspections:
        for row in visit["findings"]:
            if row["key"] in keys:
                text = digest(row["description"])
                fingerprint = Fingerprint(
                    str(visit["date"]), row["number"], row["recorded_at"], text
                )
                fingerprints[row["key"]].append(fingerprint)
    return fingerprints


def _of_topics(topics: list[Topic]) -> dict[int, list[Fingerprint]]:
    fingerprints = defaultdict(list)
    for topic in topics:
        stand_in, created = StandIn.of(topic), moment_of(topic.facts["created"])
        if stand_in and stand_in.lacks_key:
            fingerprint = Fingerprint(stand_in.day, stand_in.number, created, stand_in.text_digest)
            fingerprints[topic.finding_id].append(fingerprint)
        elif not stand_in and any(topic.taken):  # Release 0.1.0 imported an export of ours.
            fingerprints[topic.finding_id].append(Fingerprint("", None, created, ""))
    return fingerprints


def _take_keys(
    structure: Structure, inspections: list[Json], found: dict[str, Finding], topics: list[Topic]
) -> None:
    keys = {finding.pk: key for key, finding in found.items()}
    visits = {
        (str(visit["date"]), row["key"]): visit
        for visit in inspections
        for row in visit["findings"]
    }
    known = set(structure.inspections.values_list("global_id", flat=True))
    for topic in topics:
        stand_in, key = StandIn.of(topic), keys.get(topic.finding_id)
        if not (stand_in and key):
            continue
        if stand_in.lacks_key:
            found[key].global_id = key
            found[key].save(update_fields=["global_id"])
        visit = visits.get((stand_in.day, key))
        if visit and stand_in.inspection_lacks_key and visit["key"] not in known:
            known.add(visit["key"])
            waiting = Inspection.objects.filter(pk=topic.inspection_id, provenance="")
            waiting.update(global_id=visit["key"])


def base_for(stand_in: StandIn, row: Observation, in_file: Json, now: Json) -> Json:
    """Return the base against which only a true second change to a value conflicts."""
    base = provenance.without_entered(row, now)
    was_exported_so = {
        "text": is_digest_of(stand_in.text_digest, in_file["description"]),
        "type": stand_in.named_type.startswith(f"{in_file['type']} "),
        "status": in_file["outcome"] == stand_in.outcome,
        "place": in_file["element"] == stand_in.values["element"],
    }
    for part, names in FIELDS.items():
        present = _pick(now, names)
        is_as_it_came = part not in stand_in.changed and present == _pick(stand_in.values, names)
        if is_as_it_came or present == _pick(base, names):
            base |= {name: now[name] for name in names}
        elif was_exported_so[part]:
            base |= {name: in_file[name] for name in names}
    return base


def _pick(fields: Json, names: tuple[str, ...]) -> list[Any]:
    """Whether a finding is new or seen again follows from the inspections before it."""
    is_new = "outcome" in names and fields["outcome"] == Outcome.NEW
    fields = {**fields, "outcome": Outcome.SEEN} if is_new else fields
    return merging.comparable([fields[name] for name in names])


def outcome_for(base: Json, in_file: Json, now: Json) -> str:
    """Return the file's outcome, unless someone has since described what it had not revisited."""
    is_described = any(now[name] not in (base[name], in_file[name]) for name in merging.DAMAGE)
    would_set_aside = in_file["outcome"] == Outcome.NOT_REVISITED != base["outcome"]
    return Outcome.SEEN if is_described and would_set_aside else in_file["outcome"]


def take_provenance(row: Observation, in_file: Observation) -> None:
    """Say of each value what the file says. One that differs from the file's was entered here."""
    present, offered = provenance.values_of(row), provenance.values_of(in_file)
    for column in columns_for(Purpose.PROVENANCE):
        setattr(row, column, getattr(in_file, column))
    row.unlisted = row.unlisted and row.outcome == in_file.outcome
    if own := {key for key in present | offered if present.get(key) != offered.get(key)}:
        provenance.mark(row, provenance.entered_keys(in_file) | own, None, {})


def remove_photo_copies(topic: Topic, stand_in: StandIn, row: Observation, given: Json) -> None:
    """Hide each reduced copy whose original has come, unless someone has worked on it."""
    stored = set(row.photos.values_list("checksum", flat=True))
    originals = [photo["checksum"] for photo in given["photos"] if photo["checksum"] in stored]
    views = {bcf_identifiers.view_guid(topic.guid, checksum) for checksum in originals}
    named = [copy for view, copy in stand_in.photos.items() if view in views]
    # The first viewpoint, and one from another tool, are not named after the photo that they show.
    unnamed = [copy for view, copy in stand_in.photos.items() if view not in views]
    replaced = {*named, *unnamed[: len(originals) - len(named)]} - set(originals)
    row.photos.filter(checksum__in=replaced, revision=1).update(removed=True)
