"""Where the unit that follows a number in a formula ends: `4.19 kJ/(kg*K) * m`.

A word after a sign belongs to the unit only if it means nothing else in the spec.
"""

from __future__ import annotations

import re
from collections.abc import Callable

from calcgraph.errors import CalcgraphError, Place
from calcgraph.expression.tokens import DOTTED_WORD, WORD
from calcgraph.messages import Message
from calcgraph.spelling import has_cyrillic
from calcgraph.units import is_basic_unit_name, is_common_unit_name, is_unit_name
from calcgraph.units.grammar import NAME

_POWER = r"(?:\^-?[0-9]+(?:\.[0-9]+)?|[1-9](?![0-9])|⁻?[¹²³⁴-⁹])?"
_ATOM = re.compile(rf"(?P<name>{NAME})(?P<dot>\.(?![\w]))?{_POWER}(?!\w)", re.VERBOSE)
_PER = re.compile("1(?=/)")
_SIGN = re.compile(r"[*·/]")
# Only a unit can follow these, or else a name that takes the place of any unit.
_RARE_SIGN = re.compile(r"[⋅∙•×. ]|-(?=(?:ft|in|lbf?|kips?|[mc]?m)\b)")
_KEYWORD = re.compile(r"(?:pi|π|and|or|not)\b|in\s*\[")
_WORD = re.compile(WORD)
_DOTTED_WORD = re.compile(DOTTED_WORD)


def unit_end(
    text: str, start: int, is_name: Callable[[str], bool], place_at: Callable[[int], Place]
) -> int:
    """The offset after the unit that starts here, or `start` if none does."""
    scanner = _Scanner(text, start, is_name, place_at)
    first = scanner.atom(start, is_first=True) or (_PER.match(text, start) and start + 1)
    end = scanner.rest(first) if first else start
    return start if text[start:end] == "1" else end


class _Scanner:
    def __init__(
        self,
        text: str,
        start: int,
        is_name: Callable[[str], bool],
        place_at: Callable[[int], Place],
    ) -> None:
        self.text = text
        self.start = start
        self.is_name = is_name
        self.place_at = place_at

    def rest(self, end: int, in_brackets: bool = False) -> int:
        while True:
            if sign := _SIGN.match(self.text, end):
                after = self.atom(sign.end(), yields=in_brackets)
                if not after and not in_brackets:
                    after = self.brackets(sign.end())
            else:
                sign = _RARE_SIGN.match(self.text, end)
                after = self.atom(sign.end(), yields=True) if sign else 0
            if not after:
                return end
            end = after

    def brackets(self, position: int) -> int:
        first = self.text.startswith("(", position) and self.atom(position + 1, yields=True)
        end = self.rest(first, in_brackets=True) if first else 0
        is_closed = first and self.text.startswith(")", end)
        return end + 1 if is_closed and not self.text.startswith("^", end + 1) else 0

    def atom(self, position: int, is_first: bool = False, yields: bool = False) -> int:
        """The offset after one unit name and its power, or 0.

        A word that is also a name of the spec is that name if it `yields` or is a rare unit.
        """
        found = _ATOM.match(self.text, position)
        if found is None or _KEYWORD.match(self.text, position):
            return 0
        if self.text.startswith("(", found.end()):
            return 0
        word, path = (pattern.match(self.text, position) for pattern in (_WORD, _DOTTED_WORD))
        name = found["name"]
        if word and path and word.end() >= found.end("name"):
            if word[0] != path[0]:
                # A column of a table, unless it is such as кН.м.
                is_product = all(map(is_common_unit_name, path[0].split(".")))
                return found.end() if is_product and (is_first or has_cyrillic(name)) else 0
            # In м/c², typed with a Latin c, the raised digit shows a unit.
            is_basic = is_basic_unit_name(name) or name == "c"
            is_unit_power = is_basic and found[0][len(name) :] in ("²", "³", "⁴")
            if self.is_name(word[0]) and (yields or not is_unit_power):
                is_known = is_common_unit_name if is_first else is_basic_unit_name
                if is_known(name) and not yields:
                    raise self._both(word, found.end())
                return 0
        return found.end() if is_unit_name(name) else 0

    def _both(self, word: re.Match[str], end: int) -> CalcgraphError:
        cause = Message("syntax.unit_and_name", word=word[0], unit=self.text[self.start : end])
        return CalcgraphError(cause, self.place_at(word.start()))
