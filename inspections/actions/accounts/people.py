"""Organisations, roles and invitations."""

from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access, signals
from inspections.access import Permission
from inspections.actions.core import catalog
from inspections.errors import Conflict, Forbidden, Invalid, NotFound
from inspections.models import Grant, Link, LinkKind, Organisation, Role, Structure, User

from . import one_time_links


@transaction.atomic
def create_organisation(name: str, *, is_demo: bool = False) -> Organisation:
    """Create an organisation with its own copy of the standard catalog."""
    organisation = Organisation.objects.create(name=name, is_demo=is_demo)
    catalog.add_standard_entries(organisation)
    return organisation


def invite(
    user: User, organisation: Organisation, role: str, structure: Structure | None, note: str = ""
) -> one_time_links.IssuedLink:
    _check_grant(user, organisation, role, structure)
    return one_time_links.issue(
        LinkKind.INVITATION,
        created_by=user,
        organisation=organisation,
        structure=structure,
        role=role,
        note=note,
    )


def revoke_invitation(user: User, invitation: Link) -> None:
    if invitation.organisation is None:
        raise NotFound
    access.require(user, Permission.MANAGE_PEOPLE, invitation.organisation)
    invitation.delete()


@transaction.atomic
def accept_invitation(user: User, invitation: Link) -> None:
    """Give the invited role to `user`, who is saved first if they are new."""
    one_time_links.use_up(invitation)
    if user.pk is None:
        user.save()
    Grant.objects.get_or_create(
        user=user,
        organisation=invitation.organisation,
        structure=invitation.structure,
        role=invitation.role,
    )


def grant_role(
    user: User, organisation: Organisation, person: User, role: str, structure: Structure | None
) -> Grant:
    """Give a member another role. Anyone else must accept an invitation."""
    _check_grant(user, organisation, role, structure)
    if not organisation.grants.filter(user=person).exists():
        raise NotFound
    return organisation.grants.get_or_create(user=person, role=role, structure=structure)[0]


@transaction.atomic
def revoke_role(user: User, grant: Grant) -> None:
    access.require(user, Permission.MANAGE_PEOPLE, grant.organisation)
    keep_an_admin(grant)
    if grant.role == Role.ADMIN:
        # Links issued as an admin would otherwise be a way back in.
        issued = Link.objects.filter(created_by=grant.user, used_at=None)
        issued.filter(organisation=grant.organisation).delete()
        issued.filter(kind=LinkKind.PASSWORD).delete()
    grant.delete()
    transaction.on_commit(lambda: signals.access_changed.send(None, user_id=grant.user_id))


def keep_an_admin(leaving: Grant) -> None:
    """Call this in the transaction that deletes the grant."""
    admins = leaving.organisation.grants.select_for_update().filter(role=Role.ADMIN)
    if leaving.role == Role.ADMIN and len(admins) == 1:
        raise Conflict(_("This is the only admin. Make someone else an admin first."))


def issue_password_link(user: User, person: User) -> one_time_links.IssuedLink:
    """A link with which a member who is locked out chooses a new password."""
    require_whole_account(user, person)
    return one_time_links.issue(LinkKind.PASSWORD, created_by=user, user=person)


def require_whole_account(user: User, person: User) -> None:
    """Refuse unless the user manages every organisation in which the person has a role."""
    if not access.visible(user, User).filter(pk=person.pk).exists():
        raise NotFound
    if not may_reset_password(user, person):
        raise Forbidden(
            _(
                "This person also works for an organisation that you do not manage. "
                "You can take away their roles here. For more, ask whoever runs this site."
            )
        )


def may_reset_password(user: User, person: User) -> bool:
    """The link opens the whole account, so its issuer must manage all that the account sees."""
    managed = access.organisations_for(user, Permission.MANAGE_PEOPLE)
    return not person.grants.exclude(organisation__in=managed).exists()


def _check_grant(
    user: User, organisation: Organisation, role: str, structure: Structure | None
) -> None:
    access.require(user, Permission.MANAGE_PEOPLE, organisation)
    if structure is None:
        return
    if structure.organisation_id != organisation.pk:
        raise Invalid(_("The structure belongs to another organisation."), field="structure")
    if role == Role.ADMIN:
        raise Invalid(
            _("An admin manages the whole organisation, not one structure."), field="role"
        )
