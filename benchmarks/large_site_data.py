"""Fill the empty site that the environment names with generated records: `... STRUCTURES`.

Rows are inserted directly. They have the shape of real ones, but events and seals are abridged
and not chained, so `dim verify` does not pass.
"""

import json
import os
import random
import sys
from collections import Counter
from typing import Any

import django
from django.apps import apps
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection, transaction

#: In the same five structures and five findings of a site of any size.
RARE_WORD = "Zinnober"
#: Every tenth structure belongs to the second.
ORGANISATIONS = ("Roads", "Neighbours")
_DAMAGE = ("Crack", "Spalling", "Rust staining", "Wet patch", "Efflorescence")
_PARTS = ("abutment", "pier", "deck", "bearing", "parapet", "girder", "wing wall", "joint")
_SIDES = ("north", "south", "east", "west")
_REMARKS = (
    "along the edge",
    "near the drain",
    "as last time",
    "hollow when tapped",
    "to be watched",
)
_KINDS = ("Bridge", "Viaduct", "Underpass", "Culvert", "Wall")
_SYLLABLES = ("al", "ber", "dorf", "en", "feld", "gen", "hau", "ing", "lau", "mat", "ried", "wil")
#: The inspection, of four, that first saw each finding: 8, 20 and 32 observations.
_HISTORIES = ((0, 1, 3), (0, 0, 0, 1, 1, 3, 3), (0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3))
_LATER = ("unchanged",) * 5 + ("seen", "seen", "worse", "not_revisited")
_MOMENT = "2026-06-01 12:00:00"
_WIDTH = json.dumps([{"name": "Width", "value": 0.3, "unit": "mm", "set": ""}])


class Table:
    """Rows that wait to be inserted, many times faster than as model instances."""

    def __init__(self, name: str, given: str, **fixed: Any) -> None:
        model = apps.get_model("inspections", name)
        sample, names = model(**fixed), ["id", *given.split()]
        others = [field for field in model._meta.concrete_fields if field.name not in names]
        self.rest = [f.get_db_prep_save(f.pre_save(sample, True), connection) for f in others]
        columns = [field.column for field in (*map(model._meta.get_field, names), *others)]
        self.target = (
            f"{model._meta.db_table} ({', '.join(map(connection.ops.quote_name, columns))})"
        )
        self.rows: list[tuple[Any, ...]] = []
        self.count = 0

    def add(self, *values: Any) -> int:
        self.count += 1
        self.rows.append((self.count, *values, *self.rest))
        return self.count

    def insert(self) -> None:
        rows, self.rows = self.rows, []
        with connection.cursor() as cursor:
            if connection.vendor == "postgresql":
                with cursor.copy(f"COPY {self.target} FROM STDIN") as copy:
                    for row in rows:
                        copy.write_row(row)
            elif rows:
                marks = ", ".join(["%s"] * len(rows[0]))
                cursor.executemany(f"INSERT INTO {self.target} VALUES ({marks})", rows)


