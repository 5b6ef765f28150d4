"""Each built-in check must notice the fault that it is there for."""

from dataclasses import replace

import pytest

from calcgraph.document import math as m
from calcgraph.graph import runtime
from calcgraph.methods import arithmetic
from calcgraph.report.mathematics.notation import Notation
from calcgraph.units import parse_unit
from calcgraph.verify.testing import soundness
from calcgraph.verify.testing.readback import PageReader
from tests.solutions import ROLL_CHECK
from tests.verify.commands import cli

ROOT = "given: {x: {default: 9, range: 0 .. 10}}\nsteps:\n  y: {formula: sqrt(x - 3)%s}\n"


def test_accepted_data_must_have_a_solution(write):
    done = cli("test", write(ROOT % ""))
    assert done.status == 1
    assert done.err.count("accepts data that it cannot solve") == 1
    assert float(done.err.partition("--set x=")[2]) < 3


@pytest.mark.parametrize("spec", [ROOT % ", else: мало", ROOT % "" + "require: [{that: x >= 3}]"])
def test_a_refusal_is_no_failure(write, spec):
    assert cli("test", write(spec)).status == 0


def test_a_spec_that_nothing_can_be_tried_on_does_not_pass(write):
    done = cli("test", write("given: {x: {unit: m}}\nsteps: {y: {formula: x, unit: m}}"))
    assert done.status == 1
    assert "no drawn data are accepted" in done.err


def test_a_result_that_depends_on_the_typed_unit_fails(monkeypatch):
    def careless(definition, text, read=soundness.read_value):
        reading = read(definition, text)
        return replace(reading, si=reading.si * (1.001 if definition.name == "l" else 1))

    monkeypatch.setattr(soundness, "read_value", careless)
    said = cli("test", ROLL_CHECK).err
    assert "with the same data in other units" in said
    assert '--set "l=75' in said


def test_a_compiled_form_that_differs_from_sympy_fails(write, monkeypatch):
    monkeypatch.setitem(runtime.NAMESPACE, "f_sqrt", lambda x: arithmetic.sqrt(x) * 1.00001)
    assert "SymPy's form gives 2.449" in cli("test", write(ROOT % ", else: мало")).err


def test_a_lost_bracket_fails(monkeypatch):
    monkeypatch.setattr(Notation, "at_least", lambda self, _, node: self.piece(node).math)
    assert "the printed numbers of M_bend give" in cli("test", ROLL_CHECK).err


def line(text):
    """Numbers, signs and amounts such as 5_mm, parted by spaces."""

    def item(word):
        number, _, unit = word.partition("_")
        if not number[0].isdigit():
            return m.Operator(word)
        return (
            m.Amount(m.Digits(number), m.Word(parse_unit(unit).label("ru")))
            if unit
            else m.Digits(word)
        )

    return m.Row(tuple(map(item, text.split())))


@pytest.mark.parametrize(
    ("text", "adds_up"),
    [
        ("2_kN · 30_mm = 60,0_N*m", True),
        ("2_kN · 30_mm = 60,0_kN*m", False),
        ("10 / 3 = 3,33", True),
        ("10 / 3 = 3,34", False),
        ("111 · 111 = 12300", True),
        ("111 · 111 = 12400", False),
        ("80_degC − 20_degC = 60,0_K", True),
        ("0,333333 · 3 − 1 = 0", True),
        ("0,001 − 0,0009 = 0", False),
        ("1000 − 1000 = 0,300", False),
        ("1 / 0 = 5", False),
    ],
)
def test_a_printed_line_is_judged_at_its_last_digit(text, adds_up):
    [claim] = PageReader({}).claims(line(text))
    assert claim.adds_up(3, is_empirical=False) is adds_up
