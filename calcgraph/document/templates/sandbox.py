"""A Jinja environment in which a stranger's template can neither reach out nor run away."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

from jinja2 import nodes, pass_context
from jinja2.exceptions import SecurityError
from jinja2.runtime import BlockReference, Context, LoopContext, Macro, Undefined
from jinja2.sandbox import MAX_RANGE, SandboxedEnvironment
from jinja2.utils import Namespace
from jinja2.visitor import NodeTransformer

from calcgraph.messages import Message

MAX_STEPS = 200_000
MAX_SECONDS = 5.0
MAX_VALUE_SIZE = 1_000_000
MAX_OUTPUT_SIZE = 50_000_000
_MAX_INTEGER_BITS = 1024
_INCLUDE_STEPS = 20

_FILTERS = (
    "abs capitalize count d default e escape first float int last length list lower max min "
    "reverse safe sort string title trim unique upper"
)
_METHODS = frozenset(
    {"capitalize", "endswith", "lower", "split", "startswith", "strip", "upper"}
    | {"get", "items", "keys", "values", "cycle", "changed"}
)


class RefusedError(SecurityError):
    def __init__(self, reason: Message) -> None:
        super().__init__(reason.kind)
        self.reason = reason


@dataclass(slots=True)
class _Budget:
    deadline: float
    steps: int = MAX_STEPS
    characters: int = 4 * MAX_OUTPUT_SIZE


_BUDGET: ContextVar[_Budget] = ContextVar("budget")


@contextmanager
def budget() -> Iterator[None]:
    """Count the work of the templates that run inside."""
    token = _BUDGET.set(_Budget(time.monotonic() + MAX_SECONDS))
    try:
        yield
    finally:
        _BUDGET.reset(token)


def spend(steps: int = 1, characters: int = 0) -> None:
    left = _BUDGET.get()
    left.steps -= steps
    left.characters -= characters
    if left.steps < 0 or time.monotonic() > left.deadline:
        raise RefusedError(Message("templates.slow", steps=MAX_STEPS, seconds=MAX_SECONDS))
    if left.characters < 0:
        raise RefusedError(Message("templates.much_text"))


def _size(value: object) -> int:
    spend()
    if isinstance(value, str):
        return len(value) + 1
    if isinstance(value, Namespace):
        raise RefusedError(Message("templates.namespace"))
    if isinstance(value, Mapping):
        value = [*value, *value.values()]
    return 1 + sum(map(_size, value)) if isinstance(value, list | tuple) else 1


def _allow(size: int) -> None:
    if size > MAX_VALUE_SIZE:
        raise RefusedError(Message("templates.large_value", limit=MAX_VALUE_SIZE))
    spend(characters=max(size, 0))


# Taking the context keeps Jinja from running a filter while it compiles.
@pass_context
def _bounded(_: Context, value: object) -> object:
    _allow(_size(value))
    return value


@pass_context
def _counted(_: Context, items: Iterable[object]) -> Iterator[object]:
    for item in items:
        spend()
        yield item


def _range(*limits: int) -> range:
    numbers = range(*limits)
    if numbers[MAX_RANGE:]:
        raise RefusedError(Message("templates.large_value", limit=MAX_RANGE))
    return numbers


def _join(items: Iterable[object], separator: str = "") -> str:
    texts = [str(item) for item in items]
    _allow(_size(texts) + len(separator) * len(texts))
    return str(separator).join(texts)


def _replace(text: object, old: str, new: str) -> str:
    _allow(len(str(text)) + str(text).count(old) * len(new))
    return str(text).replace(old, new)


def _metered(function: Callable[..., Any]) -> Callable[..., Any]:
    """Charge a built-in filter for what it returns: a chain of them can multiply a text."""

    def metered(*arguments: Any, **keywords: Any) -> Any:
        result = function(*arguments, **keywords)
        spend(characters=len(result) if isinstance(result, str | list) else 0)
        return result

    metered.__dict__.update(getattr(function, "__dict__", {}))
    return metered


class _Meter(NodeTransformer):
    """Make every loop count its turns, and every value that a template builds show its size."""

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        node = super().generic_visit(node, *args, **kwargs)
        if isinstance(node, nodes.For):
            node.iter = _filtered(node.iter, "_counted")
        elif isinstance(node, nodes.Concat):
            node.nodes = [_filtered(part, "_bounded") for part in node.nodes]
        elif isinstance(node, nodes.Name) and node.name in ("varargs", "kwargs"):
            raise RefusedError(Message("templates.any_arguments", name=node.name))
        if isinstance(node, nodes.Concat | nodes.List | nodes.Dict) or (
            isinstance(node, nodes.Tuple) and node.ctx == "load"
        ):
            return _filtered(node, "_bounded")
        return node


def _filtered(node: nodes.Node, name: str) -> nodes.Filter:
    return nodes.Filter(node, name, [], [], None, None, lineno=node.lineno)


class _Namespace(Namespace):
    def __repr__(self) -> str:
        return "<namespace>"


class Sandbox(SandboxedEnvironment):
    intercepted_binops = frozenset(("*", "**", "+", "%"))

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.filters = {name: _metered(self.filters[name]) for name in _FILTERS.split()}
        self.filters |= {"join": _join, "replace": _replace}
        self.filters |= {"_bounded": _bounded, "_counted": _counted}
        self.globals = {"range": _range, "namespace": _Namespace}

    def compile(
        self,
        source: str | nodes.Template,
        name: str | None = None,
        filename: str | None = None,
        raw: Any = False,
        defer_init: bool = False,
    ) -> Any:
        tree = self.parse(source, name, filename) if isinstance(source, str) else source
        _Meter().visit(tree)
        tree.set_environment(self)
        return super().compile(tree, name, filename, raw, defer_init)

    @staticmethod
    def concat(parts: Iterable[str]) -> str:
        kept, size = [], 0
        for part in parts:
            size += len(part)
            if size > MAX_OUTPUT_SIZE:
                raise RefusedError(Message("templates.long_output", limit=MAX_OUTPUT_SIZE))
            kept.append(part)
        spend(characters=size)
        return "".join(kept)

    def join_path(self, template: str, parent: str) -> str:
        spend(_INCLUDE_STEPS)
        return template

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if callable(value) and not isinstance(value, Macro | BlockReference | Undefined):
            return attr in _METHODS and isinstance(obj, str | Mapping | LoopContext)
        return super().is_safe_attribute(obj, attr, value)

    def unsafe_undefined(self, obj: Any, attribute: str) -> Undefined:
        raise RefusedError(Message("templates.attribute", name=attribute))

    def wrap_str_format(self, value: Any) -> None:
        """Leave `str.format` to `is_safe_attribute`, which refuses it: it can pad without end."""

    def is_safe_callable(self, obj: Any) -> bool:
        spend()
        return super().is_safe_callable(obj)

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if isinstance(left, int | float) and isinstance(right, int | float):
            bits = int(abs(left)).bit_length()
            bits = bits * int(right) if operator == "**" else bits + int(right).bit_length()
            if bits > _MAX_INTEGER_BITS:
                raise RefusedError(Message("templates.large_number"))
        elif operator == "%":
            raise RefusedError(Message("templates.percent"))
        elif operator == "+":
            _allow(_size(left) + _size(right))
        elif isinstance(left, int) or isinstance(right, int):
            times, value = (left, right) if isinstance(left, int) else (right, left)
            _allow(times * max(_size(value) - 1, 1))
        return super().call_binop(context, operator, left, right)
