"""Merge the damage groups and the ratings of an imported inspection into the record."""

from typing import Any

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.rating.ratings import check_value
from inspections.errors import Invalid
from inspections.merging import Clash
from inspections.messages import Message, gettext_noop
from inspections.models import CatalogKind, DamageGroup, Element, Rating, RatingLevel
from inspections.serializers import native_import as forms
from inspections.serializers.groups import group_label
from inspections.serializers.inspections import ratings_of

from .restoring import Restoring, assign

Json = dict[str, Any]


def _key_of(inspection: Json, group: Json) -> str:
    """A file from release 0.1.0 has no keys, and its groups are known by their numbers."""
    return group.get("key") or f"{inspection['key']} {group['number']}"


def _fields_in_file(group: Json) -> Json:
    return {
        **{name: group[name] for name in ("name", "impact", "impact_unit")},
        "segment_name": group["segment"] or None,
        "process": group["process"] and group["process"]["code"],
    }


def _fields_in_record(group: DamageGroup) -> Json:
    return {
        **{name: getattr(group, name) for name in ("name", "impact", "impact_unit")},
        "segment_name": group.segment.name if group.segment else None,
        "process": group.process.code if group.process else None,
    }


class GroupRestorer:
    def __init__(self, restoring: Restoring) -> None:
        self.restoring, self.inspection = restoring, restoring.change.inspection
        self.in_file = restoring.groups
        #: The record's groups, by their numbers in the base.
        self.in_base: dict[int, DamageGroup] = {}

    def write_groups(self) -> None:
        given, base, origins = self.restoring.given, self.restoring.base, self.restoring.origins
        by_key = {group.exported_key: group for group in self.inspection.groups.all()}
        listed = {_key_of(given, row): row for row in given["groups"]}
        seen = {_key_of(base.content, row): row for row in base.rows("groups")}
        for key, row in listed.items():
            origin = origins.get(row["origin"])
            if key not in by_key:
                taken = [by_key[other].pk for other in listed.keys() & by_key.keys()]
                by_key[key] = self._like(row, key, origin, taken)
            group = by_key[key]
            self._merge(group, row, seen.get(key), origin)
            self.in_file[row["number"]] = group
            origins[f"{given['key']} {row['number']}"] = group.pk
            if row["origin"]:
                origins.setdefault(row["origin"], group.pk)
        self.in_base = {row["number"]: by_key[key] for key, row in seen.items() if key in by_key}

    def _like(self, given: Json, key: str, origin: int | None, taken: list[int]) -> DamageGroup:
        """Find the group that already has its origin or its findings, or make a new one."""
        inspection, number = self.inspection, given["number"]
        members = [
            self.restoring.findings[finding["number"]]
            for finding in self.restoring.given["findings"]
            if finding["group"] == number
        ]
        free = inspection.groups.exclude(pk__in=taken)
        if found := (origin and free.filter(origin=origin).first()) or (
            free.filter(observations__finding__in=members[:500], name=given["name"]).first()
        ):
            return found
        if inspection.groups.filter(number=number).exists():
            number = inspection.last_group_number + 1
        inspection.last_group_number = max(inspection.last_group_number, number)
        inspection.save(update_fields=["last_group_number"])
        return DamageGroup(inspection=inspection, number=number, key=key, carried=True)

    def _merge(
        self, group: DamageGroup, given: Json, base: Json | None, origin: int | None
    ) -> None:
        links, conflicts = self.restoring.links, self.restoring.conflicts
        wanted, now, name = _fields_in_file(given), _fields_in_record(group), group_label(group)
        untouched = now if group.carried else _fields_in_record(DamageGroup())
        saw = _fields_in_file(base) if base else untouched
        was_dissolved = group.removed and not group.carried
        is_changed = base is None or saw != wanted
        if was_dissolved and not conflicts.brings_back(
            "group", group.pk, name, is_changed_in_file=is_changed
        ):
            return
        values = conflicts.merge("group", group.pk, name, saw, wanted, now)
        if "segment_name" in values:
            del values["segment_name"]
            values["segment"] = links.segment(given)
        if "process" in values:
            values["process"] = links.entry(CatalogKind.PROCESS, given["process"])
        is_touched_there = not given["carried"] and (base is None or base["carried"])
        values |= {
            "origin": group.origin or origin,
            "carried": group.carried and not is_touched_there and bool(group.origin or origin),
            # One that has lost its last carried finding returns only if the file has news of it.
            "removed": group.removed and not (is_changed or is_touched_there),
        }
        if assign(group, values):
            group.save()

    def write_ratings(self) -> None:
        seen = {
            (row["level"], self.in_base.get(row["group"]), row["element"]): row
            for row in self.restoring.base.rows("ratings")
        }
        for given in self.restoring.given["ratings"]:
            level = given["level"]
            check_value(self.inspection, level, given["value"])
            group = self.in_file.get(given["group"]) if level == RatingLevel.GROUP else None
            element = self.restoring.links.element(given) if level == RatingLevel.ELEMENT else None
            if level != RatingLevel.STRUCTURE and not (group or element):
                raise Invalid(_("A rating in the file names nothing that it rates."))
            subject = {"level": level, "group": group, "element": element}
            rating = self.inspection.ratings.filter(**subject).first()
            name = self._rated(group, element)
            base = seen.pop((level, group, given["element"]), None)
            if not (group and group.removed) and self._file_counts(name, base, given, rating):
                self._rate(name, rating or Rating(inspection=self.inspection, **subject), given)
        for rating in ratings_of(self.inspection).filter(carried=False) if seen else ():
            if (rating.level, rating.group, rating.element and rating.element.global_id) in seen:
                name = self._rated(rating.group, rating.element)
                self.restoring.note_removal(f"{name}, {_('Rating')}")

    def _rated(self, group: DamageGroup | None, element: Element | None) -> str:
        return group_label(group) if group else str(element or self.inspection.structure)

    def _file_counts(
        self, name: str, base: Json | None, given: Json, rating: Rating | None
    ) -> bool:
        """A rating and its reason are one value, and one that was given outweighs a carried one."""
        conflicts = self.restoring.conflicts
        sides = base, given, rating and vars(rating)
        saw, wanted, now = (
            side and (side["value"], side["reason"], side["carried"]) for side in sides
        )
        if wanted in (saw, now):
            return False
        if now == saw or (rating and rating.carried):
            return True
        if given["carried"] or (rating and rating.value == given["value"]):
            return False
        clash = Clash("rating", given["value"], rating and rating.value)
        conflicts.add("rating", rating.pk if rating else 0, name, [clash])
        return conflicts.on_conflict == "mine"

    def _rate(self, name: str, rating: Rating, given: Json) -> None:
        held = access.permissions(self.restoring.change.user, self.inspection.structure)
        if not (rating.group or Permission.RATE in held):
            text = gettext_noop(
                "Its rating %(value)g is an engineer's, and only an engineer can import it."
            )
            subject = f"{self.inspection.day}, {name}"
            self.restoring.report.leave_out(subject, Message(text, given).text(_))
            self.restoring.is_incomplete = True
            return
        known = rating.rated_by if rating.pk else None
        assign(rating, {field: given[field] for field in (*forms.RATING, "rated_at")})
        rating.rated_by = self.restoring.links.person(given["rated_by"], known)
        rating.save()
        if rating.group and rating.group.carried and not rating.carried:
            rating.group.carried = False
            rating.group.save()
