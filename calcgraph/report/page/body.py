"""The steps of a solution in their order, under their headings."""

from __future__ import annotations

from collections.abc import Collection

from calcgraph.document.blocks import Heading, Paragraph
from calcgraph.document.layout_cache import Part
from calcgraph.document.linear import linear
from calcgraph.graph.steps.planner import PlannedStep
from calcgraph.report.context import Context
from calcgraph.report.mathematics.rewriting import Choice
from calcgraph.report.page.editorial import errata_blocks
from calcgraph.report.steps.kinds import BLOCKS, HELD_BACK, WITH_NUMBERS
from calcgraph.spec.model import Step
from calcgraph.spec.steps.check import Check
from calcgraph.spec.steps.formula import Formula
from calcgraph.spec.steps.use import Use

_DEEPEST_HEADING = 3


def settle_figures(context: Context, relevant: set[str]) -> None:
    """Goes through the steps once without printing, to learn what figures their lines need."""
    rehearsal = Context(context.reporter, context.result)
    rehearsal.page = page = context.page
    page.is_collecting = True
    Body(rehearsal, relevant)._print_steps(rehearsal, relevant)
    page.settle()


class Body:
    """In a project the headings are chapters; elsewhere they stand under «Решение»."""

    def __init__(self, context: Context, relevant: set[str]) -> None:
        self.context, self.relevant = context, relevant
        self.is_project = context.spec.layout == "project"
        self.blocks: list[Part] = []
        self.checks: list[tuple[str, Check]] = []
        self._new_checks: list[Check] = []
        self._has_uses = any(isinstance(step, Use) for step in context.spec.steps.values())
        self._printed: dict[object, str] = {}
        self._numbers: list[int] = []
        # A heading waits for its first block, so that an empty section leaves no trace.
        self._waiting: list[tuple[int, str]] = []
        self._section: list[Part] = []
        context.print_steps = self._print_steps
        if not (context.is_task or context.page.is_collecting):
            settle_figures(context, relevant)

    def open_section(self, heading: Heading) -> None:
        self._section, self._waiting = [heading], []

    def add_heading(self, heading: Heading) -> None:
        """One that stands whatever follows. It ends a section that is still empty."""
        self._section, self._waiting = [], []
        self.blocks.append(heading)

    def open_chapter(self, text: str) -> None:
        self._section = []
        self._open(0, text)

    def _open(self, depth: int, text: str) -> None:
        self._waiting = [*(item for item in self._waiting if item[0] < depth), (depth, text)]

    def add(self, blocks: list[Part]) -> None:
        if not blocks:
            return
        self.blocks += self._section
        for depth, text in self._waiting:
            depth = min(depth, len(self._numbers))
            count = self._numbers[depth] + 1 if depth < len(self._numbers) else 1
            self._numbers = [*self._numbers[:depth], count]
            level = min(depth + (1 if self.is_project else 2), _DEEPEST_HEADING)
            number = ".".join(map(str, self._numbers))
            self.blocks.append(Heading(level, text, number, new_page=self.is_project and not depth))
        self._section, self._waiting = [], []
        self.blocks += blocks

    def add_steps(self) -> None:
        context = self.context
        shown = self._shown(context, self.relevant)
        for name, opens in context.plan.outline:
            planned = context.plan.steps[name]
            if opens:
                self._open_step(planned)
                context.next_step()
            elif name in shown and not self._is_repeat(planned.step):
                self.add(self._step(context, planned))
                chapter = ".".join(map(str, self._numbers[:1]))
                self.checks += [(chapter, check) for check in self._new_checks]
                self._new_checks = []

    def _print_steps(self, context: Context, names: Collection[str]) -> list[Part]:
        shown, plan = self._shown(context, self.relevant.intersection(names)), context.plan
        steps = (plan.steps[name] for name, opens in plan.outline if name in shown and not opens)
        return [block for planned in steps for block in self._step(context, planned)]

    def _shown(self, context: Context, names: set[str]) -> set[str]:
        """Without those that another of them prints in its own place."""
        steps, values = context.plan.steps, context.result.values
        shown = {n for n in names if n in steps and n in values and not steps[n].step.hidden}
        holding = [steps[name] for name in shown if type(steps[name].step) in HELD_BACK]
        return shown.difference(*(HELD_BACK[type(p.step)](context, p) for p in holding))

    def _step(self, context: Context, planned: PlannedStep[Step]) -> list[Part]:
        step = planned.step
        if context.page.is_collecting:
            return BLOCKS[type(step)](context, planned) if type(step) in WITH_NUMBERS else []
        context.next_step()
        if isinstance(step, Check) and context is self.context:
            self._new_checks.append(step)
        return BLOCKS[type(step)](context, planned) + _remarks(context, step)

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

    def _open_step(self, planned: PlannedStep[Step]) -> None:
        context, step = self.context, planned.step
        is_use = isinstance(step, Use)
        if is_use and step.name not in context.result.values:
            return
        if step.heading:
            self._open(self._depth(step), context.lexicon.text(step.heading))
        if is_use and step.text:
            self.add([Paragraph(context.sentence(step.text), step.name)])

    def _depth(self, step: Step) -> int:
        owner = self.context.spec.steps.get(step.owner)
        return 0 if owner is None else self._depth(owner) + bool(owner.heading)


def _remarks(context: Context, step: Step) -> list[Part]:
    choices = list[Choice]()
    if step.case_remarks and step.expr:
        context.reporter.rewriter.chosen(step.expr, context.result, choices)
    blocks = [b for choice in choices for b in context.remarks(choice.label.remarks, step.name)]
    blocks += context.remarks(step.remarks, step.name)
    return [*blocks, *errata_blocks(context, step.name)] if context.edition.teacher else blocks
