"""Recorded steps in MathML, under their headings."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from apps.engine.quantities.units import Units
from apps.engine.working.lines import Line, write_steps
from apps.engine.working.notation import MATHML
from apps.engine.working.recording import Step


@dataclass
class Section:
    title: str
    clause: str = ""
    lines: list[Line] = field(default_factory=list)


def sections(steps: Iterable[Step], units: Units) -> list[Section]:
    """Groups recorded steps under their headings, ready for parts/steps.html."""
    found = [Section("Calculation")]
    for line in write_steps(steps, units, MATHML):
        if line.kind == "heading":
            found.append(Section(line.title, line.clause))
        else:
            found[-1].lines.append(line)
    return [section for section in found if section.lines]
