"""What the damage means, in words: vulnerable zones, indicators and structural checks."""

from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext, pgettext

from inspections.analysis import network, problem, zones
from inspections.text_normalisation import element_label

from . import wording
from .wording import Json, day, facts, moment, number, table

_SPACE = "\N{NO-BREAK SPACE}"


def _figure(value: float, unit: str) -> str:
    return f"{wording.significant(value)}{_SPACE}{unit}"


def change_label(intact: float, damaged: float) -> str:
    """Write by how many per cent the damage changes a value."""
    has_no_basis = not intact or intact <= 1e-3 * damaged
    if has_no_basis:
        return ""
    percent = 100 * (damaged / intact - 1)
    size = f"{wording.fixed(abs(percent), 1)}%"
    if abs(percent) < 0.05:
        return size
    return f"+{size}" if percent > 0 else f"\N{MINUS SIGN}{size}"


def _compared(label: str, intact: float, damaged: float, unit: str) -> list[str]:
    return [label, _figure(intact, unit), _figure(damaged, unit), change_label(intact, damaged)]


def zone_names(snapshot: Json) -> dict[int, str]:
    """Name the zones by their ids, and say of each outdated one that it is."""
    outdated = snapshot.get("indicators", {}).get("outdated_zones", [])
    return {
        zone["id"]: _("%(name)s (outdated)") % zone if zone["id"] in outdated else zone["name"]
        for zone in snapshot["zones"]
    }


def indicators_part(snapshot: Json) -> Json | None:
    found = snapshot["indicators"]
    if not found["now"]:
        return None
    names = zone_names(snapshot)
    header = [_("Safety"), _("Serviceability")]

    def points(of: Json, sign: str = "") -> list[str]:
        return [f"{sign}{number(round(of[name], 1))}" for name in network.INDICATORS]

    series = [
        [day(snapshot["inspection"]["day"]), *points(found["now"])],
        *([day(one["day"]), *points(one)] for one in found["earlier"]),
        [_("Without damage"), *points(found["undamaged"])],
    ]
    drivers = [
        [
            str(one["number"]),
            str(one["severity"] or _("not rated")),
            "\n".join(names[pk] for pk in one["zones"]),
            *points(one, "\N{MINUS SIGN}"),
        ]
        for one in found["drivers"]
    ]
    used = found["network"]
    basis = (
        _("The probabilities are the defaults, which are assumptions.")
        if used["assumed"]
        else _("%(name)s set the probabilities on %(date)s.")
        % {"name": used["changed_by"]["name"], "date": moment(used["changed_at"])}
    )
    unplaced = _("Not counted, as they have no position: no. %(all)s.")
    outdated = len(found.get("outdated_zones", []))
    warning = ngettext(
        "%(count)s zone is outdated: the model or its numbering has changed since it was laid out.",
        "%(count)s zones are outdated: the model or its numbering has changed since they were "
        "laid out.",
        outdated,
    )
    return {
        "title": _("Vulnerable zones and indicators"),
        "texts": [
            _(
                "A Bayesian network turns the damage in %(count)d vulnerable zones into points "
                "from 0 to 100. They are not a probability of failure, and change no rating."
            )
            % {"count": len(names)},
            basis,
            *([warning % {"count": outdated}] if outdated else []),
            *[unplaced % {"all": ", ".join(map(str, found["unplaced"]))}] * bool(found["unplaced"]),
        ],
        "tables": [
            *table("", [_("Inspection"), *header], [1, 0, 0], series),
            *table(
                _("Findings in zones, and the points that each would cost alone"),
                [_("No."), _("Severity"), _("Zones"), *header],
                [0, 0, 1, 0, 0],
                drivers,
            ),
            *_probabilities(used["probabilities"], header),
        ],
    }


def _probabilities(values: Json, header: list[str]) -> list[Json]:
    def percent(share: float) -> str:
        return f"{number(100 * share)}%"

    kinds = {
        network.BASE: _("No weakened zone"),
        **{key: _(name) for key, name in zones.KINDS.items()},
    }
    rows = {"weakened": _("The zone is weakened"), "unrated": _("Unrated damage is this severe")}
    return [
        *table(
            _("The probabilities"),
            [_("By severity"), *"12345"],
            [1, 0, 0, 0, 0, 0],
            [[label, *map(percent, values[key])] for key, label in rows.items()],
        ),
        *table(
            "",
            [_("Impaired by"), *header],
            [1, 0, 0],
            [
                [label, *(percent(values[name][key]) for name in network.INDICATORS)]
                for key, label in kinds.items()
            ],
        ),
    ]


def _place(position: list[float]) -> str:
    return wording.series(
        f"{axis}{_SPACE}{number(round(v, 2))}" for axis, v in zip("XYZ", position, strict=True)
    )


def _face(of: Json) -> str:
    if of["size_m"]:
        return _("%(size)s m square at %(place)s") % {
            "size": number(of["size_m"]),
            "place": _place(of["position"]),
        }
    return _("the face at %(place)s") % {"place": _place(of["position"])}


