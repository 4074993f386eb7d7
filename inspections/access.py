"""The one permission gate, for pages, the API, sockets and files.

`visible` and `get` decide what a user may see; `require` decides what they may do with it.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeVar

from django.db.models import Exists, Model, OuterRef, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import models
from inspections.errors import Forbidden, NotFound, SecondFactorRequired
from inspections.models import Grant, Organisation, Role, Structure, User

M = TypeVar("M", bound=Model)


class Permission(StrEnum):
    COMMENT = "comment"
    TAKE_PART = "take_part"
    RECORD = "record"
    ATTACH = "attach"
    RATE = "rate"
    CHAIR = "chair"
    APPROVE = "approve"
    MANAGE_STRUCTURES = "manage_structures"
    MANAGE_DRAWINGS = "manage_drawings"
    CORRECT = "correct"
    CLOSE_HISTORY = "close_history"
    PLAN = "plan"
    FINISH_WORK = "finish_work"
    MANAGE_PEOPLE = "manage_people"
    MANAGE_CATALOG = "manage_catalog"
    EMPTY_BIN = "empty_bin"


#: Any role may read. These may do more.
ROLES: dict[Permission, tuple[Role, ...]] = {
    Permission.COMMENT: (Role.INSPECTOR, Role.ENGINEER, Role.OWNER, Role.ADMIN),
    Permission.TAKE_PART: (Role.INSPECTOR, Role.ENGINEER, Role.OWNER, Role.ADMIN),
    Permission.RECORD: (Role.INSPECTOR, Role.ENGINEER),
    Permission.ATTACH: (Role.INSPECTOR, Role.ENGINEER, Role.OWNER, Role.ADMIN),
    Permission.RATE: (Role.ENGINEER,),
    Permission.CHAIR: (Role.ENGINEER,),
    Permission.APPROVE: (Role.OWNER,),
    Permission.MANAGE_STRUCTURES: (Role.ENGINEER, Role.OWNER, Role.ADMIN),
    Permission.MANAGE_DRAWINGS: (Role.INSPECTOR, Role.ENGINEER, Role.OWNER, Role.ADMIN),
    Permission.CORRECT: (Role.ENGINEER, Role.OWNER),
    Permission.CLOSE_HISTORY: (Role.ENGINEER, Role.OWNER),
    Permission.PLAN: (Role.OWNER,),
    Permission.FINISH_WORK: (Role.ENGINEER, Role.OWNER),
    Permission.MANAGE_PEOPLE: (Role.ADMIN,),
    Permission.MANAGE_CATALOG: (Role.ADMIN,),
    Permission.EMPTY_BIN: (Role.ADMIN,),
}

#: The way from each table to its structure. A table that is listed nowhere cannot be read.
_STRUCTURE_PATH: dict[type[Model], str] = {
    models.Structure: "",
    models.IfcModel: "structure__",
    models.Drawing: "structure__",
    models.SavedView: "structure__",
    models.Job: "structure__",
    models.Inspection: "structure__",
    models.Finding: "structure__",
    models.Observation: "inspection__structure__",
    models.Photo: "observation__inspection__structure__",
    models.DamageGroup: "inspection__structure__",
    models.Rating: "inspection__structure__",
    models.Review: "inspection__structure__",
    models.Comment: "inspection__structure__",
    models.Measure: "inspection__structure__",
    models.Work: "structure__",
    models.WorkStep: "work__structure__",
    models.Question: "inspection__structure__",
    models.Seal: "inspection__structure__",
    models.AgendaItem: "review__inspection__structure__",
    models.ActionItem: "review__inspection__structure__",
    models.Segment: "structure__",
    models.ListedElement: "structure__",
    models.Document: "structure__",
    models.Attachment: "structure__",
    models.Import: "structure__",
    models.ModelCheck: "job__structure__",
    models.Mesh: "structure__",
    models.InboxFile: "inspection__structure__",
    models.Scan: "inspection__structure__",
    models.Candidate: "scan__inspection__structure__",
    models.Condition: "structure__",
    models.Standing: "structure__",
    models.DamageCount: "structure__",
    models.Analysis: "inspection__structure__",
    models.Zone: "inspection__structure__",
}

#: Whoever has any role in their organisation may read these.
_OF_ORGANISATION = (models.CatalogEntry, models.Campaign, models.RuleSet)

#: What a row may belong to, besides what lies on its way to the structure.
_OTHER_HOLDERS: dict[type[Model], tuple[str, ...]] = {
    models.Document: ("observation__inspection__",),
    models.Import: ("inspection__",),
    models.Attachment: ("inspection__",),
    models.ModelCheck: ("inspection__", "model__"),
}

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


def visible(user: User, table: type[M]) -> QuerySet[M]:
    rows = table._default_manager.all()
    if user.is_guest:
        return _shown_to_guest(user, rows)
    grants = _grants(user)
    if table in (models.GuestLink, models.Guest):
        review = "review" if table is models.GuestLink else "link__review"
        return rows.filter(**{f"{review}__in": visible(user, models.Review)})
    if table is models.ApiToken:
        return rows.filter(user=user)
    if table is Organisation:
        return rows.filter(pk__in=grants.values("organisation"))
    if table is models.CatalogEntry:
        return rows.filter(organisation__in=grants.values("organisation"), successor=None)
    if table in (models.Campaign, models.RuleSet):
        return rows.filter(organisation__in=grants.values("organisation"))
    if table in (Grant, models.Link):
        return rows.filter(organisation__in=organisations_for(user, Permission.MANAGE_PEOPLE))
    if table is models.Mail:
        return rows.filter(_is_mail_of(organisations_for(user, Permission.MANAGE_PEOPLE)))
    if table is models.InventoryImport:
        return rows.filter(organisation__in=organisations_for(user, Permission.MANAGE_STRUCTURES))
    if table is models.HistoryImport:
        theirs = Q(job__created_by=user.pk, job__organisation__in=grants.values("organisation"))
        return rows.filter(theirs)
    if table is models.HistoryLine:
        shown = Q(structure=None) | Q(structure__in=visible(user, Structure))
        return rows.filter(shown, source__in=visible(user, models.HistoryImport))
    if table is models.Job:
        imports = visible(user, models.InventoryImport).values("job")
        managed = organisations_for(user, Permission.EMPTY_BIN)
        own_stock_exports = Q(created_by=user.pk, structure=None, kind="export")
        apart = Q(pk__in=imports) | Q(organisation__in=managed) | own_stock_exports
        apart |= Q(pk__in=visible(user, models.HistoryImport).values("job"))
        return _granted(rows, grants) | rows.filter(apart)
    if table is models.Upload:
        return rows.filter(user=user.pk)
    if table is User:
        return rows.filter(pk__in=visible(user, Grant).values("user"))
    return _granted(rows, grants)


def allowed(user: User, permission: Permission, table: type[M]) -> QuerySet[M]:
    """The rows on whose structure the user has this permission."""
    return _granted(table._default_manager.all(), _grants(user).filter(role__in=ROLES[permission]))


def in_bin(user: User, permission: Permission, table: type[M]) -> QuerySet[M]:
    """Those rows in the bin on which the user has this permission. Their structure is not in it."""
    rows = table._base_manager.exclude(binned_at=None)
    if table in _STRUCTURE_PATH:
        return _granted(rows, _grants(user).filter(role__in=ROLES[permission]))
    return rows.filter(organisation__in=organisations_for(user, permission))


def people_who_may(permission: Permission, structure: Structure) -> QuerySet[User]:
    here = Q(structure=structure) | Q(structure=None, organisation=structure.organisation_id)
    grants = Grant.objects.filter(here, role__in=ROLES[permission])
    return User.objects.filter(is_active=True, pk__in=grants.values("user"))


def mail_of(organisations: Iterable[Organisation]) -> QuerySet[models.Mail]:
    """Return their unsent notices, and their members' unsent password links."""
    return models.Mail.objects.filter(_is_mail_of(organisations))


