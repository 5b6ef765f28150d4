"""Every bundled assignment is marked fairly, on a variant chosen by a fixed seed."""

import csv
import io
from random import Random

import pytest

from calcgraph.classroom.marking.collecting import HandedIn
from calcgraph.classroom.marking.grading import grade
from calcgraph.classroom.marking.recomputing import numbers_of
from calcgraph.classroom.marking.scoring import spec_points
from calcgraph.classroom.marking.tolerance import is_zero
from calcgraph.classroom.spreadsheets.cell_values import value_text
from calcgraph.classroom.spreadsheets.columns import header
from calcgraph.spec.library import bundled
from tests.bundled import bundled_engine


def typed(lexicon, name, value):
    """As the key shows it, and a list in full."""
    items = value if isinstance(value, tuple) else (value,)
    return "; ".join(value_text(lexicon, name, item, with_unit=False) for item in items)


def tenfold(result, name, chance):
    """The value with one of its nonzero numbers ten times too large, if it has one."""
    value, unit = result.values[name], result.plan.spec.steps[name].unit
    numbers = list(numbers_of(value))
    if not (nonzero := [i for i, x in enumerate(numbers) if not is_zero(result, name, x)]):
        return None
    index = chance.choice(nonzero)
    numbers[index] = unit.to_si(10 * unit.from_si(numbers[index]))
    return tuple(numbers) if isinstance(value, tuple) else numbers[0]


@pytest.mark.parametrize("assignment", sorted(bundled()))
def test_the_key_earns_all_and_a_tenfold_number_loses_its_point(assignment, pytestconfig):
    engine, chance = bundled_engine(assignment), Random(assignment)
    variant = chance.choice(engine.variants() or [None])
    result, lexicon = engine.solve(variant, {}), engine.reporter().lexicon
    points = {n: worth for n, worth in spec_points(engine.plan).items() if n in result.values}
    key = {name: typed(lexicon, name, result.values[name]) for name in points}
    rows = {"key": key}
    for name in points:
        if (slip := tenfold(result, name, chance)) is not None:
            rows[f"slip in {name}"] = key | {name: typed(lexicon, name, slip)}
    if len(rows) > 4 and not pytestconfig.getoption("thorough"):
        rows = {student: rows[student] for student in ("key", *chance.sample(list(rows)[1:], 3))}
    table = io.StringIO()
    writer = csv.writer(table, delimiter="\t")
    writer.writerow(["student", "variant", *(header(engine.spec, name) for name in points)])
    writer.writerows([student, variant, *row.values()] for student, row in rows.items())

    full, *slipped = grade(engine, [HandedIn("answers.csv", table.getvalue().encode())]).papers
    assert full.score == full.out_of == sum(points.values()) > 0
    assert len(slipped) == len(rows) - 1 > 0
    for paper in slipped:
        name = paper.student.removeprefix("slip in ")
        assert (paper.first_wrong, paper.score) == (name, full.score - points[name])
