import random
import re
from dataclasses import fields, is_dataclass

import pytest

from calcgraph.document import math as m
from calcgraph.document.blocks import Equation
from calcgraph.document.linear import linear
from calcgraph.engine import Engine
from calcgraph.verify.testing.readback import PageReader
from tests.solutions import text

READINGS = "given: {d: {unit: mm, default: [14.85, 14.80, 14.84, 14.81, 14.79]}}"


def test_a_value_has_the_same_figures_in_every_place(load):
    page = text(
        load("""
        given: {x: {default: 500.2}, z: {default: 500.05}}
        steps:
          a: {formula: 2*x}
          b: {formula: 2*z}
          same: {formula: a}
          c: {formula: same - b}
          all: {table: {columns: [a, c]}}
        find: [a]
    """)
    )
    assert "a = 2·x = 2·500,2 = 1000,4" in page
    assert "same = a = 1000,4" in page
    assert not re.search(r"1000(?!,)", page)


def test_a_verdict_lengthens_the_line_of_its_value(load):
    spec = load("given: {x: {default: 2.499}}\nsteps: {n: {formula: 2*x}, ok: {check: n >= 5}}")
    assert "2·2,499 = 4,998" in text(spec)
    assert "n ≈ 5,00 < 5" in text(spec, x=2.49999999)


def test_decimals_hold_for_a_line_an_operand_an_unknown_and_the_answer(load):
    page = text(
        load("""
        given: {x: {default: 10}}
        steps:
          a: {formula: x/3, decimals: 1}
          b: {formula: 3*a + 100}
          c: {formula: x/4000, decimals: 2}
          e: {formula: x/80, decimals: 2}
          f: {formula: x/c}
          s: {equations: [p + q == x, p - q == 1], unknowns: {p: {decimals: 4}, q: {decimals: 0}}}
          ok: {check: a < 4}
        find: [a]
    """)
    )
    for line in (
        "10/3 = 3,3 ",
        "3·3,3 + 100 = 110",
        "= 0,00 ",
        "= 0,13",
        "a = 3,3 < 4",
        "a = 3,3.",
    ):
        assert line in page
    assert "p = 5,5000" in page and "q = 5 " in page
    assert "10/0,003" not in page and "10/0,0025 = 4000" in page


def test_a_line_that_cannot_add_up_says_so(load):
    spec = load("""
        given: {x: {default: 41.25}}
        steps: {a: {formula: x/9}, b: {formula: 3*a}}
    """)
    assert "3·4,58 ≈ 13,8" in text(spec)


def test_a_count_and_a_zero_may_be_only_approached(load):
    page = text(
        load("""
        given: {x: {default: 10}}
        steps:
          u: {formula: x/3}
          z: {formula: 12*u, integer: true}
          coarse: {formula: x/7, decimals: 0}
          rest: {formula: 7*coarse - x}
    """)
    )
    assert "12·3,33 ≈ 40 " in page
    assert "7·1,43 − 10 ≈ 0" in page


def test_no_line_shows_nine_figures(load):
    spec = load("""
        given: {x: {default: 1}}
        steps: {a: {formula: x/3}, b: {formula: x/3 + 1e-11}, c: {formula: b - a}}
    """)
    assert "c = b − a = 1,00·10⁻¹¹" in text(spec)
    assert "0,3333" not in text(spec)


def test_a_change_of_unit_is_rounded_unless_it_is_round(formula):
    assert "= 152 рад/с" in text(formula("n", "rad/s", n="{unit: rpm, default: 1450}"))
    assert "= 16,2 МПа" in text(formula("p", "MPa", p="{unit: kgf/cm^2, default: 165}"))
    assert "= 25,4 мм" in text(formula("d", "mm", d="{unit: in, default: 1}"))


@pytest.mark.parametrize(
    ("written", "line"),
    [
        ("a*k*b", "= 3·4 = 12,0"),
        ("k/b*a", "= 3/4 = 0,750"),
        ("k/b", "= 1/4 = 0,250"),
        ("a - z + b", "= 3 + 4 = 7,00"),
        ("z*(a + b) - a*b", "= −3·4 = −12,0"),
        ("b*(a + c)/2", "= 4·3 = 12,0"),
        ("0.5*(a + c)*b", "= 3·4 = 12,0"),
        ("(a + b)/2", "= (3 + 4)/2 = 3,50"),
        ("a*z", "= 3·0 = 0"),
        ("a + k", "= 3 + 1 = 4,00"),
    ],
)
def test_clutter_is_left_out(formula, written, line):
    assert line in text(formula(written, a=3, b=4, c=3, k=1, z=0))


def test_a_unit_or_a_scale_keeps_its_one_and_its_zero(formula):
    assert "1 м·2 м" in text(formula("a*2 m", "m^2", a="{unit: m, default: 1}"))
    assert "20 °C − 0 °C" in text(formula("t - 0 degC", "K", t="{unit: degC, default: 20}"))


