from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.support.tables import run_import


def test_lists_take_as_many_queries_for_5000_findings_as_for_5(cast):
    def queries(count):
        structure = cast.engineer.post("structures/", name="Long")["id"]
        rows = "".join(f"2020,1303,Group {n % (count // 5)},3,{n},0,0,{n}\n" for n in range(count))
        run_import(cast.inspector, structure, f"year,type,group,rating,x,y,z,Depth [mm]\n{rows}")
        (inspection,) = cast.viewer.list(f"inspections/?structure={structure}")
        own = f"inspections/{inspection['id']}/"
        lists = ("findings", "groups", "groups/proposals", "measures")
        counts = {}
        for name, path in {
            **{name: f"{name}/?inspection={inspection['id']}&page_size=2000" for name in lists},
            **{
                name: own + name
                for name in ("state/", "ratings/", "assessment/", "changes/", "export.csv")
            },
        }.items():
            with CaptureQueriesContext(connection) as captured:
                cast.viewer.get(path)
            counts[name] = len(captured)
        assert cast.viewer.get(f"findings/?inspection={inspection['id']}")["count"] == count
        return counts

    assert queries(5000) == queries(5)


def test_the_list_is_searched_filtered_and_sorted(cast, inspection, record):
    record(description="wet edge"), record(type="1201", part="Edge beam"), record(type="1202")

    def numbers(query):
        return [
            row["number"] for row in cast.viewer.list(f"findings/?inspection={inspection}&{query}")
        ]

    assert numbers("search=EDGE&ordering=type") == [2, 1]
    assert numbers("search=cracks&ordering=-number") == [3, 2]
    assert (numbers("type=1202"), numbers("outcome=worse")) == ([3], [])
