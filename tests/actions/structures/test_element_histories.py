"""Whatever is done to a list and its matches, no history is lost and no seal moves."""

from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from inspections.element_lists.templates import TEMPLATES
from tests.support.backup import approve
from tests.support.element_lists import BEARING, DECK, GIRDER, Bridge, generated
from tests.support.exports import history_of

USED = (BEARING, DECK, GIRDER)
MODELLED = ("Bearing 1, abutment start", "Girder 1, span 1", "Girder 2, span 2")
STEPS = st.one_of(
    st.tuples(st.just("template"), st.sampled_from(sorted(TEMPLATES)), st.integers(1, 3)),
    st.tuples(st.just("match"), st.integers(0, 2), st.sets(st.sampled_from(MODELLED), max_size=2)),
    st.tuples(st.just("remove"), st.integers(0, 2), st.booleans()),
    st.tuples(st.just("date"), st.sampled_from(["2024-06-01", "2028-06-01"]), st.none()),
)


def test_going_back_gives_the_same_record(cast, tmp_path):
    bridge = Bridge(cast)
    first = bridge.start("2020-06-01")
    bridge.record(first, BEARING)
    cast.engineer.post(f"inspections/{first}/ratings/", level="structure", value=2)
    approve(cast, first)
    draft, later = bridge.start(), bridge.start("2027-06-01")
    rows = [bridge.rows()[name] for name in USED]
    for value, row in enumerate(rows, 2):
        bridge.record(draft, row["name"])
        rating = {"level": "element", "element": row["global_id"], "value": value}
        cast.engineer.post(f"inspections/{draft}/ratings/", **rating)
    before, names = history_of(cast.viewer, bridge.id), bridge.names()
    model = bridge.add_model(generated(tmp_path))
    keys = {name: bridge.key(name) for name in MODELLED}

    def take(kind, subject, value):
        if kind == "template":
            cast.engineer.patch(bridge.path, template=subject, spans=[20, 16, 20][:value])
        elif kind == "match":
            match = {"element": rows[subject]["global_id"], "matches": [keys[own] for own in value]}
            cast.engineer.post(f"{bridge.path}element-matches/", elements=[match])
        elif kind == "remove":
            cast.engineer.patch(f"listed-elements/{rows[subject]['id']}/", removed=value)
        else:
            cast.engineer.patch(f"inspections/{draft}/", date=subject)

    @settings(max_examples=12, deadline=None, suppress_health_check=list(HealthCheck))
    @given(st.lists(STEPS, min_size=2, max_size=6))
    def check(steps):
        with transaction.atomic():
            for step in steps:
                take(*step)
            now = history_of(cast.viewer, bridge.id)
            assert now[0] == before[0]
            on = [{own["number"]: own["element"] for own in visit["findings"]} for visit in now[1:]]
            assert min(on, key=len).items() <= max(on, key=len).items()
            for number in range(3):
                take("remove", number, False)
            take("template", "girder", 2)
            take("date", "2026-06-01", None)
            cast.engineer.delete(f"models/{model}/")
            assert (history_of(cast.viewer, bridge.id), bridge.names()) == (before, names)
            assert cast.viewer.get(f"inspections/{later}/")["models"] == []
            transaction.set_rollback(True)

    check()
