from django.db import models

from .bin import Binnable
from .global_ids import global_id_field


class Structure(Binnable):
    organisation = models.ForeignKey("Organisation", models.PROTECT, related_name="structures")
    name = models.CharField(max_length=200)
    scheme = models.CharField(max_length=8, default="kuba")
    inventory_id = models.CharField(max_length=64, blank=True)
    road = models.CharField(max_length=200, blank=True)
    chainage = models.CharField(max_length=64, blank=True)
    location = models.CharField(max_length=200, blank=True)
    latitude = models.FloatField(null=True)
    longitude = models.FloatField(null=True)
    # Lengths in metres.
    spans = models.JSONField(default=list)
    material = models.CharField(max_length=200, blank=True)
    year_built = models.PositiveSmallIntegerField(null=True)
    # A list of {name, value}.
    custom_fields = models.JSONField(default=list)
    global_id = global_id_field()
    last_finding_number = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["name", "id"]
        indexes = [models.Index(fields=["organisation", "name"])]

    def __str__(self) -> str:
        return self.name
