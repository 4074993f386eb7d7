"""A structure whose elements are listed from a template, and models to match them to."""

from inspections.ifc.design import Design
from inspections.ifc.plain_bridge import write_plain_bridge
from inspections.jobs.runner import run_job
from inspections.models import Job

BEARING, GIRDER, DECK = "Abutment 1, left bearing", "Span 2, right girder", "Span 1, deck"


class Bridge:
    def __init__(self, cast, template="girder", spans=(20, 16), **more):
        self.cast, self.engineer = cast, cast.engineer
        made = cast.engineer.post(
            "structures/", name="Listed", template=template, spans=list(spans), **more
        )
        self.id, self.path = made["id"], f"structures/{made['id']}/"

    def rows(self):
        listed = self.engineer.get(f"{self.path}element-list/")["elements"]
        return {row["name"]: row for row in listed}

    def names(self):
        return [name for name, row in self.rows().items() if not row["removed"]]

    def key(self, name):
        """Return the GlobalId of a listed element, or of a model's."""
        modelled = self.engineer.list(f"{self.path}elements/?page_size=2000")
        return ({row["name"]: row for row in modelled} | self.rows())[name]["global_id"]

    def edit(self, named, status=None, by=None, **changes):
        path = f"listed-elements/{self.rows()[named]['id']}/"
        return (by or self.engineer).patch(path, status, **changes)

    def matches(self):
        return {
            name: sorted(match["name"] for match in row["matches"])
            for name, row in self.rows().items()
            if row["matches"]
        }

    def match(self, name, *modelled, status=None, **more):
        row = {"element": self.key(name), "matches": list(map(self.key, modelled)), **more}
        return self.engineer.post(f"{self.path}element-matches/", status, elements=[row])

    def start(self, date="2026-06-01"):
        return self.cast.inspector.post("inspections/", structure=self.id, date=date)["id"]

    def record(self, inspection, name, **details):
        on = {"inspection": inspection, "type": "1303", "element": self.key(name)}
        return self.cast.inspector.post("findings/", **on, **details)

    def cover(self, inspection, *names, state="no_damage", reason="", status=None, **more):
        value, by = {"state": state, "reason": reason}, more.pop("by", self.cast.inspector)
        if seen := more.pop("seen", None):
            value["seen"] = {"state": seen}
        rows = [{"element": self.key(name), **value} for name in names]
        return by.post(f"inspections/{inspection}/coverage/", status, elements=rows, **more)

    def coverage(self, inspection):
        elements = self.engineer.get(f"inspections/{inspection}/coverage/")["elements"]
        return {row["name"]: row["state"] for row in elements}

    def count_from(self, *, other_end):
        self.engineer.post(f"{self.path}roles/", backwards=other_end)
        work_off()

    def add_model(self, content, **fields):
        made = self.engineer.upload(f"{self.path}models/", content, "made.ifc", **fields)
        work_off()
        return made["id"]


def work_off():
    while job := Job.objects.filter(status="queued").order_by("pk").first():
        run_job.call(job.pk)
    assert not Job.objects.filter(status="failed").values_list("error")


def generated(folder, key="first", spans=(20, 16), girders=2):
    design = Design(list(spans), 10, section="rectangle", girders=girders)
    write_plain_bridge(folder / f"{key}.ifc", "Made", key, design)
    return (folder / f"{key}.ifc").read_bytes()
