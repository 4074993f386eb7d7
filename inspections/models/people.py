from django.db import models
from django.utils.translation import gettext_lazy as _


class Role(models.TextChoices):
    VIEWER = "viewer", _("Viewer")
    INSPECTOR = "inspector", _("Inspector")
    ENGINEER = "engineer", _("Engineer")
    OWNER = "owner", _("Owner")
    ADMIN = "admin", _("Admin")


class Organisation(models.Model):
    name = models.CharField(max_length=200, unique=True)
    is_demo = models.BooleanField(default=False)
    #: If so, a role counts only while its holder has a second factor.
    requires_two_factor = models.BooleanField(default=False)
    # The map's background, as a template with {z}, {x} and {y}, and who is credited for it.
    tile_url = models.CharField(max_length=500, blank=True)
    tile_credit = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class Grant(models.Model):
    """A role on a whole organisation or, where `structure` is set, on that one alone."""

    user = models.ForeignKey("User", models.CASCADE, related_name="grants")
    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="grants")
    structure = models.ForeignKey("Structure", models.CASCADE, null=True, related_name="grants")
    role = models.CharField(max_length=16, choices=Role)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["user", "organisation", "role"],
                condition=models.Q(structure=None),
                name="one_grant_per_organisation",
            ),
            models.UniqueConstraint(
                fields=["user", "structure", "role"], name="one_grant_per_structure"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.user}: {self.role}"
