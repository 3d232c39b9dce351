"""Where a standard's formulas live, and which of its editions one answer cites."""

import re
from collections import defaultdict

import pytest

from apps.engine import recording
from apps.engine.decks.design import design
from apps.engine.framing.lookups import LOOK_UPS
from apps.engine.working.recording import FORMULAS
from tests.engine.framing.jobs import brief, railing
from tests.support.products import PRODUCTS

NAMED = r"\b(NDS|IRC|IBC|ADM|ASCE|AC174|AC273)\b"
# The divider's plate takes 1.5 times its yield moment, which the ADM first allowed in 2015.
PLATE = "ADM 2015 F.2"
SITES = [{"wind_speed": "110 mph", "exposure": "B", "edition": edition} for edition in ("7-10", "7-16", "7-22")]


def mixed(clauses):
    """The standards of which no one edition has every clause. A clause may say that it is in several."""
    cited = defaultdict(list)
    for clause in clauses:
        for name, year in re.findall(r"\b(NDS|IRC|IBC|ADM) (20\d\d)", clause):
            cited[name].append({year})
        if re.search(r"ASCE 7-\d\d", clause):
            cited["ASCE"].append(set(re.findall(r"\b7-(10|16|22)\b", clause)))
    return [name for name, editions in cited.items() if not set.intersection(*editions)]


def clauses_of(steps, checks):
    found = {step.clause for step in steps} | {check.reference for check in checks}
    assert len(found) > 1
    return found


def test_two_editions_would_be_noticed():
    assert mixed(["NDS 2012 3.7.1", "NDS 2018 3.6.3", "IRC 2021 R507"]) == ["NDS"]
    assert mixed(["ASCE 7-16 and 7-22, 2.4.1", "ASCE 7-10 Equation 29.3-1"]) == ["ASCE"]
    assert mixed(["ASCE 7-16 and 7-22, 2.4.1", "ASCE 7-22 Equation 29.3-1"]) == []


@pytest.mark.parametrize("slug", PRODUCTS)
def test_a_product_cites_one_edition_of_each_standard(slug):
    product = PRODUCTS[slug]
    jobs = list(product.system.trial_jobs(product.specs["design"]))
    if product.system.rates_wind:
        calm = {name: text for name, text in jobs[0].items() if not name.startswith("wind_")}
        jobs += [calm | site for site in SITES]
    for typed in jobs:
        with recording() as steps:
            answer = product.ask("allowable-span", **typed)
        assert mixed(clause for clause in clauses_of(steps, answer.checks) if not clause.startswith(PLATE)) == []


@pytest.mark.parametrize("look_up", LOOK_UPS.values(), ids=LOOK_UPS)
def test_a_member_cites_one_edition_of_each_standard(look_up):
    with recording() as steps:
        answer, _ = look_up.ask(**{name: field.example for name, field in look_up.inputs.items() if field.required})
    assert mixed(clauses_of(steps, answer.checks)) == []


@pytest.mark.parametrize("site", SITES)
def test_a_deck_and_its_railing_cite_one_edition_of_each_standard(site):
    with recording() as steps:
        deck = design(brief(snow=30, railing=railing("trex-transcend-glass-rail", height="36 in", **site))).deck
    assert mixed(clauses_of(steps, [check for member in deck.members for check in member.checks])) == []


def test_a_formula_that_cites_a_standard_is_filed_under_standards():
    homes = {each.function.__module__ for each in FORMULAS if re.search(NAMED, each.clause)}
    assert "apps.engine.standards.nds2018.sawn" in homes
    assert [home for home in homes if not home.startswith("apps.engine.standards.")] == []


def test_a_formula_of_the_nds_is_filed_under_its_edition():
    filed = {(each.clause[:8], each.function.__module__.split(".")[3]) for each in FORMULAS if "NDS" in each.clause}
    assert filed == {("NDS 2018", "nds2018")}
