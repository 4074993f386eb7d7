"""One of everything that a route can name. What an outsider must not learn is "Confidential"."""

from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest

from inspections.actions.accounts import accounts, one_time_links
from inspections.actions.core import outbox
from inspections.actions.core.exports import start_export
from inspections.actions.reviews import guests
from inspections.jobs.runner import run_job
from inspections.models import (
    Drive,
    Enrichment,
    Grant,
    Inspection,
    LinkKind,
    ModelElement,
    Review,
    Structure,
)
from inspections.optional_libraries import MESHER
from inspections.queries.minutes import minutes_of
from inspections.reports.minutes import Wording
from tests.access.cases import ANALYSIS, NOTCH, ZONE
from tests.access.stock_cases import ELEMENTS, INVENTORY
from tests.support.drawings import add_drawing, saved, sheet
from tests.support.files import GIRDER, image_bytes
from tests.support.meshes import mesh_in_use
from tests.support.platforms import skip_without
from tests.support.rules import OWN_RULES
from tests.support.scans import bridge, ply_bytes, survey


def hold_meeting(engineer, w):
    ours = {"review": w.review}
    engineer.post("agenda-items/", **ours, view=w.view)
    group, view, whole = engineer.get(f"reviews/{w.review}/")["agenda"]
    w.items = group, whole, view
    engineer.post(f"agenda-items/{group}/ballot/")
    engineer.post(f"agenda-items/{whole}/decide/", value=1, reason="Confidential reason")
    engineer.upload(f"agenda-items/{view}/picture/", image_bytes())
    w.action_body = {
        **ours,
        "text": "Confidential",
        "person": engineer.user.pk,
        "due": "2027-01-01",
    }
    w.action = engineer.post("action-items/", **w.action_body)["id"]
    w.comment = engineer.post(f"inspections/{w.draft}/comments/", text="Confidential word")["id"]
    look = {"camera": None, "drawing": {"id": w.drawing}}
    engineer.post(f"inspections/{w.draft}/comments/", **ours, text="Confidential plan", view=look)
    worded = Wording(minutes_of(Review.objects.get(pk=w.review))).content()
    w.minutes_picture = worded["pictures"][0]["url"]
    url = engineer.post("guest-links/", **ours, may_comment=True)["url"]
    w.guest = guests.admit(guests.find_link(url.split("/")[-2]), "Police")
    w.links.append(urlsplit(url).path)
    return w


