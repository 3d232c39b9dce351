"""The named site that a form has picked. Picking one copies its figures into the fields, where they can be seen."""

from collections.abc import Collection, Mapping
from functools import cached_property

from apps.jobs.pages.address import Address
from apps.sites.models import NamedSite
from apps.sites.search import HAZARD_TOOL_URL, Found, find_sites
from apps.sites.shared_site import WIND_SPEED_NAMES

# Each load that a site can give, with the inputs that only make sense beside it.
LOADS = {"wind_speed": WIND_SPEED_NAMES, "snow_load": ("snow_load", "snow_level")}
NO_SITE = "none"
CLEARED = "site_cleared"


class SiteChoice:
    """The town that an address names, and the search for one that is being typed."""

    hazard_tool_url = HAZARD_TOOL_URL

    def __init__(self, address: Address) -> None:
        self._is_left_empty = not address.has("site")
        self.picked = _take_site(address)
        self._shown = address.text("site_shown")
        # A form sends an empty `site` whenever it has no town, so it says apart that one was cleared.
        was_cleared = bool(address.text(CLEARED)) or ("site" in address.mentioned and not self._shown)
        self.is_cleared = self._is_left_empty and (was_cleared or self.changed)
        town = address.text("town")
        self.town = "" if self.changed else town  # A pick ends the search.

    @property
    def key(self) -> str:
        """What a form sends back as `site_shown`, so that a new pick can be told from the one that it was showing."""
        return str(self.picked.pk) if self.picked else NO_SITE

    @property
    def changed(self) -> bool:
        return bool(self._shown) and self._shown != self.key

    @cached_property
    def figures(self) -> dict[str, str]:
        """The picked site's figures as typed inputs, with the speed that suits anything."""
        return self.picked.figures() if self.picked else {}

    @cached_property
    def any_on_file(self) -> bool:
        return NamedSite.objects.exists()

    @cached_property
    def found(self) -> Found | None:
        """The sites that the town or ZIP code being typed could mean. None is used until the dealer taps it."""
        return find_sites(self.town) if self.town else None

    def is_lower_speed(self, speed: str | None) -> bool:
        """Whether this is the picked site's Risk Category I speed, and not also its ordinary one."""
        site = self.picked
        return bool(site and speed and speed == site.category_i_wind_speed != site.wind_speed)

    def apply(self, texts: Mapping[str, str], mentioned: Collection[str]) -> dict[str, str]:
        """The typed inputs with the site's figures. A new pick replaces them; a link only fills in what it omits."""
        if self._is_left_empty and self.changed and (cleared := site_on_file(self._shown)):
            return _without_figures(texts, cleared)
        if not self.picked or (self._shown and not self.changed):
            return dict(texts)
        if self.changed:
            replaced = {name for names in LOADS.values() for name in names}
            return {name: text for name, text in texts.items() if name not in replaced} | self.figures
        omitted = {name for load, names in LOADS.items() if load not in mentioned for name in names}
        return {name: text for name, text in self.figures.items() if name in omitted} | dict(texts)


def site_on_file(key: str) -> NamedSite | None:
    """The town that a parameter or a cookie names, if any."""
    return NamedSite.objects.filter(pk=key).first() if key.isascii() and key.isdigit() and len(key) < 10 else None


def _without_figures(texts: Mapping[str, str], site: NamedSite) -> dict[str, str]:
    """Clearing a site takes its loads away with it. One that was typed over stays."""
    theirs = {"wind_speed": (site.wind_speed, site.category_i_wind_speed), "snow_load": (site.snow_load,)}
    gone = {name for load, names in LOADS.items() if texts.get(load, "") in ("", *theirs[load]) for name in names}
    return {name: text for name, text in texts.items() if name not in gone}


def _take_site(address: Address) -> NamedSite | None:
    text = address.text("site")
    site = site_on_file(text)
    if text and not site:
        address.problems.append(f"It has “{text[:40]}” for site, which is not a site on file here.")
    return site
