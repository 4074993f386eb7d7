"""The cases of the whole stock: its figures, inventories, forecast and maintenance."""

from tests.access.expecting import ADMIN, ENGINEER, MANAGE, OWNER, READ, Case, own

INVENTORY = b"""inventory_id,name,latitude,longitude,condition class,date
C-1,Confidential viaduct,47.1,8.2,2,2001-05-01
C-1,Confidential viaduct,47.1,8.2,4,2006-05-01
"""
ELEMENTS = b"""<FHWAELEMENT><FHWAED><STATE>11</STATE><STRUCNUM>Confidential</STRUCNUM><EN>12</EN>
<TOTALQTY>10</TOTALQTY><CS1>9</CS1><CS2>1</CS2><CS3>0</CS3><CS4>0</CS4></FHWAED></FHWAELEMENT>"""


def stock_cases(w):
    api, ours = "/api/v1", {"organisation": w.organisation}
    stock, tiles = f"{api}/stock", f"{api}/organisations/{w.organisation}/tiles/"
    server = {**ours, "tile_url": "https://tiles.example.org/{z}/{x}/{y}.png"}
    lists = [
        *(
            f"{root}/{part}/"
            for root in (stock, "/stock")
            for part in ("overview", "structures", "map", "statistics")
        ),
        *(f"{stock}/export/?file={ending}" for ending in ("csv", "xlsx")),
    ]
    return [
        *(own("GET", path) for path in lists),
        # Whoever is not of this organisation has no element quantities.
        own("POST", f"{stock}/export/?file=csv"),
        Case("GET", f"{stock}/export/?file=xml", READ, outsider=409),
        Case("GET", f"{stock}/{w.structure}/", READ),
        Case("GET", f"{api}/conditions/?structure={w.stocked}", READ),
        Case("DELETE", f"{api}/conditions/{w.condition}/", MANAGE),
        Case("GET", tiles, READ, ours),
        Case("PUT", tiles, ADMIN, server),
        Case("POST", "/stock/map/", ADMIN, server),
    ]


def inventory_cases(w):
    """Only those who may import see an import, or its job."""
    imports, ours = "/api/v1/inventory-imports/", {"organisation": w.organisation}
    done, page = f"{imports}{w.inventory}/", f"/stock/imports/{w.inventory}/"
    job = f"/api/v1/jobs/{w.queued_inventory['job']}/"
    hidden = [
        *(("GET", path, {}) for path in (done, page, job)),
        *(("POST", path, {}) for path in (f"{done}repeat/", f"{done}undo/", f"{job}cancel/")),
        *(("POST", page, {button: "1"}) for button in ("import", "undo")),
        ("POST", f"/stock/imports/{w.queued_inventory['id']}/", {"cancel": "1"}),
    ]
    return [
        own("GET", imports),
        Case("POST", imports, MANAGE, {**ours, "file": INVENTORY}),
        *(
            Case(method, "/stock/imports/", MANAGE, {**ours, "file": INVENTORY}, outsider=200)
            for method in ("GET", "POST")
        ),
        *(Case(method, path, MANAGE, body, others=404) for method, path, body in hidden),
    ]


def planning_cases(w):
    api, ours, seen = "/api/v1", {"organisation": w.organisation}, {"revision": 2}
    work, page = f"{api}/work/{w.work}/", f"/stock/maintenance/{w.work}/"
    organisation, stock = f"{api}/organisations/{w.organisation}", f"{api}/stock"
    assumed = {"scale": "kuba", "years_in_class": [9, 9, 9, 9], "classes_gained": 1, **ours}
    assumptions = f"/stock/forecast/assumptions/{w.organisation}/kuba/"
    done, finishing = {**seen, "done_on": "2011-01-01"}, ENGINEER | OWNER
    reads = [
        *(work, f"{work}steps/", page, f"{api}/inspections/{w.draft}/repairs/"),
        *(f"{api}/structures/{w.structure}/forecast/", f"/stock/forecast/{w.structure}/"),
        *(f"{path}?structure={w.structure}" for path in (f"{api}/work/", "/stock/maintenance/")),
    ]
    lists = [
        *(f"{api}/work/", f"{stock}/forecast/", "/stock/forecast/", f"{stock}/plan/adoptions/"),
        *(f"{stock}/plan{ending}?budget=9" for ending in ("/", ".csv", ".xlsx")),
        *(f"/stock/maintenance/{part}" for part in ("", "costs/", "plan/?budget=9&horizon=10")),
    ]
    # Whoever is an owner elsewhere finds none of this plan's measures.
    elsewhere = {"outsider": 409}
    return [
        *(Case("GET", path, READ) for path in reads),
        *(own("GET", path) for path in lists),
        Case("GET", f"{organisation}/unit-costs/", READ, ours),
        Case("GET", f"{organisation}/assumptions/?scale=kuba", READ, ours),
        Case("PUT", f"{organisation}/assumptions/", OWNER, assumed),
        *(Case(method, assumptions, OWNER, ours) for method in ("GET", "POST")),
        Case("PATCH", work, OWNER, {**seen, "status": "dropped"}),
        Case("PATCH", work, finishing, done),
        Case("POST", f"{work}undo/", OWNER, seen),
        Case("POST", page, OWNER, {**seen, "do": "undo"}),
        Case("POST", page, finishing, {**done, "do": "done", "kind": "B", "currency": "CHF"}),
        Case("POST", f"{stock}/plan/adopt/", OWNER, {"budget": 9, "key": w.plan}, **elsewhere),
        Case("POST", f"{stock}/plan/undo/", OWNER, {"adoption": w.adoption}, **elsewhere),
        Case("POST", "/stock/maintenance/plan/undo/", OWNER, {"adopted": w.adoption}, **elsewhere),
    ]
