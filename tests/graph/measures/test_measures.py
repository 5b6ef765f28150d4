from dataclasses import replace

import pytest

from calcgraph.document.blocks import Equation
from calcgraph.engine import Engine
from calcgraph.verify.testing.readback import PageReader
from tests.graph.measures.samples import ACCEPTED, REFUSED, WARNED, spec, step, treatment
from tests.solutions import si, text


@pytest.mark.parametrize(("written", "unit"), REFUSED)
def test_refused(write, written, unit):
    assert treatment(write(spec(step("y", written, unit)))) == "refused"


@pytest.mark.parametrize(("written", "unit"), WARNED)
def test_what_may_be_right_is_warned_of(load, written, unit):
    assert load(spec(step("y", written, unit))).solve().to_dict()["warnings"]


@pytest.mark.parametrize(("written", "unit", "expected"), ACCEPTED)
def test_accepted(load, written, unit, expected):
    found = load(spec(step("y", written, unit))).solve().to_dict()
    assert found["values"]["y"]["si"] == pytest.approx(expected, rel=1e-4)
    assert found["warnings"] == []


@pytest.mark.parametrize(
    ("first", "then", "expected"),
    [
        (("pi*D", "mm"), ("a*n", "m/s"), "warned"),
        (("pi*D", "mm"), ("v/a", "rpm"), "warned"),
        (("pi*D", "mm"), ("a*n/(2*pi)", "m/s"), "accepted"),
        (("pi*D", "mm"), ("a*f", "m/s"), "accepted"),
        (("pi*D^2/4", "mm^2"), ("1 MPa * a*D*n", "kW"), "accepted"),
        (("pi/30", ""), ("a*n", "rad/s"), "warned"),
        (("n*D", "m/s"), ("pi*a/60", "m/s"), "warned"),
        (("n*D/2", "m/s"), ("a*pi*D^2/4", "L/s"), "accepted"),
        (("n", "rad/s"), ("2*pi*a", "rad/s"), "accepted"),
        (("pi/180", ""), ("sin(a*phi)", ""), "warned"),
        (("D/D*100", ""), ("a", "%"), "warned"),
        (("phi/2", ""), ("tan(45 - a)", ""), "refused"),
        (("atan(k)", ""), ("a <= 30", ""), "refused"),
        (("phi", ""), ("a*180/pi", ""), "accepted"),
        (("points(0, 180, 3)", ""), ("sin(a)", ""), "refused"),
        (("m1 + m2", "kg"), ("(m1*t1 + m2*t2)/a", "degC"), "accepted"),
        (("m1/(m1 + m2)", ""), ("a*t1 + m2/(m1 + m2)*t2", "degC"), "accepted"),
        (("count(ts)", ""), ("sum(ts)/a", "degC"), "accepted"),
        (("t2 - t1", "degC"), ("m1*c*a", "kJ"), "accepted"),
        (("t2 - t1", "degC"), ("a > 20 degC", ""), "refused"),
        (("1 MPa * 1 L/(m1*c)", "K"), ("a - dt", "degC"), "warned"),
        (("Q/(m1*c)", "K"), ("a", "degC"), "warned"),
        (("t1", "K"), ("a < t2", ""), "accepted"),
        (("T1*z^0.4", "degC"), ("m1*c*a", "kJ"), "warned"),
    ],
)
def test_a_measure_travels_through_a_step(write, first, then, expected):
    assert treatment(write(spec(step("a", *first) + step("y", *then)))) == expected


TABLE = 'tables: {T: {keys: {a: interpolate}, table: "a | b\\n0 | 1\\n45 | 30"}}\n'
PLOT = "  g: {{figure: {{caption: G, over: {over}, panels: [{{plot: [{plot}]}}]}}}}\n"
OVER_D = "{input: D, from: 1, to: 2}"


