"""Marking a whole table of answers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from calcgraph.classroom.building.key_workbook import KEY_FILE
from calcgraph.classroom.dealing.handouts import Handout, failure_faults
from calcgraph.classroom.dealing.roster import Person, identity, people, read_roster
from calcgraph.classroom.marking.answers import AnswerColumn, answer_columns, with_units_in_header
from calcgraph.classroom.marking.key_reading import DataFinder, ForeignKeyError, read_key
from calcgraph.classroom.marking.tolerance import DEFAULT_TOLERANCE
from calcgraph.classroom.marking.verdicts import Mark, Marker
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.files.text import read_bytes
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.solve.solver import Result
from calcgraph.spec.model import Spec


@dataclass(frozen=True)
class Paper:
    """One student's marks by step. A step that their data leave out has none unless answered.
    `problem` says why the student is not marked at all."""

    student: str
    variant: str | None
    marks: Mapping[str, Mark] = field(default_factory=dict)
    problem: str = ""

    @property
    def score(self) -> int:
        return sum(mark.verdict in ("right", "follow-through") for mark in self.marks.values())

    @property
    def first_wrong(self) -> str | None:
        return next((name for name, mark in self.marks.items() if mark.verdict == "wrong"), None)


@dataclass(frozen=True)
class Marks:
    """`counted` are the steps that make the score. A fault that is no warning is a student who
    could not be marked."""

    lexicon: Lexicon
    tolerance: float
    counted: Sequence[str]
    papers: Sequence[Paper]
    faults: Sequence[Fault]

    def out_of(self, paper: Paper) -> int:
        return sum(name in paper.marks for name in self.counted)


def key_beside(spec: Spec, answers: Path) -> list[Handout] | None:
    """The key in the folder of the answers, unless it is of another assignment."""
    path = answers.parent / KEY_FILE
    try:
        return read_key(spec, read_bytes(path), str(path)) if path.is_file() else None
    except ForeignKeyError:
        return None
    except CalcgraphError as error:
        cause = f"{path} lies beside the answers and may hold their data, but cannot be used"
        fix = "build it again, move it away, or name another with --key"
        raise CalcgraphError.of([*error.faults, Fault(cause, advice=fix)]) from None


def grade(
    engine: Engine,
    answers: bytes,
    name: str,
    key: Sequence[Handout] | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
    language: str | None = None,
) -> Marks:
    """`name` is the file's, for messages. Raises only where nobody can be marked."""
    lexicon = engine.reporter(language).lexicon
    cell_faults: list[Fault] = []
    faults: list[Fault] = []
    sheet = with_units_in_header(read_roster(answers, name, cell_faults))
    columns = answer_columns(lexicon, sheet, faults)
    everyone = [p for p in people(sheet) if p.name or any(p.cells[c.index].text for c in columns)]
    if not everyone:
        fix = "put a row for each student below the header"
        raise CalcgraphError("the table lists nobody", sheet.header[0].place, fix)
    finder = DataFinder(engine.spec, key, everyone)
    reader = _PaperReader(columns, tolerance, {fault.place: fault for fault in cell_faults}, faults)
    solutions: dict[str, Result] = {}
    papers, failures = [], []
    for person in everyone:
        handout = Handout(person.name)
        try:
            handout = finder.find(person)
            if handout.label not in solutions:
                solutions[handout.label] = engine.solve(handout.variant, handout.inputs, language)
        except CalcgraphError as error:
            failures.append((handout, error.faults))
            variant = person.variant.text if person.variant else None
            papers.append(Paper(person.name, variant, problem=error.faults[0].cause))
        else:
            marks = reader.marks(person, solutions[handout.label])
            papers.append(Paper(person.name, handout.label or None, marks))
    faults += (*finder.warnings, *_repeats(papers), *failure_faults(failures))
    if len(failures) == len(papers):
        raise CalcgraphError.of(faults)
    counted = _counted(engine.spec, columns, everyone)
    return Marks(lexicon, tolerance, counted, papers, list(dict.fromkeys(faults)))


def _counted(spec: Spec, columns: Sequence[AnswerColumn], everyone: Sequence[Person]) -> list[str]:
    """A column outside `find` that is empty for the whole class was not asked for."""
    asked = [
        column.name
        for column in columns
        if column.name in spec.find or any(person.cells[column.index].text for person in everyone)
    ]
    return asked or [column.name for column in columns]


def _repeats(papers: Sequence[Paper]) -> list[Fault]:
    counts = Counter((identity(p.student), p.variant) for p in papers if p.student)
    return [
        Fault(
            f"{paper.student} has several rows with the same variant, and each is marked",
            advice="if these are namesakes, check their variants",
            is_warning=True,
        )
        for paper in papers
        if counts[identity(paper.student), paper.variant] > 1
    ]


@dataclass(frozen=True)
class _PaperReader:
    columns: Sequence[AnswerColumn]
    tolerance: float
    unusable: Mapping[Place | None, Fault]
    warnings: list[Fault]

    def marks(self, person: Person, truth: Result) -> dict[str, Mark]:
        marker, marks = Marker(truth, self.tolerance), {}
        for column in self.columns:
            name, cell = column.name, person.cells[column.index]
            expected = truth.values.get(name)
            try:
                if cell.place in self.unusable:
                    raise CalcgraphError.of([self.unusable[cell.place]])
                answer = column.read(cell)
            except CalcgraphError as error:
                fault = replace(error.faults[0], is_warning=True)
                self.warnings.extend(Handout(person.name).blamed([fault]))
                marks[name] = Mark("missing", expected, text=cell.text, problem=fault.cause)
                continue
            if answer is not None:
                marks[name] = marker.mark(name, answer, cell.text)
            elif expected is not None:
                marks[name] = Mark("missing", expected)
        return _without_idle_credit(marks)


def _without_idle_credit(marks: dict[str, Mark]) -> dict[str, Mark]:
    """Zeros follow from zeros, but a row of nothing else stands for work that was not done."""
    answers = [mark.answer for mark in marks.values() if isinstance(mark.answer, float | tuple)]
    if not answers or any(any(a) if isinstance(a, tuple) else a for a in answers):
        return marks
    return {
        name: replace(mark, verdict="wrong") if mark.verdict == "follow-through" else mark
        for name, mark in marks.items()
    }
