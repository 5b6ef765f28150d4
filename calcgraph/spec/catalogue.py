"""Translations of a spec's phrases and symbols, kept in `lang/<language>.yaml` beside it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from calcgraph.errors import CalcgraphError, Fault
from calcgraph.files.nodes import Mapping, Scalar, parse_yaml
from calcgraph.files.text import read_text
from calcgraph.messages import Message
from calcgraph.resources import SPECS
from calcgraph.spec.library import CATALOGUE_FOLDER
from calcgraph.spec.model import Spec
from calcgraph.spec.phrases import MENTION, Phrase, Symbol
from calcgraph.spelling import has_cyrillic

_SECTIONS = ("phrases", "symbols")


@dataclass(frozen=True)
class Catalogue:
    phrases: dict[str, str]
    symbols: dict[str, str]


@lru_cache(maxsize=32)
def _parse(text: str, file: str) -> Catalogue:
    root = parse_yaml(text, file)
    sections: dict[str, dict[str, str]] = {name: {} for name in _SECTIONS}
    fix = Message("spec.catalogue_form")
    if not isinstance(root, Mapping):
        raise CalcgraphError(Message("spec.not_a_catalogue"), root.place, fix)
    for name, section in root.entries.items():
        if name not in _SECTIONS or not isinstance(section, Mapping):
            raise CalcgraphError(
                Message("spec.not_a_section", name=name), root.key_places[name], fix
            )
        for original, translation in section.entries.items():
            if not isinstance(translation, Scalar) or not translation.text:
                raise CalcgraphError(Message("spec.translation_expected"), translation.place)
            if set(MENTION.findall(translation.text)) != set(MENTION.findall(original)):
                raise CalcgraphError(Message("spec.translation_mentions"), translation.place)
            sections[name][" ".join(original.split())] = " ".join(translation.text.split())
    return Catalogue(**sections)


def catalogue_file(folder: Path, language: str) -> Path:
    return folder / CATALOGUE_FOLDER / f"{language}.yaml"


def read_catalogue(folder: Path, language: str) -> Catalogue:
    file = catalogue_file(folder, language)
    return _parse(read_text(file), str(file)) if file.is_file() else Catalogue({}, {})


class Catalogues:
    """A spec's words in one language. Its own catalogue comes first, then those of the bundled
    manuals that it draws on."""

    def __init__(self, spec: Spec, language: str) -> None:
        self.spec, self.language = spec, language

    @cached_property
    def _merged(self) -> Catalogue:
        folders = [self.spec.path.parent]
        for path in (file.resolve() for file in self.spec.files):
            if path.is_relative_to(SPECS):
                folders.append(SPECS / path.relative_to(SPECS).parts[0])
        if not self.spec.path.resolve().is_relative_to(SPECS):
            # A teacher's copy of a bundled spec keeps the translations of its unchanged phrases.
            folders += sorted(SPECS.iterdir())
        merged = Catalogue({}, {})
        for folder in reversed(dict.fromkeys(folders)):
            catalogue = read_catalogue(folder, self.language)
            merged.phrases.update(catalogue.phrases)
            merged.symbols.update(catalogue.symbols)
        return merged

    def _is_foreign(self, text: str) -> bool:
        if self.language == "en":
            return has_cyrillic(text)
        return self.spec.language == "en" and not has_cyrillic(text)

    def text(self, phrase: Phrase) -> str:
        if self.language == self.spec.language and not self._is_foreign(phrase.text):
            return phrase.text
        return self._merged.phrases.get(phrase.text, phrase.text)

    def symbol(self, symbol: Symbol) -> str:
        """Without a translation, a Cyrillic symbol gives way to the one that its name yields."""
        if self.language != "en" or not has_cyrillic(symbol.text):
            return symbol.text
        if translation := self._merged.symbols.get(symbol.text):
            return translation
        return f"[{symbol.name}]" if symbol.text.startswith("[") else symbol.name

    def missing(self) -> Iterator[Fault]:
        """A warning for each phrase that has no translation."""
        for text, phrase in {phrase.text: phrase for phrase in reversed(self.spec.phrases)}.items():
            needs_one = self._is_foreign(text) and any(map(str.isalpha, text))
            if needs_one and text not in self._merged.phrases:
                yield Fault(
                    Message("spec.no_translation", text=text, language=self.language),
                    phrase.place,
                    is_warning=True,
                )
        for text, symbol in {symbol.text: symbol for symbol in self.spec.symbols}.items():
            if self.language == "en" and has_cyrillic(self.symbol(symbol)):
                yield Fault(
                    Message("spec.no_latin_symbol", text=text), symbol.place, is_warning=True
                )
