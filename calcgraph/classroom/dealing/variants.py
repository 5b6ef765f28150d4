"""Choosing variants: from a typed list, from a cell, and by dealing."""

from __future__ import annotations

import heapq
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import product

from calcgraph.errors import CalcgraphError
from calcgraph.files.sheets import Cell, match_variant
from calcgraph.messages import Message
from calcgraph.solve.data import variant_label, variant_labels
from calcgraph.spec.model import Spec

MOST_VARIANTS = 100_000

_RANGE_SIGN = re.compile(r"\.\.|[-–—]")


def count_variants(spec: Spec) -> int:
    return int(len(spec.variants.rows) ** max(1, len(spec.variants.code)))


def listed_variants(spec: Spec, listing: str | None, every_code: bool = False) -> list[str]:
    """The variants of a list such as `1-5,8`, or all of them. Digit codes are so many that they
    are all taken only with `every_code`."""
    if listing is None and spec.variants.code and not every_code:
        digits, length = list(spec.variants.rows), len(spec.variants.code)
        example = f"{digits[0] * length}-{digits[0] * (length - 1)}{digits[-1]}"
        count = count_variants(spec)
        raise CalcgraphError(
            Message("dealing.codes_needed", assignment=spec.id, count=count, example=example)
        )
    if listing is None or listing.strip().lower() == "all":
        _check_count(count_variants(spec))
        return list(variant_labels(spec))
    chosen: dict[str, None] = {}
    for item in _items(listing):
        chosen.update(dict.fromkeys(_expanded(spec, item)))
        _check_count(len(chosen))
    return list(chosen)


def listed_numbers(listing: str) -> list[str]:
    """The numbers of a list such as `1-30`, for an assignment that has no variants of its own."""
    chosen: dict[str, None] = {}
    for item in _items(listing):
        ends = [end.strip() for end in _RANGE_SIGN.split(item)]
        are_numbers = len(ends) <= 2 and all(re.fullmatch("[0-9]{1,9}", end) for end in ends)
        if not are_numbers or int(ends[0]) > int(ends[-1]):
            raise CalcgraphError(Message("dealing.not_numbers", text=item))
        _check_count(len(chosen) + int(ends[-1]) - int(ends[0]) + 1)
        chosen.update(dict.fromkeys(map(str, range(int(ends[0]), int(ends[-1]) + 1))))
    return list(chosen)


def _items(listing: str) -> list[str]:
    items = [item.strip() for item in re.split("[,;]", listing) if item.strip()]
    if not items:
        raise CalcgraphError(Message("dealing.empty_list"))
    return items


def _check_count(count: int) -> None:
    if count > MOST_VARIANTS:
        raise CalcgraphError(Message("dealing.too_many", most=MOST_VARIANTS))


def _expanded(spec: Spec, item: str) -> list[str]:
    rows = spec.variants.rows
    signs = [] if item in rows else list(_RANGE_SIGN.finditer(item))
    if not signs:
        return [variant_label(spec, item)]
    # A label may itself hold a dash.
    sign = max(
        signs, key=lambda s: (item[: s.start()].strip() in rows) + (item[s.end() :].strip() in rows)
    )
    ends = variant_label(spec, item[: sign.start()]), variant_label(spec, item[sign.end() :])
    labels = list(rows)
    first, last = (_position(spec, end) for end in ends)
    if first > last:
        raise CalcgraphError(Message("dealing.backwards", text=item, first=ends[1], last=ends[0]))
    if not spec.variants.code:
        return labels[first : last + 1]
    _check_count(last - first + 1)
    digits, powers = sorted(rows), range(len(spec.variants.code) - 1, -1, -1)
    return [
        "".join(digits[number // len(digits) ** power % len(digits)] for power in powers)
        for number in range(first, last + 1)
    ]


def _position(spec: Spec, label: str) -> int:
    if not spec.variants.code:
        return list(spec.variants.rows).index(label)
    digits, position = sorted(spec.variants.rows), 0
    for digit in label:
        position = position * len(digits) + digits.index(digit)
    return position


def variant_in(spec: Spec, cell: Cell) -> str:
    label = match_variant(cell, len(spec.variants.code) or spec.variants.rows)
    try:
        return variant_label(spec, label)
    except CalcgraphError as error:
        subject = Message("dealing.cell", cell=cell.address)
        raise CalcgraphError.of([error.faults[0].about(subject).at(cell.place)]) from None


def deal(spec: Spec, taken: Iterable[str]) -> Iterator[str]:
    """Without end, the variant that the fewest students hold."""
    held, order = Counter(taken), []
    for label in _dealing_order(spec):
        order.append(label)
        if not held[label]:
            held[label] = 1
            yield label
    queue = sorted((held[label], position) for position, label in enumerate(order))
    while True:
        count, position = queue[0]
        heapq.heapreplace(queue, (count + 1, position))
        yield order[position]


def _dealing_order(spec: Spec) -> Iterator[str]:
    """Every variant once. Codes that follow each other differ in every digit."""
    labels, length = list(spec.variants.rows), len(spec.variants.code)
    if not length:
        yield from labels
        return
    for shifts in product(range(len(labels)), repeat=length - 1):
        for start in range(len(labels)):
            yield "".join(
                labels[(start + shift + 3 * place) % len(labels)]
                for place, shift in enumerate((0, *shifts))
            )
