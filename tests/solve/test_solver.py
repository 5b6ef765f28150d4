import math

import pytest

import calcgraph
from tests.solutions import ROLL_CHECK, refusal, si, text

DESIGN = """
    given:
      F: {{unit: kN, default: 10}}
      s: {{unit: MPa, default: 100}}
      c: {{unit: mm, default: 5}}
    steps: {{d: {{solve: "{}", unit: mm}}}}
"""


def test_set_overrides_the_variant_which_overrides_the_defaults():
    spec = calcgraph.load(ROLL_CHECK)
    assert si(spec)["D"] == 0.85
    assert si(spec, "2")["D"] == 0.8
    assert si(spec, 2, D="0,7 м")["D"] == 0.7
    assert spec.solve("1").to_dict()["values"]["M_bend"] == {
        "si": pytest.approx(3.3e6),
        "value": 3.3,
        "unit": "MN*m",
        "ref": "(1.4)",
    }


def test_refusals_name_their_cause():
    spec = calcgraph.load(ROLL_CHECK)
    assert "roll-check.yaml:18:" in refusal(si, spec, B="3 m")
    assert "полоса шире" in refusal(si, spec, B="3 m")
    assert "choose one of 1, 2, 3" in refusal(si, spec, "4")
    assert "only look alike" in refusal(si, spec, **{"Р": "1"})
    assert "кгс/см²" in refusal(si, spec, sigma_u="165 кг/см2")
    assert "computed by a step" in refusal(si, spec, M_bend="1")
    assert "did you mean 'M_torque'" in refusal(si, spec, **{"М_кр": "1"})


def test_millinewtons_for_meganewtons_get_a_warning():
    warnings = calcgraph.load(ROLL_CHECK).solve(inputs={"P": "8 мН"}).to_dict()["warnings"]
    assert "outside its usual range" in warnings[0]


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("1 / (a - 2)", "division by zero"),
        ("1 / (0.3 - 3 * 0.1 * a / 2)", "division by zero"),
        ("sqrt(1 - a)", "negative"),
        ("(1 - a)^0.5", "cannot be raised"),
        ("ln(a - 2)", "positive"),
        ("asin(a)", "from -1 to 1"),
        ("tan(a * 45 deg)", "infinite"),
        ("a * 9^9^9", "too large"),
        ("a * 1e308 * 10", "too large"),
        ("root(x^2 == -a, x, 0, 5)", "root"),
        ("integral(a / x, x, 0, 1)", "converge"),
        ("sum([1, a] * [1, 2, 3])", "differ in length"),
        ("sum(range(0, 1e9, a))", "1 to 10000"),
    ],
)
def test_there_is_no_silent_number(formula, written, cause):
    message = refusal(formula(written, a=2).solve)
    assert "y cannot be computed" in message
    assert cause in message
    assert "a = 2" in message


@pytest.mark.parametrize(
    ("keys", "value", "said"),
    [
        ("above: 0", "0", "greater than 0"),
        ("max: 3", "3.1", "at most 3"),
        ("integer: true", "2.5", "a whole number"),
        ("integer: true, choices: [1, 2, 4]", "3", "one of 1, 2, 4"),
        ("min: 1", "nan", "not a number"),
    ],
)
def test_hard_limits(formula, keys, value, said):
    assert said in refusal(si, formula("x", x=f"{{default: 2, {keys}}}"), x=value)


def test_a_step_outside_its_when_is_absent_and_cannot_be_used(load):
    spec = load("""
        given: {x: {default: 1}}
        steps:
          a: {when: x > 0, formula: x}
          b: {when: x > -5, formula: 2 * a}
    """)
    assert "a" not in si(spec, x=-9)
    assert "it needs a" in refusal(si, spec, x=-1)


@pytest.mark.parametrize(
    ("condition", "size", "shown"),
    [
        ("4*F/(pi*d^2) <= s", math.sqrt(4e-4 / math.pi), "d ≥ √(4·F/(π·s))"),
        ("s >= F/((d - c)*c)", 0.025, "d ≥"),
        ("s*d*c <= F", 0.02, "d ≤"),
        ("F/(d*(d + c)) <= s", (math.sqrt(25e-6 + 4e-4) - 5e-3) / 2, "d ≥"),
    ],
)
def test_a_design_step_takes_the_physical_root_and_the_right_direction(
    load, condition, size, shown
):
    spec = load(DESIGN.format(condition))
    assert si(spec)["d"] == pytest.approx(size)
    assert shown in text(spec)


def test_a_design_step_with_no_single_positive_root_is_an_error(load):
    assert "no positive size" in refusal(load(DESIGN.format("s*c*(d + 30 mm) >= F")).solve)
    assert "two positive roots" in refusal(load(DESIGN.format("s*d*(10*c - d) >= F")).solve)


def test_a_linear_system(load):
    spec = load("""
        given: {F: {unit: kN, default: 12}, k: {default: 3}}
        steps:
          balance:
            equations: [A + B == F, A - k * B == 0]
            unknowns: {A: {unit: kN}, B: {unit: kN}}
    """)
    assert (si(spec)["A"], si(spec)["B"]) == pytest.approx((9000, 3000))
    assert "A − 3·B = 0" in text(spec)
    assert "balance cannot be computed" in refusal(si, spec, k=-1)


def test_equations_must_be_linear(load):
    body = "given: {}\nsteps: {s: {equations: [A * A == 2], unknowns: {A: {}}}}"
    assert "not linear" in refusal(load, body)


def test_a_derivative_is_derived_and_shown(load):
    spec = load("""
        given: {R: {unit: m, default: 2}}
        steps:
          S(a): {args: {a: deg}, formula: R * (1 - cos(a)), unit: m}
          v(a): {args: {a: deg}, formula: "diff(S(a), a)", unit: m}
          v: {formula: v(30 deg), unit: m}
    """)
    assert si(spec)["v"] == pytest.approx(1)
    assert "= R·sin a" in text(spec)


def test_nested_methods_and_a_tabulated_function(load):
    spec = load("""
        given: {k: {default: 2}}
        steps:
          f(c):
            text: По {c}
            formula: root(integral(x, x, 0, a) == c, a, 0, 10)
            tabulate: [1, 9]
          top: {formula: "argmax(f(c) - c / k, c, 1, 9)"}
          far: {when: k > 5, formula: f(10)}
    """)
    assert si(spec)["top"] == pytest.approx(2, rel=1e-3)
    assert "По c: ∫₀^a x dx = c Корень на отрезке 0 ≤ a ≤ 10 обозначаем f(c)" in text(spec)
    assert "far cannot be computed" in refusal(si, spec, k=6)


def test_a_chain_deeper_than_the_recursion_limit(load):
    steps = "".join(f"  s{k}: {{formula: s{k - 1} + 1}}\n" for k in range(1500, 0, -1))
    spec = load(f"given: {{s0: {{default: 0}}}}\nsteps:\n{steps}")
    assert si(spec)["s1500"] == 1500
    assert "s1499 + 1" in text(spec)
