from dataclasses import dataclass

LOAD_UNITS = ("lbf", "N", "kN", "kip")
DECIMAL_MARKS = {"point": ".", "comma": ","}


@dataclass(frozen=True)
class Options:
    """What a person can say where the file does not, so that the lab's own file need not be edited."""

    load_unit: str = ""  # For loads that have none.
    decimal_mark: str = ""
    load_column: str = ""  # The heading of the ultimate loads.
    sheet: str = ""
