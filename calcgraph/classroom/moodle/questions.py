"""Moodle XML: a cloze question for each variant, with the worked solution as its feedback."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from calcgraph.classroom.building.workers import run_jobs
from calcgraph.classroom.dealing.handouts import Handout, failure_faults, for_variants
from calcgraph.classroom.marking.tolerance import DEFAULT_TOLERANCE, margin
from calcgraph.classroom.moodle.html import Field, line_html, text_html
from calcgraph.classroom.spreadsheets.columns import label
from calcgraph.document.blocks import Block, Heading
from calcgraph.engine import Engine, templates_folder
from calcgraph.errors import CalcgraphError, Fault, Place
from calcgraph.render.templating import render_template
from calcgraph.report.export import in_unit
from calcgraph.report.prose.lexicon import Lexicon, capitalized
from calcgraph.solve.solver import Result

MOST_GAPS_IN_LIST = 20

_LONGEST_NAME = 200


@dataclass(frozen=True)
class Quiz:
    """A fault that is no warning is a variant that is left out."""

    xml: str
    count: int
    faults: Sequence[Fault]


def moodle_quiz(
    engine: Engine,
    variants: str | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
    language: str | None = None,
    templates: Path | None = None,
) -> Quiz:
    lexicon = engine.reporter(language, templates_folder(templates)).lexicon
    handouts = for_variants(engine.spec, variants)
    writer = _QuestionWriter(tolerance, lexicon.language, templates)
    outcomes = [outcome for _, outcome in sorted(run_jobs(engine, writer, handouts))]
    questions = [xml for xml, _ in outcomes if xml]
    faults = [fault for xml, found in outcomes if xml for fault in found]
    pairs = zip(handouts, outcomes, strict=True)
    faults += failure_faults([(handout, found) for handout, (xml, found) in pairs if not xml])
    if not questions:
        raise CalcgraphError.of(faults)
    frame = render_template("moodle/quiz.xml", templates, category=_category(lexicon))
    # The pictures of a whole quiz would be more than a template may hold.
    head, end, tail = frame.rpartition("</quiz>")
    xml = "".join([head, *questions, end, tail])
    return Quiz(xml, len(questions), list(dict.fromkeys(faults)))


def _category(lexicon: Lexicon) -> str:
    phrases = filter(None, (lexicon.spec.manual, lexicon.spec.title))
    names = (lexicon.text(phrase)[:_LONGEST_NAME].strip("/ ") for phrase in phrases)
    return "/".join(["$course$", "top", *(name.replace("/", "//") for name in names if name)])


@dataclass(frozen=True)
class _QuestionWriter:
    tolerance: float
    language: str
    templates: Path | None

    def __call__(self, engine: Engine, handout: Handout) -> tuple[str, Sequence[Fault]]:
        """The question, or "" if the variant fails."""
        try:
            result = engine.solve(handout.variant, {}, self.language)
            warnings = engine.warnings(result)
            return self._question(engine, result, warnings), warnings
        except CalcgraphError as error:
            return "", error.faults

    def _question(self, engine: Engine, result: Result, warnings: list[Fault]) -> str:
        lexicon = engine.reporter(self.language, self.templates).lexicon
        gaps = list(self._gap_lines(lexicon, result, warnings))
        if not gaps:
            cause, fix = "`find` has no number to ask for", "add a numeric step to `find`"
            raise CalcgraphError(cause, Place(str(engine.spec.path)), fix)
        task = engine.document(result, self.language, True, self.templates)
        asked = Field([*_before_find(task.blocks, lexicon), Heading(1, lexicon.words["find"])])
        hint = text_html(lexicon.topic("classroom")["moodle_hint"])
        asked.html += "".join(f"\n<p>{line}</p>" for line in (*gaps, f"<em>{hint}</em>"))
        solved = Field(engine.document(result, self.language, False, self.templates).blocks)
        own = result.variant and lexicon.words["variant_number"].format(variant=result.variant)
        xml = render_template(
            "moodle/question.xml",
            self.templates,
            name=". ".join(filter(None, (task.title[:_LONGEST_NAME].rstrip("."), own))),
            idnumber=_idnumber(engine, result.variant, self.language),
            text=Markup("<calcgraph-text/>"),
            feedback=Markup("<calcgraph-feedback/>"),
        )
        fields = {"text": asked, "feedback": solved}
        return re.sub("<calcgraph-(text|feedback)/>", lambda mark: _xml(fields[mark[1]]), xml)

    def _gap_lines(self, lexicon: Lexicon, result: Result, warnings: list[Fault]) -> Iterator[str]:
        spec = lexicon.spec
        for name in (name for name in spec.find if name in result.values):
            value, unit = result.values[name], spec.definition(name).unit
            numbers = value if isinstance(value, tuple) else (value,)
            is_number = lexicon.plan.checker.names[name].kind == "number"
            if not is_number or not 0 < len(numbers) <= MOST_GAPS_IN_LIST:
                what = f"a list of over {MOST_GAPS_IN_LIST} values" if is_number else "not a number"
                cause = f"{name} is {what}, so it gets no gap; the feedback shows it"
                warnings.append(Fault(cause, is_warning=True))
                continue
            words = label(lexicon, name)
            lead = (*capitalized((f"{words}: ",) if words else ()), lexicon.symbol(name))
            gaps = "; ".join(self._gap(result, name, number) for number in numbers)
            yield f"{line_html(lead)} = {gaps} {text_html(unit.label(self.language))}".rstrip()

    def _gap(self, result: Result, name: str, value: float) -> str:
        unit = result.plan.spec.definition(name).unit
        allowed = margin(result, name, value, self.tolerance) / unit.factor
        key = in_unit(value, unit)
        # A little is added, so that rounding the margin cannot shut out a reply on its edge.
        allowed = 0 if allowed <= 1e-8 * abs(key) else allowed * 1.001
        return f"{{1:NUMERICAL:={key + 0.0:.10g}:{allowed:.4g}}}".replace("e+", "e")


def _before_find(blocks: Sequence[Block], lexicon: Lexicon) -> Sequence[Block]:
    """A task sheet ends with what to find, and the gaps take its place."""
    for position, block in reversed(list(enumerate(blocks))):
        if isinstance(block, Heading) and block.text == lexicon.words["find"]:
            return blocks[:position]
    return blocks


def _idnumber(engine: Engine, variant: str | None, language: str) -> str:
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
