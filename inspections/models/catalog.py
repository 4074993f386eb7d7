from django.db import models
from django.utils.translation import gettext_lazy as _

from inspections import languages


class CatalogKind(models.TextChoices):
    FINDING = "finding", _("Finding types")
    INSPECTION = "inspection", _("Inspection types")
    PROCESS = "process", _("Damage processes")


class CatalogEntry(models.Model):
    """An entry in one of an organisation's catalog trees."""

    HEADING = "-"
    #: The code of "Another observation", which takes whatever fits no other type.
    OTHER = "\\"

    organisation = models.ForeignKey("Organisation", models.CASCADE, related_name="catalog")
    kind = models.CharField(max_length=16, choices=CatalogKind, default=CatalogKind.FINDING)
    parent = models.ForeignKey("self", models.PROTECT, null=True, related_name="children")
    code = models.CharField(max_length=32)
    name = models.CharField(max_length=200)
    # KUBA's selection code: "-" is a heading, "+" and "*" can be chosen.
    selection = models.CharField(max_length=1)
    # "kuba" only for entries that are known to be KUBA's; all others are "local".
    source = models.CharField(max_length=8)
    retired = models.BooleanField(default=False)
    # Of a finding type: the kind of damage whose measurements it offers, and its usual process.
    measurements = models.CharField(max_length=32, blank=True)
    process = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    # Of an inspection type: it covers the whole structure, as a main inspection does.
    complete = models.BooleanField(default=False)
    # Of an inspection type: how often it is due.
    interval_months = models.PositiveSmallIntegerField(null=True)
    # Set on a copy that keeps an entry's old wording for approved inspections.
    successor = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["organisation", "kind", "code"],
                condition=models.Q(successor=None),
                name="one_entry_per_code",
            )
        ]

    def __str__(self) -> str:
        return f"{self.code} {self.label}"

    @property
    def label(self) -> str:
        """Its name in the reader's language."""
        return languages.entry_name(self.name)

    @property
    def spellings(self) -> list[str]:
        """What an imported file may call it."""
        names = languages.entry_names(self.name)
        return [self.code, *names, *(f"{self.code} {name}" for name in names)]

    @property
    def selectable(self) -> bool:
        return self.selection != self.HEADING and not self.retired

    @property
    def current_id(self) -> int:
        return self.successor_id or self.pk