def _is_mail_of(organisations: Iterable[Organisation]) -> Q:
    members = Grant.objects.filter(organisation__in=organisations).values("user")
    password_links = Q(kind=models.MailKind.PASSWORD_LINK, recipient__in=members)
    return Q(organisation__in=organisations) | password_links


@dataclass(frozen=True)
class Reach:
    #: Those on the whole of which there is a role.
    organisations: list[int]
    #: Those with a role of their own, in other organisations.
    structures: list[int]


def reach(user: User) -> Reach:
    return _reach(_grants(user))


def _reach(grants: QuerySet[Grant]) -> Reach:
    held = list(grants.order_by().values_list("organisation", "structure"))
    whole = {organisation for organisation, structure in held if structure is None}
    apart = {structure for organisation, structure in held if organisation not in whole}
    return Reach(sorted(whole), sorted(apart))


def _granted(rows: QuerySet[M], grants: QuerySet[Grant]) -> QuerySet[M]:
    """Spelled so that a query begins at a few structures, but never at a whole organisation."""
    rows = rows.filter(**{f"{holder}binned_at": None for holder in _holders(rows.model)})
    structure, held = f"{_STRUCTURE_PATH[rows.model]}pk", _reach(grants)
    granted = Q(**{f"{structure}__in": held.structures})
    if held.organisations:
        owned = Structure._base_manager.filter(organisation__in=held.organisations)
        granted |= Q(Exists(owned.filter(pk=OuterRef(structure))))
    return rows.filter(granted)


def _holders(table: type[Model]) -> list[str]:
    """The ways to what takes a row along into the bin."""
    path = _STRUCTURE_PATH[table]
    inspection = path.removesuffix("structure__") if "inspection__" in path else ""
    return [way for way in (path, inspection, *_OTHER_HOLDERS.get(table, ())) if way]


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


def _shown_to_guest(user: User, rows: QuerySet[M]) -> QuerySet[M]:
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


