import pytest

from calcgraph.errors import CalcgraphError
from tests.figure_specs import load_figure

OVER = "over: {variable: x, unit: m, from: 0, to: L}\n"


@pytest.mark.parametrize(
    ("figure", "message", "at"),
    [
        ("sketch: [{line: [[0, 0], [L, F]]}]", "this is in N, and the coordinates", "F]]"),
        ("sketch: [{line: [[0, 0], [L, 1]]}]", "give every coordinate a unit", "1]]"),
        ("sketch: [{force: [0, 0], direction: L}]", "an angle", "L}"),
        ("sketch: [{point: [0, 0], when: L}]", "takes a condition", "L}"),
        ("sketch: [{point: [ends, 0]}]", "this is a choice", "ends"),
        ("sketch: [{dimension: [[0, 0], [1, 0]], unit: mm}]", "convert to mm", "dimension"),
        ("sketch: [{frame: {x: s, y: 0}, values: F * s}]", "state its `unit`", "F * s"),
        (OVER + "plot: [{curve: M(x)}, {level: F}]", "the y axis is in kN*m", "F}"),
        (OVER + "plot: [{curve: F * x}]", "y: {unit: …}", "F * x"),
        (OVER + "plot: [{curve: M(x), at: F}]", "runs over", "F}"),
        (OVER + "plot: [{curve: x / s, x: s}]", "a list at each value", "x / s"),
        (OVER + "plot: [{curve: M(x), with: {R: 1}}]", "only an input", "R:"),
        (OVER + "plot: [{curve: M(x), with: {ends: fixd}}]", "did you mean 'fixed'", "fixd"),
        (OVER + "plot: [{curve: M(x), with: {F: big}}]", "neither a number", "big"),
        (OVER + "plot: [{curve: M(x), with: {F: 2 m}}]", "'F' is in kN", "2 m"),
        (OVER + "x: {unit: s}\nplot: [{curve: M(x)}]", "does not suit the x axis", "curve"),
        (OVER + "panels: [{sketch: [{point: [1, 0]}]}, {plot: [{curve: M(x)}]}]", "x axis", "1,"),
        ("over: {input: s, from: 0, to: 1}\nplot: [{curve: R}]", "not a single number", "s,"),
        ("plot: [{curve: R}]", "makes no curve", "R}"),
        ("plot: [{curve: s}]", "add `x`", "curve"),
    ],
)
def test_a_figure_that_does_not_fit_together_is_refused_in_place(tmp_path, figure, message, at):
    with pytest.raises(CalcgraphError) as refusal:
        load_figure(tmp_path, figure)
    (fault,) = refusal.value.faults
    assert message in str(fault)
    assert at in fault.place.source_line[max(0, fault.place.column - 4) :][: len(at) + 6]


def test_all_faults_are_reported_at_once(tmp_path):
    with pytest.raises(CalcgraphError) as refusal:
        load_figure(tmp_path, "sketch: [{point: [L, F]}, {point: [L, 1]}]")
    assert len(refusal.value.faults) == 2
