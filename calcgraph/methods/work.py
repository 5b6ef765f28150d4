"""A meter on the arithmetic of one solution: it reports progress and stops endless work."""

from collections.abc import Callable
from contextvars import ContextVar
from typing import Any, TypeVar

from calcgraph.errors import MathError
from calcgraph.messages import Message

MOST_OPERATIONS = 100_000_000
_REPORT_EVERY = 1_000_000

_Result = TypeVar("_Result")

# A front end sets this to hear the step's name and the operations done while a step runs long.
progress: ContextVar[Callable[[str, int], None] | None] = ContextVar("progress", default=None)


class Work:
    __slots__ = ("_next_report", "_warned", "done", "memories", "records", "step")

    def __init__(self) -> None:
        self.done = 0
        self.step = ""
        # What each method has learnt from its earlier runs in this solution.
        self.records: dict[object, Any] = {}
        # What inner methods share while an outer one runs; None between methods.
        self.memories: dict[object, Any] | None = None
        self._next_report = _REPORT_EVERY
        # By step and kind, since a method inside an integral may say the same a thousand times.
        self._warned: dict[tuple[str, str], Message] = {}

    def warn(self, message: Message) -> None:
        self._warned.setdefault((self.step, message.kind), message)

    @property
    def warnings(self) -> list[tuple[str, Message]]:
        return [(step, message) for (step, _), message in self._warned.items()]

    def spend(self, operations: int) -> None:
        self.done += operations
        if self.done >= self._next_report:
            if self.done > MOST_OPERATIONS:
                raise MathError(Message("methods.too_much_work", most=float(MOST_OPERATIONS)))
            self._next_report = self.done + _REPORT_EVERY
            if listener := progress.get():
                listener(self.step, self.done)

    def counted(
        self, cost: int, function: Callable[[float], _Result]
    ) -> Callable[[float], _Result]:
        def call(x: float) -> _Result:
            self.done += cost
            if self.done >= self._next_report:
                self.spend(0)
            return function(x)

        return call
