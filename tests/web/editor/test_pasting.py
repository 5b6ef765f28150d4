import pytest

import calcgraph
from calcgraph import CalcgraphError
from calcgraph.web.editor.pasting import as_grid, with_variants

SPEC = """\
format: 1
title: Стержень
given:
  F: {name: сила, unit: kN, default: 1}
  d_rod: {name: диаметр, symbol: d, unit: mm, default: 1}
steps:
  q: {formula: F / d_rod, unit: kN/mm}
"""
TABLE = "variants:\n  ref: табл. 1\n  table: |\n    N | F, kN | d_rod\n    1 | 5 | 5\n"
INPUTS = {"F": ["F", "сила"], "d_rod": ["d", "диаметр"]}


def loaded(tmp_path, text):
    (tmp_path / "spec.yaml").write_text(text, encoding="utf-8")
    return calcgraph.load(tmp_path / "spec.yaml")


@pytest.mark.parametrize(
    "cells",
    [
        "variant\tF, kN\td_rod\n1\t10\t4\n2\t42,5\t17\n",
        "Таблица 1\t\t\r\n\t\t\r\nВариант\tСила, кН\td, мм\r\n1\t10\t4\r\n2\t42,5\t17\r\n",
        '№\t"F,\nН"\td (см)\t\n1\t10\u00a0000\t0,4\t\n2\t42 500\t1,7\t\n',
        "F, кН\td\n10\t4\n42,5\t17",
        "\tF\td\n1\t10\t4\n2\t42,5\t17",
        "Вариант\t1\t2\nF, кН\t10\t42,5\nd, мм\t4\t17\n",
        "F, кН\t10\t42,5\nd, мм\t4\t17\n",
    ],
)
@pytest.mark.parametrize("old", ["", TABLE, "variants: {file: absent.csv}\n"])
def test_cells_become_variants(tmp_path, cells, old):
    edit, outcome = with_variants(SPEC + old, cells, INPUTS)
    assert outcome == ("replaced" if old else "made")
    assert "2,50" in loaded(tmp_path, edit.text).solve(variant="2").render()
    assert ("табл. 1" in edit.text) == (old == TABLE)


@pytest.mark.parametrize("header", ["", "Вариант\tF, kN\td\n"])
def test_new_rows_join_a_table_of_the_same_columns(tmp_path, header):
    edit, outcome = with_variants(SPEC + TABLE, header + "2\t42,5\t17\n", INPUTS)
    assignment = loaded(tmp_path, edit.text)
    assert (outcome, "2,50" in assignment.solve(variant="2").render()) == ("added", True)
    assert "1,00" in assignment.solve(variant="1").render()


def test_rows_in_another_unit_do_not_join():
    assert with_variants(SPEC + TABLE, "N\tF, N\td\n2\t1\t1\n", INPUTS)[1] == "replaced"


@pytest.mark.parametrize(
    ("cells", "kind"),
    [
        ("", "not_a_table"),
        ("a\nb", "not_a_table"),
        ("N\tF", "no_rows"),
        ("1\t2\n3\t4", "no_input_columns"),
    ],
)
def test_what_is_no_table_of_variants_is_refused(cells, kind):
    with pytest.raises(CalcgraphError) as refusal:
        with_variants(SPEC, cells, INPUTS)
    assert refusal.value.faults[0].kind == f"editor.{kind}"


def test_a_cell_cannot_add_a_column_or_a_line():
    assert as_grid('a\tb\n"x\ny"\tp|q\n') == "a   | b\nx y | p¦q"
