"""Frames, culverts, arches, trusses and cables."""

import pytest

from inspections.ifc.design import Design
from inspections.ifc.plain_bridge import write_plain_bridge
from inspections.messages import joined
from tests.support.ifc import convert
from tests.support.other_bridges import write_cable_stayed, write_suspension, write_warren_truss
from tests.support.roles import BRIDGE, by_geometry, generated_role, turned
from tests.support.shapes import MAP

CULVERT = {"form": "culvert", "slab_m": 0.3, "wall_m": 0.3, "height_m": 2}
DESIGNS = {
    "frame": Design([10, 14], 14, slab_m=0.6, form="frame", skew_deg=20),
    "short frame": Design([3], 8, slab_m=0.35, wall_m=0.35, height_m=3, form="frame"),
    "culvert": Design([3], 12, **CULVERT),
    "two cells": Design([4, 4], 8, form="culvert"),
    "narrow tied arch": Design([80], 5, rise_m=12, form="tied_arch"),
    "lowest truss": Design([20], 9, rise_m=2.5, form="truss"),
    "deep culvert": Design([2.5, 2.5], 20, cover_m=3, skew_deg=15, **CULVERT),
    "arch": Design([10], 7, wall_m=1.6, form="filled_arch"),
    "viaduct": Design([12] * 3, 8, wall_m=2, rise_m=5, height_m=12, form="filled_arch"),
    "open arch": Design([50], 10, wall_m=2, rise_m=10, arch_m=0.9, height_m=12, form="open_arch"),
    "tied arch": Design([60], 11, rise_m=11, arch_m=0.8, panels=10, form="tied_arch"),
    "low truss": Design([30], 6, rise_m=3, panels=7, form="truss"),
    "high truss": Design([56, 48], 9, rise_m=8, form="truss", piers="columns", skew_deg=15),
}


def understood(kernels, path, degrees=0):
    bodies = convert(kernels, path).bodies
    enriched = by_geometry(turned(bodies, degrees, MAP) if degrees else bodies)
    return enriched, {body.name: one for body, one in zip(bodies, enriched.elements, strict=True)}


def assert_roles_as_named(elements):
    roles = {name: element.role for name, element in elements.items()}
    assert [(name, role) for name, role in roles.items() if role != generated_role(name)] == []


@pytest.mark.parametrize("name", DESIGNS)
def test_each_form_is_understood_by_geometry_alone(kernels, tmp_path, name):
    write_plain_bridge(tmp_path / "a.ifc", "Made", "key", DESIGNS[name])
    enriched, elements = understood(kernels, tmp_path / "a.ifc", 37 * len(name))
    assert_roles_as_named(elements)
    (bridge,) = enriched.layout["bridges"]
    assert sorted(bridge["spans_m"]) == pytest.approx(sorted(DESIGNS[name].spans), abs=0.3)


@pytest.mark.parametrize("diameter", [0.03, 0.12])
@pytest.mark.parametrize("write", [write_cable_stayed, write_suspension])
def test_cables_hangers_and_pylons_are_told_by_geometry(kernels, tmp_path, write, diameter):
    write(tmp_path / "a.ifc", diameter)
    assert_roles_as_named(understood(kernels, tmp_path / "a.ifc", 25)[1])


@pytest.mark.parametrize("under_deck", [False, True])
def test_a_truss_of_many_pieces_is_told_by_geometry(kernels, tmp_path, under_deck):
    write_warren_truss(tmp_path / "a.ifc", under_deck)
    enriched, elements = understood(kernels, tmp_path / "a.ifc", 25)
    assert_roles_as_named(elements)
    assert enriched.layout["bridges"][0]["spans_m"] == pytest.approx([40], abs=0.3)


@pytest.mark.parametrize(
    ("design", "places"),
    [
        (
            "tied arch",
            {
                "Hanger 3 right, span 1": "span 1, hanger 3 on the right",
                "Arch left, span 1": "span 1, arch on the left",
            },
        ),
        (
            "low truss",
            {
                "Top chord left, span 1": "span 1, top chord on the left",
                "Bottom chord right, span 1": "span 1, bottom chord on the right",
                "Diagonal 2 left, span 1": "span 1, web member 3 on the left",
            },
        ),
        (
            "open arch",
            {"Arch, span 1": "span 1, arch", "Spandrel wall 2, span 1": "span 1, spandrel wall 2"},
        ),
    ],
)
def test_their_members_have_places_in_words(kernels, tmp_path, design, places):
    write_plain_bridge(tmp_path / "a.ifc", "Made", "key", DESIGNS[design])
    enriched, elements = understood(kernels, tmp_path / "a.ifc")
    worded = {
        name: joined(BRIDGE.place(enriched.layout, one.role, one.details, None, None), ", ").text()
        for name, one in elements.items()
        if name in places
    }
    assert worded == places
