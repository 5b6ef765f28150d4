"""The marks of one student, and of a class."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.marking.verdicts import Mark
from calcgraph.errors import Fault
from calcgraph.messages import Message
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.solve.solver import Result


@dataclass(frozen=True, eq=False)
class Paper:
    """One student's marks by step. A step that their data leave out has none unless answered.
    `points` are those of the steps that count for these data. `problem` says why the student is
    not marked at all. `notices` are for the lecturer alone."""

    handout: Handout
    truth: Result | None = None
    marks: Mapping[str, Mark] = field(default_factory=dict)
    points: Mapping[str, float] = field(default_factory=dict)
    problem: Fault | None = None
    notices: Sequence[Message] = ()

    @property
    def student(self) -> str:
        return self.handout.student

    @property
    def variant(self) -> str | None:
        return self.handout.label or None

    @property
    def score(self) -> float:
        return _total([points for name, points in self.points.items() if self.marks[name].earns])

    @property
    def out_of(self) -> float:
        return _total(list(self.points.values()))

    @property
    def first_wrong(self) -> str | None:
        return next((name for name, mark in self.marks.items() if mark.verdict == "wrong"), None)

    @property
    def is_blank(self) -> bool:
        marks = self.marks.values()
        return not self.problem and all(m.answer is None and not m.problem for m in marks)


def _total(points: Sequence[float]) -> float:
    total = round(float(sum(points)), 6)
    return int(total) if total.is_integer() else total


@dataclass(frozen=True)
class StepTally:
    """How a class did on one step. `first` counts those whose first error it was."""

    name: str
    right: int
    follows: int
    wrong: int
    missing: int
    first: int

    @property
    def share_lost(self) -> float:
        lost = self.wrong + self.missing
        return lost / (lost + self.right + self.follows)


@dataclass(frozen=True)
class Marks:
    """`points` are those of the steps that make the score. `absent` handed in nothing. A fault
    that is no warning is a student or a file that could not be marked."""

    lexicon: Lexicon
    tolerance: float
    points: Mapping[str, float]
    papers: Sequence[Paper]
    absent: Sequence[Handout]
    faults: Sequence[Fault]

    @property
    def steps(self) -> list[str]:
        """Those that count, then the others that anybody has answered."""
        marks = (pair for paper in self.papers for pair in paper.marks.items())
        answered = {name for name, mark in marks if mark.answer is not None or mark.problem}
        others = answered - self.points.keys()
        return [*self.points, *filter(others.__contains__, self.lexicon.plan.steps)]

    def hardest(self) -> list[StepTally]:
        """Most often lost first. Blank papers and optional steps left blank tell nothing."""
        papers, tallies = [paper for paper in self.papers if not paper.is_blank], []
        firsts = [paper.first_wrong for paper in papers]
        for name in self.steps:
            verdicts: list[str] = [p.marks[name].verdict for p in papers if name in p.marks]
            right, follows, wrong = map(verdicts.count, ("right", "follow-through", "wrong"))
            missing = verdicts.count("missing") * (name in self.points)
            if right + follows + wrong + missing:
                tallies.append(StepTally(name, right, follows, wrong, missing, firsts.count(name)))
        return sorted(tallies, key=lambda t: (-t.wrong - t.missing, -t.first))