def get(user: User, table: type[M], pk: int | str) -> M:
    found = visible(user, table).filter(pk=pk).order_by()[:1]
    if not found:
        _explain_if_paused(user, table, pk)
        raise NotFound
    return found[0]


def _explain_if_paused(user: User, table: type[Model], pk: int | str) -> None:
    """Name the demand for a second factor, if that alone keeps the user from this row."""
    row = table._default_manager.filter(pk=pk)
    for organisation in awaiting_second_factor(user):
        grants = Grant.objects.filter(user=user.pk, organisation=organisation)
        if table is Organisation:
            concerned = organisation in row
        elif table in _OF_ORGANISATION:
            concerned = row.filter(organisation=organisation).exists()
        else:
            concerned = table in _STRUCTURE_PATH and _granted(row, grants).exists()
        if concerned:
            raise SecondFactorRequired(organisation.name)


def awaiting_second_factor(user: User) -> QuerySet[Organisation]:
    """Return the organisations in which the user's roles are paused for want of one."""
    unprotected = Grant.objects.filter(user=user.pk, user__has_second_factor=False)
    demanding = Organisation.objects.filter(requires_two_factor=True)
    return demanding.filter(pk__in=unprotected.values("organisation"))


def refuse_if_all_paused(user: User) -> None:
    """Name the demand to someone who would else see only empty lists."""
    if user.has_second_factor:
        return
    demands = Grant.objects.filter(user=user.pk, organisation__requires_two_factor=True)
    # Every request with a token comes here, so the cheapest question is asked first.
    if demands.exists() and not _grants(user).exists():
        raise SecondFactorRequired(demands[0].organisation.name)


def permissions(user: User, scope: Structure | Organisation) -> set[Permission]:
    """What the user may do there. Raises NotFound if they may not even see it."""
    if user.is_guest:
        link = guest_link(user)
        if link is None or link.review.inspection.structure != scope:
            raise NotFound
        return {Permission.COMMENT} if link.may_comment else set()
    if isinstance(scope, Structure):
        grants = _grants(user).filter(
            Q(structure=scope) | Q(structure=None, organisation=scope.organisation_id)
        )
        roles = set(grants.values_list("role", flat=True))
        may_see = bool(roles) and scope.binned_at is None
    else:
        held = _grants(user).filter(organisation=scope).values_list("role", "structure")
        roles = {role for role, structure in held if structure is None}
        may_see = bool(held)
    if not may_see:
        raise NotFound
    granted = {permission for permission, needed in ROLES.items() if roles.intersection(needed)}
    if is_writing_history() and Permission.CLOSE_HISTORY in granted:
        granted |= {Permission.RECORD, Permission.RATE}
    return granted


_writing_history: ContextVar[bool] = ContextVar("writing_history", default=False)


@contextmanager
def writing_history() -> Iterator[None]:
    """Let whoever may close history write what others once recorded, also in closed records."""
    token = _writing_history.set(True)
    try:
        yield
    finally:
        _writing_history.reset(token)


def is_writing_history() -> bool:
    return _writing_history.get()


def require(user: User, permission: Permission, scope: Structure | Organisation) -> set[Permission]:
    """Refuse unless the user has this permission. Returns all that they have there."""
    held = permissions(user, scope)
    if permission not in held:
        raise refusal(permission)
    return held


def require_somewhere(user: User, permission: Permission) -> None:
    """For a step that comes before its subject is named."""
    if _grants(user).filter(role__in=ROLES[permission]).exists():
        return
    would_allow = Grant.objects.filter(user=user.pk, role__in=ROLES[permission])
    if paused := awaiting_second_factor(user).filter(grants__in=would_allow).first():
        raise SecondFactorRequired(paused.name)
    raise refusal(permission)


def refusal(permission: Permission) -> Forbidden:
    roles = ", ".join(str(role.label).lower() for role in ROLES[permission])
    return Forbidden(
        _("Your role does not allow this. It needs one of: %(roles)s.") % {"roles": roles}
    )


def organisations_for(user: User, permission: Permission) -> QuerySet[Organisation]:
    """The organisations on the whole of which the user has this permission."""
    grants = _grants(user).filter(structure=None, role__in=ROLES[permission])
    return Organisation.objects.filter(pk__in=grants.values("organisation"))


def organisations_with(user: User, permission: Permission) -> QuerySet[Organisation]:
    """The organisations in which the user has this permission, if only on one structure."""
    grants = _grants(user).filter(role__in=ROLES[permission])
    return Organisation.objects.filter(pk__in=grants.values("organisation"))


def _grants(user: User) -> QuerySet[Grant]:
    """Return the roles that count now.

    Turning the second factor on ends a person's other sessions. So whoever has one has given a
    code in every session that they have.
    """
    protected = Q(organisation__requires_two_factor=False) | Q(user__has_second_factor=True)
    return Grant.objects.filter(protected, user=user.pk, user__is_active=True)
