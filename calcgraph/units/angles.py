"""Angles in degrees, minutes and seconds: `20°30′`, `20° 30' 15,5"`."""

from __future__ import annotations

import re
from typing import NamedTuple

from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message

_PART = r"[0-9]{1,3}(?:[.,][0-9]{1,9})?"
# What follows the number of degrees.
MINUTES_AND_SECONDS = re.compile(
    rf"""(?:[°º˚]|град\.?)\s?(?=[0-9])
    (?:(?P<minutes>{_PART})\s?(?:[′'’´](?![′'’´])|мин\.?))?
    (?:\s?(?P<seconds>{_PART})\s?(?:[″"”]|[′'’´]{{2}}|сек\.?|с\b))?
    (?<=[′'’´″"”нкс.])(?<!град\.)""",
    re.VERBOSE,
)


class Angle(NamedTuple):
    degrees: float
    # The degrees, to as many places as tell one typed angle from the next.
    decimal: str
    sexagesimal: str


def read_degrees(whole: str, smaller: re.Match[str], place: Place | None) -> Angle:
    minutes, seconds = ((smaller[part] or "").replace(",", ".") for part in ("minutes", "seconds"))
    written = f"{whole}°{minutes or 0}′" + (f"{seconds}″" if seconds else "")
    sixtieths = float(minutes or 0), float(seconds or 0)
    if not whole.lstrip("-").isdigit() or max(sixtieths) >= 60 or (seconds and "." in minutes):
        raise CalcgraphError(Message("units.bad_minutes", text=written), place)
    size = abs(float(whole)) + sixtieths[0] / 60 + sixtieths[1] / 3600
    degrees = -size if whole.startswith("-") else size
    decimal = f"{degrees:.{6 if seconds else 4}f}".rstrip("0").rstrip(".")
    return Angle(degrees, decimal, written)
