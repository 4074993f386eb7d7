"""Match listed elements to a model's, and let unapproved inspections follow.

Where the two are the same element, findings and ratings move to the model's and remember the listed
one, so that they follow a correction and return when the match or the model goes. Segments,
documents and coverage never move: they are read through the match.
"""

from collections.abc import Mapping, Sequence

from django.db.models import Q
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import side_effects
from inspections.actions.core.changes import Change, lock_structure, locked, unwritable
from inspections.actions.core.marked_places import bind_to, place_marked
from inspections.actions.core.observations import ObservationUpdater, save_all, word_places
from inspections.element_lists import matching
from inspections.errors import Invalid, Stale
from inspections.models import (
    Cause,
    InspectionStatus,
    ListedElement,
    Observation,
    Rating,
    Structure,
    User,
)
from inspections.queries.element_lists import ElementList
from inspections.queries.places import Roles
from inspections.serializers.element_lists import CoverageSerializer
from inspections.serializers.findings import findings_data
from inspections.serializers.inspections import RatingSerializer

Links = ListedElement.matches.through


def after_change(user: User, structure: Structure, renamed: Sequence[int] = ()) -> None:
    """Match anew, after the list or its matches have changed.

    `renamed` has the ids of elements with another name or class. Hold the structure's lock.
    """
    _match_by_rules(structure)
    _tell_inspections(user, structure, renamed)


def after_roles(user: User, structure: Structure) -> None:
    """As `after_change`. A search that changes no match must not make an approval stale."""
    if structure.listed_elements.exists() and _match_by_rules(structure):
        _tell_inspections(user, structure, ())


def _tell_inspections(user: User, structure: Structure, renamed: Sequence[int]) -> None:
    with side_effects.step(user):
        writable = structure.inspections.exclude(status__in=unwritable())
        for inspection in writable.order_by("date", "id"):
            with locked(user, inspection, alters_record=True) as change:
                catch_up(change)
                word_places(change)
                _announce_names(change, renamed)
                change.emit_inspection("inspection.elements_changed", None)


def catch_up(change: Change) -> None:
    """Follow the present matches. An inspection that was locked or binned has missed changes."""
    if follow_matches(change):
        place_marked(change)


def _announce_names(change: Change, elements: Sequence[int]) -> None:
    """Tell open pages of the rows that name these elements."""
    inspection = change.inspection
    findings = inspection.observations.filter(element__in=elements, removed=False)
    change.emit_many("findings.located", findings_data(list(findings)))
    ratings = RatingSerializer(inspection.ratings.filter(element__in=elements), many=True)
    change.emit_many("ratings.updated", list(ratings.data))
    coverage = CoverageSerializer(inspection.coverage.filter(element__in=elements), many=True)
    change.emit_many("coverages.updated", list(coverage.data))


def _match_by_rules(structure: Structure) -> bool:
    """Say whether any match has changed. People's stay, as do those in earlier revisions."""
    models = structure.ifc_models.filter(current=True)
    roles, listed = Roles(models), ElementList.of(structure)
    if not roles.enrichments:
        return False
    links = Links.objects.filter(listedelement__structure=structure)
    ever_matched = set(links.values_list("listedelement", flat=True))
    # A revision may have given other GlobalIds to all that a person had chosen.
    by_hand = {
        row.pk: row
        for row in listed.present
        if row.matched_by_hand and (row.element_id in listed.matches or row.pk not in ever_matched)
    }
    proposal = matching.propose(
        [
            matching.Listed(row.pk, row.section, row.kind, row.side, row.number)
            for row in listed.present
        ],
        [
            matching.Modelled(row.element_id, roles.role_of(row), row.details, row.bounds)
            for row in roles.elements()
        ],
        structure.spans,
        [*roles.enrichments.values()][-1].layout,
    )
    # Where a person only agrees with the rules, a deck over several spans stays that of each.
    taken = {
        element.pk
        for row in by_hand.values()
        for element in listed.matches.get(row.element_id, [])
        if element.pk not in proposal.matches.get(row.pk, [])
    }
    wanted = {
        row.pk: set(proposal.matches.get(row.pk, [])) - taken
        for row in listed.present
        if row.pk not in by_hand
    }
    _store(listed, wanted)
    return ElementList.of(structure).matches != listed.matches


def _store(listed: ElementList, wanted: Mapping[int, set[int]]) -> None:
    """Replace the matches in the current models of these listed elements, by their own ids."""
    added = []
    for row in listed.by_element.values():
        if row.pk in wanted:
            present = {element.pk for element in listed.matches.get(row.element_id, [])}
            if gone := present - wanted[row.pk]:
                row.matches.remove(*gone)
            added += [
                Links(listedelement_id=row.pk, element_id=pk) for pk in wanted[row.pk] - present
            ]
    Links.objects.bulk_create(added)


