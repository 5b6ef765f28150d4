"""Formulas numbered in order and punctuated, each with the legend of its new symbols."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress, pairwise

from calcgraph.document import math as m
from calcgraph.document.blocks import Block, Bullets, Equation, Line, Paragraph
from calcgraph.document.linear import linear, linear_line
from calcgraph.document.rows import is_operator
from calcgraph.report.context import Context
from calcgraph.report.gost.legend import Legends, nodes_of


def with_numbered_formulas(blocks: list[Block], context: Context) -> list[Block]:
    legends, word = Legends(context), context.words("gost")["where"]
    result: list[Block] = []
    count = 0
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        if not isinstance(block, Equation):
            result.append(block)
            continue
        tag, mark = "", _closing_mark(following)
        legend: tuple[Line, ...] = ()
        if block.tag or _is_formula(block.math, legends):
            count += 1
            tag = f"({count})"
            last = result[-1] if result else None
            lead = linear_line(last.line) if isinstance(last, Paragraph) else ""
            legend = legends.explain(block, lead)
        if not legend:
            result.append(replace(block, math=_closed(block.math, mark), tag=tag))
            continue
        formula, working = _parted(block.math, legends)
        result.append(replace(block, math=_closed(formula, ","), tag=tag, keep_with_next=True))
        result.append(Bullets(legend, block.step, lead=word))
        if working is not None:
            result.append(replace(block, math=_closed(working, mark), tag=""))
    return result


def _items(math: m.Math) -> list[m.Math]:
    if not isinstance(math, m.Row):
        return [math]
    return [item for part in math.items for item in _items(part)]


def _sides(math: m.Math) -> list[m.Math]:
    """What stands between the relations and the wide gaps of a line."""
    sides: list[list[m.Math]] = [[]]
    for item in _items(math):
        if _parts_sides(item):
            sides.append([])
        else:
            sides[-1].append(item)
    return [m.row(*side) for side in sides]


def _parts_sides(item: m.Math) -> bool:
    if isinstance(item, m.Operator):
        return item.text in m.RELATIONS
    return isinstance(item, m.Gap) and item.wide


def _is_formula(math: m.Math, legends: Legends) -> bool:
    """Whether it relates symbols, and does not only state a value or work with numbers."""
    sides = _sides(math)
    is_general = [_is_general(side, legends) for side in sides]
    is_condition = any(is_operator(item, sign) for item in _items(math) for sign in "<>≤≥≠")
    return (
        any(left and right for left, right in pairwise(is_general))
        or (is_condition and any(is_general))
        or any(map(_is_expression, compress(sides, is_general)))
    )


def _is_expression(side: m.Math) -> bool:
    items = _items(side)
    return any(isinstance(item, m.Operator | m.Fraction | m.Radical | m.Large) for item in items)


def _is_general(side: m.Math, legends: Legends) -> bool:
    """Whether it is written in symbols, with no value put in for one."""
    nodes = list(nodes_of(side))
    named = [node for node in nodes if isinstance(node, m.Named)]
    if named:
        return all(map(legends.is_symbol, named))
    return any(isinstance(node, m.Letter) and node.text != "π" for node in nodes)


def _parted(math: m.Math, legends: Legends) -> tuple[m.Math, m.Math | None]:
    """A chain of equalities as the formula, and the working that goes after its legend."""
    if not all(is_operator(item, "=") for item in _items(math) if _parts_sides(item)):
        return math, None
    sides = _sides(math)
    general = next((at for at, side in enumerate(sides) if not _is_general(side, legends)), 0)
    if general < 2:
        return math, None
    return _chain(sides[:general]), _chain([sides[0], *sides[general:]])


def _chain(sides: list[m.Math]) -> m.Math:
    return m.row(*[item for side in sides for item in (m.Operator("="), side)][1:])


def _closing_mark(following: Block | None) -> str:
    if isinstance(following, Equation):
        return ";"
    start = following.line[0] if isinstance(following, Paragraph) and following.line else ""
    return "," if isinstance(start, str) and start[:1].islower() else "."


def _closed(math: m.Math, mark: str) -> m.Math:
    if linear(math).rstrip().endswith((mark, ",", ";")):
        return math
    return m.Row((*(math.items if isinstance(math, m.Row) else (math,)), m.Operator(mark)))
