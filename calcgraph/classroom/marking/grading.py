"""Marking all that a class handed in."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePath

from calcgraph.classroom.dealing.handouts import Handout, failure_faults
from calcgraph.classroom.dealing.roster import identity
from calcgraph.classroom.marking.collecting import HandedIn
from calcgraph.classroom.marking.notices import with_notices
from calcgraph.classroom.marking.owners import Owners
from calcgraph.classroom.marking.papers import Marks, Paper
from calcgraph.classroom.marking.scoring import points_of, with_stand_ins
from calcgraph.classroom.marking.submissions import Submission, Written, read_submissions
from calcgraph.classroom.marking.tolerance import DEFAULT_TOLERANCE
from calcgraph.classroom.marking.typed_numbers import Habits
from calcgraph.classroom.marking.verdicts import Mark, mark_answers
from calcgraph.classroom.record import Record, changes
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.messages import Message
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.solve.solver import Result

# Beyond this, only the variants that the class holds are tried on a wrong answer.
_MOST_TRIED_VARIANTS = 100


@dataclass(frozen=True)
class Terms:
    """What the lecturer chooses. `steps` is a listing such as `sigma=2, n`."""

    tolerance: float = DEFAULT_TOLERANCE
    steps: str | None = None
    language: str | None = None
    templates: Path | None = None


def grade(
    engine: Engine,
    files: Sequence[HandedIn],
    record: Record | None = None,
    terms: Terms | None = None,
    found: Sequence[Fault] = (),
) -> Marks:
    """`found` are the faults met in collecting the files. Raises only if nobody can be marked."""
    terms, faults = terms or Terms(), list(found)
    lexicon = engine.reporter(terms.language, terms.templates).lexicon
    points = points_of(engine.plan, record, terms.steps, faults)
    submissions = read_submissions(lexicon, files, faults)
    faults += changes(record, engine) if record else ()
    columns = {name for each in submissions for name in each.answers}
    shown_points = with_stand_ins(engine.plan, points, columns)
    faults += _lacking_columns(lexicon, shown_points, columns)
    owners, solutions = Owners(engine.spec, record, submissions), _Solutions(engine, terms.language)
    papers, failures = [], []
    for submission, owner in _joined(submissions, owners):
        try:
            if isinstance(owner, CalcgraphError):
                raise owner
            truth = solutions.of(owner)
        except CalcgraphError as error:
            handout = owner if isinstance(owner, Handout) else Handout(owners.name_of(submission))
            failures.append((handout, error.faults))
            typed = submission.variant.text if submission.variant else None
            papers.append(Paper(Handout(handout.student, typed), problem=error.faults[0]))
        else:
            filled = {name for name, each in submission.answers.items() if not each.is_blank}
            own = with_stand_ins(engine.plan, points, submission.answers.keys(), filled)
            marks = _marks(submission, truth, own, terms.tolerance, faults, owner.student)
            counted = {name: worth for name, worth in own.items() if name in truth.values}
            papers.append(Paper(owner, truth, marks, counted))
    faults += (*owners.warnings, *_repeats(papers), *failure_faults(failures))
    if len(failures) == len(papers):
        raise CalcgraphError.of(faults)
    if record and any(submission.is_form for submission in submissions):
        places = {identity(handout.student): n for n, handout in enumerate(record.students)}
        papers.sort(key=lambda paper: places.get(identity(paper.student), len(places)))
    candidates = _candidates(engine, record, papers)
    papers = with_notices(papers, candidates, solutions.if_any, terms.tolerance)
    for paper in papers:
        faults += paper.handout.blamed(Fault(note, is_warning=True) for note in paper.notices)
    faults = list(dict.fromkeys(faults))
    return Marks(lexicon, terms.tolerance, shown_points, papers, _absent(record, papers), faults)


class _Solutions:
    def __init__(self, engine: Engine, language: str | None) -> None:
        self._engine, self._language = engine, language
        self._solved: dict[object, Result] = {}

    def of(self, handout: Handout) -> Result:
        key = handout.variant, tuple(handout.inputs.items())
        if key not in self._solved:
            self._solved[key] = self._engine.solve(handout.variant, handout.inputs, self._language)
        return self._solved[key]

    def if_any(self, handout: Handout) -> Result | None:
        with suppress(CalcgraphError):
            return self.of(handout)
        return None


def _lacking_columns(
    lexicon: Lexicon, points: Mapping[str, float], present: Set[str]
) -> list[Fault]:
    steps = lexicon.spec.steps
    lacking = [name for name in points if name not in present and steps[name].when is None]
    return [Fault(Message("marking.no_column", names=lacking), is_warning=True)] if lacking else []


def _joined(
    submissions: Sequence[Submission], owners: Owners
) -> Iterator[tuple[Submission, Handout | CalcgraphError]]:
    """One student's parts become one: a blank row and a form, or two worksheets of other steps."""
    joined: list[tuple[Submission, Handout | CalcgraphError]] = []
    positions: dict[tuple[str, str], int] = {}
    variants = {identity(s.name): s for s in reversed(submissions) if s.name and s.variant}
    for submission in submissions:
        other = variants.get(identity(submission.name))
        if (
            other
            and submission.variant is None
            and other.answers.keys() != submission.answers.keys()
        ):
            submission = replace(submission, variant=other.variant)
        try:
            owner = owners.find(submission)
        except CalcgraphError as error:
            joined.append((submission, error))
            continue
        if submission.is_form and not owner.student and not submission.is_blank:
            owner = replace(owner, student=PurePath(submission.place.file).stem)
        key = identity(owner.student), owner.label
        earlier = joined[positions[key]][0] if owner.student and key in positions else None
        filled = {name: each for name, each in submission.answers.items() if not each.is_blank}
        if earlier and not _clashes(earlier, filled):
            answers = {**submission.answers, **earlier.answers, **filled}
            joined[positions[key]] = replace(earlier, answers=answers), owner
        else:
            positions[key] = len(joined)
            joined.append((submission, owner))
    yield from joined


