import json
import subprocess

import pytest

from inspections.optional_libraries import MESHER
from tests.support.files import GIRDER, PIER, shared
from tests.support.platforms import needs
from tests.support.server import DIM

pytestmark = needs(MESHER)


def analyse(path, element, *options):
    usual = ["--support=cantilever", "--line-load=20", "--modulus=30", "--mesh=coarse", "--json"]
    command = [*DIM, "analyse", path, "--element", element, *usual, *options]
    return subprocess.run(command, capture_output=True, text=True)


def test_a_file_without_damage(bridge_file):
    result = json.loads(analyse(bridge_file, GIRDER).stdout)
    assert result["intact"]["deflection_mm"] == pytest.approx(
        1000 * 20 * 10**4 / 8 / 2.5e6, rel=0.02
    )
    assert (result["damaged"], result["damage"]) == (result["intact"], [])
    assert "no verification to a design code" in result["caveat"]


def test_a_column_is_loaded_sideways(bridge_file):
    assert json.loads(analyse(bridge_file, PIER).stdout)["intact"]["load_kn"] == [0, 60, 0]


def test_a_voiding_feature_of_another_tool():
    result = json.loads(
        analyse(shared("damage/artus-voiding-feature.ifc"), "2BvIrDXR15IBPk7viSE8Ne").stdout
    )
    assert result["damaged"]["volume_m3"] < result["intact"]["volume_m3"]
    assert result["damaged"]["deflection_mm"] > result["intact"]["deflection_mm"]


@pytest.mark.parametrize(
    ("element", "option", "message"),
    [
        ("nothing", "--modulus=30", "no element nothing"),
        (GIRDER, "--modulus=30000", "--modulus must be from 0.001 to 1000"),
        (GIRDER, "--line-load=nan", "--line-load must be"),
        (GIRDER, "--support=roller", "invalid choice"),
    ],
)
def test_bad_input(bridge_file, element, option, message):
    done = analyse(bridge_file, element, option)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert message in done.stderr
