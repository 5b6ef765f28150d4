"""Every bundled assignment. Without `pytest --thorough`, a sample of its draws and pages."""

import re
from itertools import takewhile

import pytest

from calcgraph.classroom.dealing.drawing import drawn
from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.expression import tree
from calcgraph.graph.ordering import with_ancestors
from calcgraph.render import render
from calcgraph.report.context import Context
from calcgraph.resources import SPECS
from calcgraph.spec.library import bundled, specs_under
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.pick import Pick
from calcgraph.verify.checking import check_files
from calcgraph.verify.explain.dependencies import Dependencies
from calcgraph.verify.explain.explanation import Explanation
from calcgraph.verify.testing.examples import refused_variants, variant_sample
from calcgraph.verify.testing.failures import Case
from calcgraph.verify.testing.runner import SpecTests
from calcgraph.verify.testing.search import BUDGET, Trial
from tests.bundled import bundled_engine, plan_at
from tests.solutions import ROOT
from tests.verify.commands import cli
from tools.write_docs import catalogue

MANUALS = sorted({key.partition("/")[0] for key in bundled()})
CYRILLIC = re.compile(".{0,30}[\u0400-\u04ff]+.{0,30}")


@pytest.fixture(scope="module", params=bundled())
def engine(request):
    return bundled_engine(request.param)


@pytest.fixture(scope="module")
def result(engine):
    return engine.solve(next(iter(variant_sample(engine.spec)), None), {})


@pytest.fixture(scope="module")
def is_thorough(pytestconfig):
    return pytestconfig.getoption("thorough")


@pytest.fixture(scope="module")
def tests(engine, is_thorough):
    return SpecTests(engine.plan, plan_at, share=1 if is_thorough else 0.2)


def test_calcgraph_test_passes(tests):
    assert "\n".join(map(str, tests.failures())) == ""
    assert tests.counts["example"] and tests.counts["invariant"]


def test_english_has_no_cyrillic(engine, result):
    for task in (False, True):
        assert CYRILLIC.findall(engine.render(result, "text", "en", task)) == []


def test_a_value_is_explained(engine, result):
    context = Context(engine.reporter(), result)
    plan = engine.plan
    # Sensitivities solve a value many times over, so it is the last one that needs no integral.
    costly = {name for name, planned in plan.steps.items() if planned.costly}
    shown = (name for name in reversed(plan.steps) if name in result.named_values())
    name = next(name for name in shown if costly.isdisjoint(with_ancestors(plan.graph, [name])))
    text = render(Explanation(Dependencies(context, name)).document(), "text")
    assert f"\n{name} " in text


@pytest.mark.parametrize("manual", [*MANUALS, "common"])
def test_check_is_silent(manual):
    assert "\n".join(map(str, check_files(specs_under(SPECS / manual), plan_at))) == ""


@pytest.mark.parametrize("manual", MANUALS)
def test_the_audit_explains_every_figure_in_english(manual):
    done = cli("audit", manual, "--lang", "en")
    assert done.status == 0
    assert "Assumptions" in done.out or manual == "examples"
    assert re.search("unexplained|marked as an erratum|could not be solved", done.out) is None
    assert CYRILLIC.findall(done.out) == []


def test_every_variant_has_no_warning_and_sizes_that_pass(engine, tests, is_thorough):
    plan, spec = engine.plan, engine.spec
    sizes = {name for name in spec.find if is_chosen_size(spec.steps.get(name))}
    free = {name.name for name in spec.random.ignored}
    checks = [
        step.name
        for step in spec.steps_of(Check)
        if not (step.hidden or step.name in free)
        and not sizes.isdisjoint(with_ancestors(plan.graph, [step.name]))
    ]
    variants = [each for each in variant_sample(spec) if each not in refused_variants(spec)]
    trial = Trial(tests.solutions)
    for variant in takewhile(lambda _: is_thorough or trial.work <= 3 * BUDGET, variants):
        result = trial.solved(plan, Case(variant))
        if is_thorough or variant == variants[0]:
            text = engine.render(result, "text")
            assert f"Вариант {variant}" in text
            assert re.search(r"\b(nan|inf|None)\b", text) is None
        assert list(map(str, result.all_warnings())) == [], variant
        assert [name for name in checks if result.values.get(name) is False] == [], variant


def is_chosen_size(step):
    return isinstance(step, Pick) or isinstance(getattr(step, "expr", None), tree.Round)


def test_a_class_gets_random_data(engine, is_thorough):
    steps = engine.plan.steps.values()
    is_cheap = len(steps) < 200 and not any(planned.costly for planned in steps)
    count = 30 if is_thorough or is_cheap else 1
    students, faults = {number: Handout(f"Студент {number}") for number in range(count)}, []
    assert len(drawn(engine, "class", None, students, [], faults)) == count
    # A laboratory has only so many mills to describe.
    assert list(map(str, faults)) == [] or engine.spec.id == "rolling-mill/mill-layout"


def test_the_catalogue_of_assignments_is_current():
    written = (ROOT / "docs" / "assignments.md").read_text(encoding="utf-8")
    assert written == catalogue(bundled_engine), "run: python tools/write_docs.py"
