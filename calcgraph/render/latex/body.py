"""A document's blocks as LaTeX, in the commands that latex/document.tex defines."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import assert_never

from calcgraph.document.blocks import (
    Block,
    Bullets,
    Contents,
    Equation,
    Figure,
    Heading,
    Line,
    Paragraph,
    Remark,
    Table,
)
from calcgraph.render.breaking import break_equation
from calcgraph.render.escaping import latex_text
from calcgraph.render.latex.fitting import (
    CELL_PADDING_MM,
    MM_PER_POINT,
    TEXT_WIDTH_MM,
    TablePart,
    fit_table,
    wrap_math,
)
from calcgraph.render.latex.pictures import embedded_picture
from calcgraph.render.tex_math import tex
from calcgraph.render.widths import is_tall, text_width

_FONT_PT = 12
_PAGE_EM = TEXT_WIDTH_MM / (_FONT_PT * MM_PER_POINT)
_INDENTED_EM = _PAGE_EM - 5
_WIDEST_TAG_EM = 10.0
_LONGEST_KEPT_EQUATION = 6
_LONGEST_KEPT_TABLE = 8
_RULE_MM = 0.15
_SECTIONS = {1: "section", 2: "subsection", 3: "subsubsection"}
_COLUMNS = {"l": "L", "c": "C", "r": "R"}
_LONG_WORD = re.compile(r"\S{23,}")


def write_body(blocks: Sequence[Block]) -> str:
    parts: list[str] = []
    in_contents = False
    for before, block in zip([None, *blocks], blocks, strict=False):
        # With no empty line between them, TeX keeps a sentence on one page with its equation.
        leads_in = isinstance(before, Paragraph) and isinstance(block, Equation)
        parts.append("\n" if leads_in else "\n\n")
        if isinstance(before, Paragraph) and before.keep_with_next and not leads_in:
            parts.append("\\nopagebreak\n")
        if isinstance(block, Equation) and not leads_in:
            parts.append("\\displayalone\n")
        if isinstance(block, Heading) and block.new_page and before is not None:
            parts.append("\\clearpage\n")
        parts.append(_block(block, in_contents))
        in_contents = in_contents or isinstance(block, Contents)
    return "".join(parts).strip()


def _block(block: Block, in_contents: bool) -> str:
    match block:
        case Heading():
            return _heading(block, in_contents)
        case Paragraph():
            return _line(block.line)
        case Bullets():
            items = "".join(f"\\item {_line(item)}\n" for item in block.items)
            return f"\\begin{{bullets}}\n{items}\\end{{bullets}}" if items else ""
        case Equation():
            return _equation(block)
        case Table():
            parts = enumerate(fit_table(block, _FONT_PT))
            return "\n\n".join(_table(part, () if at else block.caption) for at, part in parts)
        case Figure():
            return f"\\illustration{{{_line(block.caption)}}}{{%\n{embedded_picture(block.picture)}}}"
        case Remark():
            label = f"\\textbf{{{_text(block.label)}}} " if block.label else ""
            return f"\\begin{{remark}}{{{block.kind}}}\n{label}{_line(block.line)}\n\\end{{remark}}"
        case Contents():
            return f"\\contentspage{{{_text(block.title)}}}"
        case _:
            assert_never(block)


def _text(text: str) -> str:
    # TeX cannot hyphenate a path or a code, so such a word may break anywhere.
    return latex_text(_LONG_WORD.sub(lambda word: "\u200b".join(word[0]), text))


def _line(line: Line, room_em: float = _INDENTED_EM, style: str = "") -> str:
    # The braces keep TeX from breaking a formula without repeating the sign.
    return "".join(
        _text(item) if isinstance(item, str) else f"${{{style * is_tall(item)}{tex(item)}}}$"
        for item in wrap_math(line, room_em)
    )


def _heading(block: Heading, in_contents: bool) -> str:
    section = _SECTIONS[block.level]
    text = _text(f"{block.number} {block.text}".strip())
    entry = f"\n\\addcontentsline{{toc}}{{{section}}}{{{text}}}"
    return f"\\{section}*{{{text}}}" + (entry if in_contents and block.level <= 2 else "")


def _equation(block: Equation) -> str:
    tag_em = min(text_width(block.tag) + 1, _WIDEST_TAG_EM) if block.tag else 0
    lines = [tex(line) for line in break_equation(block.math, _PAGE_EM - tag_em)]
    tag = f" \\tag*{{{_text(block.tag)}}}" if block.tag else ""
    if len(lines) == 1:
        return f"\\begin{{equation*}}\n{lines[0]}{tag}\n\\end{{equation*}}"
    # Empty braces give a sign at either end of a line its usual spaces.
    line_break = " {}\\\\*\n{} " if len(lines) <= _LONGEST_KEPT_EQUATION else " {}\\\\\n{} "
    return f"\\begin{{gather*}}\n{line_break.join(lines)}{tag}\n\\end{{gather*}}"


def _table(part: TablePart, caption: Line) -> str:
    columns = "|".join(
        f"{_COLUMNS[align]}{{{width - 2 * CELL_PADDING_MM - 2 * _RULE_MM:.1f}mm}}"
        for align, width in zip(part.align, part.widths_mm, strict=True)
    )
    head = "\\hline\n" + (_row(part, part.header, "\\centering ", keep=True) if part.header else "")
    title = f"\\tablecaption{{{len(part.align)}}}{{{_line(caption)}}}\n" if caption else ""
    count = len(part.rows)
    rows = "".join(
        _row(part, cells, keep=index < count - 1 and (count <= _LONGEST_KEPT_TABLE or index == 0))
        for index, cells in enumerate(part.rows)
    )
    table = (
        f"\\begin{{longtable}}{{|{columns}|}}\n"
        f"{title}{head}\\endfirsthead\n{head}\\endhead\n{rows}\\end{{longtable}}"
    )
    return table if part.font_pt == _FONT_PT else f"{{\\footnotesize\n{table}}}"


def _row(part: TablePart, cells: Sequence[Line], start: str = "", *, keep: bool) -> str:
    texts = [
        start + _line(line, part.room_em(column), "\\displaystyle ")
        for column, line in enumerate(cells)
    ]
    return " & ".join(texts) + (" \\keptrow\n" if keep else " \\tabularnewline\\hline\n")
