"""Reading a table of answers: which step each column holds, and the value in each cell."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from calcgraph.classroom.dealing.roster import DASHES, name_columns
from calcgraph.classroom.spreadsheets.columns import (
    VARIANT,
    column_of,
    has_title,
    header,
    shown_steps,
)
from calcgraph.document.linear import linear
from calcgraph.document.words import words
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.sheets import Cell, Sheet, match_name, split_header
from calcgraph.messages import LANGUAGES
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.spec.model import Step, Value
from calcgraph.spelling import fold, suggest
from calcgraph.units import Unit, convert_rule, parse_unit, read_list, read_quantity

_ROSTER_TITLES = (
    *("№", "№ п/п", "no", "#", "группа", "group", "email", "e-mail", "дата", "date"),
    *("примечание", "комментарий", "remarks", "notes", "comment"),
)
_TRUTH_WORDS = {
    True: ("1", "true", "истина", "pass", "ok", "выполняется", "обеспечена", "проходит"),
    False: ("0", "false", "ложь", "fail", "не выполняется", "не обеспечена", "не проходит"),
}
# What may stand before the value: `σ =`, `≈`, or the sign of a diameter.
_LEAD_IN = re.compile(r"^(?:[^\W\d][\w.]* ?[=≈] ?)?[≈~Øø⌀∅]? ?")


@dataclass(frozen=True)
class Answer:
    """`resolutions` has one unit of the last typed figure of each number, in SI."""

    value: Value
    resolutions: tuple[float, ...] = ()


@dataclass(frozen=True)
class AnswerColumn:
    """`unit` is that of a bare number. `options` maps the words of a choice or verdict to it."""

    index: int
    name: str
    unit: Unit
    is_list: bool
    options: Mapping[str, bool | str] | None
    hint: str

    def read(self, cell: Cell) -> Answer | None:
        if cell.text in ("", *DASHES):
            return None
        if cell.stored == "date":
            fix = "give the column the Text format and type the answer again"
            raise CalcgraphError(f"cell {cell.address} holds a date, {cell.text}", cell.place, fix)
        try:
            return self._read(_LEAD_IN.sub("", cell.text))
        except CalcgraphError as error:
            fault = error.faults[0]
            cause = f"cell {cell.address} ({self.name}): {fault.cause}"
            raise CalcgraphError(cause, cell.place, fault.fix) from None

    def _read(self, text: str) -> Answer:
        if self.options is not None and self.is_list:
            items = re.split("[;,]", text.strip("[]; "))
            return Answer(tuple(bool(self._word(item)) for item in items))
        if self.options is not None:
            return Answer(self._word(text))
        readings = read_list(text, self.unit) if self.is_list else (read_quantity(text, self.unit),)
        numbers = tuple(reading.si for reading in readings)
        resolutions = tuple(reading.resolution for reading in readings)
        return Answer(numbers if self.is_list else numbers[0], resolutions)

    def _word(self, text: str) -> bool | str:
        if self.options is None or fold(text) not in self.options:
            raise CalcgraphError(f"{text.strip()!r} is not one of its answers", fix=self.hint)
        return self.options[fold(text)]


def with_units_in_header(sheet: Sheet) -> Sheet:
    """A row of units under the column names becomes part of them."""
    below = sheet.rows[0] if sheet.rows else ()
    units = [cell.text.strip("[]") * (cell.text not in DASHES) for cell in below]
    units = [unit[1:-1] if re.fullmatch(r"\([^()]*\)", unit) else unit for unit in units]
    owners = {*name_columns(sheet.header), column_of(sheet.header, VARIANT)}
    if not below or any(below[index].text for index in name_columns(sheet.header)):
        return sheet
    filled = {index for index, unit in enumerate(units) if unit and index not in owners}
    if not filled or not all(_unit_of(units[index]) for index in filled):
        return sheet
    titles = (
        replace(cell, text=f"{split_header(cell.text)[0]}, {units[index]}")
        if index in filled
        else cell
        for index, cell in enumerate(sheet.header)
    )
    return Sheet(tuple(titles), sheet.rows[1:])


def _unit_of(text: str) -> Unit | None:
    try:
        unit = parse_unit(text)
    except CalcgraphError:
        return None
    return unit if unit.terms else None


def _check_not_split(before: Cell, cell: Cell, step: Step) -> None:
    """Unquoted in a CSV file, `d, mm` is two columns, and every answer after it is shifted."""
    unit = _unit_of(cell.text)
    if unit and unit.dimension == step.unit.dimension and not split_header(before.text)[1]:
        raise CalcgraphError(
            f"cell {cell.address} holds only the unit {cell.text}",
            cell.place,
            f'write "{before.text}, {cell.text}" in one cell; in a CSV file it needs the quotes',
        )


def answer_columns(lexicon: Lexicon, sheet: Sheet, warnings: list[Fault]) -> list[AnswerColumn]:
    """In the order of the solution."""
    plan, spec = lexicon.plan, lexicon.spec
    steps = [name for name, planned in plan.steps.items() if planned.step.has_value]
    symbols: dict[str, list[str]] = {}
    for name in (*spec.inputs, *shown_steps(plan)):
        symbols.setdefault(linear(lexicon.symbol(name)), []).append(name)
    taken = {*name_columns(sheet.header), column_of(sheet.header, VARIANT)}
    found: dict[str, AnswerColumn] = {}
    for index, cell in enumerate(sheet.header):
        title, unit = split_header(cell.text)
        if index in taken or (title not in steps and has_title([cell.text], _ROSTER_TITLES)):
            continue
        meant = match_name(title, [*spec.inputs, *steps])
        if meant is None and len(named := symbols.get(match_name(title, symbols) or "", [])) == 1:
            meant = named[0]
        for column in found.values():
            if meant is None and column.index == index - 1:
                _check_not_split(sheet.header[column.index], cell, spec.steps[column.name])
        if meant is None or meant in spec.inputs:
            what = "is given, not computed" if meant else "is not a step"
            cause = f"cell {cell.address}: {title!r} {what}, so its column is not marked"
            fix = "remove the column" if meant else suggest(title, shown_steps(plan))
            warnings.append(Fault(cause, cell.place, fix, is_warning=True))
        elif meant in found:
            cause = f"cell {cell.address} starts a second column for {meant}"
            raise CalcgraphError(cause, cell.place, "keep one of them")
        else:
            found[meant] = _column(lexicon, index, meant, cell, unit)
    if not found:
        example = header(spec, next(iter(spec.find or steps), "name"))
        cause = f"no column of the table is a step of {spec.id}"
        fix = f"name the columns as the blank table of `build` does, such as `{example}`"
        raise CalcgraphError.of([*warnings, Fault(cause, sheet.header[0].place, fix)])
    return [found[name] for name in steps if name in found]


def _column(lexicon: Lexicon, index: int, name: str, title: Cell, unit: str) -> AnswerColumn:
    kind, own = lexicon.plan.checker.names[name], lexicon.spec.steps[name].unit
    try:
        bare = own if unit in ("", *DASHES) else convert_rule(parse_unit(unit), own)
    except CalcgraphError as error:
        cause = f"cell {title.address} ({name}): {error.faults[0].cause}"
        raise CalcgraphError(cause, title.place, error.faults[0].fix) from None
    options: dict[str, bool | str] | None = None
    hint = ""
    if kind.kind == "truth":
        options = {fold(word): truth for word, truth in _truth_words(lexicon, name).items()}
        hint = f"write {lexicon.words['yes']} or {lexicon.words['no']}"
    elif kind.kind == "choice":
        labels = {key: lexicon.choice(name, key) for key in kind.options}
        options = {fold(phrase.text): key for key, phrase in kind.options.items()}
        options |= {fold(text): key for key, text in labels.items()}
        options |= {fold(key): key for key in labels}
        hint = f"use one of: {', '.join(labels.values())}"
    return AnswerColumn(index, name, bare, kind.is_list, options, hint)


def _truth_words(lexicon: Lexicon, name: str) -> dict[str, bool]:
    known = {word: truth for truth, group in _TRUTH_WORDS.items() for word in group}
    keys = {"yes": True, "passes": True, "met": True, "no": False, "fails": False, "not_met": False}
    for language in LANGUAGES:
        known |= {words(language, "report")[key]: truth for key, truth in keys.items()}
    step = lexicon.spec.steps[name]
    for phrase, truth in ((step.verdict(True), True), (step.verdict(False), False)):
        if phrase:
            known |= {phrase.text: truth, lexicon.text(phrase): truth}
    return known
