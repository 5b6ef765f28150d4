"""One handout's documents and results. This is the work that other processes share."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from calcgraph.classroom.building.workers import finish_in_threads, run_jobs
from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.spreadsheets.workbook import undated
from calcgraph.document.blocks import Block, Document, Figure, Picture
from calcgraph.document.edition import PLAIN_EDITION, Edition
from calcgraph.document.words import words
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.render import render
from calcgraph.solve.solver import Result
from calcgraph.spec.inputs import typed
from calcgraph.spec.model import Value

KINDS = ("tasks", "solutions")

_VARIANT_LINES = ("variant_number", "changed_variant")


@dataclass(frozen=True)
class Outcome:
    """`values` is None for a handout that failed. `files` has its documents by kind and format,
    and `unset` has by kind the Typst text of the PDFs that are yet to be set."""

    values: Mapping[str, Value] | None
    faults: Sequence[Fault]
    files: Mapping[tuple[str, str], bytes] = field(default_factory=dict)
    data: Mapping[str, str] = field(default_factory=dict)
    unset: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Printer:
    """With no `formats`, only the values of `names` are made."""

    names: Sequence[str]
    formats: Sequence[str]
    language: str
    templates: Path | None
    edition: Edition = PLAIN_EDITION

    def outcomes(
        self, engine: Engine, handouts: Sequence[Handout]
    ) -> Iterator[tuple[int, Outcome]]:
        """Each handout's position and finished outcome."""
        drafts = run_jobs(engine, self, handouts)
        # Typst needs no interpreter lock, so it sets pages while the next ones are written.
        return finish_in_threads(self._typeset, drafts) if "pdf" in self.formats else drafts

    def _typeset(self, draft: Outcome) -> Outcome:
        from calcgraph.render.typesetter import typeset

        try:
            pdfs = {(kind, "pdf"): typeset(it, self.templates) for kind, it in draft.unset.items()}
        except CalcgraphError as error:
            return Outcome(None, error.faults)
        return replace(draft, files={**draft.files, **pdfs}, unset={})

    def __call__(self, engine: Engine, handout: Handout) -> Outcome:
        files: dict[tuple[str, str], bytes] = {}
        unset: dict[str, str] = {}
        pictures = _SharedPictures()
        try:
            result = engine.solve(handout.variant, handout.inputs, self.language)
            for kind in KINDS if self.formats else ():
                document = self._document(engine, handout, result, kind)
                document = replace(document, blocks=tuple(map(pictures.shared, document.blocks)))
                for format in self.formats:
                    if format == "pdf":
                        from calcgraph.render.pdf import typst_source

                        unset[kind] = typst_source([document], self.templates)
                    else:
                        files[kind, format] = rendered(document, format, self.templates)
        except CalcgraphError as error:
            return Outcome(None, error.faults)
        values = {name: result.values[name] for name in self.names if name in result.values}
        data = {name: typed(datum) for name, datum in result.data.items()}
        return Outcome(values, engine.warnings(result), files, data, unset)

    def _document(self, engine: Engine, handout: Handout, result: Result, kind: str) -> Document:
        is_task = kind == "tasks"
        # A task sheet is always for the student.
        edition = replace(self.edition, teacher=False) if is_task else self.edition
        document = engine.document(
            result, self.language, is_task, self.templates, handout.student, edition
        )
        if not handout.code:
            return document
        # Random data are not their base variant's, so the sheet names only their code.
        phrases = words(self.language, "report", self.templates)
        base = [phrases[key].format(variant=handout.variant) for key in _VARIANT_LINES]
        own = phrases["variant_number"].format(variant=handout.code)

        def coded(lines: Sequence[str]) -> tuple[str, ...]:
            return (*(line for line in lines if line not in (*base, handout.student)), own)

        subtitles = tuple(filter(None, (*coded(document.subtitles), handout.student)))
        cover = document.title_page
        cover = cover and replace(cover, details=coded(cover.details))
        return replace(document, subtitles=subtitles, variant=handout.code, title_page=cover)


def rendered(document: Document, format: str, templates: Path | None) -> bytes:
    content = render(document, format, templates)
    if isinstance(content, str):
        return content.encode("utf-8", "replace")
    return undated(content) if format == "docx" else content


class _PaintedOnce:
    def __init__(self, picture: Picture) -> None:
        self._picture = picture
        self._svg, self._png = cache(picture.svg), cache(picture.png)

    def size_mm(self) -> tuple[float, float]:
        return self._picture.size_mm()

    def svg(self) -> bytes:
        return self._svg()

    def png(self) -> bytes:
        return self._png()


class _SharedPictures:
    """A sketch that stands on both the sheet and the solution is laid out and painted once."""

    def __init__(self) -> None:
        self._seen: dict[str, Picture] = {}

    def shared(self, block: Block) -> Block:
        if not isinstance(block, Figure):
            return block
        if (drawing := getattr(block.picture, "drawing", None)) is None:
            return block
        # The formulas in labels compare by identity, so drawings are compared as text.
        picture = self._seen.setdefault(repr(drawing), _PaintedOnce(block.picture))
        return replace(block, picture=picture)
