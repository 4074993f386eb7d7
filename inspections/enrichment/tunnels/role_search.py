"""Apply the rules to a tunnel's models, and describe its machine and its rings."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from inspections.enrichment import engine
from inspections.enrichment.engine import Conclusion
from inspections.enrichment.results import CORRECTED, OTHER, Enriched, Found, Json
from inspections.enrichment.rule_files import Rule
from inspections.enrichment.sources import Source
from inspections.exchange import native_format
from inspections.geometry.meshes import Body
from inspections.ifc import tbm
from inspections.ifc.products import identify
from inspections.messages import BadInput, Message, gettext_noop

from . import machine
from .chamber import derive_chamber
from .cylinders import fit_cylinder
from .rings import Ring, could_be_lining, find_rings
from .roles import CHAMBER, CLASSES, IN_RINGS, SECTION_LABELS, SECTIONS
from .subject import TunnelSubject
from .tags import MAY_LACK_A_BODY, TagReader, Tags, is_class

_MOST_WARNINGS, _SAMPLE = 50, 20
#: By kind of problem: the list that it goes into, and what is said.
PROBLEMS = {
    "unknown_class": ("unknown_tags", gettext_noop("%(name)s: the class “%(tag)s” is unknown.")),
    "several_classes": ("unknown_tags", gettext_noop("%(name)s has several classes: %(tag)s.")),
    "unknown_section": (
        "unknown_tags",
        gettext_noop("%(name)s: the section “%(tag)s” is unknown."),
    ),
    "no_class": ("missing_tags", gettext_noop("%(name)s has no tag for its class.")),
    "no_section": ("missing_tags", gettext_noop("%(name)s has no tag for its section.")),
}

Results = Mapping[TunnelSubject, Conclusion]


def _subjects(source: Source) -> list[TunnelSubject]:
    """The paper's excavation chamber is tagged, but has no body."""
    reader = TagReader(source)
    found = [TunnelSubject(source, body, reader.of(body.step_id)) for body in source.bodies]
    drawn, wholes = {body.step_id for body in source.bodies}, set(source.relations.wholes.values())
    for one in source.file.all(MAY_LACK_A_BODY) if reader.any else ():
        if one.id not in drawn and one.row not in wholes and (tags := reader.of(one.id)):
            who = identify(one)
            body = Body(who.step_id, who.global_id, who.ifc_class, who.name, [])
            found.append(TunnelSubject(source, body, tags))
    return found


