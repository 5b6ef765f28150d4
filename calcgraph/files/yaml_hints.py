"""YAML syntax errors, retold for someone who does not program."""

from __future__ import annotations

import re

from calcgraph.messages import Message

_KEY_AND_VALUE = re.compile(r"\s*(?:- +)*(?:([^\s:'\"\[{#][^:]*): +)?(.*?)\s*")
_MAX_LINE_EXAMINED = 2000
_PROSE_KEY = re.compile(
    "title|name|text|aim|statement|conclusion|note|assumed|warning|editorial|ref|section|manual"
    "|message|heading|caption|labels?|items|pass|fail|printed|right|why"
)
_PROSE_SECTIONS = frozenset(("choices", "notes"))
_COMMENT = re.compile(r"([ \t]+)(#.*?)\s*")
# No sentence ends with one of these.
_OPEN_END = re.compile(
    r"(?:^|\b(?:the|a|an|of|in|at|for|to|by|and|or|is|в|на|по|для|из|и|под|знак\w*)|[(,])$"
)


def quoted(value: str) -> str:
    """A value as it must be written for YAML to take it as one text."""
    if len(value) > 80:
        value = value[:30] + " ... " + value[-30:]
    if '"' in value or "\\" in value:
        return "'" + value.replace("'", "''") + "'"
    return f'"{value}"'


def lost_words(keys: tuple[str, ...], value: str, after: str) -> str:
    """The comment that follows an unquoted value, if it reads as the rest of its sentence."""
    section, key = ["", "", *keys][-2:]
    comment = _COMMENT.fullmatch(after)
    if comment is None or (not _PROSE_KEY.fullmatch(key) and section not in _PROSE_SECTIONS):
        return ""
    gap, words = comment.groups()
    is_number = re.match("#[0-9]", words)
    goes_on = (
        re.match(r"#(?:[^\s#]| [0-9])", words)
        or _OPEN_END.search(value.lower()[-20:])
        or value.count("(") > value.count(")")
    )
    return words if is_number or (gap == " " and goes_on and not value.endswith(".")) else ""


def explain(problem: str, line: str, column: int, previous_line: str) -> Message:
    """The parser's complaint about a line, in the user's words."""
    parts = _KEY_AND_VALUE.fullmatch(" ".join(line[:_MAX_LINE_EXAMINED].split()))
    key, value = (parts[1], parts[2]) if parts else (None, line)
    in_quotes = f"{key}: {quoted(value)}" if key else quoted(value)
    at_line_start = not line[:column].strip()
    if "\t" in line[: len(line) - len(line.lstrip())] or line[column : column + 1] == "\t":
        return Message("yaml.tab")
    if "escape" in problem or "hex" in problem:
        return Message("yaml.backslash")
    if "nesting" in problem:
        return Message("yaml.deep_brackets")
    if "quoted scalar" in problem:
        return Message("yaml.open_quote")
    if "simple key" in problem:
        return Message("yaml.no_key")
    if "mapping values" in problem:
        if key and column > line.find(": "):
            return Message("yaml.colon_in_text", quoted=in_quotes)
        if re.match(r"\s*[^\s:]+:\S", previous_line):
            return Message("yaml.no_space_above")
        return Message("yaml.continues_line")
    if "flow" in problem:
        return _explain_brackets(problem, line[column : column + 1], at_line_start)
    if not at_line_start and value.startswith("{") and "}" not in line[:column]:
        return Message("yaml.special_sign_inside")
    if not at_line_start and value and value[0] in "[{'\"*&!%@`|>-?,]}":
        return Message("yaml.special_sign", sign=value[0], quoted=in_quotes)
    return Message("yaml.misaligned") if "block" in problem else Message("yaml.invalid")


def _explain_brackets(problem: str, sign: str, at_line_start: bool) -> Message:
    opening, closing = "{}" if "mapping" in problem else "[]"
    if at_line_start or not sign:
        return Message("yaml.open_bracket", opening=opening, closing=closing)
    return Message("yaml.stray_sign", sign=sign, opening=opening, closing=closing)
