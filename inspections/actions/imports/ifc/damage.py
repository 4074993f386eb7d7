"""Write the damage of another tool's IFC file as findings. Each becomes a row, as of a table."""

import contextlib
import datetime
import hashlib
import json
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from inspections import languages
from inspections.actions.core.changes import Change, unwritable
from inspections.actions.core.observations import Details, ObservationUpdater
from inspections.actions.imports.attachments import Attacher, Attachments, holdings
from inspections.actions.imports.tables.findings import FindingImport
from inspections.actions.imports.visits import Action, Visits
from inspections.actions.record.finding_numbers import reserve_numbers
from inspections.errors import Refusal
from inspections.exchange.damage import FoundDamage
from inspections.exchange.finding_tables import FindingRow
from inspections.exchange.ifc_in.kinds import Guesser
from inspections.exchange.values import Day
from inspections.messages import BadInput, Message
from inspections.models import (
    CatalogEntry,
    Element,
    Finding,
    Inspection,
    Observation,
)
from inspections.queries.imported_findings import KEY_PREFIX
from inspections.ratings import fields
from inspections.ratings.registry import SCHEMES
from inspections.serializers.groups import group_label
from inspections.text_normalisation import fold

from .fitting import FARTHEST_M, Fitted

#: Ends an observation's `import_key` if there was no model to lay it on.
_WAITING = "?"
#: Assessments within this time are of one visit.
_VISIT = datetime.timedelta(days=30)


def client_key(damage: FoundDamage) -> str:
    """The same GlobalId is the same finding, in whichever file and inspection."""
    key = KEY_PREFIX + damage.key
    return key if len(key) <= 64 else hashlib.sha256(key.encode()).hexdigest()


def digest_of(damage: FoundDamage) -> str:
    """Of what the file says, however it was saved."""
    said = {**asdict(damage), "step_id": None, "certain": None}
    return hashlib.sha256(json.dumps(said, sort_keys=True).encode()).hexdigest()[:60]


@dataclass
class DamageRow(FindingRow):
    damage: FoundDamage = field(kw_only=True)
    fit: dict[str, Any] = field(default_factory=dict)
    action: Action = "same"
    #: It is unchanged in the file, and only now has a model to lie on.
    only_placed: bool = False


