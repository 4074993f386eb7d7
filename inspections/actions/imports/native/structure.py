"""Take what an imported record says of its structure: inventory data, counting and roles."""

from typing import Any

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.structures import element_roles, inventory_ids
from inspections.actions.structures.inventory_values import POSITION
from inspections.enrichment import rule_sets
from inspections.models import Element, Structure
from inspections.serializers import native_import as forms
from inspections.text_normalisation import fold

from . import attachments, stand_ins
from .element_lists import write_list
from .files import FileRestorer
from .references import Links
from .restoring import assign

Json = dict[str, Any]


class StructureRestorer:
    def __init__(self, links: Links, files: FileRestorer, record: Json) -> None:
        self.links, self.files, self.report = links, files, files.report
        self.structure, self.record, self.given = files.structure, record, record["structure"]
        self.held = access.permissions(files.user, self.structure)

    def write(self) -> None:
        structure, given = self.structure, self.given
        if self._seems_another():
            text = _("The file is of “%(theirs)s”, and this is “%(ours)s”.")
            names = {"theirs": _title(given), "ours": _title(vars(structure))}
            self.report.warn(text % names)
        else:
            self._fill_in()
            write_list(self.links, self.files, given["element_list"])
        if self._take_corrections() and structure.ifc_models.filter(current=True).exists():
            element_roles.queue_search(self.files.user, structure)
        for document in given["documents"]:
            element = self.links.element(document)
            self.files.document(document, str(element), None, element)
        attachments.write_to_structure(self.files, self.record)

    def _seems_another(self) -> bool:
        """Two sites may each have made the same bridge, so another key alone tells nothing."""
        structure, given = self.structure, self.given
        if structure.inventory_id and given["inventory_id"]:
            is_same_id = fold(structure.inventory_id) == fold(given["inventory_id"])
            return not is_same_id and structure.global_id != given["key"]
        visits = self.record["inspections"]
        is_known = structure.inspections.filter(global_id__in=[row["key"] for row in visits])
        if structure.global_id == given["key"] or is_known.exists():
            return False
        named = {row["element"] for visit in visits for row in visit["findings"]} - {None}
        models = structure.ifc_models.exclude(checksum=self.files.files.checksum)
        drawn = structure.elements.filter(in_models__model__in=models)
        listed = given["element_list"]["elements"] if given["element_list"] else []
        named -= {row["element"] for row in listed}
        if named and drawn.exists():
            return named.isdisjoint(drawn.values_list("global_id", flat=True))
        return stand_ins.has_own_findings(structure) and fold(structure.name) != fold(given["name"])

    def _fill_in(self) -> None:
        """Only what is blank is filled in. A structure without a record takes the scheme too."""
        structure, given, counting = self.structure, self.given, _counting(self.structure)
        values = {name: given[name] for name in forms.INVENTORY if not getattr(structure, name)}
        # A value that a person has cleared stays so.
        values = {name: value for name, value in values.items() if name not in structure.entered}
        has_position = structure.latitude is not None or POSITION in structure.entered
        if None in (given["latitude"], given["longitude"]) or has_position:
            values = {k: v for k, v in values.items() if k not in ("latitude", "longitude")}
        if not stand_ins.has_own_record(structure):
            values["scheme"], structure.global_id = given["scheme"], given["key"]
        has_model = structure.ifc_models.filter(current=True).exists()
        if not (has_model and stand_ins.has_own_findings(structure)):
            values["backwards"] = structure.backwards or bool(given["backwards"])
            values["role_rules"] = structure.role_rules or given["role_rules"]
        if Permission.MANAGE_STRUCTURES in self.held:
            assign(structure, values)
            is_new_id = "inventory_id" in values
            if is_new_id and (
                objection := inventory_ids.objection_to_id(self.files.user, structure)
            ):
                structure.inventory_id = ""
                self.report.leave_out(given["name"], objection)
        elif any(getattr(structure, name) != value for name, value in values.items()):
            text = _("Its inventory data and its scheme can only be imported by an engineer.")
            self.report.leave_out(given["name"], text)
        structure.save()
        if has_model and _counting(structure) != counting:
            element_roles.queue_search(self.files.user, structure)
        if given["backwards"] not in (None, structure.backwards):
            text = _(
                "The file counts spans and supports from the other end. Places are worded as this "
                "structure counts them, but people's own texts are not."
            )
            self.report.leave_out(given["name"], text)

    def _take_corrections(self) -> bool:
        """Say whether any role has changed."""
        if not self.given["corrected_roles"]:
            return False
        known = {role for name in rule_sets.NAMES for role in rule_sets.rule_set(name).roles}
        has_changed = False
        for given in self.given["corrected_roles"]:
            element = self.links.element(given)
            assert element
            is_overtaken = element.corrected_at and element.corrected_at >= given["corrected_at"]
            if is_overtaken or element.corrected_role == given["role"]:
                continue
            if given["role"] not in ("", *known):
                text = _("Its role “%(role)s” is not known here.") % given
            elif Permission.CORRECT not in self.held:
                text = _("Its role was corrected, and only an engineer can import that.")
            elif _was_corrected_here(element):
                text = _("Its role was corrected here too, and stays as it is.")
            else:
                element.corrected_role, element.corrected_at = given["role"], given["corrected_at"]
                element.corrected_by = self.links.person(given["corrected_by"], None)
                element.save()
                has_changed = True
                continue
            self.report.leave_out(str(element), text)
        return has_changed


def _was_corrected_here(element: Element) -> bool:
    return bool(element.corrected_by and not Links.stands_in(element.corrected_by))


def _counting(structure: Structure) -> tuple[bool, str]:
    return structure.backwards, structure.role_rules


def _title(structure: Json) -> str:
    number = structure["inventory_id"]
    return f"{structure['name']} ({number})" if number else structure["name"]
