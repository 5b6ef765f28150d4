"""YAML syntax errors, retold for someone who does not program."""

from __future__ import annotations

import re

_KEY_AND_VALUE = re.compile(r"\s*(?:- +)*(?:([^\s:'\"\[{#][^:]*): +)?(.*?)\s*")
_MAX_LINE_EXAMINED = 2000
_INDENT_FIX = "indent the keys of one block by the same number of spaces, and end each with ': '"


def quoted(value: str) -> str:
    """A value as it must be written for YAML to take it as one text."""
    if len(value) > 80:
        value = value[:30] + " ... " + value[-30:]
    if '"' in value or "\\" in value:
        return "'" + value.replace("'", "''") + "'"
    return f'"{value}"'


def explain(problem: str, line: str, column: int, previous_line: str) -> tuple[str, str]:
    """The cause and the fix for the parser's complaint about a line."""
    parts = _KEY_AND_VALUE.fullmatch(" ".join(line[:_MAX_LINE_EXAMINED].split()))
    key, value = (parts[1], parts[2]) if parts else (None, line)
    in_quotes = f"put the value in quotes: {f'{key}: ' if key else ''}{quoted(value)}"
    at_line_start = not line[:column].strip()
    if "\t" in line[: len(line) - len(line.lstrip())] or line[column : column + 1] == "\t":
        return "YAML does not allow a tab here", "replace the tab with spaces"
    if "escape" in problem or "hex" in problem:
        return "a backslash is special inside double quotes", "use 'single quotes' here"
    if "nesting" in problem:
        return "brackets are nested too deep", "make the structure flatter"
    if "quoted scalar" in problem:
        return "a quote is opened here and never closed", "add the closing quote"
    if "simple key" in problem:
        return "this line has no key", "write it as 'key: value', with a space after the colon"
    if "mapping values" in problem:
        if key and column > line.find(": "):
            return "a colon followed by a space cannot stand in plain text", in_quotes
        if re.match(r"\s*[^\s:]+:\S", previous_line):
            return "the line above has no space after its colon", "write it as 'key: value'"
        return "this line is indented as if it continued the line above", _INDENT_FIX
    if "flow" in problem:
        return _explain_brackets(problem, line[column : column + 1], at_line_start)
    if not at_line_start and value.startswith("{") and "}" not in line[:column]:
        return "a value inside {...} starts with a special sign", "put that value in quotes"
    if not at_line_start and value and value[0] in "[{'\"*&!%@`|>-?,]}":
        return f"a value that starts with {value[0]} has a special meaning in YAML", in_quotes
    if "block" in problem:
        return "this line does not line up with the lines above it", _INDENT_FIX
    return f"this is not valid YAML ({problem})", "check the indents, colons and quotes here"


def _explain_brackets(problem: str, sign: str, at_line_start: bool) -> tuple[str, str]:
    opening, closing = "{}" if "mapping" in problem else "[]"
    if at_line_start or not sign:
        return f"a {opening} is not closed", f"add the {closing} where its contents end"
    return (
        f"unexpected '{sign}' inside {opening}...{closing}",
        "separate entries with commas, and put in quotes any value that holds a bracket, "
        'a comma or a colon: {default: "[1, 2] m"}',
    )
