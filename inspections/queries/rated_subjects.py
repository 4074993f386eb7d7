"""Find what an agenda's item rates: a finding, a damage group or the structure."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from inspections.errors import Conflict
from inspections.models import OPEN, AgendaItem, DamageGroup, Inspection, ItemKind, Observation
from inspections.ratings.registry import SCHEMES

from .indicators import rating_of


@dataclass(frozen=True)
class RatedSubject:
    """What an item's rating belongs to. With neither a finding nor a group, the structure."""

    inspection: Inspection
    observation: Observation | None = None
    group: DamageGroup | None = None

    @property
    def rating(self) -> float | None:
        if self.observation:
            return rating_of(self.observation)
        if self.group:
            return self.group.rating.value if hasattr(self.group, "rating") else None
        return self.inspection.rating

    @property
    def rated_group(self) -> DamageGroup | None:
        """The damage group that holds the rating, which all its findings share."""
        if self.observation is None:
            return self.group
        group = self.observation.group
        is_rated_by_group = SCHEMES[self.inspection.scheme].rates_groups
        return group if is_rated_by_group and group and not group.removed else None


def rated_subject(item: AgendaItem, inspection: Inspection) -> RatedSubject:
    scheme = SCHEMES[inspection.scheme]
    if item.kind == ItemKind.STRUCTURE:
        return RatedSubject(inspection)
    if item.kind == ItemKind.GROUP and scheme.rates_groups:
        if group := inspection.groups.filter(pk=item.group_id or 0, removed=False).first():
            return RatedSubject(inspection, group=group)
        raise Conflict(_("This damage group was dissolved, so it has no rating."))
    if item.kind == ItemKind.FINDING and (scheme.rates_groups or scheme.severity):
        present = inspection.observations.filter(removed=False, outcome__in=OPEN)
        if seen := present.filter(finding=item.finding_id).first():
            return RatedSubject(inspection, observation=seen)
        raise Conflict(_("This finding is no longer open, so it has no rating."))
    raise Conflict(_("The inspection's scheme has no rating for this item."))
