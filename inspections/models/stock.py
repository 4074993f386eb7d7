from typing import Self

from django.db import models


class Rated(models.Model):
    """A structure's rating on one of `ratings.registry.SCALES`."""

    date = models.DateField()
    # Only so much is known, and `date` is its first day.
    year_only = models.BooleanField(default=False)
    month_only = models.BooleanField(default=False)
    scale = models.CharField(max_length=8)
    value = models.FloatField()
    # From 1 to 5. Null if it could not be inspected.
    grade = models.PositiveSmallIntegerField(null=True)
    # Null if it came from an inventory.
    inspection = models.ForeignKey(
        "inspections.Inspection", models.PROTECT, null=True, related_name="+"
    )
    # The inspection is a closed record, and was not approved here.
    closed = models.BooleanField(default=False)

    class Meta:
        abstract = True


class Condition(Rated):
    """One rating in a structure's history: as it was last approved, closed or imported."""

    structure = models.ForeignKey("Structure", models.CASCADE, related_name="conditions")
    source = models.ForeignKey("InventoryImport", models.PROTECT, null=True, related_name="+")
    # Of the inspection: its type, and whether it covered the whole structure.
    type = models.ForeignKey("CatalogEntry", models.SET_NULL, null=True, related_name="+")
    main = models.BooleanField(default=True)
    # What a US rating follows from: `components` by name, or `elements` as FHWA records.
    details = models.JSONField(default=dict)

    class Meta:
        ordering = ["structure_id", "date", "id"]

    def __str__(self) -> str:
        return f"{self.structure}, {self.date}: {self.value}"


class Standing(Rated):
    """Where a structure stands now. It follows from its conditions."""

    structure = models.OneToOneField("Structure", models.CASCADE, related_name="standing")
    # The place of its band in the scale.
    band = models.PositiveSmallIntegerField()
    # The value, signed so that higher is worse, and its rise each year since the rating before.
    badness = models.FloatField(null=True)
    worsening = models.FloatField(null=True)
    last_main = models.DateField(null=True)

    class Meta:
        indexes = [
            models.Index(fields=["scale", "badness"]),
            models.Index(fields=["scale", "worsening"]),
        ]

    def __str__(self) -> str:
        return f"{self.structure}: {self.value}"


class DamageCount(models.Model):
    """How many open findings of one type a structure's latest locked inspection has."""

    structure = models.ForeignKey("Structure", models.CASCADE, related_name="damage_counts")
    scheme = models.CharField(max_length=8)
    type = models.ForeignKey("CatalogEntry", models.CASCADE, related_name="+")
    count = models.PositiveIntegerField()
    # The rating of the one among them that alone sets the structure's.
    deciding = models.FloatField(null=True)

    def __str__(self) -> str:
        return f"{self.structure}: {self.count} of {self.type}"


class InventoryImport(models.Model):
    """One attempt to read a file of many structures. Its job holds the result."""

    organisation = models.ForeignKey("Organisation", models.CASCADE, related_name="+")
    job = models.OneToOneField("Job", models.PROTECT, related_name="+")
    file_name = models.CharField(max_length=255)
    # Blank once the upload has been cleared away.
    checksum = models.CharField(max_length=64)
    # See `exchange.inventory.entries.Choices`.
    choices = models.JSONField(default=dict)
    preview = models.BooleanField(default=False)
    undone = models.BooleanField(default=False)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.file_name


class InventoryChange(models.Model):
    """What an import did to a structure that was there already, so that it can be taken back."""

    source = models.ForeignKey(InventoryImport, models.CASCADE, related_name="+")
    structure = models.ForeignKey("Structure", models.CASCADE, related_name="+")
    # By the value's name: `before`, `after` and `was_entered`. Empty if it only brought ratings.
    values = models.JSONField(default=dict)

    def __str__(self) -> str:
        return f"{self.source}: {self.structure}"


class ReplacedCondition(Rated):
    """An imported rating whose place a later import took. It returns if that is taken back."""

    _COPIED = (
        "structure_id",
        "source_id",
        "date",
        "year_only",
        "month_only",
        "scale",
        "value",
        "grade",
        "details",
    )

    structure = models.ForeignKey("Structure", models.CASCADE, related_name="+")
    source = models.ForeignKey(InventoryImport, models.CASCADE, null=True, related_name="+")
    replaced_by = models.ForeignKey(InventoryImport, models.CASCADE, related_name="+")
    # The id that it had as a condition.
    former_id = models.BigIntegerField(null=True)
    details = models.JSONField(default=dict)

    def __str__(self) -> str:
        return f"{self.structure}, {self.date}: {self.value}"

    @classmethod
    def of(cls, condition: Condition, replaced_by_id: int) -> Self:
        values = {name: getattr(condition, name) for name in cls._COPIED}
        return cls(**values, former_id=condition.pk, replaced_by_id=replaced_by_id)

    def as_condition(self) -> Condition:
        return Condition(pk=self.former_id, **{name: getattr(self, name) for name in self._COPIED})