class DamageImport(FindingImport):
    # A file of damage does not say that whatever it lacks is gone.
    lists_all = False
    refuses_two_types = False

    def __init__(
        self,
        visits: Visits,
        types: Mapping[str, str],
        attachments: Attachments,
        fitted_to: Callable[[Inspection], Fitted],
    ) -> None:
        super().__init__(visits, types, attachments.photos)
        self.attachments, self.fitted_to = attachments, fitted_to
        self.by_name = {
            entry.name: entry.code
            for entry in self.types.rows.exclude(selection=CatalogEntry.HEADING)
        }
        self.guesser, self.guessed = Guesser(self.by_name), dict[str, str]()
        self.by_key = {one.client_key: one for one in self.findings.values() if one.client_key}
        self.of_damage: dict[str, Finding] = {}

    def write_damage(self, damages: list[FoundDamage]) -> None:
        new = [damage for damage in damages if client_key(damage) not in self.by_key]
        created = Finding.objects.bulk_create(
            Finding(structure=self.structure, number=number, client_key=client_key(damage))
            for damage, number in zip(new, reserve_numbers(self.structure, len(new)), strict=True)
        )
        self.report.findings += len(created)
        self.findings |= {finding.number: finding for finding in created}
        self.by_key |= {finding.client_key: finding for finding in created}
        self.of_damage = {damage.key: self.by_key[client_key(damage)] for damage in damages}
        try:
            for inspection, own in self._visits(damages).items():
                self._write_damages(inspection, own)
        except Refusal as error:
            self.report.problem(None, error)
        self.report.unknown_types += [
            {"text": text, "count": count, "code": self.guessed[text]}
            for text, count in self.unknown.most_common()
        ]

    def _visits(self, damages: list[FoundDamage]) -> dict[Inspection, list[FoundDamage]]:
        """What was imported before stays where it is, even if the file has no date."""
        stored = Observation.objects.filter(
            finding__in=self.of_damage.values(), inspection__binned_at=None
        )
        earlier = {
            one.import_key.removesuffix(_WAITING): one.inspection
            for one in stored.exclude(import_key="").select_related("inspection")
        }
        found, rows = defaultdict(list), []
        days = _visit_days(damages)
        for damage in damages:
            if not self.visits.chosen and (inspection := earlier.get(digest_of(damage))):
                found[inspection].append(damage)
            elif self.visits.chosen:
                rows.append(_row(damage, min(days.values(), default=None), ""))
            else:
                day = days.get(damage.date or "") or max(days.values(), default=None)
                rows.append(_row(damage, day, damage.inspection))
        for kind, own in self.visits.sort(list(rows)):
            listed = [row.damage for row in own if isinstance(row, DamageRow)]
            found[self.visits.inspection_for(own[0].day, kind)] += listed
        return found

    def _write_damages(self, inspection: Inspection, damages: list[FoundDamage]) -> None:
        fitted = self.fitted_to(inspection)
        stored = {one.finding_id: one for one in inspection.observations.select_related("group")}
        groups = self._group_names(inspection, damages, stored)
        rows, locked = [], inspection.status in unwritable()
        for damage in damages:
            finding = self.of_damage[damage.key]
            rows.append(row := _row(damage, None, ""))
            row.number, row.fit = finding.number, fitted.fits.get(damage.key, {})
            row.key += "" if fitted.elements else _WAITING
            before = stored[finding.pk].import_key if finding.pk in stored else ""
            row.only_placed = before == row.key + _WAITING
            if before + _WAITING == row.key or (row.only_placed and locked):
                row.key = before
            row.action = "same" if before == row.key else "update" if before else "add"
            self._place(row, fitted)
            if not row.only_placed:
                self._tell(row, inspection, groups.get(damage.group_key or ""))
            row.photos = self.attachments.photo_keys(damage)
        self._know_elements({row.texts["element"] for row in rows if "element" in row.texts})
        self._write_visit(inspection, list(rows))
        written = inspection.observations.select_related("finding", "type", "element")
        by_number = {one.finding.number: one for one in written}
        for row in rows:
            observation = by_number.get(row.number or 0)
            if observation and observation.removed:
                self.report.note(_("Findings that were removed after an import stay removed."))
                row.action = "skip"
            holds = holdings(row.damage, row.fit, self.attachments)
            self.report.item(row.table, row.action, observation, holds=holds)

    def _know_elements(self, global_ids: set[str]) -> None:
        """Some tools' GlobalIds are not of the standard's form, and must still wait for a model."""
        known = set(self.structure.elements.values_list("global_id", flat=True))
        if absent := sorted(global_ids - known):
            Element.objects.bulk_create(
                Element(structure=self.structure, global_id=one) for one in absent
            )
            self.report.note(
                _("No model has %(count)d of the elements. Their findings join a model that does.")
                % {"count": len(absent)}
            )
        self._find_elements(global_ids)

    def _place(self, row: DamageRow, fitted: Fitted) -> None:
        damage, fit, leave_out = row.damage, row.fit, self.report.leave_out
        if element := fit.get("element") or damage.element:
            row.texts["element"] = element
        row.position = fit.get("position") if fitted.elements else damage.position
        gap_m = fitted.gaps_m.get(damage.key, 0)
        if damage.shapes and gap_m > FARTHEST_M:
            text = _("It lies %(metres)d m off the model, so it gets no position or shape.")
            leave_out(row.table, text % {"metres": gap_m})
        if fit and damage.element and fit["element"] not in (None, damage.element, *damage.also_on):
            text = _("No model draws its element %(id)s, so it goes to the nearest.")
            leave_out(row.table, text % {"id": damage.element})
        for fault in fit.get("faults", []):
            text = _("A shape is left out, and only its place is kept. %(cause)s")
            leave_out(row.table, text % {"cause": Message(**fault).text(_)})

    def _tell(self, row: DamageRow, inspection: Inspection, group: str | None) -> None:
        damage, scheme = row.damage, SCHEMES[inspection.scheme]
        name = "" if fold(damage.name) == fold(damage.type) else damage.name
        lines = [name, damage.description, *self.attachments.references(damage)]
        if region := row.fit.get("region"):
            sizes = " \N{MULTIPLICATION SIGN} ".join(
                languages.decimal(f"{high - low:.2f}")
                for low, high in zip(region[:3], region[3:], strict=True)
            )
            lines.append(_("Within a region of %(sizes)s m.") % {"sizes": sizes})
        texts = {
            "description": "\n".join(dict.fromkeys(filter(None, lines)))[:9000],
            "code": damage.code,
            "type": damage.type if damage.type != damage.code else "",
            "damage_group": group,
        }
        row.texts |= {meaning: text for meaning, text in texts.items() if text}
        row.severity, row.measurements = _severity(scheme.severity, damage.measurements)
        given = damage.rating if damage.group_rating is None else damage.group_rating
        if given is not None and scheme.rates_groups:
            with contextlib.suppress(BadInput):
                row.rating = scheme.group_rating.clean(given)
        ratings = {_("Condition rating"): damage.rating, _("Group's rating"): damage.group_rating}
        for label, value in ratings.items():
            if value is not None and not (row.rating and value == given):
                row.measurements.append({"name": label, "value": value, "unit": "", "set": ""})
        if given is not None and not row.rating:
            text = _("Its rating “%(value)s” is none of this scheme, and is kept as a measurement.")
            shown = f"{given:g}" if isinstance(given, float) else given
            self.report.leave_out(row.table, text % {"value": shown})

    def _group_names(
        self, inspection: Inspection, damages: list[FoundDamage], stored: dict[int, Observation]
    ) -> dict[str, str]:
        """Tools call every group alike, and each must stay its own."""
        taken = {fold(group_label(one)) for one in inspection.groups.filter(removed=False)}
        names: dict[str, str] = {}
        for damage in damages:
            own = stored.get(self.of_damage[damage.key].pk)
            label = group_label(own.group) if own and own.group else None
            if damage.group_key and label and label not in names.values():
                names.setdefault(damage.group_key, label)
        for damage in damages:
            if damage.group_key and damage.group_key not in names:
                name = base = damage.group or _("Damage group")
                number = 1
                while fold(name) in taken:
                    number += 1
                    name = f"{base} {number}"
                taken.add(fold(name))
                names[damage.group_key] = name
        return names

    def _type(self, row: FindingRow) -> tuple[str | None, str]:
        counted = self.unknown.total()
        code, text = super()._type(row)
        if code and self.unknown.total() > counted:
            if fold(text) not in self.mapped:
                code = self.by_name.get(self.guesser.name_for(text) or "", code)
            self.guessed[text] = code
        return code, text

    def _details(
        self, row: FindingRow, observation: Observation, updater: ObservationUpdater
    ) -> Details:
        assert isinstance(row, DamageRow)
        details = super()._details(row, observation, updater)
        if row.only_placed:
            details["outcome"] = observation.outcome
            if observation.shapes:  # Someone has drawn it meanwhile.
                row.fit = {}
                return {}
        else:
            damage, findings = row.damage, self.of_damage
            if damage.part_of in findings:
                details["part_of"] = findings[damage.part_of].pk
            if causes := [findings[key].pk for key in damage.causes if key in findings]:
                details["causes"] = causes
        if row.fit.get("normal"):
            details["normal"] = row.fit["normal"]
        return details

    def _store(self, change: Change, rows: list[FindingRow], own: dict[int, Observation]) -> None:
        super()._store(change, rows, own)
        if not self.report.problems:
            attacher = Attacher(change, self.attachments, self.report)
            for row in rows:
                assert isinstance(row, DamageRow)
                fit = row.fit if row.action != "same" else {"textures": row.fit.get("textures", [])}
                if attacher.attach(self.of_damage[row.damage.key], row.damage, fit):
                    row.action = "update" if row.action == "same" else row.action
            attacher.announce()


def _row(damage: FoundDamage, day: Day | None, inspection: str) -> DamageRow:
    name = damage.name or damage.type or damage.key
    key = digest_of(damage)
    return DamageRow(
        name, 0, day, inspection, None, {}, None, None, None, {}, None, [], [], key, damage=damage
    )


def _visit_days(damages: list[FoundDamage]) -> dict[str, Day]:
    days: dict[str, Day] = {}
    first = None
    for text in sorted({damage.date for damage in damages if damage.date}):
        date = datetime.date.fromisoformat(text)
        first = first if first and date - first <= _VISIT else date
        days[text] = Day(first)
    return days


def _severity(
    asked: Sequence[fields.Field], measurements: list[dict[str, Any]]
) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    """The properties that are what the scheme asks of a finding, and the others."""
    names = {fold(name): one for one in asked for name in (one.key, one.label, *one.aliases)}
    severity: dict[str, Any] = {}
    rest = []
    for measurement in measurements:
        one = None if measurement["unit"] else names.get(fold(measurement["name"]))
        try:
            severity |= {one.key: one.clean(measurement["value"])} if one else {}
        except BadInput:
            one = None
        rest += [] if one else [measurement]
    return ({}, list(measurements)) if fields.missing(asked, severity) else (severity, rest)
