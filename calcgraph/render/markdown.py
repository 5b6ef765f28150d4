"""Markdown with pipe tables, mathematics between dollars and pictures inside the file."""

from __future__ import annotations

import re
from base64 import b64encode
from pathlib import Path
from typing import assert_never

from markupsafe import Markup

from calcgraph.document.blocks import (
    Block,
    Bullets,
    Contents,
    Document,
    Equation,
    Figure,
    Heading,
    Line,
    Paragraph,
    Remark,
    Table,
)
from calcgraph.document.linear import linear_line
from calcgraph.document.math import Word
from calcgraph.render.breaking import break_equation
from calcgraph.render.escaping import markdown_text
from calcgraph.render.outline import heading_text, listed_headings
from calcgraph.render.templating import render_template
from calcgraph.render.tex_math import tex

_LINE_EM = 36.0
_ALIGNMENTS = {"l": ":---", "c": ":---:", "r": "---:"}
_PLAIN_TAG = re.compile(r"[0-9A-Za-zА-яЁё .,()§–-]+")


def render_markdown(document: Document, templates: Path | None = None) -> str:
    blocks = [_block(block, document, position) for position, block in enumerate(document.blocks)]
    body = Markup("\n\n".join(blocks))
    return render_template("markdown/page.md", templates, document=document, body=body)


def _block(block: Block, document: Document, position: int) -> str:
    match block:
        case Heading():
            return f"{'#' * (block.level + 1)} {markdown_text(heading_text(block))}"
        case Paragraph():
            return _line(block.line)
        case Bullets():
            return "\n".join(f"- {_line(item)}" for item in block.items)
        case Equation():
            return _equation(block)
        case Table():
            return _table(block)
        case Figure():
            # Many readers refuse an SVG in a data address.
            address = "data:image/png;base64," + b64encode(block.picture.png()).decode("ascii")
            description = markdown_text(linear_line(block.caption))
            return f"![{description}]({address})\n\n{_line(block.caption)}"
        case Remark():
            label = f"**{markdown_text(block.label.strip())}** " if block.label else ""
            return f"> {label}{_line(block.line)}"
        case Contents():
            entries = [
                f"{'  ' * (heading.level - 1)}- {markdown_text(heading_text(heading))}"
                for _, heading in listed_headings(document.blocks, position)
            ]
            return "\n".join([f"## {markdown_text(block.title)}", "", *entries])
        case _:
            assert_never(block)


def _line(line: Line) -> str:
    parts = [
        markdown_text(part) if isinstance(part, str) else f"${tex(part).strip() or '{}'}$"
        for part in line
    ]
    # Two formulas side by side would meet in `$$`, which opens a displayed one.
    return re.sub(r"(?<!\\)\$\$", " ", "".join(parts)).strip()


def _equation(equation: Equation) -> str:
    lines = [tex(line) for line in break_equation(equation.math, _LINE_EM)]
    formula = lines[0]
    if len(lines) > 1:
        formula = r"\begin{gathered} {} " + r" {} \\ {} ".join(lines) + r" \end{gathered}"
    if _PLAIN_TAG.fullmatch(equation.tag):
        formula += rf" \tag*{{{equation.tag}}}"
    elif equation.tag:
        formula += rf" \qquad {tex(Word(equation.tag))}"
    return f"$$\n{formula}\n$$"


def _table(table: Table) -> str:
    rows = [
        [_line(cell) for cell in table.header] or [""] * len(table.align),
        [_ALIGNMENTS[side] for side in table.align],
        *([_line(cell) for cell in row] for row in table.rows),
    ]
    grid = "\n".join(f"| {' | '.join(cells)} |" for cells in rows)
    return f"{_line(table.caption)}\n\n{grid}" if table.caption else grid
