"""A manual's audit: its printed figures, its errata, the editorial remarks and the assumptions."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from calcgraph.document.blocks import Block, Bullets, Document, Heading, Line, Paragraph, Remark
from calcgraph.document.linear import linear_line
from calcgraph.document.words import words
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError
from calcgraph.files.nodes import Scalar, read_yaml
from calcgraph.report.context import Context
from calcgraph.report.page.editorial import all_remarks, erratum_line, erratum_place
from calcgraph.report.prose.lexicon import capitalized, ended, joined
from calcgraph.solve.solver import Result
from calcgraph.spec.entries import as_mapping, items_of
from calcgraph.spec.errata import Erratum
from calcgraph.spec.phrases import Phrase
from calcgraph.verify.audit.figure_tables import FigureTables
from calcgraph.verify.sentences import filled
from calcgraph.verify.targets import assignment_files, spec_files


def audit_document(names: list[str], language: str | None) -> tuple[Document, list[Path]]:
    """The document, and the files that it was made from. Each manual is a chapter."""
    assignments = assignment_files(names)
    engines = [Engine.load(path) for path in assignments]
    parts = {path.resolve() for path in spec_files(names) if path not in assignments}
    language = language or engines[0].spec.language
    said = words(language, "audit")
    manuals: dict[str, list[Context]] = {}
    for engine in engines:
        context = _with_defaults(engine, language)
        manual = engine.spec.manual
        manuals.setdefault(context.lexicon.text(manual) if manual else "", []).append(context)
    has_figures = any(example.printed for engine in engines for example in engine.spec.examples)
    blocks: list[Block] = [Paragraph((said["method"],))] * has_figures
    several = len(manuals) > 1
    for title, contexts in manuals.items():
        if several:
            blocks.append(Heading(1, title or _title(contexts[0])))
        blocks += _Manual(contexts, parts, 1 + several).blocks()
    subtitles = () if several else tuple(filter(None, manuals))
    document = Document(said["title"], language, subtitles, tuple(blocks), "report")
    return document, [file for engine in engines for file in engine.spec.files]


def _with_defaults(engine: Engine, language: str) -> Context:
    """A remark may print a value; where the defaults have no solution, it prints the symbol."""
    try:
        result = engine.solve(None, {})
    except CalcgraphError:
        result = Result(engine.plan, None, {}, {}, {}, ())
    return Context(engine.reporter(language), result)


def _title(context: Context) -> str:
    spec, text = context.spec, context.lexicon.text
    title = f"{text(spec.title)} ({text(spec.section)})" if spec.section else text(spec.title)
    return title.replace("№ ", "№\u00a0")


def _natural(section: str) -> tuple[bool, list[int]]:
    """§2.10 follows §2.9, and an appendix follows both."""
    return "§" not in section, [int(number) for number in re.findall("[0-9]{1,9}", section)]


class _Manual:
    def __init__(self, contexts: list[Context], parts: set[Path], level: int) -> None:
        self.contexts = sorted(
            contexts, key=lambda c: _natural(c.spec.section.text if c.spec.section else "")
        )
        self.parts, self.level = parts, level
        self.words = contexts[0].words("audit")
        self.counts: Counter[str] = Counter()

    def blocks(self) -> list[Block]:
        tables = FigureTables(self.words, self.counts)
        figures = self._by_assignment([tables.blocks(context) for context in self.contexts])
        errata = self._errata()
        assumptions, editorial = self._remarks("assumed"), self._remarks("editorial")
        counts, said = self.counts, self.words
        verdicts = {key: counts[key] for key in ("agrees", "erratum", "unexplained")}
        summary = filled(said["summary"], total=sum(verdicts.values()), **verdicts)
        listed = filled(said["listed"], errata=counts["errata"], assumptions=counts["assumed"])
        blocks: list[Block] = [Paragraph(summary if figures else (said["no_figures"],))]
        blocks.append(Paragraph(listed))
        if assumptions:
            assumptions.insert(0, Paragraph((said["assumptions_lead"],)))
        for key, section in (
            ("figures", figures),
            ("errata", errata),
            ("editorial", editorial),
            ("assumptions", assumptions),
        ):
            blocks += [Heading(self.level, said[key]), *section] if section else []
        return blocks

    def _by_assignment(self, sections: list[list[Block]]) -> list[Block]:
        return [
            block
            for context, section in zip(self.contexts, sections, strict=True)
            if section
            for block in (Heading(self.level + 1, _title(context)), *section)
        ]

    def _errata(self) -> list[Block]:
        seen: set[tuple[str, str]] = set()
        sections: list[list[Block]] = []
        for context in self.contexts:
            sections.append([])
            shared = (file for file in context.spec.files if file.resolve() in self.parts)
            for erratum in (*context.spec.errata, *(e for f in shared for e in _errata_of(f))):
                if (key := (erratum.ref.text, erratum.printed.text)) not in seen:
                    seen.add(key)
                    sections[-1] += _erratum(context, erratum, len(seen))
        self.counts["errata"] = len(seen)
        return self._by_assignment(sections)

    def _remarks(self, kind: str) -> list[Block]:
        """One that several assignments share stands under the first that has it as its own."""
        seen: set[tuple[Path, int, int]] = set()
        found: list[dict[str, tuple[Phrase, list[Line]]]] = [{} for _ in self.contexts]
        for wanted in (True, False):
            for context, own in zip(self.contexts, found, strict=True):
                for subject, remarks, is_own in all_remarks(context):
                    if (
                        (phrase := getattr(remarks, kind)) is None
                        or not phrase.text
                        or is_own != wanted
                    ):
                        continue
                    place = (
                        Path(phrase.place.file).resolve(),
                        phrase.place.line,
                        phrase.place.column,
                    )
                    if place not in seen or (is_own and phrase.text in own):
                        seen.add(place)
                        own.setdefault(phrase.text, (phrase, []))[1].append(subject)
        lines = [
            [_assumption(context, *entry) for entry in own.values()]
            for context, own in zip(self.contexts, found, strict=True)
        ]
        return self._each_once(kind, [{linear_line(line): line for line in own} for own in lines])

    def _each_once(self, kind: str, lines: list[dict[str, Line]]) -> list[Block]:
        """What several assignments say in the same words comes first, with their titles."""
        every = {text: line for own in lines for text, line in own.items()}
        self.counts[kind] = len(every)
        common: dict[str, Line] = {}
        for text, line in every.items():
            named: dict[bool, list[str]] = {True: [], False: []}
            for context, own in zip(self.contexts, lines, strict=True):
                named[text in own].append(context.lexicon.text(context.spec.title))
            if len(named[True]) > 1:
                is_rare = len(named[True]) <= len(named[False])
                where = "in_some" if is_rare else "in_most" if named[False] else "in_all"
                common[text] = (
                    *line,
                    " " + self.words[where].format(titles="; ".join(named[is_rare])),
                )
        rest = [[line for text, line in own.items() if text not in common] for own in lines]
        return _bullets(list(common.values())) + self._by_assignment(list(map(_bullets, rest)))


def _bullets(items: list[Line]) -> list[Block]:
    return [Bullets(tuple(items))] if items else []


def _assumption(context: Context, phrase: Phrase, subjects: list[Line]) -> Line:
    lead = capitalized(joined([subject for subject in subjects if subject], ", "))
    return (*ended(lead, ". "), *context.sentence(phrase)) if lead else context.sentence(phrase)


def _erratum(context: Context, erratum: Erratum, number: int) -> list[Block]:
    place = f"{number}. {linear_line(erratum_place(context, erratum))}"
    return [Remark("note", place, erratum_line(context, erratum))]


def _errata_of(part: Path) -> Iterator[Erratum]:
    """An assignment that takes only some formulas of a part does not take its errata."""
    for node in items_of(as_mapping(read_yaml(part)), "errata"):
        phrases = {
            key: Phrase(" ".join(value.text.split()), value.place)
            for key, value in as_mapping(node).entries.items()
            if isinstance(value, Scalar)
        }
        yield Erratum(phrases["ref"], phrases["printed"], phrases.get("right"), phrases["why"])