class Filling:
    def __init__(self, size: int) -> None:
        from inspections.actions.accounts import accounts
        from inspections.models import CatalogEntry, Organisation, User

        self.size, self.random = size, random.Random(1)
        for name in ORGANISATIONS:
            self.owner = accounts.add_user(f"owner-{name}", "owner", name).user.pk
        self.owners = [Organisation.objects.get(name=name) for name in ORGANISATIONS]
        for role in ("engineer", "owner"):
            self.wide = accounts.add_user("wide", role, ORGANISATIONS[0]).user
        self.few = User.objects.create(username="few")
        # An inspector looks after a hundred structures.
        staff = (User(username=f"inspector-{n}") for n in range(size // 100 + 1))
        self.staff = [user.pk for user in User.objects.bulk_create(staff)]
        entries = CatalogEntry.objects.filter(kind="finding", selection="+")
        self.types = [[e.pk for e in entries.filter(organisation=one)] for one in self.owners]
        self.campaigns = [
            {year: one.campaigns.create(name=str(year)).pk for year in range(2007, 2027)}
            for one in self.owners
        ]
        self.tables = {
            name: Table(name, given, **fixed)
            for name, given, fixed in (
                (
                    "Structure",
                    "organisation name inventory_id road location latitude longitude "
                    "deck_area_m2 last_finding_number",
                    {},
                ),
                ("Element", "structure global_id name", {"ifc_class": "IfcBeam"}),
                (
                    "Inspection",
                    "structure date campaign status rating proposed_rating seq record_seq "
                    "created_by submitted_by approved_by",
                    {"last_group_number": 2},
                ),
                ("Finding", "structure number", {}),
                ("DamageGroup", "inspection number", {}),
                (
                    "Observation",
                    "finding inspection type description part outcome element group "
                    "measurements recorded_by",
                    {},
                ),
                ("Rating", "inspection level group value rated_by", {}),
                ("Seal", "inspection rating approved_at", {"revision": 1, "snapshot": "{}"}),
                ("Condition", "structure date inspection value grade", {"scale": "kuba"}),
                ("DamageCount", "structure type count deciding", {"scheme": "kuba"}),
                ("Event", "inspection seq kind actor data at", {"summary": {}}),
                (
                    "Question",
                    "inspection asked_by answered_by",
                    {"subject": "structure", "text": "Why?"},
                ),
                ("Review", "inspection chair presenter closed_at", {}),
                ("Comment", "inspection author", {"text": "Compare this with the last photo."}),
            )
        }

    def add(self, table: str, *values: Any) -> int:
        return self.tables[table].add(*values)

    def run(self) -> None:
        from inspections.actions.stock import conditions

        for start in range(0, self.size, 5000):
            added = [self.structure(n) for n in range(start, min(self.size, start + 5000))]
            with transaction.atomic():
                for table in self.tables.values():
                    table.insert()
                conditions.restate(added)
        with connection.cursor() as cursor:
            tables = apps.get_app_config("inspections").get_models()
            for statement in connection.ops.sequence_reset_sql(no_style(), list(tables)):
                cursor.execute(statement)
        for structure in range(1, 6):
            self.few.grants.create(
                organisation=self.owners[0], structure_id=structure, role="engineer"
            )

    def structure(self, n: int) -> int:
        pick, owner = self.random.choice, int(n % 10 == 9)
        history = _HISTORIES[n % 3 if n < self.size - self.size % 3 else 1]
        place = "".join(self.random.choices(_SYLLABLES, k=3)).title()
        rare = f" {RARE_WORD}" * (n < 5)
        described = (f"{pick(_KINDS)} {place}{rare}", f"B-{n:06d}", f"A{n % 90}", place)
        sited = (46 + n * 0.618 % 1.5, 6.5 + n * 0.377 % 3.5, 100 + n * 37 % 1900)
        pk = self.add("Structure", self.owners[owner].pk, *described, *sited, len(history))
        parts = self.random.sample(_PARTS, 3)
        elements = [
            self.add("Element", pk, f"{n:020d}E{i}", p.title()) for i, p in enumerate(parts)
        ]
        findings = []
        for number, first in enumerate(history, 1):
            part = f"{pick(_SIDES)} {parts[number % 3]}"
            text = f"{pick(_DAMAGE)} on the {part}, {pick(_REMARKS)}" + rare * (number == 1)
            facts = (pick(self.types[owner]), text, part)
            findings.append((self.add("Finding", pk, number), first, facts, elements[number % 3]))
        for visit in range(4):
            year = 2007 + n % 5 + 5 * visit
            status = "approved"
            if visit == 3:  # Of the latest, a twentieth is a draft, and a twentieth submitted.
                status = {1: "draft", 2: "submitted"}.get(n % 20, status)
            day = f"{year}-{self.random.randint(3, 11):02d}-{self.random.randint(1, 28):02d}"
            campaign = self.campaigns[owner][year]
            value, damage = self.inspection(n, (pk, day, campaign, status), visit, findings)
            if status == "approved":
                latest = value, damage
        value, damage = latest
        for rank, (kind, count) in enumerate(damage.items()):
            # In every second structure, one finding alone sets the rating.
            self.add("DamageCount", pk, kind, count, None if rank or n % 2 else value)
        return pk

    def inspection(
        self, n: int, facts: tuple[Any, ...], visit: int, findings: list[Any]
    ) -> tuple[int, Counter[int]]:
        """Returns its rating, and how many open findings it has of each type."""
        status, value = facts[-1], self.random.randint(1, 4)
        who = self.wide.pk if n < 100 else self.staff[n // 100]
        steps = {"draft": [], "submitted": ["submitted"], "approved": ["submitted", "approved"]}
        seen = [one for one in findings if one[1] <= visit]
        kinds = ["inspection.started", *["finding.updated"] * len(seen)]
        kinds += [f"inspection.{step}" for step in steps[status]]
        people = (who, who if steps[status] else None, self.owner if status == "approved" else None)
        rating = None if status == "submitted" and n % 100 == 2 else value
        pk = self.add("Inspection", *facts, rating, rating, len(kinds), len(seen) + 1, *people)
        groups = [self.add("DamageGroup", pk, number) for number in (1, 2)]
        for group in groups:
            self.add("Rating", pk, "group", group, value, who)
        damage = Counter[int]()
        for finding, first, described, element in seen:
            later = _LATER + ("repaired",) * (visit == 3)
            outcome = "new" if first == visit else self.random.choice(later)
            placed = (element, groups[finding % 2], _WIDTH)
            self.add("Observation", finding, pk, *described, outcome, *placed, who)
            if outcome != "repaired":
                damage[described[0]] += 1
        for seq, kind in enumerate(kinds, 1):
            self.add("Event", pk, seq, kind, who, f'{{"id": {pk}}}', _MOMENT)
        if status == "approved":
            self.add("Seal", pk, value, _MOMENT)
            self.add("Condition", *facts[:2], pk, value, value)
        if n % 20 == 2:
            self.add("Question", pk, self.owner, None if visit == 3 and n % 200 == 2 else who)
            self.add("Review", pk, who, who, None if visit == 3 and n < 100 else _MOMENT)
            self.add("Comment", pk, who)
        return value, damage


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "dim_site.settings"
    django.setup()
    call_command("migrate", verbosity=0)
    Filling(int(sys.argv[1])).run()
