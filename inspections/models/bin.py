from typing import Any, ClassVar, Self

from django.db import models
from django.utils import timezone


class Present(models.Manager[Any]):
    """Leaves out what is in the bin. Joins and foreign keys still reach it."""

    def get_queryset(self) -> models.QuerySet[Any]:
        return super().get_queryset().filter(binned_at=None)


class BinMarks(models.Model):
    """Who put the row into the bin, and when."""

    binned_at = models.DateTimeField(null=True)
    binned_by = models.ForeignKey("inspections.User", models.PROTECT, null=True, related_name="+")

    class Meta:
        abstract = True

    def mark_binned(self, user: Any) -> None:
        self.binned_at, self.binned_by = timezone.now(), user
        self.save(update_fields=["binned_at", "binned_by"])

    def mark_restored(self) -> None:
        self.binned_at = self.binned_by = None
        self.save(update_fields=["binned_at", "binned_by"])


class Binnable(BinMarks):
    objects: ClassVar[models.Manager[Self]] = Present()

    class Meta:
        abstract = True
