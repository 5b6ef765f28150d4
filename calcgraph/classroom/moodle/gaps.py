"""The gaps of a cloze question. They accept what `grade` calls right."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from decimal import ROUND_CEILING, Context
from fractions import Fraction

from calcgraph.classroom.marking.borders import detours, other_values
from calcgraph.classroom.marking.recomputing import numbers_of
from calcgraph.classroom.marking.tolerance import NOISE, is_exact, is_zero, margin
from calcgraph.render.escaping import plain_text
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.solve.solver import Result
from calcgraph.spec.model import Value

MOST_GAPS_IN_LIST = 20

# Rounding may move a key by this share of its tolerance.
_KEY_SHIFT = 0.03
_FINEST_SHARE = 100
# Moodle decodes an option once, and then shows it as HTML.
_OPTION_SIGNS = str.maketrans(
    {"&": "&amp;amp;", "<": "&amp;lt;", ">": "&amp;gt;", "#": r"\#", "}": r"\}"}
    | {sign: f"&#{ord(sign)};" for sign in "~{\\$@"}
)


def whole_weights(points: Mapping[str, float]) -> dict[str, int]:
    """In the same proportion. Moodle shows the answer in place of a gap that weighs 1.5."""
    shares = {name: Fraction(p).limit_denominator(_FINEST_SHARE) for name, p in points.items()}
    scale = math.lcm(*(share.denominator for share in shares.values()))
    return {name: max(1, int(share * scale)) for name, share in shares.items()}


def gaps_of(
    lexicon: Lexicon, result: Result, name: str, weight: int, tolerance: float
) -> list[str]:
    """One for each element of the value. There are none for what cannot be asked."""
    kind, count = lexicon.plan.checker.names[name], len(_items(result.values[name]))
    if count > MOST_GAPS_IN_LIST or (kind.kind == "choice" and len(kind.options) < 2):
        return []
    rights = [
        (result, value) for value in (result.values[name], *other_values(result, name, tolerance))
    ]
    others = detours(result, name, tolerance, {})
    rights += ((other, other.values[name]) for other in others if name in other.values)
    rights = [(source, value) for source, value in rights if len(_items(value)) == count]
    if kind.kind == "number":
        share = lexicon.spec.marking.tolerances.get(name, tolerance)
        elements = ([(s, numbers_of(v)[index]) for s, v in rights] for index in range(count))
        return [_numerical(weight, name, each, share) for each in elements]
    options: dict[object, str] = {True: lexicon.words["yes"], False: lexicon.words["no"]}
    if kind.kind == "choice":
        options = {key: lexicon.choice(name, key) for key in kind.options}
    chosen = ({_items(value)[index] for _, value in rights} for index in range(count))
    return [_drop_down(weight, options, each) for each in chosen]


def _items(value: Value) -> tuple[object, ...]:
    return value if isinstance(value, tuple) else (value,)


def _drop_down(weight: int, options: Mapping[object, str], right: set[object]) -> str:
    """The options keep the spec's order, so their order tells nothing."""
    texts = []
    for key, label in options.items():
        text = plain_text(label).translate(_OPTION_SIGNS)
        texts.append(("=" if key in right else "%0%" * text.startswith(("=", "%"))) + text)
    return f"{{{weight}:MULTICHOICE:{'~'.join(texts)}}}"


def _numerical(
    weight: int, name: str, rights: Sequence[tuple[Result, float]], tolerance: float
) -> str:
    """A value that an earlier key already accepts gets no key of its own."""
    kept: list[tuple[Result, float]] = []
    for result, value in rights:
        if all(abs(value - old) > margin(source, name, old, tolerance) for source, old in kept):
            kept.append((result, value))
    keys = "~".join(_key(result, name, value, tolerance) for result, value in kept)
    return f"{{{weight}:NUMERICAL:{keys}}}"


def _key(result: Result, name: str, value: float, tolerance: float) -> str:
    unit = result.plan.spec.steps[name].unit
    number = unit.from_si(value)
    if is_exact(result, name, value):
        key = _rounded(number, 12)
        # A table's 2.645 may be typed to three figures.
        allowed = abs(_rounded(key, 3) - key) * (key != round(key))
    else:
        allowed = margin(result, name, value, tolerance) / unit.factor
        shorter = (_rounded(number, figures) for figures in range(3, 18))
        key = next(key for key in shorter if abs(key - number) <= _KEY_SHIFT * allowed)
        key = 0.0 if is_zero(result, name, value) else key
        allowed += abs(key - number)
    # Rounding up cannot shut out a reply on the edge.
    edge = Context(3, ROUND_CEILING).create_decimal(f"{allowed * (1 + NOISE**0.5):.9g}")
    return f"={key + 0.0:.12g}:{float(edge):.3g}".replace("e+", "e")


def _rounded(number: float, figures: int) -> float:
    return float(f"{number:.{figures}g}")
