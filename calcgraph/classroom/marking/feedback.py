"""Marks in words, as plain text and as JSON."""

from __future__ import annotations

from typing import Any

from calcgraph.classroom.marking.papers import Marks, Paper
from calcgraph.classroom.marking.verdicts import Mark
from calcgraph.classroom.spreadsheets.cell_values import value_text
from calcgraph.classroom.spreadsheets.columns import caption
from calcgraph.document.linear import linear, linear_line
from calcgraph.messages import Message, speaking
from calcgraph.report.export import JSON_FORMAT, in_unit
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.spec.model import Value

_LONGEST_QUOTE = 60


def step_title(lexicon: Lexicon, name: str) -> str:
    return linear_line(caption(lexicon, name, with_unit=False))


def plain_number(lexicon: Lexicon, number: float) -> str:
    return f"{number:g}".replace(".", lexicon.decimal_sign)


def score_text(lexicon: Lexicon, paper: Paper) -> str:
    score, most = (plain_number(lexicon, number) for number in (paper.score, paper.out_of))
    return lexicon.topic("classroom")["score_of"].format(score=score, most=most)


def answer_text(lexicon: Lexicon, name: str, mark: Mark, with_unit: bool = True) -> str:
    """As it was read or, if it could not be, as it was typed."""
    if mark.answer is not None:
        return value_text(lexicon, name, mark.answer, with_unit, in_full=True)
    return mark.text[:_LONGEST_QUOTE] + "…" * (len(mark.text) > _LONGEST_QUOTE)


def worded(lexicon: Lexicon, message: Message) -> str:
    with speaking(lexicon.language):
        return str(message)


def feedback(marks: Marks, paper: Paper) -> list[str]:
    """Sentences for the student: the first wrong step, then each answer that is not right."""
    lexicon, words = marks.lexicon, marks.lexicon.topic("classroom")
    if paper.problem:
        with speaking(lexicon.language):
            return [words["not_marked"].format(problem=paper.problem.cause)]
    if paper.is_blank:
        return [words["nothing_answered"]]
    lines, blank = [], []
    for name, mark in paper.marks.items():
        if mark.answer is None and not mark.problem:
            blank += [step_title(lexicon, name)] * (name in paper.points)
        elif mark.verdict != "right":
            lines.append(f"{step_title(lexicon, name)}: {comment(lexicon, name, mark)}")
    if blank:
        lines.append(words["no_answer"].format(steps="; ".join(blank)))
    if paper.first_wrong:
        lines.insert(0, words["first_wrong"].format(step=step_title(lexicon, paper.first_wrong)))
    return lines or [words["all_right"]]


def comment(lexicon: Lexicon, name: str, mark: Mark) -> str:
    words, answer = lexicon.topic("classroom"), answer_text(lexicon, name, mark)
    if mark.answer is None:
        return words["unreadable"].format(text=answer or "…")
    parts = [words["is_wrong" if mark.verdict == "wrong" else "follows"].format(answer=answer)]
    if mark.power_of_ten:
        power = abs(mark.power_of_ten)
        times = str(10**power) if power <= 3 else linear(lexicon.written(f"1e{power}"))
        key = "too_large" if mark.power_of_ten > 0 else "too_small"
        parts.append(words[key].format(times=times))
    if mark.wrong_sign:
        parts.append(words["wrong_sign"])
    if mark.follows_baseless:
        parts.append(words["follows_baseless"])
    if mark.expected is None:
        parts.append(words["not_needed"])
    else:
        parts.append(words["expected"].format(value=value_text(lexicon, name, mark.expected)))
    return " ".join(parts)


def marks_text(marks: Marks) -> str:
    lexicon, words = marks.lexicon, marks.lexicon.topic("classroom")
    blocks = [lexicon.text(lexicon.spec.title)]
    for paper in marks.papers:
        variant = paper.variant and lexicon.words["variant_number"].format(variant=paper.variant)
        head = ", ".join(filter(None, (paper.student, variant)))
        if not paper.problem:
            head += ": " + score_text(lexicon, paper)
        blocks.append("\n  ".join([head, *feedback(marks, paper)]))
    if marks.absent:
        blocks.append("\n  ".join([f"{words['absent']}:", *(h.student for h in marks.absent)]))
    return "\n\n".join(blocks) + "\n"


def marks_dict(marks: Marks) -> dict[str, Any]:
    return {
        "format": JSON_FORMAT,
        "assignment": marks.lexicon.spec.id,
        "tolerance": marks.tolerance,
        "points": dict(marks.points),
        "students": [
            {
                "student": paper.student,
                "variant": paper.variant,
                "marks": {n: _mark_dict(marks.lexicon, n, m) for n, m in paper.marks.items()},
                "score": None if paper.problem else paper.score,
                "out_of": None if paper.problem else paper.out_of,
                "first_wrong": paper.first_wrong,
                "feedback": feedback(marks, paper),
                "notices": list(map(str, paper.notices)),
                "problem": paper.problem.cause if paper.problem else None,
            }
            for paper in marks.papers
        ],
        "handed_in_nothing": [handout.student for handout in marks.absent],
        "warnings": [fault.cause for fault in marks.faults if fault.is_warning],
    }


def _mark_dict(lexicon: Lexicon, name: str, mark: Mark) -> dict[str, Any]:
    unit = lexicon.spec.steps[name].unit

    def shown(value: Value | None) -> Any:
        return None if value is None else in_unit(value, unit)

    return {
        "verdict": mark.verdict,
        "answer": shown(mark.answer),
        "expected": shown(mark.expected),
        "unit": unit.text or None,
        "power_of_ten": mark.power_of_ten or None,
        "problem": mark.problem.cause if mark.problem else None,
    }
