"""The title page. What the cover file does not give is left as a line to fill in."""

from __future__ import annotations

import re

from calcgraph.document.blocks import Document, TitlePage
from calcgraph.report.context import Context
from calcgraph.report.gost.phrasing import any_of

_QUOTED = re.compile(r'«(.*)»|"(.*)"|“(.*)”', re.DOTALL)


def title_page(document: Document, context: Context) -> TitlePage:
    words, cover, spec = context.words("gost"), document.edition.cover, context.spec

    def given(key: str, blank: int) -> str:
        return cover.get(key, "_" * blank)

    def lines(key: str, text: str) -> list[str]:
        return words[key].format(text=text).split("\n") if text else []

    def unit(key: str) -> list[str]:
        text = given(key, 36)
        is_named = re.search(rf"\b{any_of(words, f'{key}_words')}(?!\w)", text)
        return text.split("\n") if is_named else lines(key, text)

    university = cover.get("university", f"{'_' * 46}\n{words['university_hint']}")
    discipline = given("discipline", 28)
    if quoted := _QUOTED.fullmatch(discipline):
        discipline = quoted[quoted.lastindex or 0]
    source = tuple(context.lexicon.text(phrase) for phrase in (spec.manual, spec.section) if phrase)
    own = [
        line
        for line in document.subtitles
        if line != document.student and not line.startswith(source)
    ]
    group = given("group", 10)
    signatures = [
        *(lines("student_of_group", group) or [words["student"]]),
        *lines("signature", document.student or "_" * 18),
    ]
    if teacher := given("teacher", 18):
        *post, name = teacher.split("\n")
        signatures += words["teacher"], *post, *lines("signature", name)
    return TitlePage(
        institution=(*university.splitlines(), *unit("faculty"), *unit("department")),
        kind=words["task"] if context.is_task else words[spec.layout],
        details=(*lines("discipline", discipline), *own),
        signatures=tuple(signatures),
        imprint=" ".join(filter(None, (given("city", 16), cover.get("year", "20___")))),
    )
