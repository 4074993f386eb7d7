"""Write the record that an export of ours holds into a structure. Approvals do not travel."""

from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections import access, languages
from inspections.access import Permission
from inspections.actions.core import carry_forward
from inspections.actions.core.changes import carry_into, check_editable, locked, unwritable
from inspections.actions.imports.visits import Action, ImportReport
from inspections.actions.record.finding_numbers import reserve_given, reserve_numbers
from inspections.actions.record.inspections import check_date
from inspections.errors import Invalid
from inspections.models import (
    CatalogKind,
    Finding,
    Inspection,
    InspectionStatus,
    Observation,
    Outcome,
    Structure,
    User,
)
from inspections.queries.bcf_identifiers import topic_guids
from inspections.queries.native_export import key_of
from inspections.serializers.native_extras import LEFT_BEHIND

from . import lineage, stand_ins, table_copies
from .comments import write_comments
from .drawings import taking_moves, write_drawings
from .files import FileRestorer, Files, label
from .inspection import InspectionRestorer, assign
from .lineage import Base
from .references import Links
from .structure import StructureRestorer

Json = dict[str, Any]


class RecordRestorer:
    def __init__(
        self,
        user: User,
        structure: Structure,
        files: Files,
        report: ImportReport,
        *,
        file_wins: bool = False,
    ) -> None:
        self.user, self.report, self.file_wins = user, report, file_wins
        self.held = access.require(user, Permission.RECORD, structure)
        self.structure = Structure.objects.select_for_update().get(pk=structure.pk)
        self.links = Links(self.structure, report)
        self.files = FileRestorer(user, self.structure, files, report)
        self._origins: dict[str, int] = {}
        self._done: dict[str, tuple[Action, Observation, Json]] = {}

    def write(
        self,
        record: Json,
        chosen: Inspection | None,
        new_models: list[int],
        as_read: Json | None = None,
    ) -> None:
        """`new_models` are still to be converted, and will then join every draft.

        `as_read` is the record as plain JSON, before it was checked. Without it, the import has no
        base, and leaves none.
        """
        if chosen and len(record["inspections"]) != 1:
            raise Invalid(_("The file has several inspections. Import it into the structure."))
        table_copies.take_keys(self.structure, record["inspections"])
        from_topics = stand_ins.recognise(self.structure, record["inspections"])
        StructureRestorer(self.links, self.files, record).write()
        drawings = record["structure"]["drawings"]
        write_drawings(self.links, self.files, drawings)
        findings = self._findings(record["inspections"], from_topics)
        with taking_moves(self.links, self.structure, drawings):
            self._write_inspections(record, findings, chosen, new_models, as_read)
        for action, row, given in self._done.values():
            self.report.item(label(given), action, row, holds=_holdings(given))

    def _write_inspections(
        self,
        record: Json,
        findings: dict[int, Finding],
        chosen: Inspection | None,
        new_models: list[int],
        as_read: Json | None,
    ) -> None:
        contents = {row["key"]: row for row in as_read["inspections"]} if as_read else {}
        for given in record["inspections"]:
            inspection = chosen or self._inspection_for(given)
            new = inspection.pk is None
            if new:
                inspection.save()
                inspection.ifc_models.set(self.structure.ifc_models.filter(current=True))
            with locked(self.user, inspection, alters_record=True) as change:
                if new:
                    self._describe_visit(change.inspection, given)
                    change.emit_inspection("inspection.started", None)
                content = contents.get(given["key"])
                base = lineage.base_of(inspection, given["lineage"], content) if content else Base()
                models = sorted([*inspection.ifc_models.values_list("pk", flat=True), *new_models])
                shared = self.links, self.files, self._origins, models
                restorer = InspectionRestorer(
                    change, given, findings, *shared, base, self.file_wins
                )
                is_a_model = inspection.ifc_models.filter(checksum=self.files.files.checksum)
                restorer.brings_its_model = bool(new_models) or is_a_model.exists()
                has_changed = self._write_into(restorer, new=new)
                has_changed |= write_comments(restorer)
                _list_left_behind(restorer)
                if content and restorer.is_settled and (has_changed or not base.is_the_files_own):
                    lineage.remember_import(inspection, given["lineage"], content)
            rows = len(given["findings"])
            self.report.inspections.append({"id": inspection.pk, "new": new, "rows": rows})

    def _write_into(self, restorer: InspectionRestorer, *, new: bool) -> bool:
        """Say whether anything has changed."""
        change, given, findings = restorer.change, restorer.given, restorer.findings
        inspection, seq = change.inspection, change.inspection.seq
        if not new:
            before = change.inspection_data()
            self._describe_visit(inspection, given, restorer)
            if change.inspection_data() != before:
                change.emit_inspection("inspection.updated", before)
        done = restorer.write()
        for one in given["findings"]:
            action, row = done[one["key"]]
            earlier = self._done.get(one["key"], ("same",))[0]
            self._done[one["key"]] = action if earlier == "same" else earlier, row, one
        if inspection.seq == seq and not new:
            return False
        if inspection.status == InspectionStatus.APPROVED:
            text = _("The inspection of %(day)s is approved, and the file differs from it.")
            raise Invalid(text % {"day": inspection.day})
        if inspection.status in unwritable():
            text = _(
                "The inspection of %(day)s is a closed record, and the file differs from it. To "
                "correct it, import the file as past inspections."
            )
            raise Invalid(text % {"day": inspection.day})
        check_editable(self.user, inspection, Permission.RECORD)
        if not (inspection.provenance or restorer.base.content):
            before = change.inspection_data()
            inspection.provenance = _provenance(given)
            change.emit_inspection("inspection.updated", before)
        # The file's rows are as they stood there. Only what it does not know is carried in.
        listed = {findings[one["number"]].pk for one in given["findings"]}
        carry_forward.carry_missing(change, listed)
        carry_into(self.user, inspection.later())
        if given["status"] == InspectionStatus.APPROVED:
            self.report.note(_("Approvals do not travel. Each inspection says how it stood there."))
        if inspection.rating != given["rating"]:
            text = _("The inspection of %(day)s is rated %(here)s here, and %(there)s in the file.")
            values = {"here": inspection.rating, "there": given["rating"]}
            shown = {
                name: "\N{EN DASH}" if v is None else languages.decimal(f"{v:g}")
                for name, v in values.items()
            }
            self.report.note(text % {"day": inspection.day, **shown})
        return True

    def _findings(
        self, inspections: list[Json], from_topics: dict[str, Finding]
    ) -> dict[int, Finding]:
        """By their numbers in the file, which they keep unless the structure has used those."""
        structure = self.structure
        given = {one["number"]: one for visit in inspections for one in visit["findings"]}
        if len({one["key"] for one in given.values()}) < len(given):
            raise Invalid(_("A finding has two numbers in the file."))
        own = list(structure.findings.all())
        known = {key_of(one): one for one in own} | from_topics
        topics = set(topic_guids(structure).values())
        numbers, client_keys = {one.number for one in own}, {one.client_key for one in own}
        new = [one for _number, one in sorted(given.items()) if one["key"] not in known]
        moved = [one["number"] for one in new if one["number"] in numbers]
        reserve_given(structure, (finding["number"] for finding in new))
        others = dict(zip(moved, reserve_numbers(structure, len(moved)), strict=True))
        for one in new:
            known[one["key"]] = structure.findings.create(
                number=others.get(one["number"], one["number"]),
                global_id=one["key"],
                client_key="" if one["client_key"] in client_keys else one["client_key"],
                topic_guid="" if one.get("topic") in topics else one.get("topic", ""),
            )
            client_keys.add(one["client_key"])
            topics.add(one.get("topic", ""))
        self.report.findings += len(new)
        if moved:
            text = _("%(count)d findings get new numbers, as the structure has used theirs.")
            self.report.note(text % {"count": len(moved)})
        return {number: known[one["key"]] for number, one in given.items()}

    def _inspection_for(self, given: Json) -> Inspection:
        """The one that it is, else an empty draft of that day, else a new one."""
        inspections, (date, year_only) = self.structure.inspections, given["date"]
        check_date(date)
        if found := inspections.filter(global_id=given["key"]).first():
            return found
        drafts = inspections.filter(date=date, status=InspectionStatus.DRAFT, provenance="")
        if found := drafts.filter(observations=None, ratings=None, sheets=None).first():
            return found
        return Inspection(
            structure=self.structure,
            global_id=given["key"],
            date=date,
            year_only=year_only,
            scheme=given["scheme"],
            created_by=self.user,
        )

    def _describe_visit(
        self, inspection: Inspection, given: Json, restorer: InspectionRestorer | None = None
    ) -> None:
        """`restorer` merges the file with an inspection that was there before."""
        same = self.structure.inspections.filter(global_id=given["key"])
        seen = inspection.observations.exclude(outcome=Outcome.NOT_REVISITED)
        rated: list[Any] = [
            inspection.ratings,
            inspection.sheets,
            inspection.observations.exclude(severity={}),
        ]
        if inspection.scheme != given["scheme"] and any(rows.exists() for rows in rated):
            text = _("The inspection of %(day)s is rated by another scheme than the file.")
            raise Invalid(text % {"day": inspection.day})
        if not (same.exists() or seen.exists() or inspection.groups.exists()):
            inspection.global_id = given["key"]
        values = _visit_in_file(given)
        if restorer:
            now, base = _visit_in_record(inspection), restorer.base.content
            saw = _visit_in_file(base) if base else dict.fromkeys(now, "")
            if inspection.global_id != given["key"]:
                # It is another inspection, and only takes what it lacks.
                values = {name: value for name, value in values.items() if not now[name]}
            values = restorer.conflicts.merge(
                "inspection", inspection.pk, inspection.day, saw, values, now
            )
        if values.pop("type_name", None) is not None:
            values["type"] = self.links.entry(CatalogKind.INSPECTION, given["type"])
        if values.pop("campaign", None):
            campaigns = self.structure.organisation.campaigns
            named = campaigns.filter(name=given["campaign"]).first()
            values["campaign"] = named or campaigns.create(name=given["campaign"])
        values |= {"scheme": given["scheme"], "imported": inspection.imported or given["imported"]}
        assign(inspection, values)
        if inspection.day != str(given["date"]):
            text = _("The file is dated %(day)s, but goes into the inspection of %(own)s.")
            self.report.note(text % {"day": given["date"], "own": inspection.day})


