import pytest

from tests.solutions import si, text

BEAM = """
given:
  L: {default: 6}
  x_B: {unit: m, default: 5}
  F: {default: [20, 10]}
  x_F: {default: [2, 6]}
  M_0: {default: [12]}
  x_M: {default: [3.5]}
  q: {default: [8]}
  q_to: {default: [3]}
steps:
  beam: {include: common/loaded-beam}
"""


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({}, {"R_A": 24.4, "R_B": 29.6, "M_max": 32.8}),
        ({"x_A": 1}, {"R_A": 30.5, "R_B": 23.5, "M_max": 14.5}),
        ({"supports": "fixed"}, {"R_A": 54, "M_A": -148, "M_max": 148}),
    ],
)
def test_reactions_and_the_greatest_moment(load, inputs, expected):
    values = si(load(BEAM), **inputs)
    assert {name: values[name] / 1e3 for name in expected} == pytest.approx(expected)


def test_a_jump_is_labelled_once_on_each_side(load):
    page = text(load(BEAM, title="A beam"), lang="en")
    assert (
        "Q: 24.4 kN at z = 0 m; 8.40 kN at z = 2 m; −11.6 kN at z = 2 m; "
        "−19.6 kN at z = 3…5 m; 10.0 kN at z = 5…6 m" in page
    )
    assert "7.40 kN·m at z = 3.5 m; 19.4 kN·m at z = 3.5 m; −10.0" in page


@pytest.mark.parametrize("shear", ["-sign(z - 1.23 m)", "step(z)"])
@pytest.mark.parametrize("at", ["", ", at: 1.23 m"])
def test_a_jump_has_two_labels_however_it_is_written(load, shear, at):
    page = text(
        load(
            f"""
            given: {{}}
            steps:
              step(z):
                args: {{z: m}}
                cases: [{{when: z <= 1.23 m, formula: 1}}, {{formula: -1}}]
              picture:
                figure:
                  caption: Shear
                  over: {{variable: z, unit: m, from: 0, to: 4}}
                  plot: [{{diagram: {shear} + z / 10 m{at}}}]
            """,
            title="A beam",
        )
    )
    assert page.count("at z = 1.23 m") == 2
