import random
import re

import calcgraph
from calcgraph.engine import Engine
from calcgraph.render import render
from tests.solutions import ROLL_CHECK, text


def visible(page):
    """Without the second copy of a line that a narrow screen gets."""
    page = re.sub(r'<span class="cramped">.*?</math></span></span>', "", page)
    return re.sub(r"<[^>]*>|&shy;", "", page)


def inputs(generator):
    return {
        "P": generator.choice(["8000", "9 MN", "3,5e3", "6543.21"]),
        "D": f"{generator.uniform(0.7, 0.9):.3g}",
        "M_torque": generator.choice(["450", "-450", "0,001", "900"]),
    }


def test_a_filled_form_says_what_a_fresh_layout_says():
    used, generator = Engine.load(ROLL_CHECK), random.Random(1)
    for data in (inputs(generator) for _ in range(12)):
        fresh = Engine.load(ROLL_CHECK)
        expected = render(fresh.document(fresh.solve(None, data)), "html")
        assert visible(used.render(used.solve(None, data), "html")) == visible(expected)


def test_a_verdict_is_not_remembered_with_its_form():
    spec = calcgraph.load(ROLL_CHECK)
    assert "недостаточна" not in text(spec)
    assert "недостаточна" in text(spec, M_torque=900)
