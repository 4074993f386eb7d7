from django.db import models


class Analysis(models.Model):
    """A structural check of one element. Once it has a result, it is part of the record."""

    FILES = ("intact_field", "damaged_field", "picture")

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="analyses")
    job = models.OneToOneField("Job", models.PROTECT, related_name="+")
    # A GlobalId.
    element = models.CharField(max_length=64)
    element_name = models.CharField(max_length=255, blank=True)
    title = models.CharField(max_length=200, blank=True)
    # See `analysis.problem`.
    problem = models.JSONField()
    result = models.JSONField(null=True)
    # The section forces and nominal stresses along it.
    stations = models.JSONField(default=list)
    # The numbers of the findings that were cut out, and a digest of their shapes and the models.
    findings = models.JSONField(default=list)
    basis = models.CharField(max_length=64, blank=True)
    # Checksums: of the stresses on its surface in each state, and of the report's picture.
    intact_field = models.CharField(max_length=64, blank=True)
    damaged_field = models.CharField(max_length=64, blank=True)
    picture = models.CharField(max_length=64, blank=True)
    removed = models.BooleanField(default=False)
    created_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "analyses"

    def __str__(self) -> str:
        return self.title or self.element_name or self.element
