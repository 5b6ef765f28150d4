"""The value that a student meant by what they typed in a cell."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from calcgraph.classroom.marking.typed_numbers import Habits, read_numbers
from calcgraph.classroom.spreadsheets.cell_values import is_difference
from calcgraph.document.words import words
from calcgraph.errors import CalcgraphError
from calcgraph.files.sheets import Cell
from calcgraph.messages import LANGUAGES, Message
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.spec.model import Value
from calcgraph.spelling import fold
from calcgraph.units import Unit

_TRUTH_WORDS = {
    True: (
        *("1", "+", "y", "д", "true", "истина", "верно", "pass", "passed", "ok", "holds"),
        *("выполняется", "выполнено", "обеспечена", "обеспечено", "проходит"),
    ),
    False: (
        *("0", "n", "н", "false", "ложь", "неверно", "fail", "failed", "does not hold"),
        *("не выполняется", "не выполнено", "не обеспечена", "не обеспечено", "не проходит"),
    ),
}
_NOTHING = re.compile(r"[-‐‑‒–—―−－\s]*")
_MOST_LISTED = 12


@dataclass(frozen=True)
class Answer:
    """`resolutions` has one unit of the last typed figure of each number, in SI."""

    value: Value
    resolutions: tuple[float, ...] = ()


def is_blank(cell: Cell) -> bool:
    return _NOTHING.fullmatch(cell.text) is not None


@dataclass(frozen=True)
class AnswerColumn:
    """`unit` is that of a bare number. `options` maps the words of a choice or verdict to it,
    and `labels` are those to suggest."""

    name: str
    unit: Unit
    is_list: bool
    is_difference: bool
    options: Mapping[str, bool | str] | None
    labels: tuple[str, ...]

    def read(self, cell: Cell, habits: Habits) -> list[Answer]:
        """Each thing that the cell may mean, the likeliest first."""
        if cell.stored == "date":
            date = Message("answers.date", cell=cell.address, date=cell.text)
            raise CalcgraphError(date, cell.place)
        try:
            return self._read(cell, habits)
        except CalcgraphError as error:
            where = Message("answers.cell", cell=cell.address, name=self.name)
            raise CalcgraphError.of([error.faults[0].about(where).at(cell.place)]) from None

    def _read(self, cell: Cell, habits: Habits) -> list[Answer]:
        if self.options is not None and self.is_list:
            items = re.split("[;,]", cell.text.strip("[]; "))
            return [Answer(tuple(bool(self._word(item)) for item in items))]
        if self.options is not None:
            return [Answer(self._word(cell.text))]
        answers = []
        for readings in read_numbers(cell, self.unit, self.is_list, habits):
            numbers = tuple(r.si - r.unit.offset * self.is_difference for r in readings)
            resolutions = tuple(reading.resolution for reading in readings)
            answers.append(Answer(numbers if self.is_list else numbers[0], resolutions))
        return answers

    def _word(self, text: str) -> bool | str:
        options, bare = self.options or {}, text.rpartition("=")[2].strip(" !«»\"'")
        # «Да, обеспечена» says the same thing twice.
        parts = {options.get(fold(part)) for part in bare.split(",")}
        for spelling in (text, bare, re.sub(r"^(№|No\.?|#) ?", "", bare)):
            if fold(spelling) in options:
                return options[fold(spelling)]
        if len(parts) == 1 and (only := parts.pop()) is not None:
            return only
        raise CalcgraphError(Message("answers.no_option", text=text.strip(), options=self.labels))


def answer_column(lexicon: Lexicon, name: str, unit: Unit) -> AnswerColumn:
    kind = lexicon.plan.checker.names[name]
    options: dict[str, bool | str] | None = None
    labels: list[str] = []
    if kind.kind == "truth":
        options = {fold(word): truth for word, truth in _truth_words(lexicon, name).items()}
        labels = [lexicon.words["yes"], lexicon.words["no"]]
    elif kind.kind == "choice":
        labels = [lexicon.choice(name, key) for key in kind.options]
        options = {fold(phrase.text): key for key, phrase in kind.options.items()}
        options |= {fold(text): key for key, text in zip(kind.options, labels, strict=True)}
        options |= {fold(key): key for key in kind.options}
    listed = (*labels[:_MOST_LISTED], *["…"] * (len(labels) > _MOST_LISTED))
    return AnswerColumn(
        name, unit, kind.is_list, is_difference(lexicon.plan, name), options, listed
    )


def _truth_words(lexicon: Lexicon, name: str) -> dict[str, bool]:
    known = {word: truth for truth, group in _TRUTH_WORDS.items() for word in group}
    keys = {"yes": True, "passes": True, "met": True, "no": False, "fails": False, "not_met": False}
    for language in LANGUAGES:
        known |= {words(language, "report")[key]: truth for key, truth in keys.items()}
    known |= {lexicon.words["yes"]: True, lexicon.words["no"]: False}
    for truth in (True, False):
        if phrase := lexicon.spec.steps[name].verdict(truth):
            known |= {phrase.text: truth, lexicon.text(phrase): truth}
    return known
