"""One assignment's way through every stage. The API and the other fronts all go through it."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from calcgraph.document.blocks import Document
from calcgraph.document.edition import PLAIN_EDITION, Edition
from calcgraph.document.layout_cache import written_out
from calcgraph.document.templates.files import require_folder
from calcgraph.errors import CalcgraphError, Fault
from calcgraph.graph.loading import load_plan
from calcgraph.graph.plan import Plan
from calcgraph.messages import Message
from calcgraph.render import FORMATS, render
from calcgraph.report.context import Context, Reporter
from calcgraph.report.export import export
from calcgraph.report.page.layouts import solution_document, task_document
from calcgraph.solve.data import read_inputs, variant_label, variant_labels
from calcgraph.solve.solver import Result, solve
from calcgraph.spec.library import locate
from calcgraph.spelling import suggest

ALL_FORMATS = {**FORMATS, "json": ".json"}


class Engine:
    def __init__(self, plan: Plan) -> None:
        self.plan, self.spec = plan, plan.spec
        self._reporters: dict[str, Reporter] = {}

    @classmethod
    def load(cls, assignment: str | os.PathLike[str]) -> Engine:
        return cls(load_plan(locate(assignment)))

    def variants(self) -> list[str]:
        return list(variant_labels(self.spec))

    def solve(
        self, variant: str | None, inputs: Mapping[str, object], language: str | None = None
    ) -> Result:
        """`inputs` are as a user types them. `language` is that of the spec's own refusals."""
        label = None if variant is None else variant_label(self.spec, variant)
        return solve(self.plan, label, read_inputs(self.spec, inputs), language=language)

    def warnings(self, result: Result) -> list[Fault]:
        return result.all_warnings()

    def reporter(self, language: str | None = None, templates: Path | None = None) -> Reporter:
        language = language or self.spec.language
        if templates is not None:
            # The user's own words may change between two calls, so they are read anew.
            return Reporter(self.plan, language, templates)
        if language not in self._reporters:
            self._reporters[language] = Reporter(self.plan, language)
        return self._reporters[language]

    def document(
        self,
        result: Result,
        language: str | None = None,
        task: bool = False,
        templates: Path | None = None,
        student: str = "",
        edition: Edition = PLAIN_EDITION,
    ) -> Document:
        build = task_document if task else solution_document
        reporter = self.reporter(language, templates)
        document = written_out(build(reporter, result, student, edition))
        if not edition.is_gost:
            return document
        from calcgraph.report.gost import gost_report

        return gost_report(document, Context(reporter, result, task, edition))

    def to_dict(
        self, result: Result, language: str | None = None, task: bool = False
    ) -> dict[str, Any]:
        return export(self.reporter(language), result, task)

    def render(
        self,
        result: Result,
        format: str,
        language: str | None = None,
        task: bool = False,
        templates: str | os.PathLike[str] | None = None,
        student: str = "",
        edition: Edition = PLAIN_EDITION,
    ) -> str | bytes:
        require_format(format)
        if format == "json":
            content = self.to_dict(result, language, task)
            return json.dumps(content, ensure_ascii=False, indent=2) + "\n"
        folder = templates_folder(templates)
        if format == "html" and folder is None and not edition.is_gost:
            from calcgraph.render.html import render_manuscript

            build = task_document if task else solution_document
            return render_manuscript(build(self.reporter(language), result, student, edition))
        return render(
            self.document(result, language, task, folder, student, edition), format, folder
        )


def require_format(format: str) -> None:
    if format not in ALL_FORMATS:
        unknown = Message("render.no_format", name=format, names=list(ALL_FORMATS))
        raise CalcgraphError(unknown, fix=suggest(format, ALL_FORMATS))


def templates_folder(templates: str | os.PathLike[str] | None) -> Path | None:
    if templates is None:
        return None
    require_folder(Path(templates))
    return Path(templates)