@pytest.fixture
def world(cast, structure, model, inspection, record, bridge_file, settings):
    engineer, ifc = cast.engineer, bridge_file.read_bytes()
    Structure.objects.update(name="Confidential bridge")
    Enrichment.objects.create(model_id=model["id"], rules="bridge", layout={"bridges": []})
    Drive.objects.create(structure_id=structure, points=[[0, 0, 0], [9, 0, 0]])
    ModelElement.objects.update(role="girder", reason={"template": "Confidential", "values": {}})
    finding = record(element=GIRDER, description="Confidential finding")["id"]
    submitted, other_draft = (
        engineer.post("inspections/", structure=structure, date="2020-01-01")["id"] for _ in "ab"
    )
    engineer.post(f"inspections/{submitted}/ratings/", level="structure", value=2)
    withdrawn = engineer.post(
        f"inspections/{inspection}/ratings/", level="element", element=GIRDER, value=1
    )["id"]
    engineer.delete(f"ratings/{withdrawn}/")
    queued = engineer.upload(f"structures/{structure}/models/", ifc + b"\n", separate=True)
    invitation = cast.admin.post(
        "invitations/", organisation=cast.organisation, role="viewer", note="Confidential guest"
    )
    mail = outbox.add("a@example.org", "Confidential mail", "", organisation_id=cast.organisation)
    urls = [
        invitation["url"],
        one_time_links.issue(LinkKind.SETUP).url,
        one_time_links.issue(LinkKind.PASSWORD, user=cast.viewer.user).url,
        accounts.issue_sign_in_link("viewer").url,
    ]
    camera = {"position": [9, 9, 9], "target": [0, 0, 0]}
    view = {"structure": structure, "name": "Confidential view", "state": {"camera": camera}}
    approved = engineer.post("inspections/", structure=structure, date="2010")["id"]
    work = {"inspection": approved, "description": "Confidential repair", "urgency": "long"}
    work = engineer.post("measures/", **work, cost=5)["id"]
    engineer.post(f"inspections/{approved}/ratings/", level="structure", value=2)
    cast.owner.post(
        f"inspections/{approved}/approve/",
        seq=engineer.post(f"inspections/{approved}/submit/")["seq"],
    )
    stock = import_stock(engineer)
    plan = cast.owner.get("stock/plan/?budget=9")["key"]
    adoption = cast.owner.post("stock/plan/adopt/", budget=9, key=plan)["adoption"]
    american = engineer.post("structures/", name="Confidential culvert", scheme="us")["id"]
    measure = {"inspection": inspection, "description": "Confidential work", "urgency": "long"}
    photo = engineer.upload(f"findings/{finding}/photos/", image_bytes())["id"]
    pairs = [
        {"pixel": [64 * x, 48 * y], "position": [1 + x, 0, 3.9 - 0.75 * y], "element": GIRDER}
        for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))
    ]
    crack = {"kind": "crack", "points": [[5, 24], [60, 24]], "widths_px": [0, 0], "seen": "faint"}
    engineer.patch(f"photos/{photo}/layers/", revision=1, placement={"pairs": pairs}, marks=[crack])
    mesh = engineer.upload(f"structures/{structure}/meshes/", NOTCH, "Confidential.obj")["id"]
    shapes = [{"kind": "mesh", "mesh": mesh}]
    damage = engineer.post(f"findings/{finding}/shapes/preview/", shapes=shapes)["damage"]
    waiting, unwanted = (
        engineer.upload("inbox/", image_bytes(colour), "Confidential.jpg", inspection=inspection)
        for colour in ("green", "yellow")
    )
    listed = engineer.post(
        f"structures/{structure}/element-list/", name="Confidential drain", kind="drainage"
    )
    binned = engineer.post("inspections/", structure=structure, date="2015")["id"]
    engineer.delete(f"inspections/{binned}/")
    drawing = add_drawing(engineer, structure, name="Confidential plan.png")["id"]
    outdated = engineer.post(f"drawings/{drawing}/copy/")["id"]
    revised = add_drawing(engineer, structure, saved(sheet((600, 400))), replaces=outdated)["id"]
    built = SimpleNamespace(
        **stock,
        **add_history(engineer),
        listed=listed,
        binned=binned,
        work=work,
        plan=plan,
        adoption=adoption,
        drawing=drawing,
        revised_drawing=revised,
        mesh=mesh,
        upload=engineer.post("uploads/", purpose="mesh", name="Confidential.obj", size=2)["id"],
        token=engineer.post("tokens/", name="Confidential script")["id"],
        damage_chunk=damage["defects"][0]["url"],
        inbox=waiting["id"],
        cover=engineer.upload(
            "attachments/", image_bytes("navy"), "Confidential.jpg", structure=structure
        )["id"],
        overview=engineer.upload(
            "attachments/", image_bytes("teal"), "Confidential.jpg", inspection=inspection
        )["id"],
        removal=engineer.post("inbox/remove/", inspection=inspection, files=[unwanted["id"]]),
        pdf=engineer.upload(f"findings/{finding}/documents/", image_bytes(format="PDF"))["id"],
        approved=approved,
        seal=engineer.list(f"seals/?inspection={approved}")[0]["id"],
        american=engineer.post("inspections/", structure=american, date="2020")["id"],
        measure_body=measure,
        measure=engineer.post("measures/", **measure)["id"],
        entry=engineer.list("catalog/?search=1216")[0]["id"],
        campaign=engineer.post("campaigns/", name="Spring")["id"],
        segment=engineer.post("segments/", structure=structure, name="Confidential end")["id"],
        document=engineer.upload(f"findings/{finding}/documents/", b"Confidential test")["id"],
        rule_set=engineer.upload("rule-sets/", OWN_RULES)["id"],
        imported=engineer.upload(f"structures/{structure}/imports/", b"type")["id"],
        question=cast.owner.post(
            "questions/", inspection=inspection, subject="structure", text="Confidential doubt"
        )["id"],
        view_body=view,
        view=engineer.post("views/", **view)["id"],
        empty=engineer.post("structures/", name="Confidential plan")["id"],
        step_id=engineer.list(f"structures/{structure}/elements/")[-1]["step_id"],
        organisation=cast.organisation,
        structure=structure,
        model=model,
        mesh_model=mesh_in_use(engineer),
        ifc=ifc + b"\n\n",
        queued=queued["id"],
        job=queued["job"],
        export_job=export_table(engineer, inspection),
        draft=inspection,
        other_draft=other_draft,
        withdrawn_rating=withdrawn,
        submitted=submitted,
        seq=engineer.post(f"inspections/{submitted}/submit/")["seq"],
        finding=finding,
        photo=photo,
        group=engineer.post("groups/", inspection=inspection, findings=[finding])["id"],
        rating=engineer.post(f"inspections/{inspection}/ratings/", level="structure", value=1)[
            "id"
        ],
        review=engineer.post("reviews/", inspection=inspection)["id"],
        invitation=invitation,
        mail=mail.pk,
        grant=Grant.objects.get(user=cast.viewer.user),
        links=[url.removeprefix(settings.PUBLIC_URL) for url in urls],
    )
    return hold_meeting(engineer, add_analysis(engineer, add_scan(engineer, built)))


