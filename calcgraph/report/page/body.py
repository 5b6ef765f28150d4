"""The steps of a solution in their order, under their headings."""

from __future__ import annotations

from calcgraph.document.blocks import Equation, Heading, Paragraph
from calcgraph.document.layout_cache import Part
from calcgraph.document.linear import linear
from calcgraph.expression import tree
from calcgraph.graph.steps import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.page.data import bulleted, input_remarks
from calcgraph.report.page.tables import result_table, values_table
from calcgraph.report.prose.lexicon import capitalized, ended
from calcgraph.report.prose.sentences import reference
from calcgraph.report.steps.check import check_blocks
from calcgraph.report.steps.design import condition_math, design_blocks, system_blocks
from calcgraph.report.steps.formula import formula_blocks
from calcgraph.report.steps.march import march_blocks
from calcgraph.spec.model import Step

_DEEPEST_HEADING = 3


class Body:
    """In a project the headings are chapters; elsewhere they stand under «Решение»."""

    def __init__(self, context: Context, relevant: set[str]) -> None:
        self.context, self.relevant = context, relevant
        self.is_project = context.spec.layout == "project"
        self.blocks: list[Part] = []
        self.checks: list[tuple[str, Step]] = []
        self._has_uses = any(step.kind == "use" for step in context.spec.steps.values())
        self._printed: dict[object, str] = {}
        self._numbers: list[int] = []
        # A heading waits for its first block, so that an empty section leaves no trace.
        self._waiting: list[tuple[int, str]] = []

    def open(self, depth: int, text: str) -> None:
        self._waiting = [*(item for item in self._waiting if item[0] < depth), (depth, text)]

    def add(self, blocks: list[Part]) -> None:
        if not blocks:
            return
        for depth, text in self._waiting:
            depth = min(depth, len(self._numbers))
            count = self._numbers[depth] + 1 if depth < len(self._numbers) else 1
            self._numbers = [*self._numbers[:depth], count]
            level = min(depth + (1 if self.is_project else 2), _DEEPEST_HEADING)
            number = ".".join(map(str, self._numbers))
            self.blocks.append(Heading(level, text, number, new_page=self.is_project and not depth))
        self._waiting = []
        self.blocks += blocks

    def add_steps(self) -> None:
        context, values = self.context, self.context.result.values
        for name, opens in context.plan.outline:
            planned = context.plan.steps[name]
            step = planned.step
            if opens:
                self._open_section(planned)
                context.next_step()
            elif name in values and name in self.relevant and not step.hidden:
                if self._is_repeat(step):
                    continue
                context.next_step()
                self.add(self._blocks(planned) + self._remarks(step))
                if step.kind == "check":
                    self.checks.append((".".join(map(str, self._numbers[:1])), step))

    def _remarks(self, step: Step) -> list[Part]:
        context, choices = self.context, list[Choice]()
        if step.case_remarks and step.expr:
            context.reporter.rewriter.chosen(step.expr, context.result, choices)
        blocks = [b for choice in choices for b in context.remarks(choice.label.remarks, step.name)]
        return blocks + context.remarks(step.remarks, step.name)

    def _is_repeat(self, step: Step) -> bool:
        """Used assignments that share a formula would each print it with the same numbers."""
        if not self._has_uses or step.kind != "formula" or step.expr is None:
            return False
        identity = linear(self.context.symbol(step.name)), self._working(step.name)
        return self._printed.setdefault(identity, step.owner) != step.owner

    def _working(self, name: str) -> object:
        """The source line and the operands' values, through any functions that it calls."""
        context = self.context
        expr, operands = context.spec.steps[name].expr, context.plan.graph.predecessors(name)
        values = ((operand, context.result.values.get(operand)) for operand in operands)
        known = tuple(self._working(n) if callable(value) else value for n, value in values)
        return expr.place if expr else name, known

    def _open_section(self, planned: PlannedStep) -> None:
        context, step = self.context, planned.step
        is_use = step.kind == "use"
        if is_use and step.name not in context.result.values:
            return
        if step.heading:
            self.open(self._depth(step), context.lexicon.text(step.heading))
        if is_use and step.text:
            self.add([Paragraph(context.sentence(step.text), step.name)])

    def _depth(self, step: Step) -> int:
        owner = self.context.spec.steps.get(step.owner)
        return 0 if owner is None else self._depth(owner) + bool(owner.heading)

    def _blocks(self, planned: PlannedStep) -> list[Part]:
        context, step = self.context, planned.step
        match step.kind:
            case "formula" | "check" if planned.type.kind == "truth" and not (
                planned.type.is_list or step.parameters
            ):
                return check_blocks(context, step)
            case "formula":
                return formula_blocks(context, planned)
            case "binding":
                return [] if _is_plain(step) else formula_blocks(context, planned)
            case "solve":
                return design_blocks(context, planned)
            case "system":
                return system_blocks(context, planned)
            case "use":
                return self._data_of(step)
            case "march" if step.march:
                return march_blocks(context, step, step.march)
            case "unknown" | "marched":
                return []
        return self._narrative(step)

    def _narrative(self, step: Step) -> list[Part]:
        context = self.context
        blocks: list[Part] = []
        cited, tag = reference(context.lexicon, step.ref, "")
        if step.text:
            line = context.sentence(step.text)
            leads = bool(step.items or step.states)
            if cited or leads:
                line = ended((*ended(capitalized(line), ""), cited), ":" if leads else ".")
            blocks.append(Paragraph(line, step.name, keep_with_next=leads))
        blocks += bulleted([context.line(item) for item in step.items])
        if step.states:
            math = condition_math(context, context.spec.steps[step.states], in_general=True)
            blocks.append(Equation(math, tag, step.name))
        if step.table:
            blocks += result_table(context, step.table, step.name)
        if step.figure:
            from calcgraph.report.figure import figure_block

            blocks.append(figure_block(step.figure, context, step.name))
        return blocks

    def _data_of(self, use: Step) -> list[Part]:
        """The inputs of a used assignment that the reader has not just seen."""
        context = self.context
        bindings = [
            step
            for step in context.spec.steps.values()
            if step.kind == "binding" and step.owner == use.name and step.name in self.relevant
        ]
        is_chapter = self.is_project and use.heading is not None
        shown = [s for s in bindings if is_chapter or (_is_plain(s) and not s.passes_on)]
        blocks: list[Part] = []
        if shown:
            caption = (context.lexicon.words["part_data"],)
            blocks.append(values_table(context, [step.name for step in shown], caption, use.name))
        inputs = [step.input for step in shown if step.input and not step.passes_on]
        chosen = {step.name for step in shown if not step.is_default}
        return blocks + input_remarks(context, inputs, chosen)


def _is_plain(binding: Step) -> bool:
    """Whether it takes a name or a literal, so that there is no working to show."""
    assert binding.expr is not None
    parts = binding.expr.args if isinstance(binding.expr, tree.ListOf | tree.Negate) else ()
    if parts:
        return all(isinstance(part, tree.Number) for part in parts)
    return isinstance(binding.expr, tree.Name | tree.Number | tree.Text)
