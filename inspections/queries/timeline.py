"""A finding through all inspections, with the state that KUBA gives each observation."""

from inspections.models import OPEN, SEEN, Finding, Observation, Outcome, Rating
from inspections.serializers.findings import for_display


def timeline(finding: Finding) -> list[Observation]:
    """List the finding's observations, oldest first, each with a `state` and a `rating`."""
    present = finding.observations.filter(removed=False).select_related("inspection")
    rows = list(for_display(present).order_by("inspection__date", "inspection_id"))
    given = Rating.objects.filter(group__observations__in=rows)
    ratings = dict(given.values_list("group", "value"))
    state = "current"
    for row in reversed(rows):
        rating = ratings.get(row.group_id or 0, row.score) if row.outcome in OPEN else None
        vars(row).update(rating=rating, state=state if row.outcome in SEEN else None)
        if row.outcome in (*SEEN, Outcome.MERGED):
            state = "outdated_with_successor"
        elif row.outcome not in OPEN:
            state = "outdated_without_successor"
    return rows
