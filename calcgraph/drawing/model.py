"""What a figure shows, in the figure's own coordinates."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from calcgraph.document.blocks import Line

DIRECTIONS = {"right": 1 + 0j, "above": 1j, "left": -1 + 0j, "below": -1j}
# Two bars of a frame that turn by less than this, in radians, are pieces of one curved bar.
CORNER = 0.55


@dataclass(frozen=True)
class Note:
    """A label beside a point, which may be the middle of a `level` stretch.

    At a jump, `lean` is -1 or 1: the way along x to the stretch that the value belongs to.
    """

    at: complex
    label: Line
    level: bool = False
    lean: int = 0


@dataclass(frozen=True)
class Shape:
    """One part of a sketch. `kind` and `style` are the words of the spec; angles are in radians."""

    kind: str
    points: tuple[complex, ...]
    label: Line = ()
    style: str = ""
    fill: str = ""
    side: str = ""
    radius: float = 0.0
    angles: tuple[float, float] = (0.0, 0.0)
    direction: complex = -1j
    offset: float | None = None


@dataclass(frozen=True)
class Frame:
    """A diagram on bars that join `nodes`. Positive `values` lie to the left of the way.

    `labels` has a line for each node, empty where the ordinate is not marked.
    """

    nodes: tuple[complex, ...]
    values: tuple[float, ...]
    labels: tuple[Line, ...]
    title: Line = ()


@dataclass(frozen=True)
class Sketch:
    shapes: tuple[Shape, ...]
    frames: tuple[Frame, ...] = ()
    title: Line = ()
    height: float | None = None


@dataclass(frozen=True)
class Axis:
    """A limit left out follows the data."""

    title: Line = ()
    low: float | None = None
    high: float | None = None
    log: bool = False
    flip: bool = False


@dataclass(frozen=True)
class Series:
    """A curve in unbroken `runs`. A `hatched` one is a diagram, closed on the zero line."""

    runs: tuple[tuple[complex, ...], ...]
    label: Line = ()
    style: str = ""
    hatched: bool = False
    dots: bool = False
    notes: tuple[Note, ...] = ()


@dataclass(frozen=True)
class Level:
    value: float
    label: Line = ()
    vertical: bool = False


@dataclass(frozen=True)
class Plot:
    y: Axis
    series: tuple[Series, ...]
    levels: tuple[Level, ...] = ()
    points: tuple[Note, ...] = ()
    title: Line = ()
    height: float | None = None


@dataclass(frozen=True)
class Blocks:
    """Labelled boxes, each with an arrow to the next."""

    labels: tuple[Line, ...]
    title: Line = ()


Panel: TypeAlias = Sketch | Plot | Blocks


@dataclass(frozen=True)
class Drawing:
    """Panels one under another, all on one x axis and so at one scale."""

    panels: tuple[Panel, ...]
    x: Axis
    decimal_sign: str = ","
    width: float | None = None