def _list_left_behind(restorer: InspectionRestorer) -> None:
    if restorer.base.is_the_files_own:
        return  # It is here already, or was listed when this version came.
    counts = restorer.given["left_behind"]
    for name, title in LEFT_BEHIND.items():
        if name in counts:
            text = _("An IFC file cannot hold these: %(title)s (%(count)d).")
            values = {"title": title, "count": counts[name]}
            restorer.report.leave_out(restorer.change.inspection.day, text % values)


def _visit_in_file(given: Json) -> Json:
    texts = {name: given[name] for name in ("team", "equipment", "weather", "campaign")}
    return texts | {"type_name": given["type"]["name"] if given["type"] else ""}


def _visit_in_record(inspection: Inspection) -> Json:
    names = ("team", "equipment", "weather", "campaign")
    texts = {name: str(getattr(inspection, name) or "") for name in names}
    return texts | {"type_name": inspection.type.name if inspection.type else ""}


def _provenance(given: Json) -> str:
    if given["status"] == InspectionStatus.CLOSED and not given["provenance"]:
        return _("Imported from an IFC file, in which it was a closed record, and not approved.")
    if given["status"] != InspectionStatus.APPROVED or not given["approved_at"]:
        return given["provenance"] or _("Imported from an IFC file, in which it was not approved.")
    return _(
        "Imported from an IFC file, which says that %(approved_by)s approved revision %(revision)d "
        "on %(day)s, with the checksum %(checksum)s."
    ) % {**given, "day": given["approved_at"].date().isoformat()}


def _holdings(finding: Json) -> list[str]:
    counts = [len(finding[name]) for name in ("shapes", "measurements", "photos", "documents")]
    texts = [
        ngettext("%d shape", "%d shapes", counts[0]),
        ngettext("%d measurement", "%d measurements", counts[1]),
        ngettext("%d photo", "%d photos", counts[2]),
        ngettext("%d document", "%d documents", counts[3]),
    ]
    if marks := len(finding.get("on_drawings", [])):
        counts.append(marks)
        texts.append(ngettext("%d mark on a drawing", "%d marks on drawings", marks))
    return [text % count for text, count in zip(texts, counts, strict=True) if count]
