"""What an inspection's zones were laid out on, and whether that has changed since."""

from collections.abc import Iterable
from dataclasses import dataclass

from inspections.models import Enrichment, IfcModel, Inspection, Zone


@dataclass(frozen=True)
class Source:
    #: Their checksums, in order.
    models: list[str]
    #: Whether the supports and spans are counted from the other end.
    backwards: bool

    @classmethod
    def of(cls, models: Iterable[IfcModel]) -> "Source":
        models = [model for model in models if model.mesh is None]
        layouts = Enrichment.objects.filter(model__in=models).values_list("layout", flat=True)
        return cls(
            sorted(model.checksum for model in models),
            any(layout.get("backwards") for layout in layouts),
        )

    def outdates(self, zone: Zone) -> bool:
        """Tell whether the zone lies on other models, or is named from the other end."""
        proposal = zone.proposal or {}
        counts_otherwise = proposal.get("backwards", self.backwards) != self.backwards
        return zone.laid_on != self.models or counts_otherwise


def outdated_zones(inspection: Inspection, zones: list[Zone]) -> list[int]:
    """List the ids of those of the inspection's zones that are outdated."""
    if not zones:
        return []
    source = Source.of(inspection.ifc_models.all())
    return [zone.pk for zone in zones if source.outdates(zone)]
