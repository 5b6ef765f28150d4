"""Spaces at which a line of prose must not break."""

from __future__ import annotations

import re

from calcgraph.document.blocks import Line

_TIE = re.compile(
    r" (?=—)"  # before a dash
    r"|(?<=[^\W\d]\.) (?=\d)|(?<=[№§]) |(?<=\bразд\.) "  # «табл. 3», «№ 1», «разд. А»
    r"|(?<=\d) (?=%|°|[^\W\d]{1,3}\b)"  # «20 %», «84 рад/с»
)


def tied(line: Line) -> Line:
    return tuple(_TIE.sub("\u00a0", part) if isinstance(part, str) else part for part in line)