def _clashes(earlier: Submission, filled: Mapping[str, Written]) -> bool:
    """Whether both answer one step. A form that came twice does not clash with itself."""
    both = [
        (old, filled[n]) for n, old in earlier.answers.items() if n in filled and not old.is_blank
    ]
    return any(not earlier.is_form or old.cell.text != new.cell.text for old, new in both)


def _marks(
    submission: Submission,
    truth: Result,
    points: Mapping[str, float],
    tolerance: float,
    warnings: list[Fault],
    student: str,
) -> dict[str, Mark]:
    filled = {name: each for name, each in submission.answers.items() if not each.is_blank}
    habits = Habits.of(each.cell for each in filled.values())
    answers, marks, faults = {}, {}, []
    for name, written in filled.items():
        try:
            if written.problem:
                raise CalcgraphError.of([written.problem])
            answers[name] = written.column.read(written.cell, habits)
        except CalcgraphError as error:
            faults.append(replace(error.faults[0], is_warning=True))
            marks[name] = Mark("missing", truth.values.get(name), problem=faults[-1])
    marks |= mark_answers(truth, answers, tolerance)
    for name, readings in answers.items():
        if marks[name].answer != readings[0].value and not habits.decimal_signs:
            cell = filled[name].cell
            doubt = Message("answers.as_thousands", cell=cell.address, text=cell.text)
            faults.append(Fault(doubt, cell.place, is_warning=True))
    warnings += Handout(student).blamed(faults)
    return {
        name: replace(marks[name], text=filled[name].cell.text)
        if name in filled
        else Mark("missing", truth.values[name])
        for name in truth.plan.steps
        if name in filled
        or (name in truth.values and (name in points or name in submission.answers))
    }


def _repeats(papers: Sequence[Paper]) -> list[Fault]:
    counts = Counter((identity(p.student), p.variant) for p in papers if p.student)
    return [
        Fault(Message("marking.repeated", student=paper.student), is_warning=True)
        for paper in papers
        if counts[identity(paper.student), paper.variant] > 1
    ]


def _candidates(engine: Engine, record: Record | None, papers: Sequence[Paper]) -> list[Handout]:
    variants = engine.spec.variants
    is_short = not variants.code and len(variants.rows) <= _MOST_TRIED_VARIANTS
    handouts = [Handout("", label) for label in variants.rows if is_short]
    handouts += record.students if record else ()
    handouts += (paper.handout for paper in papers if paper.truth)
    return list({handout.label: handout for handout in handouts if handout.label}.values())


def _absent(record: Record | None, papers: Sequence[Paper]) -> list[Handout]:
    answered = {identity(paper.student) for paper in papers if not paper.is_blank}
    expected = [*(record.students if record else ()), *(p.handout for p in papers if p.student)]
    silent = {identity(h.student): h for h in expected if identity(h.student) not in answered}
    return list(silent.values())
