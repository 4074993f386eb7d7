from typing import Any

from django.core.management.base import CommandParser
from django.utils.translation import gettext as _

from inspections.actions.accounts import account_removal, accounts
from inspections.management.base import DimCommand


class Command(DimCommand):
    help = "Remove an account for good. Its name stays on all that it recorded."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", help="The user name.")

    def handle(self, name: str, **options: Any) -> None:
        user = accounts.called(name)
        account_removal.remove_account(user)
        result = {"username": user.username}
        self.report(result, _("The account %(username)s is removed.") % result)
