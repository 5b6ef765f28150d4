"""Plain text made safe for each format. Line breaks and control characters become spaces."""

from __future__ import annotations

import re
import unicodedata

from calcgraph.document.math import ACCENTS
from calcgraph.render.tex_symbols import TEX_SYMBOLS, raised_and_lowered

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_MARKDOWN_SIGN = re.compile(r"[\\`*_\[\]#|~^@{}$&<>]|^ *[-+=:](?=[-+=: ]|$)|(?<=\d)[.)](?= |$)")
# `\[` and `\]` would open and close mathematics in some readers.
_MARKDOWN_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "[": "&#91;", "]": "&#93;"}
_MARKDOWN_NUMBER = re.compile(r" *\d+")
_LATEX = {sign: f"\\ensuremath{{{command}}}" for sign, command in TEX_SYMBOLS.items()} | {
    **{sign: "\\" + sign for sign in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "\u00a0": "~",
    "\u2009": r"\,",
    "\u202f": r"\,",
    "\u200b": r"\hspace{0pt}",
    "…": r"\dots{}",
}
_LATEX_TABLE = str.maketrans(_LATEX)
# These words load outside code into Typst. Text never spells them out, so a search finds real ones.
TYPST_LOADERS = re.compile("(?<![A-Za-z])(?:import|include|eval|plugin|std)(?![A-Za-z])")
_ACCENTED = re.compile(rf"(\\ensuremath\{{\\\w+\}}|\w)([{''.join(ACCENTS)}]+)")
_LIGATURE = re.compile(r"([-,'])(?=\1)")


def plain_text(text: str) -> str:
    return text if text.isprintable() else _CONTROL.sub(" ", text)


def html_text(text: str) -> str:
    """Safe between tags and inside quoted attributes, in HTML and in XML."""
    text = plain_text(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&quot;").replace("'", "&#39;")


def markdown_text(text: str) -> str:
    return _MARKDOWN_SIGN.sub(_markdown_sign, plain_text(text))


def _markdown_sign(found: re.Match[str]) -> str:
    sign = found[0][-1]
    # A full stop matters only after a number that could start a list.
    if sign in ".)" and not _MARKDOWN_NUMBER.fullmatch(found.string, 0, found.start()):
        return sign
    return _MARKDOWN_ENTITIES.get(sign) or f"{found[0][:-1]}\\{sign}"


def latex_text(text: str) -> str:
    """For text mode under pdflatex with the T2A encoding."""
    text = unicodedata.normalize("NFC", plain_text(text).replace("\u0305", "\u0304"))
    text = _ACCENTED.sub(_accented, text.translate(_LATEX_TABLE))
    return raised_and_lowered(_LIGATURE.sub(r"\1{}", text), r"\ensuremath{%s}")


def _accented(found: re.Match[str]) -> str:
    letter = found[1] if found[1].isascii() else rf"\text{{{found[1]}}}"
    for mark in found[2]:
        letter = rf"\{ACCENTS[mark]}{{{letter}}}"
    return rf"\ensuremath{{{letter}}}"


def typst_string(text: str) -> str:
    """A Typst string literal."""
    text = plain_text(text).replace("\\", "\\\\").replace('"', '\\"')
    text = TYPST_LOADERS.sub(lambda word: f"\\u{{{ord(word[0][0]):x}}}{word[0][1:]}", text)
    return f'"{text}"'


def typst_text(text: str) -> str:
    """For Typst's markup mode."""
    return f"#{typst_string(text)};"
