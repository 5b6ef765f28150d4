"""For whom a document is made, and in which style."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Edition:
    """`style` is `plain` or `gost`. `cover` fills the title page of the latter. The `teacher`'s
    edition shows the editorial remarks."""

    style: str = "plain"
    cover: Mapping[str, str] = field(default_factory=dict)
    teacher: bool = False


PLAIN_EDITION = Edition()
