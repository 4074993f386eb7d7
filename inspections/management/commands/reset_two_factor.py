from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.actions.accounts import accounts, two_factor
from inspections.management.base import DimCommand


class Command(DimCommand):
    help = "Turn off a person's two-factor sign-in, and end their sessions."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", help="The user name.")

    def handle(self, name: str, **options: Any) -> None:
        user = accounts.called(name)
        two_factor.reset(user)
        result = {"username": user.username}
        self.report(result, _("%(username)s now signs in without a code.") % result)
