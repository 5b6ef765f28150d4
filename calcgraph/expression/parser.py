"""The formula grammar, by recursive descent.

condition := all ("or" all)*            sum     := ["-"] product (("+" | "-") product)*
all       := denial ("and" denial)*     product := signed (("*" | "/") signed)*
denial    := "not" denial | relation    signed  := "-" signed | indexed ["^" signed]
relation  := sum (REL sum)* | sum "in" list
indexed   := atom ("[" sum "]")*        atom    := number [unit] | text | name | call | list | (…)
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from typing import Any, Literal, Protocol, cast

from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression import tree
from calcgraph.expression.functions import BUILTINS, METHODS, ROUNDINGS
from calcgraph.expression.literal_units import unit_end
from calcgraph.expression.tokens import Token, stray_sign, tokenize
from calcgraph.expression.tree import Expr, Variable
from calcgraph.messages import Message
from calcgraph.units import Unit, parse_unit, read_quantity
from calcgraph.units.angles import MINUTES_AND_SECONDS

DEEPEST_NESTING = 30
RESERVED = ("pi", "π", "and", "or", "not", "in")

_RELATIONS = ("<", "<=", ">", ">=", "==", "!=")


class Scope(Protocol):
    """What the words of a formula mean."""

    def declares(self, word: str) -> bool: ...

    def value(self, word: str, place: Place) -> Expr: ...

    def call(self, word: str, args: tuple[Expr, ...], place: Place) -> Expr: ...

    def series(self, word: str) -> str | None: ...

    def quoting(self, function: str) -> Callable[[str, Place], Expr] | None:
        """For a function whose argument is a bare word and not a value: what builds its node."""


def parse(
    text: str, scope: Scope, place_at: Callable[[int], Place], variables: Iterable[Variable] = ()
) -> Expr:
    return _Parser(text, scope, place_at, list(variables)).whole()


class _Parser:
    def __init__(
        self, text: str, scope: Scope, place_at: Callable[[int], Place], variables: list[Variable]
    ) -> None:
        self.text = text
        self.scope = scope
        self.place_at = place_at
        self.variables = variables
        self.tokens = tokenize(text, place_at)
        self.position = 0
        self.depth = 0

    @property
    def token(self) -> Token:
        return self.tokens[self.position]

    def here(self) -> Place:
        return self.place_at(self.token.start)

    def take(self, *texts: str) -> str:
        token = self.token
        if token.text not in texts or token.kind == "text":
            return ""
        self.position += 1
        return token.text

    def expect(self, text: str) -> None:
        if not self.take(text):
            raise self.unexpected(Message("syntax.sign", sign=text))

    def unexpected(self, wanted: Message) -> CalcgraphError:
        token = self.token
        if stray := stray_sign(token):
            return CalcgraphError(stray, self.here())
        if token.kind == "end":
            return CalcgraphError(Message("syntax.ends_early", wanted=wanted), self.here())
        cause = Message("syntax.unexpected", found=token.text, wanted=wanted)
        is_operand = token.kind in ("word", "number") or token.text == "("
        unjoined = is_operand and wanted.kind != "syntax.a_value"
        return CalcgraphError(cause, self.here(), Message("syntax.join") if unjoined else None)

    def nested(self, rule: Callable[[], Expr]) -> Expr:
        self.depth += 1
        if self.depth > DEEPEST_NESTING:
            raise CalcgraphError(Message("syntax.too_deep", limit=DEEPEST_NESTING), self.here())
        result = rule()
        self.depth -= 1
        return result

    def whole(self) -> Expr:
        result = self.condition()
        if self.token.kind != "end":
            raise self.unexpected(Message("syntax.an_operator"))
        return result

    def condition(self) -> Expr:
        return self.joined("or", lambda: self.joined("and", self.denial))

    def joined(self, word: Literal["and", "or"], rule: Callable[[], Expr]) -> Expr:
        parts = [rule()]
        while self.take(word):
            parts.append(rule())
        if len(parts) == 1:
            return parts[0]
        return tree.Logic(tuple(parts), word=word, place=parts[0].place)

    def denial(self) -> Expr:
        start = self.token.start
        if self.take("not"):
            return tree.Logic((self.nested(self.denial),), word="not", place=self.place_at(start))
        return self.relation()

    def relation(self) -> Expr:
        sides = [self.sum()]
        place = sides[0].place
        if self.take("in"):
            self.expect("[")
            equalities = (
                tree.Compare((sides[0], option), relations=("==",), place=place)
                for option in self.arguments("]")
            )
            return tree.Logic(tuple(equalities), word="or", place=place)
        relations = []
        while relation := self.take(*_RELATIONS):
            relations.append(relation)
            sides.append(self.sum())
        if not relations:
            return sides[0]
        return tree.Compare(tuple(sides), relations=tuple(relations), place=place)

    def sum(self) -> Expr:
        start = self.token.start
        negative = self.take("-", "+") == "-"
        first = self.product()
        terms, signs = [_negated(first, self.place_at(start)) if negative else first], "+"
        while sign := self.take("+", "-"):
            terms.append(self.product())
            signs += sign
        if len(terms) == 1:
            return terms[0]
        return tree.Sum(tuple(terms), signs=signs, place=terms[0].place)

    def product(self) -> Expr:
        factors, signs = [self.signed()], "*"
        while sign := self.take("*", "/"):
            factors.append(self.signed())
            signs += sign
        if len(factors) == 1:
            return factors[0]
        return tree.Product(tuple(factors), signs=signs, place=factors[0].place)

    def signed(self) -> Expr:
        start = self.token.start
        if self.take("-"):
            return _negated(self.nested(self.signed), self.place_at(start))
        base = self.indexed(self.atom())
        if self.take("^"):
            return tree.Power((base, self.nested(self.signed)), place=base.place)
        return base

    def indexed(self, value: Expr) -> Expr:
        if self.take("["):
            value = tree.Index((value, self.nested(self.sum)), place=value.place)
            self.expect("]")
        return value

    def atom(self) -> Expr:
        token, place = self.token, self.here()
        if self.take("("):
            inner = self.nested(self.condition)
            self.expect(")")
            return inner
        if self.take("["):
            return tree.ListOf(self.arguments("]"), place=place)
        if token.kind not in ("number", "text", "word") or token.text in RESERVED[2:]:
            raise self.unexpected(Message("syntax.a_value"))
        self.position += 1
        if token.kind == "number":
            return self.number(token, place)
        if token.kind == "text":
            return tree.Text(value=token.text[1:-1], place=place)
        if token.text in RESERVED:
            return tree.Pi(place=place)
        if self.take("("):
            return self.call(token.text, place)
        for variable in reversed(self.variables):
            if variable.name == token.text:
                return tree.Local(variable=variable, place=place)
        return self.scope.value(token.text, place)

    def arguments(self, closing: str) -> tuple[Expr, ...]:
        args = [self.nested(self.condition)]
        while self.take(","):
            args.append(self.nested(self.condition))
        self.expect(closing)
        return tuple(args)

    def number(self, token: Token, place: Place) -> Expr:
        if angle := MINUTES_AND_SECONDS.match(self.text, self.token.start):
            self.skip_to(angle.end())
            reading = read_quantity(token.text + angle[0], parse_unit("°"), place)
            return tree.Number(value=reading.si, text=reading.text, unit=reading.unit, place=place)
        unit = self.unit()
        value = unit.to_si(float(token.text)) if unit else float(token.text)
        if not math.isfinite(value):
            raise CalcgraphError(Message("syntax.large_number", number=token.text), place)
        text = re.sub(r"\.(?![0-9])", "", re.sub(r"^\.", "0.", token.text))
        return tree.Number(value=value, text=text, unit=unit, place=place)

    def unit(self) -> Unit | None:
        """The unit after a number, in square brackets or bare."""
        start = self.token.start
        if self.token.text == "[" and (end := self.text.find("]", start)) > 0:
            written, end = self.text[start + 1 : end], end + 1
        elif (end := unit_end(self.text, start, self.is_name, self.place_at)) > start:
            written = self.text[start:end]
        else:
            return None
        self.skip_to(end)
        return parse_unit(written, self.place_at(start))

    def skip_to(self, end: int) -> None:
        while self.token.kind != "end" and self.token.start < end:
            self.position += 1
        # The marks of minutes may have been taken for quotes.
        if self.tokens[self.position - 1].end > end:
            self.tokens[self.position :] = tokenize(self.text, self.place_at, end)

    def is_name(self, word: str) -> bool:
        return self.scope.declares(word) or any(v.name == word for v in self.variables)

    def call(self, function: str, place: Place) -> Expr:
        if function in METHODS:
            return self.method(function, place)
        if function in ROUNDINGS:
            return self.rounding(function, place)
        if (build := self.scope.quoting(function)) is not None:
            word, word_place = self.token.text, self.here()
            if self.token.kind != "word":
                raise self.unexpected(Message("syntax.a_name"))
            self.position += 1
            self.expect(")")
            return build(word, word_place)
        args = self.arguments(")")
        if function == "diff":
            if len(args) != 2 or not isinstance(args[1], tree.Name | tree.Local):
                raise CalcgraphError(Message("syntax.diff_arguments"), place)
            return tree.Derivative(args, place=place)
        if function not in BUILTINS or self.scope.declares(function + "()"):
            return self.scope.call(function, args, place)
        require_count(function, args, BUILTINS[function].least, BUILTINS[function].most, place)
        return tree.Call(args, function=function, place=place)

    def rounding(self, function: str, place: Place) -> Expr:
        direction = cast(Any, function.removeprefix("round_"))
        value = self.nested(self.condition)
        self.expect(",")
        if series := self.scope.series(self.token.text):
            self.position += 1
            self.expect(")")
            return tree.Round((value,), direction=direction, series=series, place=place)
        args = (value, *self.arguments(")"))
        require_count(function, args, 2, 2, place)
        return tree.Round(args, direction=direction, place=place)

    def method(self, method: str, place: Place) -> Expr:
        variable = Variable(self.second_argument(method, place))
        self.variables.append(variable)
        body = self.nested(self.condition)
        self.variables.pop()
        self.expect(",")
        self.position += 2
        limits = self.arguments(")")
        require_count(method, (body, body, *limits), 4, 5 if method == "integral" else 4, place)
        return tree.Over((body, *limits), method=cast(Any, method), variable=variable, place=place)

    def second_argument(self, method: str, place: Place) -> str:
        """The variable is named after the body that uses it, so look ahead for it."""
        depth = 0
        for index in range(self.position, len(self.tokens) - 2):
            text = self.tokens[index].text
            depth += (text in ("(", "[")) - (text in (")", "]"))
            if depth < 0 or (depth == 0 and text == ","):
                name, comma = self.tokens[index + 1 : index + 3]
                if depth == 0 and name.kind == "word" and comma.text == ",":
                    return name.text
                break
        for token in self.tokens[self.position :]:
            if stray := stray_sign(token) if token.kind == "comma" or token.text == ";" else None:
                raise CalcgraphError(stray, self.place_at(token.start))
        body = "x^2 == 2" if method == "root" else "x^2"
        raise CalcgraphError(Message("syntax.method_arguments", method=method, body=body), place)


def require_count(name: str, args: tuple[Expr, ...], least: int, most: int, place: Place) -> None:
    if not least <= len(args) <= most:
        wanted = least if least == most else Message("syntax.from_to", least=least, most=most)
        cause = Message("syntax.argument_count", name=name, wanted=wanted, count=len(args))
        raise CalcgraphError(cause, place)


def _negated(value: Expr, place: Place) -> Expr:
    # -5 °C is a point on the scale, not the negative of 278.15 K.
    if isinstance(value, tree.Number) and value.unit and value.unit.offset:
        text = value.text[1:] if value.text.startswith("-") else "-" + value.text
        si = value.unit.to_si(float(text))
        return tree.Number(value=si, text=text, unit=value.unit, place=place)
    return tree.Negate((value,), place=place)
