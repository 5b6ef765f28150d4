"""A PDF for each student: their answers, the first slip, and the right working for that step."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from calcgraph.classroom.building.file_names import distinct_stems
from calcgraph.classroom.marking.feedback import answer_text, comment, feedback, score_text
from calcgraph.classroom.marking.papers import Marks, Paper
from calcgraph.classroom.marking.verdicts import Mark
from calcgraph.classroom.spreadsheets.cell_values import ABSENT, value_text
from calcgraph.classroom.spreadsheets.columns import caption
from calcgraph.document.blocks import Block, Document, Heading, Line, Paragraph, Table
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault, gathering
from calcgraph.files.writing import write_atomically
from calcgraph.messages import Message
from calcgraph.render import render
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.solve.solver import Result

# A comment in the PDF's trailer, by which a later run knows a sheet that nobody has changed.
_SEAL = re.compile(rb"%calcgraph feedback ([0-9a-f]{64})\n")


def feedback_files(engine: Engine, marks: Marks) -> Iterator[tuple[str, bytes]]:
    """The name and content of a file for each paper that could be marked."""
    lexicon = marks.lexicon

    @cache
    def solution(truth: Result) -> Document:
        return engine.document(truth, lexicon.language, False, lexicon.templates)

    papers = [paper for paper in marks.papers if paper.truth]
    stems = distinct_stems(p.student or f"variant-{p.variant or 1}" for p in papers)
    for stem, paper in zip(stems, papers, strict=True):
        blocks = solution(paper.truth).blocks if _first_slip(paper) else ()
        content = render(feedback_document(marks, paper, blocks), "pdf", lexicon.templates)
        assert isinstance(content, bytes)
        head, word, tail = content.rpartition(b"startxref")
        seal = b"%%calcgraph feedback %s\n" % _digest(content)
        yield f"{stem}.pdf", head + seal + word + tail


def write_feedback(engine: Engine, marks: Marks, folder: Path, faults: list[Fault]) -> int:
    """How many files were written. Only a sheet of an earlier run, unchanged, is replaced."""
    if folder.exists() and not folder.is_dir():
        raise CalcgraphError(Message("marking.not_a_folder", path=str(folder)))
    count = 0
    for name, content in feedback_files(engine, marks):
        with gathering(faults):
            if (folder / name).exists() and not _is_untouched(folder / name):
                raise CalcgraphError(Message("marking.own_pdf", path=str(folder / name)))
            write_atomically(folder / name, content)
            count += 1
    return count


def _digest(content: bytes) -> bytes:
    return hashlib.sha256(content).hexdigest().encode()


def _is_untouched(path: Path) -> bool:
    try:
        content = path.read_bytes()
    except OSError:
        return False
    seal = _SEAL.search(content)
    return seal is not None and seal[1] == _digest(content.replace(seal[0], b""))


def feedback_document(marks: Marks, paper: Paper, solution: Sequence[Block]) -> Document:
    """`solution` are the blocks of the student's own worked solution."""
    lexicon, words = marks.lexicon, marks.lexicon.topic("classroom")
    blocks: list[Block] = [Paragraph((f"{words['score']}: {score_text(lexicon, paper)}.",))]
    slip = _first_slip(paper)
    if not paper.is_blank:
        blocks.append(_answers_table(lexicon, paper))
    if slip is None:
        blocks += (Paragraph((line,)) for line in feedback(marks, paper))
    else:
        is_wrong = slip == paper.first_wrong
        blocks.append(Heading(1, words["first_error" if is_wrong else "first_gap"]))
        blocks.append(_remark(lexicon, slip, paper.marks[slip]))
        if working := _working(lexicon, slip, solution):
            blocks += (Heading(1, words["working"]), *working)
        others = [
            _remark(lexicon, name, mark)
            for name, mark in paper.marks.items()
            if name != slip
            and (mark.power_of_ten or mark.wrong_sign or mark.follows_baseless or mark.problem)
        ]
        blocks += (Heading(1, words["other_remarks"]), *others) if others else ()
    variant = paper.variant and lexicon.words["variant_number"].format(variant=paper.variant)
    return Document(
        title=lexicon.text(lexicon.spec.title),
        language=lexicon.language,
        subtitles=tuple(filter(None, (words["feedback_title"], variant, paper.student))),
        blocks=tuple(blocks),
        kind="report",
        assignment=lexicon.spec.id,
        variant=paper.variant or "",
        student=paper.student,
    )


def _first_slip(paper: Paper) -> str | None:
    """The first wrong step, or else the first that counts and has no answer."""
    gaps = (name for name in paper.points if paper.marks[name].verdict == "missing")
    return None if paper.is_blank else paper.first_wrong or next(gaps, None)


def _remark(lexicon: Lexicon, name: str, mark: Mark) -> Paragraph:
    is_empty = mark.answer is None and not mark.problem
    text = lexicon.topic("classroom")["is_missing"] if is_empty else comment(lexicon, name, mark)
    return Paragraph((*caption(lexicon, name, with_unit=False), f": {text}"))


def _working(lexicon: Lexicon, name: str, solution: Sequence[Block]) -> list[Block]:
    """An unknown is found in its system, and a result of a used assignment under its name there."""
    steps, names = lexicon.spec.steps, {name, lexicon.source_of(name)}
    names |= {steps[each].source for each in names if each in steps and steps[each].source}
    return [block for block in solution if getattr(block, "step", "") in names]


def _answers_table(lexicon: Lexicon, paper: Paper) -> Table:
    words, rows = lexicon.topic("classroom"), []
    for name, mark in paper.marks.items():
        if mark.answer is None and not mark.problem and name not in paper.points:
            continue
        right = ABSENT if mark.expected is None else value_text(lexicon, name, mark.expected, False)
        verdict = "unreadable" if mark.problem else mark.verdict.replace("-", "_")
        cells = (
            answer_text(lexicon, name, mark, with_unit=False) or ABSENT,
            right,
            words["verdict_other" if mark.is_other else f"verdict_{verdict}"],
            _points_text(lexicon, paper, name),
        )
        rows.append((caption(lexicon, name), *((text,) for text in cells)))
    titles = (words[key] for key in ("your_answer", "right_answer", "verdict", "score"))
    header: tuple[Line, ...] = ((lexicon.words["quantity"],), *((text,) for text in titles))
    return Table((), header, tuple(rows), "lcccc")


def _points_text(lexicon: Lexicon, paper: Paper, name: str) -> str:
    if name not in paper.points:
        return ABSENT
    return f"{paper.points[name] * paper.marks[name].earns:g}".replace(".", lexicon.decimal_sign)
