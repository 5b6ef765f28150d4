"""The tree that one solution really took: its branches, one element of a list, a call written out.

Every rewritten tree is remembered, so that equal work gives the same node and its caches hold.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import pairwise

from calcgraph.errors import CalcgraphError
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of, takes_lists
from calcgraph.expression.functions.building import less, summed
from calcgraph.expression.tree import Expr
from calcgraph.graph.plan import Plan
from calcgraph.graph.shapes import elementwise_args
from calcgraph.methods.lists import segment_at
from calcgraph.report.mathematics.definitions import defined
from calcgraph.solve.solver import Result
from calcgraph.spec.model import CaseLabel
from calcgraph.spec.steps.formula import Formula

MOST_TERMS = 12
_OTHERWISE = tree.Otherwise()


@dataclass(frozen=True)
class Choice:
    """A case that was taken, after the `conditions` up to its own had been tried."""

    conditions: tuple[Expr, ...]
    label: CaseLabel


class Rewriter:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.type_of = plan.checker.type_of
        self.element = cache(self._element)
        self.derived = cache(self._derived)
        self.written_out = cache(self._written_out)
        self.lookups = cache(self._lookups)
        self.is_exact = cache(plan.planner.is_exact)
        self.links = cache(_links)
        self._summed = cache(summed)
        self._with_args = cache(self._rebuilt)
        self._holds = cache(self._contains)
        self._with_cases = cache(_some_cases)
        self._is_open = cache(self._varies)
        self._terms = cache(self._term_by_term)
        self._defined = cache(partial(defined, plan))
        self._between = cache(self._interpolation)

    def _rebuilt(self, node: Expr, args: tuple[Expr, ...]) -> Expr:
        return node if args == node.args else replace(node, args=args)

    def _contains(self, node: Expr, kind: type[Expr]) -> bool:
        """Whether there are cases in the tree, or calls that take a list."""
        return any(
            isinstance(part, kind) and (not isinstance(part, tree.Call) or _takes_list(part))
            for part in tree.walk(node)
        )

    def _lookups(self, expr: Expr) -> list[tree.Lookup]:
        """Those that read one value, with keys that are all known."""
        nodes = (node for node in tree.walk(expr) if isinstance(node, tree.Lookup) and node.args)
        return [n for n in nodes if not tree.free_variables(n) and not self.type_of(n).is_list]

    def _derived(self, node: Expr) -> Expr:
        """With each derivative replaced by its result."""
        if isinstance(node, tree.Derivative):
            return self.derived(node.args[2])
        result = tree.rebuild(node, self.derived)
        is_factor = any(isinstance(arg, tree.Derivative) for arg in node.args)
        return _merged(result) if is_factor and isinstance(result, tree.Product) else result

    def _element(self, node: Expr, position: int) -> Expr:
        """The formula of one value of a list, counted from 1."""
        if not self.type_of(node).is_list:
            return node
        if isinstance(node, tree.ListOf):
            return node.args[position - 1]
        each = elementwise_args(node)
        if not any(self.type_of(node.args[index]).is_list for index in each):
            return tree.Index((node, tree.Number(value=float(position), text=str(position))))
        args = (self.element(a, position) if i in each else a for i, a in enumerate(node.args))
        return replace(node, args=tuple(args))

    def _written_out(self, call: Expr) -> Expr:
        """A call as the function's own formula, unless that would repeat a numerical method."""
        if not isinstance(call, tree.Apply):
            return call
        planned = self.plan.steps[call.name]
        if planned.costly or not isinstance(planned.step, Formula) or planned.step.tabulate:
            return call
        arguments = dict(zip(planned.step.parameters, call.args, strict=True))
        return tree.bind(self.derived(planned.step.expr), arguments)

    def chosen(self, node: Expr, result: Result, choices: list[Choice]) -> Expr:
        """Without the cases that these data rule out. Adds to `choices` each one that is taken."""
        if not self._holds(node, tree.Cases):
            return node
        if isinstance(node, tree.Cases):
            return self._case_taken(node, result, choices)
        return self._with_args(node, tuple(self.chosen(arg, result, choices) for arg in node.args))

    def _case_taken(self, node: tree.Cases, result: Result, choices: list[Choice]) -> Expr:
        """Cases on a list or on a function's argument stay open, without those ruled out."""
        judged: list[Expr] = []
        still_open: list[tuple[int, Expr]] = []
        for index, condition in enumerate(node.args[::2]):
            rest = self._settled(condition, result, judged)
            if rest is True and not still_open:
                label = node.labels[index] if node.labels else None
                choices.append(
                    Choice(tuple(judged), label if isinstance(label, CaseLabel) else CaseLabel())
                )
                return self.chosen(node.args[2 * index + 1], result, choices)
            if rest is not False:
                still_open.append((index, _OTHERWISE if rest is True else rest))
            if rest is True:
                break
        if not still_open:
            return node
        choices.append(Choice(tuple(judged), CaseLabel()))
        args: list[Expr] = []
        for index, condition in still_open:
            value = node.args[2 * index + 1]
            with suppress(CalcgraphError):  # a branch that no element takes may not be computable
                value = self.chosen(value, result, choices)
            args += condition, value
            if node.labels and isinstance(label := node.labels[index], CaseLabel) and label.remarks:
                choices.append(Choice((), CaseLabel(remarks=label.remarks)))
        return self._with_cases(node, tuple(args), tuple(index for index, _ in still_open))

    def _settled(self, condition: Expr, result: Result, judged: list[Expr]) -> Expr | bool:
        """Its truth, or what is left of it to judge. Adds to `judged` the parts that have one."""
        if not self._is_open(condition):
            try:
                truth = bool(result.evaluate(condition))
            except CalcgraphError:
                return condition
            judged.append(condition)
            return truth
        if not isinstance(condition, tree.Logic) or condition.word == "not":
            return condition
        deciding, left = condition.word == "or", []
        for part in condition.args:
            rest = self._settled(part, result, judged)
            if rest is deciding:
                return deciding
            left += [] if isinstance(rest, bool) else [rest]
        if len(left) < 2:
            return left[0] if left else not deciding
        return self._with_args(condition, tuple(left))

    def _varies(self, condition: Expr) -> bool:
        return self.type_of(condition).is_list or bool(tree.free_variables(condition))

    def spread(self, node: Expr, result: Result) -> Expr:
        """With the functions of short lists written term by term."""
        if not self._holds(node, tree.Call) or isinstance(node, tree.Over):
            return node
        if isinstance(node, tree.Call) and _takes_list(node):
            function, values = function_of(node), result.evaluate(node.args[0])
            if function.form.shape == "curve":
                left = segment_at(values, result.evaluate(node.args[2])) + 1
                node = self._between(node, left)
            elif function.definition and (len(values) <= MOST_TERMS or self._has_plain_sums(node)):
                node = self._defined(node)
            elif len(values) > MOST_TERMS:
                return node
            elif function.form.shape == "sum":
                terms = (self.element(node.args[0], k + 1) for k in range(len(values)))
                live = (self._live(term, result) for term in terms)
                node = self._summed(tuple(term for term in live if term is not None))
            else:
                node = self._terms(node, len(values))
            return self.spread(self.chosen(node, result, []), result)
        if isinstance(node, tree.Index) or self.type_of(node).is_list:
            return node
        return self._with_args(node, tuple(self.spread(arg, result) for arg in node.args))

    def _has_plain_sums(self, node: tree.Call) -> bool:
        """Whether each sum of its definition can stand as one number, as a sum of °C cannot."""
        parts = tree.walk(self._defined(node))
        sums = (p for p in parts if isinstance(p, tree.Call) and function_of(p).by_terms)
        return not any(self.plan.checker.zero_of(part.args[0]).value for part in sums)

    def _live(self, term: Expr, result: Result) -> Expr | None:
        """A term with max(u, 0) as u; None where that makes the whole term zero."""
        if _is_lever(term):
            return term.args[0] if result.evaluate(term) else None
        if not isinstance(term, tree.Product):
            return term
        factors = []
        for sign, factor in zip(term.signs, term.args, strict=True):
            live = self._live(factor, result) if sign == "*" else factor
            if live is None:
                return None
            factors.append(live)
        return self._with_args(term, tuple(factors))

    def _term_by_term(self, node: tree.Call, count: int) -> Expr:
        by_terms = function_of(node).by_terms
        assert by_terms is not None
        return by_terms(*([self.element(arg, k + 1) for k in range(count)] for arg in node.args))

    def _interpolation(self, node: tree.Call, left: int) -> Expr:
        xs, ys, x = node.args
        x0, x1, y0, y1 = (self.element(v, k) for v in (xs, ys) for k in (left, left + 1))
        return interpolation(x, x0, x1, y0, y1)


