"""From SymPy back to a formula tree, in the form that a textbook would print."""

from __future__ import annotations

from decimal import Decimal

import sympy

from calcgraph.errors import Place
from calcgraph.expression.tree import (
    Call,
    Expr,
    InUnit,
    Negate,
    Number,
    Pi,
    Power,
    Product,
    Sum,
    WithUnit,
)
from calcgraph.graph.symbolic.real import (
    FUNCTIONS,
    Counted,
    Ln,
    Measured,
    Raised,
    Sym,
    absolute,
    on_scale,
)
from calcgraph.graph.symbolic.translation import NoSymbolicFormError, Translation

_NAMES = {function: name for name, function in FUNCTIONS.items()} | {Ln: "ln"}
_NUMBER, _PI, _LETTER, _BRACKET, _FUNCTION, _RADICAL = range(6)
_LARGEST_NUMBER = 10**30

Factor = tuple[Sym, Sym]  # base, exponent


def to_tree(value: Sym, translation: Translation, place: Place | None) -> Expr:
    """Raises NoSymbolicFormError for what no formula can say, such as a quotient by zero."""
    return _Writer(translation, place).tree(value)


class _Writer:
    def __init__(self, translation: Translation, place: Place | None) -> None:
        self.source, self.place = translation, place
        self.mention = {symbol: rank for rank, symbol in enumerate(translation.trees)}

    def tree(self, value: Sym) -> Expr:
        terms = [self._term(term) for term in sorted(sympy.Add.make_args(value), key=self._order)]
        first = next((term for term in terms if not term[0]), None)
        if first is None:
            return Negate((self._sum([(False, tree) for _, tree in terms]),), place=self.place)
        return self._sum([first, *(term for term in terms if term is not first)])

    def _sum(self, terms: list[tuple[bool, Expr]]) -> Expr:
        if len(terms) == 1:
            return terms[0][1]
        signs = "".join("-" if is_negative else "+" for is_negative, _ in terms)
        return Sum(tuple(tree for _, tree in terms), signs=signs, place=self.place)

    def _order(self, value: Sym) -> tuple[object, ...]:
        """A term stands where the last of its names is first mentioned; higher powers lead."""
        ranks = sorted((self.mention.get(s, -1) for s in value.free_symbols), reverse=True)
        exponents = (exponent for _, exponent in _factors(value) if exponent.is_Rational)
        return ranks[:1], -sum(exponents), ranks, sympy.default_sort_key(value)

    def _term(self, value: Sym) -> tuple[bool, Expr]:
        """Whether the term is negative, and the tree of its size."""
        coefficient, rest = value.as_coeff_Mul()
        if not coefficient.is_Rational or max(abs(coefficient.p), coefficient.q) > _LARGEST_NUMBER:
            raise NoSymbolicFormError(Expr(place=self.place))
        is_negative, factors = _turn_brackets(bool(coefficient < 0), _factors(rest))
        above, below = Decimal(abs(coefficient.p)), Decimal(coefficient.q)
        if self.source.has_decimal_exponents and _is_decimal(coefficient):
            above, below = above / below, Decimal(1)
        over = [(base, exponent) for base, exponent in factors if not _is_negative(exponent)]
        under = [(base, -exponent) for base, exponent in factors if _is_negative(exponent)]
        trailing = []
        if below != 1 and not under and over and min(map(self._kind, over)) <= _LETTER:
            # λ/2·sin 2α rather than λ·sin 2α/2
            trailing = [factor for factor in over if self._kind(factor) == _FUNCTION]
            over = [factor for factor in over if factor not in trailing]
        top = self._row(above, over) or [self._number(Decimal(1))]
        bottom, tail = self._row(below, under), self._row(Decimal(1), trailing)
        if not bottom:
            return is_negative, self._product(top + tail)
        signs = "*" * len(top) + "/" + "*" * len(tail)
        args = (*top, self._product(bottom), *tail)
        return is_negative, Product(args, signs=signs, place=self.place)

    def _product(self, factors: list[Expr]) -> Expr:
        if len(factors) == 1:
            return factors[0]
        return Product(tuple(factors), signs="*" * len(factors), place=self.place)

    def _row(self, number: Decimal, factors: list[Factor]) -> list[Expr]:
        """One side of a quotient, with its plain numbers multiplied together."""
        trees = [self._power(*factor) for factor in self._arrange(factors)]
        decimals = [tree for tree in trees if isinstance(tree, Number) and tree.unit is None]
        if number != 1 or len(decimals) > 1:
            for decimal in decimals:
                number *= Decimal(repr(decimal.value))
            trees = [tree for tree in trees if tree not in decimals]
        return trees if number == 1 else [self._number(number), *trees]

    def _arrange(self, factors: list[Factor]) -> list[Factor]:
        """Numbers, π, letters, brackets, functions, radicals; letters as the author ran them."""
        factors = sorted(factors, key=lambda f: (self._kind(f), self._order(f[0])))
        letters = {factor[0]: factor for factor in factors if self._kind(factor) == _LETTER}
        runs = ([s for s in dict.fromkeys(run) if s in letters] for run in self.source.products)
        run = [letters[symbol] for symbol in max(runs, key=len, default=[])]
        in_run_order = iter(run)
        return [next(in_run_order) if factor in run else factor for factor in factors]

    def _kind(self, factor: Factor) -> int:
        base, exponent = factor
        tree = self.source.trees.get(base)
        if not exponent.is_Integer and not base.is_Symbol:
            return _RADICAL
        if base.is_Rational or (isinstance(tree, Number) and tree.unit is None):
            return _NUMBER
        if base is sympy.pi:
            return _PI
        if base.is_Add or isinstance(tree, Sum) or not exponent.is_Rational:
            return _BRACKET
        return _FUNCTION if tree is None or isinstance(tree, Call) else _LETTER

    def _power(self, base: Sym, exponent: Sym) -> Expr:
        tree = self._base(base)
        if exponent == 1:
            return tree
        if exponent == sympy.S.Half:
            return Call((tree,), function="sqrt", place=self.place)
        if self.source.has_decimal_exponents and _is_decimal(exponent):
            return Power((tree, self._number(Decimal(exponent.p) / exponent.q)), place=self.place)
        if self.source.has_decimal_exponents and _is_decimal(1 / exponent) and exponent.p > 1:
            parts = (self._number(Decimal(1)), self._number(Decimal(exponent.q) / exponent.p))
            return Power((tree, Product(parts, signs="*/", place=self.place)), place=self.place)
        return Power((tree, self.tree(exponent)), place=self.place)

    def _base(self, value: Sym) -> Expr:
        if value in self.source.trees:
            return self.source.trees[value]
        if value in self.source.constants:
            return self.tree(self.source.constants[value])
        if value is sympy.pi:
            return Pi(place=self.place)
        if value.func in (Counted, Measured) and value.args[1] == 1:
            name = _NAMES[absolute if value.func is Counted else on_scale]
            return Call((self.tree(value.args[0]),), function=name, place=self.place)
        if value.func in (Counted, Measured):
            kind = InUnit if value.func is Counted else WithUnit
            unit = self.source.units[value.args[1]]
            return kind((self.tree(value.args[0]),), unit=unit, place=self.place)
        if value.func in _NAMES:
            args = tuple(map(self.tree, value.args))
            return Call(args, function=_NAMES[value.func], place=self.place)
        if value.func is Raised:
            base, exponent = value.args
            if not _is_negative(exponent):
                return self._power(base, exponent)
        elif not (value.is_Add or value.is_Mul or value.is_Pow or value.is_Rational):
            raise NoSymbolicFormError(Expr(place=self.place))
        return self.tree(value)

    def _number(self, value: Decimal) -> Number:
        text = format(value.normalize(), "f" if -5 < value.adjusted() < 7 else "e")
        return Number(value=float(value), text=text.replace("+", ""), place=self.place)


