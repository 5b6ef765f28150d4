"""Printing a tree as mathematics, with every bracket that its meaning needs."""

from __future__ import annotations

from collections.abc import Mapping
from enum import IntEnum
from itertools import groupby
from typing import NamedTuple

from calcgraph.document import math as m
from calcgraph.expression import tree
from calcgraph.expression.functions import function_of
from calcgraph.expression.tree import Expr, Variable
from calcgraph.graph.shapes import elementwise_args, reduces
from calcgraph.report.mathematics.definitions import defined, is_sole_count
from calcgraph.report.mathematics.symbols import is_ratio, symbol_math
from calcgraph.report.prose.lexicon import Lexicon, rounded
from calcgraph.units import KELVIN, Unit

RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
EQUALS, TIMES, DOTS = m.Operator("="), m.Operator("·"), m.Operator("…")
ABOUT = m.Operator("≈")

_SIGNS = {"+": m.Operator("+"), "-": m.Operator("−")}
_ROUNDING_FENCES = {"up": "⌈⌉", "down": "⌊⌋", "nearest": "[]"}
_ICE = 273.15
_BAR = "\N{COMBINING MACRON}"
_NEXT_INDEX = {"": "i", "i": "j", "j": "k"}
_WORD_SPACE = (m.Gap(), m.Gap())


class Binding(IntEnum):
    """How firmly a piece holds together, loosest first."""

    LOGIC = 0
    RELATION = 1
    SUM = 2
    SIGNED = 3
    OPEN = 4  # it would swallow a factor to its right, as ∑ does
    PRODUCT = 5
    ATOM = 6


class Piece(NamedTuple):
    math: m.Math
    binding: Binding


def number_piece(math: m.Math, text: str) -> Piece:
    if text.startswith("-"):
        return Piece(math, Binding.SIGNED)
    return Piece(math, Binding.ATOM if isinstance(math, m.Digits) else Binding.PRODUCT)


def ends_about(math: object) -> bool:
    """Whether numbers that only come near their result bring the sign that follows them."""
    return isinstance(math, m.Row) and math.items[-1:] == (ABOUT,)


def function_word(lexicon: Lexicon, name: str) -> str:
    return lexicon.words.get(name) or lexicon.topic("functions").get(name, name)


