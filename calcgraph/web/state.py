"""What a page shows, as its address holds it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from urllib.parse import quote, urlencode

from calcgraph.document.edition import COVER_KEYS, Edition, read_edition

SET = "set."
COVER = "cover."
COVER_FIELDS = (*COVER_KEYS, "student")


@dataclass(frozen=True)
class State:
    """`inputs` are the values typed over those of the variant."""

    id: str
    language: str
    variant: str | None
    inputs: Mapping[str, str]
    is_task: bool
    style: str | None = None
    cover: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def read(cls, id: str, language: str, query: Mapping[str, str]) -> State:
        typed = {key: text.strip() for key, text in query.items() if key.startswith(SET)}
        inputs = {key.removeprefix(SET): text for key, text in typed.items() if text}
        variant = query.get("variant", "").strip() or None
        cover = {key: text for key in COVER_FIELDS if (text := query.get(COVER + key, "").strip())}
        is_task, style = query.get("view") == "task", query.get("style") or None
        return cls(id, language, variant, inputs, is_task, style, cover)

    def edition(self) -> Edition:
        """The cover's fields wait in the address while the style has no cover."""
        edition = read_edition(self.style, None, teacher=False)
        cover = {key: text for key, text in self.cover.items() if key in COVER_KEYS}
        return read_edition(self.style, cover, teacher=False) if edition.is_gost else edition

    @property
    def student(self) -> str:
        return self.cover.get("student", "") if self.edition().is_gost else ""

    def address(self, page: str = "assignment", **more: str) -> str:
        query = {
            "lang": self.language,
            "view": "task" if self.is_task else None,
            "variant": self.variant,
            **{SET + name: text for name, text in self.inputs.items()},
            "style": self.style,
            **{COVER + key: text for key, text in self.cover.items()},
            **more,
        }
        return f"/{page}/{quote(self.id)}?{urlencode({k: v for k, v in query.items() if v})}"

    def viewing(self, is_task: bool) -> State:
        return replace(self, is_task=is_task)

    def keeping(self, inputs: Mapping[str, str]) -> State:
        return replace(self, inputs=inputs)
