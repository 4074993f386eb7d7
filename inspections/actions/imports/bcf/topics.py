"""Write BCF topics into a structure's record. The caller rolls back if there are problems."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.access import Permission
from inspections.actions.core import carry_forward
from inspections.actions.core.catalog import Choices
from inspections.actions.core.changes import Change, beside_record, changing, check_editable
from inspections.actions.core.observations import (
    Details,
    ObservationUpdater,
    check_relations,
    field_values,
    save_all,
)
from inspections.actions.imports.conflicts import Conflicts
from inspections.actions.imports.visits import Action, Visits
from inspections.actions.media.media_files import Examined, place_on
from inspections.errors import Invalid, Locked
from inspections.exchange.bcf.description_block import letters
from inspections.exchange.bcf.fingerprints import moment_of
from inspections.exchange.bcf.topics import Viewpoint
from inspections.exchange.bcf.view_conversion import with_parts
from inspections.exchange.bcf.viewpoint_targets import Aim
from inspections.exchange.ifc_in.kinds import Guesser
from inspections.models import OPEN, CatalogEntry, CatalogKind, Element, Observation, Outcome
from inspections.queries import bcf_identifiers
from inspections.serializers.fields import MAX_TEXT
from inspections.serializers.findings import findings_data
from inspections.text_normalisation import fold

from . import merge
from .arrivals import Arrival
from .destinations import Destinations
from .discussion import Talk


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
        self.destinations = Destinations(visits)

    def write(self, arrivals: list[Arrival]) -> None:
        for inspection, own in self.destinations.sort(arrivals).items():
            talk = Talk(inspection, own, self.report)
            try:
                check_editable(self.user, inspection, Permission.RECORD)
            except Locked as reason:
                if not all(one.observation or one.said.is_ours for one in own):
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

    def _hold_back(self, arrivals: list[Arrival], talk: Talk, reason: Locked) -> None:
        """Those that have no observation in the inspection are taken off the list."""
        text = _("Its changes to the finding are left out. %(reason)s") % {"reason": reason}
        for one in arrivals:
            one.stand_in = None
            if not one.observation:
                self.destinations.skip(one, str(reason))
            elif self._details(one, one.observation, talk) or talk.new_files(one):
                self.report.leave_out(one.name, text)
        arrivals[:] = [one for one in arrivals if one.observation]

    def _add_observations(self, change: Change, arrivals: list[Arrival]) -> None:
        known = {one.finding.pk for one in arrivals if one.finding}
        sources = carry_forward.sources_of(change.inspection, known) if known else {}
        self.destinations.add_findings([one for one in arrivals if not one.finding])
        for one in arrivals:
            assert one.finding
            one.new = True
            one.observation = observation = Observation(
                finding=one.finding, inspection=change.inspection, recorded_by=self.user, revision=0
            )
            if one.said.is_ours and (created := moment_of(one.topic.created)):
                observation.recorded_at = created
            carry_forward.follow(observation, sources.get(one.finding.pk))
        self.report.observations += len(arrivals)

    def _store(self, change: Change, arrivals: list[Arrival], talk: Talk) -> None:
        inspection = change.inspection
        conflicts = Conflicts(inspection, self.visits.on_conflict)
        self._add_observations(change, [one for one in arrivals if not one.observation])
        updater, changed, said = ObservationUpdater(self.user, inspection), [], {}
        updater.elements = self.elements
        for one in arrivals:
            observation = one.observation
            assert observation
            if not one.new:  # Writing an earlier inspection may just have changed what it carries.
                observation.refresh_from_db()
            before, details = field_values(observation), self._details(one, observation, talk)
            chosen = self._chosen_type(one, observation)
            details = merge.merged(one, observation, details, conflicts) | chosen
            one.code = details.get("type", "")
            self._await_model(details.get("element"))
            try:
                if details:  # Even an empty edit would mark anew what was entered.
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
        conflicts.report_to(self.report)

    def _details(self, one: Arrival, observation: Observation, talk: Talk) -> Details:
        """What the file changes of the finding."""
        details: Details = {}
        text = merge.description_in(one, one.said.text)
        facts = one.stand_in.facts if one.stand_in else one.said.facts * one.new
        if facts:  # From another record of ours, whose facts would otherwise be lost.
            text = f"{text}\n\n{facts}".strip()
        is_other_text = letters(text[:MAX_TEXT]) != letters(observation.description)
        if one.is_news("text") and is_other_text:
            details["description"] = text[:MAX_TEXT]
            if len(text) > MAX_TEXT:
                self.report.leave_out(one.name, _("The end of a very long text is left out."))
        if one.said.facts and not one.new and "facts" not in one.said.untouched:
            message = _("Changes to the facts under its description are not read.")
            self.report.leave_out(one.name, message)
        present = None if one.new else observation.type.code
        if one.is_news("type"):
            code = self._type(one) or present or CatalogEntry.OTHER
            if code != present:
                details["type"] = code
        if outcome := merge.wanted_outcome(one, observation):
            details["outcome"] = outcome
        return details | self._place(one, observation, talk)

    def _chosen_type(self, one: Arrival, observation: Observation) -> Details:
        """What the user chooses for a type's text replaces what an earlier import has guessed."""
        named = one.said.type
        if one.is_news("type") or not (code := self.mapped.get(fold(named))):
            return {}
        if observation.type.code not in (CatalogEntry.OTHER, self._guess(named)):
            return {}
        self.unknown[named] += 1
        return {} if code == observation.type.code else {"type": code}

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
        views = one.views if one.new else talk.foreign_views(one)
        one.place = place = self._place_in(one, views)
        element = observation.element.global_id if observation.element else None
        now = {"element": element, "position": observation.position}
        taken = one.earlier.taken.get("", {}).get("place") if one.earlier else None
        follows = not observation.shapes and now in (taken, dict.fromkeys(now))
        if one.outdated or not follows or not place["element"] or place in (now, taken):
            return {}
        is_named = place["element"] in one.topic.selected
        is_a_part = any(
            place["element"] in one.containers.get(id_, []) for id_ in one.topic.selected
        )
        if is_a_part and not (is_named or place["position"]):
            self.report.note(
                _(
                    "A topic that selects an assembly or a group is put on one of its parts. "
                    "Check these places."
                )
            )
        elif place["position"] and not (is_named or is_a_part):
            self.report.note(
                _(
                    "A topic that selects no element is put on the first surface in the middle of "
                    "its view. Check these places: something may stand in front of the damage."
                )
            )
        normal = next((a.normal for a in one.aims if a.position == place["position"]), None)
        return {"element": place["element"], "position": place["position"], "normal": normal}

    def _place_in(self, one: Arrival, views: list[tuple[Viewpoint, Aim]]) -> dict[str, Any]:
        subjects = bcf_identifiers.SUBJECTS[1:]
        vague = {bcf_identifiers.view_guid(one.topic.guid, name) for name in subjects}
        selected = [
            id_ for view, _aim in views for id_ in with_parts(view, one.containers).selected
        ]
        modelled = [id_ for id_ in selected if getattr(self.elements.get(id_), "ifc_class", "")]
        if not vague & {view.guid for view, _aim in views}:
            for _view, aim in views:
                if aim.element in (modelled or self.elements):
                    return {"element": aim.element, "position": aim.position}
        if modelled and modelled[0] not in one.topic.selected:  # It is a container's first part.
            middles = [aim.in_the_middle for _view, aim in views if aim.in_the_middle in modelled]
            modelled = [*filter(None, middles), *modelled]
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
    if outcome := details.get("outcome"):
        if outcome == Outcome.REPAIRED:
            words.append(_("closed, so marked as repaired"))
        elif outcome in OPEN and not one.is_first_sight:
            words.append(_("opened again"))
        else:
            words.append(str(Outcome(outcome).label))
    return words
