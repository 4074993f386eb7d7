"""Damage by frequency and by severity, in each structure's latest locked inspection.

Severity is counted as Artus did for Thuringia: only a finding that alone sets its structure's
rating counts, which gives a lower bound.
"""

from collections import Counter, defaultdict
from typing import Any

from django.db.models import Case, CharField, Count, F, Sum, Value, When
from django.db.models.functions import Concat
from django.utils.translation import gettext as _
from rest_framework import serializers

from inspections import access
from inspections.models import CatalogEntry, DamageCount, User
from inspections.ratings.measurements import OFFERS
from inspections.ratings.registry import DEFAULT_SCHEME, SCHEMES
from inspections.serializers.fields import Number

from .filters import NO_KIND

Json = dict[str, Any]


class Asked(serializers.Serializer):
    scheme = serializers.ChoiceField(
        list(SCHEMES), required=False, help_text="By default the most used."
    )
    by = serializers.ChoiceField(
        ["kind", "type"],
        default="kind",
        help_text="`kind` joins the types that offer the same measurements.",
    )
    threshold = Number(default=0.0, help_text="The least rating that counts for severity.")


def statistics(user: User, by: str, threshold: float, scheme: str = "") -> Json:
    counts = access.visible(user, DamageCount).order_by()
    used = dict(counts.values_list("scheme").annotate(Count("structure", distinct=True)))
    chosen = SCHEMES[scheme or max(used, key=lambda key: used[key], default=DEFAULT_SCHEME)]
    # Each is the filter that lists its structures.
    joined = When(type__measurements__gt="", then=Concat(Value("kind="), F("type__measurements")))
    subject = Case(
        *[joined] * (by == "kind"),
        default=Concat(Value("damage="), F("type__code")),
        output_field=CharField(),
    )
    rows = counts.filter(scheme=chosen.key).annotate(subject=subject)
    frequent = list(
        rows.values_list("subject").annotate(Sum("count"), Count("structure", distinct=True))
    )
    severe: dict[str, Counter[int]] = defaultdict(Counter)
    scale = chosen.scale
    for key, value, count in (
        rows.filter(deciding__gte=threshold)
        .values_list("subject", "deciding")
        .annotate(Count("pk"))
    ):
        severe[key][scale.bands.index(scale.band(value))] += count
    types = {one.code: one.label for one in CatalogEntry.objects.filter(pk__in=rows.values("type"))}

    # One organisation may give a code a kind and another not. By kind, they count apart.
    of_a_kind = set(
        rows.exclude(type__measurements="").values_list("type__code", flat=True).distinct()
    )

    def named(key: str) -> Json:
        name, _is, value = key.partition("=")
        is_split = by == "kind" and name == "damage" and value in of_a_kind
        return {
            "filter": {name: value, "kind": NO_KIND} if is_split else {name: value},
            "name": _(OFFERS[value][0]) if name == "kind" else types[value],
        }

    frequency = [
        {**named(key), "count": count, "structures": among} for key, count, among in frequent
    ]
    severity = [
        {
            **named(key),
            "count": bands.total(),
            "bands": [
                {"label": _(scale.bands[n].label), "colour": scale.bands[n].colour, "count": count}
                for n, count in sorted(bands.items())
            ],
        }
        for key, bands in severe.items()
    ]
    for listed in (frequency, severity):
        listed.sort(key=lambda one: (-one["count"], one["name"]))
    return {
        "scheme": chosen.key,
        "schemes": [key for key in SCHEMES if key in used],
        "structures": used.get(chosen.key, 0),
        "findings": sum(one["count"] for one in frequency),
        "findings_set_rating": scale is chosen.damage_scale,
        "frequency": frequency,
        "severity": severity,
    }
