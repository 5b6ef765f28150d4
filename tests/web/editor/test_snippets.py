import pytest

import calcgraph
from calcgraph.document.words import words
from calcgraph.spec.starter import starter_text
from calcgraph.spec.steps import KINDS
from calcgraph.web.editor.snippets import inserted, snippets

# Its names are those that the samples would take, and those of their units.
CROWDED = """\
format: 1
title: Bar
given: {m: {default: 1}, s: {default: 2},
  K: {default: 3}, N: {default: 4}}  # short
steps:
    A: {formula: m + s}
    # about x
    x:
        formula: K + N
invariants:
- {name: positive, holds: A > 0}
"""


def solved(tmp_path, text):
    path = tmp_path / "spec.yaml"
    path.write_text(text, encoding="utf-8")
    solution = calcgraph.load(path).solve()
    assert solution.to_dict()["warnings"] == []
    return solution


@pytest.mark.parametrize("kind", snippets())
def test_each_sample_solves_in_a_crowded_spec(tmp_path, kind):
    edit = inserted(CROWDED, kind, 6, "en")
    assert len(edit.text) > len(CROWDED) + 20
    assert edit.text.split("\n")[edit.line - 1] not in CROWDED.split("\n")
    assert "# short" in edit.text
    solved(tmp_path, edit.text)


def test_all_samples_stand_together_twice_and_print(tmp_path):
    text = starter_text()
    for kind in [*snippets()] * 2:
        text = inserted(text, kind, 1, "ru").text
    assert "Эпюра изгибающих моментов" in solved(tmp_path, text).render()


def test_there_is_a_sample_of_every_kind_of_step():
    steps = "".join(blocks.get("steps", "") for blocks in snippets().values())
    assert [k.marks for k in KINDS if k.marks and not any(f"{m}:" in steps for m in k.marks)] == []
    assert snippets().keys() <= words("ru", "snippets").keys() == words("en", "snippets").keys()


def test_a_step_goes_after_the_one_at_the_cursor_and_before_the_next_comment():
    lines = inserted(CROWDED, "formula", 6, "en", known=["A_2"]).text.split("\n")
    assert (lines[6], lines[10]) == ("    A_3:", "    # about x")


def test_a_sample_makes_its_section_in_an_unfinished_text():
    text = inserted("format: 1\ngiven:\n  a: {default: [\nfind: [A]", "formula", 1, "en").text
    assert text.index("given:") < text.index("steps:\n  A_2:") < text.index("find:")
