"""Create structures, and keep their inventory data."""

from typing import Any

from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import carry_forward, side_effects
from inspections.actions.core.changes import carry_into, check_values, locked
from inspections.actions.core.observations import ObservationUpdater, save_all
from inspections.errors import Invalid
from inspections.models import InspectionStatus, Organisation, Outcome, Structure, User
from inspections.serializers.findings import findings_data
from inspections.serializers.structures import StructureSerializer

from . import element_lists, inventory_ids, inventory_values


def chosen_organisation(user: User, organisation: Organisation | None) -> Organisation:
    """Without an organisation, the only one in which the user may manage structures."""
    if organisation is None:
        choices = list(access.organisations_for(user, Permission.MANAGE_STRUCTURES)[:2])
        if not choices:
            raise access.refusal(Permission.MANAGE_STRUCTURES)
        if len(choices) > 1:
            raise Invalid(_("Say which of your organisations owns it."), field="organisation")
        organisation = choices[0]
    access.require(user, Permission.MANAGE_STRUCTURES, organisation)
    return organisation


@transaction.atomic
def create_structure(
    user: User, name: str, organisation: Organisation | None = None, **inventory: Any
) -> Structure:
    structure = Structure(
        organisation=chosen_organisation(user, organisation), name=name, **inventory
    )
    _check(structure)
    _require_own_id(user, structure)
    inventory_values.mark_entered(structure, inventory_values.blank_values())
    structure.save()
    if structure.template:
        element_lists.follow_template(user, structure)
    return structure


@transaction.atomic
def update_structure(
    user: User, structure: Structure, seen: dict[str, Any], **details: Any
) -> Structure:
    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    if details.keys() & {"inventory_id", "state_code"}:
        # Before the structure's lock, as an import takes them in this order.
        inventory_ids.lock_organisation(structure.organisation_id)
    structure = Structure._base_manager.select_for_update().get(pk=structure.pk)
    before, key = inventory_values.values_of(structure), inventory_ids.key_of_structure(structure)
    check_values(StructureSerializer(structure).data, seen)
    if details.get("latitude") is not None:
        details["faulty_position"] = ""
    with side_effects.step(user):
        if "scheme" in details or "interval_months" in details:
            side_effects.watch_due(structure.organisation_id, structure.pk)
        for name, value in details.items():
            setattr(structure, name, value)
        _check(structure)
        # Two structures that already share an id can still be edited.
        if inventory_ids.key_of_structure(structure) != key:
            _require_own_id(user, structure)
        inventory_values.mark_entered(structure, before)
        structure.save(update_fields=[*details, "entered"])
        _pass_on_scheme(user, structure)
        if details.keys() & {"template", "spans", "girders"}:
            element_lists.follow_template(user, structure)
    return structure


def _check(structure: Structure) -> None:
    if (structure.latitude is None) != (structure.longitude is None):
        raise Invalid(_("Give both latitude and longitude, or neither."), field="latitude")
    names = [field["name"].casefold() for field in structure.custom_fields]
    if len(set(names)) < len(names):
        raise Invalid(_("Two custom fields have the same name."), field="custom_fields")


def _require_own_id(user: User, structure: Structure) -> None:
    if objection := inventory_ids.objection_to_id(user, structure):
        raise Invalid(objection, field="inventory_id")


def _pass_on_scheme(user: User, structure: Structure) -> None:
    """A draft takes the new scheme unless something was rated in it. All others keep theirs."""
    drafts = structure.inspections.filter(status=InspectionStatus.DRAFT, revision=1)
    switched = []
    for inspection in drafts.exclude(scheme=structure.scheme).reverse():
        rows = inspection.observations.select_related("type")
        if (
            inspection.ratings.filter(carried=False).exists()
            or inspection.sheets.filter(carried=False).exists()
            or rows.exclude(outcome=Outcome.NOT_REVISITED).exclude(severity={}).exists()
        ):
            continue
        with locked(user, inspection, alters_record=True) as change:
            before = change.inspection_data()
            change.inspection.scheme = structure.scheme
            updater = ObservationUpdater(user, change.inspection)
            for row in rows:
                row.severity = {}
                updater.derive(row)
            save_all(list(rows))
            carry_forward.carry_forward(change)
            change.emit_many("findings.updated", findings_data([r for r in rows if not r.removed]))
            change.emit_inspection("inspection.updated", before)
        switched.append(inspection)
    if switched:
        # Ratings reach these again. Those of another scheme could only lose the ones they carry.
        carry_into(user, switched[0].later().filter(scheme=structure.scheme))
