"""The instructions of a task sheet: the steps' own formulas, in symbols."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from calcgraph.document import math as m
from calcgraph.document.blocks import Line, Paragraph
from calcgraph.document.layout_cache import Part
from calcgraph.document.linear import linear, linear_line
from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.tree import Expr
from calcgraph.report.context import Context
from calcgraph.report.mathematics.conditions import OPPOSITE
from calcgraph.report.mathematics.equation_parts import chain
from calcgraph.report.mathematics.notation import Notation
from calcgraph.report.mathematics.symbols import symbol_math
from calcgraph.report.page.given_cases import needed_steps, truth, undecided, without_other_cases
from calcgraph.report.page.tables import data_table
from calcgraph.report.prose.lexicon import capitalized, ended, joined, uncapitalized
from calcgraph.report.prose.references import citation, source
from calcgraph.report.prose.sentences import completed, fixed_units
from calcgraph.report.steps.kinds import BLOCKS
from calcgraph.spec.model import Series, Step, Table
from calcgraph.spec.steps.design import Design
from calcgraph.spec.steps.iteration import Iteration
from calcgraph.spec.steps.march import Marching
from calcgraph.spec.steps.ode import Ode
from calcgraph.spec.steps.pick import Pick
from calcgraph.spec.steps.system import System
from calcgraph.units import ONE


def instruction_blocks(context: Context) -> list[Part]:
    spec = context.spec
    blocks: list[Part] = []
    for each in spec.sheet.instructions:
        if each.text and each.text.text and holds(context, each.when):
            line = context.sentence(each.text)
            blocks += [Paragraph(line)] * context.is_first(("instruction", linear_line(line)))
    for step in _stated_steps(context):
        blocks += _Statement(context, step).blocks()
    return blocks


def names_in_instructions(context: Context) -> set[str]:
    """The sheet gives these data even where the case that the key takes does not use them."""
    trees = (expr for step in _stated_steps(context) for expr in step.expressions())
    names = (name for expr in trees for name in tree.names_in(without_other_cases(context, expr)))
    return {each for name in names for each in (name, context.lexicon.source_of(name))}


def _stated_steps(context: Context) -> list[Step]:
    steps = (context.spec.steps[name] for name, opens in context.plan.outline if not opens)
    stated = [step for step in steps if step.instruction]
    needed = needed_steps(context) if stated else set()
    return [step for step in stated if step.name in needed]


def holds(context: Context, condition: Expr | None) -> bool:
    """False too where it needs a step that these data leave out."""
    if condition is None:
        return True
    condition = context.plan.condition(condition)
    try:
        return bool(context.result.evaluate(condition))
    except CalcgraphError:
        return False


class _Statement:
    def __init__(self, context: Context, step: Step) -> None:
        self.context, self.step, self.lexicon = context, step, context.lexicon
        self.trees = [without_other_cases(context, expr) for expr in step.expressions()]
        self.nodes = [node for expr in self.trees for node in tree.walk(expr)]
        self.formulas: list[m.Math] = []
        self.details: list[Line] = []

    def blocks(self) -> list[Part]:
        context, step = self.context, self.step
        if isinstance(step, Marching):
            own = step.instruction.text if step.instruction else None
            opening = [Paragraph(context.sentence(own), step.name)] if own else []
            return [*opening, *BLOCKS[Marching](context, context.plan.steps[step.name])]
        self._state()
        if step.when is not None and truth(context, step.when) is None:
            when, word = undecided(context, step.when), "only_when"
            if isinstance(when, tree.Logic) and when.word == "not":
                when, word = when.args[0], "only_unless"
            self.details.append(self.lexicon.fill(word, condition=self._math(when)))
        units = fixed_units(context, tree.ListOf(tuple(self.trees)))
        details = [ended(capitalized(line), ".") for line in (units, *self.details) if line]
        sentence = self._sentence()
        said = (*map(linear, self.formulas), *map(linear_line, (sentence, *details)))
        # An assignment that is used several times gives the same steps with other subscripts.
        origin = (step.place, *(node.place for node in self.nodes))
        is_new = [context.is_first(("instruction", key)) for key in (said, origin)]
        if not all(is_new):
            return []
        tables, sizes = self._tables(), self._series()
        leads = self.formulas or (tables and not (details or sizes))
        return context.lay_out(
            "instruction",
            step,
            sentence=ended(sentence, ":" if leads else ".") if sentence else (),
            formulas=self.formulas,
            legend=self._legend(),
            details=joined([*details, *sizes], " "),
            tables=tables,
        )

    def _math(self, expr: Expr, index: str = "") -> m.Math:
        # Not through the reporter, which would remember each of these short-lived trees.
        expr = self.context.reporter.hidden.written_out(self._verdicts_spelt(expr))
        return Notation(self.lexicon).math(without_other_cases(self.context, expr), index)

    def _verdicts_spelt(self, node: Expr) -> Expr:
        """A yes or no has no symbol to be known by, so its condition stands for it."""
        planned = self.context.plan.steps.get(node.name) if isinstance(node, tree.Name) else None
        if planned and planned.type.kind == "truth" and planned.step.expr is not None:
            return self._verdicts_spelt(planned.step.expr)
        match node := tree.rebuild(node, self._verdicts_spelt):
            case tree.Logic(word="not", args=(tree.Compare(relations=(relation,)) as denied,)):
                return replace(denied, relations=(OPPOSITE[relation],))
        return node

    def _sentence(self) -> Line:
        context, step = self.context, self.step
        own = step.instruction.text if step.instruction else None
        text = own or step.label or step.text
        if text is None or not text.text:
            return ()
        line = completed(self.lexicon, capitalized(context.line(text)), "by_formula", not own)
        return line if own else (*line, citation(context, step.ref).words)

    def _state(self) -> None:
        step, fill = self.step, self.lexicon.fill
        if isinstance(step, Pick):
            self._pick(step)
        elif isinstance(step, Iteration):
            start, following, until = map(self._math, self.trees)
            symbol = self.context.symbol(step.name)
            self.formulas.append(chain(self.context.symbol(step.name, "k+1"), following))
            self.details.append(fill("iterate_rule", start=chain(symbol, start), until=until))
        elif isinstance(step, Ode):
            self._ode(step)
        elif isinstance(step, Design):
            symbols = {step.name: self.context.symbol_math(step.unknown)} if step.unknown else {}
            condition = self.context.reporter.hidden.written_out(self.trees[0])
            self.formulas.append(Notation(self.lexicon, symbols=symbols).math(condition))
        elif isinstance(step, System):
            self._system(self.trees[0])
        elif step.expr is not None:
            self._formula(self.trees[0])

    def _formula(self, expr: Expr) -> None:
        context, step, fill = self.context, self.step, self.lexicon.fill
        found = context.plan.steps[step.name].type
        index = "i" if found.is_list and not isinstance(expr, tree.ListOf) else ""
        symbol = context.symbol(step.name, "i" * found.is_list)
        if step.parameters:
            arguments = self.lexicon.listed([symbol_math(each.name) for each in step.parameters])
            symbol = m.Row((symbol, m.Fenced(arguments)))
        if found.kind == "truth":
            self.formulas.append(self._math(expr, index))
        elif isinstance(expr, tree.Over) and expr.method == "root":
            self.formulas.append(self._math(expr.args[0], index))
            interval = Notation(self.lexicon).interval(expr)
            self.details.append(fill("root_rule", value=symbol, interval=interval))
        elif isinstance(expr, tree.Round):
            series = context.spec.series.get(expr.series)
            if series:
                to = fill("to_series", title=self.lexicon.series_title(series.title))
            else:
                to = fill("to_multiple", step=self._math(expr.args[1]))
            how = fill(f"round_{expr.direction}", to=to)
            self.details.append(fill("round_rule", value=self._math(expr.args[0], index), how=how))
        elif isinstance(expr, tree.Lookup):
            self.details.append(
                fill("read_off", value=symbol, keys=self._keys(expr)) * bool(expr.args)
            )
            column = context.spec.tables[expr.table].columns[expr.column]
            if linear(own := context.symbol_math(column.symbol)) != linear(symbol):
                is_headed_in_words = column.label and column.symbol.place is None
                self.formulas += [chain(symbol, own)] * (not (column.is_text or is_headed_in_words))
        else:
            self.formulas.append(chain(symbol, self._math(self._tables_named(expr), index)))

    def _keys(self, node: tree.Lookup) -> Line:
        return joined([(self._math(key),) for key in node.args], ", ")

    def _tables_named(self, expr: Expr) -> Expr:
        """A case that only reads a table says so, since its column may have the step's symbol."""
        if not isinstance(expr, tree.Cases):
            return expr
        read = tree.Text(value=self.lexicon.words["by_table"])
        values = (read if isinstance(value, tree.Lookup) else value for value in expr.args[1::2])
        pairs = zip(expr.args[::2], values, strict=True)
        return tree.Cases(tuple(node for pair in pairs for node in pair))

    def _system(self, expr: Expr) -> None:
        if not isinstance(expr, tree.Cases):
            self.formulas += map(self._math, expr.args)
            return
        for condition, equations in expr.branches:
            at: list[m.Math] = [m.Word(self.lexicon.words["at"]), m.Gap(wide=True)]
            is_last = isinstance(condition, tree.Otherwise)
            when = (m.Gap(wide=True), *([] if is_last else at), self._math(condition))
            self.formulas += (m.Row((self._math(each), *when)) for each in equations.args)

    def _pick(self, step: Pick) -> None:
        fill, lexicon = self.lexicon.fill, self.lexicon
        self.formulas += [self._math(step.where)] if step.where else []
        among = fill("among_rows")
        if step.series:
            among = fill("among_sizes", title=lexicon.series_title(step.series.title))
        if step.first and not isinstance(step.first, tree.Text):
            among = fill("pick_from", among=among, start=self._math(step.first))
        if step.least:
            self.details.append(fill("pick_least", among=among, least=self._math(step.least)))
        else:
            self.details.append(fill("pick_first" if step.where else "pick_next", among=among))

    def _ode(self, step: Ode) -> None:
        self.formulas += map(self._math, step.equations)
        variable = symbol_math(step.variable.name)
        starts = [
            (chain(symbol_math(state.name), self._math(start)),)
            for state, start in zip(step.states, step.starts, strict=True)
        ]
        at = chain(variable, self._math(step.low))
        self.details.append(self.lexicon.fill("ode_rule", at=at, starts=joined(starts, ", ")))

    def _legend(self) -> Line:
        """The computed values that the formulas name. The data have their own table."""
        context = self.context
        if context.edition.style != "plain" or not self.formulas:
            return ()  # the other style explains every symbol itself
        context.is_first(("explained", self.step.name))
        lines = []
        for name in tree.names_in(
            context.reporter.hidden.written_out(tree.ListOf(tuple(self.trees)))
        ):
            name = self.lexicon.source_of(name)
            step = context.spec.steps.get(name)
            if step and step.label and context.is_first(("explained", name)):
                meaning = uncapitalized(ended(context.line(step.label), ""))
                is_number = context.plan.checker.names[name].kind == "number"
                lines += [(context.symbol(name), " — ", *meaning)] * is_number
        return (self.lexicon.words["where"], " ", *ended(joined(lines, "; "), ".")) if lines else ()

    def _tables(self) -> list[Part]:
        """Those that the step reads off, and any that the manual lacks or prints otherwise."""
        context, step = self.context, self.step
        wanted: dict[Table, list[str]] = {}
        if isinstance(step, Pick) and step.table:
            wanted[step.table] = [name for name in step.table.columns if name != "label"]
        read_off = list(_results(self.trees[0])) if step.expr is not None else []
        for node in self.nodes:
            if isinstance(node, tree.Lookup):
                table = context.spec.tables[node.table]
                is_own = not source(self.lexicon, table.ref) or table.remarks.changes_method
                if is_own or node in read_off:
                    wanted.setdefault(table, [key.column for key in table.keys]).append(node.column)
        blocks: list[Part] = []
        for table, names in wanted.items():
            columns = [table.columns[name] for name in dict.fromkeys(names)]
            if context.is_first(("table", table.name.rpartition(".")[2], *dict.fromkeys(names))):
                caption = context.table_caption(context.line(table.title) if table.title else ())
                blocks.append(data_table(context, table, columns, table.rows, caption, step.name))
                rules = {key.match for key in table.keys} - {"exact"}
                said = [(self.lexicon.words[f"table_{rule}"],) for rule in sorted(rules)]
                blocks += [Paragraph(joined(said, " "), step.name)] * bool(said)
        return blocks

    def _series(self) -> list[Line]:
        context, step = self.context, self.step
        names = (node.series for node in self.nodes if isinstance(node, tree.Round))
        found = [context.spec.series[name] for name in names if name]
        found += [step.series] if isinstance(step, Pick) and step.series else []
        new = (each for each in found if context.is_first(("series", each.title.text, each.values)))
        return list(map(self._sizes, new))

    def _sizes(self, series: Series) -> Line:
        lexicon, unit = self.lexicon, series.unit.label(self.lexicon.language)
        numbers = [(self.context.number(value, ONE, exact=True),) for value in series.values]
        sizes = (*joined(numbers, lexicon.words["separator"] + " "), *[f" {unit}"] * bool(unit))
        word = "series_by_tens" if series.decades else "series_sizes"
        return capitalized(
            lexicon.fill(word, title=lexicon.series_title(series.title), sizes=sizes)
        )


def _results(expr: Expr) -> Iterator[Expr]:
    """The formula of each case."""
    if isinstance(expr, tree.Cases):
        for _, value in expr.branches:
            yield from _results(value)
    else:
        yield expr
