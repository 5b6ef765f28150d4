import re

import pytest

from calcgraph.engine import Engine
from calcgraph.graph.ordering import with_ancestors
from calcgraph.render import render
from calcgraph.report.context import Context
from calcgraph.resources import SPECS
from calcgraph.spec.library import bundled, specs_under
from calcgraph.verify.checking import check_files
from calcgraph.verify.explain.dependencies import Dependencies
from calcgraph.verify.explain.explanation import Explanation
from calcgraph.verify.testing.examples import refused_variants, variant_sample
from calcgraph.verify.testing.runner import SpecTests
from tests.verify.commands import cli

MANUALS = sorted({key.partition("/")[0] for key in bundled()})
PRINTED_CODES = 60
CYRILLIC = re.compile(".{0,30}[\u0400-\u04ff]+.{0,30}")


@pytest.fixture(scope="module", params=bundled())
def engine(request):
    return Engine.load(request.param)


@pytest.fixture(scope="module")
def result(engine):
    return engine.solve(next(iter(variant_sample(engine.spec)), None), {})


def test_calcgraph_test_passes(engine):
    tests = SpecTests(engine.plan)
    assert "\n".join(map(str, tests.failures())) == ""
    assert tests.counts["example"] and tests.counts["invariant"]


def test_every_variant_is_printed(engine):
    for variant in variant_sample(engine.spec, PRINTED_CODES):
        if variant not in refused_variants(engine.spec):
            text = engine.render(engine.solve(variant, {}), "text")
            assert f"Вариант {variant}" in text
            assert re.search(r"\b(nan|inf|None)\b", text) is None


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
    assert "\n".join(map(str, check_files(specs_under(SPECS / manual)))) == ""


@pytest.mark.parametrize("manual", MANUALS)
def test_the_audit_explains_every_figure_in_english(manual):
    done = cli("audit", manual, "--lang", "en")
    assert done.status == 0
    assert "Assumptions" in done.out
    assert re.search("unexplained|marked as an erratum|could not be solved", done.out) is None
    assert CYRILLIC.findall(done.out) == []