class Notation:
    """`numbers` replace the variables of a substitution, and `symbols` those of some names."""

    def __init__(
        self,
        lexicon: Lexicon,
        numbers: Mapping[Variable, Piece] | None = None,
        symbols: Mapping[str, m.Math] | None = None,
    ) -> None:
        self.lexicon = lexicon
        self.numbers = numbers or {}
        self.symbols = symbols or {}
        # The letter that the lists in the current part of the formula run over.
        self.index = ""

    def math(self, node: Expr, index: str = "") -> m.Math:
        outer, self.index = self.index, index
        result = self.piece(node).math
        self.index = outer
        return result

    def at_least(self, binding: Binding, node: Expr) -> m.Math:
        math, own = self.piece(node)
        return math if own >= binding else m.Fenced(math)

    def piece(self, node: Expr) -> Piece:
        lexicon, args = self.lexicon, node.args
        match node:
            case tree.Local():
                known = self.numbers.get(node.variable)
                return known or Piece(symbol_math(node.variable.name), Binding.ATOM)
            case tree.Product():
                return self._product(node)
            case tree.Number():
                return number_piece(lexicon.written(node.text, node.unit), node.text)
            case tree.Sum():
                items = [self.at_least(Binding.SUM, args[0])]
                for sign, arg in zip(node.signs[1:], args[1:], strict=True):
                    items += _SIGNS[sign], self.at_least(Binding.OPEN, arg)
                return Piece(m.Row(tuple(items)), Binding.SUM)
            case tree.Power():
                return self._power(*args)
            case tree.Name():
                math = self._name(node.name)
                return Piece(math, Binding.SUM if is_ratio(math) else Binding.ATOM)
            case tree.Call():
                return self._call(node)
            case tree.Negate():
                return Piece(
                    m.Row((_SIGNS["-"], self.at_least(Binding.OPEN, args[0]))), Binding.SIGNED
                )
            case tree.Pi():
                return Piece(m.Letter("π"), Binding.ATOM)
            case tree.Text():
                return Piece(m.Word(node.value), Binding.ATOM)
            case tree.Otherwise():
                return Piece(m.Word(lexicon.words["otherwise"]), Binding.ATOM)
            case tree.Compare():
                return Piece(self._comparison(node), Binding.RELATION)
            case tree.Logic():
                word = (*_WORD_SPACE, m.Word(lexicon.words[node.word]), *_WORD_SPACE)
                items = [p for arg in args for p in (*word, self.at_least(Binding.RELATION, arg))]
                return Piece(m.Row(tuple(items[2 if node.word == "not" else 5 :])), Binding.LOGIC)
            case tree.ListOf():
                return Piece(m.Fenced(self._arguments(node)), Binding.ATOM)
            case tree.Index():
                return self._element(*args)
            case tree.Apply():
                return self._applied(lexicon.symbol(node.name), node)
            case tree.Lookup():
                symbol = lexicon.spec.tables[node.table].columns[node.column].symbol
                if args and tree.free_variables(node):
                    return self._applied(lexicon.symbol_math(symbol), node)
                is_list = lexicon.plan.checker.type_of(node).is_list
                return Piece(lexicon.symbol_math(symbol, self.index * is_list), Binding.ATOM)
            case tree.Round():
                title = lexicon.spec.series[node.series].title if node.series else None
                to = m.Word(lexicon.text(title)) if title else self.piece(args[1]).math
                body = m.Fenced(self.piece(args[0]).math, *_ROUNDING_FENCES[node.direction])
                return Piece(m.Scripts(body, sub=to), Binding.PRODUCT)
            case tree.Over():
                return self._method(node)
            case tree.Derivative():
                return self._derivative(*args[:2])
            case tree.Cases():
                return self._cases(node)
            case tree.InUnit(args=(tree.Number() as literal,)):
                text = rounded(literal.value, node.unit, True, 0)
                return number_piece(lexicon.written(text), text)
            case tree.InUnit():
                return self.piece(args[0])
            case tree.WithUnit() if node.unit.text:
                body_math = self.at_least(Binding.ATOM, args[0])
                return Piece(m.Row((body_math, m.Gap(), lexicon.unit_math(node.unit))), Binding.SUM)
            case tree.WithUnit():
                return self.piece(args[0])
        raise TypeError(node)

    def _name(self, name: str) -> m.Math:
        if name in self.symbols:
            return self.symbols[name]
        found = self.lexicon.plan.checker.names[name]
        if found.kind == "choice" and (label := self.lexicon.label(name)):
            return m.Word(self.lexicon.text(label))
        return self.lexicon.symbol(name, self.index if found.is_list else "")

    def _product(self, node: tree.Product) -> Piece:
        """a*b/c*d is (a·b)/c times d: each run of divisors goes under the factors before it."""
        signed = zip(node.signs, node.args, strict=True)
        runs = [[arg for _, arg in run] for _, run in groupby(signed, key=lambda pair: pair[0])]
        items: list[m.Math] = []
        for index in range(0, len(runs), 2):
            if index + 1 < len(runs):
                above, below = (
                    self._factors(runs[index], True),
                    self._factors(runs[index + 1], True),
                )
                items += TIMES, m.Fraction(above, below)
            else:
                items += TIMES, self._factors(runs[index], False)
        return Piece(m.row(*items[1:]), Binding.PRODUCT)

    def _factors(self, factors: list[Expr], stands_alone: bool) -> m.Math:
        if stands_alone and len(factors) == 1:
            return self.piece(factors[0]).math
        items = [part for arg in factors for part in (TIMES, self.at_least(Binding.PRODUCT, arg))]
        return m.row(*items[1:])

    def _power(self, base: Expr, exponent: Expr) -> Piece:
        if isinstance(exponent, tree.Product) and exponent.signs == "*/":
            above, below = (self.at_least(Binding.ATOM, arg) for arg in exponent.args)
            raised: m.Math = m.Row((above, m.Operator("/"), below))
        else:
            raised = self.piece(exponent).math
        is_whole = isinstance(exponent, tree.Number) and exponent.value.is_integer()
        if is_whole and isinstance(base, tree.Call) and function_of(base).form.raised:
            name = m.Scripts(m.Word(function_word(self.lexicon, base.function)), sup=raised)
            return self._function(name, base.args[0])
        body = self.at_least(Binding.ATOM, base)
        inner = body.body if isinstance(body, m.Named) else body
        if isinstance(inner, m.Scripts) and inner.sup is None:
            result: m.Math = m.Scripts(inner.base, inner.sub, raised)
            if isinstance(body, m.Named):
                result = m.Named(body.name, result)
            return Piece(result, Binding.PRODUCT)
        needs_fence = isinstance(inner, m.Scripts)
        return Piece(
            m.Scripts(m.Fenced(body) if needs_fence else body, sup=raised), Binding.PRODUCT
        )

    def _comparison(self, node: tree.Compare) -> m.Math:
        named = next((arg.name for arg in node.args if isinstance(arg, tree.Name)), None)
        items: list[m.Math] = []
        for relation, arg in zip(("==", *node.relations), node.args, strict=True):
            is_label = named and isinstance(arg, tree.Text)
            label = self.lexicon.choice(str(named), getattr(arg, "value", "")) if is_label else ""
            side = m.Word(label) if label else self.at_least(Binding.SUM, arg)
            items += m.Operator(RELATIONS[relation]), side
        return m.Row(tuple(items[1:]))

    def _arguments(self, node: Expr) -> m.Math:
        each = elementwise_args(node)
        indices = (self.index if position in each else "" for position in range(len(node.args)))
        return self.lexicon.listed(list(map(self.math, node.args, indices)))

    def _applied(self, name: m.Math, node: Expr) -> Piece:
        inner = self._arguments(node)
        is_listed = isinstance(inner, m.Fenced) and inner.left == "("
        return Piece(m.Row((name, inner if is_listed else m.Fenced(inner))), Binding.PRODUCT)

    def _function(self, name: m.Math, arg: Expr) -> Piece:
        is_symbol = isinstance(arg, tree.Name) or (
            isinstance(arg, tree.Local) and arg.variable not in self.numbers
        )
        body, binding = self.piece(arg)
        is_bare = is_symbol and binding == Binding.ATOM
        items = (name, m.Gap(), body) if is_bare else (name, m.Fenced(body))
        return Piece(m.Row(items), Binding.PRODUCT)

    def _element(self, values: Expr, position: Expr) -> Piece:
        from_end = isinstance(position, tree.Negate)
        count = position.args[0] if from_end else position
        if isinstance(values, tree.Name) and isinstance(count, tree.Number):
            before_last = f"−{count.value - 1:g}" * (count.value > 1)
            index = self.lexicon.words["last"] + before_last if from_end else count.text
            return Piece(self.lexicon.symbol(values.name, index), Binding.ATOM)
        whole = self.math(values)
        is_letter = isinstance(whole, m.Named) and isinstance(whole.body, m.Letter)
        element = m.Scripts(whole if is_letter else m.Fenced(whole), sub=self.piece(position).math)
        return Piece(element, Binding.PRODUCT)

    def _call(self, node: tree.Call) -> Piece:
        function, first = function_of(node), node.args[0]
        form, inner = function.form, _NEXT_INDEX.get(self.index, "l")
        word = function_word(self.lexicon, function.name)
        match form.shape:
            case "radical":
                degree = m.Digits(form.sign) if form.sign else None
                return Piece(m.Radical(self.piece(first).math, degree), Binding.PRODUCT)
            case "fenced":
                return Piece(m.Fenced(self._arguments(node), *form.sign), Binding.ATOM)
            case "shifted":
                return self._shifted(first, form.sign)
            case "defined":
                return self.piece(defined(self.lexicon.plan, node))
            case "sum" | "running":
                outer, self.index = self.index, inner
                body = self.at_least(Binding.PRODUCT, first)
                self.index = outer
                lower: m.Math = m.Letter(inner)
                if form.shape == "running":
                    lower = m.Row((lower, m.Operator("≤"), m.Letter(outer or "n")))
                return Piece(m.Large("∑", body, lower), Binding.OPEN)
            case "area":
                along, height = (
                    m.Fenced(self.math(a)) if a.args else self.math(a) for a in node.args
                )
                return Piece(
                    m.Large("∫", m.Row((height, m.Gap(), m.Word("d"), along))), Binding.PRODUCT
                )
            case "curve" if isinstance(node.args[1], tree.Name):
                point = m.Fenced(self.piece(node.args[2]).math)
                return Piece(m.Row((self.math(node.args[1]), point)), Binding.PRODUCT)
            case "marked":
                marked = m.Row((m.Word(form.sign), self.at_least(Binding.ATOM, first)))
                return Piece(marked, Binding.PRODUCT)
            case "barred":
                return Piece(self._barred(first, word), Binding.ATOM)
            case "letter" if is_sole_count(self.lexicon.plan, form.sign):
                return Piece(m.Letter(form.sign), Binding.ATOM)
            case "letter" if isinstance(first, tree.Name):
                return Piece(m.Scripts(m.Letter(form.sign), self.math(first)), Binding.ATOM)
            case "prefix":
                return self._function(m.Word(word), first)
        if reduces(node) and len(node.args) == 1:
            return Piece(m.Row((m.Word(word), m.Fenced(self.math(first, inner)))), Binding.PRODUCT)
        return self._applied(m.Word(word), node)

    def _barred(self, values: Expr, word: str) -> m.Math:
        """x̄ for a letter; anything longer takes the word as a subscript."""
        whole = self.math(values)
        match whole:
            case m.Named(name, m.Letter() as letter):
                return m.Named(name, m.Accent(letter, _BAR))
            case m.Named(name, m.Scripts(m.Letter() as letter, sub, None)):
                return m.Named(name, m.Scripts(m.Accent(letter, _BAR), sub))
        return m.Scripts(m.Fenced(whole), m.Word(word))

    def _shifted(self, value: Expr, sign: str) -> Piece:
        """From a scale to kelvins, or back. What is in kelvins already needs no adding."""
        written, scale = self.lexicon.written, self._scale(value) if sign == "+" else KELVIN
        if scale is None:
            return self.piece(value)
        zero = written(f"{scale.offset / scale.factor or _ICE:.6g}")
        shifted = m.Row((self.at_least(Binding.SUM, value), _SIGNS[sign], zero))
        if scale.factor == 1:
            return Piece(shifted, Binding.SUM)
        return Piece(m.Fraction(shifted, written(f"{1 / scale.factor:.6g}")), Binding.PRODUCT)

    def _scale(self, value: Expr) -> Unit | None:
        """A line with numbers has no types, but keeps the call only for a point."""
        if not self.numbers.keys().isdisjoint(tree.free_variables(value)):
            scales = (self.lexicon.plan.checker.declared_unit(n) for n in tree.walk(value))
            return next((unit for unit in scales if unit and unit.offset), KELVIN)
        measure = self.lexicon.plan.checker.type_of(value).measure
        return measure.scale if measure.is_point else None

    def interval(self, node: tree.Over) -> m.Math:
        low, high = (self.at_least(Binding.SUM, limit) for limit in node.args[1:3])
        within = m.Operator("≤")
        return m.Row((low, within, symbol_math(node.variable.name), within, high))

    def _method(self, node: tree.Over) -> Piece:
        body, low, high = node.args[:3]
        if node.method == "integral":
            differential = (m.Gap(), m.Word("d"), symbol_math(node.variable.name))
            integrand = m.Row((self.at_least(Binding.PRODUCT, body), *differential))
            limits = self.piece(low).math, self.piece(high).math
            return Piece(m.Large("∫", integrand, *limits), Binding.PRODUCT)
        word = m.Word(self.lexicon.words[node.method])
        both = self.lexicon.listed([self.piece(body).math, self.interval(node)])
        return Piece(m.Row((word, m.Fenced(both))), Binding.PRODUCT)

    def _derivative(self, body: Expr, by: Expr) -> Piece:
        d = m.Word("d")
        below = m.Row((d, self.piece(by).math))
        if isinstance(body, tree.Name | tree.Apply):
            return Piece(m.Fraction(m.Row((d, self.piece(body).math)), below), Binding.PRODUCT)
        return Piece(m.Row((m.Fraction(d, below), m.Fenced(self.piece(body).math))), Binding.OPEN)

    def _cases(self, node: tree.Cases) -> Piece:
        if isinstance(node.args[0], tree.Otherwise):
            return self.piece(node.args[1])
        rows = tuple((self.piece(v).math, self.piece(c).math) for c, v in node.branches)
        return Piece(m.Piecewise(rows), Binding.RELATION)
