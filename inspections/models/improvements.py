from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Cause(models.TextChoices):
    START = "start", _("Starting the inspection")
    DATE = "date", _("A change of date")
    TYPE = "type", _("A change of the inspection's type")
    EARLIER = "earlier", _("A change in another inspection")
    MERGE = "merge", _("Merging findings")
    GROUPING = "grouping", _("Regrouping findings")
    DECISION = "decision", _("A decision in a review")
    IMPORT = "import", _("An import")
    RESTORE = "restore", _("Restoring the inspection")
    WITHDRAWAL = "withdrawal", _("Withdrawing a rating")
    SET_ASIDE = "set_aside", _("Setting a finding back to not revisited")
    MATCH = "match", _("Matching elements to a model")
    REMOVAL = "removal", _("Removing findings")
    SHARED_RATING = "shared_rating", _("A class given to one finding of a damage group")
    HISTORY = "history", _("A change of the imported history")


class Improvement(models.Model):
    """Good news that a step brought as a side effect. The owner sees it at approval."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="improvements")
    # The inspection's revision at the time, as a correction starts with a clean sheet.
    revision = models.PositiveIntegerField()
    cause = models.CharField(max_length=16, choices=Cause)
    # As `queries.rating_effects.good_news` lists it, or as `due_effects.ClearedNews`.
    news = models.JSONField()
    by = models.ForeignKey("User", models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.cause} in {self.inspection_id}"
