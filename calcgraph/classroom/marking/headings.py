"""What each column of a table of answers holds, whether a lecturer or an online form named it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from calcgraph.classroom.marking.answers import AnswerColumn, answer_column, is_blank
from calcgraph.classroom.spreadsheets.columns import (
    STUDENT,
    VARIANT,
    caption,
    column_of,
    has_title,
    label,
    shown_steps,
)
from calcgraph.document.linear import linear, linear_line
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.sheets import Cell, Sheet, match_name, split_header
from calcgraph.messages import LANGUAGES, Message
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.spelling import fold, shape, suggest
from calcgraph.units import Unit, convert_rule, parse_unit

_SURNAME = ("фамилия", "ваша фамилия", "surname", "last name", "family name", "your surname")
_GIVEN_NAME = ("имя", "ваше имя", "first name", "given name", "your first name", "name")
_ASKS_NAME = re.compile(
    r"\b(ф\.? ?и\.? ?о|фамили[яю]|ваше имя|полное имя|имя студента|как вас зовут"
    r"|(your|full|student['’]?s?) name|name and surname)\b|^имя$",
    re.I,
)
_EMAIL = re.compile(r"e-?mail( address)?|адрес электронной почты|электронная почта", re.I)
_ASKS_VARIANT = re.compile(r"\b(вариант[а]?|вар|шифр|variant|код задания)\b", re.I)
# What online forms and registers add of their own.
_SERVICE = re.compile(
    r"(№|#|no\.?|№ п/п|id|id number|(your |ваша |номер |учебная )?(group|групп[аы])( number)?"
    r"|.*\b(e-?mail|почт[аы])\b.*|date|дата( .*)?|timestamp|отметка времени|username"
    r"|(start|completion|last modified) time"
    r"|время (начала|выполнения|создания|завершения|заполнения формы|последнего изменения)"
    r"|score|total (score|points)|баллы|всего баллов|(набрано|итого|сумма) баллов|quiz feedback"
    r"|отзыв.*|имя пользователя|(points|feedback|баллы) [-–—] .*"
    r"|.* \[(score|feedback|баллы|отзыв)\]"
    r"|.* / баллы|примечание|комментари[йи]|remarks|notes|comments?)",
    re.I,
)
_DECORATION = re.compile(r"^[0-9]{1,2}[.)] +|[\s*:?;]+$|\s*=$")
_UNIT_AFTER_WORD = re.compile(r"(.*?),? \(?(?:in|в|/) ([^\s()]+)\)?")
_ASIDE = re.compile(r" \(([^()]* [^()]*)\)$")
_NO_UNIT = re.compile(r"[-–—−]?|dimensionless|unitless|безразм\w*\.?|б/р|шт\.?|pcs", re.I)
_SHORTEST_LABEL = 4


@dataclass(frozen=True)
class Layout:
    """Positions in a row. The first group of `names` that a row fills in is the student's name."""

    names: Sequence[Sequence[int]]
    variant: int | None
    answers: Sequence[tuple[int, AnswerColumn]]


def names_a_student(texts: Sequence[str]) -> bool:
    """Whether a row may be a header. A title above the header has no second cell."""
    # A CSV line that is cut at the wrong delimiter keeps its quotes.
    is_row = len(texts) > 1 and not any(',"' in text for text in texts)
    asks = is_row and any(_ASKS_NAME.search(text) or _EMAIL.fullmatch(text) for text in texts)
    return asks or has_title(texts, (*STUDENT, *_SURNAME))


