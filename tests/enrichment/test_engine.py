import contextlib
from types import SimpleNamespace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from inspections.enrichment.engine import conclude
from inspections.enrichment.rule_files import read_rules
from inspections.enrichment.sources import Said
from inspections.enrichment.subjects import Subject, fact, holds_words
from inspections.messages import BadInput


class Brick(Subject):
    def __init__(self, name, size, below):
        body = SimpleNamespace(
            name=name, global_id=name, ifc_class="IfcWallStandardCase", step_id=1
        )
        super().__init__(SimpleNamespace(said=lambda _id: Said()), body)
        self.size, self.below = size, below

    @fact
    def size_m(self) -> float:
        return self.size

    @fact
    def rests_on(self) -> list[Subject]:
        return self.below


def pile(*sizes):
    bricks = []
    for number, size in enumerate(sizes):
        bricks.append(Brick(f"Brick {number}", size, bricks[-1:]))
    return bricks


def rule(gives, when, because="So."):
    return f'[[rule]]\n{gives}\nwhen = """{when}"""\nbecause = "{because}"\n'


def read(own, shipped=""):
    return read_rules(own, shipped, Brick, ["base", "shaft", "top", "other"])


CHAIN = (
    rule('role = "top"', "rests_on(shaft and not thin)")
    + rule('role = "shaft"', "rests_on(base, shaft)", "It is {size_m} m, 100% sure.")
    + rule('mark = "thin"', "size_m < 1")
    + rule('role = "base"', "size_m > 2 and not rests_on")
)


@settings(max_examples=10)
@given(st.permutations(range(5)))
def test_rules_build_on_later_ones_in_any_order_of_elements(order):
    bricks = pile(3, 0.5, 0.25, 1.5, 0.1)
    found = conclude([bricks[n] for n in order], read(CHAIN), {})
    assert [found[one].role for one in bricks] == ["base", "shaft", "shaft", "shaft", "top"]
    assert found[bricks[2]].reason.text() == "It is 0.25 m, 100% sure."
    assert found[bricks[2]].marks == {"thin"}


def test_own_rules_and_corrections_prevail_and_are_built_on():
    bricks = pile(1, 0.5, 0.5)
    assert {one.role for one in conclude(bricks, read("", CHAIN), {}).values()} == {"other"}
    own = rule('role = "top"', "thin and named('brick 2') and is_a('ifcwall') and name != 'x'")
    found = conclude(bricks, read(own, CHAIN), {"Brick 0": "base"})
    assert [found[one].role for one in bricks] == ["base", "shaft", "top"]
    assert "engineer" in found[bricks[0]].reason.text()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("role = ", "not TOML"),
        ('role = "top"', r"starts with the line \[\[rule"),
        (rule('role = "tpo"', "size_m"), "Rule 1: “tpo” is unknown. Is “top” meant"),
        (CHAIN + rule('role = "top"', "siz_m > 1"), "Rule 5: .* “size_m” meant"),
        (rule('role = "top"', "size_m >"), "not understood: size_m >"),
        (rule('role = "top"', "size_m > name"), "name is no number"),
        (rule('role = "top"', "named(girder)"), "needs texts in quotes"),
        (rule('role = "top"', "size_m ** 99 > 1"), "not understood"),
        (rule('role = "top"', "name.upper()"), "not understood"),
        (rule('role = "top"', "open('x')"), "“open” is unknown"),
        (rule('role = "top"', "rests_on(rests_on)"), "within another"),
        (rule('role = "top"', "-" * 999 + "1"), "not understood"),
        (rule('role = "top"', "1 + " * 300 + "1"), "at most 1000 characters"),
        (rule('role = "top"', "size_m", "{hight}"), "“hight” is unknown"),
        (rule('role = "top"', "size_m", ""), "needs “because”"),
        (rule('mark = "size_m"', "size_m"), "name of its own"),
        (rule('role = "top"\nmark = "a"', "size_m"), "either a role or a mark"),
        (rule('mark = "a"', "1") * 501, "at most 500 rules"),
        ("#" * 100_001, "at most 100000 characters"),
    ],
    ids=lambda text: text[-30:],
)
def test_a_faulty_rule_is_refused_with_its_cause(text, cause):
    with pytest.raises(BadInput, match=cause):
        read(text)


WORDS = [
    "size_m",
    "name",
    "rests_on",
    "named",
    "top",
    "'a'",
    "0",
    "1e999",
    *"()<-*/,",
    "==",
    "not",
    "or",
]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=5))
def test_any_condition_is_refused_or_runs(words):
    with contextlib.suppress(BadInput):
        found = conclude(pile(0, 1), read(rule('role = "top"', " ".join(words))), {})
        assert {one.role for one in found.values()} <= {"top", "other"}


@pytest.mark.parametrize(
    ("text", "wanted", "holds"),
    [
        ("Widerlager A10", "lager", False),
        ("Widerlager A10", "*lager", True),
        ("PierCap_2", "pier cap", True),
        ("HAUPTTRÄGER", "*trager*", True),
        ("drawing", "wing", False),
        ("anything", "*", False),
    ],
)
def test_names_are_matched_by_words(text, wanted, holds):
    assert holds_words(text, wanted) is holds
