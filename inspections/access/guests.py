"""What the guest of a review may see."""

from typing import TypeVar

from django.db.models import Model, Q, QuerySet
from django.utils import timezone

from inspections import models
from inspections.models import User

M = TypeVar("M", bound=Model)

#: The way from each table that a guest may see into, to their inspection.
_INSPECTION_PATH: dict[type[Model], str] = {
    models.Structure: "inspections",
    models.IfcModel: "inspections",
    models.Drawing: "structure__inspections",
    models.Inspection: "pk",
    models.Finding: "observations__inspection",
    models.Observation: "inspection",
    models.Photo: "observation__inspection",
    models.Document: "observation__inspection",
    models.Attachment: "inspection",
    models.Scan: "inspection",
    models.Candidate: "scan__inspection",
    models.Analysis: "inspection",
}

#: What was removed from these tables is history, which a guest does not see.
_REMOVABLE = (
    models.Observation,
    models.Photo,
    models.Document,
    models.Attachment,
    models.Scan,
    models.Analysis,
)

#: Other routes tell of further inspections, or of the organisation. A guest gets 404 from them.
GUEST_ROUTES = frozenset(
    {
        "home",
        "review",
        "sign-in",
        "sign-out",
        "forgotten",
        "translations",
        "healthz",
        "sign-in-code",
        "sso-start",
        "sso-return",
        "language",
        "readyz",
        "metrics",
        "manifest",
        "app-icon",
        "service-worker",
        *(f"link-{kind}" for kind in (*models.LinkKind.values, "guest")),
        *(
            f"api:{group}-{name}"
            for group, names in {
                "structure": ("models", "elements"),
                "structure-list": ("element-list",),
                "inspection-coverage": ("coverage",),
                "structure-role": ("roles", "element-roles"),
                "structure-drawing": ("drawings",),
                "drawing": ("detail", "tile", "thumbnail"),
                "model": ("chunk", "tree", "element"),
                "inspection": ("detail", "state", "events", "assessment", "comments"),
                "damage": ("damage", "chunk", "quantities"),
                "photo": ("original", "preview", "thumbnail"),
                "layers": ("tile", "decal", "rectified", "measure", "trace"),
                "document": ("original", "preview", "thumbnail"),
                "attachment": ("original", "preview", "thumbnail"),
                "review": ("detail",),
                "scan": ("nodes", "points", "unseen"),
                "candidate": ("mesh",),
                "analysis": ("list", "detail", "field", "stations"),
                "inspection-zone": ("indicators",),
                "inspection-element": ("sections",),
                "item": ("picture",),
                "comment": ("detail", "resolve"),
            }.items()
            for name in names
        ),
    }
)


def working_guest_links() -> QuerySet[models.GuestLink]:
    return models.GuestLink.objects.filter(
        revoked=False,
        review__closed_at=None,
        expires_at__gt=timezone.now(),
        review__inspection__binned_at=None,
        review__inspection__structure__binned_at=None,
    )


def guest_link(user: User) -> models.GuestLink | None:
    """The link that still lets this guest in."""
    theirs = working_guest_links().filter(guests__user=user, guests__removed=False)
    return theirs.select_related("review").first()


def shown_to_guest(user: User, rows: QuerySet[M]) -> QuerySet[M]:
    link, table = guest_link(user), rows.model
    if link is None:
        return rows.none()
    if table is models.Review:
        return rows.filter(pk=link.review_id)
    if table is models.AgendaItem:
        return rows.filter(review=link.review_id)
    if table is models.Comment:
        of_no_other_review = Q(review=None) | Q(review=link.review_id)
        in_no_other_thread = Q(thread__review=None) | Q(thread__review=link.review_id)
        return rows.filter(
            of_no_other_review, in_no_other_thread, inspection=link.review.inspection_id
        )
    if table not in _INSPECTION_PATH:
        return rows.none()
    if table in _REMOVABLE:
        rows = rows.filter(removed=False)
    if table in (models.Photo, models.Document):
        rows = rows.filter(observation__removed=False)
    if table is models.Candidate:
        rows = rows.filter(scan__removed=False)
    return rows.filter(**{_INSPECTION_PATH[table]: link.review.inspection_id})


def may_use_route(user: User, name: str) -> bool:
    return not user.is_guest or name in GUEST_ROUTES