@pytest.mark.parametrize(
    ("steps", "more"),
    [
        (step("y", "T.b(phi)"), TABLE),
        (step("y", "T.b(w/100)"), TABLE),
        (step("y", "sin(T.b(k))"), TABLE),
        (step("y", "round_up(phi, S)", "deg"), "series: {S: {values: [15, 30, 45]}}\n"),
        ("  y: {formula: k, when: phi/2 > 20}\n", ""),
        ("  y: {check: 1 - w >= 80}\n", ""),
        ("  y: {solve: v == pi*D*y, unit: rpm}\n", ""),
        ("  y: {solve: y*tau == 1, unit: rpm}\n", ""),
        ("  s: {equations: [a + phi == 90], unknowns: {a: {unit: deg}}}\n", ""),
        ("  g(x): {formula: x + 5}\n" + step("y", "g(phi)"), ""),
        ("  g(x): {formula: sin(x), args: {x: deg}}\n" + step("y", "g(5)"), ""),
        ("  g(x): {formula: sin(x), args: {x: deg}, tabulate: [0, 90]}\n", ""),
        (step("y", "k"), "require: [{that: phi < 45}]\n"),
        (step("y", "k"), "invariants: [{name: I, change: {phi: phi + 5}, holds: new(y) == y}]\n"),
        (PLOT.format(over="{variable: x, from: 0, to: 360}", plot="{curve: sin(x)}"), ""),
        (PLOT.format(over="{input: phi, from: 0, to: 2*90}", plot="{curve: k}"), ""),
        (PLOT.format(over=OVER_D, plot="{curve: k, with: {phi: phi + 10}}"), ""),
        (PLOT.format(over=OVER_D, plot="{curve: k, when: w > 5}"), ""),
    ],
)
def test_a_formula_is_checked_wherever_it_stands(write, steps, more):
    assert treatment(write(spec(steps, more))) == "refused"


@pytest.mark.parametrize(
    ("steps", "shown"),
    [
        (step("y", "Q/(m1*c)", "degC"), "= 10,0 °C"),
        (step("y", "t2 - t1", "degF"), "= 108 °F"),
        (step("y", "2*T1", "degC"), "2·T1 − 273,15 = 2·300 К − 273,15 = 327 °C"),
        (step("y", "kelvin(tF)", "K"), "(tF + 459,67)/1,8 = 373,15 К"),
        (step("y", "mean(ts)", "degC"), "(10 °C + 20 °C + 60 °C)/3 = 30,0 °C"),
        ("  y: {solve: Q == m1*c*y, unit: degC}\n", "= 10,0 °C"),
        ("  y: {solve: kelvin(y) == 2*T1, unit: degC}\n", "2·300 К − 273,15 = 327 °C"),
    ],
)
def test_a_temperature_is_shown_in_the_unit_of_its_step(load, steps, shown):
    assert shown in text(load(spec(steps)))


@pytest.mark.parametrize(
    ("steps", "shown"),
    [
        (step("y", "stdev(phis)", "deg"), "(60° − 30,0°)²"),
        (step("y", "slope(phis, ms)", "kg/deg"), "(60° − 30,0°)²"),
        (step("y", "D*sqrt(phi^2)", "mm"), "√(0,524²)"),
        ("  y: {solve: cot(y) == z, unit: deg}\n", "180°/2 − arctg(4) = 14,0°"),
        ("  y: {solve: y^2 == z*n^2, unit: rpm}\n", "√(4·(60 об/мин)²) = 120 об/мин"),
    ],
)
def test_degrees_and_turns_stay_where_a_calculator_gives_the_result(load, steps, shown):
    assert shown in text(load(spec(steps)))


@pytest.mark.parametrize(
    ("written", "unit"),
    [
        ("t2 - t1", "degC"),
        ("t2 - drop", "degC"),
        ("t2 - T1", "degC"),
        ("tF - t1", "degF"),
        ("2*T1", "degC"),
        ("m1*c*drop", "kJ"),
        ("stdev(ts)", "degC"),
        ("intercept(ts, ms)", "kg"),
        ("slope(phis, ms)", "kg/deg"),
        ("student(0.95, z)*D", "mm"),
        ("mod(-phi, 360 deg) + atan2(D, -D)", "deg"),
    ],
)
def test_the_printed_line_reads_back(write, written, unit):
    engine = Engine.load(write(spec(step("y", written, unit))))
    reader = PageReader(engine.reporter().lexicon.words)
    document = engine.document(engine.solve(None, {}))
    [claim] = [c for b in document.blocks if isinstance(b, Equation) for c in reader.claims(b.math)]
    assert claim.adds_up(3, False)
    assert not replace(claim, figure="7" + claim.figure.lstrip("-")).adds_up(3, False)


def test_a_result_that_may_be_a_temperature_or_a_difference_stays_in_kelvins(load):
    found = load(spec(step("y", "1 MPa * 1 L / (m1*c)", "degC"))).solve().to_dict()
    assert found["values"]["y"]["unit"] == "K"
    assert "kelvins" in found["warnings"][0]


def test_a_drop_declared_in_celsius_is_warned_of(load):
    more = "  cooling: {name: перепад температуры, unit: degC, default: 15}\n"
    assignment = load(spec(step("y", "t2 - cooling", "degC"), more))
    assert "cooling" in assignment.solve().to_dict()["warnings"][0]
    assert si(assignment)["y"] == pytest.approx(65)
