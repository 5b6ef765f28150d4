"""What calcgraph tells a user: a kind with fields, put into words only when it is shown.

The words of the kind `topic.name` are the entry `name` of
templates/words/<language>/errors/<topic>.yaml: one text, or a `cause` and its usual `fix`.
"""

from __future__ import annotations

import locale
import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from string import Formatter
from typing import Any, TypeAlias

from calcgraph.resources import TEMPLATES

LANGUAGES = ("ru", "en")

_spoken: ContextVar[str] = ContextVar("language", default="en")


def spoken_language() -> str:
    return _spoken.get()


def speak(language: str) -> None:
    """Sets the language of messages from here on. One that has no words changes nothing."""
    if language in LANGUAGES:
        _spoken.set(language)


@contextmanager
def speaking(language: str) -> Iterator[None]:
    token = _spoken.set(language if language in LANGUAGES else _spoken.get())
    try:
        yield
    finally:
        _spoken.reset(token)


def system_language() -> str:
    """Russian where the user's system speaks it, and English elsewhere."""
    variables = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
    name = next(filter(None, map(os.environ.get, variables)), "") or _windows_locale()
    return "ru" if name.lower().startswith("ru") else "en"


def _windows_locale() -> str:
    if sys.platform == "win32":
        import ctypes

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return ""


class Message:
    """A field may be text, a number, another message or a list of these."""

    __slots__ = ("fields", "kind")

    def __init__(self, kind: str, /, **fields: object) -> None:
        self.kind = kind
        self.fields: Mapping[str, Any] = {
            name: tuple(value) if isinstance(value, list) else value
            for name, value in fields.items()
        }

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.kind, self.fields) == (other.kind, other.fields)

    def __hash__(self) -> int:
        return hash((self.kind, *self.fields.values()))

    def __repr__(self) -> str:
        return f"Message({self.kind!r}, **{self.fields!r})"

    def __str__(self) -> str:
        return self._worded("cause")

    def usual_fix(self) -> Message | None:
        return _Fix(self.kind, **self.fields) if "fix" in self._entry() else None

    def _entry(self) -> dict[str, str]:
        topic, _, name = self.kind.partition(".")
        return topic_words(spoken_language(), topic)[name]

    def _worded(self, part: str) -> str:
        return _Wording(spoken_language()).vformat(self._entry()[part], (), self.fields)


class _Fix(Message):
    __slots__ = ()

    def __str__(self) -> str:
        return self._worded("fix")


# A plain string is an author's or a user's own text, which has no translation.
Text: TypeAlias = Message | str


@cache
def topic_words(language: str, topic: str) -> dict[str, dict[str, str]]:
    import yaml

    text = (TEMPLATES / "words" / language / "errors" / f"{topic}.yaml").read_text("utf-8")
    entries = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {
        name: {"cause": entry} if isinstance(entry, str) else entry
        for name, entry in entries.items()
    }


class _Wording(Formatter):
    """`{x!r}` takes the language's quotes, a list its commas, and a float its decimal sign.
    `{n:file|files}` adds to a count its noun: two forms in English, three in Russian."""

    def __init__(self, language: str) -> None:
        self.is_russian = language == "ru"

    def _plural_form(self, count: int) -> int:
        if not self.is_russian:
            return int(count != 1)
        last = 0 if 11 <= count % 100 <= 14 else count % 10
        return 0 if last == 1 else 1 if 2 <= last <= 4 else 2

    def convert_field(self, value: Any, conversion: str | None) -> Any:
        if conversion != "r":
            return value
        if isinstance(value, tuple):
            return tuple(self.convert_field(item, conversion) for item in value)
        text = "".join(c if c.isprintable() else repr(c)[1:-1] for c in str(value))
        return f"«{text}»" if self.is_russian else f"'{text}'"

    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, tuple):
            # For a list, the format is the word that parts its items: {names: or }.
            return (format_spec or ", ").join(self.format_field(item, "") for item in value)
        if isinstance(value, int) and "|" in format_spec:
            return f"{value} {format_spec.split('|')[self._plural_form(value)]}"
        if isinstance(value, float):
            number = format(value, format_spec or ".6g")
            return number.replace(".", ",") if self.is_russian else number
        return format(value, format_spec) if isinstance(value, int) else str(value)
