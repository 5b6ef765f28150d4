"""Mathematics as MathML Core, cut into runs between which a browser may wrap the line."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

from calcgraph.document.math import (
    ACCENTS,
    RELATIONS,
    SIGNS,
    Accent,
    Amount,
    Digits,
    Fenced,
    Fraction,
    Gap,
    Large,
    Letter,
    Math,
    Named,
    Operator,
    Piecewise,
    Radical,
    Row,
    Scripts,
    Word,
)
from calcgraph.document.rows import awaits_operand, flatten, prime_count
from calcgraph.render.breaking import Piece, break_rank, is_repeated, pieces
from calcgraph.render.escaping import html_text
from calcgraph.render.widths import is_tall, width

# What fits a phone, and what fits a printed line beside its tag. style.css switches between them.
_NARROW_EM = 21.0
_WIDE_EM = 35.0
# A statement this short, such as P = 8 МН, is never parted in a sentence.
_SHORT_EM = 12.0
_THIN_SPACE = '<mspace width=".2em"></mspace>'
_SPACING = {
    "/": ' lspace="0" rspace="0"',
    "·": ' lspace=".15em" rspace=".15em"',
    ".": ' lspace="0" rspace="0"',
    ";": ' lspace="0" rspace=".35em"',
}
_MARKS = {
    **{"hat": "ˆ", "tilde": "˜", "bar": "¯", "breve": "˘", "check": "ˇ"},
    **{"dot": "˙", "ddot": "¨", "dddot": "˙˙˙", "vec": "→"},
}
_remembered = lru_cache(maxsize=2048)
_text = _remembered(html_text)


class MathML:
    """With `interactive`, the symbol and the value of each quantity carry its name."""

    def __init__(self, interactive: bool) -> None:
        self._writers: dict[type, Callable[[Any], str]] = {
            # The stylesheet slants it: Firefox would take a math italic from some other font.
            Letter: lambda math: f'<mi mathvariant="normal">{_text(math.text)}</mi>',
            Word: lambda math: _word(math.text),
            Digits: lambda math: f"<mn>{_text(math.text)}</mn>",
            Operator: lambda math: _operator(math.text),
            Gap: lambda math: '<mspace width="1em"></mspace>' if math.wide else _THIN_SPACE,
            Row: _remembered(lambda math: f"<mrow>{self._side_by_side(math.items)}</mrow>"),
            Amount: self._amount,
            Fraction: _remembered(self._fraction),
            Radical: self._radical,
            Scripts: _remembered(self._scripts),
            Accent: self._accent,
            Fenced: self._fenced,
            Large: self._large,
            Piecewise: self._piecewise,
            Named: self._named if interactive else lambda math: self._node(math.body),
        }
        self._unit = _remembered(self._tight_unit)

    def wrapping(self, math: Math, display: bool = False) -> str:
        """One `math` element, or several where a narrow page may have to wrap it."""
        tag = '<math displaystyle="true">' if display else "<math>"
        if not isinstance(math, Row):
            return _held_whole(self._side((math,), width(math), tag))
        if not display and width(math) <= _SHORT_EM:
            return _run(tag, self._side_by_side(math.items))
        items = math.items
        parts: list[str] = []
        start, size = 0, 0.0
        for index, item in enumerate(items):
            if type(item) is Operator and index and item.text in RELATIONS:
                parts += self._side(items[start:index], size, tag), _soft_sign(item.text)
                start, size = index, 0.0
            size += width(item)
        parts.append(self._side(items[start:], size, tag))
        return _held_whole("".join(parts))

    def _side(self, items: Sequence[Math], size: float, tag: str) -> str:
        """One side of an equation. If a phone needs it cut finer, the page holds both forms."""
        if size <= _NARROW_EM:
            return _run(tag, self._side_by_side(items))
        whole = Row(tuple(items))
        wide = self._runs(pieces(whole, _WIDE_EM), _WIDE_EM, tag, False)
        narrow = self._runs(pieces(whole, _NARROW_EM + 2), _NARROW_EM, tag, False)
        form = "medium" if size <= (_NARROW_EM + _WIDE_EM) / 2 else "long"
        return (
            f'<span class="{form}"><span class="roomy">{wide}</span>'
            f'<span class="cramped">{narrow}</span></span>'
        )

    def _runs(self, items: Sequence[Piece], limit: float, tag: str, continues: bool) -> str:
        maths = [item.math for item in items]
        if len(items) <= 2 or sum(map(width, maths)) <= limit - 1.5:
            before = Digits("") if continues else None
            return _run(tag, self._side_by_side(maths, before))
        ranks = {
            index: rank + 5 * items[index].depth
            for index in range(1, len(items) - 1)
            if (rank := break_rank(maths[index], maths[index - 1])) is not None
        } or {len(items) // 2: 0}
        best = min(ranks.values())
        # A sign opens the next run; a comma or a space closes its own.
        starts = [
            index if is_repeated(maths[index]) else index + 1
            for index, rank in ranks.items()
            if rank == best
        ]
        runs = [self._runs(items[: starts[0]], limit, tag, continues)]
        for start, end in pairwise([*dict.fromkeys(starts), len(items)]):
            repeats = start in ranks and is_repeated(maths[start])
            runs.append(_joint(maths[start]) if repeats else "<wbr>")
            runs.append(self._runs(items[start:end], limit, tag, repeats))
        return "".join(runs)

    def _node(self, math: Math) -> str:
        return self._writers[type(math)](math)

    def _reduced(self, math: Math) -> str:
        """Firefox shrinks a script only if its outer element has the font of mathematics."""
        markup = self._node(math)
        return markup if markup.startswith("<mrow") else f"<mrow>{markup}</mrow>"

    def _side_by_side(self, items: Sequence[Math], before: Math | None = None) -> str:
        writers = self._writers
        parts = []
        for item in items:
            if type(item) is Operator and item.text in SIGNS:
                form = "prefix" if awaits_operand(before) else "infix"
                parts.append(f'<mo form="{form}">{item.text}</mo>')
            else:
                parts.append(writers[type(item)](item))
            before = item
        return "".join(parts)

    def _named(self, math: Named) -> str:
        return f'<mrow data-name="{_text(math.name)}">{self._node(math.body)}</mrow>'

    def _amount(self, math: Amount) -> str:
        space = "" if math.tight else _THIN_SPACE
        return f"<mrow>{self._node(math.number)}{space}{self._unit(math.unit)}</mrow>"

    def _tight_unit(self, unit: Math) -> str:
        return "".join(
            _word(item.text) if isinstance(item, Operator) else self._node(item)
            for item in flatten(unit)
        )

    def _fraction(self, math: Fraction) -> str:
        return f"<mfrac>{self._reduced(math.numerator)}{self._reduced(math.denominator)}</mfrac>"

    def _radical(self, math: Radical) -> str:
        if math.degree is None:
            return f"<msqrt>{self._node(math.body)}</msqrt>"
        return f"<mroot>{self._node(math.body)}{self._reduced(math.degree)}</mroot>"

    def _scripts(self, math: Scripts) -> str:
        base, sup = self._node(math.base), math.sup
        if isinstance(sup, Word) and (sup.text == "°" or prime_count(sup)):
            # A text font has raised these already.
            base, sup = f"<mrow>{base}{_word(sup.text)}</mrow>", None
        return self._attached(base, math.sub, sup, ("msub", "msup", "msubsup"))

    def _accent(self, math: Accent) -> str:
        name = ACCENTS[math.mark]
        mark = f'<mo class="{name}" stretchy="false" lspace="0" rspace="0">{_MARKS[name]}</mo>'
        return f'<mover accent="true">{self._node(math.base)}{mark}</mover>'

    def _attached(
        self, base: str, lower: Math | None, upper: Math | None, tags: tuple[str, str, str]
    ) -> str:
        if lower is None:
            return base if upper is None else f"<{tags[1]}>{base}{self._reduced(upper)}</{tags[1]}>"
        if upper is None:
            return f"<{tags[0]}>{base}{self._reduced(lower)}</{tags[0]}>"
        return f"<{tags[2]}>{base}{self._reduced(lower)}{self._reduced(upper)}</{tags[2]}>"

    def _fenced(self, math: Fenced) -> str:
        body = self._node(math.body)
        left, right = _brackets(math.left, math.right, is_tall(math.body))
        return f"<mrow>{left}{body}{right}</mrow>"

    def _large(self, math: Large) -> str:
        tags = ("munder", "mover", "munderover")
        sign = self._attached(f"<mo>{_text(math.sign)}</mo>", math.lower, math.upper, tags)
        return f"<mrow>{sign}{self._node(math.body)}</mrow>"

    def _piecewise(self, math: Piecewise) -> str:
        rows = "".join(
            f"<mtr><mtd>{self._node(value)}</mtd><mtd>{self._node(condition)}</mtd></mtr>"
            for value, condition in math.rows
        )
        return f'<mrow><mo>{{</mo><mtable displaystyle="true">{rows}</mtable></mrow>'


def _held_whole(markup: str) -> str:
    if markup.count("</math>") == 1:
        return markup
    return markup.replace("<math", '<span class="run"><math').replace("</math>", "</math></span>")


def _run(tag: str, markup: str) -> str:
    # Without the row, Firefox would wrap the line inside it, and repeat no sign.
    return f"{tag}<mrow>{markup}</mrow></math>"


@_remembered
def _word(text: str) -> str:
    return f"<mtext>{html_text(text).replace(' ', '&nbsp;')}</mtext>"


@_remembered
def _operator(text: str) -> str:
    return f"<mo{_SPACING.get(text, '')}>{html_text(text)}</mo>"


@_remembered
def _brackets(left: str, right: str, grow: bool) -> tuple[str, str]:
    tag = "<mo>" if grow else '<mo stretchy="false">'
    return f"{tag}{html_text(left)}</mo>", f"{tag}{html_text(right)}</mo>"


def _joint(sign: Math) -> str:
    return _soft_sign(sign.text) if isinstance(sign, Operator) else "<wbr>"


@_remembered
def _soft_sign(sign: str) -> str:
    """A soft hyphen that shows as `sign`, so that the sign is repeated only where a line wraps."""
    escaped = "".join(f"\\{ord(glyph):x}" for glyph in f"\u00a0{sign}")
    return f"""<span class="joint" style="hyphenate-character:'{escaped}'">&shy;</span>"""
