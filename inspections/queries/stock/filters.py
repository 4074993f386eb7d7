"""The structures behind a figure."""

from typing import Any

from django.db.models import Case, Exists, F, OuterRef, Q, QuerySet, When
from django.utils.translation import gettext as _
from rest_framework import serializers

from inspections import access
from inspections.models import (
    CatalogEntry,
    DamageCount,
    Inspection,
    InspectionStatus,
    Organisation,
    Structure,
    User,
)
from inspections.ratings.measurements import OFFERS
from inspections.ratings.registry import SCALES, SCHEMES
from inspections.search import text_index
from inspections.serializers.fields import Id, Number

from .due import Schedule

#: As the kind of damage, it asks for finding types that offer no measurements.
NO_KIND = "none"
_ORDERS: dict[str, list[Any]] = {
    "name": ["name"],
    # Only the grade compares across scales. The unrated come last, on every database.
    "worst": [
        F("standing__grade").desc(nulls_last=True),
        F("standing__scale").asc(nulls_last=True),
        F("standing__badness").desc(nulls_last=True),
    ],
    "worsening": [
        Case(When(standing__worsening__gt=0, then=0), default=1),
        F("standing__scale").asc(nulls_last=True),
        F("standing__worsening").desc(nulls_last=True),
    ],
    "oldest": [F("standing__last_main").asc(nulls_first=True)],
}


class Bounds(serializers.CharField):
    def to_internal_value(self, data: Any) -> Any:
        parts = serializers.ListField(
            child=Number(min_value=-1000, max_value=1000), min_length=4, max_length=4
        )
        return parts.run_validation(super().to_internal_value(data).split(","))


class Filter(serializers.Serializer):
    search = serializers.CharField(max_length=200, required=False, allow_blank=True)
    organisation = Id(required=False)
    scale = serializers.ChoiceField(list(SCALES), required=False, allow_blank=True)
    band = serializers.IntegerField(
        min_value=0, max_value=9, required=False, help_text="Of that scale."
    )
    grade = serializers.IntegerField(min_value=1, max_value=5, required=False)
    only = serializers.ChoiceField(
        ["submitted", "unrated", "worsening", "faulty_position", "unplaced", "due", "overdue"],
        required=False,
        allow_blank=True,
    )
    type = Id(required=False, help_text="Of the inspection that is due. By default any.")
    scheme = serializers.ChoiceField(list(SCHEMES), required=False, help_text="Of the findings.")
    damage = serializers.CharField(
        max_length=32, required=False, help_text="A finding type's code."
    )
    kind = serializers.ChoiceField(
        [*OFFERS, NO_KIND], required=False, help_text="A kind of damage, or `none`."
    )
    deciding = Number(
        required=False, help_text="That damage alone sets the rating, from this value."
    )
    bounds = Bounds(max_length=100, required=False, help_text="south,west,north,east")
    position = serializers.ChoiceField(
        ["missing"], required=False, help_text="As `only=unplaced`, beside another `only`."
    )
    order = serializers.ChoiceField(list(_ORDERS), default="name", allow_blank=True)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        scale = SCALES.get(attrs.get("scale", ""))
        if "band" in attrs and not (scale and attrs["band"] < len(scale.bands)):
            raise serializers.ValidationError(_("Name a scale, and one of its bands."))
        return attrs


def schedules_for(user: User) -> list[Schedule]:
    reach = access.reach(user)
    apart = Structure.objects.filter(pk__in=reach.structures).values_list("organisation", flat=True)
    return [Schedule(pk) for pk in sorted({*reach.organisations, *apart})]


def _only(user: User, only: str, kind: int | None) -> Q:
    if only in ("due", "overdue"):
        found = Q(pk=None)
        for schedule in schedules_for(user):
            for entry in schedule.types:
                if kind in (None, entry.pk):
                    found |= schedule.where(entry, overdue=only == "overdue")
        return found
    submitted = Inspection.objects.filter(status=InspectionStatus.SUBMITTED)
    return {
        "submitted": Q(pk__in=submitted.values("structure")),
        "unrated": Q(standing=None),
        "worsening": Q(standing__worsening__gt=0),
        "faulty_position": ~Q(faulty_position=""),
        "unplaced": Q(latitude=None),
    }.get(only, Q())


def _damaged(asked: dict[str, Any]) -> Q:
    lookups = {
        "scheme": "scheme",
        "damage": "type__code",
        "kind": "type__measurements",
        "deciding": "deciding__gte",
    }
    wanted = {lookup: asked[name] for name, lookup in lookups.items() if name in asked}
    if asked.get("kind") == NO_KIND:
        wanted["type__measurements"] = ""
    return (
        Q(Exists(DamageCount.objects.filter(structure=OuterRef("pk"), **wanted))) if wanted else Q()
    )


def structures(user: User, asked: dict[str, Any]) -> QuerySet[Structure]:
    """`asked` has passed `Filter`."""
    rows = access.visible(user, Structure).filter(
        _only(user, asked.get("only", ""), asked.get("type")),
        _damaged(asked),
        text_index.in_record(asked.get("search", ""), text_index.STRUCTURE_FIELDS),
        **{
            f"standing__{name}": asked[name]
            for name in ("scale", "band", "grade")
            if asked.get(name, "") != ""
        },
    )
    if "organisation" in asked:
        rows = rows.filter(organisation=asked["organisation"])
    if "position" in asked:
        rows = rows.filter(latitude=None)
    if bounds := asked.get("bounds"):
        rows = rows.filter(latitude__range=bounds[::2], longitude__range=bounds[1::2])
    return rows.order_by(*_ORDERS[asked.get("order") or "name"], "id")


def in_words(user: User, asked: dict[str, Any]) -> dict[str, str]:
    """By name, those of its parts that a form does not show."""
    scale, said = SCALES.get(asked.get("scale", "")), {}
    entries = access.visible(user, CatalogEntry)
    if "organisation" in asked:
        own = access.visible(user, Organisation).filter(pk=asked["organisation"])
        said["organisation"] = next((one.name for one in own), _("Organisation"))
    if scale and "band" in asked:
        said["band"] = _(scale.bands[asked["band"]].label)
    if "grade" in asked:
        said["grade"] = _(scale.grade_labels[asked["grade"] - 1]) if scale else str(asked["grade"])
    if "type" in asked:
        said["type"] = next((one.label for one in entries.filter(pk=asked["type"])), _("Type"))
    if "scheme" in asked:
        said["scheme"] = _(SCHEMES[asked["scheme"]].name)
    if "damage" in asked:
        said["damage"] = next(
            (one.label for one in entries.filter(code=asked["damage"], kind="finding")),
            asked["damage"],
        )
    if kind := asked.get("kind"):
        said["kind"] = _("Of no kind of damage") if kind == NO_KIND else _(OFFERS[kind][0])
    if "deciding" in asked:
        said["deciding"] = _("It alone sets the rating")
    if "position" in asked:
        said["position"] = _("Not on the map")
    if "bounds" in asked:
        said["bounds"] = _("In the map's view")
    return said
