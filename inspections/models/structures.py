from django.db import models
from django.utils.translation import gettext_lazy as _


class Scheme(models.TextChoices):
    KUBA = "kuba", _("KUBA condition classes")


class Structure(models.Model):
    organisation = models.ForeignKey("Organisation", models.PROTECT, related_name="structures")
    name = models.CharField(max_length=200)
    scheme = models.CharField(max_length=8, choices=Scheme, default=Scheme.KUBA)
    last_finding_number = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["name", "id"]
        indexes = [models.Index(fields=["organisation", "name"])]

    def __str__(self) -> str:
        return self.name
