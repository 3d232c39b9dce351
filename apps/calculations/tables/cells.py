"""One cell of a product's table."""

from functools import cached_property

from apps.calculations.answers import Result
from apps.common import wording
from apps.engine.model.results import Note
from apps.engine.quantities.units import NUMBER, SPEED
from apps.jobs.tables.model import Cell, Record


class ProductCell(Cell[Result]):
    @property
    def value(self) -> float | None:
        """The spacing to build with, or the allowable pressure. A check has none."""
        return self.result.largest_spacing if self.answer.question == "allowable-span" else self.answer.allowable

    @property
    def details(self) -> list[str]:
        """What else the answer depends on or allows, or the check that fails."""
        answer, units = self.answer, self.answer.job["units"]
        if answer.status != "ok":
            return [answer.governing_title] if answer.governing else []
        details = [self.verdict.word] if self.verdict != wording.WORKS and self.value is not None else []
        if "post_size" in answer.job and "post_size" not in self.typed:
            details.append(f"On {wording.input_value(self.result.declared['post_size'], answer.job)}")
        details += [
            item.title if item.value is True else f"{item.title.removesuffix(' depth')} {wording.figure(item, units)}"
            for item in answer.figures
            if item.is_required and item.value
        ]
        # A depth means nothing without its hole, which differs from cell to cell if it is picked or a post needs more.
        types, is_picked = answer.footings and answer.footings.types, self.typed.get("footing_diameter") == "auto"
        if types and (is_picked or types[0].diameter != answer.job["footing_diameter"]):
            details.append(f"{wording.length(types[0].diameter, units)} pier")
        if answer.allowable and answer.allowable != self.value:
            details.append(f"Span {wording.length(answer.allowable, units, 'down')}")
        if answer.question == "check" and answer.ratio is not None:
            details.append(f"Ratio {wording.ratio(answer.ratio)}")
        if answer.max_wind_speed:
            details.append(f"{wording.speed(answer.max_wind_speed, units, 'down')} {answer.job['speed_level']}")
        return details

    @cached_property
    def notes(self) -> list[Note]:
        """Its notes and open points. How the bases differ is left to the findings, since the figures vary by cell."""
        open_points = [
            Note(finding.code, f"Open point: {finding.title}. {finding.why}", "open_point")
            for finding in self.result.findings
            if finding.kind == "open_point"
        ]
        return [*(note for note in self.result.notes if note.kind != "difference"), *open_points]

    @property
    def subject(self) -> Record:
        return {"Product": self.result.entry.name}

    @property
    def figures(self) -> Record:
        answer = self.answer
        record: Record = {"Status": self.verdict.word, "Governing check": answer.governing_title}
        if answer.question == "check":
            record |= self.measure("Ratio", answer.ratio, NUMBER, "up")
        else:
            title = "Allowable span" if answer.question == "allowable-span" else "Allowable wind pressure, ASD"
            record |= self.measure(title, answer.allowable, answer.dimension, "down")
        if answer.max_wind_speed:
            record |= self.measure("Highest wind speed", answer.max_wind_speed, SPEED, "down")
        for figure in answer.figures if answer.status == "ok" else ():
            if isinstance(figure.value, bool):
                record[figure.title] = "Yes" if figure.value else "No"
            else:
                # A board's joist spacing is an input of its checks as well as a result.
                is_input = figure.title == self.result.entry.system.kind.unknown.label
                title = f"{figure.title} to build with" if is_input else figure.title
                record |= self.measure(title, figure.value, figure.dimension, figure.rounding)
        return record