def _factors(value: Sym) -> list[Factor]:
    factors = []
    for factor in sympy.Mul.make_args(value):
        base, exponent = factor.args if factor.is_Pow else (factor, sympy.S.One)
        if base.func is Raised and exponent.is_Integer:
            base, exponent = base.args[0], base.args[1] * exponent
        if factor != 1:
            factors.append((base, exponent))
    return factors


def _turn_brackets(is_negative: bool, factors: list[Factor]) -> tuple[bool, list[Factor]]:
    """Take the minus out of (-a - b), and put it into (a - b) if one is left over."""
    factors = list(factors)
    odd = [i for i, (base, exponent) in enumerate(factors) if base.is_Add and exponent.is_odd]
    for i in odd:
        if all(map(_is_negative, factors[i][0].args)):
            is_negative, factors[i] = not is_negative, (-factors[i][0], factors[i][1])
    for i in odd:
        terms = factors[i][0].args
        if is_negative and 2 * sum(map(_is_negative, terms)) >= len(terms):
            is_negative, factors[i] = False, (-factors[i][0], factors[i][1])
    return is_negative, factors


def _is_negative(value: Sym) -> bool:
    return bool(value.as_coeff_Mul()[0].is_negative)


def _is_decimal(value: Sym) -> bool:
    return bool(value.is_Rational and 10**6 % value.q == 0)
