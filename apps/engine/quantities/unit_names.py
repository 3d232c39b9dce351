"""Every spelling of a unit that the parser accepts, by dimension."""

import re

_LENGTHS = {
    "in": 'in|ins|inch|inches|"',
    "ft": "ft|foot|feet|'",
    "yd": "yd|yds|yard|yards",
    "mm": "mm|millimetre|millimetres|millimeter|millimeters",
    "cm": "cm|centimetre|centimetres|centimeter|centimeters",
    "m": "m|metre|metres|meter|meters",
}
_FORCES = {
    "lbf": "lbf|lb|lbs|pound|pounds|poundforce|poundsforce|#",
    "kip": "kip|kips",
    "N": "n|newton|newtons",
    "kN": "kn|kilonewton|kilonewtons",
    "kgf": "kgf",
}
_PRESSURES = {
    "psf": "psf",
    "psi": "psi",
    "ksi": "ksi",
    "Pa": "pa|pascal|pascals",
    "kPa": "kpa|kilopascal|kilopascals",
    "MPa": "mpa|megapascal|megapascals",
}
_SPEEDS = {
    "mph": "mph|mi/h|mi/hr|mile/hour|miles/hour|miles/hr|milesanhour",
    "m/s": "m/s|mps|m/sec|metre/second|metres/second|meter/second|meters/second",
    "km/h": "km/h|km/hr|kph|kmh|kmph|kilometres/hour|kilometers/hour",
    "ft/s": "ft/s|fps|feet/second",
    "knot": "kn|kt|kts|knot|knots",
}
_ANGLES = {"deg": "deg|degs|degree|degrees|°", "rad": "rad|radian|radians"}


def _spelt(units: dict[str, str]) -> dict[str, str]:
    return {spelling: unit for unit, spellings in units.items() for spelling in spellings.split("|")}


def _joined(left: dict[str, str], joint: str, right: dict[str, str], operator: str) -> dict[str, str]:
    return {f"{a}{joint}{b}": f"{x}{operator}{y}" for a, x in left.items() for b, y in right.items()}


def _raised(units: dict[str, str], power: int) -> dict[str, str]:
    return {f"{spelling}{power}": f"{unit}**{power}" for spelling, unit in units.items()}


_length, _force = _spelt(_LENGTHS), _spelt(_FORCES)
# A run is sold by the linear foot.
_along = {"lf": "ft"} | {
    f"{word}{name}": unit
    for word in ("l", "ln", "lin", "linear", "lineal", "running")
    for name, unit in _length.items()
    if unit in ("ft", "m") and name.isalpha()
}
_area = _raised(_length, 2) | {
    f"{word}{name}": f"{unit}**2" for word in ("sq", "square") for name, unit in _length.items()
}
_pressure = _spelt(_PRESSURES) | _joined(_force, "/", _area, "/")

SPELLINGS: dict[str, dict[str, str]] = {
    "number": {"%": "percent"},
    "length": _length | _along,
    "force": _force,
    "pressure": _pressure,
    "stress": _pressure,
    "speed": _spelt(_SPEEDS),
    "angle": _spelt(_ANGLES),
    "area": _area,
    "section modulus": _raised(_length, 3),
    "moment of inertia": _raised(_length, 4),
    "line load": {"plf": "plf", "pli": "lbf/in"} | _joined(_force, "/", _length, "/"),
    "moment": _joined(_force, "", _length, "*") | _joined(_length, "", _force, "*"),
    "flexural rigidity": _joined(_force, "", _raised(_length, 2), "*"),
    "pressure per depth": {"pcf": "psf/ft"} | _joined(_spelt(_PRESSURES), "/", _length, "/"),
}


def spelling_key(text: str) -> str:
    """A lower-case unit without the spaces, dots and signs in which its spellings differ."""
    return re.sub(r"[\s.·⋅*^-]", "", re.sub(r"\bper\b", "/", text))
