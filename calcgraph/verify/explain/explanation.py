"""The document that says where a value comes from."""

from __future__ import annotations

from collections.abc import Callable

from calcgraph.document import math as m
from calcgraph.document.blocks import (
    Block,
    Bullets,
    Document,
    Equation,
    Heading,
    Line,
    Paragraph,
    Table,
)
from calcgraph.document.layout_cache import Manuscript, Part, written_out
from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.messages import Message
from calcgraph.report.context import Context
from calcgraph.report.mathematics.notation import EQUALS
from calcgraph.report.page.body import Body
from calcgraph.report.page.tables import label_of
from calcgraph.report.prose.lexicon import joined
from calcgraph.spec.model import Value
from calcgraph.spelling import suggest
from calcgraph.units import KELVIN, ONE, parse_unit
from calcgraph.verify.explain.dependencies import Dependencies
from calcgraph.verify.explain.sensitivity import PERCENT, Response, Sensitivity
from calcgraph.verify.sentences import NOTHING, filled
from calcgraph.verify.testing.other_assignment import has_value

_MOST_OPTIONS = 12


def dependencies_of(context: Context, name: str) -> Dependencies:
    plan = context.plan
    if not has_value(plan, name):
        fix = suggest(name, [other for other in plan.graph if has_value(plan, other)])
        if name.removesuffix("()") + "()" in plan.steps:
            fix = Message("testing.name_a_caller", name=name)
        raise CalcgraphError(Message("testing.no_value", id=plan.spec.id, name=name), fix=fix)
    if name not in context.result.values:
        raise CalcgraphError(
            Message("testing.not_computed", name=name), plan.spec.steps[name].place
        )
    return Dependencies(context, name)


def statement(context: Context, name: str) -> Line:
    """Symbol = value. A verdict and a choice go by their names, and a function by its symbol."""
    value = context.result.values[name]
    if callable(value):
        return (m.Row((context.symbol(name), m.Fenced(m.Operator("…")))),)
    if context.plan.checker.names[name].kind != "number":
        return f"{name}: ", context.shown(name)
    return (context.stated(name),)


