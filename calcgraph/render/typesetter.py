"""Running Typst, with its embedded fonts only, so that every machine prints the same page."""

from __future__ import annotations

import re
import subprocess
import sys
from functools import cache
from pathlib import Path
from typing import cast

import typst

from calcgraph.document.templates.files import override, template_text
from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message
from calcgraph.render.escaping import TYPST_LOADERS
from calcgraph.resources import TEMPLATES

MAX_SECONDS = 10.0
_CHARACTERS_PER_EXTRA_SECOND = 50_000
_TEMPLATE_NAMES = (
    *("typst/title.typ", "typst/style.typ", "typst/page.typ"),
    *("typst/gost/title.typ", "typst/gost/style.typ", "typst/gost/page.typ"),
)
_QUOTED_LINE = re.compile(r"^ *\d+ │ (?:[╭│╰] )?(.+)$", re.MULTILINE)
_SEPARATE_RUN = """
import contextlib, sys, typst
with contextlib.suppress(ImportError, ValueError, OSError):
    import resource
    resource.setrlimit(resource.RLIMIT_DATA, (2**31, 2**31))
try:
    pdf = typst.compile(sys.stdin.buffer.read(), root=sys.argv[1], ignore_system_fonts=True)
except typst.TypstError as error:
    sys.stdout.buffer.write(f"{error.message}\\n{error.diagnostic}".encode())
    sys.exit(2)
sys.stdout.buffer.write(pdf)
"""
# A compiler sets a like document a third faster, and serves one thread at a time.
_IDLE_COMPILERS: list[typst.Compiler] = []


def typeset(source: str, templates: Path | None) -> bytes:
    if templates is not None and any(override(name, templates) for name in _TEMPLATE_NAMES):
        return _typeset_apart(source, templates)
    try:
        compiler = _IDLE_COMPILERS.pop()
    except IndexError:
        compiler = typst.Compiler(root=TEMPLATES / "typst", font_paths=_fonts())
    try:
        pdf = compiler.compile(source.encode())
    except typst.TypstError as error:
        raise CalcgraphError(Message("render.typesetting", detail=error.message)) from None
    _IDLE_COMPILERS.append(compiler)
    return cast(bytes, pdf)


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


def _typeset_apart(source: str, templates: Path) -> bytes:
    """A user's Typst is a program: it gets its own folder, no packages, and a process to stop."""
    if loader := TYPST_LOADERS.search(source):
        raise CalcgraphError(Message("render.loader", word=loader[0]), _place(loader[0], templates))
    root = templates / "typst"
    for path in root.rglob("*"):
        if not path.resolve().is_relative_to(templates.resolve()):
            raise CalcgraphError(Message("templates.link_out"), Place(str(path)))
    seconds = MAX_SECONDS + len(source) / _CHARACTERS_PER_EXTRA_SECOND
    command = [sys.executable, "-P", "-c", _SEPARATE_RUN, str(root)]
    try:
        run = subprocess.run(command, input=source.encode(), capture_output=True, timeout=seconds)
    except subprocess.TimeoutExpired:
        cause = Message("render.slow", seconds=round(seconds))
        raise CalcgraphError(cause, _place("", templates)) from None
    if run.returncode == 0:
        return run.stdout
    message, _, diagnostic = run.stdout.decode("utf-8", "replace").partition("\n")
    quoted = _QUOTED_LINE.search(diagnostic)
    cause = Message("render.typst", detail=message) if message else Message("render.stopped")
    raise CalcgraphError(cause, _place(quoted[1] if quoted else "", templates))


def _place(text: str, templates: Path) -> Place:
    """Where a template holds `text`. Typst itself sees only the pages that Jinja has filled in."""
    own = {name: path for name in _TEMPLATE_NAMES if (path := override(name, templates))}
    for name, path in own.items():
        for number, line in enumerate(template_text(name, templates).splitlines(), 1):
            fixed_start = line.partition("{{")[0].strip()
            if text and (text in line or (len(fixed_start) > 3 and fixed_start in text)):
                return Place(str(path), number)
    return Place(str(next(iter(own.values()))))
