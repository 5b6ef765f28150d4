"""The public API: load an assignment, solve it, render the solution."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, overload

from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message

if TYPE_CHECKING:
    from calcgraph.engine import Engine
    from calcgraph.solve.solver import Result

_Folder = str | os.PathLike[str] | None
_Cover = str | os.PathLike[str] | Mapping[str, object] | None


def load(assignment: str | os.PathLike[str]) -> Assignment:
    """Reads, checks and compiles a bundled id, such as `joints/bolt-head`, or a YAML file."""
    from calcgraph.engine import Engine

    return Assignment(Engine.load(assignment))


class Assignment:
    """A compiled assignment. Get one from `load`."""

    def __init__(self, _engine: Engine) -> None:
        self._engine = _engine

    def __repr__(self) -> str:
        return f"<Assignment {self.id}>"

    @property
    def id(self) -> str:
        return self._engine.spec.id

    @property
    def title(self) -> str:
        return self._engine.spec.title.text

    @property
    def variants(self) -> list[str]:
        """The label of every variant, or every digit code."""
        return self._engine.variants()

    def solve(
        self, variant: str | int | None = None, inputs: Mapping[str, object] | None = None
    ) -> Solution:
        """`inputs` override the variant, which overrides the defaults. A value is text such as
        "9 MN", a number in the input's own unit, or a list of either."""
        if not isinstance(variant, str | int | None):
            # As numbers, the variants 1.1 and 1.10 would be the same.
            raise CalcgraphError(Message("document.variant_not_text", variant=repr(variant)))
        label = None if variant is None else str(variant)
        return Solution(self._engine, self._engine.solve(label, inputs or {}))


class Solution:
    """A solved assignment. Get one from `Assignment.solve`."""

    def __init__(self, _engine: Engine, _result: Result) -> None:
        self._engine, self._result = _engine, _result

    def __repr__(self) -> str:
        return f"<Solution {self._engine.spec.id}, variant {self._result.variant}>"

    def to_dict(self) -> dict[str, Any]:
        """What the `json` format prints: every input and evaluated step, and the warnings."""
        return self._engine.to_dict(self._result)

    @overload
    def render(
        self,
        format: Literal["text", "json", "md", "html", "tex"] = "text",
        *,
        lang: str | None = None,
        task: bool = False,
        templates: _Folder = None,
        style: str | None = None,
        cover: _Cover = None,
        teacher: bool = False,
    ) -> str: ...

    @overload
    def render(
        self,
        format: Literal["pdf", "docx"],
        *,
        lang: str | None = None,
        task: bool = False,
        templates: _Folder = None,
        style: str | None = None,
        cover: _Cover = None,
        teacher: bool = False,
    ) -> bytes: ...

    @overload
    def render(
        self,
        format: str,
        *,
        lang: str | None = None,
        task: bool = False,
        templates: _Folder = None,
        style: str | None = None,
        cover: _Cover = None,
        teacher: bool = False,
    ) -> str | bytes: ...

    def render(
        self,
        format: str = "text",
        *,
        lang: str | None = None,
        task: bool = False,
        templates: _Folder = None,
        style: str | None = None,
        cover: _Cover = None,
        teacher: bool = False,
    ) -> str | bytes:
        """The worked solution or, with `task`, the task sheet. Bytes for `pdf` and `docx`.

        `style` is `plain` or `gost`; `cover` is a YAML file, or a mapping, that fills in the title
        page of the latter. `teacher` adds the remarks that are for the lecturer alone.
        """
        from calcgraph.document.edition import read_edition

        edition = read_edition(style, cover, teacher)
        return self._engine.render(self._result, format, lang, task, templates, edition=edition)
