"""Keep what was imported as damage out of the models that came with it."""

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import jobs
from inspections.actions.imports.visits import ImportReport
from inspections.actions.structures import ifc_models
from inspections.errors import Conflict
from inspections.models import IfcModel, Import, Structure, User


def mark_imported(wanted: Import) -> None:
    """The models from the same file no longer offer its damage."""
    same = wanted.structure.ifc_models.filter(checksum=wanted.checksum)
    same.update(damage_to_import=0)


def leave_out_of_models(
    user: User, structure: Structure, global_ids: set[str], report: ImportReport
) -> None:
    """Proxies are drawn as elements until someone confirms that they are damage."""
    for model in structure.ifc_models.filter(current=True) if global_ids else []:
        drawn = dict(model.elements.values_list("pk", "element__global_id"))
        if rows := [pk for pk, global_id in drawn.items() if global_id in global_ids]:
            report.note(_leave_out(user, model, rows, len(drawn)) % {"name": model.file_name})


def _leave_out(user: User, model: IfcModel, rows: list[int], count: int) -> str:
    stays = _("%(name)s still shows this damage as elements. An engineer can remove that model.")
    if Permission.MANAGE_STRUCTURES not in access.require(user, Permission.RECORD, model.structure):
        return stays
    if len(rows) == count:
        try:
            ifc_models.remove_model(user, model)
        except Conflict:
            return stays
        return _("%(name)s holds nothing but this damage, and is removed from the models.")
    if model.seals.exists():
        return _("An approved inspection uses %(name)s, so it still shows this damage as elements.")
    model.elements.filter(pk__in=rows).delete()
    jobs.drop_unused_elements(model.structure_id)
    ifc_models.convert_again(user, model)
    return _("%(name)s is converted again, without this damage among its elements.")
