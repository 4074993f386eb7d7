"""Find the finding and the inspection that each topic belongs to, and start what is missing."""

import datetime
from collections import defaultdict
from collections.abc import Iterator

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.actions.imports.stand_ins import StandIn, exported_outcome
from inspections.actions.imports.visits import Visits, undated_history
from inspections.actions.record.finding_numbers import reserve_given, reserve_numbers
from inspections.actions.record.inspections import start_inspection
from inspections.exchange.bcf.description_block import Said, digest
from inspections.exchange.bcf.fingerprints import Fingerprint, moment_of, pair
from inspections.exchange.bcf.topics import means_closed
from inspections.exchange.values import Day
from inspections.models import (
    LOCKED,
    OPEN,
    Finding,
    Inspection,
    InspectionStatus,
    Observation,
    Outcome,
    Topic,
)
from inspections.queries import bcf_identifiers
from inspections.queries.native_export import key_of

from .arrivals import Arrival


class Destinations:
    def __init__(self, visits: Visits) -> None:
        self.visits, self.structure, self.report = visits, visits.structure, visits.report
        self._findings = {finding.pk: finding for finding in self.structure.findings.all()}
        self._guids = bcf_identifiers.topic_guids(self.structure)
        self._first_guids = bcf_identifiers.first_topic_guids(self.structure)
        self._topics = list(Topic.objects.filter(finding__structure=self.structure))
        #: The inspections that have become the one that a file of ours is from.
        self._claimed: set[int] = set()

    def sort(self, arrivals: list[Arrival]) -> dict[Inspection, list[Arrival]]:
        """Pair each topic with its observation, if it has one, and choose its inspection."""
        self._find_findings(arrivals)
        by_export: dict[tuple[object, ...], list[Arrival]] = defaultdict(list)
        for arrival in arrivals:
            said = arrival.said
            by_export[said.day, said.inspection_key, said.inspection].append(arrival)
        visits: dict[Inspection, list[Arrival]] = defaultdict(list)
        homeless, homes = [], []
        for exported in sorted(by_export.values(), key=lambda own: own[0].said.day):
            home = self._home(exported)
            if home and home.binned_at:
                for arrival in exported:
                    self.skip(arrival, _("Its inspection is in the bin. Restore that first."))
                continue
            records = self._records(exported)
            homes += [home] if home else []
            for arrival in exported:
                if not (arrival.finding or self.visits.chosen or home):
                    homeless.append(arrival)
                elif inspection := self._inspection_of(arrival, home, records):
                    self._note_first_sight(arrival, inspection)
                    visits[inspection].append(arrival)
        if homeless:
            visits[self._inspection_for(homeless, homes)] += homeless
        return visits

    def skip(self, arrival: Arrival, reason: str) -> None:
        self.report.item(arrival.name, "skip", None)
        self.report.leave_out(arrival.name, reason)

    def _find_findings(self, arrivals: list[Arrival]) -> None:
        free = dict(self._findings)
        keys = {pk: key_of(finding) for pk, finding in free.items()}
        for names in (self._guids, self._first_guids, keys):
            by_name = {name: pk for pk, name in names.items()}
            for arrival in arrivals:
                pk = by_name.get(arrival.topic.guid) or by_name.get(arrival.said.finding_key, 0)
                arrival.finding = arrival.finding or free.pop(pk, None)
        keyless = {
            position: [_fingerprint(arrival)]
            for position, arrival in enumerate(arrivals)
            if arrival.said.is_ours and not (arrival.finding or arrival.said.finding_key)
        }
        for position, pk in pair(keyless, self._fingerprints(free) if keyless else {}).items():
            arrivals[position].finding = free[pk]
        latest = {topic.finding_id: topic for topic in self._topics}
        for arrival in arrivals:
            if arrival.finding:
                arrival.earlier = latest.get(arrival.finding.pk)
                self._settle_guid(arrival, arrival.finding)

    def _fingerprints(self, findings: dict[int, Finding]) -> dict[int, list[Fingerprint]]:
        """Only an inspection that came by IFC can be the file's own, with its day and numbers."""
        fingerprints = defaultdict(list)
        rows = Observation.objects.filter(inspection__in=self.structure.inspections.all())
        for row in rows.select_related("inspection"):
            if finding := findings.get(row.finding_id):
                day = row.inspection.day if row.inspection.provenance else ""
                text = digest(row.description)
                fingerprints[finding.pk].append(
                    Fingerprint(day, finding.number, row.recorded_at, text)
                )
        return fingerprints

    def _settle_guid(self, arrival: Arrival, finding: Finding) -> None:
        """A finding from an IFC file of release 0.1.0 learns here what other tools call it."""
        if arrival.topic.guid in (self._guids[finding.pk], self._first_guids[finding.pk]):
            arrival.own_guid = self._guids[finding.pk]
            return
        came_by_ifc = finding.observations.exclude(inspection__provenance="").exists()
        if came_by_ifc and not (finding.topic_guid or arrival.earlier):
            finding.topic_guid = arrival.topic.guid
            finding.save(update_fields=["topic_guid"])
        else:
            arrival.own_guid = self._guids[finding.pk]

    def _home(self, exported: list[Arrival]) -> Inspection | None:
        """Return the inspection that we exported these topics from, as this site has it."""
        said, chosen = exported[0].said, self.visits.chosen
        if not said.is_ours:
            return None
        for candidates in self._candidates(exported):
            present = candidates.filter(binned_at=None).first()
            if found := present or (None if chosen else candidates.first()):
                return found
        if not said.day:
            return None
        day = _day(said.day)
        drafts = self.structure.inspections.filter(date=day.date, status=InspectionStatus.DRAFT)
        home = next(filter(self._is_blank, [chosen] if chosen else drafts), None)
        if chosen and chosen.day != said.day:
            text = _("The file is dated %(day)s, but goes into the inspection of %(own)s.")
            self.report.note(text % {"day": said.day, "own": chosen.day})
            home = None if any(arrival.finding for arrival in exported) else home
        elif not (home or chosen):
            home = self._start(day)
        if home:
            self._claim(home, said)
        return home

    def _candidates(self, exported: list[Arrival]) -> Iterator[QuerySet[Inspection]]:
        """Yield the inspections that may be the topics' own, the surest first."""
        said = exported[0].said
        inspections = Inspection._base_manager.filter(structure=self.structure)
        if said.inspection_key:
            yield inspections.filter(global_id=said.inspection_key)
            yield inspections.filter(exchanged_versions__content__key=said.inspection_key)
        elif said.inspection and any(map(self._was_written_here, exported)):
            yield inspections.filter(pk=said.inspection)
        references = {
            arrival.finding.pk: arrival.said.reference for arrival in exported if arrival.finding
        }
        topics = [topic for topic in self._topics if topic.finding_id in references]
        if not said.inspection_key:
            sharing = inspections.filter(observations__finding__in=list(references)[:500])
            if said.day:
                yield sharing.filter(date=_day(said.day).date)
                yield sharing.filter(exchanged_versions__content__date=said.day)
        # An earlier import of this inspection's topics has chosen one.
        earlier = {
            topic.inspection_id
            for topic in topics
            if (topic.stand_in or {}).get("day") == said.day
            or (references[topic.finding_id] or None) in topic.taken
        }
        yield inspections.filter(pk__in=earlier).reverse()

    def _was_written_here(self, arrival: Arrival) -> bool:
        """Only then does the id of the inspection in its description mean anything."""
        if not (arrival.finding and arrival.said.inspection):
            return False
        link = bcf_identifiers.link_to(arrival.said.inspection, arrival.finding.pk)
        is_named_here = arrival.topic.guid == self._first_guids[arrival.finding.pk]
        return is_named_here or link in arrival.topic.links

    def _is_blank(self, inspection: Inspection) -> bool:
        seen = inspection.observations.exclude(outcome=Outcome.NOT_REVISITED)
        is_taken = inspection.pk in self._claimed or inspection.provenance
        return not (is_taken or seen.exists() or inspection.exchanged_versions.exists())

    def _claim(self, inspection: Inspection, said: Said) -> None:
        self._claimed.add(inspection.pk)
        if said.inspection_key:
            Inspection.objects.filter(pk=inspection.pk).update(global_id=said.inspection_key)

    def _records(self, arrivals: list[Arrival]) -> dict[int, dict[int, Observation]]:
        """Load the observations of each finding by their inspections, the latest first."""
        findings = [arrival.finding.pk for arrival in arrivals if arrival.finding]
        stored = Observation.objects.filter(finding__in=findings)
        loaded = stored.select_related("finding", "type", "element", "previous", "inspection")
        records: dict[int, dict[int, Observation]] = defaultdict(dict)
        for observation in loaded.order_by("-inspection__date", "-inspection_id"):
            records[observation.finding_id][observation.inspection_id] = observation
        return records

    def _inspection_of(
        self, arrival: Arrival, home: Inspection | None, records: dict[int, dict[int, Observation]]
    ) -> Inspection | None:
        """Also give the arrival its observation. Return None if it is skipped."""
        chosen = self.visits.chosen
        if not arrival.finding:
            return chosen or home
        own = records[arrival.finding.pk]
        present = {pk: row for pk, row in own.items() if not row.removed}
        if chosen and chosen.pk in present:
            arrival.observation = present[chosen.pk]
        elif home and present and home.pk not in own:
            return home
        else:
            arrival.observation = (
                present.get(home.pk) if home else next(iter(present.values()), None)
            )
        if arrival.observation is None:
            self.skip(arrival, _("Its finding was removed, and stays so."))
            return None
        return arrival.observation.inspection

    def _note_first_sight(self, arrival: Arrival, inspection: Inspection) -> None:
        said, is_claimed = arrival.said, inspection.pk in self._claimed
        if not said.is_ours or (arrival.observation and not is_claimed):
            return
        outcome = exported_outcome(said)
        changed = [part for part in ("text", "type") if said.written and part not in said.untouched]
        if outcome and said.status and means_closed(said.status) == (outcome in OPEN):
            changed.append("status")
        arrival.stand_in = StandIn(
            day=said.day,
            number=arrival.number,
            text_digest=said.written.get("text", digest(arrival.said.text)),
            named_type=said.named_type,
            outcome=outcome,
            facts="" if arrival.finding else said.facts,
            lacks_key=not (said.finding_key or arrival.finding),
            inspection_lacks_key=is_claimed and not said.inspection_key,
            changed=changed,
        )

    def _inspection_for(self, arrivals: list[Arrival], homes: list[Inspection]) -> Inspection:
        """The draft that the file left, else the only draft, else that of the latest topic."""
        is_history = access.is_writing_history()
        taking = [InspectionStatus.DRAFT, *([InspectionStatus.CLOSED] if is_history else [])]
        if homes and homes[-1].status in taking:
            return homes[-1]
        today = timezone.localdate()
        latest = max(arrival.topic.created for arrival in arrivals)
        day = min(datetime.date.fromisoformat(latest[:10]), today) if latest else today
        if is_history:
            if not latest:
                raise undated_history()
            # The only draft is this year's work, and no place for a past inspection.
            same_day = self.structure.inspections.filter(date=day, status__in=taking)
            return same_day.first() or self._start(Day(day))
        drafts = list(self.structure.inspections.exclude(status__in=LOCKED))
        fitting = drafts if len(drafts) == 1 else [draft for draft in drafts if draft.date == day]
        return fitting[0] if fitting else self._start(Day(day))

    def _start(self, day: Day) -> Inspection:
        started = start_inspection(self.visits.user, self.structure, {"date": day})
        self.visits.started.add(started.pk)
        return started

    def add_findings(self, arrivals: list[Arrival]) -> None:
        """A topic of ours keeps its finding's number and GlobalId, unless those are in use."""
        own = list(self.structure.findings.all())
        numbers, keys = {finding.number for finding in own}, set(map(key_of, own))
        findings = []
        for arrival in arrivals:
            number, key = arrival.number, arrival.said.finding_key
            arrival.finding = finding = Finding(
                structure=self.structure,
                number=number if number and number not in numbers else 0,
                topic_guid=arrival.topic.guid,
            )
            if key and key not in keys:
                finding.global_id = key
            numbers.add(finding.number)
            keys.add(finding.global_id)
            findings.append(finding)
        reserve_given(self.structure, numbers)
        unnumbered = [finding for finding in findings if not finding.number]
        reserved = reserve_numbers(self.structure, len(unnumbered))
        for finding, number in zip(unnumbered, reserved, strict=True):
            finding.number = number
        Finding.objects.bulk_create(findings)
        self.report.findings += len(findings)


def _fingerprint(arrival: Arrival) -> Fingerprint:
    said, created = arrival.said, moment_of(arrival.topic.created)
    return Fingerprint(said.day, arrival.number, created, said.written.get("text", ""))


def _day(text: str) -> Day:
    is_year = text.isdecimal()
    return Day(datetime.date.fromisoformat(f"{text}-01-01" if is_year else text), is_year)