class Explanation:
    """`progress` is told the stage, and how many of how many inputs have been varied."""

    def __init__(
        self, found: Dependencies, progress: Callable[[str, int, int], None] = lambda *_: None
    ) -> None:
        self.progress = progress
        self.found, self.context, self.name = found, found.context, found.name
        self.words = found.context.words("explain")

    def document(self) -> Document:
        context, name, said = self.context, self.name, self.words
        label = label_of(context, name)
        blocks: list[Part] = [
            Paragraph(joined([*[label] * bool(label), statement(context, name)], ": "))
        ]
        if name in context.spec.inputs:
            blocks.append(Paragraph((said["is_input"],)))
        else:
            body = Body(context, self.found.everything)
            body.add_steps()
            working = [block for block in body.blocks if not isinstance(block, Heading)]
            for title, section in (
                (said["depends"], self._tables()),
                (context.lexicon.words["solution"], working),
                (said["closed_form"], self._closed_form()),
                (said["sensitivity"], self._sensitivity()),
            ):
                blocks += [Heading(1, title), *section] if section else []
        subtitles = [context.lexicon.text(context.spec.title)]
        if (variant := context.result.variant) is not None:
            subtitles.append(context.lexicon.words["variant_number"].format(variant=variant))
        title = said["title"].format(name=name)
        head = Document(title, context.language, tuple(subtitles), (), "report")
        return written_out(Manuscript(head, tuple(blocks)))

    def _tables(self) -> list[Block]:
        context, found, said = self.context, self.found, self.words
        common = context.lexicon.words

        def value(name: str) -> Line:
            return statement(context, name)[-1:]

        def reference(name: str) -> Line:
            phrase = found.reference(name)
            return (context.lexicon.text(phrase),) if phrase else NOTHING

        inputs = [((n,), value(n), label_of(context, n) or NOTHING) for n in found.inputs]
        steps = [
            ((n,), value(n), reference(n), (", ".join(found.graph.pred[n]) or "—",))
            for n in found.steps
        ]
        return [
            Table((), tuple((title,) for title in titles), tuple(rows), "l" * len(titles))
            for titles, rows in (
                ((said["name"], common["value"], common["quantity"]), inputs),
                ((said["name"], common["value"], said["reference"], said["needs"]), steps),
            )
            if rows
        ]

    def _closed_form(self) -> list[Block]:
        context, said = self.context, self.words
        if (expr := self.found.closed_form()) is None:
            return [Paragraph((said["no_closed_form"],))]
        math = context.reporter.formula(expr)
        if context.plan.checker.names[self.name].kind == "number":
            math = m.Row((context.symbol(self.name), EQUALS, math))
        blocks: list[Block] = [Equation(math)]
        if left := [name for name in tree.names_in(expr) if not context.is_input(name)]:
            symbols = joined([(context.symbol(name),) for name in left], ", ")
            blocks.append(Paragraph(filled(said["left_as_symbols"], symbols=symbols)))
        return blocks + [Paragraph((said["branches"],))] * self.found.has_branches

    def _sensitivity(self) -> list[Block]:
        context, said = self.context, self.words
        probe = Sensitivity(context.result, self.name)
        responses: dict[str, Response] = {}
        options: list[Line] = []
        for done, name in enumerate(self.found.inputs):
            self.progress("varying the inputs", done, len(self.found.inputs))
            if context.spec.inputs[name].choices:
                options.append(self._options(probe, name))
            else:
                responses[name] = probe.to(name)
        ranked = sorted(responses, key=lambda name: -round(abs(responses[name].elasticity or 0), 3))
        blocks: list[Block] = []
        if ranked:
            blocks.append(Paragraph((said["sensitivity_lead"],)))
            if probe.position is not None:
                symbol = context.symbol(self.name, str(probe.position + 1))
                blocks.append(Paragraph(filled(said["largest_element"], value=symbol)))
            header = tuple((said[k],) for k in ("input", "step", "lowered", "raised", "elasticity"))
            rows = tuple(((name,), *self._cells(probe, responses[name])) for name in ranked)
            blocks.append(Table((), header, rows, "lcrrr"))
            blocks += [Paragraph((said["no_percent"],))] * (not probe.has_percent)
            blocks += [Paragraph((said["stepwise"],))] * self.found.is_stepwise
        if options:
            blocks.append(Bullets(tuple(options)))
        return blocks

    def _cells(self, probe: Sensitivity, response: Response) -> tuple[Line, ...]:
        context = self.context
        if response.step == "zero":
            return NOTHING, NOTHING, NOTHING, (self.words["zero"],)
        unit = {"percent": parse_unit("%"), "one": ONE, "kelvin": KELVIN}[response.step]
        elasticity = (self.words[response.oddity],) if response.oddity else NOTHING
        if response.elasticity is not None:
            elasticity = (self._signed(response.elasticity),)
        effects = (self._effect(probe, value) for value in (response.lowered, response.raised))
        return (context.lexicon.written("1", unit),), *effects, elasticity

    def _effect(self, probe: Sensitivity, value: Value | None) -> Line:
        if probe.has_percent and isinstance(value, float):
            return self._signed((value / probe.value - 1) / PERCENT), " %"
        return self._value(value, digits=5)

    def _signed(self, number: float) -> str:
        text = f"{number:+.2f}" if abs(number) >= 0.005 else "0"
        return text.replace("-", "−").replace(".", self.context.lexicon.decimal_sign)

    def _value(self, value: Value | None, digits: int = 3) -> Line:
        context = self.context
        if isinstance(value, tuple):
            return joined([self._value(item) for item in value], "; ")
        if isinstance(value, bool):
            return (context.lexicon.words["yes" if value else "no"],)
        if isinstance(value, str):
            return (context.choice(self.name, value),)
        if value is None:
            return (self.words["refused"],)
        exact = context.plan.steps[self.name].exact
        return (context.amount(value, context.unit_of(self.name), exact, digits),)

    def _options(self, probe: Sensitivity, name: str) -> Line:
        definition, text = self.context.spec.inputs[name], self.context.lexicon.text
        values = {
            text(label): probe.with_value(name, option if definition.is_choice else float(option))
            for option, label in definition.choices.items()
        }
        lines = [(label, " → ", *self._value(value)) for label, value in values.items()]
        listed = joined(lines[:_MOST_OPTIONS] + [("…",)] * (len(lines) > _MOST_OPTIONS), "; ")
        if set(values.values()) == {probe.value}:
            listed = (self.words["unchanged"],)
        return filled(self.words["other_choices"], name=name, options=listed)
