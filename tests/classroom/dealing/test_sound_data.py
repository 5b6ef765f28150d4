from itertools import pairwise

import pytest

from calcgraph.classroom.dealing.variant_files import as_csv, as_xlsx, as_yaml, grid
from calcgraph.classroom.dealing.variant_tables import variant_tables
from calcgraph.engine import Engine
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import FIXTURES, bar_with, built, roster, students, written

ROLL = (FIXTURES / "class-roll.yaml").read_text(encoding="utf-8")
NECK = """
format: 1
title: Neck
given:
  d: {name: neck, unit: m, default: 0.4}
  z: {name: passes, default: 3, integer: true}
  L: {name: length of the neck, unit: m, default: 0.3}
steps: {ratio: {formula: L / d}, short: {check: z < 7}}
random: {draw: {L: 0.8 * d .. d}}
"""


def solved(engine, folder, names):
    made = built(engine, folder, roster=roster(*names), seed="1", key_only=True)
    assert [str(fault) for fault in made.faults] == []
    return {h.student: engine.solve(h.variant, h.inputs).values for h in made.handouts}


@pytest.fixture(scope="module")
def sheets(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    return list(solved(written(folder, ROLL), folder, students(30)).values())


def test_rows_are_drawn_whole(sheets):
    assert {(s["steel"], s["strength"]) for s in sheets} == {("soft", 4e8), ("hard", 7e8)}
    for s in sheets:
        row = (0.5, 1.2) if s["D"] < 0.7 else (0.9, 2.5)
        assert (s["D"], s["L"]) == pytest.approx(row, rel=0.0501)
    assert len({s["D"] for s in sheets}) > 10


def test_inputs_follow_those_that_they_are_drawn_from(sheets):
    for s in sheets:
        assert 0.6 <= round(s["d"] / s["D"], 9) <= 0.75 and round(s["d"] * 1000, 6) % 10 == 0
        assert s["span"] == pytest.approx(s["L"] + s["d"])
        assert 0.5 <= s["P"] * s["span"] / (s["W"] * s["strength"]) <= 1 and s["P"] <= 9e6
        assert all(b - a > 0.149 for a, b in pairwise(s["x"])) and s["x"][-1] <= 0.9 * s["L"] + 1e-9
        assert len(s["F"]) == len(s["x"])
    assert {len(s["x"]) for s in sheets} == {2, 3, 4} and {s["z"] for s in sheets} == {3, 5, 7}


def test_every_sheet_passes_and_has_its_own_answers(sheets):
    assert all(s["strong"] and s["tau"] > 5e6 for s in sheets)
    assert {s["heavy"] for s in sheets} == {True, False}
    for name in ("sigma", "tau", "M"):
        assert len({f"{s[name]:.3g}" for s in sheets}) == 30


def test_a_share_fails_whatever_the_rosters_order_and_with_late_students(tmp_path):
    engine = written(tmp_path, ROLL + "  failing: {share: 20 %, checks: [strong]}")
    first = solved(engine, tmp_path / "a", students(10))
    other = solved(engine, tmp_path / "b", students(10)[::-1])
    later = solved(engine, tmp_path / "a", students(15))
    assert all(first[name]["M"] == other[name]["M"] == later[name]["M"] for name in first)
    assert [sum(not s["fit"] for s in group.values()) for group in (first, later)] == [2, 3]


def test_a_row_of_the_variants_is_the_start(tmp_path):
    engine = bar_with(tmp_path, "random: {rows: [{from: variants, spread: 10 %}], ignore: [thick]}")
    made = built(engine, tmp_path, roster=roster("А;2", *students(8)), seed="1", key_only=True)
    values = [engine.solve(h.variant, h.inputs).values for h in made.handouts]
    assert values[0]["metal"] == "iron" and len({v["F"] for v in values}) > 3
    assert all((v["metal"] == "iron") == (81e3 <= v["F"] <= 90e3) for v in values)


def test_an_answer_that_nothing_varies_is_pointed_out(tmp_path):
    engine = bar_with(tmp_path, "random: {draw: {x: 0 .. 4}, ignore: [thick]}")
    [warning] = built(engine, tmp_path, roster=roster(*students(5)), seed="1", key_only=True).faults
    assert "the same answer for d, sigma" in warning.cause


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("draw: {F: 2 * x .. 3 m}", "unit is kN"),
        ("draw: {G: 1 .. 2}", "'G' is not an input"),
        ("draw: {F: {range: 1 .. 2, spread: 5 %}}", "do not go together"),
        ("draw: {metal: 1 .. 2}", "does not suit"),
        ("draw: {metal: [steel, wood]}", "wood"),
        ("draw: {F: sigma_allow * 1 cm^2, sigma_allow: F / 1 cm^2}", "from each other"),
        ("draw: {F: 10 .. 12}", "the check thick fails(.|\n)*random.ignore"),
        ("draw: {F: 100 .. 200}", "outside its usual range"),
        ("rows: [{from: variants, spread: 10}]", "not a share"),
        ("rows: [{from: absent, take: [F]}]", "absent"),
        ("ignore: [d]", "spec.yaml"),
    ],
)
def test_bad_rules_are_refused_with_the_cause(tmp_path, monkeypatch, rules, message):
    monkeypatch.setattr("calcgraph.classroom.dealing.sound_data.MOST_DRAWS", 20)
    with pytest.raises(CalcgraphError, match=message):
        built(bar_with(tmp_path, f"random: {{{rules}}}"), tmp_path / "out", variants="1", seed="1")


def test_a_spec_reads_its_table_back_from_every_format(tmp_path):
    [table] = variant_tables([written(tmp_path, ROLL).plan], 5, "1").tables
    rows = grid([table])
    files = {
        "ru.csv": as_csv(rows, "ru"),
        "en.csv": as_csv(rows, "en"),
        "t.xlsx": as_xlsx(rows, "T"),
    }
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    for section in (as_yaml(rows), *(f"variants: {{file: {name}}}" for name in files)):
        engine = written(tmp_path, ROLL + section)
        assert engine.variants() == list("12345")
        for label, row in table.rows.items():
            result = engine.solve(label, {})
            assert result.values["fit"] and not engine.warnings(result)
            assert {name: result.data[name] for name in ("steel", "P", "x")} == {
                name: row[name] for name in ("steel", "P", "x")
            }


def test_one_variant_is_one_machine_throughout_a_family(tmp_path):
    (tmp_path / "neck.yaml").write_text(NECK)
    plans = [written(tmp_path, ROLL).plan, Engine.load(tmp_path / "neck.yaml").plan]
    made = variant_tables(plans, 8, "1")
    rolls, necks = (table.rows.values() for table in made.tables)
    assert made.apart == ["L"]
    for roll, neck in zip(rolls, necks, strict=True):
        assert neck["d"].si == pytest.approx(roll["d"].si) and neck["z"].si == roll["z"].si < 7
        assert neck["L"].si <= neck["d"].si < roll["L"].si
    like = written(tmp_path, ROLL + as_yaml(grid(made.tables[:1]))).spec
    [again] = variant_tables(plans[1:], None, "2", like).tables
    assert [row["d"] for row in again.rows.values()] == [neck["d"] for neck in necks]
