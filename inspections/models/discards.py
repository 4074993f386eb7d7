"""What is on its way out for good."""

from django.db import models
from django.utils import timezone


class Erasure(models.Model):
    """One item of the bin that a job is to erase. The row goes with the item."""

    job = models.ForeignKey("Job", models.PROTECT, related_name="erasures")
    # As the bin names them.
    kind = models.CharField(max_length=16)
    item = models.BigIntegerField()
    # Some of its rows are gone, so it cannot be restored, whatever becomes of the job.
    begun = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["kind", "item"], name="erasures_by_item")]

    def __str__(self) -> str:
        return f"{self.kind} {self.item}"

    @classmethod
    def begun_on(cls, kind: str) -> "models.QuerySet[Erasure, int]":
        """Select the ids of the items of this kind that are partly erased."""
        return cls.objects.filter(kind=kind, begun=True).values_list("item", flat=True)


class DiscardedFile(models.Model):
    """A stored file that has lost a row. It is deleted later, unless another row names it then."""

    # A key that ends in a slash is a folder of derived files.
    key = models.CharField(max_length=200, unique=True)
    since = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.key
