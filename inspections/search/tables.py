"""The derived tables. An id is that of the row in the record."""

from django.apps.registry import Apps
from django.db import models

#: The columns that findings can be ordered by, and where the record has them.
FINDING_ORDERS = {
    "number": "finding__number",
    "type": "type__name",
    "score": "score",
    "outcome": "outcome",
}


def finding_order(ordering: str) -> list[str]:
    return [ordering, *["number"] * (ordering.lstrip("-") != "number"), "id"]


def _indexes(prefix: str, *columns: str) -> list[models.Index]:
    """For the structure whose rows are copied anew, and within an organisation for the rest."""
    every = ["structure", *(f"organisation {more}" for more in columns)]
    return [models.Index(fields=one.split(), name=f"{prefix}_{n}") for n, one in enumerate(every)]


class Derived(models.Model):
    objects: models.Manager["Derived"] = models.Manager()

    class Meta:
        abstract = True
        app_label = "listing"
        # A registry of their own hides them from migrations, and from whatever walks all tables.
        apps = Apps()

    def __str__(self) -> str:
        return str(self.pk)


class Layout(Derived):
    """One row: a digest of the statements that made these tables."""

    digest = models.CharField(max_length=64, primary_key=True)


class Stale(Derived):
    """A structure whose rows in one listing are out of date, or a catalog entry that changed."""

    listing = models.CharField(max_length=16)
    subject = models.BigIntegerField()
    # On PostgreSQL each transaction leaves its own mark. It could not rely on an earlier one, which
    # a reader may take away before the change is committed.
    writer = models.BigIntegerField()

    class Meta(Derived.Meta):
        indexes = [models.Index(fields=["listing", "subject", "writer"], name="listing_stale_0")]


class Listed(Derived):
    id = models.BigIntegerField(primary_key=True)
    organisation = models.BigIntegerField()
    structure = models.BigIntegerField()

    class Meta(Derived.Meta):
        abstract = True


class ListedStructure(Listed):
    name = models.CharField(max_length=200)
    # What is searched, a line for each field, in the database's own upper case.
    text = models.TextField()

    class Meta(Derived.Meta):
        indexes = _indexes("listed_structure", "name id text")


class ListedInspection(Listed):
    name = models.CharField(max_length=200)
    date = models.DateField()
    status = models.CharField(max_length=16)
    # -1 for none, so that it can be tallied.
    campaign = models.BigIntegerField()

    class Meta(Derived.Meta):
        indexes = _indexes(
            "listed_inspection",
            "date id",
            "status date id",
            "campaign date id",
            "campaign name date id",
        )


class ListedFinding(Listed):
    """A finding's last observation, or the last in which it was seen. Mostly they are one."""

    # 0 or 1, since SQLite would not look up a bare boolean in an index.
    last = models.SmallIntegerField()
    last_seen = models.SmallIntegerField()
    number = models.IntegerField()
    outcome = models.CharField(max_length=16)
    score = models.FloatField(null=True)
    code = models.TextField()
    type = models.CharField(max_length=200)
    element = models.CharField(max_length=64)
    text = models.TextField()

    class Meta(Derived.Meta):
        indexes = _indexes(
            "listed_finding",
            *(
                " ".join(["last_seen", *finding_order(sign + name)])
                for name in FINDING_ORDERS
                for sign in ("", "-")
            ),
            "last_seen code number id",
            "last_seen element number id",
            "last number id outcome",
            "last outcome number id",
        )


class Tally(Derived):
    """How many listed rows have these values."""

    organisation = models.BigIntegerField()
    size = models.BigIntegerField()

    class Meta(Derived.Meta):
        abstract = True

    @classmethod
    def columns(cls) -> list[str]:
        return [field.name for field in cls._meta.fields if field.name not in ("id", "size")]


class StructureTally(Tally):
    pass


class InspectionTally(Tally):
    status = models.CharField(max_length=16)
    campaign = models.BigIntegerField()


class FindingTally(Tally):
    last = models.SmallIntegerField()
    last_seen = models.SmallIntegerField()
    outcome = models.CharField(max_length=16)
    code = models.TextField()


TALLIES: dict[type[Listed], type[Tally]] = {
    ListedStructure: StructureTally,
    ListedInspection: InspectionTally,
    ListedFinding: FindingTally,
}
#: What each listing is called in `Stale`.
NAMES: dict[type[Listed], str] = {
    ListedStructure: "structures",
    ListedInspection: "inspections",
    ListedFinding: "findings",
}
#: In `Stale`, for a catalog entry.
TYPES = "types"
SEARCHED = (ListedStructure, ListedFinding)
