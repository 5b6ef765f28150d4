"""A random formula's substitution, read back from the text solution, gives the printed result."""

import math
import re

import pytest
from hypothesis import HealthCheck, Phase, assume, given, settings
from hypothesis import strategies as st

import calcgraph

SPEC = """format: 1
title: Задача
given:
  a: {{default: -3}}
  b: {{default: 1.2e-5}}
  c: {{default: 2.645}}
  x: {{unit: mm, default: 18}}
  w: {{unit: m, default: -0.6}}
  phi: {{unit: deg, default: 35}}
steps:
  u: {{formula: c / 7}}
  v: {{formula: 1000.4 / c}}
  z: {{formula: x * 100 / 3, unit: mm}}
  y: {{formula: "{formula}"{unit}}}
"""
NUMBERS = [
    "a",
    "b",
    "c",
    "u",
    "v",
    "2",
    "0.5",
    "2.1e5",
    "pi",
    "sin(phi)",
    "tan(2 * phi)",
    "cos(phi)^2",
]
LENGTHS = ["x", "w", "z", "5 cm"]
# N stands for a plain number and L for a length.
NUMBER_FORMS = [
    *[
        "(N + N)",
        "(N - N)",
        "(N - N + N)",
        "(-N)",
        "(N * N)",
        "(N / N)",
        "(N / N * N)",
        "(N / N / N)",
    ],
    *[
        "(N^2)",
        "(N^-1)",
        "(abs(N)^0.3)",
        "(abs(N)^(2/3))",
        "(2^atan(N))",
        "sqrt(abs(N))",
        "cbrt(N)",
    ],
    *["ln(abs(N))", "lg(1 + N^2)", "min(N, N)", "(L / L)", "(L^3 / (L * L^2))"],
]
LENGTH_FORMS = [
    *["(L + L)", "(L - L)", "(-L)", "(N * L)", "(L * N)", "(L / N)", "(L^2 / L)"],
    *["sqrt(L^2 + L^2)", "max(L, L)", "abs(L)"],
]


@st.composite
def formulas(draw, kind, depth):
    leaves, forms = (NUMBERS, NUMBER_FORMS) if kind == "N" else (LENGTHS, LENGTH_FORMS)
    if depth == 0:
        return draw(st.sampled_from(leaves))

    def operand(letter):
        inner = draw(formulas(letter[0], draw(st.integers(0, depth - 1))))
        return f"({inner})" if {" ", "^"} & set(inner) else inner

    return re.sub("[NL]", operand, draw(st.sampled_from(forms)))


RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
UNITS = {" мм": 1e-3, " см": 1e-2, " м": 1.0, "°": math.pi / 180, None: 1.0}
FUNCTIONS = {
    **{
        "sin": math.sin,
        "cos": math.cos,
        "tg": math.tan,
        "arctg": math.atan,
        "min": min,
        "max": max,
    },
    **{"ln": math.log, "lg": math.log10, "√": math.sqrt, "∛": math.cbrt},
}
POWER = "[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+"


class Reader:
    """By the school rules: a unit binds first, then powers, then · and /, then signs."""

    def __init__(self, text):
        self.rest = text

    def take(self, pattern):
        found = re.match(pattern, self.rest)
        self.rest = self.rest[found.end() :] if found else self.rest
        return found

    def sum(self):
        value = -self.product() if self.take("−") else self.product()
        while sign := self.take(" ([+−]) "):
            term = self.product() * (1 if sign[1] == "+" else -1)
            value = 0.0 if math.isclose(value, -term, rel_tol=1e-14) else value + term
        return value

    def product(self):
        value = self.power()
        while sign := self.take("[·/]"):
            value = value * self.power() if sign[0] == "·" else value / self.power()
        return value

    def power(self):
        value = self.atom()
        if raised := self.take(POWER):
            return value ** int(raised[0].translate(RAISED))
        return math.pow(value, self.atom()) if self.take(r"\^") else value

    def atom(self):
        if number := self.take(rf"([0-9]+(?:,[0-9]+)?)(?:({POWER})(?= [мс]))?( мм| см| м|°)?"):
            power = int((number[2] or "1").translate(RAISED))
            return float(number[1].replace(",", ".")) ** power * UNITS[number[3]]
        if self.take("π"):
            return math.pi
        if name := self.take(f"({'|'.join(FUNCTIONS)})({POWER})?"):
            args = self.bracketed(r"\(", r"\)") if self.rest[0] == "(" else [self.atom()]
            return FUNCTIONS[name[1]](*args) ** int((name[2] or "1").translate(RAISED))
        if self.rest[0] == "|":
            return abs(*self.bracketed(r"\|", r"\|"))
        [value] = self.bracketed(r"\(", r"\)")
        return value

    def bracketed(self, left, right):
        assert self.take(left), self.rest
        values = [self.sum()]
        while self.take("; "):
            values.append(self.sum())
        assert self.take(right), self.rest
        return values


def read(text):
    reader = Reader(text)
    value = reader.sum()
    assert reader.rest == "", text
    return value


@pytest.mark.parametrize(("kind", "unit"), [("N", ""), ("L", ", unit: mm")])
@settings(
    max_examples=120,
    derandomize=True,
    phases=[Phase.generate],
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
@given(data=st.data())
def test_the_printed_numbers_give_the_printed_result(tmp_path, kind, unit, data):
    formula = data.draw(formulas(kind, 4))
    path = tmp_path / "random.yaml"
    path.write_text(SPEC.format(formula=formula, unit=unit), encoding="utf-8")
    assignment = calcgraph.load(path)
    try:
        solution = assignment.solve()
    except calcgraph.CalcgraphError:
        assume(False)
    value = solution.to_dict()["values"]["y"]["si"]
    working = re.search(r"\n +(y = .*?)\n\n", solution.render(), re.S)[1]
    # A broken line repeats its sign.
    working = re.sub(r"([=+−·×/])\n +\1", r"\1", working).replace("×", "·")
    *_, numbers, result = " ".join(working.split()).split(" = ")
    assume(value and not re.search(r"\b[abcxwuvzφy]\b", numbers))
    last_digit = 10.0 ** (math.floor(math.log10(abs(value))) - 2)
    assert abs(read(result) - value) <= 0.5001 * last_digit, working
    assert abs(read(numbers) - read(result)) <= 0.5001 * last_digit, working
