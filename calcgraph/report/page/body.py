"""The steps of a solution in their order, under their headings."""

from __future__ import annotations

from calcgraph.document.blocks import Heading, Paragraph
from calcgraph.document.layout_cache import Part
from calcgraph.document.linear import linear
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.steps.kinds import BLOCKS
from calcgraph.spec.model import Step
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.use import Use

_DEEPEST_HEADING = 3


class Body:
    """In a project the headings are chapters; elsewhere they stand under «Решение»."""

    def __init__(self, context: Context, relevant: set[str]) -> None:
        self.context, self.relevant = context, relevant
        self.is_project = context.spec.layout == "project"
        self.blocks: list[Part] = []
        self.checks: list[tuple[str, Check]] = []
        self._has_uses = any(isinstance(step, Use) for step in context.spec.steps.values())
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
                self.add(BLOCKS[type(step)](context, planned) + self._remarks(step))
                if isinstance(step, Check):
                    self.checks.append((".".join(map(str, self._numbers[:1])), step))

    def _remarks(self, step: Step) -> list[Part]:
        context, choices = self.context, list[Choice]()
        if step.case_remarks and step.expr:
            context.reporter.rewriter.chosen(step.expr, context.result, choices)
        blocks = [b for choice in choices for b in context.remarks(choice.label.remarks, step.name)]
        return blocks + context.remarks(step.remarks, step.name)

    def _is_repeat(self, step: Step) -> bool:
        """Used assignments that share a formula would each print it with the same numbers."""
        if not self._has_uses or type(step) is not Formula:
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

    def _open_section(self, planned: PlannedStep[Step]) -> None:
        context, step = self.context, planned.step
        is_use = isinstance(step, Use)
        if is_use and step.name not in context.result.values:
            return
        if step.heading:
            self.open(self._depth(step), context.lexicon.text(step.heading))
        if is_use and step.text:
            self.add([Paragraph(context.sentence(step.text), step.name)])

    def _depth(self, step: Step) -> int:
        owner = self.context.spec.steps.get(step.owner)
        return 0 if owner is None else self._depth(owner) + bool(owner.heading)
