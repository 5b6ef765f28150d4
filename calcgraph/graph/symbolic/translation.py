"""From a formula tree to SymPy, remembering what is needed to come back in the author's style."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import fields
from fractions import Fraction

import sympy

from calcgraph.expression.functions import takes_lists
from calcgraph.expression.tree import (
    Call,
    Expr,
    InUnit,
    Local,
    Name,
    Negate,
    Number,
    Pi,
    Power,
    Product,
    Sum,
    WithUnit,
    walk,
)
from calcgraph.graph.symbolic.real import FUNCTIONS, Counted, Measured, Real, Sym, power
from calcgraph.units import KELVIN, Unit

_LARGEST_INTEGER = 10**6


class NoSymbolicFormError(Exception):
    """The node is a table, a rounding, a numerical method, a list operation or the like."""

    def __init__(self, node: Expr) -> None:
        super().__init__(type(node).__name__)
        self.node = node


class Translation:
    """One formula's symbols. A subtree for which `is_kept` holds becomes a single symbol."""

    def __init__(self, is_kept: Callable[[Expr], bool] = lambda _: False) -> None:
        self.is_kept = is_kept
        self.trees: dict[Sym, Expr] = {}  # in order of first mention
        self.constants: dict[Sym, Sym] = {}  # numbers that SymPy must not start evaluating
        self.units: dict[Sym, Unit] = {}
        self.products: list[list[Sym]] = []
        self.has_decimal_exponents = False
        self._symbols: dict[Hashable, Sym] = {}

    def symbol(self, node: Expr, key: Hashable = None) -> Sym:
        """The symbol that stands for this subtree and for every other one written the same."""
        key = key or tuple(map(_identity, walk(node)))
        if key not in self._symbols:
            # The names are made here, so no text from a spec ever reaches SymPy.
            self._symbols[key] = sympy.Symbol(f"s{len(self._symbols)}")
            self.trees[self._symbols[key]] = node
        return self._symbols[key]

    def __call__(self, node: Expr) -> Sym:
        match node:
            case Number(unit=None, text=text) if text.isdigit() and node.value <= _LARGEST_INTEGER:
                return sympy.Integer(int(node.value))
            case Number(value=0):
                return sympy.S.Zero
            case Pi():
                return sympy.pi
            case Negate():
                return -self(node.args[0])
            case Product():
                return self._product(node)
            case Power(args=(Name() as base, Number() as exponent)) if exponent.text.isdigit():
                return power(self(base), self(exponent))
            case _ if isinstance(node, Number | Name | Local) or self.is_kept(node):
                return self.symbol(node)
            case Sum():
                terms = zip(node.signs, map(self, node.args), strict=True)
                return sympy.Add(*(term if sign == "+" else -term for sign, term in terms))
            case Power():
                return power(self(node.args[0]), self._exponent(node.args[1]))
            case InUnit():
                return Counted(self(node.args[0]), self._one(node.unit))
            case WithUnit():
                return Measured(self(node.args[0]), self._one(node.unit))
            case Call() if node.function in FUNCTIONS and not takes_lists(node):
                return self.call(FUNCTIONS[node.function], *map(self, node.args))
        raise NoSymbolicFormError(node)

    def call(self, function: Sym, *args: Sym) -> Sym:
        is_native = isinstance(function, sympy.FunctionClass) and not issubclass(function, Real)
        return function(*(self._held(x) if is_native and x.is_number else x for x in args))

    def _held(self, number: Sym) -> Sym:
        symbol = sympy.Symbol(f"c{len(self.constants)}")
        self.constants[symbol] = number
        return symbol

    def _product(self, node: Product) -> Sym:
        factors = [self(arg) for arg in node.args]
        self.products.append([f.as_base_exp()[0] for x in factors for f in sympy.Mul.make_args(x)])
        signed = zip(node.signs, factors, strict=True)
        return sympy.Mul(*(factor if sign == "*" else 1 / factor for sign, factor in signed))

    def _exponent(self, node: Expr) -> Sym:
        if isinstance(node, Negate):
            return -self._exponent(node.args[0])
        if isinstance(node, Number) and node.unit is None and node.value <= _LARGEST_INTEGER:
            exact = Fraction(repr(float(node.value)))
            if exact.denominator <= _LARGEST_INTEGER:
                self.has_decimal_exponents |= exact.denominator > 1
                return sympy.Rational(exact.numerator, exact.denominator)
        return self(node)

    def _one(self, unit: Unit) -> Sym:
        """A step of one unit; a step of one degree Celsius is a kelvin."""
        if unit.offset:
            literal = Number(value=unit.factor, text=f"{unit.factor:.15g}", unit=KELVIN)
        else:
            literal = Number(value=unit.factor, text="1", unit=unit)
        symbol = self.symbol(literal, key=unit)
        self.units[symbol] = unit
        return symbol


def _identity(node: Expr) -> Hashable:
    own = (f.name for f in fields(node) if f.name not in ("args", "place", "labels"))
    return type(node), len(node.args), *(getattr(node, name) for name in own)
