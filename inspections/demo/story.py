"""Enter the demo as its people would: an approved inspection, and a draft five years later."""

import datetime

from django.core.files.base import ContentFile
from django.db import transaction

from inspections import storage
from inspections.actions.accounts import people
from inspections.actions.analysis import zones
from inspections.actions.approval import approval
from inspections.actions.core import outbox
from inspections.actions.core.observations import Details
from inspections.actions.media import documents, photo_layers, photos
from inspections.actions.rating import ratings
from inspections.actions.record import findings, groups, inspections, measures, shapes
from inspections.actions.reviews import comments
from inspections.actions.stock import campaigns
from inspections.actions.structures import (
    element_roles,
    ifc_models,
    saved_views,
    segments,
    structures,
)
from inspections.actions.trash import soft_delete
from inspections.errors import Conflict
from inspections.exchange.values import Day
from inspections.jobs.runner import run_job
from inspections.models import (
    Finding,
    Inspection,
    MailFault,
    Organisation,
    Photo,
    RatingLevel,
    Role,
    Structure,
    User,
)

from .bridge_file import fill_file
from .drawn_bridge import build_drawn_bridge
from .history import import_history
from .listed_elements import list_elements
from .maintenance import recommend_work
from .marked_findings import inspect_drawn_bridge
from .review import hold_review
from .scanned_bridge import build_scanned_bridge
from .stock import import_stock
from .unplaced_findings import record_unplaced

ORGANISATION = "Demo road authority (generated)"
BRIDGE = "Demo bridge (generated)"

Cast = dict[str, User]


def ensure_demo() -> Cast:
    """Create the demo unless it exists. Returns its accounts by role."""
    if not Organisation.objects.filter(is_demo=True).exists():
        with transaction.atomic():
            _tell_story(_create_cast())
    users = User.objects.filter(grants__organisation__is_demo=True)
    by_name = {user.username: user for user in users}
    return {role: by_name[f"demo-{role}"] for role in Role.values if f"demo-{role}" in by_name}


def _create_cast() -> Cast:
    if User.objects.filter(username__in=[f"demo-{role}" for role in Role.values]).exists():
        raise Conflict("The demo needs the user names demo-viewer to demo-admin, and one is taken.")
    organisation = people.create_organisation(ORGANISATION, is_demo=True)
    cast = {}
    for role in Role.values:
        cast[role] = user = User(username=f"demo-{role}", full_name=f"Demo {role}")
        user.set_unusable_password()
        user.save()
        organisation.grants.create(user=user, role=role)
    return cast


def _tell_story(cast: Cast) -> None:
    inspector, engineer, owner = cast[Role.INSPECTOR], cast[Role.ENGINEER], cast[Role.OWNER]
    structure = _build_bridge(engineer)
    _save_views(engineer, structure)
    known: dict[int, Finding] = {}

    first = _inspect(inspector, structure, datetime.date(2021, 6, 15), known)
    run_job.call(zones.ask_for_proposal(engineer, first).pk)
    ratings.rate(engineer, first, RatingLevel.STRUCTURE, 3)
    approval.approve(owner, first, approval.submit(inspector, first).seq)

    second = _inspect(inspector, structure, datetime.date(2026, 6, 9), known)
    campaign = campaigns.create_campaign(engineer, name="Main inspections 2026 (generated)")
    inspections.describe_visit(inspector, second, {"campaign": campaign.pk})
    _recommend(engineer, second, known)
    import_stock(engineer)
    thread = None
    for author, text in (
        (engineer, "This has more than doubled since 2021. How much of the bars is left?"),
        (inspector, "The lower bar measures 25 mm, down from 28 mm."),
    ):
        comments.add_comment(author, second, text, {"finding": known[0].pk, "thread": thread})
        thread = second.comments.earliest("pk").pk
    hold_review(inspector, engineer, owner, second, crack=known[4])
    recommend_work(inspector, engineer, owner)
    import_history(engineer)
    _leave_failed_mail(owner, first)
    mistake = structures.create_structure(engineer, name="Entered twice (generated)")
    soft_delete.bin_structure(engineer, mistake)
    drawn = build_drawn_bridge(engineer)
    list_elements(engineer, drawn.structure)
    inspect_drawn_bridge(inspector, engineer, owner, drawn)
    record_unplaced(inspector, drawn.structure)
    fill_file(engineer, structure, "Demo river", width_m=10.7)
    fill_file(engineer, drawn.structure, "Mill brook", width_m=8)
    build_scanned_bridge(engineer)


def _leave_failed_mail(owner: User, inspection: Inspection) -> None:
    structure = inspection.structure
    subject = f"The inspection waits for your approval: {inspection}"
    about = {"recipient": owner, "structure": structure, "organisation": structure.organisation}
    if mail := outbox.claim(outbox.add("owner@demo.example", subject, subject, **about).pk):
        answer = "550 5.1.1 No such mailbox (invented for the demo)"
        outbox.note_failure(mail, MailFault.RECIPIENT, answer, temporary=False)


def _recommend(engineer: User, inspection: Inspection, known: dict[int, Finding]) -> None:
    spall = inspection.observations.get(finding=known[0])
    spall = findings.update_finding(engineer, spall, spall.revision, {"causes": [known[1].pk]})
    cover = "Generated for the demo.\nPoint,Cover [mm]\nA,14\nB,17\nC,12\n"
    file = ContentFile(cover.encode(), "generated-cover-survey.csv")
    documents.add_document(engineer, inspection.structure, file, observation=spall)
    for text, urgency, quantity, unit, cost, indices in (
        ("Expose and protect the bars, and restore the cover.", "short", 3.5, "m²", 14_000, (0, 1)),
        ("Recast the kerb's edge and coat it.", "medium", 2, "m", 2400, (2,)),
    ):
        details = {"description": text, "urgency": urgency, "quantity": quantity, "unit": unit}
        answered = [known[index].pk for index in indices]
        measures.create_measure(
            engineer, inspection, {**details, "cost": cost, "findings": answered}
        )


