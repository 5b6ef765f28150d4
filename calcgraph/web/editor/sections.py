"""Adding to a spec's text by its lines, which keeps comments and works on an unfinished draft."""

from __future__ import annotations

import re
from dataclasses import dataclass
from textwrap import indent

import yaml

from calcgraph.errors import CalcgraphError
from calcgraph.messages import Message
from calcgraph.spec.schema import SCHEMA

_ORDER = list(SCHEMA["properties"])


@dataclass(frozen=True)
class Edit:
    """The new text, and the line to show, counted from 1."""

    text: str
    line: int


def depth(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def is_content(line: str) -> bool:
    return bool(line.strip()) and not line.lstrip().startswith("#")


class Section:
    """One top-level key. It is made if the text lacks it, and opened out if it is in brackets."""

    def __init__(self, text: str, key: str) -> None:
        self.lines, self._key = text.rstrip("\n").split("\n"), key
        if self._start_of(key) is None:
            later = (self._start_of(other) for other in _ORDER[_ORDER.index(key) + 1 :])
            earlier = [self._start_of(other) or 0 for other in _ORDER[: _ORDER.index(key)]]
            after = [start for start in later if start is not None and start > max(earlier)]
            at = self.end_before(min(after, default=len(self.lines)))
            self.lines[at:at] = ["", f"{key}:"]
        self.start = self._start_of(key) or 0
        self._open_out()

    def _start_of(self, key: str) -> int | None:
        heading = re.compile(rf"""["']?{key}["']? *:""")
        return next((i for i, line in enumerate(self.lines) if heading.match(line)), None)

    def end_before(self, index: int) -> int:
        """Blank lines and comments belong to what follows them."""
        while index > 0 and not is_content(self.lines[index - 1]):
            index -= 1
        return index

    @property
    def end(self) -> int:
        following = range(self.start + 1, len(self.lines))
        keys = (i for i in following if re.match(r"[^\s#\]}-]", self.lines[i]))
        return self.end_before(next(keys, len(self.lines)))

    @property
    def margin(self) -> int:
        return next(map(depth, filter(is_content, self.lines[self.start + 1 : self.end])), 2)

    def entries(self) -> list[range]:
        margin, end = self.margin, self.end
        inner = [i for i in range(self.start + 1, end) if is_content(self.lines[i])]
        is_list = bool(inner) and self.lines[inner[0]].lstrip().startswith("-")
        starts = [
            i
            for i in inner
            if depth(self.lines[i]) <= margin and self.lines[i].lstrip().startswith("-") == is_list
        ]
        return [
            range(a, self.end_before(b)) for a, b in zip(starts, [*starts[1:], end], strict=False)
        ]

    def add(self, block: str, after_line: int = 0) -> Edit:
        """After the entry that holds that line, or else after the last."""
        inside = [e.stop for e in self.entries() if e.start < after_line <= self.end + 1]
        at = inside[-1] if inside else self.end
        return self.put(range(at, at), block)

    def put(self, replaced: range, block: str) -> Edit:
        new = indent(block.rstrip("\n"), " " * self.margin).split("\n")
        lines = [*self.lines[: replaced.start], *new, *self.lines[replaced.stop :]]
        return Edit("\n".join(lines) + "\n", replaced.start + 1)

    def _open_out(self) -> None:
        end = max(self.end, self.start + 1)
        source = "\n".join(self.lines[self.start : end]).partition(":")[2]
        if not re.match(r"(\s*#.*\n)*\s*[\[{]", source):
            return
        try:
            node = yaml.compose(source, yaml.BaseLoader)
        except (yaml.YAMLError, RecursionError):
            raise CalcgraphError(Message("editor.unreadable_section", key=self._key)) from None
        assert node is not None
        if isinstance(node, yaml.MappingNode):
            items = [source[k.start_mark.index : v.end_mark.index] for k, v in node.value]
        else:
            items = [f"- {source[n.start_mark.index : n.end_mark.index]}" for n in node.value]
        rest = source[: node.start_mark.index].strip() + source[node.end_mark.index :].rstrip()
        body = "".join("\n  " + item.replace("\n", "\n    ") for item in items)
        self.lines[self.start : end] = (
            f"{self._key}: {rest}".rstrip().split("\n") + body.split("\n")[1:]
        )
