from django.db import models


class GuestLink(models.Model):
    """A secret URL that lets people without a role into one review."""

    review = models.ForeignKey("Review", models.PROTECT, related_name="guest_links")
    digest = models.CharField(max_length=64, unique=True)
    may_comment = models.BooleanField(default=False)
    note = models.CharField(max_length=150, blank=True)
    expires_at = models.DateTimeField()
    revoked = models.BooleanField(default=False)
    created_by = models.ForeignKey("User", models.PROTECT, related_name="+")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Guest link {self.pk}"


class Guest(models.Model):
    """Someone who came by a guest link. Their account serves for nothing else."""

    user = models.OneToOneField("User", models.PROTECT, related_name="guest")
    link = models.ForeignKey(GuestLink, models.PROTECT, related_name="guests")
    removed = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return str(self.user)
