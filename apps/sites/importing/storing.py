"""Stores imported sites, all of them or none."""

from dataclasses import dataclass, field

from apps.sites.importing.reading import SiteFile
from apps.sites.models import NamedSite
from apps.sites.zip_codes import name_key


@dataclass
class Outcome:
    """What an import changes."""

    added: list[NamedSite] = field(default_factory=list)
    changed: list[str] = field(default_factory=list)  # A sentence for each site.
    unchanged: int = 0

    @property
    def summary(self) -> str:
        """The three counts, in a sentence."""
        return f"Sites: {len(self.added):,} new, {len(self.changed):,} changed and {self.unchanged:,} unchanged."


def store_sites(read: SiteFile, *, dry_run: bool = False) -> Outcome:
    """Adds each site, or replaces the figures of the one with its name and state. No site is deleted.

    A site is replaced whole, so that it never holds the figures of two sources under the name of one.
    """
    outcome, held = Outcome(), {(name_key(site.name), site.state): site for site in NamedSite.objects.all()}
    for site in read.sites:
        if (before := held.get((name_key(site.name), site.state))) is None:
            outcome.added.append(site)
            continue
        site.name = before.name
        # A file that does not mention special wind regions must not clear a warning.
        site.special_wind_region |= before.special_wind_region and not read.marks_special_regions
        if differences := before.differences(site):
            outcome.changed.append(f"{site}: {'; '.join(differences)}.")
        else:
            site.checked_on = site.checked_on or before.checked_on  # These are the figures that were checked.
            outcome.unchanged += 1
    if not dry_run:
        key = ["name", "state"]
        others = [each.name for each in NamedSite._meta.concrete_fields if each.name not in ("id", *key)]
        # However many batches this takes, it is one transaction.
        NamedSite.objects.bulk_create(read.sites, 500, update_conflicts=True, unique_fields=key, update_fields=others)
    return outcome
