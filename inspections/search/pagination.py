"""A list as a paginator wants it: counted and ordered in the copies, and read from the record."""

from functools import cached_property
from typing import Any

from django.db.models import F, Q, QuerySet, Sum

from inspections.access import Reach

from . import text_index
from .tables import TALLIES, Listed

#: With more matches, walking an index in order fills a page sooner than sorting them all.
_MOST_SORTED = 2000


class Rows:
    def __init__(
        self,
        table: type[Listed],
        reach: Reach,
        shown: QuerySet[Any],
        order: list[str],
        where: dict[str, Any] | None = None,
        terms: text_index.Terms | None = None,
    ) -> None:
        """`shown` has come through the gate, so the copies never decide what a user may see."""
        self._table, self._reach, self._shown = table, reach, shown
        self._order, self._where, self._terms = order, where or {}, terms or []
        self._lookup = text_index.lookup(table, self._terms)

    def _within_reach(self, suffix: str = "") -> Q:
        reach = self._reach
        whole = Q(**{f"organisation{suffix}__in": reach.organisations})
        return whole | Q(**{f"structure{suffix}__in": reach.structures})

    def _walked(self) -> QuerySet[Any]:
        rows = self._table.objects.filter(self._within_reach(), **self._where)
        return rows.filter(text_index.in_text(self._terms))

    def _looked_up(self) -> QuerySet[Any]:
        if self._lookup is None:
            return self._walked()
        # A sum has no index, so SQLite must begin with the words.
        sums = {f"{name}_sum": F(name) + 0 for name in ("organisation", "structure")}
        rows = self._table.objects.alias(**sums)
        return rows.filter(self._lookup.found(), self._within_reach("_sum"), **self._where)

    @cached_property
    def _size(self) -> int:
        tally, where, lookup = TALLIES[self._table], self._where, self._lookup
        plain = where in ({}, {"last_seen": 1}) and not self._reach.structures
        if lookup and plain and not lookup.others:
            return sum(map(lookup.count_in, self._reach.organisations))
        if self._terms or not {name.partition("__")[0] for name in where} <= {*tally.columns()}:
            return self._looked_up().count()
        tallies = tally.objects.filter(organisation__in=self._reach.organisations, **where)
        apart = self._table.objects.filter(structure__in=self._reach.structures, **where)
        return (tallies.aggregate(size=Sum("size"))["size"] or 0) + apart.count()

    def count(self) -> int:
        return self._size

    def __getitem__(self, part: slice) -> list[Any]:
        rows = self._walked() if self._size > _MOST_SORTED else self._looked_up()
        ids = list(rows.order_by(*self._order).values_list("pk", flat=True)[part])
        found = {row.pk: row for row in self._shown.filter(pk__in=ids).order_by()}
        return [found[pk] for pk in ids if pk in found]
