"""Removing an account. Its row stays, so that all that the person recorded keeps their name."""

from django.db import transaction
from django.db.models import Q

from inspections import access
from inspections.models import Identity, Link, Mail, User

from . import people, sessions, two_factor


@transaction.atomic
def remove_member(user: User, person: User) -> None:
    people.require_whole_account(user, person)
    remove_account(person)


@transaction.atomic
def remove_account(person: User) -> None:
    unsent = Q(recipient=person) | Q(recipient=None, address=person.email)
    Mail.objects.filter(unsent).delete()
    person.is_active, person.email = False, ""
    person.set_unusable_password()
    person.save(update_fields=["is_active", "email", "password"])
    for grant in person.grants.order_by("organisation"):
        people.keep_an_admin(grant)
        grant.delete()
    person.tokens.all().delete()
    Identity.objects.filter(user=person).delete()
    two_factor.forget(person)
    # They know the secret of each link that they made, so each would be a way back in.
    Link.objects.filter(Q(user=person) | Q(created_by=person), used_at=None).delete()
    theirs = access.working_guest_links().filter(created_by=person)
    for guest in User.objects.filter(guest__link__in=theirs):
        sessions.recheck_sockets(guest)
    theirs.update(revoked=True)
    sessions.end_all(person)
