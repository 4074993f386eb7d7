"""The public plans, through the API."""

import numpy as np
import pytest

from inspections.models import Drawing
from inspections.queries import drawings
from tests.support.drawings import add_drawing, add_drawings
from tests.support.files import shared
from tests.support.marks import mark

FOOT = 0.3048


def extension_line(drawing, u, v):
    """Find the upright line near a place in the prepared picture, as if zoomed in."""
    row, reach = Drawing.objects.get(pk=drawing["id"]), 0.003
    part = drawings.picture(row, (u - reach, v - reach, u + reach, v + reach), 10**6)
    ink = 255 - np.asarray(part.convert("L")).mean(axis=0)
    assert ink.max() > 200
    middle = np.flatnonzero(ink > 0.9 * ink.max()).mean() + 0.5
    return [u - reach + 2 * reach * middle / len(ink), v]


@pytest.mark.parametrize(
    ("name", "known", "measured"),
    [
        (
            "ohio-bridge-general-plan-elevation.tif",
            ((0.475, 0.754), 0.6305, 200),
            ((0.475, 0.6145), 0.6465, 100),
        ),
        (
            "brooklyn-haer-ny18-sheet-01.tif",
            ((0.0715, 0.930), 0.2815, 5989),
            ((0.4295, 0.657), 0.298, 1595.5),
        ),
    ],
)
def test_scaled_by_one_dimension_another_measures_within_one_per_cent(
    cast, structure, record, name, known, measured
):
    """Each dimension has the u of its ends, their v, and the feet that are written on it."""
    drawing = add_drawing(cast.inspector, structure, shared(f"plans/{name}").read_bytes(), name)
    scale, line = (
        [extension_line(drawing, u, v) for u in us] for us, v, _feet in (known, measured)
    )
    path = f"drawings/{drawing['id']}/"
    cast.inspector.patch(path, scale={"points": scale, "length_m": known[2] * FOOT}, rotation=90)
    (quantity,) = record(on_drawings=[mark(drawing["id"], *line)])["drawing_quantities"]
    assert quantity["length_m"] == pytest.approx(measured[2] * FOOT, rel=0.01)


@pytest.mark.parametrize(
    ("name", "count", "size"),
    [
        ("ohio-bridge-abutment.tif", 1, (7198, 4465)),
        ("ohio-road-plans-vector.pdf", 9, (7000, 4529)),
        ("japan-bridge-damage-plan.dxf", 7, (6000, 4204)),
    ],
)
def test_every_page_is_ink_on_white_from_edge_to_edge(cast, structure, name, count, size):
    added = add_drawings(cast.inspector, structure, shared(f"plans/{name}").read_bytes(), name)
    assert [(row["width"], row["height"], row["scale"]) for row in added] == [(*size, None)] * count
    for drawing in Drawing.objects.all():
        is_ink = np.asarray(drawings.as_shown(drawing, 10**6).convert("L")) < 160
        assert 0.01 < is_ink.mean() < 0.2
        assert min(is_ink.any(axis=0).mean(), is_ink.any(axis=1).mean()) > 0.85
