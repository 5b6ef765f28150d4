"""Rewrites the generated pages of docs/: python tools/write_docs.py"""

import json
from collections.abc import Callable
from itertools import groupby
from pathlib import Path

from calcgraph.engine import Engine
from calcgraph.files.writing import write_atomically
from calcgraph.report.prose.lexicon import Lexicon
from calcgraph.resources import SPECS
from calcgraph.spec.library import bundled
from calcgraph.spec.phrases import Phrase
from calcgraph.spec.schema import SCHEMA

DOCS = Path(__file__).parent.parent / "docs"

INTRO = """\
# The bundled assignments

`python tools/write_docs.py` writes this page from the specs. The errata are model-derived.
`calcgraph audit MANUAL` adds each printed figure beside the computed one, and every assumption.
"""


def _cell(lexicon: Lexicon, phrase: Phrase | None, otherwise: str = "") -> str:
    text = lexicon.text(phrase) if phrase else otherwise
    return text.replace("|", "\\|").replace("*", "\\*").replace("<", "\\<")


def _variants(engine: Engine) -> str:
    labels = engine.variants()
    return f"{labels[0]} to {labels[-1]}" if labels else "none"


def _manual(name: str, engines: list[Engine]) -> list[str]:
    wordings = [engine.reporter("en").lexicon for engine in engines]
    lines = ["", f"## {name}", "", _cell(wordings[0], engines[0].spec.manual), ""]
    lines += ["| Assignment | Title | Section | Variants |", "|---|---|---|---|"]
    errata: dict[str, str] = {}
    for engine, lexicon in zip(engines, wordings, strict=True):
        spec = engine.spec
        title, section = _cell(lexicon, spec.title), _cell(lexicon, spec.section)
        lines.append(f"| `{spec.id}` | {title} | {section} | {_variants(engine)} |")
        for erratum in spec.errata:
            parts = (erratum.ref, erratum.printed, erratum.right, erratum.why)
            row = " | ".join(_cell(lexicon, part, "kept") for part in parts)
            errata.setdefault(row, spec.id.partition("/")[2])
    if (gaps := SPECS / name / "not-covered.md").is_file():
        lines += ["", f"### What the scan of {name} does not allow", ""]
        lines.append(gaps.read_text(encoding="utf-8").strip())
    if not errata:
        return lines
    lines += ["", f"### Errata of {name}", ""]
    lines += ["| Assignment | Place | Printed | Used | Evidence |", "|---|---|---|---|---|"]
    return lines + [f"| {assignment} | {row} |" for row, assignment in errata.items()]


def catalogue(load: Callable[[str], Engine] = Engine.load) -> str:
    lines = []
    for name, ids in groupby(bundled(), key=lambda assignment: assignment.partition("/")[0]):
        lines += _manual(name, [load(assignment) for assignment in ids])
    return INTRO + "\n".join(lines) + "\n"


def schema() -> str:
    return json.dumps(SCHEMA, ensure_ascii=False, indent=1) + "\n"


if __name__ == "__main__":
    write_atomically(DOCS / "spec.schema.json", schema())
    write_atomically(DOCS / "assignments.md", catalogue())
