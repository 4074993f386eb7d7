from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy


class WorkStatus(models.TextChoices):
    RECOMMENDED = "recommended", _("Recommended")
    PLANNED = "planned", _("Planned")
    DONE = "done", pgettext_lazy("measure", "Done")
    DROPPED = "dropped", _("Dropped")


#: Still to be done. A correction may have taken the measure back.
OPEN_WORK = models.Q(
    status__in=[WorkStatus.RECOMMENDED, WorkStatus.PLANNED],
    replaced_by=None,
    measure__removed=False,
)


class Work(models.Model):
    """What becomes of a measure once it is approved. It lies beside the sealed record."""

    #: What people decide, and so what a step can take back.
    STATE = (
        "status",
        "year",
        "kind",
        "quantity",
        "unit",
        "currency",
        "estimate",
        "done_on",
        "cost",
        "note",
    )

    measure = models.OneToOneField("Measure", models.PROTECT, primary_key=True, related_name="work")
    structure = models.ForeignKey("Structure", models.PROTECT, related_name="work")
    status = models.CharField(max_length=16, choices=WorkStatus, default=WorkStatus.RECOMMENDED)
    year = models.PositiveSmallIntegerField(null=True)
    # These four begin as the measure has them, in the revision that is noted here.
    kind = models.CharField(max_length=200)
    quantity = models.FloatField(null=True)
    unit = models.CharField(max_length=16, blank=True)
    currency = models.CharField(max_length=3)
    measure_revision = models.PositiveIntegerField(default=0)
    # The owner's, which goes before the inspection's.
    estimate = models.DecimalField(max_digits=14, decimal_places=2, null=True)
    done_on = models.DateField(null=True)
    cost = models.DecimalField(max_digits=14, decimal_places=2, null=True)
    note = models.CharField(max_length=500, blank=True)
    # The same work as another inspection recommends it. Only that one counts.
    replaced_by = models.ForeignKey("self", models.SET_NULL, null=True, related_name="replaces")
    # Once it is done: the ids of its findings that no approved inspection has revisited since.
    unchecked = models.JSONField(default=list)
    revision = models.PositiveIntegerField(default=1)

    def __str__(self) -> str:
        return str(self.measure)


class WorkStep(models.Model):
    """One change to a piece of work, with its `STATE` before and after."""

    work = models.ForeignKey(Work, models.PROTECT, related_name="steps")
    by = models.ForeignKey("User", models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    before = models.JSONField()
    after = models.JSONField()
    # Shared by the steps with which one plan was adopted.
    adoption = models.CharField(max_length=32, blank=True, db_index=True)
    undone_by = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.work}: {self.after['status']}"


class Assumptions(models.Model):
    """An organisation's own `planning.assumptions.Assumed`, for one scale."""

    organisation = models.ForeignKey("Organisation", models.CASCADE, related_name="+")
    scale = models.CharField(max_length=8)
    years_in_class = models.JSONField()
    classes_gained = models.PositiveSmallIntegerField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["organisation", "scale"], name="one_set_of_assumptions")
        ]

    def __str__(self) -> str:
        return f"{self.organisation}, {self.scale}"
