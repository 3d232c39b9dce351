"""Deck framing's section of the page that compares our figures with the sources'."""

from dataclasses import dataclass

from django.urls import reverse

from apps.common import wording
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.units import LENGTH
from apps.framing.code_figures import CodeFigure, compare
from apps.framing.lookups import LOOK_UPS
from apps.jobs.pages.address import link


@dataclass(frozen=True)
class CodeLine:
    figure: CodeFigure
    job: str
    url: str
    printed: str
    published: str
    design: str


def code_lines() -> list[CodeLine]:
    """A line for each of the IRC's figures in the sample, with a link to its look-up."""
    return [_line(figure) for figure in compare()]


def _line(figure: CodeFigure) -> CodeLine:
    look_up = LOOK_UPS[figure.member]
    job = wording.job_as_given(look_up.read(figure.inputs), look_up.inputs, figure.inputs)
    url = link(reverse("framing-member", args=[figure.member]), figure.inputs)
    lengths = (write_quantity(each, LENGTH, "us") for each in (figure.printed, figure.as_published, figure.design))
    return CodeLine(figure, job, url, *lengths)
