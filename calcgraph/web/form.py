"""The form of an assignment's inputs."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from calcgraph.document.math import Math
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.render.mathml import MathML
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.solve.data import variant_data, variant_label
from calcgraph.spec.inputs import read_value
from calcgraph.spec.model import Datum, Input
from calcgraph.units import Reading, Unit, is_number
from calcgraph.web.state import State

_MATH = MathML(interactive=False)
_BOUND_WORDS = {">=": "at_least", ">": "above", "<=": "at_most", "<": "below"}


@dataclass(frozen=True)
class Field:
    """`base` is the variant's value or the default, and `text` what the field holds."""

    name: str
    label: str
    symbol: Markup
    unit: str
    base: str
    text: str
    choices: Mapping[str, str]
    is_list: bool
    in_variant: bool
    is_unused: bool
    errors: Sequence[str]
    warnings: Sequence[str]

    @property
    def has_own_unit(self) -> bool:
        """The field's usual unit would then mislead."""
        numbers = self.text.strip("[]").split(";")
        return not (self.choices or self.errors or all(is_number(n.strip()) for n in numbers))


def math_markup(math: Math) -> Markup:
    return Markup(_MATH.wrapping(math))


def explained(fault: Fault) -> str:
    return f"{fault.cause}; {fault.fix}" if fault.fix else fault.cause


class Form:
    def __init__(self, lexicon: Lexicon, state: State) -> None:
        self._wording, self._state = lexicon, state
        self._spec, self._words = lexicon.spec, lexicon.topic("web")
        self.variant, self.variant_fault = state.variant, None
        self._of_variant: Mapping[str, Datum] = {}
        try:
            if state.variant is not None:
                self.variant = variant_label(self._spec, state.variant)
                self._of_variant = variant_data(self._spec, self.variant)
        except CalcgraphError as error:
            self.variant_fault = error.faults[0]

    def base(self, name: str) -> str:
        definition = self._spec.inputs[name]
        datum = self._of_variant.get(name, definition.default)
        return "" if datum is None else self._text(definition, datum)

    def code_digits(self) -> list[list[str]]:
        """The inputs that each digit of a variant's code sets."""
        return [[self._label(n) or n for n in names] for names in self._spec.variants.code]

    def _label(self, name: str) -> str:
        label = self._spec.inputs[name].label
        return self._wording.text(label) if label else ""

    def fields(self, faults: Sequence[Fault], unused: Collection[str]) -> list[Field]:
        return [self._field(d, faults, d.name in unused) for d in self._spec.inputs.values()]

    def _field(self, definition: Input, faults: Sequence[Fault], is_unused: bool) -> Field:
        lexicon, name = self._wording, definition.name
        base = self.base(name)
        text = self._state.inputs.get(name, base)
        own = [fault for fault in faults if name in self._concerned(fault)]
        errors = [explained(fault) for fault in own if not fault.is_warning]
        warnings = [self._warning(definition, fault) for fault in own if fault.is_warning]
        try:
            datum = read_value(definition, text) if text else None
        except CalcgraphError:
            errors.insert(0, self._expected(definition))
        else:
            if definition.choices and datum is not None:
                text = self._text(definition, datum)
        label = self._label(name)
        return Field(
            name=name,
            label=label[:1].upper() + label[1:] or name * definition.is_choice,
            symbol=Markup() if definition.is_choice else math_markup(lexicon.symbol(name)),
            unit=definition.unit.label(lexicon.language),
            base=base,
            text=text,
            choices={key: lexicon.text(phrase) for key, phrase in definition.choices.items()},
            is_list=definition.is_list,
            in_variant=name in self._spec.variants.columns,
            is_unused=is_unused,
            errors=errors,
            warnings=warnings,
        )

    def _warning(self, definition: Input, fault: Fault) -> str:
        """Beside its field, a warning about the range needs only the range."""
        if fault.kind != "solve.unusual" or definition.range is None:
            return explained(fault)
        low, high = definition.range
        return self._words["unusual"].format(
            low=self._number(low, definition.unit), high=self._amount(high, definition.unit)
        )

    def _concerned(self, fault: Fault) -> Sequence[str]:
        """Of several inputs, those that the user has changed."""
        return [name for name in fault.inputs if name in self._state.inputs] or fault.inputs[:1]

    def _expected(self, definition: Input) -> str:
        words = self._words
        if definition.choices:
            return words["expected_choice"]
        kind = "list" if definition.is_list else "integer" if definition.integer else "number"
        limits = [
            words[_BOUND_WORDS[relation]].format(limit=self._amount(limit, definition.unit))
            for relation, limit in definition.bounds
        ]
        return ", ".join([words[f"expected_{kind}"], *limits]) + "."

    def _text(self, definition: Input, datum: Datum) -> str:
        if isinstance(datum, str):
            return datum
        readings = datum if isinstance(datum, tuple) else (datum,)
        return "; ".join(self._number(reading, definition.unit) for reading in readings)

    def _number(self, reading: Reading, unit: Unit) -> str:
        is_as_typed = reading.unit.text == unit.text
        text = reading.text if is_as_typed else f"{unit.from_si(reading.si):.12g}"
        return text.replace(".", self._wording.decimal_sign)

    def _amount(self, reading: Reading, unit: Unit) -> str:
        label = unit.label(self._wording.language)
        return f"{self._number(reading, unit)}\N{NO-BREAK SPACE}{label}".strip()