def set_matches(
    user: User,
    structure: Structure,
    matches: Mapping[str, Sequence[str] | None],
    seen: Mapping[str, Sequence[str]],
) -> None:
    """Say what listed elements are in the current models. None leaves that to the rules again."""
    access.require(user, Permission.MANAGE_STRUCTURES, structure)
    with side_effects.step(user):
        lock_structure(structure.pk)
        listed = ElementList.of(structure)
        rows = {row.element.global_id: row for row in listed.by_element.values()}
        drawn = structure.elements.filter(in_models__model__current=True)
        ids, now = dict(drawn.values_list("global_id", "pk")), listed.drawn_as()
        for key, chosen in matches.items():
            if key not in rows or not ids.keys() >= set(chosen or ()):
                text = _("Match elements of the list to elements of the current models.")
                raise Invalid(text, field="matches")
            present = set(now.get(key, []))
            if key in seen and present not in (set(seen[key]), set(chosen or ())):
                text = _("Someone else has matched “%(name)s” meanwhile.")
                raise Stale(text % {"name": rows[key]})
            rows[key].matched_by_hand = chosen is not None
            if not chosen:
                rows[key].matches.clear()
        ListedElement.objects.bulk_update([rows[key] for key in matches], ["matched_by_hand"], 200)
        wanted = {rows[key].pk: {ids[id_] for id_ in own or ()} for key, own in matches.items()}
        _store(listed, wanted)
        after_change(user, structure)


def follow_matches(change: Change) -> bool:
    """Put what is on listed elements on their stand-ins here. Say whether a finding has moved."""
    inspection = change.inspection
    listed = ElementList.of(inspection.structure, inspection.ifc_models.all())
    if not listed.by_element:
        return False
    concerned = Q(listed_element__isnull=False)
    # A closed record takes and loses models, but could not follow a match that is corrected later.
    if inspection.status != InspectionStatus.CLOSED:
        concerned |= Q(element__listing__isnull=False)
    observations = [row for row in inspection.observations.filter(concerned) if _moves(row, listed)]
    ratings = [row for row in inspection.ratings.filter(concerned) if _moves(row, listed)]
    if observations or ratings:
        change.has_side_effects(Cause.MATCH)
    _move_observations(change, observations, listed)
    _move_ratings(change, ratings, listed)
    return bool(observations)


def _target(row: Observation | Rating, listed: ElementList) -> tuple[int | None, int | None]:
    """Return the ids of its element, and of the listed one that this stands in for."""
    home = row.listed_element_id or row.element_id
    stand_in = listed.stand_ins.get(home or 0)
    return (stand_in.pk, home) if stand_in else (home, None)


def _moves(row: Observation | Rating, listed: ElementList) -> bool:
    return _target(row, listed) != (row.element_id, row.listed_element_id)


def _move_observations(change: Change, rows: list[Observation], listed: ElementList) -> None:
    shown = [row for row in rows if not row.removed]
    before = findings_data(shown)
    updater = ObservationUpdater(change.user, change.inspection)
    for row in rows:
        row.element_id, row.listed_element_id = _target(row, listed)
        row.revision += 1
        bind_to(row, str(row.element and row.element.global_id))
        updater.derive(row)
    save_all(rows)
    change.emit_many("findings.updated", findings_data(shown), before)


def _move_ratings(change: Change, rows: list[Rating], listed: ElementList) -> None:
    """Move them all at once, as two may change places. One stays back if its target is rated."""
    rated = change.inspection.ratings.exclude(pk__in=[row.pk for row in rows])
    taken: set[int | None] = set(rated.values_list("element", flat=True))
    before = list(RatingSerializer(rows, many=True).data)
    moved = []
    for row in rows:
        home = (row.listed_element_id or row.element_id, None)
        free = [place for place in (_target(row, listed), home) if place[0] not in taken]
        if free and free[0] != (row.element_id, row.listed_element_id):
            row.element_id, row.listed_element_id = free[0]
            row.revision += 1
            moved.append(row)
        taken.add(row.element_id)
    Rating.objects.filter(pk__in=[row.pk for row in moved]).update(element=None)
    Rating.objects.bulk_update(moved, ["element", "listed_element", "revision"], 200)
    change.emit_many("ratings.updated", list(RatingSerializer(moved, many=True).data), before)
