"""Read rules from TOML, and refuse those that could not work."""

import re
import tomllib
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from inspections.messages import BadInput, Message, gettext_noop

from .conditions import Condition, unknown
from .rule_sets import MAX_CHARACTERS
from .subjects import Subject, Term, terms_of
from .templates import FACT, template_of

MAX_RULES = 500
_MAX_REASON = 500
_KEYS = ("role", "mark", "when", "because")


@dataclass(frozen=True, eq=False)
class Rule:
    #: A role, or a mark that other rules can ask for.
    gives: str
    is_role: bool
    conditions: list[Condition]
    because: str

    def reason(self, subject: Subject) -> Message:
        values = {name: _shown(getattr(subject, name)) for name in FACT.findall(self.because)}
        return Message(template_of(self.because), values)


def _shown(value: Any) -> str | float:
    if isinstance(value, str):
        return value[:120]
    number = float(len(value) if isinstance(value, list) else value)
    number = round(number, 2 if abs(number) < 10 else 1)
    return int(number) if number.is_integer() else number


def read_rules(
    own: str, shipped: str, subject: type[Subject], roles: Collection[str]
) -> list[Rule]:
    """An owner's rules come first, and so prevail. Both may use each other's marks."""
    files = [_tables(own), _tables(shipped)]
    terms = terms_of(subject)
    marks = {one["mark"] for file in files for one in file if isinstance(one.get("mark"), str)}
    rules = []
    for file in files:
        for number, table in enumerate(file, 1):
            try:
                rules.append(_rule(table, terms, roles, marks - terms.keys()))
            except BadInput as error:
                name = Message(gettext_noop("Rule %(number)d"), {"number": number})
                raise error.about(name) from None
    return rules


def _tables(text: str) -> list[dict[str, Any]]:
    if len(text) > MAX_CHARACTERS:
        raise BadInput(
            gettext_noop("Rules have at most %(count)d characters."), count=MAX_CHARACTERS
        )
    try:
        document = tomllib.loads(text.removeprefix("\ufeff"))
    except (ValueError, RecursionError) as error:
        raise BadInput(
            gettext_noop("This is not TOML: %(detail)s"), detail=str(error)[:200]
        ) from None
    tables = document.pop("rule", [])
    if document or not isinstance(tables, list) or not all(type(one) is dict for one in tables):
        raise BadInput(gettext_noop("Each rule starts with the line [[rule]]."))
    if len(tables) > MAX_RULES:
        raise BadInput(gettext_noop("A file has at most %(count)d rules."), count=MAX_RULES)
    return tables


def _rule(
    table: dict[str, Any], terms: Mapping[str, Term], roles: Collection[str], marks: set[str]
) -> Rule:
    for key in table.keys() - _KEYS:
        raise unknown(key, _KEYS)
    is_role, when = "role" in table, table.get("when")
    gives, because = table.get("role", table.get("mark")), table.get("because", "")
    when = [when] if isinstance(when, str) else when
    if is_role == ("mark" in table) or not isinstance(gives, str):
        raise BadInput(gettext_noop("It needs either a role or a mark."))
    if is_role and gives not in roles:
        raise unknown(gives, roles)
    if not is_role and (gives in roles or gives in terms or not re.fullmatch(r"[a-z]\w*", gives)):
        raise BadInput(gettext_noop("A mark needs a name of its own, of letters and underscores."))
    if not when or not isinstance(when, list) or not all(isinstance(one, str) for one in when):
        raise BadInput(
            gettext_noop("It needs “when”, with a condition or a list of them in quotes.")
        )
    if not isinstance(because, str) or len(because) > _MAX_REASON or (is_role and not because):
        template = gettext_noop(
            "It needs “because”, with a reason of at most %(count)d characters."
        )
        raise BadInput(template, count=_MAX_REASON)
    facts = [name for name, term in terms.items() if term.kind != "question"]
    for name in set(FACT.findall(because)) - set(facts):
        raise unknown(name, facts)
    return Rule(gives, is_role, [Condition(one, terms, {*roles, *marks}) for one in when], because)
