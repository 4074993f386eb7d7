"""Find the stored geometry around a place."""

from inspections.models import Chunk, Inspection


def chunks_touching(
    inspection: Inspection, bounds: list[float], margin_m: float = 0
) -> list[Chunk]:
    """Of the inspection's models. `bounds` is [xmin, ymin, zmin, xmax, ymax, zmax]."""
    return [
        chunk
        for chunk in Chunk.objects.filter(model__inspections=inspection).exclude(layer="space")
        if all(
            chunk.bounds[axis] - margin_m <= bounds[axis + 3]
            and bounds[axis] <= chunk.bounds[axis + 3] + margin_m
            for axis in range(3)
        )
    ]
