"""What an engineer should know about a set of specimens before relying on it."""

from collections.abc import Callable, Mapping, Sequence
from math import isclose
from statistics import median

from apps.common.spreadsheets.problems import listed
from apps.datasets.models import Dataset, Specimen
from apps.datasets.reader.values import LIKELY_LOADS
from apps.datasets.statistics import MEASURES, outliers, recorded
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.parsing import parse_quantity
from apps.engine.quantities.units import FORCE, LENGTH
from apps.engine.standards import beams

_MOST_NAMED = 10
# The nearest two arrangements are 17% apart, in EI.
_ROUNDING = 0.03


def specimen_warnings(specimens: Sequence[Specimen]) -> list[str]:
    counted = [specimen for specimen in specimens if not specimen.exclusion_reason]
    warnings = []
    for measure in ("ultimate_load", "deflection_load"):
        title, values = MEASURES[measure][0], recorded(counted, measure)
        if flagged := [specimen for specimen in outliers(specimens, measure) if not specimen.exclusion_reason]:
            warnings.append(
                f"{title} is far from the rest in {named(flagged, measure)}. "
                "An outlier counts unless it is excluded with a reason."
            )
        if values and not LIKELY_LOADS[0] <= median(values) < LIKELY_LOADS[1]:
            load = write_quantity(median(values), FORCE, "us")
            warnings.append(f"{title} is about {load}, which is unlikely for such a test. Check its unit.")
        if 0 < len(values) < len(counted):
            missing = [specimen for specimen in counted if getattr(specimen, measure) is None]
            warnings.append(f"{title} was not recorded for {named(missing)}, so its mean is of the others.")
    return warnings


def named(specimens: Sequence[Specimen], measure: str = "") -> str:
    names = [
        specimen.label + (f" ({write_quantity(getattr(specimen, measure), FORCE, 'us')})" if measure else "")
        for specimen in specimens
    ]
    return f"{'specimens' if len(names) > 1 else 'specimen'} {listed(names, _MOST_NAMED)}"


def arrangement_warnings(
    specimens: Sequence[Specimen], span: float | None, loading: str, stated_span: float | None
) -> list[str]:
    """The lab's Mu follows from its load, and its EI from its slope, by the arrangement that it really used."""
    warnings = []
    if span and stated_span and not isclose(span, stated_span, rel_tol=0.005):
        stated, declared = (write_quantity(length, LENGTH, "us") for length in (stated_span, span))
        warnings.append(f"The file gives the test span as {stated}, but {declared} was declared.")
    if span and loading:
        moments = {name: formula(P=1.0, L=span) for name, formula in beams.TEST_MOMENT.items()}
        rigidities = {name: formula(P=1.0, L=span, Delta=1.0) for name, formula in beams.TEST_RIGIDITY.items()}
        warnings += _implied(specimens, "reported_moment", lambda s: s.ultimate_load, moments, span, loading)
        warnings += _implied(specimens, "reported_rigidity", lambda s: _slope(s, span), rigidities, span, loading)
    return warnings


def _slope(specimen: Specimen, span: float) -> float | None:
    return specimen.slope or (specimen.deflection_load and specimen.deflection_load / (span / 180))


def _implied(
    specimens: Sequence[Specimen],
    measure: str,
    basis: Callable[[Specimen], float | None],
    factors: Mapping[str, float],
    span: float,
    declared: str,
) -> list[str]:
    pairs = [(s, figure / base) for s in specimens if (figure := getattr(s, measure)) and (base := basis(s))]
    if not pairs:
        return []
    title, ratio = MEASURES[measure][0], median(ratio for _, ratio in pairs)
    implied = next((name for name, factor in factors.items() if isclose(ratio, factor, rel_tol=_ROUNDING)), None)
    if implied == declared:
        odd = [s for s, own in pairs if measure == "reported_moment" and not isclose(own, ratio, rel_tol=_ROUNDING)]
        text = f"The lab's Mu does not follow from the load in {named(odd)}. One of the two may be mistyped."
        return [text] if odd else []
    over, ours = write_quantity(span, LENGTH, "us"), Dataset.Loading(declared).label.lower()
    if implied:
        theirs = Dataset.Loading(implied).label.lower()
        return [f"The lab's {title} column implies {theirs} over {over}, but {ours} was declared."]
    times = ratio / factors[declared]
    return [f"The lab's {title} column is {times:.2f} times what {ours} over {over} gives. Check the span and loading."]


def gaps_in_results(kind: str, specimens: Sequence[Specimen], reported: Mapping[str, str]) -> list[str]:
    """What keeps these results from serving as tests of their kind."""
    counted = [specimen for specimen in specimens if not specimen.exclusion_reason]
    if kind == Dataset.Kind.BOARD_PROPERTIES:
        complete = not specimens and {"flexural_rigidity", "moment_capacity"} <= reported.keys()
        return [] if complete else ["Give the boards' flexural rigidity and moment capacity, and no specimens."]
    if specimens and not counted:
        return ["Every specimen is excluded."]
    if kind == Dataset.Kind.BOARD_FLEXURE:
        return _gaps_in_flexure(counted, {name: parse_quantity(text, FORCE) for name, text in reported.items()})
    return [] if counted else ["Give the specimens, as a file or as pasted cells."]


def _gaps_in_flexure(counted: Sequence[Specimen], reported: Mapping[str, float]) -> list[str]:
    if not counted:
        if len(reported) < 3:
            return ["Give the specimens, as a file or as pasted cells, or else all three of the lab's own results."]
        ordered = reported["mean_deflection_load"] < reported["fifth_percentile_load"] <= reported["mean_ultimate_load"]
        return [] if ordered else ["The 5% load must lie between the load at span / 180 and the mean ultimate load."]
    measured = recorded(counted, "deflection_load")
    if reported.keys() - (set() if measured else {"mean_deflection_load"}):
        return ["Leave out the lab's own results where the specimens give them, since the specimens are used."]
    if not measured and not reported:
        return [
            "A board needs its load at span / 180. Give a column such as “Load at L/180 (lb)”, name the curves' "
            "column of midspan deflection, or give the lab's own mean."
        ]
    swapped = [s for s in counted if (s.deflection_load or reported.get("mean_deflection_load", 0)) > s.ultimate_load]
    return [f"The load at span / 180 is more than the ultimate load in {named(swapped)}."] if swapped else []
