"""Find the rows that hold each word somewhere, also inside a longer word, in any case and accent.

A trigram index narrows them down: pg_trgm on PostgreSQL, FTS5 on SQLite. Without one, or for words
of one or two letters, the same rows are found by reading them all.
"""

import logging
from dataclasses import dataclass
from typing import Any

from django.db import DatabaseError, connection, transaction
from django.db.models import F, Func, Q, TextField, Value
from django.db.models.expressions import RawSQL
from django.db.models.functions import Cast, Coalesce
from django.db.models.lookups import Contains

from inspections import languages
from inspections.text_normalisation import ACCENTS, PLAIN_LETTERS, search_form, search_spellings

from .tables import Listed, ListedFinding

log = logging.getLogger(__name__)

STRUCTURE_FIELDS = (
    "name",
    "inventory_id",
    "road",
    "location",
    "crosses",
    "owner",
    "structural_type",
)
FINDING_FIELDS = ("description", "part", "place", "type__name", "type__code", "element__name")
#: Around a finding's number in its text. It is white space, so no word can hold it.
_FENCE = "\x1f"
#: SQLite's index numbers rows by organisation, then by whether they are listed by default, and
#: then by id. So those that a plain search counts are one range of numbers.
_SHELF = 2**40

#: For each word, the spellings of which one must be there.
Terms = list[list[str]]


def _number(word: str) -> int | None:
    return int(word) if word.isdecimal() and len(word) < 10 else None


class SearchForm(Func):
    """`search_form` in the database. `dim_site.sqlite` gives SQLite that very function."""

    function = "search_form"
    output_field = TextField()

    def as_postgresql(self, compiler: Any, connection: Any, **options: Any) -> Any:
        """It uses no extension, since the database's user may not be allowed to create one."""
        decomposed = "normalize((%(expressions)s)::text, NFKD)"
        template = f"upper(regexp_replace({decomposed}, '{ACCENTS}', '', 'g'))"
        for letter, spelling in PLAIN_LETTERS.items():
            template = f"replace({template}, '{letter}', '{spelling}')"
        return self.as_sql(compiler, connection, template=template, **options)


def _holds(text: Func | F, spellings: list[str]) -> Q:
    """The text is in its search form."""
    places: list[Any] = [Contains(text, SearchForm(Value(word))) for word in spellings]
    return Q.create(places, Q.OR)


def holds_word(fields: tuple[str, ...], word: str) -> Q:
    """Match the rows that have the word in one of these fields."""
    return _holds(text_of(fields), search_spellings(word))


def in_record(search: str, fields: tuple[str, ...], number: str | None = None) -> Q:
    """Each word is in one of the fields, or is the number."""
    found = Q()
    for word in search.split():
        translated = languages.entries_called(word) if "type__name" in fields else []
        holds = _holds(text_of(fields), [*search_spellings(word), *translated])
        is_number = number and _number(word) is not None
        found &= holds | Q((number, _number(word))) if is_number else holds
    return found


def text_of(fields: tuple[str, ...], number: str | None = None) -> Func:
    def text(name: str) -> Func:
        return Coalesce(Cast(name, TextField()), Value(""), output_field=TextField())

    parts: list[Any] = [part for name in fields for part in (text(name), Value("\n"))]
    if number:
        parts += [Value(_FENCE), text(number), Value(_FENCE)]
    # Django's Concat nests its parts in pairs, deeper than SQLite's parser can follow.
    joined = Func(*parts, template="(%(expressions)s)", arg_joiner=" || ", output_field=TextField())
    return SearchForm(joined)


def terms_of(search: str, *, numbered: bool = False) -> Terms:
    """Findings are `numbered`, and are found by the translated name of their type too."""
    return [
        [word, f"{_FENCE}{_number(word)}{_FENCE}"]
        if numbered and _number(word) is not None
        else [*search_spellings(word), *(languages.entries_called(word) if numbered else ())]
        for word in search.split()
    ]


def in_text(terms: Terms) -> Q:
    return Q.create([_holds(F("text"), spellings) for spellings in terms])


@dataclass(frozen=True)
class Lookup:
    """Terms in SQLite's index. PostgreSQL picks its own by itself."""

    index: str
    match: str
    #: Too short for the index.
    others: Terms

    def found(self) -> Q:
        ids = f"SELECT rowid & {_SHELF - 1} FROM {self.index} WHERE {self.index} MATCH %s"
        return Q(pk__in=RawSQL(ids, [self.match])) & in_text(self.others)

    def count_in(self, organisation: int) -> int:
        """Of the rows that are listed by default, whatever `others` say. It reads no table."""
        first = (2 * organisation + 1) * _SHELF
        with connection.cursor() as cursor:
            cursor.execute(
                f"SELECT count(*) FROM {self.index} "
                f"WHERE {self.index} MATCH %s AND rowid >= %s AND rowid < %s",
                [self.match, first, first + _SHELF],
            )
            return cursor.fetchone()[0]


def lookup(table: type[Listed], terms: Terms) -> Lookup | None:
    """None if no index of SQLite's can help."""
    long = [
        spellings for spellings in terms if min(len(search_form(word)) for word in spellings) >= 3
    ]
    if connection.vendor != "sqlite" or not long:
        return None
    index = f"{table._meta.db_table}_words"
    with connection.cursor() as cursor:
        if not cursor.execute("SELECT 1 FROM sqlite_master WHERE name = %s", [index]).fetchone():
            return None
    match = " AND ".join(f"({' OR '.join(map(_phrase, spellings))})" for spellings in long)
    return Lookup(index, match, [spellings for spellings in terms if spellings not in long])


def _phrase(word: str) -> str:
    return '"{}"'.format(search_form(word).replace('"', '""'))


def make_index(table: type[Listed]) -> None:
    name = table._meta.db_table
    index = f"{name}_words"
    if connection.vendor == "sqlite":
        shown = "{0}.last_seen" if table is ListedFinding else "1"
        row = f"(2 * {{0}}.organisation + {shown}) * {_SHELF} + {{0}}.id, {{0}}.text"
        statements = [
            f"CREATE VIRTUAL TABLE {index} USING fts5"
            f"(text, content='', columnsize=0, tokenize='trigram case_sensitive 1')",
            f"CREATE TRIGGER {index}_in AFTER INSERT ON {name} BEGIN "
            f"INSERT INTO {index} (rowid, text) VALUES ({row.format('NEW')}); END",
            f"CREATE TRIGGER {index}_out AFTER DELETE ON {name} BEGIN "
            f"INSERT INTO {index} ({index}, rowid, text) "
            f"VALUES ('delete', {row.format('OLD')}); END",
        ]
    else:
        statements = [
            "CREATE EXTENSION IF NOT EXISTS pg_trgm",
            # Every search reads all pending entries, so they are kept few.
            f"CREATE INDEX {index} ON {name} USING gin (text gin_trgm_ops) "
            f"WITH (gin_pending_list_limit = 512)",
        ]
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            for statement in statements:
                cursor.execute(statement)
    except DatabaseError as error:
        log.warning("Search will be slow on a large site, as it has no index: %s", error)
