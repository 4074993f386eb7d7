from django.db import models

from inspections.ratings.registry import DEFAULT_SCHEME

from .bin import Binnable
from .global_ids import global_id_field


class Structure(Binnable):
    organisation = models.ForeignKey("Organisation", models.PROTECT, related_name="structures")
    name = models.CharField(max_length=200)
    scheme = models.CharField(max_length=8, default=DEFAULT_SCHEME)
    # The rules that find its elements' roles. If blank, the models decide.
    role_rules = models.CharField(max_length=16, blank=True)
    # Its spans and supports are counted from the other end.
    backwards = models.BooleanField(default=False)
    inventory_id = models.CharField(max_length=64, blank=True)
    road = models.CharField(max_length=200, blank=True)
    chainage = models.CharField(max_length=64, blank=True)
    location = models.CharField(max_length=200, blank=True)
    latitude = models.FloatField(null=True)
    longitude = models.FloatField(null=True)
    # The coordinates that an import gave, if they cannot be right.
    faulty_position = models.CharField(max_length=100, blank=True)
    deck_area_m2 = models.FloatField(null=True)
    # A weight in the planning of maintenance.
    importance = models.FloatField(default=1)
    # Between its main inspections, if that is not the catalog's interval.
    interval_months = models.PositiveSmallIntegerField(null=True)
    # In the United States, an inventory id is unique only within its state.
    state_code = models.CharField(max_length=3, blank=True)
    # The import that made it.
    source = models.ForeignKey("InventoryImport", models.PROTECT, null=True, related_name="+")
    # The names of the values that a person gave, which no import replaces unasked.
    entered = models.JSONField(default=list)
    # False for a structure of release 0.1.0, until an import has worked those names out.
    entered_known = models.BooleanField(default=True)
    # Lengths in metres.
    spans = models.JSONField(default=list)
    # The key of the template that lists its elements, and how many girders lie side by side.
    template = models.CharField(max_length=16, blank=True)
    girders = models.PositiveSmallIntegerField(default=2)
    material = models.CharField(max_length=200, blank=True)
    year_built = models.PositiveSmallIntegerField(null=True)
    # As the inventory names it, which need not be the organisation that keeps the record.
    owner = models.CharField(max_length=200, blank=True)
    structural_type = models.CharField(max_length=200, blank=True)
    length_m = models.FloatField(null=True)
    width_m = models.FloatField(null=True)
    load_class = models.CharField(max_length=200, blank=True)
    # The river, road or railway below it.
    crosses = models.CharField(max_length=200, blank=True)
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