def _load(load: Json, length_m: float) -> str:
    directions = {
        "down": _("downward"),
        "x": _("along the element"),
        "y": _("along its axis y"),
        "z": _("along its axis z"),
        "face": _("against the face"),
    }
    values = {
        "value": number(load["value"]),
        "way": directions[load["direction"]],
        "start": number(load["from_m"] or 0),
        "end": number(round(load["to_m"] or length_m, 2)),
    }
    if load["kind"] == "area":
        return _("%(value)s kN/m² %(way)s, on %(face)s") % {**values, "face": _face(load)}
    if load["kind"] == "point":
        return _("%(value)s kN %(way)s, at %(start)s m") % values
    return _("%(value)s kN/m %(way)s, from %(start)s to %(end)s m") % values


def _inputs(analysis: Json) -> list[list[str]]:
    asked, result = analysis["problem"], analysis["result"]
    presets = {
        "simple": _("Simply supported at its ends"),
        "cantilever": _("Cantilever, fixed at its start"),
        "cantilever_end": _("Cantilever, fixed at its end"),
        "fixed": _("Fixed at both ends"),
        "resting": _("Where it rests in the model"),
        "faces": _("Picked faces"),
    }
    kinds, material = _support_kinds(), asked["material"]
    supports = [f"{kinds[one['kind']]}: {_face(one)}" for one in asked["supports"]]
    loads = [_load(one, result["length_m"]) for one in asked["loads"]]
    properties = _(
        "E = %(modulus_gpa)s GPa, Poisson's ratio %(poisson)s, %(weight_kn_m3)s kN/m³"
    ) % {name: number(value) for name, value in material.items() if name != "name"}
    return facts(
        (_("Element"), f"{element_label(analysis['element_name'])} ({analysis['element']})"),
        (_("Length"), f"{number(round(result['length_m'], 2))}{_SPACE}m"),
        (_("Supports"), "\n".join([presets[asked["preset"]], *supports])),
        (pgettext("direction", "Spans"), (asked["crosswise"] and _("The shorter way")) or None),
        (_("Loads"), "\n".join([*[_("Self-weight")] * asked["self_weight"], *loads])),
        (_("Material"), ", ".join(filter(None, [material["name"], properties]))),
        (_("Findings cut out"), ", ".join(map(str, analysis["findings"])) or _("None")),
        (
            _("Mesh"),
            _("%(count)s quadratic tetrahedra")
            % {"count": number(result["damaged"]["tetrahedra"])},
        ),
        (_("Run by"), f"{analysis['created_by']['name']}, {moment(analysis['created_at'])}"),
    )


def _support_kinds() -> dict[str, str]:
    return {"fixed": _("Fixed"), "pinned": _("Pinned"), "sliding": _("Sliding")}


def _results(result: Json) -> list[Json]:
    def row(label: str, of: Json, name: str, unit: str) -> list[str]:
        return _compared(label, of["intact"][name], of["damaged"][name], unit)

    rows = [
        row(_("Largest deflection"), result, "deflection_mm", "mm"),
        row(_("Largest nominal tension"), result, "tension_mpa", "MPa"),
        row(_("Largest nominal compression"), result, "compression_mpa", "MPa"),
    ]
    if at := result["at_damage"]:
        where = {"along": number(round(at["along_m"], 2))}
        rows += [
            row(_("At %(along)s m: area") % where, at, "area_m2", "m²"),
            row(_("At %(along)s m: nominal tension") % where, at, "tension_mpa", "MPa"),
            row(_("At %(along)s m: nominal compression") % where, at, "compression_mpa", "MPa"),
        ]
    kinds, damaged = _support_kinds(), result["damaged"]
    forces: list[list[Any]] = [
        *(
            [kinds[one["kind"]], _place(one["position"]), one["force_kn"]]
            for one in damaged["supports"]
        ),
        [_("All loads"), "", damaged["load_kn"]],
    ]
    return [
        *table("", ["", _("Intact"), _("Damaged"), pgettext("noun", "Change")], [1, 0, 0, 0], rows),
        *table(
            "",
            [_("Reaction"), _("Place"), *(f"{axis} (kN)" for axis in "XYZ")],
            [0, 1, 0, 0, 0],
            [
                [kind, place, *(number(round(v, 1) + 0.0) for v in force)]
                for kind, place, force in forces
            ],
        ),
    ]


def analyses_part(snapshot: Json, picture: Callable[[str], str | None]) -> list[Json]:
    outdated = _("The element's damage, or the model, has changed since this check.")
    caption = _(
        "Von Mises stress in MPa on the deflected shape, which is exaggerated: intact, and below "
        "it damaged. The last colour stands for all above it too. Peaks at notches and supports "
        "depend on the mesh, so the table gives nominal stresses, from the section forces."
    )
    parts = []
    for one in snapshot["analyses"]:
        result, name = one["result"], element_label(one["element_name"])
        step = result["scales"]["von_mises"] / len(problem.COLOURS)
        parts.append(
            {
                "title": _("Structural check: %(name)s") % {"name": one["title"] or name},
                "warnings": [
                    _(problem.CAVEAT),
                    *[outdated] * (one["id"] in snapshot["outdated_analyses"]),
                    *result["notes"],
                ],
                "facts": _inputs(one),
                "tables": _results(result),
                "picture": picture(one["picture"]),
                "caption": caption,
                "legend": [[colour, number(n * step)] for n, colour in enumerate(problem.COLOURS)],
            }
        )
    return parts
