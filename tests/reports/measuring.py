"""Measures the straight lines on a PDF's sheet, as someone with a scale rule would."""

import re
from fractions import Fraction
from math import hypot


def line_lengths(page):
    """In inches of paper, of every straight stretch of every path."""
    lengths, at = [], [None]

    def visit(operator, operands, matrix, _):
        if operator in (b"m", b"l", b"c"):
            (x, y), (a, b, c, d, e, f) = map(float, operands[-2:]), matrix
            point = (a * x + c * y + e, b * x + d * y + f)
            if operator == b"l":
                lengths.append(hypot(point[0] - at[0][0], point[1] - at[0][1]) / 72)
            at[0] = point

    page.extract_text(visitor_operand_before=visit)
    return lengths


def stated_scale(page, title):
    """What the sheet says of a drawing, as inches of paper to an inch of the subject."""
    text = " ".join(page.extract_text().split())
    [words] = re.findall(rf"""{re.escape(title)} ?Scale: ([\d /]+" = [\d,]+'|1:\d+)""", text)
    if words.startswith("1:"):
        return 1 / int(words[2:])
    inches, feet = words.removesuffix("'").split('" = ')
    return float(sum(map(Fraction, inches.split()))) / (12 * int(feet.replace(",", "")))


def assert_drawn_to_scale(page, title, *inches):
    """Each length is on the sheet at the drawing's scale, to a five-hundredth of an inch."""
    scale, lengths = stated_scale(page, title), line_lengths(page)
    for real in inches:
        assert min(abs(length - real * scale) for length in lengths) < 0.002, (title, real, scale)
