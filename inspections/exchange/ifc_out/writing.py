"""Add a record to its model: tasks, groups, findings, measures, ratings and their relations."""

from collections import Counter
from collections.abc import Callable

from inspections.damage.exporting import Piece
from inspections.exchange import native_format
from inspections.geometry.meshes import Body
from inspections.ifc import exported_records
from inspections.ifc.step_values import Ref

from .findings import FindingWriter
from .objects import Objects, Thing
from .original import Original
from .properties import Json

#: The pieces of a finding in an inspection, by the keys of the two.
PiecesOf = Callable[[str, str], list[Piece]]


class Writer:
    def __init__(self, original: Original, record: Json, way: str) -> None:
        self.original, self.record = original, record
        self.objects = Objects(original, record["changed_at"])
        self._seed = seed = record["structure"]["key"]
        project, place = original.frame_of_project(record["structure"]["name"], seed)
        self.project = Thing(project, native_format.global_id(seed, "project"))
        self.place = Thing(place, native_format.global_id(seed, "site"))
        self.elements = {
            key: Thing(Ref(product.id), key) for key, product in original.products.items()
        }
        self._findings = FindingWriter(self.objects, way, self.place, self.elements)

    def add_element(self, body: Body, damaged: Body | None) -> None:
        """One of a further model, as triangles. It is no part of the record."""
        if body.global_id in self.elements:
            return
        records, kind = self.objects.records, body.ifc_class.upper()
        forms, shapes = self.original.drawn(body)
        if damaged:
            context = self.original.context(native_format.DAMAGED)
            shapes += forms.representations(forms.body(damaged), context, native_format.DAMAGED)
        fits = records.schema.has(kind) and records.schema.is_a(kind, "IFCELEMENT")
        fits = fits and not records.schema.is_a(kind, "IFCFEATUREELEMENT")
        key = body.global_id
        ref = records.add(
            kind if fits else "IfcBuildingElementProxy",
            GlobalId=key
            if native_format.is_global_id(key)
            else native_format.global_id(self._seed, key),
            Name=body.name or body.ifc_class,
            ObjectType=None if fits else body.ifc_class,
            ObjectPlacement=forms.placement(),
            Representation=forms.shape(shapes),
        )
        self.elements[key] = Thing(ref, key)
        self.objects.relate("IfcRelContainedInSpatialStructure", self.place, ref)

    def write(self, pieces_of: PiecesOf) -> None:
        objects, structure = self.objects, self.record["structure"]
        with_model = any(
            self.objects.records.kind_of(one.ref) != "IFCSITE" for one in self.elements.values()
        )
        objects.keep(
            self.project,
            "Structure",
            {"format": native_format.FORMAT, "with_model": with_model, **structure},
        )
        self._add_listed(structure.get("element_list", {}).get("elements", []))
        for document in structure["documents"]:
            objects.attach(
                self.elements.get(document["element"], self.project), document, "Document"
            )
        self._attach(self.project, structure)
        for drawing in structure.get("drawings", []):
            objects.attach(self.project, drawing, "Drawing")
        inspections = self.record["inspections"]
        last = {one["key"]: visit["key"] for visit in inspections for one in visit["findings"]}
        before: dict[str, Thing] = {}
        for position, inspection in enumerate(inspections):
            things = {}
            for finding in inspection["findings"]:
                key, latest = finding["key"], last[finding["key"]] == inspection["key"]
                present = exported_records.OPEN if finding["open"] else exported_records.CLOSED
                things[finding["number"]] = thing = self._findings.write(
                    {**finding, "inspection": inspection["key"]},
                    key if latest else native_format.global_id(key, inspection["key"]),
                    pieces_of(inspection["key"], key),
                    present if latest else exported_records.EARLIER,
                )
                if key in before:
                    objects.relate("IfcRelAssignsToProduct", thing, before[key].ref, "seen before")
                before[key] = thing
            self._inspection({**inspection, "position": position}, things)
        if inspections:
            self._rate_elements(inspections[-1])
        objects.finish()

    def _attach(self, thing: Thing, holder: Json) -> None:
        for file in holder.get("attachments", []):
            self.objects.attach(thing, file, file["kind"].title())

    def _add_listed(self, listed: list[Json]) -> None:
        """Write the elements that no model has, without a body, so that findings can name them."""
        objects, schema = self.objects, self.objects.records.schema
        drawn = [
            [own["element"] for own in row["matches"] if own["element"] in self.elements]
            for row in listed
        ]
        uses = Counter(key for keys in drawn for key in keys)
        for row, keys in zip(listed, drawn, strict=True):
            key, kind = row["element"], row["element_class"].upper()
            is_in_the_model = key in self.elements or (len(keys) == 1 and uses[keys[0]] == 1)
            is_gone = row["removed"] or row["withdrawn"]
            if is_in_the_model or is_gone or not native_format.is_global_id(key):
                continue
            fits = schema.has(kind) and schema.is_a(kind, "IFCELEMENT")
            self.elements[key] = thing = objects.make(
                kind if fits else "IfcBuildingElementProxy",
                key,
                row["element_name"],
                ObjectType=row["kind"],
            )
            objects.relate("IfcRelContainedInSpatialStructure", self.place, thing.ref)
            for match in keys:
                objects.relate("IfcRelAssignsToProduct", thing, self.elements[match].ref, "matched")

    def _inspection(self, inspection: Json, things: dict[int, Thing]) -> None:
        objects, day, kind = self.objects, inspection["date"], inspection["type"]
        start = f"{day}T00:00:00" if len(day) > 4 else None
        time = objects.records.add("IfcTaskTime", Name=day, ActualStart=start, ActualFinish=start)
        task = objects.make(
            "IfcTask",
            inspection["key"],
            f"Inspection {day}",
            ObjectType=kind["name"] if kind else "Inspection",
            Status=inspection["status"],
            IsMilestone=False,
            TaskTime=time,
            PredefinedType="USERDEFINED",
        )
        objects.keep(task, "Inspection", inspection, "findings", "groups", "measures")
        objects.relate("IfcRelDeclares", self.project, task.ref)
        self._attach(task, inspection)
        if kind:
            objects.classify(task, kind)
        if inspection["rating"] is not None:
            objects.rate(task, inspection["rating"], day)
        ratings = {one["group"]: one for one in inspection["ratings"] if one["group"] is not None}
        groups = {}
        for group in inspection["groups"]:
            groups[group["number"]] = made = self._group(inspection["key"], group)
            objects.relate("IfcRelAssignsToProcess", task, made.ref)
            if given := ratings.get(group["number"]):
                objects.rate(made, given["value"], day, given["reason"])
        for finding in inspection["findings"]:
            thing = things[finding["number"]]
            if finding["group"] is None:
                objects.relate("IfcRelAssignsToProcess", task, thing.ref)
            else:
                objects.relate("IfcRelAggregates", groups[finding["group"]], thing.ref)
            if finding["score"] is not None:
                objects.rate(thing, finding["score"], day)
            links = [(number, "cause") for number in finding["causes"]]
            links += [(finding["part_of"], "part of"), (finding["merged_into"], "merged into")]
            for number, name in links:
                if number in things:
                    objects.relate("IfcRelAssignsToProduct", things[number], thing.ref, name)
        for position, measure in enumerate(inspection["measures"]):
            self._measure(
                {**measure, "inspection": inspection["key"], "position": position}, things
            )

    def _group(self, inspection: str, group: Json) -> Thing:
        made = self.objects.make(
            "IfcElementAssembly",
            native_format.global_id(inspection, "group", group["number"]),
            group["name"] or f"Damage group {group['number']}",
            ObjectType="INSPECTIONFINDING",
            PredefinedType="USERDEFINED",
        )
        self.objects.keep(made, "Group", {**group, "inspection": inspection})
        self.objects.relate("IfcRelContainedInSpatialStructure", self.place, made.ref)
        if group["process"]:
            self.objects.classify(made, group["process"])
        return made

    def _measure(self, measure: Json, things: dict[int, Thing]) -> None:
        task = self.objects.make(
            "IfcTask",
            native_format.global_id(measure["inspection"], "measure", measure["position"]),
            " ".join(measure["description"].split())[:80],
            Description=measure["description"],
            Status="recommended",
            IsMilestone=False,
            PredefinedType="MAINTENANCE",
        )
        self.objects.keep(task, "Measure", measure, "description")
        self.objects.relate("IfcRelDeclares", self.project, task.ref)
        for number in filter(things.__contains__, measure["findings"]):
            self.objects.relate("IfcRelAssignsToProcess", task, things[number].ref)

    def _rate_elements(self, inspection: Json) -> None:
        """The model shows the condition at the last inspection."""
        reasons = {
            one["element"]: one["reason"] for one in inspection["ratings"] if one["group"] is None
        }
        rated = {**self.record["element_ratings"], None: inspection["rating"]}
        for key, value in rated.items():
            thing = self.place if key is None else self.elements.get(key)
            if thing and value is not None:
                self.objects.rate(thing, value, inspection["date"], reasons.get(key, ""))