def is_tunnel(sources: Sequence[Source]) -> bool:
    """It has a machine, is called a tunnel, or is mostly made of lining. Quick for a bridge."""
    if any(source.file.is_kind("IFCBRIDGE").any() for source in sources):
        return False
    for source in sources:
        if source.file.is_kind(r"IFCTUNNEL\w*").any():
            return True
        if TagReader(source).any and any(one.tags for one in _subjects(source)):
            return True
    every = [TunnelSubject(source, body, Tags()) for source in sources for body in source.bodies]
    sample = [one for one in every if could_be_lining(one)]
    sample = sample[:: 1 + len(sample) // _SAMPLE]
    fits = [fit for one in sample if (fit := fit_cylinder(machine.corners_of([one.body])))]
    return len(fits) > max(1, 0.4 * len(sample)) and len(find_rings(every)) > 1


def find(sources: Sequence[Source], rules: Sequence[Rule], given: Mapping[str, str]) -> Enriched:
    subjects = [one for source in sources for one in _subjects(source)]
    roles = {one: given.get(one.body.global_id) for one in subjects}
    rings = find_rings(
        [one for one, role in roles.items() if role in IN_RINGS or not (role or one.tags)]
    )
    details: dict[object, Json] = defaultdict(dict)
    for index, ring in enumerate(rings):
        for member, (number, angle) in zip(ring.members, ring.segments, strict=True):
            assert isinstance(member, TunnelSubject)
            member.in_ring = ring.number or 0, len(ring.members)
            details[member] = {"ring": ring.number, "ring_index": index}
            if len(ring.members) > 1:
                details[member] |= {"segment": number, "clock_deg": round(angle, 1)}
    results = engine.conclude(subjects, rules, given)
    parts = {one: _part(one, end) for one, end in results.items() if _in_machine(one, end)}
    details |= parts.items()
    layout: Json = {"machine": None, "excavation_chamber": None}
    warnings = (
        _describe_machine(layout, {one: results[one] for one in parts}, parts) if parts else []
    )
    warnings += _list_problems(layout, results, {one.source for one in parts})
    layout["rings"] = [_ring(ring) for ring in rings]
    if not parts and all(end.role == OTHER for end in results.values()):
        text = gettext_noop(
            "No element is tagged with a class such as IfcTbmShieldElement, and none is lining."
        )
        warnings.insert(0, Message(text))
    elements = [
        Found(
            sources.index(one.source), one.body.step_id, one.body.global_id, *end[:2], details[one]
        )
        for one, end in results.items()
    ]
    return Enriched("tbm", elements, layout, warnings)


def _in_machine(one: TunnelSubject, end: Conclusion) -> bool:
    return end.role in SECTIONS or (end.role == OTHER and bool(one.tags))


def _part(one: TunnelSubject, end: Conclusion) -> Json:
    """An author's own name for a class is kept, unless an engineer has overruled it."""
    tags = one.tags
    own = tags.part if is_class(tags.part) and end.reason is not CORRECTED else None
    usual = CLASSES.get(end.role)
    name = usual if usual and usual.upper() == (own or usual).upper() else own
    section = tags.section if tags.section in SECTION_LABELS else SECTIONS.get(end.role)
    return {"class": name, "section": section, "tagged_in": tags.origin or None}


def _describe_machine(
    layout: Json, results: Results, details: Mapping[TunnelSubject, Json]
) -> list[Message]:
    parts, said = defaultdict(list), machine.Given()
    for one, end in results.items():
        if one.body.parts and end.role != CHAMBER:
            parts[end.role].append(one.body)
    for source in dict.fromkeys(one.source for one in results):
        own: dict[str, list[int]] = defaultdict(list)
        for one, end in results.items():
            own[end.role] += [one.body.step_id] * (one.source is source)
        said.read(source, own)
    frame = machine.frame_of(parts)
    measured = None if frame is None else round(machine.diameter_of(parts, frame), 3)
    sections = Counter(
        own["section"] for one, own in details.items() if results[one].role != CHAMBER
    )
    layout["machine"] = {
        "head_type": said.head_type,
        "manufacturer": said.manufacturer,
        "excavation_diameter_m": said.diameter_m or measured,
        "diameter_is_measured": bool(measured and not said.diameter_m),
        "head_parts": sections[tbm.HEAD],
        "backup_parts": sections[tbm.BACKUP],
        "frame": None if frame is None else (frame.round(9) + 0.0).tolist(),
    }
    try:
        chamber = derive_chamber(parts, frame)
    except BadInput as error:
        text = gettext_noop("The excavation chamber could not be derived. %(cause)s")
        return [Message(text, {"cause": error.message})]
    own_ids = [one.body.global_id for one, end in results.items() if end.role == CHAMBER]
    shield = min(body.global_id for body in parts["shield"])
    layout["excavation_chamber"] = {
        "global_id": own_ids[0] if own_ids else native_format.global_id(shield, CHAMBER),
        "shield": shield,
        "volume_m3": round(chamber.volume_m3, 3),
        "free_volume_m3": round(chamber.free_volume_m3, 3),
        "length_m": round(chamber.length_m, 4),
        "hull": (chamber.points.round(5) + 0.0).tolist(),
    }
    return []


def _problems(one: TunnelSubject, end: Conclusion) -> list[tuple[str, str]]:
    tags, found = one.tags, []
    if end.reason is CORRECTED or not (end.role in SECTIONS or end.role == OTHER):
        return []
    if end.role == OTHER:
        kind = "several_classes" if tags.rivals else "unknown_class" if tags.part else "no_class"
        found.append((kind, ", ".join(tags.rivals) or tags.part))
    if tags.section not in SECTION_LABELS:
        found.append(("unknown_section" if tags.section else "no_section", tags.section))
    return found


def _list_problems(layout: Json, results: Results, with_machine: set[Source]) -> list[Message]:
    """Of models that hold a machine, or else of all, if no rule had anything to say."""
    layout["unknown_tags"], layout["missing_tags"], warnings = [], [], []
    nothing = all(end.role == OTHER for end in results.values())
    for one, end in results.items():
        for kind, tag in _problems(one, end) if nothing or one.source in with_machine else ():
            listed, template = PROBLEMS[kind]
            who = {"global_id": one.body.global_id, "name": one.body.name}
            layout[listed].append({**who, "problem": kind, "tag": tag or None})
            name = f"{one.body.name} ({one.body.global_id})".strip()
            warnings.append(Message(template, {"name": name, "tag": tag}))
    if (more := len(warnings) - _MOST_WARNINGS) > 0:
        text = gettext_noop("Further unknown or missing tags: %(count)d.")
        return [*warnings[:_MOST_WARNINGS], Message(text, {"count": more})]
    return warnings


def _ring(ring: Ring) -> Json:
    shape = ring.shape
    return {
        "number": ring.number,
        "run": ring.run,
        "centre": (shape.centre.round(4) + 0.0).tolist(),
        "direction": (shape.direction.round(6) + 0.0).tolist(),
        "inner_radius_m": round(shape.inner_m, 3),
        "outer_radius_m": round(shape.outer_m, 3),
        "width_m": round(shape.width_m, 3),
        "elements": [one.body.global_id for one in ring.members],
    }
