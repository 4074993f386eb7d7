"""Rules that the server and the browser both have give the results in `cases.json`.

`viewer_static/tests/shared-rules.test.ts` holds the browser to the same file. A case is a list of
the inputs and then the result.
"""

import json
import re
from pathlib import Path

import pytest
from django.core.exceptions import ValidationError
from django.utils import translation

from inspections.analysis import problem
from inspections.api.media.photo_layers import MAX_CLICKS
from inspections.checks.checking import MAX_IDS_BYTES
from inspections.element_lists import coverage
from inspections.exchange.pair_tables import MAX_PAIRS
from inspections.imaging import formats
from inspections.pages.core import number_fields
from inspections.pages.stock.work import money_field
from inspections.ratings import marked
from inspections.reports import finding_labels, finding_pages, quantities, wording
from inspections.reports.zones_and_checks import change_label
from inspections.serializers import saved_views
from inspections.serializers.shapes import QuantitiesSerializer
from tests.support.files import ROOT

CASES = json.loads(Path(__file__).with_name("cases.json").read_text("utf-8"))
NOWHERE = {"part": "", "place": "", "element": None, "element_name": None, "element_class": None}


def cases(rule, names):
    return pytest.mark.parametrize(names.split(), CASES[rule])


def scales():
    scheme = {
        "key": "test",
        "scale": CASES["scale"],
        "damage_scale": CASES["classes"],
        "severity": CASES["severity_fields"],
    }
    return wording.Scales(scheme)


@cases("coverage", "subjects entered findings wanted")
def test_how_far_an_element_was_inspected(subjects, entered, findings, wanted):
    said = {key: coverage.Entered(*value) for key, value in entered.items()}
    states = coverage.states_of(subjects, said, map(coverage.OpenFinding._make, findings))
    assert list(map(list, states)) == wanted


@cases("place", "finding wanted")
def test_a_finding_s_place(finding, wanted):
    assert finding_labels.place_of(NOWHERE | finding) == wanted


@cases("title", "finding wanted")
def test_a_finding_s_title(finding, wanted):
    assert finding_labels.title_of(finding) == wanted


@cases("counted_length", "finding wanted")
def test_a_damage_s_length_counts_once(finding, wanted):
    size = marked.counted(finding, "length_m")
    assert (size and size.value) == wanted


@cases("group_label", "group wanted")
def test_a_damage_group_s_label(group, wanted):
    assert finding_pages.group_label(group) == wanted


@cases("position", "language position wanted")
def test_a_position(language, position, wanted):
    with translation.override(language):
        assert finding_labels.position_label(position) == wanted


@cases("effective_rating", "outcome score group_rating wanted")
def test_the_rating_that_a_finding_counts_with(outcome, score, group_rating, wanted):
    finding = {"outcome": outcome, "score": score}
    assert finding_labels.effective_rating(finding, group_rating) == wanted


@cases("badge", "language value wanted")
def test_a_rating_s_badge(language, value, wanted):
    with translation.override(language):
        assert scales().badge(value) == wanted


@cases("good_to_bad", "ratings wanted")
def test_the_order_of_ratings(ratings, wanted):
    assert sorted(ratings, key=scales().rank) == wanted


@cases("severity", "values wanted")
def test_a_severity(values, wanted):
    assert scales().severity(values) == wanted


@cases("measurements", "language rows wanted")
def test_measurements(language, rows, wanted):
    with translation.override(language):
        assert wording.measurements(rows) == wanted


@cases("quantities", "language given wanted")
def test_what_shapes_measure(language, given, wanted):
    measured = dict.fromkeys(QuantitiesSerializer().fields) | {"notes": []} | given
    with translation.override(language):
        assert quantities.in_words(measured).partition(": ")[2] == wanted


@cases("significant", "language value wanted")
def test_a_structural_check_s_figure(language, value, wanted):
    with translation.override(language):
        assert wording.significant(value) == wanted


@cases("change", "intact damaged wanted")
def test_the_change_from_intact_to_damaged(intact, damaged, wanted):
    assert change_label(intact, damaged) == wanted


@pytest.mark.parametrize("field", [number_fields.FloatField, number_fields.DecimalField])
@cases("typed_numbers", "language text wanted")
def test_a_typed_number(field, language, text, wanted):
    with translation.override(language):
        try:
            read = field(label="Width", required=False).clean(text)
        except ValidationError:
            read = "refused"
    assert read == wanted


@cases("typed_amounts", "language text wanted")
def test_a_typed_amount(language, text, wanted):
    with translation.override(language):
        try:
            read = money_field("Cost").clean(text)
        except ValidationError:
            read = "refused"
    assert read == wanted


@cases("file_starts", "start wanted")
def test_which_limit_applies_to_a_file(start, wanted):
    kind = formats.kind_of(formats.media_type_of(start.encode("latin-1")))
    assert {"image": "photo"}.get(kind, kind) == wanted


@cases("outcome_after_change", "fields wanted")
def test_which_changes_show_that_a_carried_finding_was_seen(
    cast, structure, record, fields, wanted
):
    path = f"findings/{record(type='1201', description='Crack')['id']}/"
    later = cast.inspector.post("inspections/", structure=structure, date="2028-01-01")["id"]
    revision = cast.viewer.get(f"{path}?inspection={later}")["revision"]
    changed = cast.inspector.patch(path, inspection=later, revision=revision, **fields)
    assert changed["outcome"] == wanted


def test_the_limits_that_a_screen_keeps_to():
    assert problem.MAX_SUPPORTS == problem.MAX_LOADS
    assert CASES["limits"] == {
        "MAX_SECTIONS": saved_views.MAX_SECTIONS,
        "MAX_SCAN_PAIRS": MAX_PAIRS,
        "MAX_SUPPORTS_OR_LOADS": problem.MAX_LOADS,
        "MAX_SKETCH_STROKES": saved_views.MAX_STROKES,
        "MAX_SKETCH_POINTS": saved_views.MAX_SKETCH_POINTS,
        "MAX_TRACE_CLICKS": MAX_CLICKS,
        "MAX_IDS_BYTES": MAX_IDS_BYTES,
    }


def test_the_colours_of_a_structural_check():
    assert list(problem.COLOURS) == CASES["result_colours"]


def test_the_report_has_the_screen_s_colours_of_ratings():
    styles = (ROOT / "viewer_static" / "src" / "styles" / "ratings.css").read_text("utf-8")
    template = (ROOT / "inspections" / "reports" / "common.typ").read_text("utf-8")
    on_screen = dict(re.findall(r"\.r([1-9]) \{\s+--class: (#\w+)", styles))
    assert len(on_screen) == 6
    assert dict(re.findall(r'"([1-9])": \(rgb\("(#\w+)"\)', template)) == on_screen
