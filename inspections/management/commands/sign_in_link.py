from typing import Any

from django.core.management.base import CommandParser

from inspections.actions.accounts import accounts
from inspections.management.base import DimCommand


class Command(DimCommand):
    help = "Print a link that signs a person in, once and within a day."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", help="The user name.")

    def handle(self, name: str, **options: Any) -> None:
        url = accounts.issue_sign_in_link(name).url
        self.report({"url": url}, url)
