import datetime
import unicodedata

import pytest

from inspections.exchange.bcf.description_block import digest, keys_line, said_in, stamp
from inspections.exchange.bcf.fingerprints import Fingerprint, pair
from inspections.exchange.bcf.topics import Topic

NOON = datetime.datetime(2026, 6, 1, 12, tzinfo=datetime.UTC)


def fingerprint(number=1, microseconds=0, text="", day="2026-06-01"):
    moment = NOON + datetime.timedelta(microseconds=microseconds)
    return [Fingerprint(day, number, moment, digest(text))]


@pytest.mark.parametrize(
    ("other", "is_the_same"),
    [
        (fingerprint(9, 5, "Edited", "2027"), True),
        (fingerprint(1, 0, "Edited"), True),
        (fingerprint(1, 10**9, "Loose"), True),
        (fingerprint(2, 0, "Loose"), False),
        (fingerprint(1, 10**9, "Loose", "2027"), False),
        (fingerprint(1, 10**9, "Edited"), False),
    ],
)
def test_what_makes_two_findings_the_same(other, is_the_same):
    assert bool(pair({"topic": fingerprint(1, 5, "Loose")}, {"finding": other})) == is_the_same


def test_a_shared_clue_or_a_blank_text_pairs_nothing():
    twins = {"a": fingerprint(1, 5), "b": fingerprint(2, 5)}
    assert pair({"topic": fingerprint(3, 5)}, twins) == {}
    assert pair({"topic": fingerprint(2, 5)}, twins) == {"topic": "b"}
    assert pair({"topic": fingerprint(1, 10**9)}, twins) == {}


def test_accents_in_another_form_are_no_change():
    topic = Topic("", "Finding 3: Böschung")
    stamp(topic, "Brücke Süd", "Place: Träger", 7, 1)
    for name in ("title", "description"):
        setattr(topic, name, unicodedata.normalize("NFD", getattr(topic, name)))
    said = said_in(topic)
    assert {"text", "facts"} <= said.untouched and "Finding" not in said.text


@pytest.mark.parametrize("line_end", ["\n", "\r\n", " "])
@pytest.mark.parametrize(("day", "read"), [("2026-06-01",) * 2, ("1998",) * 2, ("2026-13-01", "")])
def test_the_block_is_read_whatever_became_of_its_lines(line_end, day, read):
    topic, keys = Topic("", "Finding 3: Crack"), ("0" * 21 + "$", "1" * 21 + "_")
    facts = (
        f"Outcome: Worse\nType: 12 Crack\nCaused by: 1, 2\nInspection: {day}\n{keys_line(*keys)}"
    )
    stamp(topic, "Type: mine", facts, 7, 1)
    topic.description = topic.description.replace("\n", line_end)
    said = said_in(topic)
    assert (said.finding_key, said.inspection_key, said.day) == (*keys, read)
    assert (said.outcome[:5], said.named_type[:3], said.related_count) == ("Worse", "12 ", 2)
    assert "GlobalIds" not in said.facts and {"text", "facts"} <= said.untouched
