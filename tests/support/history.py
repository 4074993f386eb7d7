"""Past inspections as tables, and short ways to close them and to read what follows."""

from .tables import run_import

HEADER = "year,inspection,number,group,damage,S,V,D,extent,photo"
#: The minor inspection does not revisit the worst finding.
YEARS = {
    "2007": ["2007,main,1,Kappen,Riss,0,0,1,medium,", "2007,main,2,Lager,Rost,0,1,2,small,"],
    "2013": ["2013,main,2,Lager,Rost,0,1,2,small,", "2013,main,3,Überbau,Abplatzung,1,0,3,small,"],
    "2016": ["2016,minor,2,Lager,Rost,0,1,2,small,"],
}
RATINGS = [("2007", 1.8), ("2013", 2.4), ("2016", 2.4)]
MILDER = [YEARS["2013"][0], "2013,main,3,Überbau,Abplatzung,0,0,1,small,"]


def table(*years, **replaced):
    rows = [row for year in years or YEARS for row in replaced.get(f"y{year}", YEARS[year])]
    return "\n".join([HEADER, *rows])


def import_closed(person, structure, content, status="done", **fields):
    return run_import(person, structure, content, status, closed=True, **fields)


def by_day(person, structure):
    inspections = person.list(f"inspections/?structure={structure}")[::-1]
    return {inspection["day"]: inspection for inspection in inspections}


def step(person, structure, name, *inspections, status=None):
    """`name` is close, reopen or take-back."""
    chosen = [{"id": pk} for pk in inspections]
    return person.post(f"structures/{structure}/{name}-history/", status, inspections=chosen)


def counted(person, structure):
    """The dates and ratings of the structure's history, earliest first."""
    conditions = person.list(f"conditions/?structure={structure}")[::-1]
    return [(condition["date"][:4], condition["value"]) for condition in conditions]


def approve(cast, inspection):
    seq = cast.engineer.post(f"inspections/{inspection}/submit/")["seq"]
    return cast.owner.post(f"inspections/{inspection}/approve/", seq=seq)
