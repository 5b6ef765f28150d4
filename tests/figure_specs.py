"""Small specs around one figure."""

from textwrap import indent

from calcgraph.document.blocks import Figure
from calcgraph.document.linear import linear_line
from calcgraph.engine import Engine

BEAM = """\
format: 1
title: Балка
given:
  F: {unit: kN, default: 12}
  a: {unit: m, default: 0.4}
  L: {unit: m, default: 1.2}
  n: {default: 3, integer: true}
  s: {unit: m, default: [0.2, 0.6, 1.0], length: 1 .. 6}
  ends: {choices: {pinned: шарниры, fixed: заделки}}
require:
  - {that: a < L, else: сила вне пролёта}
steps:
  R:
    cases: [{when: ends == "pinned", formula: F * (L - a) / L}, {formula: F / 2}]
    unit: kN
  b: {formula: 0.777 * L, unit: m}
  M(x):
    formula: R * x - F * max(x - a, 0)
    args: {x: m}
    unit: kN*m
"""


def load_figure(folder, figure):
    """The beam with one more step, whose `figure` has these keys and a caption."""
    path = folder / "beam.yaml"
    keys = indent(f"caption: Схема\n{figure}\n", " " * 6)
    path.write_text(f"{BEAM}  picture:\n    figure:\n{keys}", encoding="utf-8")
    return Engine.load(path)


def figures_of(engine, inputs=None, **options):
    document = engine.document(engine.solve(None, inputs or {}), **options)
    return [block for block in document.blocks if isinstance(block, Figure)]


def key_values(block):
    return [linear_line(line).replace("\u00a0", " ") for line in block.key_values]
