"""One handout's documents and results. This is the work that other processes share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from calcgraph.classroom.dealing.handouts import Handout
from calcgraph.classroom.spreadsheets.workbook import undated
from calcgraph.document.blocks import Document
from calcgraph.document.words import words
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.render import merged_pdf, render
from calcgraph.solve.solver import Result
from calcgraph.spec.inputs import typed
from calcgraph.spec.model import Value

KINDS = ("tasks", "solutions")


@dataclass(frozen=True)
class Outcome:
    """`values` is None for a handout that failed. `files` has its document of each kind."""

    values: Mapping[str, Value] | None
    faults: Sequence[Fault]
    files: Mapping[str, str | bytes] = field(default_factory=dict)
    data: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Printer:
    """With no `format`, only the values of `names` are made."""

    names: Sequence[str]
    format: str | None
    language: str
    templates: Path | None

    def __call__(self, engine: Engine, handout: Handout) -> Outcome:
        try:
            result = engine.solve(handout.variant, handout.inputs, self.language)
            files = {
                kind: self._rendered(self._document(engine, handout, result, kind), self.format)
                for kind in KINDS
                if self.format
            }
        except CalcgraphError as error:
            return Outcome(None, error.faults)
        values = {name: result.values[name] for name in self.names if name in result.values}
        data = {name: typed(datum) for name, datum in result.data.items()}
        return Outcome(values, engine.warnings(result), files, data)

    def _rendered(self, document: Document, format: str) -> str | bytes:
        content = render(document, format, self.templates)
        return undated(content) if format == "docx" and isinstance(content, bytes) else content

    def merged(self, engine: Engine, handouts: Sequence[Handout], kind: str) -> bytes:
        documents = (
            self._document(engine, h, engine.solve(h.variant, h.inputs, self.language), kind)
            for h in handouts
        )
        return merged_pdf(documents, self.templates)

    def _document(self, engine: Engine, handout: Handout, result: Result, kind: str) -> Document:
        is_task = kind == "tasks"
        document = engine.document(result, self.language, is_task, self.templates, handout.student)
        if not handout.code:
            return document
        # Random data are not their base variant's, so the sheet names only their code.
        source = document.subtitles[: -1 if handout.variant is None else -2]
        own = words(self.language, "report", self.templates)["variant_number"]
        subtitles = (*source, own.format(variant=handout.code), handout.student)
        return replace(document, subtitles=subtitles, variant=handout.code)
