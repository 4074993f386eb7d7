"""Find the roles in a structure's current models, all of them together."""

from inspections import storage
from inspections.actions.structures import element_roles
from inspections.enrichment import running
from inspections.messages import BadInput, gettext_noop
from inspections.models import Structure
from inspections.queries.chunks import stored_model

from .progress import Progress


def find_roles(progress: Progress) -> None:
    structure = Structure._base_manager.get(pk=progress.job.structure_id or 0)
    models = list(structure.ifc_models.filter(current=True, mesh__isnull=True))
    if not models:
        raise BadInput(gettext_noop("This structure has no model to find roles in."))
    stored = list(map(stored_model, models))
    with progress.writing():
        element_roles.pass_on_corrections(structure, models)
    own = dict(structure.organisation.own_rules.values_list("rules", "text"))
    request = {
        "models": stored,
        "rules": structure.role_rules,
        "own": own,
        "given": element_roles.corrections_of(structure),
        "backwards": structure.backwards,
    }
    with storage.scratch_folder() as folder:
        enriched = running.run(request, folder, progress.pulse)
    with progress.finishing():
        # A model may have gone to the bin meanwhile.
        if structure.ifc_models.filter(pk__in=[one.pk for one in models]).count() == len(models):
            element_roles.keep_roles(progress.job, models, enriched)