def export_table(engineer, inspection):
    job = start_export(engineer.user, "csv", Inspection.objects.get(pk=inspection), {})
    run_job.call(job.pk)
    return job.pk


def add_history(engineer):
    historic = engineer.post("structures/", name="Confidential arch")["id"]
    closed, past = (
        engineer.post("inspections/", structure=historic, date=year)["id"]
        for year in ("1990", "1996")
    )
    engineer.post(f"structures/{historic}/close-history/", inspections=[{"id": closed}])
    table = b"structure,year,type\nConfidential arch,1980,Crack"
    done, queued = (engineer.upload("history-imports/", table, "Confidential") for _ in "ab")
    run_job.call(done["job"])
    imports = {"history": done["id"], "queued_history": queued}
    return {**imports, "historic": historic, "closed": closed, "past": past}


def import_stock(engineer):
    done, elements, queued = (
        engineer.upload("inventory-imports/", content, "Confidential", date="2020")
        for content in (INVENTORY, ELEMENTS, INVENTORY)
    )
    for one in (done, elements):
        run_job.call(one["job"])
    stocked = Structure.objects.get(inventory_id="C-1")
    return {
        "inventory": done["id"],
        "queued_inventory": queued,
        "stocked": stocked.pk,
        "condition": stocked.conditions.first().pk,
    }


def add_scan(engineer, built):
    content = ply_bytes(survey(bridge(), per_m2=1500))
    scan = engineer.upload(f"inspections/{built.draft}/scans/", content, "Confidential.ply")
    run_job.call(scan["job"])
    waiting, accepted = engineer.list(f"candidates/?inspection={built.draft}")
    engineer.post("candidates/accept/", inspection=built.draft, candidates=[accepted["id"]])
    built.scan, built.candidate, built.accepted = scan["id"], waiting["id"], accepted["id"]
    return built


def add_analysis(engineer, built):
    skip_without(MESHER)
    analysis = engineer.post("analyses/", inspection=built.draft, **ANALYSIS)
    run_job.call(analysis["job"])
    built.analysis = analysis["id"]
    built.zone = engineer.post("zones/", inspection=built.draft, **ZONE)["id"]
    return built
