"""Write BCF topics into a structure's record. The caller rolls back if there are problems."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.access import Permission
from inspections.actions.core.catalog import Choices
from inspections.actions.core.changes import Change, beside_record, changing, check_editable
from inspections.actions.core.observations import (
    Details,
    ObservationUpdater,
    check_relations,
    field_values,
    save_all,
)
from inspections.actions.imports.visits import Action, Visits
from inspections.actions.media.media_files import Examined, place_on
from inspections.actions.record.findings import reserve_numbers
from inspections.actions.record.inspections import start_inspection
from inspections.errors import Invalid, Locked
from inspections.exchange.bcf.topics import Viewpoint, means_closed
from inspections.exchange.bcf.viewpoint_targets import Aim
from inspections.exchange.ifc_in.kinds import Guesser
from inspections.exchange.values import Day
from inspections.models import (
    OPEN,
    CatalogEntry,
    CatalogKind,
    Element,
    Finding,
    Inspection,
    InspectionStatus,
    Observation,
    Outcome,
    Topic,
)
from inspections.queries import bcf_identifiers
from inspections.serializers.fields import MAX_TEXT
from inspections.serializers.findings import findings_data
from inspections.text_normalisation import fold

from .discussion import Arrival, Talk


class TopicImport:
    def __init__(self, visits: Visits, types: Mapping[str, str]) -> None:
        """`types` has a catalog code for a type's text."""
        self.visits = visits
        self.user, self.structure, self.report = visits.user, visits.structure, visits.report
        catalog = Choices(self.structure.organisation_id, CatalogKind.FINDING)
        self.codes: dict[str, set[str]] = defaultdict(set)
        for entry in catalog.rows:
            for text in entry.spellings if entry.selectable else ():
                self.codes[fold(text) or text].add(entry.code)
        self.mapped = {fold(t): catalog.choose(code, "types").code for t, code in types.items()}
        self.by_name = {entry.name: entry.code for entry in catalog.rows if entry.selectable}
        self.guesser, self.unknown = Guesser(self.by_name), Counter[str]()
        self.elements = {one.global_id: one for one in self.structure.elements.all()}

    def write(self, arrivals: list[Arrival]) -> None:
        for inspection, own in self._sort(arrivals).items():
            talk = Talk(inspection, own, self.report)
            try:
                check_editable(self.user, inspection, Permission.RECORD)
            except Locked as reason:
                if not all(one.observation for one in own):
                    raise
                self._hold_back(own, talk, reason)
            else:
                with changing(self.user, inspection, Permission.RECORD) as change:
                    self._store(change, own, talk)
            with beside_record(self.user, inspection, Permission.COMMENT) as change:
                talk.write(change)
            for one in own:
                action: Action = "update" if one.holds else "same"
                self.report.item(
                    one.name, "add" if one.new else action, one.observation, holds=one.holds
                )
                self.report.changed += bool(one.holds) and not one.new
            new = inspection.pk in self.visits.started
            self.report.inspections.append({"id": inspection.pk, "new": new, "rows": len(own)})
        self.report.unknown_types += [
            {
                "text": text,
                "count": count,
                "code": self.mapped.get(fold(text)) or self._guess(text) or CatalogEntry.OTHER,
            }
            for text, count in self.unknown.most_common()
        ]

    def _sort(self, arrivals: list[Arrival]) -> dict[Inspection, list[Arrival]]:
        """Pair each topic with its finding, if it has one, and choose its inspection."""
        findings = {guid: pk for pk, guid in bcf_identifiers.topic_guids(self.structure).items()}
        rows = {row.guid: row for row in Topic.objects.filter(finding__structure=self.structure)}
        known = [findings[one.topic.guid] for one in arrivals if one.topic.guid in findings]
        stored = Observation.objects.filter(finding__in=known, removed=False)
        loaded = stored.select_related("finding", "type", "element", "previous", "inspection")
        records: dict[int, dict[int | None, Observation]] = defaultdict(dict)
        for observation in loaded.order_by("-inspection__date", "-inspection"):
            records[observation.finding_id][observation.inspection_id] = observation
        visits: dict[Inspection, list[Arrival]] = defaultdict(list)
        for one in arrivals:
            if (finding := findings.get(one.topic.guid)) is None:
                continue
            if not (own := records[finding]):
                self.report.item(one.name, "skip", None)
                self.report.leave_out(one.name, _("Its finding was removed, and stays so."))
                continue
            one.earlier = rows.get(one.topic.guid)
            wishes = [self.visits.chosen and self.visits.chosen.pk, one.said.inspection]
            one.observation = next(
                (own[pk] for pk in wishes if pk in own), next(iter(own.values()))
            )
            visits[one.observation.inspection].append(one)
        if new := [one for one in arrivals if one.topic.guid not in findings]:
            visits[self.visits.chosen or self._inspection_for(new)] += new
        return visits

    def _inspection_for(self, arrivals: list[Arrival]) -> Inspection:
        """The only one that is not approved, else that of the day of the latest topic."""
        today = timezone.localdate()
        latest = max(one.topic.created for one in arrivals)
        day = min(datetime.date.fromisoformat(latest[:10]), today) if latest else today
        drafts = list(self.structure.inspections.exclude(status=InspectionStatus.APPROVED))
        if fitting := drafts if len(drafts) == 1 else [one for one in drafts if one.date == day]:
            return fitting[0]
        started = start_inspection(self.user, self.structure, {"date": Day(day)})
        self.visits.started.add(started.pk)
        return started

    def _hold_back(self, arrivals: list[Arrival], talk: Talk, reason: Locked) -> None:
        for one in arrivals:
            assert one.observation
            if self._details(one, one.observation, talk) or talk.new_files(one):
                text = _("Its changes to the finding are left out. %(reason)s")
                self.report.leave_out(one.name, text % {"reason": reason})

    def _store(self, change: Change, arrivals: list[Arrival], talk: Talk) -> None:
        inspection = change.inspection
        new = [one for one in arrivals if not one.observation]
        findings = Finding.objects.bulk_create(
            Finding(structure=self.structure, number=number)
            for number in reserve_numbers(self.structure, len(new))
        )
        for one, finding in zip(new, findings, strict=True):
            one.new = True
            one.observation = Observation(
                finding=finding, inspection=inspection, recorded_by=self.user, revision=0
            )
        self.report.findings += len(new)
        self.report.observations += len(new)
        updater, changed, said = ObservationUpdater(self.user, inspection), [], {}
        updater.elements = self.elements
        for one in arrivals:
            observation = one.observation
            assert observation
            if not one.new:  # Writing an earlier inspection may just have changed what it carries.
                observation.refresh_from_db()
            before, details = field_values(observation), self._details(one, observation, talk)
            self._await_model(details.get("element"))
            try:
                updater.describe(observation, details)
            except Invalid as error:
                raise Invalid(f"{one.name}: {error}") from error
            one.taken = True
            if one.outdated:
                self.report.leave_out(one.name, _("A later state of this topic came before."))
            one.holds += _in_words(one, details)
            if field_values(observation) != before or talk.new_files(one):
                observation.revision += 1
                changed.append(one)
                said[observation.finding_id] = details
        observations = [one.observation for one in changed if one.observation]
        earlier = findings_data([one for one in observations if one.pk])
        save_all(observations)
        for one in changed:
            self._attach(one, talk)
        check_relations(inspection, said)
        change.emit_many("findings.imported", findings_data(observations), earlier)
        updater.mover.save_photos(change)

    def _details(self, one: Arrival, observation: Observation, talk: Talk) -> Details:
        """What the file changes of the finding."""
        details: Details = {}
        text = one.said.text
        if not one.new:
            title = one.topic.title
            ours = title.startswith(bcf_identifiers.title_start(observation.finding.number))
            text = text.removeprefix(title).strip() if ours else text
        elif one.said.facts:  # From another record of ours, whose facts would otherwise be lost.
            text = f"{text}\n\n{one.said.facts}".strip()
        if one.is_news("text") and text[:MAX_TEXT] != observation.description:
            details["description"] = text[:MAX_TEXT]
            if len(text) > MAX_TEXT:
                self.report.leave_out(one.name, _("The end of a very long text is left out."))
        if one.said.facts and not one.new and "facts" not in one.said.untouched:
            message = _("Changes to the facts under its description are not read.")
            self.report.leave_out(one.name, message)
        present = None if one.new else observation.type.code
        chosen = fold(one.said.type) in self.mapped and present in (
            CatalogEntry.OTHER,
            self._guess(one.said.type),
        )
        if one.is_news("type") or chosen:
            code = self._type(one) or present or CatalogEntry.OTHER
            if code != present:
                details["type"] = code
        closed = means_closed(one.said.status)
        if one.said.status and one.is_news("status") and closed == (observation.outcome in OPEN):
            seen = Outcome.SEEN if observation.previous_id else Outcome.NEW
            details["outcome"] = Outcome.REPAIRED if closed else seen
        return details | self._place(one, observation, talk)

    def _type(self, one: Arrival) -> str | None:
        named = one.said.type
        if code := self.mapped.get(fold(named)):
            self.unknown[named] += 1
            return code
        # A label or a title that is a bare number is more likely a count than a catalog code.
        others = [text for text in (*one.topic.labels, one.topic.title) if not text.isdecimal()]
        for text in filter(None, [named, *others]):
            if len(codes := self.codes.get(fold(text) or text, set())) == 1:
                return next(iter(codes))
        if named:
            self.unknown[named] += 1
        return self._guess(named)

    def _guess(self, text: str) -> str | None:
        return self.by_name.get(self.guesser.name_for(text) or "")

    def _place(self, one: Arrival, observation: Observation, talk: Talk) -> Details:
        """A finding follows its topic only while nobody has placed it here."""
        one.place = place = self._place_in(one.topic.guid, talk.foreign_views(one))
        element = observation.element.global_id if observation.element else None
        now = {"element": element, "position": observation.position}
        taken = one.earlier.taken.get("", {}).get("place") if one.earlier else None
        follows = not observation.shapes and now in (taken, dict.fromkeys(now))
        if one.outdated or not follows or not place["element"] or place in (now, taken):
            return {}
        if place["position"] and place["element"] not in one.topic.selected:
            self.report.note(
                _(
                    "A topic that selects no element is put on the first surface in the middle of "
                    "its view. Check these places: something may stand in front of the damage."
                )
            )
        normal = next((a.normal for a in one.aims if a.position == place["position"]), None)
        return {"element": place["element"], "position": place["position"], "normal": normal}

    def _place_in(self, topic: str, views: list[tuple[Viewpoint, Aim]]) -> dict[str, Any]:
        vague = {bcf_identifiers.view_guid(topic, name) for name in bcf_identifiers.SUBJECTS[1:]}
        selected = [id_ for view, _aim in views for id_ in view.selected]
        modelled = [id_ for id_ in selected if getattr(self.elements.get(id_), "ifc_class", "")]
        if not vague & {view.guid for view, _aim in views}:
            for _view, aim in views:
                if aim.element in (modelled or self.elements):
                    return {"element": aim.element, "position": aim.position}
        return {"element": next(iter(modelled or selected), None), "position": None}

    def _await_model(self, global_id: str | None) -> None:
        if global_id and global_id not in self.elements:
            self.elements[global_id] = Element.objects.create(
                structure=self.structure, global_id=global_id
            )
            self.report.note(
                _("Some topics select elements that no model has. They join a model that does.")
            )

    def _attach(self, one: Arrival, talk: Talk) -> None:
        assert one.observation
        photos = documents = 0
        one.attached = talk.new_files(one)
        for file in map(one.files.__getitem__, one.attached):
            if isinstance(file, Examined):
                row, _new = place_on(one.observation, file.facts, file.image.pages, self.user)
                row.removed = False
                row.save()
            else:
                one.observation.documents.create(
                    structure=self.structure,
                    file_name=file.name[-255:],
                    checksum=file.checksum,
                    size=file.size,
                    added_by=self.user,
                )
            is_photo = isinstance(file, Examined) and file.image.kind != "document"
            photos, documents = photos + is_photo, documents + (not is_photo)
        self.report.photos += photos
        self.report.documents += documents
        if photos:
            one.holds.append(ngettext("%(n)d photo", "%(n)d photos", photos) % {"n": photos})
        if documents:
            text = ngettext("%(n)d document", "%(n)d documents", documents)
            one.holds.append(text % {"n": documents})


def _in_words(one: Arrival, details: Details) -> list[str]:
    names = {"description": _("description"), "type": _("type"), "element": _("place")}
    words = [] if one.new else [text for name, text in names.items() if name in details]
    if "outcome" in details:
        closed = details["outcome"] == Outcome.REPAIRED
        words.append(_("closed, so marked as repaired") if closed else _("opened again"))
    return words
