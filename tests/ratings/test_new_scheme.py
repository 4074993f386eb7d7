"""A scheme is one subclass and one line in the registry."""

import subprocess
import sys

import pytest

from inspections.ratings import conditions
from inspections.ratings.registry import SCALES, SCHEMES
from tests.support.files import ROOT


def test_a_made_up_scheme_works_from_rating_to_forecast():
    """It needs a new process, because a scheme is registered before the site is loaded."""
    steps = ["-p", "tests.ratings.made_up_scheme", "tests/ratings/made_up_scheme_steps.py"]
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", *steps]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert run.returncode == 0 and "5 passed" in run.stdout, run.stdout + run.stderr


@pytest.mark.parametrize("scheme", SCHEMES.values(), ids=SCHEMES)
def test_a_scheme_fits_what_the_record_and_the_stock_expect(scheme):
    scales = scheme.stock_scales()
    assert scheme.key in [scale.key for scale in scales]
    for scale in scales:
        assert SCALES[scale.key].scheme == scheme.key
        assert len(scale.key) <= 8 and len(scale.grade_labels) == 5 and len(scale.bands) <= 10
        assert {scale.grade(scale.low), scale.grade(scale.high)} == {1, 5}
    assert scheme.damage_scale is None or scheme.damage_scale.low > 0


def test_the_released_scales_follow_from_the_schemes():
    grades = {
        "kuba": {1: 1, 5: 5, 9: None},
        "de": {1.9: 1, 2.0: 2, 3.5: 5},
        "nbi": {9: 1, 7: 2, 4: 4, 3: 5},
        "us": {90: 1, 89.99: 2, 9: 5},
        "rs": {9: 1, 432.65: 3},
    }
    assert list(conditions.SCALES) == list(grades)
    for key, expected in grades.items():
        assert {value: conditions.SCALES[key].grade(value) for value in expected} == expected
