from django.db import models


class Enrichment(models.Model):
    """What the rules found in a model as a whole. Its `ModelElement`s have their roles."""

    model = models.OneToOneField("IfcModel", models.CASCADE, related_name="enrichment")
    # The name of an `enrichment.rule_sets.RuleSet`, whose own `layout` is.
    rules = models.CharField(max_length=16)
    layout = models.JSONField()
    # Each is a `Message`.
    warnings = models.JSONField(default=list)

    def __str__(self) -> str:
        return f"Roles in {self.model}"


class OwnRules(models.Model):
    """An organisation's rules, which come before the built-in ones of that name."""

    organisation = models.ForeignKey("Organisation", models.CASCADE, related_name="own_rules")
    rules = models.CharField(max_length=16)
    text = models.TextField(blank=True)
    revision = models.PositiveIntegerField(default=0)
    changed_by = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")
    changed_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["organisation", "rules"], name="one_text_per_rule_set")
        ]

    def __str__(self) -> str:
        return f"{self.rules} rules of {self.organisation}"
