"""Answers that a lecturer may want to ask about. They cost no points."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.marking.papers import Paper
from calcgraph.classroom.marking.recomputing import numbers_of
from calcgraph.classroom.marking.verdicts import Mark
from calcgraph.messages import Message
from calcgraph.solve.solver import Result
from calcgraph.spec.model import Spec, Value

_SHARE_FITTING = 0.75
# One number alone tells something only if it is the other variant's in three figures.
_THREE_FIGURES = 0.002
_MOST_NAMED = 5
_SMALL_CLASS = 40


def with_notices(
    papers: Sequence[Paper],
    candidates: Sequence[Handout],
    solve: Callable[[Handout], Result | None],
    tolerance: float,
) -> list[Paper]:
    """`candidates` are the data that somebody may have worked with by mistake or by copying."""
    notices: dict[Paper, list[Message]] = {paper: [] for paper in papers}
    suspects = [p for p in papers if any(map(_is_unexplained, _numbers(p).values()))]
    solved = [(h, result.values) for h in candidates if suspects and (result := solve(h))]
    for paper in suspects:
        if other := _fitting_data(paper, solved, tolerance):
            if other.code and other.student:
                notice = Message("marking.fits_data_of", code=other.code, student=other.student)
            else:
                notice = Message("marking.fits_variant", variant=other.label)
            notices[paper].append(notice)
    for paper, notice in _shared_slips(papers):
        notices[paper].append(notice)
    return [replace(paper, notices=tuple(notices[paper])) for paper in papers]


def _numbers(paper: Paper) -> dict[str, Mark]:
    return {name: mark for name, mark in paper.marks.items() if any(numbers_of(mark.answer))}


def _is_unexplained(mark: Mark) -> bool:
    return mark.verdict == "wrong" and not (mark.power_of_ten or mark.wrong_sign)


def _fitting_data(
    paper: Paper, solved: Sequence[tuple[Handout, Mapping[str, Value]]], tolerance: float
) -> Handout | None:
    assert paper.truth is not None
    marks, spec = _numbers(paper), paper.truth.plan.spec
    off = [name for name, mark in marks.items() if mark.verdict != "right"]
    reach = max(tolerance, _THREE_FIGURES) if len(off) > 1 else _THREE_FIGURES
    if len(off) == 1 and len(marks) > 1 and _figures(spec, off[0], marks[off[0]].answer) < 3:
        return None

    def misses(values: Mapping[str, Value], names: Collection[str], reach: float) -> int | None:
        """None as soon as there are too many."""
        count = 0
        for name in names:
            count += not _is_near(spec, name, marks[name].answer, values.get(name), reach)
            if count > (1 - _SHARE_FITTING) * len(names):
                return None
        return count

    fitting = [
        (count, handout)
        for handout, values in solved
        if misses(values, off, reach) is not None
        and handout.label != paper.handout.label
        and (count := misses(values, marks, max(tolerance, reach))) is not None
    ]
    return min(fitting, key=lambda pair: pair[0])[1] if fitting else None


def _is_near(spec: Spec, name: str, answer: object, value: object, reach: float) -> bool:
    offset = spec.steps[name].unit.offset
    if isinstance(answer, float) and isinstance(value, float):
        return abs(answer - value) <= reach * abs(value - offset)
    given, wanted = numbers_of(answer), numbers_of(value)
    pairs = zip(given, wanted, strict=False)
    return len(given) == len(wanted) and all(
        abs(a - b) <= reach * abs(b - offset) for a, b in pairs
    )


def _figures(spec: Spec, name: str, answer: object) -> int:
    numbers = (abs(spec.steps[name].unit.from_si(number)) for number in numbers_of(answer))
    return sum(len(f"{x:.8e}".partition("e")[0].replace(".", "").rstrip("0")) for x in numbers)


def _shared_slips(papers: Sequence[Paper]) -> Iterator[tuple[Paper, Message]]:
    """Two equal answers that are not right, or one of three figures that no usual slip explains."""
    holders: dict[tuple[str, tuple[str, ...]], list[Paper]] = {}
    slips: dict[Paper, dict[str, list[Paper]]] = {}
    for paper in papers:
        for name, mark in _numbers(paper).items():
            if mark.verdict != "right":
                key = name, tuple(f"{number:.9g}" for number in numbers_of(mark.answer))
                holders.setdefault(key, []).append(paper)
                slips.setdefault(paper, {})[name] = holders[key]
    for paper, own in slips.items():
        assert paper.truth is not None
        weights: Counter[Paper] = Counter()
        for name, alike in own.items():
            mark = paper.marks[name]
            is_telling = (
                _is_unexplained(mark) and _figures(paper.truth.plan.spec, name, mark.answer) > 2
            )
            weights.update(alike)
            # In a large class, one number on other data is the same by chance.
            weights.update(
                other
                for other in alike
                if is_telling and (other.truth is paper.truth or len(papers) <= _SMALL_CLASS)
            )
        twins = [p for p, weight in weights.items() if weight > 1 and p.student != paper.student]
        if twins:
            names = list(dict.fromkeys(p.student or p.handout.label for p in twins))
            steps = [name for name, alike in own.items() if twins[0] in alike]
            yield paper, Message("marking.same_slips", students=_some(names), steps=_some(steps))


def _some(names: Sequence[str]) -> list[str]:
    return [*names[:_MOST_NAMED], *["…"] * (len(names) > _MOST_NAMED)]
