"""Operations on lists. Positions count from 1, as in a textbook."""

from bisect import bisect_right
from itertools import accumulate, pairwise
from typing import Any

from calcgraph.errors import MathError
from calcgraph.messages import Message
from calcgraph.methods.arithmetic import floor, holds, total

LONGEST_LIST = 10_000

Numbers = tuple[float, ...]

_COUNT, _POSITION = Message("arithmetic.count"), Message("arithmetic.position")


def common_length(*lists: tuple[Any, ...]) -> int:
    lengths = dict.fromkeys(map(len, lists))
    if len(lengths) > 1:
        raise MathError(Message("arithmetic.lengths", lengths=list(lengths)))
    return len(lists[0])


def _whole(x: float, what: Message) -> int:
    if not holds(x, "==", round(x)):
        raise MathError(Message("arithmetic.not_whole", what=what, value=x))
    return round(x)


def _length(count: float) -> int:
    if not 1 <= count <= LONGEST_LIST:
        raise MathError(Message("arithmetic.list_length", most=LONGEST_LIST, count=count))
    return _whole(count, _COUNT)


def _offset(values: tuple[Any, ...], position: float) -> int:
    index = _whole(position, _POSITION)
    if not 1 <= abs(index) <= len(values):
        raise MathError(Message("arithmetic.no_position", count=len(values), position=index))
    return index - 1 if index > 0 else len(values) + index


def element(values: tuple[Any, ...], position: float) -> Any:
    return values[_offset(values, position)]


def stepped(first: float, last: float, step: float) -> Numbers:
    count = _length(floor((last - first) / step * (1 + 1e-12)) + 1)
    return tuple(total((first, index * step)) for index in range(count))


def points(first: float, last: float, count: float) -> Numbers:
    gaps = _length(count) - 1
    return (*(total((first, (last - first) * index / gaps)) for index in range(gaps)), last)


def join(*parts: float | Numbers) -> Numbers:
    lists = [part if isinstance(part, tuple) else (part,) for part in parts]
    _length(sum(map(len, lists)))
    return tuple(value for values in lists for value in values)


def position(truths: tuple[bool, ...]) -> float:
    if not any(truths):
        raise MathError(Message("arithmetic.nowhere"))
    return float(truths.index(True) + 1)


def area(xs: Numbers, ys: Numbers) -> float:
    common_length(xs, ys)
    pairs = zip(pairwise(xs), pairwise(ys), strict=True)
    return total([(x1 - x0) * (y0 + y1) / 2 for (x0, x1), (y0, y1) in pairs])


def segment_at(xs: Numbers, x: float) -> int:
    """The index of the left end of the interval that holds x."""
    if len(xs) < 2 or any(low >= high for low, high in pairwise(xs)):
        raise MathError(Message("arithmetic.not_rising"))
    if not (holds(xs[0], "<=", x) and holds(x, "<=", xs[-1])):
        raise MathError(Message("arithmetic.outside_list", value=x, low=xs[0], high=xs[-1]))
    return min(max(bisect_right(xs, x), 1), len(xs) - 1) - 1


def between(x: float, x0: float, x1: float, y0: float, y1: float) -> float:
    return total((y0, (y1 - y0) * (x - x0) / (x1 - x0)))


def interpolate(xs: Numbers, ys: Numbers, x: float) -> float:
    common_length(xs, ys)
    left = segment_at(xs, x)
    return between(x, xs[left], xs[left + 1], ys[left], ys[left + 1])


def _filled(values: Numbers) -> Numbers:
    _length(len(values))
    return values


def count(values: Numbers) -> float:
    return float(len(values))


def everywhere(truths: tuple[bool, ...] | bool) -> bool:
    return all(truths) if isinstance(truths, tuple) else truths


def somewhere(truths: tuple[bool, ...] | bool) -> bool:
    return any(truths) if isinstance(truths, tuple) else truths


def part(values: Numbers, first: float, last: float) -> Numbers:
    return _filled(values[_offset(values, first) : _offset(values, last) + 1])


def differences(values: Numbers) -> Numbers:
    return _filled(tuple(total((b, -a)) for a, b in pairwise(values)))


def running_sum(values: Numbers) -> Numbers:
    return tuple(accumulate(values, lambda a, b: total((a, b))))
