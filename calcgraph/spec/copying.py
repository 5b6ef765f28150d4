"""A copy of an assignment that stands on its own, with all that it names in a folder beside it."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

from calcgraph.errors import CalcgraphError
from calcgraph.files.nodes import Mapping, Node, Scalar, Sequence, parse_yaml, read_yaml
from calcgraph.files.text import read_bytes, read_text
from calcgraph.files.writing import write_atomically
from calcgraph.messages import LANGUAGES
from calcgraph.resources import SPECS
from calcgraph.spec.catalogue import Catalogues, catalogue_file, read_catalogue
from calcgraph.spec.library import is_part, locate_file, locate_spec
from calcgraph.spec.loading import read_spec
from calcgraph.spec.model import Spec
from calcgraph.spec.starter import require_new_spec

# Where a spec names another file. `*` is every entry or item.
_INCLUDES = ("include.*", "steps.*.include")
_USES = ("steps.*.use", "invariants.*.other.use")
_ATTACHMENTS = ("tables.*.file", "variants.file", "steps.*.figure.image")
_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*"|'(?:[^']|'')*'""")
_NEEDS_NO_QUOTES = re.compile(r"\w[\w./-]*")


def copy_assignment(source: Path, target: Path) -> list[Path]:
    """The files written, the spec first. It replaces no file, and only adds to a catalogue."""
    require_new_spec(target)
    named = named_files(source)
    stem = f"{target.stem}-parts"
    folder = next(p for p in _numbered(target.with_name(stem), "") if not os.path.lexists(p))
    copies = {source.resolve(): target}
    for file in list(named)[1:]:
        taken = {copy.name.lower() for copy in copies.values() if copy != target}
        free = (
            p for p in _numbered(folder / file.stem, file.suffix) if p.name.lower() not in taken
        )
        copies[file] = next(free)
    contents = {
        copies[file]: _redirected(file, references, copies) if references else read_bytes(file)
        for file, references in named.items()
    }
    # The spec comes last, so that a failure leaves no assignment without its parts.
    for path, content in reversed(contents.items()):
        write_atomically(path, content)
    return [*contents, *_carry_translations(source, target)]


def named_files(source: Path) -> dict[Path, list[tuple[Scalar, Path]]]:
    """The spec and the files that belong to it, each with its references to the others. The
    bundled library stays where it is: common parts, a manual's own data, and assignments that
    are used whole."""
    found: dict[Path, list[tuple[Scalar, Path]]] = {source.resolve(): []}
    pending = [source.resolve()]
    while pending:
        file = pending.pop()
        root = read_yaml(file)
        for where in (*_INCLUDES, *_USES, *_ATTACHMENTS):
            for reference in _scalars(root, where.split(".")):
                locate = locate_file if where in _ATTACHMENTS else locate_spec
                try:
                    other = locate(reference, source.parent).resolve()
                except CalcgraphError:
                    # The copy then has the same fault as its original, at the same line.
                    continue
                if other in found or not _stays_bundled(other, where):
                    pending += [other] * (other not in found and where not in _ATTACHMENTS)
                    found.setdefault(other, [])
                    found[file].append((reference, other))
    return found


def _stays_bundled(path: Path, where: str) -> bool:
    if not path.is_relative_to(SPECS) or where in _ATTACHMENTS:
        return False
    # Through the part that names its manual, a copy finds that manual's translations.
    names_manual = any(_scalars(read_yaml(path), ["manual"]))
    is_library = names_manual or path.is_relative_to(SPECS / "common")
    return is_library if is_part(path) else where in _USES


def _scalars(node: Node, path: list[str]) -> Iterator[Scalar]:
    if not path:
        yield from [node] if isinstance(node, Scalar) else []
    elif isinstance(node, Mapping):
        for key, value in node.entries.items():
            yield from _scalars(value, path[1:]) if path[0] in ("*", key) else ()
    elif isinstance(node, Sequence) and path[0] == "*":
        for item in node.items:
            yield from _scalars(item, path[1:])


def _numbered(path: Path, suffix: str) -> Iterator[Path]:
    return (path.with_name(f"{path.name}{f'-{n}' * (n > 1)}{suffix}") for n in count(1))


def _redirected(file: Path, references: list[tuple[Scalar, Path]], copies: dict[Path, Path]) -> str:
    """The file's text, comments and all, naming the copies."""
    lines = read_text(file).split("\n")
    by_place = {(scalar.place.line, scalar.place.column): (scalar, to) for scalar, to in references}
    for (row, column), (scalar, other) in sorted(by_place.items(), reverse=True):
        name = Path(os.path.relpath(copies[other], copies[file].parent)).as_posix()
        name = name if scalar.text.endswith(other.suffix) else name.removesuffix(".yaml")
        name = name if _NEEDS_NO_QUOTES.fullmatch(name) else _quoted(name)
        before, rest = lines[row - 1][: column - 1], lines[row - 1][column - 1 :]
        written = quoted[0] if (quoted := _QUOTED.search(rest)) else ""
        if not written or 0 <= rest.find(scalar.text) < rest.find(written):
            written = scalar.text
        lines[row - 1] = before + rest.replace(written, name, 1)
    return "\n".join(lines)


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _carry_translations(source: Path, target: Path) -> list[Path]:
    """A copy finds the bundled translations by itself, so its catalogue takes only the rest."""
    written = []
    # A spec or a catalogue with errors is reported when it is opened.
    with suppress(CalcgraphError):
        original, copy = read_spec(source), read_spec(target)
        for language in LANGUAGES:
            own, file = (
                read_catalogue(target.parent, language),
                catalogue_file(target.parent, language),
            )
            wanted, got = _translations(original, language), _translations(copy, language)
            lacking = {
                section: {
                    text: translation
                    for text, translation in wanted[section].items()
                    if translation != got[section].get(text) and text not in getattr(own, section)
                }
                for section in wanted
            }
            is_inside = file.resolve().is_relative_to(target.parent.resolve())
            if any(lacking.values()) and is_inside:
                write_atomically(file, _extended(file, lacking))
                written.append(file)
    return written


def _translations(spec: Spec, language: str) -> dict[str, dict[str, str]]:
    catalogues = Catalogues(spec, language)
    return {
        "phrases": {phrase.text: catalogues.text(phrase) for phrase in spec.phrases},
        "symbols": {symbol.text: catalogues.symbol(symbol) for symbol in spec.symbols},
    }


def _extended(file: Path, additions: dict[str, dict[str, str]]) -> str:
    text = read_text(file).rstrip("\n") + "\n" if file.is_file() else ""
    for section, entries in additions.items():
        heading = re.search(rf"^{section}: *(?:#.*)?\n(?=(?: *(?:#.*)?\n)*( *))", text, re.M)
        indent = (heading[1] if heading else "") or "  "
        # The explicit form takes a key of any length.
        lines = "".join(
            f"{indent}? {_quoted(k)}\n{indent}: {_quoted(v)}\n" for k, v in entries.items()
        )
        if heading:
            text = text[: heading.end()] + lines + text[heading.end() :]
        elif entries:
            text += f"{section}:\n{lines}"
    parse_yaml(text, str(file))
    return text
