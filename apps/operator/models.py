"""What staff have set for the whole site."""

import hashlib

from django.core.validators import RegexValidator
from django.db import models


class Logo(models.Model):
    """A logo, by its digest. One that is replaced is kept, since a report that was requested under it prints it."""

    digest = models.CharField(max_length=64, primary_key=True)
    svg = models.TextField()

    def __str__(self) -> str:
        return self.digest

    @classmethod
    def of(cls, svg: str) -> "Logo":
        """The row for this picture, not yet saved."""
        return cls(hashlib.sha256(svg.encode()).hexdigest(), svg)

    def keep(self) -> None:
        Logo.objects.bulk_create([self], ignore_conflicts=True)


class SiteSettings(models.Model):
    """One row. Whatever is empty takes its default."""

    name = models.CharField(max_length=60, blank=True)
    logo = models.ForeignKey(Logo, models.PROTECT, null=True, blank=True, related_name="+")
    color = models.CharField(max_length=7, blank=True, validators=[RegexValidator(r"^#[0-9a-f]{6}\Z")])
    phone = models.CharField(max_length=40, blank=True)
    email = models.EmailField(max_length=100, blank=True, help_text="Replies to the site's mail go here too.")
    website = models.URLField(max_length=100, blank=True)
    address = models.CharField(max_length=150, blank=True, help_text="Your postal address, on one line.")
    home_site = models.ForeignKey(
        "calculations.NamedSite", models.SET_NULL, null=True, blank=True, related_name="+", verbose_name="town"
    )
    embedding_sites = models.TextField("websites that may embed", blank=True, default="", db_default="")

    class Meta:
        verbose_name = verbose_name_plural = "name, logo and home site"

    def __str__(self) -> str:
        return "Your site"


class Withdrawal(models.Model):
    """One row, which exists for as long as the shipped products are withdrawn."""

    slugs = models.JSONField(default=list, help_text="The products that would be live without it.")

    class Meta:
        verbose_name = verbose_name_plural = "shipped products"

    def __str__(self) -> str:
        return "The shipped products are withdrawn"
