from django.db import models
from django.utils.translation import gettext_lazy as _

from inspections import languages
from inspections.ratings.registry import DEFAULT_SCHEME, SCHEMES

from .bin import Binnable


class CatalogKind(models.TextChoices):
    FINDING = "finding", _("Finding types")
    INSPECTION = "inspection", _("Inspection types")
    PROCESS = "process", _("Damage processes")


class CatalogEntry(Binnable):
    """An entry in one of an organisation's catalog trees."""

    HEADING = "-"
    #: The code of "Another observation", which takes whatever fits no other type.
    OTHER = "\\"

    organisation = models.ForeignKey("Organisation", models.CASCADE, related_name="catalog")
    kind = models.CharField(max_length=16, choices=CatalogKind, default=CatalogKind.FINDING)
    parent = models.ForeignKey("self", models.PROTECT, null=True, related_name="children")
    code = models.CharField(max_length=32)
    name = models.CharField(max_length=200)
    # KUBA's selection code: "-" is a heading, "+" and "*" can be chosen.
    selection = models.CharField(max_length=1)
    # "kuba" only for entries that are known to be KUBA's; all others are "local".
    source = models.CharField(max_length=8)
    retired = models.BooleanField(default=False)
    # Of a finding type: the kind of damage whose measurements it offers, and its usual process.
    measurements = models.CharField(max_length=32, blank=True)
    process = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    # Of an inspection type: it covers the whole structure, as a main inspection does.
    complete = models.BooleanField(default=False)
    # Of an inspection type: how often it is due. Read `intervals`, which joins these three.
    interval_months = models.PositiveSmallIntegerField(null=True)
    # "main" or "minor" for a shipped type: which of each scheme's own intervals it has.
    standard_interval = models.CharField(max_length=8, blank=True)
    # By the scheme's key: the months, or null, where they depart from the two above.
    changed_intervals = models.JSONField(default=dict)
    # Of a process in the bin: the ids of the finding types whose usual process it was.
    was_usual_for = models.JSONField(default=list)
    # Set on a copy that keeps an entry's old wording for approved inspections.
    successor = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["organisation", "kind", "code"],
                condition=models.Q(successor=None, binned_at=None),
                name="one_entry_per_code",
            )
        ]

    def __str__(self) -> str:
        return f"{self.code} {self.label}"

    @property
    def label(self) -> str:
        """Its name in the reader's language."""
        return languages.entry_name(self.name)

    @property
    def spellings(self) -> list[str]:
        """What an imported file may call it."""
        names = languages.entry_names(self.name)
        return [self.code, *names, *(f"{self.code} {name}" for name in names)]

    @property
    def selectable(self) -> bool:
        return self.selection != self.HEADING and not self.retired

    @property
    def current_id(self) -> int:
        return self.successor_id or self.pk

    @property
    def standard_intervals(self) -> dict[str, int | None]:
        """The schemes' own months for this type, by their keys. Only a shipped type has them."""
        which = self.standard_interval
        return {key: getattr(scheme.intervals, which) for key, scheme in SCHEMES.items() if which}

    @property
    def intervals(self) -> dict[str, int | None]:
        """The months after which it is due, by the key of each scheme. None stands for never."""
        usual = self._usual_intervals()
        return {key: self.changed_intervals.get(key, months) for key, months in usual.items()}

    def set_intervals(self, intervals: dict[str, int | None]) -> None:
        """Set the months for every scheme. Saves nothing."""
        self.interval_months = intervals[DEFAULT_SCHEME]
        usual = self._usual_intervals()
        self.changed_intervals = {
            key: months for key, months in intervals.items() if months != usual[key]
        }

    def _usual_intervals(self) -> dict[str, int | None]:
        """An `interval_months` that is no longer the shipped one holds for every scheme."""
        standard = self.standard_intervals
        is_as_shipped = standard and self.interval_months == standard[DEFAULT_SCHEME]
        return standard if is_as_shipped else dict.fromkeys(SCHEMES, self.interval_months)
