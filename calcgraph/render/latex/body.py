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
    Inline,
    Line,
    Paragraph,
    Remark,
    Table,
)
from calcgraph.render.breaking import break_equation
from calcgraph.render.columns import BLANK_ROW_MM, TablePart, blank_rows, page_parts
from calcgraph.render.escaping import latex_text
from calcgraph.render.fitting import (
    CELL_PADDING_EM,
    MM_PER_POINT,
    TEXT_WIDTH_MM,
    column_widths_mm,
    wrap_math,
)
from calcgraph.render.latex.pictures import embedded_picture
from calcgraph.render.nonbreaking import tied
from calcgraph.render.outline import heading_text
from calcgraph.render.tex_math import tex
from calcgraph.render.widths import is_tall, text_width

_TABLE_PT = 12
_INDENT_EM = 5
_WIDEST_TAG_EM = 10.0
_LONGEST_KEPT_EQUATION = 6
_LONGEST_KEPT_TABLE = 12
_RULE_MM = 0.2
_WRITING_ROOM = f"\\rule[-3mm]{{0pt}}{{{BLANK_ROW_MM}mm}}"
_SECTIONS = {1: "section", 2: "subsection", 3: "subsubsection"}
_LONG_WORD = re.compile(r"\S{23,}")


def write_body(blocks: Sequence[Block], continued: str, font_pt: int) -> str:
    """`continued` is the caption of a split table's later parts."""
    parts: list[str] = []
    in_contents = False
    for position, block in enumerate(blocks):
        before = blocks[position - 1] if position else None
        # With no empty line between them, TeX keeps a sentence on one page with its equation.
        leads_in = isinstance(before, Paragraph) and isinstance(block, Equation)
        parts.append("\n" if leads_in else "\n\n")
        if isinstance(before, Paragraph) and before.keep_with_next and not leads_in:
            parts.append("\\nopagebreak\n")
        if isinstance(block, Equation) and block.keep_with_next:
            parts.append("\\keptdisplay\n")
        if isinstance(block, Equation) and not leads_in:
            parts.append("\\displayalone\n")
        if isinstance(block, Heading) and block.new_page and before is not None:
            parts.append("\\clearpage\n")
        if not _introduces(before) and (lines := _lines_into_table(blocks, position)):
            parts.append(f"\\needlines{{{lines}}}\n")
        parts.append(_block(block, in_contents, continued, _page_em(font_pt)))
        in_contents = in_contents or isinstance(block, Contents)
    return "".join(parts).strip()


def _page_em(font_pt: int) -> float:
    return TEXT_WIDTH_MM / (font_pt * MM_PER_POINT)


def _introduces(block: Block | None) -> bool:
    return isinstance(block, Heading) or (isinstance(block, Paragraph) and block.keep_with_next)


def _lines_into_table(blocks: Sequence[Block], start: int) -> int:
    """The room for headings or sentences and the top of their table: longtable may part them."""
    end = start
    while end < len(blocks) - 1 and _introduces(blocks[end]):
        end += 1
    table = blocks[end]
    if end == start or not isinstance(table, Table):
        return 0
    rows = len(table.rows) if len(table.rows) <= _LONGEST_KEPT_TABLE else 2
    return min(3 * (end - start), 12) + 4 + 3 * rows // 2


def _block(block: Block, in_contents: bool, continued: str, page_em: float) -> str:
    room_em = page_em - _INDENT_EM
    match block:
        case Heading():
            return _heading(block, in_contents)
        case Paragraph():
            return _line(tied(block.line), room_em)
        case Bullets() if block.lead:
            lead = _text(block.lead)
            items = "\n\\item ".join(_line(tied(item), room_em) for item in block.items)
            return f"\\begin{{legend}}{{{lead}}}\n\\item[{lead}] {items}\n\\end{{legend}}"
        case Bullets():
            items = "".join(f"\\item {_line(tied(item), room_em)}\n" for item in block.items)
            return f"\\begin{{bullets}}\n{items}\\end{{bullets}}" if items else ""
        case Equation():
            return _equation(block, page_em)
        case Table():
            parts = page_parts(block, _page_em(_TABLE_PT), continued)
            return "\n\n".join(_table(part, room_em) for part in parts)
        case Figure():
            caption, picture = _line(block.caption, room_em), embedded_picture(block.picture)
            return f"\\illustration{{{caption}}}{{%\n{picture}}}"
        case Remark():
            label = f"\\textbf{{{_text(block.label)}}} " if block.label else ""
            text = _line(tied(block.line), room_em)
            # A department's own document.tex may know only the other kinds.
            kind, shape = ("note", "\\slshape ") if block.kind == "editorial" else (block.kind, "")
            return f"\\begin{{remark}}{{{kind}}}\n{label}{shape}{text}\n\\end{{remark}}"
        case Contents():
            return f"\\contentspage{{{_text(block.title)}}}"
        case _:
            assert_never(block)


