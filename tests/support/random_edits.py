"""Edit a structure's inspections at random, in every way that is carried forward."""

from django.core.files.uploadedfile import SimpleUploadedFile

from inspections.models import DamageGroup, Inspection, Observation, Photo, Rating

from .files import GIRDER, PIER, image_bytes
from .record import mm

OUTCOMES = ["worse", "unchanged", "repaired", "not_found", "not_revisited", "seen", "merged"]


class RandomEditor:
    """Refusals are part of it. What it does follows from `random` and the record alone."""

    def __init__(self, cast, structure, scheme, random):
        self.cast, self.structure, self.scheme, self.random = cast, structure, scheme, random
        of_findings = [self.add, self.edit, self.edit, self.set_outcome, self.set_outcome]
        of_findings += [self.remove, self.restore, self.edit_many, self.photograph, self.observe]
        of_groups = [self.group, self.regroup, self.rename, self.dissolve, self.restore_group]
        of_ratings = [self.rate, self.withdraw, self.restore_rating]
        of_visits = [self.start, self.move, self.bin, self.approve, self.correct]
        own = [self.rate_group] * 4 if scheme == "kuba" else [self.fill_in_sheet] * 4
        own = [self.edit] * 4 if scheme == "de" else own
        self.steps = [*of_findings * 2, *of_groups * 2, *of_ratings, *of_visits, *own]

    def visits(self):
        return list(Inspection.objects.filter(structure=self.structure).order_by("date", "pk"))

    def step(self):
        """Make one write, more often in an early inspection, and return that inspection."""
        visits = self.visits()
        visit = visits[min(self.random.randrange(len(visits)) for _ in range(2))]
        self.random.choice(self.steps)(visit)
        return visit

    def send(self, method, path, person=None, format="json", **body):
        send = getattr((person or self.cast.engineer).client, method)
        answer = send(f"/api/v1/{path}", body, format=format)
        assert answer.status_code < 500
        return answer

    def pick(self, rows):
        rows = list(rows.order_by("pk"))
        return self.random.choice(rows) if rows else None

    def finding(self, visit, *, removed=False):
        return self.pick(visit.observations.filter(removed=removed))

    def some_findings(self, visit):
        rows = list(visit.observations.filter(removed=False).order_by("finding"))
        return self.random.sample(rows, min(len(rows), self.random.randint(1, 3)))

    def details(self):
        mark = self.random.randint
        choices = [
            {"description": f"Text {mark(0, 3)}"},
            {"measurements": [mm("Width", mark(1, 3))]},
            {"element": self.random.choice([GIRDER, PIER, None])},
        ]
        if self.scheme == "de":
            group = self.random.choice(["Lager", "Kappen"])
            severity = {"group": group, "S": mark(0, 2), "V": 0, "D": mark(0, 3)}
            choices += [{"severity": severity}] * 4 + [{"severity": {}}]
        elif self.scheme == "us":
            choices += [{"severity": {"state": mark(1, 4)}}] * 2
        return self.random.choice(choices)

    def add(self, visit):
        self.send("post", "findings/", inspection=visit.pk, type="1303", **self.details())

    def edit(self, visit, **details):
        if row := self.finding(visit):
            body = {"inspection": visit.pk, "revision": row.revision, **(details or self.details())}
            self.send("patch", f"findings/{row.finding_id}/", **body)

    def set_outcome(self, visit):
        outcome, other = self.random.choice(OUTCOMES), self.finding(visit)
        into = other.finding_id if other and outcome == "merged" else None
        self.edit(visit, outcome=outcome, merged_into=into)

    def edit_many(self, visit):
        edits = [
            {"id": row.finding_id, "revision": row.revision, **self.details()}
            | self.random.choice([{}, {}, {"outcome": "repaired"}])
            for row in self.some_findings(visit)
        ]
        self.send("post", "findings/bulk-edit/", inspection=visit.pk, findings=edits)

    def remove(self, visit):
        if row := self.finding(visit):
            self.send("delete", f"findings/{row.finding_id}/?inspection={visit.pk}")

    def restore(self, visit):
        if row := self.finding(visit, removed=True):
            self.send("post", f"findings/{row.finding_id}/restore/", inspection=visit.pk)

    def observe(self, visit):
        if row := self.pick(Observation.objects.filter(finding__structure=self.structure)):
            self.send("post", f"findings/{row.finding_id}/observations/", inspection=visit.pk)

    def photograph(self, visit):
        photo = self.pick(Photo.objects.filter(observation__inspection=visit, removed=False))
        if photo and self.random.random() < 0.5:
            self.send("delete", f"photos/{photo.pk}/")
        elif row := self.finding(visit):
            file = SimpleUploadedFile("a.jpg", image_bytes(self.random.choice(["red", "blue"])))
            path = f"findings/{row.finding_id}/photos/?inspection={visit.pk}"
            self.send("post", path, format="multipart", file=file, inspection=visit.pk)

    def group(self, visit):
        members = [row.finding_id for row in self.some_findings(visit)]
        rating = {"rating": self.random.randint(1, 5)} if self.scheme == "kuba" else {}
        self.send("post", "groups/", inspection=visit.pk, findings=members, **rating)

    def _change_group(self, visit, **body):
        if group := self.pick(visit.groups.filter(removed=False)):
            self.send("patch", f"groups/{group.pk}/", revision=group.revision, **body)

    def regroup(self, visit):
        self._change_group(visit, findings=[row.finding_id for row in self.some_findings(visit)])

    def rename(self, visit):
        self._change_group(visit, name=f"Group {self.random.randint(0, 9)}")

    def dissolve(self, visit):
        if group := self.pick(visit.groups.filter(removed=False)):
            self.send("delete", f"groups/{group.pk}/")

    def restore_group(self, visit):
        if group := self.pick(DamageGroup.objects.filter(inspection=visit, removed=True)):
            self.send("post", f"groups/{group.pk}/restore/")

    def _rate(self, visit, **subject):
        value = self.random.choice([1, 2, 3, 4, 9] if self.scheme == "kuba" else [1, 2, 3])
        self.send("post", f"inspections/{visit.pk}/ratings/", value=value, reason="So", **subject)

    def rate_group(self, visit):
        if group := self.pick(visit.groups.filter(removed=False)):
            self._rate(visit, level="group", group=group.pk)

    def rate(self, visit):
        subjects = [{"level": "structure"}, {"level": "element", "element": PIER}]
        self._rate(visit, **self.random.choice(subjects))

    def withdraw(self, visit):
        if rating := self.pick(Rating.objects.filter(inspection=visit)):
            self.send("delete", f"ratings/{rating.pk}/")

    def restore_rating(self, visit):
        if event := self.pick(visit.events.filter(kind="rating.removed")):
            self.send("post", f"inspections/{visit.pk}/restore-rating/", rating=event.data["id"])

    def fill_in_sheet(self, visit):
        value = self.random.randint(0, 9)
        sheets = [("elements", {"element": "Deck", "group": 1, "importance": 5, "rating": value})]
        if self.scheme == "us":
            sheets = [
                ("elements", {"element": "12", "total": 9, "cs1": value, "cs3": 9 - value}),
                ("components", {"component": "deck", "rating": value}),
            ]
        name, row = self.random.choice(sheets)
        rows = self.random.choice([[row], [row], [row], []])
        self.send("post", f"inspections/{visit.pk}/sheets/", name=name, rows=rows)

    def _date(self):
        return f"{self.random.randint(2010, 2020)}-06-01"

    def start(self, _visit=None):
        if len(self.visits()) < 6:
            self.send("post", "inspections/", structure=self.structure, date=self._date())

    def move(self, visit):
        self.send("patch", f"inspections/{visit.pk}/", date=self._date())

    def bin(self, visit):
        binned = Inspection._base_manager.filter(structure=self.structure).exclude(binned_at=None)
        if waiting := binned.first():
            self.send("post", "bin/restore/", kind="inspection", id=waiting.pk)
        else:
            self.send("delete", f"inspections/{visit.pk}/")

    def approve(self, visit):
        self._rate(visit, level="structure")
        seq = self.send("post", f"inspections/{visit.pk}/submit/").json().get("seq", visit.seq)
        self.send("post", f"inspections/{visit.pk}/approve/", self.cast.owner, seq=seq)

    def correct(self, _visit):
        if visit := self.pick(
            Inspection.objects.filter(structure=self.structure, status="approved")
        ):
            self.send("post", f"inspections/{visit.pk}/correct/", reason="A slip")