class Headings:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._spec = lexicon, lexicon.spec
        self._steps = [name for name, p in lexicon.plan.steps.items() if p.step.has_value]
        self._known: dict[str, tuple[str, str] | None] = {}
        self._columns: dict[tuple[str, Unit], AnswerColumn] = {}
        self._clean: dict[tuple[str, ...], Layout] = {}

    def with_units(self, sheet: Sheet) -> Sheet:
        """A row of units under the column names becomes part of them."""
        names, variant = self._owner_columns(sheet.header)
        owners = [index for group in names for index in group]
        if not sheet.rows or any(sheet.rows[0][index].text for index in owners):
            return sheet
        units = {
            index: re.sub(r"^\(([^()]*)\)$", r"\1", cell.text.strip("[]"))
            for index, cell in enumerate(sheet.rows[0])
            if not is_blank(cell) and index != variant
        }
        if not units or not all(map(_unit_of, units.values())):
            return sheet
        titles = (
            replace(cell, text=f"{split_header(cell.text)[0]}, {units[i]}") if i in units else cell
            for i, cell in enumerate(sheet.header)
        )
        return Sheet(tuple(titles), sheet.rows[1:])

    def layout(self, header: Sequence[Cell], warnings: list[Fault]) -> Layout:
        texts, count = tuple(cell.text for cell in header), len(warnings)
        layout = self._clean.get(texts) or self._layout(header, warnings)
        # A class's forms are all alike. A warning names its own file, so it is made anew.
        if len(warnings) == count:
            self._clean[texts] = layout
        return layout

    def _layout(self, header: Sequence[Cell], warnings: list[Fault]) -> Layout:
        names, variant = self._owner_columns(header)
        owners = {variant, *(index for group in names for index in group)}
        found: dict[str, tuple[int, AnswerColumn]] = {}
        others = []
        for index, cell in enumerate(header):
            meaning = None if index in owners else self._meaning(cell.text)
            if meaning is None:
                others += [index] * (index not in owners and not _is_service(cell.text))
            elif meaning[0] in self._spec.inputs:
                given = Message("answers.is_given", cell=cell.address, title=meaning[0])
                warnings.append(Fault(given, cell.place, is_warning=True))
            elif meaning[0] in found:
                twice = Message("answers.second_column", cell=cell.address, name=meaning[0])
                raise CalcgraphError(twice, cell.place)
            else:
                found[meaning[0]] = index, self._column(cell, *meaning)
        for index in others:
            cell = header[index]
            for position, column in found.values():
                if position == index - 1:
                    self._check_not_split(header[position], cell, column.name)
            guess = self._guess(cell.text)
            if guess and guess[0] not in found:
                found[guess[0]] = index, self._column(cell, *guess)
                note = Message("answers.guessed", cell=cell.address, title=cell.text, name=guess[0])
                warnings.append(Fault(note, cell.place, is_warning=True))
            else:
                title = split_header(cell.text)[0]
                note = Message("answers.no_step", cell=cell.address, title=title)
                hint = suggest(title, shown_steps(self._lexicon.plan))
                warnings.append(Fault(note, cell.place, hint, is_warning=True))
        return Layout(names, variant, list(found.values()))

    def _owner_columns(self, header: Sequence[Cell]) -> tuple[list[list[int]], int | None]:
        def asking(pattern: re.Pattern[str]) -> list[int]:
            return [
                index
                for index, cell in enumerate(header)
                if pattern.search(cell.text)
                and not (_is_service(cell.text) or self._meaning(cell.text))
            ]

        parts = [column_of(header, titles) for titles in (_SURNAME, _GIVEN_NAME, ["отчество"])]
        split = [index for index in parts if index is not None] if parts[0] is not None else []
        # Microsoft Forms fills in `Name` itself, or leaves it empty, before any question.
        whole = [column_of(header, [t for t in STUDENT if t not in (*_SURNAME, *_GIVEN_NAME)])]
        whole += [index for index in reversed(asking(_ASKS_NAME)) if index not in split]
        groups = [[index] for index in dict.fromkeys(whole) if index is not None]
        groups += filter(None, [split, [parts[1]] if parts[1] is not None else []])
        groups += ([index] for index, cell in enumerate(header) if _EMAIL.fullmatch(cell.text))
        variant = column_of(header, VARIANT)
        if variant is None:
            taken = {index for group in groups for index in group}
            variant = next((i for i in asking(_ASKS_VARIANT) if i not in taken), None)
        return groups, variant

    def _meaning(self, text: str) -> tuple[str, str] | None:
        """The input or step that a heading names beyond doubt, and the unit that it gives."""
        if text not in self._known:
            is_service = _is_service(text) and split_header(text)[0] not in self._steps
            named = ((self._named(title), unit) for title, unit in _splits(text) if not is_service)
            self._known[text] = next(((name, unit) for name, unit in named if name), None)
        return self._known[text]

    def _named(self, title: str) -> str | None:
        if name := match_name(title, [*self._spec.inputs, *self._steps]):
            return name
        for key in (_tight, _loose):
            names = [name for text, name in self._captions if key(text) == key(title)]
            asked = [name for name in names if name in self._spec.find]
            if key(title) and len(fitting := set(asked or names)) == 1:
                return fitting.pop()
        return None

    @cached_property
    def _lexicons(self) -> list[Lexicon]:
        """The sheets may have been printed in another language than that of the marks."""
        lexicons = [self._lexicon]
        for language in set(LANGUAGES) - {self._lexicon.language}:
            with suppress(CalcgraphError):
                lexicons.append(Lexicon(self._lexicon.plan, language))
        return lexicons

    @cached_property
    def _captions(self) -> list[tuple[str, str]]:
        captions: list[tuple[str, str]] = []
        for lexicon in self._lexicons:
            for name in (*self._spec.inputs, *shown_steps(lexicon.plan)):
                symbol, words = linear(lexicon.symbol(name)), label(lexicon, name, longest=None)
                texts = (symbol, words, f"{words} {symbol}", f"{words} {name}", f"{symbol} {words}")
                printed = linear_line(caption(lexicon, name, with_unit=False))
                captions += ((text, name) for text in {*texts, printed})
        return captions

    def _guess(self, text: str) -> tuple[str, str] | None:
        """The step whose words or symbol stand in a question such as “What is the stress, MPa?”"""
        *_, (title, unit) = (split for split in _splits(text) if not split[1] or _unit_of(split[1]))
        tokens = set(map(_tight, title.split()))
        scores: dict[str, int] = {}
        for lexicon in self._lexicons:
            for name in shown_steps(lexicon.plan):
                words, symbol = _loose(label(lexicon, name)), _tight(linear(lexicon.symbol(name)))
                score = len(words) * (len(words) >= _SHORTEST_LABEL and words in _loose(title))
                # A lone Latin or Russian letter may be a word of the question.
                if symbol in tokens and (score or len(symbol) > 2 or not symbol.isascii()):
                    score += len(symbol)
                scores[name] = max(score, scores.get(name, 0))
        best = [name for name, score in scores.items() if score and score == max(scores.values())]
        if len(best) != 1:
            return None
        typed = _unit_of(unit)
        fits = typed is None or typed.dimension == self._spec.steps[best[0]].unit.dimension
        return (best[0], unit) if fits else None

    def _column(self, title: Cell, name: str, unit: str) -> AnswerColumn:
        own = self._spec.steps[name].unit
        is_bare = (
            _NO_UNIT.fullmatch(unit) or self._lexicon.plan.checker.names[name].kind != "number"
        )
        try:
            bare = own if is_bare else convert_rule(parse_unit(unit), own)
        except CalcgraphError as error:
            where = Message("answers.cell", cell=title.address, name=name)
            raise CalcgraphError.of([error.faults[0].about(where).at(title.place)]) from None
        if (name, bare) not in self._columns:
            self._columns[name, bare] = answer_column(self._lexicon, name, bare)
        return self._columns[name, bare]

    def _check_not_split(self, before: Cell, cell: Cell, name: str) -> None:
        """Unquoted in a CSV file, `d, mm` is two columns, and every answer after it is shifted."""
        unit, own = _unit_of(cell.text), self._spec.steps[name].unit
        if unit and unit.dimension == own.dimension and not split_header(before.text)[1]:
            cause = Message("answers.split", cell=cell.address, title=before.text, unit=cell.text)
            raise CalcgraphError(cause, cell.place)


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """The ways to part a heading into a title and a unit. A caption may hold commas itself."""
    text = _DECORATION.sub("", text)
    yield text, ""
    if (aside := _ASIDE.search(text)) and not _unit_of(aside[1]):
        text = text[: aside.start()]
        yield text, ""
    worded = _UNIT_AFTER_WORD.fullmatch(text)
    title, unit = worded.groups() if worded and _unit_of(worded[2]) else split_header(text)
    if unit:
        yield title, unit


def _is_service(text: str) -> bool:
    return _SERVICE.fullmatch(text.rstrip(" *:")) is not None


def _tight(text: str) -> str:
    """A form has no subscripts, so σ_р comes back as σр. Case still tells D from d."""
    return re.sub(r"[\s_,.:;{}()—–-]", "", shape(text))


def _loose(text: str) -> str:
    return fold(re.sub(r"[\s_,.:;{}()—–-]", "", text))


def _unit_of(text: str) -> Unit | None:
    try:
        unit = parse_unit(text)
    except CalcgraphError:
        return None
    return unit if unit.terms else None
