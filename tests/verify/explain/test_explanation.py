from itertools import combinations

import networkx as nx
import pytest

from calcgraph.engine import Engine
from calcgraph.report.context import Context
from calcgraph.verify.explain.dependencies import Dependencies
from calcgraph.verify.explain.layering import heights, spread_out
from calcgraph.verify.explain.sensitivity import Sensitivity
from tests.solutions import ROLL_CHECK
from tests.verify.commands import cli

SPEC = """
given:
  x: {unit: mm, default: 20}
  gap: {unit: mm, default: 0}
  spare: {unit: mm, default: 7}
  z: {default: 2, integer: true}
  side: {choices: [near, far]}
steps:
  y: {unit: mm, cases: [{when: side == "near", formula: z * x + gap, ref: (1)}, {formula: spare}]}
  size: {formula: "round_up(x, 5 mm)", unit: mm}
  flat: {formula: "round_up(x, 7 mm)", unit: mm}
  area: {formula: size * y, unit: mm^2}
  bent: {formula: "max(x, 20 mm)", unit: mm}
  peak: {formula: 30 mm - (x - 20 mm)^2 / (0.1 mm), unit: mm}
  steep: {formula: (x / (20 mm))^40}
  none: {formula: x - 20 mm, unit: mm}
  edge: {formula: "root(q^3 == x / (1 mm), q, 0, 9)"}
  far: {formula: spare, unit: mm, when: side == "far"}
"""


def test_it_shows_sources_references_the_closed_form_and_sensitivities():
    said = " ".join(cli("explain", ROLL_CHECK, "n_barrel", "--variant", "2").out.split())
    assert "M_bend M_из = 2,90 МН·м (1.4) P, A, B" in said
    assert "D 1 % −2,97 % +3,03 % +3,00" in said
    assert "B 1 % −0,38 % +0,38 % +0,38" in said
    assert "sigma_neck" not in said


def test_the_closed_form_is_in_the_inputs_and_gives_the_value():
    engine = Engine.load(ROLL_CHECK)
    found = Dependencies(Context(engine.reporter(), engine.solve("1", {})), "n_neck")
    other = engine.solve("3", {})
    inputs_alone = {name: other.values[name] for name in found.inputs}
    compiled = engine.plan.planner.compiler.compile_plain(found.closed_form(), ())
    assert compiled(inputs_alone) == pytest.approx(other.values["n_neck"], rel=1e-12)


def test_it_follows_the_branch_taken_and_says_what_has_no_closed_form(write):
    path = write(SPEC)
    said = " ".join(cli("explain", path, "area", "--lang", "en").out.split())
    assert "spare" not in said
    assert "stays in the formula: size" in said
    assert "side: near → 800 mm²; far → 140 mm²" in said
    assert "no closed form" in cli("explain", path, "edge", "--lang", "en").out
    assert "is not computed for these data" in cli("explain", path, "far").err
    assert cli("explain", path, "far", "--set", "side=far").status == 0


@pytest.mark.parametrize(
    ("name", "source", "step", "elasticity", "oddity"),
    [
        ("y", "x", "percent", 1, ""),
        ("edge", "x", "percent", 1 / 3, ""),
        ("steep", "x", "percent", 40, ""),
        ("peak", "x", "percent", 0, ""),
        ("flat", "x", "percent", 0, ""),
        ("size", "x", "percent", None, "jump"),
        ("bent", "x", "percent", None, "kink"),
        ("none", "x", "percent", None, ""),
        ("y", "gap", "zero", None, ""),
        ("y", "z", "one", None, ""),
    ],
)
def test_sensitivity_is_honest(write, name, source, step, elasticity, oddity):
    response = Sensitivity(Engine.load(write(SPEC)).solve(None, {}), name).to(source)
    assert (response.step, response.oddity) == (step, oddity)
    expected = None if elasticity is None else pytest.approx(elasticity, rel=1e-3, abs=1e-6)
    assert response.elasticity == expected


@pytest.mark.parametrize(
    ("ending", "start"), [("svg", b"<?xml"), ("png", b"\x89PNG"), ("pdf", b"%PDF")]
)
def test_the_graph_is_drawn(tmp_path, ending, start):
    path = tmp_path / f"граф.{ending}"
    assert cli("explain", ROLL_CHECK, "strength_ok", "-o", path).status == 0
    assert path.read_bytes().startswith(start)


def test_no_box_overlaps_another_or_a_line():
    graph = nx.gnp_random_graph(30, 0.15, seed=1, directed=True)
    graph = nx.DiGraph((str(a), str(b)) for a, b in graph.edges if a < b)
    layered, column = spread_out(graph)
    sizes = dict.fromkeys(column.items(), 10.0)
    level = heights(layered, sizes)
    assert all(column[source] < column[target] for source, target in graph.edges)
    for one, other in combinations(layered, 2):
        if one[1] == other[1]:
            assert abs(level[one] - level[other]) > (sizes.get(one, 0) + sizes.get(other, 0)) / 2
