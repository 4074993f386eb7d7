"""Past inspections come in as closed records, which count at once and are locked."""

import json

import pytest

from inspections.backup.verify import Verification
from inspections.models import DamageCount, Event
from tests.support.files import shared
from tests.support.history import by_day, counted, import_closed
from tests.support.tables import zipped


@pytest.fixture
def german(cast):
    return cast.engineer.post("structures/", name="Twingen", scheme="de")["id"]


def test_the_real_history_gives_a_rated_bridge(cast, german):
    folder = shared("inspection")
    files = {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*.*")}
    result = import_closed(cast.engineer, german, zipped(files))["result"]
    recorded = json.loads(files["recorded-ratings.json"])
    ratings = [(year, stored["zustandsnote"]) for year, stored in recorded.items()]
    years = by_day(cast.viewer, german)
    assert [(year, row["rating"]) for year, row in years.items()] == ratings
    assert counted(cast.viewer, german) == ratings
    assert {row["status"] for row in [*years.values(), *result["inspections"]]} == {"closed"}
    latest = years["2019"]
    assert (latest["approved_by"], latest["approved_at"], latest["checksum"]) == (None, None, "")
    assert latest["closed_by"]["name"] == "engineer"
    assert cast.viewer.list(f"seals/?inspection={latest['id']}") == []
    stock = cast.viewer.get(f"stock/{german}/")
    assert (stock["standing"]["value"], stock["standing"]["closed"]) == (2.3, True)
    assert [due["date"] for due in stock["due"]] == ["2025-01-01"]
    assert (
        sum(DamageCount.objects.values_list("count", flat=True))
        == result["inspections"][-1]["seen"]
    )
    assert cast.engineer.list("todo/") == cast.owner.list("todo/") == []
    assert list(Verification().faults()) == []

    events = Event.objects.count()
    again = import_closed(cast.engineer, german, zipped(files))["result"]
    assert (again["observations"], again["changed"], again["effects"]) == (0, 0, [])
    assert Event.objects.count() == events
