"""What the trade calls a size of lumber or pipe, or a species, beside the value that a choice has for it."""

import re

_INCHES = r'(?: ?(?:"|”|″|in\.?|inch))?'
_LUMBER = re.compile(rf"([0-9]+){_INCHES} ?(?:[x\N{{MULTIPLICATION SIGN}}*]|by) ?([0-9]+){_INCHES}")
_PIPE = re.compile(rf"([0-9]+)(?:[ -]+([0-9]/[0-9]))?{_INCHES}")
# "Pine", "fir" and "cedar" are left out: each is sold in groups of different strength.
_SPECIES = {
    "southern-pine": ("southernpine", "southernyellowpine", "syp"),
    "douglas-fir-larch": ("douglasfirlarch", "dougfirlarch", "douglasfir", "dougfir", "dfl"),
    "hem-fir": ("hemfir",),
    "spruce-pine-fir": ("sprucepinefir", "spf"),
    "western-cedars": ("westerncedars", "westerncedar", "westernredcedar", "wrc"),
    "northern-species": ("northernspecies", "ponderosapine", "redpine", "ponderosaorredpine"),
}
_BY_NAME = {name: value for value, names in _SPECIES.items() for name in names}


def choice_key(text: str) -> str:
    """Typed text as a choice's value would spell it, in lower case: `2 X 10` is `2x10`, and `SYP` `southern-pine`."""
    text = " ".join(text.lower().split())
    if lumber := _LUMBER.fullmatch(text):
        return "x".join(lumber.groups())
    if pipe := _PIPE.fullmatch(text):
        return "-".join(filter(None, pipe.groups()))
    return _BY_NAME.get(re.sub(r"[ ._/-]", "", text), text)
