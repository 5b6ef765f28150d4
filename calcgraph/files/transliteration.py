"""Plain ASCII for the characters that a terminal's code page lacks."""

import re
import unicodedata

_LATIN = "a b v g d e e zh z i j k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya"
_CYRILLIC = dict(zip("абвгдеёжзийклмнопрстуфхцчшщъыьэюя", _LATIN.split(), strict=True))
_SIGNS = {
    **{"·": "*", "×": "*", "−": "-", "–": "-", "—": "-", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~"},
    **{"√": "sqrt", "∛": "cbrt", "∫": "integral", "∑": "sum", "⇒": "=>", "→": "->", "…": "..."},
    **{"°": " deg", "«": '"', "»": '"', "“": '"', "”": '"', "′": "'", "§": "sec. ", "№": "No."},
    **{"⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")", "µ": "u", "•": "*", "─": "-", "═": "="},
    **{"│": "|", "±": "+-", "∞": "inf", "∂": "d", "λ": "lambda", "Λ": "Lambda"},
}
_SCRIPT_MARKS = {"<super>": "^", "<sub>": "_"}


def _script(char: str) -> str:
    return _SCRIPT_MARKS.get(unicodedata.decomposition(char).partition(" ")[0], "")


def respelled(text: str, start: int, end: int) -> str:
    """text[start:end] in ASCII. A raised digit keeps its meaning: 10⁻⁵ becomes 10^-5."""
    pieces = []
    for index in range(start, end):
        char = text[index]
        if (mark := _script(char)) and mark != (_script(text[index - 1]) if index else ""):
            pieces.append(mark)
        plain = char if char in _SIGNS else unicodedata.normalize("NFKC", char)
        pieces += map(_letter, plain)
        if char in "√∛" and text[index + 1 : index + 2] != "(":
            pieces.append(" ")
    return "".join(pieces)


def _letter(char: str) -> str:
    if char.isascii() or char in _SIGNS:
        return _SIGNS.get(char, char)
    name = unicodedata.name(char, "")
    greek = re.fullmatch(r"GREEK \w+ LETTER (\w+)", name)
    latin = greek[1].lower() if greek else _CYRILLIC.get(char.lower())
    if latin is None:
        return "+" if name.startswith("BOX") else "?"
    return latin.capitalize() if char.isupper() else latin
