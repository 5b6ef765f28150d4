"""What a page shows, as its address holds it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from urllib.parse import quote, urlencode

SET = "set."


@dataclass(frozen=True)
class State:
    """`inputs` are the values typed over those of the variant."""

    id: str
    language: str
    variant: str | None
    inputs: Mapping[str, str]
    is_task: bool

    @classmethod
    def read(cls, id: str, language: str, query: Mapping[str, str]) -> State:
        typed = {key: text.strip() for key, text in query.items() if key.startswith(SET)}
        inputs = {key.removeprefix(SET): text for key, text in typed.items() if text}
        variant = query.get("variant", "").strip() or None
        return cls(id, language, variant, inputs, query.get("view") == "task")

    def address(self, page: str = "assignment", **more: str) -> str:
        query = {
            "lang": self.language,
            "view": "task" if self.is_task else None,
            "variant": self.variant,
            **{SET + name: text for name, text in self.inputs.items()},
            **more,
        }
        return f"/{page}/{quote(self.id)}?{urlencode({k: v for k, v in query.items() if v})}"

    def viewing(self, is_task: bool) -> State:
        return replace(self, is_task=is_task)

    def keeping(self, inputs: Mapping[str, str]) -> State:
        return replace(self, inputs=inputs)
