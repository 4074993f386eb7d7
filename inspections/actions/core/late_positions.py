"""A position may arrive after its mesh has got another axis or scale: from a phone's queue."""

from inspections.models import IfcModel, ModelElement, Observation

from .observations import Details


def in_present_frame(observation: Observation, details: Details) -> Details:
    """Return the details with the coordinates that their spot of the mesh has now."""
    position = details.get("position")
    if not position or position == observation.position:
        return details
    models = IfcModel.objects.filter(inspections=observation.inspection_id)
    meshes = [row for row in models.filter(mesh__isnull=False, revision__gt=1) if row.reframes]
    if not meshes:
        return details
    from inspections.queries.mesh_revisions import shift_from_earlier_frame

    element = details.get("element", observation.element and observation.element.global_id)
    named = ModelElement.objects.filter(model__in=models, element__global_id=element or "")
    for mesh in meshes:
        is_on_another = named.exclude(model=mesh).exists()
        if not is_on_another and (shift := shift_from_earlier_frame(mesh, position)):
            normal = shift.normal(details.get("normal"))
            return {**details, "position": shift.point(position), "normal": normal}
    return details
