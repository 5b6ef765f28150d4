"""Marks in words, as plain text and as JSON."""

from __future__ import annotations

from typing import Any

from calcgraph.classroom.marking.grading import Marks, Paper
from calcgraph.classroom.marking.verdicts import Mark
from calcgraph.classroom.spreadsheets.cell_values import value_text
from calcgraph.classroom.spreadsheets.columns import caption
from calcgraph.document.linear import linear, linear_line
from calcgraph.report.export import JSON_FORMAT, in_unit
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.spec.model import Value


def step_title(lexicon: Lexicon, name: str) -> str:
    return linear_line(caption(lexicon, name, with_unit=False))


def feedback(marks: Marks, paper: Paper) -> list[str]:
    """Sentences for the student: the first wrong step, then each answer that is not right."""
    lexicon, words = marks.lexicon, marks.lexicon.topic("classroom")
    if paper.problem:
        return [words["not_marked"].format(problem=paper.problem)]
    counted = {name: paper.marks[name] for name in marks.counted if name in paper.marks}
    blank = {
        name: step_title(lexicon, name)
        for name, mark in counted.items()
        if mark.answer is None and not mark.problem
    }
    if len(blank) == len(counted):
        return [words["nothing_answered"]]
    lines = [
        f"{step_title(lexicon, name)}: {_comment(lexicon, name, mark)}"
        for name, mark in counted.items()
        if mark.verdict != "right" and name not in blank
    ]
    if blank:
        lines.append(words["no_answer"].format(steps="; ".join(blank.values())))
    if paper.first_wrong:
        lines.insert(0, words["first_wrong"].format(step=step_title(lexicon, paper.first_wrong)))
    return lines or [words["all_right"]]


def _comment(lexicon: Lexicon, name: str, mark: Mark) -> str:
    words = lexicon.topic("classroom")
    if mark.answer is None:
        return words["unreadable"].format(text=mark.text or "…")
    answer = value_text(lexicon, name, mark.answer, in_full=True)
    parts = [words["is_wrong" if mark.verdict == "wrong" else "follows"].format(answer=answer)]
    if mark.power_of_ten:
        power = abs(mark.power_of_ten)
        times = str(10**power) if power <= 3 else linear(lexicon.written(f"1e{power}"))
        key = "too_large" if mark.power_of_ten > 0 else "too_small"
        parts.append(words[key].format(times=times))
    if mark.wrong_sign:
        parts.append(words["wrong_sign"])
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
            head += ": " + words["score_of"].format(score=paper.score, most=marks.out_of(paper))
        blocks.append("\n  ".join([head, *feedback(marks, paper)]))
    return "\n\n".join(blocks) + "\n"


def marks_dict(marks: Marks) -> dict[str, Any]:
    return {
        "format": JSON_FORMAT,
        "assignment": marks.lexicon.spec.id,
        "tolerance": marks.tolerance,
        "students": [
            {
                "student": paper.student,
                "variant": paper.variant,
                "marks": {n: _mark_dict(marks.lexicon, n, m) for n, m in paper.marks.items()},
                "score": None if paper.problem else paper.score,
                "out_of": None if paper.problem else marks.out_of(paper),
                "first_wrong": paper.first_wrong,
                "feedback": feedback(marks, paper),
                "problem": paper.problem or None,
            }
            for paper in marks.papers
        ],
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
        "problem": mark.problem or None,
    }
