"""A model as IFC4X3, with the classes and parts that follow from its roles."""

from pathlib import Path

from django.conf import settings
from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.structures.ifc_models import require_ifc
from inspections.enrichment import running
from inspections.enrichment.results import CORRECTED, Enriched, Found
from inspections.enrichment.rule_sets import rule_set
from inspections.errors import Conflict, Invalid
from inspections.messages import Message
from inspections.models import IfcModel
from inspections.queries.places import Roles

from .export_cache import kept_file, run_writer
from .progress import OnProgress, unwatched


def export(model: IfcModel, form: str, on_progress: OnProgress = unwatched) -> Path:
    require_ifc(model)
    roles = Roles(IfcModel.objects.filter(pk=model.pk))
    if not (whole := roles.enrichments.get(model.pk)):
        raise Conflict(_("The roles have not been found yet."))
    if form not in (forms := rule_set(whole.rules).forms):
        raise Invalid(
            _("The form is one of: %(forms)s.") % {"forms": ", ".join(forms)}, field="form"
        )
    elements = [
        Found(
            0,
            row.step_id,
            row.element.global_id,
            roles.role_of(row),
            CORRECTED if roles.is_corrected(row) else Message.of(row.reason or {}),
            row.details,
        )
        for row in roles.elements()
    ]
    enriched = Enriched(whole.rules, elements, whole.layout).as_json()
    request = {"enriched": enriched, "form": form, "name": model.structure.name}

    def make(folder: Path) -> Path:
        file = str(storage.path_of(storage.original_key(model.checksum)))
        asked = {**request, "file": file, "limit": settings.MAX_MODEL_BYTES}
        run_writer(running.CHILD, folder, asked, running.LIMITS, on_progress)
        return folder / running.OUTPUT

    inputs = ["enriched", model.checksum, request]
    return kept_file(model.structure_id, inputs, make, lambda: on_progress(0))
