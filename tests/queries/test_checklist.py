"""The checklist goes along the bridge, by whatever is known of each finding's place."""

import pytest

from inspections.layout.place_words import Level, level_in, station_in
from tests.support.drawings import add_drawing
from tests.support.element_lists import Bridge
from tests.support.files import image_bytes


def start(cast, structure, date):
    return cast.inspector.post("inspections/", structure=structure, date=date)["id"]


def walk(cast, inspection, places):
    """Record a finding at each place, and list the checklist's stops with the places' indices."""
    body = {"inspection": inspection, "type": "1303"}
    ids = [cast.inspector.post("findings/", **body, **place)["id"] for place in places]
    entries = cast.viewer.list(f"inspections/{inspection}/checklist/")
    return [(entry["stop"], ids.index(entry["finding"])) for entry in entries]


@pytest.mark.parametrize(
    ("words", "station", "level"),
    [
        ("Span 2, girder 3, 4.2 m from pier 1", ("span", 2), Level.AT_THE_SUPPORTS),
        ("Widerlager Nr. 2, Kammerwand", ("abutment", 2), Level.AT_THE_SUPPORTS),
        ("Längsträger, FELD 10", ("span", 10), Level.UNDER_THE_DECK),
        ("Pier 1.5 m above the water", None, Level.AT_THE_SUPPORTS),
        ("Fahrbahnplatte", None, Level.UNDER_THE_DECK),
        ("Fahrbahnübergang", None, Level.ON_THE_DECK),
        ("Böschungspflaster", None, Level.ELSEWHERE),
    ],
)
def test_words_name_a_station_and_a_level(words, station, level):
    assert (station_in(words), level_in(words)) == (station, level)


def test_words_alone_go_by_span_and_support_and_then_from_the_top_down(cast, structure):
    parts = ["Stairs", "Abutment 2", "Span 10", "Wing wall", "Feld 2, Träger 10", "Girder"]
    parts += ["Pfeiler 1", "Feld 2, Traeger 9", "Railing", "Abutment 1"]
    assert walk(cast, start(cast, structure, "2020"), [{"part": part} for part in parts]) == [
        ("Abutment 1", 9),
        ("Pier 1", 6),
        ("Span 2", 7),
        ("Span 2", 4),
        ("Span 10", 2),
        ("Abutment 2", 1),
        ("On the deck", 8),
        ("Under the deck", 5),
        ("At the supports", 3),
        ("Elsewhere", 0),
    ]


def test_listed_elements_keep_their_order_whatever_they_are_called(cast):
    bridge = Bridge(cast)
    names = bridge.names()
    places = [{"element": bridge.key(name)} for name in reversed(names)]
    bridge.edit(names[1], name="The one by the pier 1 sign")
    stops = walk(cast, bridge.start(), places)
    assert [index for _stop, index in stops] == list(reversed(range(len(names))))
    assert list(dict(stops)) == [
        "Abutment 1",
        "Span 1",
        "Pier 1",
        "Span 2",
        "Abutment 2",
        "On the deck",
    ]


def test_positions_without_roles_go_the_way_that_they_spread(cast, structure):
    places = [{"position": [x, y, 0]} for x, y in ((0, 30), (1, 5), (-1, 18))]
    stops = walk(cast, start(cast, structure, "2020"), places)
    assert stops == [("On the model", 1), ("On the model", 2), ("On the model", 0)]


def test_marks_go_from_left_to_right_as_the_drawing_is_shown(cast, structure):
    drawing = add_drawing(cast.engineer, structure)
    cast.engineer.patch(f"drawings/{drawing['id']}/", rotation=90, name="Elevation")
    mark = {"drawing": drawing["id"], "kind": "point"}
    points = [[0.1, 0.2], [0.5, 0.9], [0.9, 0.5]]
    places = [{"part": "Kerb"}, *({"on_drawings": [mark | {"points": [at]}]} for at in points)]
    stops = walk(cast, start(cast, structure, "2020"), places)
    assert stops == [("Elevation", 2), ("Elevation", 3), ("Elevation", 1), ("On the deck", 0)]


def test_all_earlier_photos_are_listed_with_their_day(cast, structure):
    first = start(cast, structure, "2010")
    finding = cast.inspector.post("findings/", inspection=first, type="1303")["id"]
    second, today, later = (start(cast, structure, day) for day in ("2015-06-02", "2020", "2025"))
    taken = [first, first, second, second, today, later]
    photos = [
        cast.inspector.upload(
            f"findings/{finding}/photos/", image_bytes((40 * n, 0, 0)), "a.jpg", inspection=pk
        )
        for n, pk in enumerate(taken)
    ]
    cast.inspector.delete(f"photos/{photos[3]['id']}/")
    (entry,) = cast.viewer.list(f"inspections/{today}/checklist/")
    assert [(photo["day"], photo["preview_url"]) for photo in entry["earlier_photos"]] == [
        (day, photos[n]["preview_url"]) for day, n in (("2015-06-02", 2), ("2010", 0), ("2010", 1))
    ]
