"""The operator's price list, and what a user has chosen for a project's order list."""

from decimal import Decimal
from math import inf

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from apps.engine.framing.lumber import SPECIES
from apps.orders.goods import Goods, will_do
from apps.projects.models import Project

LEAST_PRICE, MOST_PRICE = Decimal("0.0001"), Decimal(1_000_000)
USUAL_WASTE, MOST_WASTE = 10, 50
RATINGS = ("download", "uplift", "lateral")


class Sku(models.Model):
    """One thing that the operator sells."""

    part = models.CharField(max_length=300, db_index=True)
    product = models.CharField(max_length=100, blank=True, help_text="Its slug, for a maker's own part.")
    size = models.CharField(max_length=300, blank=True)
    species = models.CharField(max_length=40, blank=True, help_text="A connector's is the one that it is rated in.")
    treatment = models.CharField("treatment or coating", max_length=40, blank=True)
    length = models.FloatField(null=True, blank=True, help_text="In inches.")
    pack = models.PositiveIntegerField(default=1, help_text="How many the price is for.")
    number = models.CharField("SKU", max_length=60, blank=True)
    price = models.DecimalField(
        max_digits=11,
        decimal_places=4,
        null=True,
        blank=True,
        validators=[MinValueValidator(LEAST_PRICE), MaxValueValidator(MOST_PRICE)],
    )
    download = models.PositiveIntegerField(null=True, blank=True, help_text="A connector's catalog rating, in pounds.")
    uplift = models.PositiveIntegerField(null=True, blank=True)
    lateral = models.PositiveIntegerField(null=True, blank=True)

    class Meta:
        verbose_name = "SKU"
        ordering = ["part", "product", "species", "size", "treatment", "length", "pack", "number"]

    def __str__(self) -> str:
        return self.number or " ".join(filter(None, (self.part, self.product, self.size)))

    @property
    def shelf_key(self) -> tuple[object, ...]:
        """What makes it a different thing on the shelf."""
        return self.part, self.product, self.size, self.species, self.treatment, self.length, self.pack

    @property
    def ratings(self) -> tuple[int | None, ...]:
        return self.download, self.uplift, self.lateral

    def is_like(self, goods: Goods) -> bool:
        """Whether it is those goods in all but its length and its ratings."""
        return (
            (self.part, self.product, self.size) == (goods.part, goods.product, goods.size)
            and (goods.sale.is_rated or not goods.species or self.species in goods.species)
            and will_do(self.treatment, goods.treatment)
        )

    def satisfies(self, goods: Goods) -> bool:
        """A rating that is left blank is never enough, and nor is one for a denser wood than the job's."""
        if goods.sale.is_rated and _gravity(self.species) > min(map(_gravity, goods.species or SPECIES)):
            return False
        ratings = zip(self.ratings, goods.ratings, strict=True)
        return self.is_like(goods) and all((has or 0) >= needed for has, needed in ratings)


def _gravity(species: str) -> float:
    return SPECIES[species].specific_gravity if species in SPECIES else inf


class PriceSettings(models.Model):
    """One row, or none while prices have never been shown."""

    shown_to_visitors = models.BooleanField(default=False)

    def __str__(self) -> str:
        return "Who sees prices"


class OrderOptions(models.Model):
    """They are kept apart from the project, so that changing them never outdates a report."""

    project = models.OneToOneField(Project, models.CASCADE, primary_key=True, related_name="+")
    waste = models.PositiveSmallIntegerField(default=USUAL_WASTE, validators=[MaxValueValidator(MOST_WASTE)])
    fascia = models.BooleanField(default=True)

    def __str__(self) -> str:
        return f"{self.waste}% for waste"

    @classmethod
    def of(cls, project: Project) -> "OrderOptions":
        """The project's, or else the defaults."""
        return cls.objects.filter(project=project).first() or cls(project=project)
