"""The functions that the templates of layouts and steps may call."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from calcgraph.document import math as m
from calcgraph.document.blocks import Bullets, Equation, Heading, Line, Paragraph, Remark, Table
from calcgraph.document.layout_cache import Part
from calcgraph.document.linear import linear_line
from calcgraph.document.templates.composing import Marks
from calcgraph.document.templates.sandbox import spend
from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.report.mathematics.notation import ends_about
from calcgraph.report.prose.lexicon import ended
from calcgraph.spec.steps.illustration import Illustration
from calcgraph.spelling import suggest

if TYPE_CHECKING:
    from calcgraph.report.context import Context

_EQUALS = m.Operator("=")
_DEEPEST_HEADING = 3
# Empty cells are there to be written in, so they share the width of a line.
_WIDEST_BLANK, _BLANKS_IN_A_ROW = 20, 70


def bulleted(lines: list[Line], step: str = "") -> list[Part]:
    if not lines:
        return []
    return [Bullets((*(ended(line, ";") for line in lines[:-1]), ended(lines[-1], ".")), step)]


class TemplateFunctions:
    """Each takes and gives text, in which `marks` stand for mathematics and blocks."""

    def __init__(self, context: Context, marks: Marks, step: str) -> None:
        self._context, self._marks, self._step = context, marks, step

    def by_name(self) -> dict[str, Callable[..., Any]]:
        return {
            "heading": self.heading,
            "paragraph": self.paragraph,
            "equation": self.equation,
            "chain": self.chain,
            "bullets": self.bullets,
            "numbered": self.numbered,
            "note": self.note,
            "verdict": self.verdict,
            "table": self.table,
            "figure": self.figure,
            "value": self.value,
        }

    def heading(self, text: object, level: int = 1, new_page: bool = False) -> Any:
        level = min(max(int(level), 1), _DEEPEST_HEADING)
        title = linear_line(self._marks.line(text))
        return self._marks.of(Heading(level, title, new_page=bool(new_page)) if title else None)

    def paragraph(self, text: object) -> Any:
        line = self._marks.line(text)
        return self._marks.of(Paragraph(line, self._step) if line else None)

    def equation(self, *parts: object, tag: object = "") -> Any:
        math, number = self._marks.math(self.chain(*parts)), linear_line(self._marks.line(tag))
        return self._marks.of(Equation(math, number, self._step) if math else None)

    def chain(self, *parts: object) -> str:
        """The parts that there are, joined by equals signs, or by the ≈ that one ends in."""
        marks, whole = self._marks, ""
        equals = marks.of(_EQUALS)
        for text in filter(None, map(marks.text, parts)):
            is_joined = not whole or any(map(ends_about, marks.pieces(whole[-1])))
            whole = marks.text(whole + text if is_joined else whole + equals + text)
        return whole

    def bullets(self, items: Iterable[object]) -> Any:
        return self._marks.of(bulleted(self._lines(items), self._step))

    def numbered(self, items: Iterable[object]) -> Any:
        lines = enumerate(self._lines(items), 1)
        return self._marks.of([Paragraph((f"{at}. ", *line), self._step) for at, line in lines])

    def _lines(self, items: Iterable[object]) -> list[Line]:
        return list(filter(None, map(self._marks.line, [items] if type(items) is str else items)))

    def note(self, text: object, label: object = "") -> Any:
        line, lead = self._marks.line(text), linear_line(self._marks.line(label))
        return self._marks.of(Remark("note", lead, line, self._step) if line else None)

    def verdict(self, text: object, is_met: object) -> Any:
        line = self._marks.line(text)
        return self._marks.of(Remark("pass" if is_met else "fail", "", line, self._step))

    def table(
        self, header: Iterable[object], rows: Iterable[Iterable[object]], caption: object = ""
    ) -> Any:
        """Short rows are filled up with empty cells. With a caption it takes a number."""
        cells = [[self._marks.line(cell) for cell in row] for row in (header, *rows)]
        width, title = max(map(len, cells)), self._marks.line(caption)
        spend(width * len(cells))
        blank = ("\N{NO-BREAK SPACE}" * min(_WIDEST_BLANK, 1 + _BLANKS_IN_A_ROW // (width or 1)),)
        head, *body = (
            tuple(cell or blank for cell in row) + (blank,) * (width - len(row)) for row in cells
        )

        def made() -> list[Part]:
            numbered = self._context.table_caption(title) if title else ()
            return [Table(numbered, head * bool(cells[0]), tuple(body), "c" * width, self._step)]

        return self._marks.of(made if width else None)

    def figure(self, name: str) -> Any:
        from calcgraph.report.figure import figure_block

        context = self._context
        figures = {step.name: step for step in context.spec.steps_of(Illustration)}
        if name not in figures:
            raise CalcgraphError(
                Message("layout.no_figure", name=name), None, suggest(name, figures)
            )
        figure = figures[name].figure
        is_open = name in context.result.values and (figure.task or not context.is_task)
        return self._marks.of((lambda: [figure_block(figure, context, name)]) if is_open else None)

    def value(self, name: str) -> Any:
        """Nothing where this assignment has no such value, since a template serves them all."""
        context = self._context
        is_open = name in context.spec.inputs or (
            not context.is_task and name in context.result.named_values()
        )
        return self._marks.of(context.stated(name) if is_open else None)