def _text(text: str) -> str:
    # TeX cannot hyphenate a path or a code, so such a word may break anywhere.
    return latex_text(_LONG_WORD.sub(lambda word: "\u200b".join(word[0]), text))


def _line(line: Line, room_em: float, in_cell: bool = False) -> str:
    return "".join(_inline(item, in_cell) for item in wrap_math(line, room_em))


def _inline(item: Inline, in_cell: bool) -> str:
    if isinstance(item, str):
        return _text(item)
    if in_cell and is_tall(item):
        return f"\\tallcell{{{tex(item)}}}"
    # The braces keep TeX from breaking a formula without repeating the sign.
    return f"${{{tex(item)}}}$"


def _heading(block: Heading, in_contents: bool) -> str:
    section = _SECTIONS[block.level]
    text = _text(heading_text(block))
    entry = f"\n\\addcontentsline{{toc}}{{{section}}}{{{text}}}"
    command = "centredsection" if block.centred else f"{section}*"
    return f"\\{command}{{{text}}}" + (entry if in_contents and block.level <= 2 else "")


def _equation(block: Equation, page_em: float) -> str:
    tag_em = min(text_width(block.tag) + 1, _WIDEST_TAG_EM) if block.tag else 0
    lines = [tex(line) for line in break_equation(block.math, page_em - tag_em)]
    tag = f" \\tag*{{{_text(block.tag)}}}" if block.tag else ""
    if len(lines) == 1:
        return f"\\begin{{equation*}}\n{lines[0]}{tag}\n\\end{{equation*}}"
    # Empty braces give a sign at either end of a line its usual spaces.
    line_break = " {}\\\\*\n{} " if len(lines) <= _LONGEST_KEPT_EQUATION else " {}\\\\\n{} "
    return f"\\begin{{gather*}}\n{line_break.join(lines)}{tag}\n\\end{{gather*}}"


def _table(part: TablePart, caption_em: float) -> str:
    table, font_pt = part.table, _TABLE_PT * part.scale
    em_mm = font_pt * MM_PER_POINT
    rooms_em = [(each - _RULE_MM) / em_mm - 2 * CELL_PADDING_EM for each in column_widths_mm(part)]
    columns = "|".join(
        f"{align.upper()}{{{room_em * em_mm - 0.1:.1f}mm}}"
        for align, room_em in zip(table.align, rooms_em, strict=True)
    )
    head = "\\hline\n" + (
        _row(table.header, rooms_em, True, "\\centering ") if table.header else ""
    )
    caption, continued = (
        f"\\tablecaption{{{len(rooms_em)}}}{{{_line(line, caption_em)}}}\n" if any(line) else ""
        for line in (table.caption, (table.continued,))
    )
    count = len(table.rows)
    kept = range(count - 1) if count <= _LONGEST_KEPT_TABLE else (0, count - 2)
    blank = blank_rows(table)
    rows = "".join(
        _row(cells, rooms_em, index in kept, end=_WRITING_ROOM * (index in blank))
        for index, cells in enumerate(table.rows)
    )
    return (
        f"{{\\tabletype{{{font_pt:g}pt}}{{{CELL_PADDING_EM * em_mm:.2f}mm}}\n"
        f"\\begin{{longtable}}{{|{columns}|}}\n"
        f"{caption}{head}\\endfirsthead\n{continued}{head}\\endhead\n{rows}\\end{{longtable}}}}"
    )


def _row(
    cells: Sequence[Line], rooms_em: Sequence[float], keep: bool, start: str = "", end: str = ""
) -> str:
    texts = [
        start + _line(line, room_em, in_cell=True)
        for line, room_em in zip(cells, rooms_em, strict=True)
    ]
    return " & ".join(texts) + end + (" \\keptrow\n" if keep else " \\tabularnewline\\hline\n")