def _build_bridge(engineer: User) -> Structure:
    from inspections.ifc.girder_bridge import write_girder_bridge

    structure = structures.create_structure(
        engineer,
        BRIDGE,
        inventory_id="DEMO-001",
        road="Demo road",
        chainage="km 4.250",
        latitude=46.94,
        longitude=7.37,
        deck_area_m2=133.75,
        spans=[12.5],
        material="Reinforced concrete",
        year_built=1968,
        custom_fields=[{"name": "Origin of the data", "value": "Generated for the demo"}],
    )
    with storage.scratch_folder() as folder:
        path = folder / "demo-bridge-generated.ifc"
        write_girder_bridge(path, BRIDGE, "Generated by DIM Review for its demo.")
        file = ContentFile(path.read_bytes(), path.name)
    model = ifc_models.upload_model(engineer, structure, file)
    run_job.call(model.job_id)
    run_job.call(element_roles.ask_for_roles(model.uploaded_by, model.structure).pk)
    return structure


def _save_views(engineer: User, structure: Structure) -> None:
    under = {"camera": {"position": [10.5, -9.0, 1.2], "target": [5.5, -1.0, 3.4]}}
    section = {
        "camera": {"position": [25.0, 0.0, 2.5], "target": [7.0, 0.0, 2.5]},
        "orthographic": True,
        "sections": [{"point": [7.0, 0.0, 0.0], "normal": [1.0, 0.0, 0.0]}],
        "layers": ["reinforcement"],
    }
    saved_views.save_view(engineer, structure, "South girder from below", under)
    saved_views.save_view(engineer, structure, "Cross-section near mid-span", section)


def _place(inspector: User, photo: Photo, corners: list[list[float]], at: Details) -> None:
    pixels = [0, 0], [photo.width, 0], [photo.width, photo.height], [0, photo.height]
    pairs = [
        {"pixel": pixel, "position": corner, "element": at["element"], "normal": at["normal"]}
        for pixel, corner in zip(pixels, corners, strict=True)
    ]
    photo_layers.update_layers(inspector, photo, photo.revision, {"placement": {"pairs": pairs}})


def _inspect(
    inspector: User, structure: Structure, date: datetime.date, known: dict[int, Finding]
) -> Inspection:
    from .drawings import PHOTO_CORNERS, SHAPES
    from .findings import DAMAGE, GIRDER, GROUP_RATINGS, PROCESSES
    from .images import paint

    inspection = inspections.start_inspection(
        inspector,
        structure,
        {
            "date": Day(date),
            "type": "LI1",
            "team": "Demo inspector",
            "equipment": "Ladder, crack gauge",
            "weather": "Dry, 19 °C",
        },
    )
    members: dict[str, list[int]] = {}
    for index, damage in enumerate(DAMAGE):
        if date.year not in damage.seen:
            continue
        severity, description = damage.seen[date.year]
        latest = {
            name: {"name": name, "value": value, "unit": unit, "set": ""}
            for year, readings in damage.measured.items()
            for name, value, unit in readings
            if year <= date.year
        }
        details: Details = {
            "type": damage.type,
            "description": description,
            "element": structure.elements.get(name=damage.element).global_id,
            "position": list(damage.position),
            "normal": list(damage.normal),
            "measurements": list(latest.values()),
        }
        if index in known:
            worse = severity > 0.2 + min(level for level, _text in damage.seen.values())
            details["outcome"] = "worse" if worse else "unchanged"
            taken_now = damage.measured.get(date.year, [])
            details["confirmed"] = [f"measurements.{name}" for name, _value, _unit in taken_now]
            seen = findings.observe_again(inspector, known[index], inspection, details)
        else:
            seen = findings.record_finding(inspector, inspection, details)
        known[index] = seen.finding
        name = f"generated-{date.year}-{seen.finding.number}.jpg"
        if drawn := SHAPES.get((index, date.year)):
            own = [{**shape, "element": details["element"], "normals": []} for shape in drawn]
            seen = shapes.draw_shapes(inspector, seen, seen.revision, own)
        picture = paint(damage.picture, severity, index, 0.12 * (date.year < max(damage.seen)))
        photos.add_photo(inspector, seen, ContentFile(picture, name))
        if index in PHOTO_CORNERS:
            _place(inspector, seen.photos.get(), PHOTO_CORNERS[index], details)
        members.setdefault(damage.group, []).append(seen.finding_id)
    for name, ids in members.items():
        described: groups.GroupDetails = {"name": name, "process": PROCESSES[name]}
        if name == GIRDER:
            girder = structure.elements.get(name="Main girder south").global_id
            segment = segments.create_segment(inspector, structure, "Middle third", girder)
            described |= {"segment": segment.pk, "impact": len(ids) * 10.0, "impact_unit": "%"}
        if carried := inspection.groups.filter(name=name).first():
            group = groups.update_group(inspector, carried, carried.revision, ids, described)
        else:
            group = groups.create_group(inspector, inspection, ids, described)
        if value := GROUP_RATINGS[name].get(date.year):
            ratings.rate(inspector, inspection, RatingLevel.GROUP, value, group=group.pk)
    return inspection
