"""The one permission gate, for pages, the API, sockets and files.

`visible` and `get` decide what a user may see; `require` decides what they may do with it.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeVar

from django.db.models import Exists, Model, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from inspections import models
from inspections.errors import Forbidden, NotFound, SecondFactorRequired
from inspections.models import Grant, Organisation, Structure, User

from .guests import GUEST_ROUTES as GUEST_ROUTES
from .guests import guest_link as guest_link
from .guests import may_use_route as may_use_route
from .guests import shown_to_guest
from .guests import working_guest_links as working_guest_links
from .roles import ROLES as ROLES
from .roles import Permission as Permission
from .tables import OF_ORGANISATION, STRUCTURE_PATH, holders

M = TypeVar("M", bound=Model)


def visible(user: User, table: type[M]) -> QuerySet[M]:
    rows = table._default_manager.all()
    if user.is_guest:
        return shown_to_guest(user, rows)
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
    if table in STRUCTURE_PATH:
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
    rows = rows.filter(**{f"{holder}binned_at": None for holder in holders(rows.model)})
    structure, held = f"{STRUCTURE_PATH[rows.model]}pk", _reach(grants)
    granted = Q(**{f"{structure}__in": held.structures})
    if held.organisations:
        owned = Structure._base_manager.filter(organisation__in=held.organisations)
        granted |= Q(Exists(owned.filter(pk=OuterRef(structure))))
    return rows.filter(granted)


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
        elif table in OF_ORGANISATION:
            concerned = row.filter(organisation=organisation).exists()
        else:
            concerned = table in STRUCTURE_PATH and _granted(row, grants).exists()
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
