"""Moodle XML: a cloze question for each variant, with the worked solution as its feedback."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from calcgraph.classroom.building.workers import run_jobs
from calcgraph.classroom.dealing.drawing import drawn
from calcgraph.classroom.dealing.handouts import (
    Handout,
    failure_faults,
    for_variants,
    numbered,
)
from calcgraph.classroom.marking.scoring import spec_points
from calcgraph.classroom.marking.tolerance import DEFAULT_TOLERANCE
from calcgraph.classroom.moodle.gaps import MOST_GAPS_IN_LIST, gaps_of, whole_weights
from calcgraph.classroom.moodle.html import Field, line_html, text_html
from calcgraph.classroom.moodle.parts import room_in, size_of, split
from calcgraph.classroom.spreadsheets.columns import label
from calcgraph.document.blocks import Block, Figure, Heading
from calcgraph.engine import Engine, templates_folder
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.messages import Message
from calcgraph.render.templating import render_template
from calcgraph.report.prose.lexicon import Lexicon, capitalized
from calcgraph.solve.solver import Result

USUAL_DRAWS = 30

_LONGEST_NAME = 200


@dataclass(frozen=True)
class Quiz:
    """`parts` are whole XML files. A fault that is no warning is a variant that is left out."""

    parts: Sequence[str]
    count: int
    faults: Sequence[Fault]


def moodle_quiz(
    engine: Engine,
    variants: str | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
    language: str | None = None,
    templates: Path | None = None,
    seed: str | None = None,
) -> Quiz:
    """With a `seed`, each question has random data."""
    lexicon = engine.reporter(language, templates_folder(templates)).lexicon
    weights = whole_weights(spec_points(engine.plan))
    faults: list[Fault] = []
    handouts = _handouts(engine, variants, seed, lexicon.language, faults)
    frame = render_template("moodle/quiz.xml", templates, category=_category(lexicon))
    writer = _QuestionWriter(weights, tolerance, lexicon.language, templates, room_in(frame))
    outcomes = [outcome for _, outcome in sorted(run_jobs(engine, writer, handouts))]
    questions = [xml for xml, _ in outcomes if xml]
    faults += (fault for xml, found in outcomes if xml for fault in found)
    pairs = zip(handouts, outcomes, strict=True)
    faults += failure_faults([(handout, found) for handout, (xml, found) in pairs if not xml])
    if not questions:
        raise CalcgraphError.of(faults)
    return Quiz(split(frame, questions), len(questions), list(dict.fromkeys(faults)))


def _handouts(
    engine: Engine, listing: str | None, seed: str | None, language: str, faults: list[Fault]
) -> list[Handout]:
    spec = engine.spec
    if seed is None:
        return for_variants(spec, listing)
    if listing is None and (spec.variants.code or not spec.variants.rows):
        stand_ins = [Handout(f"№ {number}") for number in range(1, USUAL_DRAWS + 1)]
    else:
        stand_ins = numbered(spec, listing)
    found = drawn(engine, seed, language, dict(enumerate(stand_ins)), (), faults)
    return list({found[number].code: found[number] for number in sorted(found)}.values())


def _category(lexicon: Lexicon) -> str:
    phrases = filter(None, (lexicon.spec.manual, lexicon.spec.title))
    names = (lexicon.text(phrase)[:_LONGEST_NAME].strip("/ ") for phrase in phrases)
    return "/".join(["$course$", "top", *(name.replace("/", "//") for name in names if name)])


@dataclass(frozen=True)
class _QuestionWriter:
    """`room` is the most bytes that a question may take."""

    weights: Mapping[str, int]
    tolerance: float
    language: str
    templates: Path | None
    room: int

    def __call__(self, engine: Engine, handout: Handout) -> tuple[str, Sequence[Fault]]:
        """The question, or "" if the variant fails."""
        try:
            result = engine.solve(handout.variant, handout.inputs, self.language)
            warnings = engine.warnings(result)
            return self._question(engine, result, handout.label, warnings), warnings
        except CalcgraphError as error:
            return "", error.faults

    def _question(self, engine: Engine, result: Result, variant: str, warnings: list[Fault]) -> str:
        lexicon = engine.reporter(self.language, self.templates).lexicon
        gaps = list(self._gap_lines(lexicon, result, warnings))
        if not gaps:
            raise CalcgraphError(Message("moodle.nothing_to_ask"), Place(str(engine.spec.path)))
        task = engine.document(result, self.language, True, self.templates)
        asked = Field([*_before_find(task.blocks, lexicon), Heading(1, lexicon.words["find"])])
        hint = text_html(lexicon.topic("classroom")["moodle_hint"])
        asked.html += "".join(f"\n<p>{line}</p>" for line in (*gaps, f"<em>{hint}</em>"))
        own = variant and lexicon.words["variant_number"].format(variant=variant)
        frame = render_template(
            "moodle/question.xml",
            self.templates,
            name=". ".join(filter(None, (task.title[:_LONGEST_NAME].rstrip("."), own))),
            idnumber=_idnumber(engine, variant, self.language),
            text=Markup("<calcgraph-text/>"),
            feedback=Markup("<calcgraph-feedback/>"),
        )
        solution = engine.document(result, self.language, False, self.templates).blocks
        xml = _filled(frame, asked, Field(solution))
        if size_of(xml) > self.room:
            xml = _filled(frame, asked, Field(b for b in solution if not isinstance(b, Figure)))
            fits = size_of(xml) <= self.room
            note = Message("moodle.no_figures") if fits else Message("moodle.too_large")
            warnings.append(Fault(note, is_warning=True))
        return xml

    def _gap_lines(self, lexicon: Lexicon, result: Result, warnings: list[Fault]) -> Iterator[str]:
        for name in filter(result.values.__contains__, self.weights):
            gaps = "; ".join(gaps_of(lexicon, result, name, self.weights[name], self.tolerance))
            words = label(lexicon, name)
            if not gaps:
                note = Message("moodle.no_gap", name=name, most=MOST_GAPS_IN_LIST)
                warnings.append(Fault(note, is_warning=True))
            elif words and lexicon.plan.checker.names[name].kind != "number":
                yield f"{line_html(capitalized((words,)))}: {gaps}"
            else:
                lead = (*capitalized((f"{words}: ",) if words else ()), lexicon.symbol(name))
                unit = text_html(lexicon.spec.steps[name].unit.label(self.language))
                yield f"{line_html(lead)} = {gaps} {unit}".rstrip()


def _filled(frame: str, text: Field, feedback: Field) -> str:
    fields = {"text": text, "feedback": feedback}
    return re.sub("<calcgraph-(text|feedback)/>", lambda mark: _xml(fields[mark[1]]), frame)


def _before_find(blocks: Sequence[Block], lexicon: Lexicon) -> Sequence[Block]:
    """A task sheet ends with what to find, and the gaps take its place."""
    for position, block in reversed(list(enumerate(blocks))):
        if isinstance(block, Heading) and block.text == lexicon.words["find"]:
            return blocks[:position]
    return blocks


def _idnumber(engine: Engine, variant: str, language: str) -> str:
    """Distinct within a category, and within Moodle's 100 characters."""
    text = "-".join(filter(None, (engine.spec.path.stem, language, variant)))
    if re.fullmatch(r"[A-Za-z0-9._-]{1,100}", text):
        return text
    return f"calcgraph-{hashlib.sha256(text.encode('utf-8', 'replace')).hexdigest()[:16]}"


def _xml(field: Field) -> str:
    files = (
        f'\n<file name="{name}" path="/" encoding="base64">{content}</file>'
        for name, content in field.files.items()
    )
    html = field.html.replace("]]>", "]]]]><![CDATA[>")
    return f"<text><![CDATA[{html}]]></text>{''.join(files)}"
