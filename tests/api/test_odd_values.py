"""Whatever value a field of the record is given, the answer is a result or a refusal."""

import json

from django.db import transaction

ODD = [
    *(None, True, -1, 0, 0.5, 10**30, 1e308, "", " ", "NaN", "9999", "\0", "\ud800", "x" * 20_000),
    *([], [None], [10**30], [[]], [{}], {}, {"S": [1]}, {"S": 10**400}, {"\ud800": "\ud800"}),
    *({"group": "\ud800"}, [{"element": "\ud800", "total": "1"}], [{"name": "a", "value": "\0"}]),
]


def test_no_value_breaks_the_server(cast, structure, inspection, record):
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
    finding, own = record()["id"], {"inspection": inspection}
    american = cast.engineer.post("structures/", name="B", scheme="us")["id"]
    other = cast.engineer.post("inspections/", structure=american, date="2020")["id"]
    imported = cast.engineer.upload(f"structures/{structure}/imports/", b"type")["id"]
    routes = [
        (
            "patch",
            f"structures/{structure}/",
            {},
            "scheme latitude spans year_built custom_fields road",
        ),
        ("patch", f"inspections/{inspection}/", {}, "date type campaign team"),
        (
            "patch",
            f"findings/{finding}/",
            {"revision": 1},
            "outcome merged_into part_of causes measurements severity part",
        ),
        ("post", "findings/bulk-edit/", own, "findings"),
        ("post", "groups/", {**own, "findings": [finding]}, "segment process impact rating"),
        (
            "post",
            "measures/",
            {**own, "description": "A", "urgency": "long"},
            "cost quantity currency findings",
        ),
        (
            "post",
            f"inspections/{inspection}/ratings/",
            {"level": "structure", "reason": "A"},
            "value",
        ),
        ("post", f"inspections/{other}/sheets/", {"name": "elements"}, "rows"),
        ("post", f"imports/{imported}/repeat/", {}, "columns types encoding"),
    ]
    statuses = set()
    for method, path, body, names in routes:
        for name in names.split():
            for value in ODD:
                with transaction.atomic():
                    text = json.dumps({**body, name: value})
                    send = getattr(cast.engineer.client, method)
                    statuses.add(
                        send(f"/api/v1/{path}", text, content_type="application/json").status_code
                    )
                    transaction.set_rollback(True)
    assert statuses == {200, 201, 202, 204, 400}
