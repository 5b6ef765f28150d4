"""A stand-in for each character that TeX's Cyrillic fonts lack, so that none stops a run."""

from __future__ import annotations

import re
import unicodedata

from calcgraph.render.escaping import latex_text

_NATIVE = re.compile(r"[\x00-\x7fЀ-џҐґҒғҚқҢңҮүҰұҺһӘәӨө«»„“”‘’–—№§]")
_MATH_SIGNS = {
    "⩽": r"\leqslant",
    "⩾": r"\geqslant",
    "∼": r"\sim",
    "≪": r"\ll",
    "≫": r"\gg",
    "∝": r"\propto",
    "∙": r"\cdot",
    "•": r"\bullet",
    "↔": r"\leftrightarrow",
    "↑": r"\uparrow",
    "↓": r"\downarrow",
    "✓": r"\checkmark",
    "✗": r"\times",
    "□": r"\square",
    "△": r"\triangle",
}
_STAND_INS = {
    **{sign: rf"\ensuremath{{{command}}}" for sign, command in _MATH_SIGNS.items()},
    **dict.fromkeys("‐‑‒", "-"),
    **dict.fromkeys("\u200c\u200d\u2060\ufe0f\ufeff\u0301", ""),
    "\u00ad": r"\-",
    "⁄": "/",
    "‰": r"\text{\textperthousand}",
    "©": r"\text{\textcopyright}",
    "€": r"\text{\texteuro}",
    "Ø": r"\text{\O}",
    "ø": r"\text{\o}",
    "ß": r"\text{\ss}",
}
_COMBINING_MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030c\u0327"
_ACCENTS = dict(zip(_COMBINING_MARKS, "`'^~=u.\"rvc", strict=True))


def stand_ins(source: str) -> list[tuple[str, str]]:
    """The hexadecimal code and the LaTeX of each character in `source` that needs defining."""
    foreign = sorted(character for character in set(source) if not _NATIVE.match(character))
    return [(f"{ord(character):04X}", _stand_in(character)) for character in foreign]


def _stand_in(character: str) -> str:
    escaped = latex_text(character)
    if escaped.isascii() or _NATIVE.match(character):
        return escaped
    if character in _STAND_INS:
        return _STAND_INS[character]
    parts = unicodedata.decomposition(character).split()
    kind = parts.pop(0) if parts and parts[0].startswith("<") else ""
    plain = [chr(int(code, 16)) for code in parts]
    if not kind and len(plain) == 2 and plain[1] in _ACCENTS and _NATIVE.match(plain[0]):
        return rf"\text{{\{_ACCENTS[plain[1]]}{{{plain[0]}}}}}"
    # Without its mark a sign may say the opposite: ≮ is < and a stroke.
    if not plain or (not kind and len(plain) > 1):
        return rf"\text{{[U+{ord(character):04X}]}}"
    text = "".join(map(_stand_in, plain))
    command = {"<super>": "textsuperscript", "<sub>": "textsubscript"}.get(kind, "text")
    # A thin space keeps 1½ from reading as 11/2.
    return (r"\," if kind == "<fraction>" else "") + rf"\{command}{{{text}}}"
