"""Working samples to insert: one for each kind of step, and for the other parts of a spec."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from itertools import count
from string import Template

from calcgraph.document.words import words
from calcgraph.errors import CalcgraphError
from calcgraph.files.nodes import plain, read_yaml
from calcgraph.resources import TEMPLATES
from calcgraph.web.editor.sections import Edit, Section


@cache
def snippets() -> dict[str, dict[str, str]]:
    """For each kind, the text that it adds to each section. The last one is shown."""
    return dict(plain(read_yaml(TEMPLATES / "new" / "snippets.yaml")))


def inserted(text: str, kind: str, line: int, language: str, known: Iterable[str] = ()) -> Edit:
    """`line` is the cursor's, and `known` are the names that included files bring."""
    templates = {section: Template(block) for section, block in snippets()[kind].items()}
    fields = {**words(language, "snippets"), "result": _a_result(text)}
    taken = {*re.findall(r"\w+", text), *known}
    for field in (field for template in templates.values() for field in template.get_identifiers()):
        names = (field + f"_{n}" * (n > 1) for n in count(1))
        fields.setdefault(field, next(name for name in names if name not in taken))
    # The last goes in first, while the cursor's line still holds.
    *others, (section, template) = templates.items()
    edit = Section(text, section).add(template.substitute(fields), line)
    for section, template in others:
        added = Section(edit.text, section).add(template.substitute(fields))
        shift = added.text.count("\n") - edit.text.count("\n") if added.line <= edit.line else 0
        edit = Edit(added.text, edit.line + shift)
    return edit


def _a_result(text: str) -> str:
    """The first step that is a plain formula."""
    with suppress(CalcgraphError):
        steps = Section(text, "steps")
        for entry in steps.entries():
            source = "\n".join(steps.lines[entry.start : entry.stop])
            name = re.match(r" *(\w+):", source)
            if name and re.search(r"\bformula:", source) and not re.search(r"\bwhen:", source):
                return name[1]
    return "x"