def interpolation(x: Expr, x0: Expr, x1: Expr, y0: Expr, y1: Expr) -> Expr:
    share = tree.Product((less(x, x0), less(x1, x0)), signs="*/")
    return tree.Sum((y0, tree.Product((less(y1, y0), share), signs="**")), signs="++")


def _some_cases(node: tree.Cases, args: tuple[Expr, ...], kept: tuple[int, ...]) -> Expr:
    labels = tuple(node.labels[index] for index in kept) if node.labels else ()
    return replace(node, args=args, labels=labels)


def _links(chain: tree.Compare) -> list[Expr]:
    pairs = zip(chain.relations, pairwise(chain.args), strict=True)
    return [replace(chain, args=sides, relations=(relation,)) for relation, sides in pairs]


def _merged(product: tree.Product) -> Expr:
    """ω·(ω·R) as ω²·R, for a factor that stood before a derivative."""
    if product.signs != "**":
        return product
    first, rest = product.args
    if not isinstance(rest, tree.Product) or not isinstance(first, tree.Name):
        return product
    if getattr(rest.args[0], "name", None) != first.name or rest.args[0].args:
        return product
    square = tree.Power((first, tree.Number(value=2.0, text="2")))
    return replace(rest, args=(square, *rest.args[1:]))


def _is_lever(node: Expr) -> bool:
    """max(u, 0): how a beam formula says that a load counts only on one side of a section."""
    if not isinstance(node, tree.Call) or not function_of(node).folds or len(node.args) != 2:
        return False
    return isinstance(node.args[1], tree.Number) and node.args[1].value == 0


def _takes_list(node: tree.Call) -> bool:
    """Whether it is a function of lists that a line with numbers can write out."""
    function = function_of(node)
    is_written_out = function.by_terms or function.definition or function.form.shape == "curve"
    return bool(is_written_out) and takes_lists(node)
