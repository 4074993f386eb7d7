from django.db import models


class CatalogEntry(models.Model):
    """A finding type in an organisation's catalog tree."""

    HEADING = "-"

    organisation = models.ForeignKey("Organisation", models.CASCADE, related_name="catalog")
    parent = models.ForeignKey("self", models.PROTECT, null=True, related_name="children")
    code = models.CharField(max_length=32)
    name = models.CharField(max_length=200)
    # KUBA's selection code: "-" is a heading, "+" and "*" can be chosen.
    selection = models.CharField(max_length=1)
    # "kuba" only for codes that are known to be KUBA's; all others are "local".
    source = models.CharField(max_length=8)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["organisation", "code"], name="one_entry_per_code")
        ]

    def __str__(self) -> str:
        return f"{self.code} {self.name}"

    @property
    def selectable(self) -> bool:
        return self.selection != self.HEADING
