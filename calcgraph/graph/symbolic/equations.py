"""Solving a condition for a positive unknown, by the steps that a student would take."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

import sympy

from calcgraph.errors import CalcgraphError
from calcgraph.expression.tree import (
    Apply,
    Cases,
    Compare,
    Expr,
    Name,
    free_variables,
    names_in,
    walk,
)
from calcgraph.graph.symbolic.derivatives import differentiate
from calcgraph.graph.symbolic.inlining import Definitions, Inliner, TooLargeError, check_size, swap
from calcgraph.graph.symbolic.real import (
    Cbrt,
    Counted,
    Greatest,
    Least,
    Lg,
    Magnitude,
    Measured,
    Raised,
    Spow,
    Sym,
    power,
)
from calcgraph.graph.symbolic.textbook import to_tree
from calcgraph.graph.symbolic.translation import NoSymbolicFormError, Translation
from calcgraph.messages import Message

MOST_NODES = 300
MOST_CANDIDATES = 16
MOST_CASES = 48
MOST_DEGREE = 24
MOST_TERMS = 300

_PAIRS = [
    (sympy.sin, sympy.asin),
    (sympy.cos, sympy.acos),
    (sympy.tan, sympy.atan),
    (sympy.exp, sympy.log),
]
_INVERSES = dict(_PAIRS) | {inverse: function for function, inverse in _PAIRS}


class _NoClosedFormError(Exception):
    pass


Variant = Literal["textbook", "linear", "double", "b > 0", "b < 0"]


@dataclass(frozen=True)
class Rearranged:
    """`quadratics` has the a, b and c of each quadratic met on the way, and `angles` the argument
    of each periodic function that was undone."""

    candidates: tuple[Expr, ...]
    quadratics: tuple[tuple[Expr, ...], ...] = ()
    angles: tuple[Expr, ...] = ()


def written_out(condition: Compare, unknown: str, definitions: Definitions) -> Compare:
    """The condition with the formulas of those functions to which it passes the unknown."""

    def is_wanted(node: Name | Apply) -> bool:
        is_passed = unknown in names_in(node) or bool(free_variables(node))
        return isinstance(node, Apply) and is_passed

    inliner = Inliner(definitions, is_wanted, differentiate)
    return replace(condition, args=tuple(map(inliner, condition.args)))


def rearrange(
    condition: Compare, unknown: str, variant: Variant = "textbook", turn: int | None = None
) -> Rearranged:
    """Candidates for the value of `unknown` at which the two sides are equal.

    Only the unknown is taken to be positive. With given numbers a candidate may have no value,
    be negative or fail the condition, so the caller must try each. `variant` chooses the formula
    for the roots of a quadratic. Inverse trigonometric functions give their principal value, or
    both values of the given `turn`.
    """
    place, word = condition.place, unknown.rpartition(".")[2]
    translation = Translation(lambda node: unknown not in names_in(node))

    def trees(values: Iterable[Sym]) -> tuple[Expr, ...]:
        return tuple(check_size(to_tree(value, translation, place)) for value in values)

    try:
        equations = [list(map(translation, case.args)) for case in _cases(condition, unknown)]
        solver = _Solver(translation, translation.symbol(Name(name=unknown)), variant, turn)
        values = [x for left, right in equations for x in solver.solve(left, right)]
        finite = [value for value in dict.fromkeys(values) if not value.has(sympy.zoo, sympy.nan)]
        if finite:
            quadratics = tuple(map(trees, solver.quadratics))
            return Rearranged(trees(finite), quadratics, trees(solver.angles))
    except (_NoClosedFormError, NoSymbolicFormError, TooLargeError):
        pass
    raise CalcgraphError(Message("algebra.no_closed_form", name=word), place)


def _cases(condition: Expr, unknown: str) -> list[Expr]:
    """The condition as it reads in each of its cases that holds the unknown."""
    plain, pending = [], [condition]
    for _ in range(MOST_CASES):
        case = pending.pop(0)
        forks = (node for node in walk(case) if isinstance(node, Cases))
        if fork := next((node for node in forks if unknown in names_in(node)), None):
            pending += [swap(case, fork, value) for _, value in fork.branches]
        elif unknown in names_in(case):
            plain.append(check_size(case, MOST_NODES))
        if not pending:
            return plain
    raise _NoClosedFormError


class _Solver:
    """`sympy.solve` can run for minutes and splits radicals, so the unknown is unwrapped here."""

    def __init__(
        self, translation: Translation, unknown: Sym, variant: Variant, turn: int | None
    ) -> None:
        self.translation, self.x, self.variant, self.turn = translation, unknown, variant, turn
        self.quadratics: list[tuple[Sym, Sym, Sym]] = []
        self.angles: list[Sym] = []

    def solve(self, left: Sym, right: Sym) -> list[Sym]:
        if not left.has(self.x):
            left, right = right, left
        if right.has(self.x):
            if self._degree(left) is not None and self._degree(right) is not None:
                return self._isolate(left / right, sympy.S.One)
            left, right = left - right, sympy.S.Zero
        return self._isolate(left, right)

    def _isolate(self, side: Sym, value: Sym) -> list[Sym]:
        """The unknown, given that `side`, which holds it, equals `value`, which does not."""
        if side == self.x:
            return [value]
        if not side.has(self.x):
            raise _NoClosedFormError
        if side.is_Add or side.is_Mul:
            free, rest = side.as_independent(self.x, as_Add=side.is_Add)
            if rest != side:
                return self._isolate(rest, value - free if side.is_Add else value / free)
        degree = self._degree(side)
        is_gathered = side.args[0] == self.x or side.count(self.x) > 1
        if is_gathered and degree is not None and degree != 0:
            ratio = value / side.xreplace({self.x: sympy.S.One})
            if degree.could_extract_minus_sign():
                ratio, degree = 1 / ratio, -degree
            return [_root(ratio, degree)]
        found = [x for part in self._unwrap(side, value) for x in self._isolate(*part)]
        if len(found) > MOST_CANDIDATES:
            raise _NoClosedFormError
        return found

    def _degree(self, side: Sym) -> Sym:
        """The k for which side(x) = x^k·side(1), if there is one."""
        if not side.has(self.x):
            return sympy.S.Zero
        if side == self.x:
            return sympy.S.One
        degrees = [self._degree(arg) for arg in side.args]
        if any(degree is None for degree in degrees):
            return None
        if side.is_Mul:
            return sympy.Add(*degrees)
        if side.is_Add or side.func is Magnitude:
            return degrees[0] if len(set(degrees)) == 1 else None
        if side.func in (sympy.Pow, Raised, Spow) and not side.args[1].has(self.x):
            return degrees[0] * side.args[1]
        return degrees[0] / 3 if side.func is Cbrt else None

    def _unwrap(self, side: Sym, value: Sym) -> list[tuple[Sym, Sym]]:
        """Simpler equations, whose roots include those of side = value."""
        function, inner, call = side.func, side.args[0], self.translation.call
        if function in (Least, Greatest):
            return [(arg, value) for arg in side.args if arg.has(self.x)]
        if side.is_Add or side.is_Mul or sum(arg.has(self.x) for arg in side.args) > 1:
            return self._polynomial(side - value)
        if function in (sympy.Pow, Raised):
            if inner.has(self.x):
                return [(inner, base) for base in _bases(value, side.args[1])]
            return [(side.args[1], call(sympy.log, value) / call(sympy.log, inner))]
        if function in (sympy.sin, sympy.cos, sympy.tan, sympy.cot):
            self.angles.append(inner)
            return [(inner, angle) for angle in self._angles(function, value)]
        if function in _INVERSES:
            return [(inner, call(_INVERSES[function], value))]
        if function is Magnitude:
            return [(inner, value), (inner, -value)]
        if function is Cbrt:
            return [(inner, power(value, sympy.Integer(3)))]
        if function is Lg:
            return [(inner, power(sympy.Integer(10), value))]
        if function is Spow and inner.has(self.x):
            return [(inner, Spow(value, 1 / side.args[1]))]
        if function in (Counted, Measured):
            return [(inner, (Measured if function is Counted else Counted)(value, side.args[1]))]
        raise _NoClosedFormError

    def _angles(self, function: Sym, value: Sym) -> list[Sym]:
        call, pi = self.translation.call, sympy.pi
        if function is sympy.cot:
            principal = pi / 2 - call(sympy.atan, value)
        else:
            principal = call(_INVERSES[function], value)
        if self.turn is None:
            return [principal]
        other = {sympy.sin: pi - principal, sympy.cos: -principal}.get(function, pi + principal)
        return [angle + 2 * pi * self.turn for angle in (principal, other)]

    def _quadratic(self, a: Sym, b: Sym, c: Sym) -> list[Sym]:
        if a.could_extract_minus_sign():
            a, b, c = -a, -b, -c
        self.quadratics.append((a, b, c))
        radical = power(b**2 - 4 * a * c, sympy.S.Half)
        formulas = {
            "textbook": [(radical - b) / (2 * a), (-radical - b) / (2 * a)],
            "linear": [-c / b],
            "double": [-b / (2 * a)],
            "b > 0": [-2 * c / (b + radical)],
            "b < 0": [2 * c / (radical - b)],
        }
        return formulas[self.variant]

    def _polynomial(self, zero: Sym) -> list[tuple[Sym, Sym]]:
        """An equation that is linear or quadratic in a power of the unknown or of a function."""
        kernels = self._kernels(zero)
        if len(kernels) != 1:
            raise _NoClosedFormError
        (kernel,), y = kernels, sympy.Dummy()
        zero = zero.xreplace({kernel: y})
        _expanded_terms(zero)
        numerator = zero.as_numer_denom()[0]
        _expanded_terms(numerator)
        _, reduced = sympy.factor_terms(numerator.expand()).as_independent(y, as_Add=False)
        terms = {k: c for (k,), c in sympy.Poly(reduced, y).terms()}
        lowest = min(terms)
        step = math.gcd(*(k - lowest for k in terms))
        if step == 0 or max(terms) - lowest > 2 * step:
            raise _NoClosedFormError
        c, b, a = (terms.get(lowest + i * step, sympy.S.Zero) for i in range(3))
        if a == 0:
            roots = [-sympy.factor_terms(c) / sympy.factor_terms(b)]
        else:
            roots = self._quadratic(a, b, c)
        vanishing = [(kernel, sympy.S.Zero)] if lowest and kernel != self.x else []
        return [(kernel**step, root) for root in roots] + vanishing

    def _kernels(self, side: Sym) -> set[Sym]:
        """The parts that hold the unknown, of which `side` is a rational function."""
        if not side.has(self.x):
            return set()
        if side.is_Add or side.is_Mul or (side.is_Pow and side.exp.is_Integer):
            return set().union(*map(self._kernels, side.args))
        if side.is_Pow and side.exp.has(self.x):
            raise _NoClosedFormError
        if sum(arg.has(self.x) for arg in side.args) > 1:
            raise _NoClosedFormError
        return {side}


def _root(value: Sym, degree: Sym) -> Sym:
    return Cbrt(value) if degree == 3 else power(value, 1 / degree)


def _bases(value: Sym, exponent: Sym) -> list[Sym]:
    """Every real base that the exponent may raise to the value."""
    if exponent.could_extract_minus_sign():
        value, exponent = 1 / value, -exponent
    base = _root(value, exponent)
    if exponent in (1, 3) or not exponent.is_Integer:
        return [base]
    return [base, -base if exponent.is_even else -_root(-value, exponent)]


def _expanded_terms(value: Sym) -> int:
    """A bound on the terms after multiplying out; refuses what would take SymPy too long."""
    counts = [_expanded_terms(arg) for arg in value.args]
    count = 1
    if value.is_Add:
        count = sum(counts)
    elif value.is_Mul:
        count = math.prod(counts)
    elif value.is_Pow and value.exp.is_Rational:
        degree = math.ceil(abs(value.exp))
        if degree > MOST_DEGREE:
            raise _NoClosedFormError
        count = math.comb(counts[0] + degree - 1, degree)
    if count > MOST_TERMS:
        raise _NoClosedFormError
    return count
