"""Markdown with pipe tables, mathematics between dollars and pictures.

GitHub reads the page as Markdown before it looks for mathematics, so the TeX is spelt in commands
that Markdown leaves alone.
"""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Callable
from hashlib import sha256
from pathlib import Path
from typing import assert_never
from urllib.parse import quote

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
from calcgraph.document.math import Math, Word
from calcgraph.render.breaking import break_equation
from calcgraph.render.escaping import markdown_text
from calcgraph.render.outline import heading_text, listed_headings
from calcgraph.render.templating import render_page
from calcgraph.render.tex_math import tex

_LINE_EM = 36.0
_ALIGNMENTS = {"l": ":---", "c": ":---:", "r": "---:"}
_TEX_TOKEN = re.compile(r"\\sqrt\[\{.*?\}\]|\\[a-zA-Z]+|\\.|[^\w\s]|_")
_SAFE_TEX = {
    "\\,": r"\thinspace ",
    "\\\\": r"\cr ",
    "\\{": r"\lbrace ",
    "\\}": r"\rbrace ",
    "[": r"\lbrack ",
    "]": r"\rbrack ",
    "*": r"\ast ",
    "~": r"\space ",
    "<": " < ",
    ">": " > ",
}
_SUBSCRIPT = re.compile(r"(?<![\w\\])_")
# Such as the \% of a share, which has no other spelling.
_UNSAFE_TEX = re.compile(r"\\[^a-zA-Z]")


def render_markdown(
    document: Document,
    templates: Path | None = None,
    address_of: Callable[[bytes], str] | None = None,
) -> str:
    """`address_of` keeps a PNG and tells where. Without it, pictures go inside the page."""
    blocks = [
        _block(block, document, position, address_of or _data_address)
        for position, block in enumerate(document.blocks)
    ]
    body = Markup("\n\n".join(blocks))
    return render_page("markdown/page.md", document, templates, body=body)


def with_picture_files(
    document: Document, templates: Path | None, stem: str
) -> tuple[str, dict[str, bytes]]:
    """The page, and by name the files that go beside it: GitHub shows no picture inside a page."""
    files: dict[str, bytes] = {}

    def address_of(png: bytes) -> str:
        # Named by its content, a picture replaces no other file, nor another page's picture.
        name = f"{stem}-{sha256(png).hexdigest()[:10]}.png"
        files[name] = png
        return quote(name, safe="")

    return render_markdown(document, templates, address_of), files


def _data_address(png: bytes) -> str:
    # Many readers refuse an SVG in a data address.
    return "data:image/png;base64," + b64encode(png).decode("ascii")


def _block(
    block: Block, document: Document, position: int, address_of: Callable[[bytes], str]
) -> str:
    match block:
        case Heading():
            return f"{'#' * (block.level + 1)} {markdown_text(heading_text(block))}"
        case Paragraph():
            return _line(block.line)
        case Bullets() if block.lead:
            return f"{markdown_text(block.lead)} " + "  \n".join(map(_line, block.items))
        case Bullets():
            return "\n".join(f"- {_line(item)}" for item in block.items)
        case Equation():
            return _equation(block)
        case Table():
            return _table(block)
        case Figure():
            address = address_of(block.picture.png())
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
    text, after_math = "", False
    for part in filter(None, line):
        # GitHub takes a dollar for mathematics only where it does not touch a word.
        if isinstance(part, str):
            text += " " * (after_math and part[0].isalnum()) + markdown_text(part)
        else:
            text += " " * (text[-1:] not in " (") + _inline(part)
        after_math = not isinstance(part, str)
    return text.strip()


def _inline(math: Math) -> str:
    formula = _safe(tex(math)) or "{}"
    return f"$`{formula}`$" if _UNSAFE_TEX.search(formula) else f"${formula}$"


def _safe(formula: str) -> str:
    formula = _TEX_TOKEN.sub(lambda token: _SAFE_TEX.get(token[0], token[0]), formula)
    # An underscore that touches no letter could open emphasis, unless it stands between spaces.
    return " ".join(_SUBSCRIPT.sub(" _ ", formula).split())


def _equation(equation: Equation) -> str:
    lines = [tex(line) for line in break_equation(equation.math, _LINE_EM)]
    if equation.tag:
        # On GitHub a \tag sets the formula out of shape in Chromium.
        lines[-1] += rf" \qquad {tex(Word(equation.tag))}"
    formula = lines[0]
    if len(lines) > 1:
        formula = r"\begin{gathered} {} " + r" {} \\ {} ".join(lines) + r" \end{gathered}"
    formula = _safe(formula)
    if _UNSAFE_TEX.search(formula):
        return f"```math\n{formula}\n```"
    # A line that starts with a sign could be a list, a quotation or a heading's rule.
    return f"$$\n{'{}' * formula.startswith(tuple('-+=<>'))}{formula}\n$$"


def _table(table: Table) -> str:
    rows = [
        [_line(cell) for cell in table.header] or [""] * len(table.align),
        [_ALIGNMENTS[side] for side in table.align],
        *([_line(cell) for cell in row] for row in table.rows),
    ]
    grid = "\n".join(f"| {' | '.join(cells)} |" for cells in rows)
    return f"{_line(table.caption)}\n\n{grid}" if table.caption else grid
