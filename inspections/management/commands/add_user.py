from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.actions.accounts import accounts
from inspections.management.base import DimCommand
from inspections.models import Role


class Command(DimCommand):
    help = "Give a person a role, creating the account if it is new, and print an API token."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", help="The user name.")
        parser.add_argument("--role", required=True, type=str.lower, choices=Role.values)
        parser.add_argument("--organisation", help="Created if new. Default: the site's first.")

    def handle(self, name: str, role: str, organisation: str | None, **options: Any) -> None:
        grant = accounts.add_user(name, role, organisation)
        result = {
            "token": accounts.issue_token(grant.user),
            "username": grant.user.username,
            "role": role,
            "organisation": grant.organisation.name,
        }
        text = _(
            "%(username)s has the role %(role)s in %(organisation)s.\n"
            "API token, shown only now: %(token)s\n"
            "For the browser: dim sign-in-link %(username)s"
        )
        self.report(result, text % result)
