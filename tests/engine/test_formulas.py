import math
from importlib import import_module
from pathlib import Path
from types import FunctionType

import numpy
import pytest
from Pynite import FEModel3D

from apps.engine.quantities.units import FORCE, registry
from apps.engine.standards import beams
from apps.engine.standards.nds2018 import dowels
from apps.engine.working.notation import MATHML, TEXT, TYPST, Writer
from apps.engine.working.recording import FORMULAS, CalculationError, compare, given, recording, worst

TESTS = Path(__file__).parents[1]
WORKED = [
    row
    for path in sorted(TESTS.glob("engine/**/worked*.py"))
    for row in import_module(".".join(path.relative_to(TESTS.parent).with_suffix("").parts)).WORKED
]
DESCRIBED = {formula.function: formula for formula in FORMULAS}
each_worked_value = pytest.mark.parametrize(
    ("function", "expected", "arguments"), WORKED, ids=[function.__name__ for function, *_ in WORKED]
)


def test_every_formula_has_a_worked_value():
    assert {function.__wrapped__ for function, *_ in WORKED} == set(DESCRIBED)


@each_worked_value
def test_value(function, expected, arguments):
    assert function(**arguments) == pytest.approx(expected, rel=4e-4)


@each_worked_value
def test_dimensions(function, expected, arguments):
    """The arguments go in in SI, so a constant that hides a unit would change the result."""
    formula = DESCRIBED[function.__wrapped__]
    plain = formula.function
    on_quantities = FunctionType(
        plain.__code__,
        plain.__globals__ | {"sin": numpy.sin, "cos": numpy.cos, "atan": numpy.arctan, "exp": numpy.exp},
    )
    quantities = {
        name: registry.Quantity(float(value), formula.dimensions[name].inner).to_base_units()
        for name, value in {**formula.constants, **arguments}.items()
    }
    result = registry.Quantity(1.0) * on_quantities(**quantities)
    assert result.to(formula.result.inner).magnitude == pytest.approx(function(**arguments), rel=1e-9)


def test_a_call_is_recorded_only_while_recording():
    with recording() as steps:
        beams.third_point_moment(P=1097, L=42)
    beams.third_point_moment(P=1, L=1)
    assert [(step.symbol, step.value, step.arguments) for step in steps] == [("M", 7679, {"P": 1097, "L": 42})]


@pytest.mark.parametrize(
    "call",
    [
        lambda: beams.share(P=1, n=0),
        lambda: beams.uniform_moment(w=math.nan, L=1),
        lambda: beams.uniform_moment(w=1.0, L=1e200),
        lambda: dowels.lag_withdrawal(G=-1, D=1),
        lambda: dowels.bearing_perpendicular(G=1, D=-1),
        lambda: given("P", "Load", math.inf, FORCE),
        lambda: worst(compare("Fine", 1, 2, FORCE), compare("Hidden", math.nan, 2, FORCE)),
        lambda: compare("No capacity", 1, -2, FORCE),
    ],
)
def test_a_step_that_is_not_finite_raises(call):
    with pytest.raises(CalculationError):
        call()


def test_printed_forms_come_from_the_function_itself():
    formula = DESCRIBED[beams.uniform_deflection.__wrapped__]
    assert Writer(TEXT, formula, "us").write() == "5 × w × L^4 / (384 × EI)"
    substituted = Writer(TEXT, formula, "si", {"w": 1, "L": 10, "EI": 1000}).write()
    assert substituted == "5 × 0.17513 N/mm × (254 mm)^4 / (384 × 2.8698 N·m²)"
    assert Writer(MATHML, formula, "us").write().startswith("<mfrac>")
    assert Writer(TYPST, formula, "us").write().startswith("frac(")


SPAN, INERTIA, MODULUS = 44.0, 0.33, 10.1e6
EI = INERTIA * MODULUS


def solved(load, *, span=SPAN, inertia=INERTIA, modulus=MODULUS, cantilever=False):
    """(largest moment, largest deflection, reaction) by finite elements."""
    model = FEModel3D()
    model.add_node("A", 0, 0, 0)
    model.add_node("B", span, 0, 0)
    model.add_material("metal", modulus, modulus / 2.66, 0.33, 0)
    model.add_section("section", 1, inertia, inertia, 1)
    model.add_member("beam", "A", "B", "metal", "section")
    model.def_support("A", True, True, True, True, cantilever, cantilever)
    if not cantilever:
        model.def_support("B", False, True, True)
    load(model)
    model.analyze_linear()
    beam = model.members["beam"]
    moment = max(abs(beam.max_moment("Mz")), abs(beam.min_moment("Mz")))
    return moment, abs(beam.deflection("dy", span if cantilever else span / 2)), model.nodes["A"].RxnFY["Combo 1"]


def point_loads(total, *places):
    return lambda model: [model.add_member_pt_load("beam", "Fy", -total / len(places), place) for place in places]


def test_uniform_load_agrees_with_finite_elements():
    ours = (
        beams.uniform_moment(w=4, L=SPAN),
        beams.uniform_deflection(w=4, L=SPAN, EI=EI),
        beams.uniform_reaction(w=4, L=SPAN),
    )
    assert ours == pytest.approx(solved(lambda model: model.add_member_dist_load("beam", "Fy", -4, -4)))


@pytest.mark.parametrize(
    ("loading", "fractions"),
    [("centre_point", [1 / 2]), ("third_point", [1 / 3, 2 / 3]), ("quarter_point", [1 / 4, 3 / 4])],
)
def test_loading_arrangements_agree_with_finite_elements(loading, fractions):
    moment, deflection, _ = solved(point_loads(200, *(fraction * SPAN for fraction in fractions)))
    assert beams.TEST_MOMENT[loading](P=200, L=SPAN) == pytest.approx(moment)
    assert beams.TEST_RIGIDITY[loading](P=200, L=SPAN, Delta=deflection) == pytest.approx(EI)


def test_a_cantilever_under_one_load_agrees_with_finite_elements():
    moment, deflection, _ = solved(point_loads(200, 30), cantilever=True)
    assert beams.base_moment(V=200, y=30) == pytest.approx(moment)
    assert beams.cantilever_point_deflection(P=200, a=30, L=SPAN, EI=EI) == pytest.approx(deflection)


@pytest.mark.django_db
@pytest.mark.parametrize(("height", "spacing"), [(72, 48), (50, 36)])
def test_the_dividers_post_and_tube_agree_with_finite_elements(ask, height, spacing):
    typed = {"height": f"{height} in", "spacing": f"{spacing} in", "wind_load": "25 psf", "use": "guard"}
    found = {check.key: check.demand for check in ask("star-privacy-divider", "check", **typed).answer.checks}
    line = 25 / 144 * spacing
    post = solved(
        lambda model: model.add_member_dist_load("beam", "Fy", -line, -line, 3, height),
        span=height,
        inertia=(4**4 - 3.75**4) / 12,
        modulus=0.8 * MODULUS,
        cantilever=True,
    )
    assert (found["post_bending"], found["post_deflection"], found["post_shear"]) == pytest.approx(post)

    steps = ask("star-privacy-divider", "check", record=True, **typed).steps
    sag = next(step.value for step in steps if step.title == "Tube deflection, loaded sideways")
    weak_axis = (2 * 1**3 - 1.75 * 0.75**3) / 12
    assert sag == pytest.approx(solved(point_loads(200, (spacing - 4) / 2), span=spacing - 4, inertia=weak_axis)[1])
