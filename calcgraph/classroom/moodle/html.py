"""A document as the HTML of one Moodle field, with TeX for its MathJax filter."""

from __future__ import annotations

import io
import re
from base64 import b64encode
from collections.abc import Iterable
from functools import lru_cache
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
from calcgraph.document.linear import linear_line
from calcgraph.document.math import Math
from calcgraph.render.breaking import break_equation
from calcgraph.render.escaping import html_text
from calcgraph.render.outline import heading_text
from calcgraph.render.tex_math import tex

_LINE_EM = 36.0
_PIXELS_PER_MM = 96 / 25.4
_SHARPNESS = 2
_GREYS = 16
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
# Ordinary text must open neither a gap nor mathematics: a word joiner parts `\(` and `$$`.
_TEXT_SIGNS = str.maketrans(
    {"{": "&#123;", "}": "&#125;", "\\": "\\&#8288;", "$": "$&#8288;", "@": "&#64;"}
)
_TEX_SIGNS = {
    **{"<": r"\lt ", ">": r"\gt ", "&": "&amp;", r"\&": r"\&amp;", ":": "&#58;"},
    **{r"\{": r"\lbrace ", r"\}": r"\rbrace "},
}
_TEX_TOKEN = re.compile(r"\\.|[<>&:]")


def text_html(text: str) -> str:
    return html_text(text).translate(_TEXT_SIGNS)


def _tex(math: Math) -> str:
    return _TEX_TOKEN.sub(lambda token: _TEX_SIGNS.get(token[0], token[0]), tex(math))


def line_html(line: Line) -> str:
    return "".join(text_html(p) if isinstance(p, str) else rf"\({_tex(p)}\)" for p in line)


class Field:
    """`files` has each picture of the `html` in Base64, by name."""

    def __init__(self, blocks: Iterable[Block]) -> None:
        self.files: dict[str, str] = {}
        self.html = "\n".join(filter(None, map(self._block, blocks)))

    def _block(self, block: Block) -> str:
        match block:
            case Heading():
                tag = f"h{block.level + 3}"
                return f"<{tag}>{text_html(heading_text(block))}</{tag}>"
            case Paragraph():
                return f"<p>{line_html(block.line)}</p>"
            case Bullets():
                return f"<ul>{''.join(f'<li>{line_html(item)}</li>' for item in block.items)}</ul>"
            case Equation():
                parts = break_equation(block.math, _LINE_EM)
                lines = "<br>".join(rf"\(\displaystyle {_tex(part)}\)" for part in parts)
                tag = f"&emsp;{text_html(block.tag)}" if block.tag else ""
                return f'<p style="text-align: center">{lines}{tag}</p>'
            case Table():
                return _table(block)
            case Figure():
                return self._figure(block)
            case Remark():
                label = f"<strong>{text_html(block.label)}</strong> " if block.label else ""
                return f"<p>{label}{line_html(block.line)}</p>"
            case Contents():
                return ""
            case _:
                assert_never(block)

    def _figure(self, figure: Figure) -> str:
        name = f"figure-{len(self.files) + 1}.png"
        width = round(figure.picture.size_mm()[0] * _PIXELS_PER_MM)
        self.files[name] = b64encode(_for_screen(figure.picture.png(), width)).decode("ascii")
        return (
            f'<p style="text-align: center"><img src="@@PLUGINFILE@@/{name}" width="{width}" '
            f'class="img-fluid" alt="{text_html(linear_line(figure.caption))}"><br>'
            f"{line_html(figure.caption)}</p>"
        )


@lru_cache(32)
def _for_screen(png: bytes, width: int) -> bytes:
    """A picture for print is several times heavier than a screen needs."""
    from PIL import Image

    image: Image.Image = Image.open(io.BytesIO(png))
    image.thumbnail((_SHARPNESS * width, image.height))
    is_grey, written = image.mode == "L", io.BytesIO()
    (image.quantize(_GREYS) if is_grey else image).save(written, "PNG")
    return min(png, written.getvalue(), key=len)


def _table(table: Table) -> str:
    caption = f"<p>{line_html(table.caption)}</p>" if table.caption else ""
    header = "".join(f"<th>{line_html(cell)}</th>" for cell in table.header)
    rows = [
        "".join(
            f'<td style="text-align: {_ALIGNMENTS[side]}">{line_html(cell)}</td>'
            for cell, side in zip(row, table.align, strict=True)
        )
        for row in table.rows
    ]
    body = "".join(f"<tr>{row}</tr>" for row in (header, *rows) if row)
    return f'{caption}<table class="table table-bordered table-sm">{body}</table>'
