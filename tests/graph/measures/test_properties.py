"""A formula is treated the same wherever it stands and whatever keeps its value."""

import random

import pytest

from tests.graph.measures.samples import ACCEPTED, REFUSED, WARNED, spec, step, treatment

WRAPPERS = [
    "max({0}, {0})",
    "min([{0}])",
    "[{0}, {0}][2]",
    "sort([{0}])[1]",
    "max(slice([{0}, {0}], 1, 1))",
    "join({0}, {0})[-1]",
    "mean([{0}, {0}])",
    "sum([{0}])",
    "points({0}, {0}, 2)[1]",
    "interpolate([1, 2], [{0}, {0}], 1.5)",
    "maximum({0}, u, 0, 1)",
    "same({0})",
    "-(-({0}))",
]
SAME = "functions: {same(u): {formula: u}}\n"


def as_step(written, unit):
    return spec(step("y", written, unit), SAME)


def in_shared_function(written, unit):
    more = SAME.replace("}}", f'}}, g(u): {{formula: "{written}"}}}}')
    return spec(step("y", "g(1)", unit), more)


def in_function_step(written, unit):
    return spec(step("g(u)", written, unit), SAME)


def in_case(written, unit):
    cases = f'[{{when: k > 0, formula: "{written}"}}, {{formula: "{written}"}}]'
    return spec(f"  y: {{cases: {cases}" + f', unit: "{unit}"' * bool(unit) + "}\n", SAME)


def in_bound(written, unit):
    return as_step(f"argmax(1, u, {written}, {written})", unit)


def in_figure(written, unit):
    axis = f'y: {{unit: "{unit}"}}, ' * bool(unit)
    panel = f'{{{axis}plot: [{{curve: "{written}"}}]}}'
    over = "{variable: u, from: 0, to: 1}"
    return spec(f"  g: {{figure: {{caption: G, over: {over}, panels: [{panel}]}}}}\n", SAME)


PLACES = [as_step, in_shared_function, in_function_step, in_case, in_bound, in_figure]
SAMPLES = [
    *((*sample, "refused") for sample in REFUSED),
    *((*sample, "warned") for sample in WARNED),
    # A step decides whether its °C is a difference, while an axis must be told.
    *(
        (*sample[:2], "accepted")
        for sample in ACCEPTED
        if "deg" not in sample[1] or sample[2] > 200
    ),
]


@pytest.mark.parametrize(("written", "unit", "expected"), SAMPLES)
def test_the_treatment_survives_wrapping_and_moving(write, written, unit, expected):
    chance = random.Random(written)
    for place in chance.sample(PLACES, 2):
        wrapped = written
        for wrapper in chance.sample(WRAPPERS, chance.randint(0, 2)):
            wrapped = wrapper.format(wrapped)
        body = place(wrapped, unit)
        assert treatment(write(body)) == expected, body
