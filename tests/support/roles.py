"""Run the bridge rules on bodies, and score them."""

import dataclasses
import functools

import numpy as np

from inspections.enrichment.rule_sets import rule_set
from inspections.enrichment.sources import Said
from inspections.geometry.meshes import with_bounds

from .true_roles import true_role

BRIDGE = rule_set("bridge")
built_in = functools.cache(BRIDGE.rules)


class Silent:
    """A source that says nothing of its bodies."""

    def __init__(self, bodies):
        self.bodies = bodies

    def said(self, _step_id):
        return Said()


def stripped(bodies):
    return [
        dataclasses.replace(one, name="", ifc_class="IfcBuildingElementProxy") for one in bodies
    ]


def turned(bodies, degrees, shift=(0, 0, 0)):
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    matrix = np.array([[cos, -sin, 0, 0], [sin, cos, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])
    matrix[:3, 3] = shift
    moved = [[part._replace(matrix=matrix @ part.matrix) for part in one.parts] for one in bodies]
    return with_bounds(
        [dataclasses.replace(a, parts=b) for a, b in zip(bodies, moved, strict=True)]
    )


def by_geometry(bodies, own="", given=None):
    return BRIDGE.find(
        [Silent(stripped(bodies))], BRIDGE.rules(own) if own else built_in(), given or {}
    )


def score(bridge, bodies, enriched):
    """Structural elements that are right, left as `other` and wrong, and others given a role."""
    counts = dict.fromkeys(("right", "unsure", "wrong", "false"), 0)
    for body, found in zip(bodies, enriched.elements, strict=True):
        truth = true_role(bridge, body.name, body.ifc_class)
        if truth == "other":
            counts["false"] += found.role != truth
        elif truth:
            counts[{truth: "right", "other": "unsure"}.get(found.role, "wrong")] += 1
    return counts


def generated_role(name):
    """Of an element of our own generator."""
    special = {"Cross": "cross_girder", "Wing": "wing_wall", "Cap,": "pier_cap", "Column": "pier"}
    special |= dict.fromkeys(("Top", "Bottom"), "chord") | {"Headwall": "spandrel"}
    special |= dict.fromkeys(("Post", "Diagonal"), "web_member")
    first = name.split()[0]
    return (
        "foundation"
        if first.startswith("Footing")
        else special.get(first, first.lower().strip(","))
    )