def test_readings_are_written_as_in_a_lab_report(load):
    page = text(load(READINGS + "\nsteps: {a: {formula: sum(d)/count(d), unit: mm}}"))
    assert "/n = (14,85 мм + 14,80 мм" in page
    assert " n = 5 " in text(load(READINGS + "\nsteps: {n: {formula: count(d)}}"))
    assert "n = 2·n_d" in text(load(READINGS + "\nsteps: {n: {formula: 2*count(d)}}"))


def test_an_intercept_takes_the_slope_that_was_found(load):
    given = "given: {x: {default: [1, 2, 3]}, y: {default: [3, 5, 7]}}\nsteps:\n"
    slope, intercept = '  k: {formula: "slope(x, y)"}\n', '  b: {formula: "intercept(x, y)"}\n'
    assert "= 5,00 − 2,00·2,00 = 1,00" in text(load(given + slope + intercept))
    assert "k·" not in text(load(given + intercept + slope))


def test_an_angle_keeps_its_minutes(formula):
    page = text(formula("2*cos(a)", a='{unit: deg, default: "20°10′"}'))
    assert "a = 20°10′" in page and "2·cos(20°10′) = 1,88" in page


def test_a_list_of_one_has_no_brackets(formula):
    assert "M = 12 кН·м" in text(formula("2*sum(M)", "kN*m", M="{unit: kN*m, default: [12]}"))


def test_a_solved_speed_tells_of_radians(load):
    spec = load("""
        given: {v: {unit: m/s, default: 2}, D: {unit: mm, default: 200}}
        steps: {n: {solve: n*D/2 == v, unit: rpm}}
    """)
    assert "из радиан в обороты" in text(spec)


@pytest.mark.parametrize("seed", range(6))
def test_any_chain_adds_up_with_one_figure_for_each_value(tmp_path, seed):
    draw, names, steps = random.Random(seed), ["a", "b", "c"], []
    given = {name: {"default": draw.choice([1, round(draw.uniform(2, 99), 2)])} for name in names}
    forms = ("{}*{}/7", "{} - 0.9*{}", "sqrt({}^2 + {}^2)", "{}/(3 + abs({}))", "({} + {})/2")
    for at in range(14):
        steps.append(
            f"  s{at}: {{formula: '{draw.choice(forms).format(*draw.sample(names[-4:], 2))}'}}"
        )
        names.append(f"s{at}")
    path = tmp_path / "chain.yaml"
    path.write_text(f"format: 1\ntitle: Chain\ngiven: {given}\nsteps:\n" + "\n".join(steps))
    engine = Engine.load(path)
    blocks = engine.document(engine.solve(None, {}), "en").blocks
    lines = [block.math for block in blocks if isinstance(block, Equation)]
    claims = [claim for line in lines for claim in PageReader({}).claims(line)]
    assert len(claims) > 8
    assert not [linear(c.working) + " = " + c.figure for c in claims if not c.adds_up(3, False)]
    shown = {}
    for line in lines:
        for name, number in _numbers(line):
            assert shown.setdefault(name, number) == number
            assert len(re.sub(r"\D", "", number.partition("·")[0]).strip("0")) <= 8


def test_no_line_changes_its_value_as_it_loses_clutter(tmp_path):
    draw = random.Random(1)
    forms = ("({} + {})", "({} - {})", "{}*{}", "({} + {})/2", "0.5*({} + {})", "{}/k*{}")
    forms += ("({})^k*({})^2", "(-({})/b + {})", "k/a*({} - {})", "max({}, {})")

    def written(depth):
        if not depth:
            return draw.choice("abckkzz01")
        return draw.choice(forms).format(written(draw.randrange(depth)), written(depth - 1))

    steps = "".join(f"  s{at}: {{formula: '{written(1 + at % 3)}'}}\n" for at in range(150))
    given = {name: {"default": x} for name, x in zip("abckz", (3, 7, 3, 1, 0), strict=True)}
    path = tmp_path / "clutter.yaml"
    path.write_text(f"format: 1\ntitle: Clutter\ngiven: {given}\nsteps:\n{steps}")
    engine = Engine.load(path)
    blocks = engine.document(engine.solve(None, {}), "en").blocks
    claims = [c for b in blocks if isinstance(b, Equation) for c in PageReader({}).claims(b.math)]
    assert len(claims) > 60
    assert not [linear(c.working) + " = " + c.figure for c in claims if not c.adds_up(3, False)]


def _numbers(math):
    if isinstance(math, m.Named):
        if re.match(r"−?\d", written := linear(math.body)):
            yield math.name, written
    elif is_dataclass(math):
        yield from _numbers(tuple(getattr(math, field.name) for field in fields(math)))
    elif isinstance(math, tuple):
        for item in math:
            yield from _numbers(item)
