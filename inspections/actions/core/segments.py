"""Keep a damage group's segment on the element that its findings lie on."""

from typing import TYPE_CHECKING

from django.db.models import Exists, F, OuterRef, QuerySet
from django.utils.translation import gettext as _

from inspections.errors import Invalid
from inspections.models import OPEN, ListedElement, ModelElement, Observation

from .group_events import announcing_members

if TYPE_CHECKING:
    from .changes import Change


def _strays(observations: QuerySet[Observation], *, segment_is_gone: bool) -> QuerySet[Observation]:
    """Select those off their segment's element, where a revision has or has not dropped that."""
    versions = ModelElement.objects.filter(element=OuterRef("group__segment__element"))
    used = versions.filter(model__inspections=OuterRef("inspection"))
    placed = observations.filter(group__segment__element__isnull=False, element__isnull=False)
    strays = placed.exclude(element=F("group__segment__element"))
    # A listed element and the model's that it is matched to are one place.
    strays = strays.exclude(Exists(_matches("group__segment__element", "element")))
    strays = strays.exclude(Exists(_matches("element", "group__segment__element")))
    was_dropped = Exists(versions) & ~Exists(used)
    return strays.filter(was_dropped if segment_is_gone else ~was_dropped)


def _matches(listed: str, modelled: str) -> QuerySet[ListedElement]:
    return ListedElement.objects.filter(element=OuterRef(listed), matches=OuterRef(modelled))


def check_segments(observations: QuerySet[Observation]) -> None:
    """Refuse a finding that lies on another element than its damage group's segment.

    A segment whose element has left the model holds nobody back.
    """
    if stray := _strays(observations, segment_is_gone=False).first():
        raise Invalid(
            _("Finding %(number)d would lie on another element than its damage group's segment.")
            % {"number": stray.finding.number},
            field="segment",
        )


def follow_findings(change: "Change", findings: list[int]) -> None:
    """Give a group its segment on the new element, once all its open findings have moved there.

    The former segment stays as it is, for the inspections on earlier revisions.
    """
    present = change.inspection.observations.filter(removed=False)
    moved = _strays(present.filter(finding__in=findings), segment_is_gone=True)
    for group in change.inspection.groups.filter(pk__in=moved.values("group")):
        members = present.filter(group=group, outcome__in=OPEN).exclude(element=None)
        elements = set(members.values_list("element", flat=True))
        if len(elements) != 1 or group.segment is None:
            continue
        same = {"name": group.segment.name, "element_id": elements.pop()}
        segments = change.inspection.structure.segments
        with announcing_members(change, [group]):
            group.segment = segments.filter(**same).first() or segments.create(**same)
            group.save()
