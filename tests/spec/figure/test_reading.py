import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import names_in
from calcgraph.spec.figure import FIGURE_SCHEMA
from calcgraph.spec.figure.kinds import SHAPES, TRACES
from tests.figure_specs import load_figure


@pytest.mark.parametrize(
    ("figure", "message"),
    [
        ("width: 100", "shows nothing"),
        ("blocks: [А]\nimage: a.png", "not both"),
        ("blocks: [А]\nwidth: 900", "30 to 165"),
        ("blocks: [А]\ny: {unit: m}", "no meaning beside `blocks`"),
        (f"blocks: [{'а' * 201}]", "at most 200 characters"),
        ("sketch: []", "has 0 items"),
        ("sketch: [{label: A}]", "does not say what it is"),
        ("sketch: [{circel: [0, 0]}]", "did you mean 'circle'"),
        ("sketch: [{circle: [0, 0]}]", "needs `diameter`"),
        ("sketch: [{point: [0, 0], force: [0, 0]}]", "cannot be both"),
        ("sketch: [{force: [0, 0], fill: grey}]", "no meaning for `force`"),
        ("sketch: [{support: [0, 0], style: dashed}]", "pin, roller"),
        ("sketch: [{line: [0, L]}]", "a point as [x, y]"),
        ("sketch: [{rect: [[0, 0]]}]", "takes two points"),
        ("sketch: [{point: [0, 1, 2]}]", "two formulas"),
        ("sketch: [{arc: [0, 0], diameter: 1, from: [1, 2], to: 3}]", "a single value"),
        ("sketch: [{point: [Lx, 0]}]", "unknown name 'Lx'"),
        ("plot: [{level: 1}]", "has no curve"),
        ("plot: [{curve: s, x: s}]\ntask: true", "give the answer away"),
        ("plot: [{curve: R}]\nover: {from: 0, to: 1}", "a `variable` or an `input`"),
        ("plot: [{curve: R}]\nover: {input: F, from: 0, to: 1, points: 101}", "2 to 100"),
        ("image: ../outside.png", "folder"),
        ("image: missing.png", "missing.png"),
    ],
)
def test_a_slip_gets_its_place_and_a_fix(tmp_path, figure, message):
    with pytest.raises(CalcgraphError) as refusal:
        load_figure(tmp_path, figure)
    (fault,) = refusal.value.faults
    assert message in str(fault)
    assert fault.place.line > 20 and fault.fix


def test_expressions_include_those_of_labels_and_conditions(tmp_path):
    engine = load_figure(tmp_path, 'sketch: [{force: [a, 0], sign: R, when: n > 1, label: "{F=}"}]')
    trees = engine.spec.steps["picture"].figure.expressions()
    assert {name for expr in trees for name in names_in(expr)} == {"a", "R", "n", "F"}


@pytest.mark.parametrize(("section", "kinds"), [("sketch", SHAPES), ("plot", TRACES)])
def test_the_schema_knows_every_key_that_a_part_takes(section, kinds):
    keys = {key for kind in kinds.values() for key in f"{kind.keys} {kind.needs}".split()}
    assert keys <= FIGURE_SCHEMA["properties"][section]["items"]["properties"].keys()
