"""One solution as a report sees it: its values, phrases and numbering."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping
from copy import copy
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any

from calcgraph.document import math as m
from calcgraph.document.blocks import Inline, Line, Remark
from calcgraph.document.edition import PLAIN_EDITION, Edition
from calcgraph.document.layout_cache import Form, Part
from calcgraph.document.templates.composing import Composer, Later, Marks, Templates
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.lookup import Found, look_up
from calcgraph.graph.plan import Plan
from calcgraph.report.mathematics.clutter import tidied
from calcgraph.report.mathematics.exactness import stays_round
from calcgraph.report.mathematics.hidden_steps import HiddenSteps
from calcgraph.report.mathematics.notation import DOTS, EQUALS, Notation
from calcgraph.report.mathematics.numbers import Precision, is_round, precision_of
from calcgraph.report.mathematics.operands import skeleton
from calcgraph.report.mathematics.page_figures import PageFigures
from calcgraph.report.mathematics.rewriting import Rewriter
from calcgraph.report.mathematics.symbols import symbol_math
from calcgraph.report.page.template_functions import TemplateFunctions
from calcgraph.report.prose.lexicon import Lexicon, Written, capitalized, ended, rounded
from calcgraph.solve.solver import Result, solve
from calcgraph.spec.inputs import datum_of
from calcgraph.spec.model import Remarks, Step, Value
from calcgraph.spec.phrases import MENTION, Phrase
from calcgraph.spec.steps.formula import Formula
from calcgraph.units import ONE, Reading, Unit, parse_unit

LONGEST_SHOWN_LIST = 14
_REMEMBERED_SKELETONS = 8192
_CONVERTED_DIGITS = 6


class Reporter:
    """All that the reports of one assignment in one language share. It holds no results."""

    def __init__(self, plan: Plan, language: str, templates: Path | None = None) -> None:
        self.plan = plan
        self.lexicon = Lexicon(plan, language, templates)
        self.templates = Templates(templates)
        self.rewriter = Rewriter(plan)
        self.skeleton = lru_cache(_REMEMBERED_SKELETONS)(partial(skeleton, plan))
        self.tidied = lru_cache(_REMEMBERED_SKELETONS)(partial(tidied, plan))
        self.hidden = HiddenSteps(plan)
        self.formula = cache(self._formula)
        # Pieces of text that do not depend on the data, by whatever key their maker chooses.
        self.fixed: dict[object, Any] = {}
        self.forms: dict[object, Form] = {}

    def _formula(self, expr: Expr, index: str = "") -> m.Math:
        return Notation(self.lexicon).math(self.hidden.written_out(expr), index)


class Context:
    # Set by the Body that prints this solution.
    print_steps: Callable[[Context, Collection[str]], list[Part]]

    def __init__(
        self,
        reporter: Reporter,
        result: Result,
        is_task: bool = False,
        edition: Edition = PLAIN_EDITION,
    ) -> None:
        self.edition = edition
        self.reporter, self.result, self.is_task = reporter, result, is_task
        self.lexicon = lexicon = reporter.lexicon
        self.plan, self.spec, self.language = result.plan, result.plan.spec, lexicon.language
        self.words, self.symbol, self.symbol_math = (
            lexicon.topic,
            lexicon.symbol,
            lexicon.symbol_math,
        )
        self.unit_math, self.page = lexicon.unit_math, PageFigures()
        self.choice, self.unit_of = lexicon.choice, result.plan.checker.unit_of
        self._counts = {"figure": 0, "table": 0}
        # What the step before this one said, such as why it took its case, and what this one says.
        self._said: list[dict[str, str]] = [{}, {}]
        self._printed: set[Hashable] = set()
        self._composer = Composer(reporter.templates, len(self.plan.steps))

    def lay_out(self, kind: str, step: Step, /, **variables: Any) -> list[Part]:
        """The blocks that templates/steps/KIND.jinja makes of a step.

        A variable is text, a flag, mathematics, a line, a block, `Later` blocks, None, or a list or
        dictionary of these.
        """
        if self.page.is_collecting:
            return []
        marks = Marks()
        known = marks.of({"name": step.name, **variables})
        return list(self.compose(f"steps/{kind}.jinja", known, marks, step.name))

    def compose(
        self, template: str, variables: dict[str, Any], marks: Marks, step: str = ""
    ) -> Iterator[Any]:
        shared = {
            "words": self.lexicon.words,
            "language": self.language,
            "style": self.edition.style,
            "teacher": self.edition.teacher,
            **TemplateFunctions(self, marks, step).by_name(),
        }
        return self._composer.compose(template, shared | variables, marks, step)

    def working(self, names: Collection[str]) -> Later:
        """The blocks of other steps, in the solution's order, for a step that holds them back."""
        if self.page.is_collecting:
            self.print_steps(self, names)
        return lambda: self.print_steps(self, names)

    def on(self, result: Result) -> Context:
        """The same page with other values, such as those of one round of a loop."""
        other = copy(self)
        other.result = result
        return other

    def is_first(self, key: Hashable) -> bool:
        """For what a page prints only once: true the first time that it is asked."""
        is_new = key not in self._printed
        self._printed.add(key)
        return is_new

    def mentioned(self, name: str) -> m.Math:
        """A value's symbol; for a hidden step that has none, its formula."""
        hidden = self.reporter.hidden.formulas.get(name)
        return self.reporter.formula(hidden.formula) if hidden else self.symbol(name)

    def next_step(self) -> None:
        self._said[:] = self._said[1], {}

    def is_same(self, topic: str, text: str) -> bool:
        """Records what this step says, and tells whether the reader has just read that."""
        self._said[1][topic] = text
        return text == self._said[0].get(topic)

    def is_input(self, name: str) -> bool:
        return self.lexicon.source_of(name) in self.spec.inputs

    def value(self, expr: Expr, variables: Mapping[Variable, float] | None = None) -> Any:
        if isinstance(expr, tree.Name) and expr.name in self.result.values:
            return self.result.values[expr.name]
        return self.result.evaluate(expr, variables or {})

    def resolved(self, changes: Mapping[str, Value]) -> Context:
        """The same assignment with some inputs changed."""
        return _Changed(self, changes)

    def typed(self, reading: Reading, unit: Unit) -> Written:
        """An input as it was typed, unless its unit would mislead in arithmetic."""
        own = reading.unit if reading.unit is unit else parse_unit(reading.unit.text)
        if own is unit or (own.offset, own.angle, own.is_frequency) == (
            unit.offset,
            unit.angle,
            unit.is_frequency,
        ):
            return reading.sexagesimal or reading.text, own
        return rounded(reading.si, unit, False, _CONVERTED_DIGITS, 1), unit

    def reading(self, name: str, position: int | None = None) -> Reading | None:
        """An input or one of its elements as typed, also where a step only passes it on."""
        datum = self.result.data.get(name)
        if datum is None and name in self.plan.steps:
            source = self.lexicon.source_of(name)
            is_same = source != name and self.unit_of(source) == self.unit_of(name)
            datum = self.result.data.get(source) if is_same else None
        if isinstance(datum, tuple) and position is not None:
            return datum[position]
        return datum if isinstance(datum, Reading) else None

    def number(
        self, value: float, unit: Unit, exact: bool = False, digits: Precision = 3
    ) -> m.Math:
        return self.lexicon.written(self._text(value, unit, exact, digits))

    def amount(
        self, value: float, unit: Unit, exact: bool = False, digits: Precision = 3
    ) -> m.Math:
        return self.lexicon.written(self._text(value, unit, exact, digits), unit)

    def _text(self, value: float, unit: Unit, exact: bool, digits: Precision) -> str:
        if exact and is_round(text := rounded(value, unit, True, 0)):
            return text
        return self.page.text(value, unit, digits)

    def is_exact(self, name: str) -> bool:
        """Whether a step is a round value, if only in the case or table row that it took."""
        planned = self.plan.steps[name]
        expr, rewriter = planned.step.expr, self.reporter.rewriter
        if planned.step.decimals is not None:
            return False
        if (
            isinstance(planned.step, Formula)
            and planned.step.integer
            and isinstance(value := self.result.values[name], float)
        ):
            return is_round(rounded(value, planned.step.unit, True, 0))
        if planned.exact:
            return stays_round(self.plan, name, self.result.values.get(name))
        if not isinstance(expr, tree.Cases | tree.Lookup):
            return False
        expr = rewriter.chosen(expr, self.result, [])
        if not isinstance(expr, tree.Lookup) or planned.type.is_list:
            return rewriter.is_exact(expr)
        keys = list(map(self.value, expr.args))
        return isinstance(look_up(self.spec.tables[expr.table], expr.column, keys), Found)

    def figures(self, name: str, position: int | None = None, any_unit: bool = True) -> Written:
        """An input's or step's number, or one element of it, as the solution rounds it."""
        value, planned = self.result.values[name], self.plan.steps.get(name)
        value = value if position is None else value[position]
        unit = (planned.step if planned else self.spec.inputs[name]).unit
        datum = self.reading(name, position) if not planned or planned.exact else None
        if datum and (any_unit or datum.unit == unit):
            return self.typed(datum, unit)
        if planned:
            return self._text(value, unit, self.is_exact(name), precision_of(planned.step)), unit
        return rounded(value, unit, False, _CONVERTED_DIGITS, 1), unit

    def shown(self, name: str, with_unit: bool = True, position: int | None = None) -> m.Math:
        """The value of an input or step, or one element of it, as the solution prints it."""
        lexicon, value = self.lexicon, self.result.values[name]
        value = value if position is None else value[position]
        if isinstance(value, tuple):
            return self._shown_list(name, len(value), with_unit)
        if isinstance(value, bool):
            return m.Word(lexicon.words["yes" if value else "no"])
        if isinstance(value, str):
            return m.Word(lexicon.choice(name, value))
        text, unit = self.figures(name, position, with_unit)
        return self.named(name, (text, unit if with_unit else ONE))

    def named(self, name: str, number: Written) -> m.Math:
        return m.Named(name, self.lexicon.written(*number))

    def _shown_list(self, name: str, length: int, with_unit: bool) -> m.Math:
        if length == 1:
            return self.shown(name, with_unit, 0)
        positions = range(length) if length <= LONGEST_SHOWN_LIST else (0, 1, 2, None, length - 1)
        unit = self.unit_of(name)
        on_each = with_unit and unit.label(self.language) == "°"
        items = [DOTS if at is None else self.shown(name, on_each, at) for at in positions]
        listed = self.lexicon.listed(items)
        if on_each or not (with_unit and unit.text):
            return listed
        return m.Row((m.Fenced(listed), m.Gap(), self.unit_math(unit)))

    def stated(self, name: str, number: Written | None = None) -> m.Math:
        """symbol = value; a choice is its label alone."""
        if isinstance(self.result.values[name], str):
            return self.shown(name)
        value = self.named(name, number) if number else self.shown(name)
        return m.Row((self.mentioned(name), EQUALS, value))

    def line(self, phrase: Phrase) -> Line:
        text = self.lexicon.text(phrase)
        if not (phrase.mentions or phrase.has_arguments):
            return (text,)
        line: list[Inline] = []
        pieces = MENTION.split(text)
        for index in range(1, len(pieces), 3):
            if pieces[index] not in phrase.mentions:
                line += pieces[index - 1], symbol_math(pieces[index])
                continue
            name = phrase.mentions[pieces[index]].name
            is_open = name in self.result.values and (not self.is_task or self.is_input(name))
            if is_open and isinstance(value := self.result.values[name], str):
                line += pieces[index - 1], self.choice(name, value)
            else:
                with_value = pieces[index + 1] and is_open
                line += pieces[index - 1], self.stated(name) if with_value else self.mentioned(name)
        return tuple(piece for piece in (*line, pieces[-1]) if piece != "")

    def sentence(self, phrase: Phrase) -> Line:
        line = capitalized(self.line(phrase))
        return line if isinstance(line[-1], str) and line[-1][-1:] in ".:!?" else ended(line, ".")

    def remarks(self, remarks: Remarks, step: str = "") -> list[Part]:
        """Each remark is printed once in a document."""
        blocks: list[Part] = []
        for kind in ("assumed", "note", "warning") if remarks else ():
            phrase = getattr(remarks, kind)
            if phrase is not None and phrase.text and self.is_first(phrase.text):
                label, line = self.lexicon.words[kind], self.sentence(phrase)
                blocks.append(Remark("warning" if kind == "warning" else "note", label, line, step))
        if remarks and self.edition.teacher and self.is_new_editorial(remarks):
            blocks.append(self.editorial(remarks, step))
        return blocks

    def is_new_editorial(self, remarks: Remarks) -> bool:
        phrase = remarks.editorial
        return bool(phrase and phrase.text and self.is_first(("editorial", phrase.text)))

    def editorial(self, remarks: Remarks, step: str = "", subjects: Line = ()) -> Remark:
        assert remarks.editorial is not None
        label = self.lexicon.words["editorial_change" if remarks.changes_method else "editorial"]
        about = ended(capitalized(subjects), ". ") if subjects else ()
        return Remark("editorial", label, (*about, *self.sentence(remarks.editorial)), step)

    def figure_caption(self, line: Line) -> Line:
        return self._caption("figure", line)

    def table_caption(self, line: Line) -> Line:
        return self._caption("table", line)

    def _caption(self, kind: str, line: Line) -> Line:
        self._counts[kind] += 1
        number = str(self._counts[kind])
        if not line:
            return (f"{self.lexicon.words[kind]} {number}",)
        return self.lexicon.fill(
            "caption", kind=self.lexicon.words[kind], number=number, text=capitalized(line)
        )


class _Changed(Context):
    """Solves only as far as the formulas that it is asked for need."""

    def __init__(self, base: Context, changes: Mapping[str, Value]) -> None:
        super().__init__(base.reporter, base.result, base.is_task, base.edition)
        self._given = dict(base.result.given)
        self._overrides: dict[str, Value] = {}
        self._solved: set[str] = set()
        for name, value in changes.items():
            name = self.lexicon.source_of(name)
            if name in self.spec.inputs:
                self._given[name] = datum_of(self.spec.inputs[name], value)
            else:
                self._overrides[name] = value

    def value(self, expr: Expr, variables: Mapping[Variable, float] | None = None) -> Any:
        names = self._solved.union(tree.names_in(expr))
        if names != self._solved:
            variant = self.result.variant
            self.result = solve(
                self.plan, variant, self._given, only=names, overrides=self._overrides
            )
            self._solved = names
        return super().value(expr, variables)
