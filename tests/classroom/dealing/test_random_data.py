import pytest

from calcgraph.classroom.dealing.random_data import FreshData, varied_inputs
from calcgraph.classroom.dealing.round_values import round_values
from calcgraph.classroom.record import read_record
from calcgraph.errors import CalcgraphError
from tests.classroom.classes import (
    BAR,
    PLAIN,
    ROLL,
    bar_with,
    built,
    engine_of,
    errors,
    records,
    roster,
    students,
    written,
)


def drawn(engine, folder, names, seed="1"):
    made = built(engine, folder, roster=roster(*names), seed=seed, key_only=True)
    return {handout.student: handout.inputs for handout in made.handouts}


def test_data_depend_only_on_the_seed_and_the_name(tmp_path):
    engine, names = engine_of(ROLL), students(8)
    before = drawn(engine, tmp_path / "a", names)
    after = drawn(engine, tmp_path / "b", ["Новый", *reversed(names), "Студент 3"])
    assert after.items() >= before.items()
    assert len({str(data) for data in after.values()}) == 10
    assert drawn(engine, tmp_path / "c", ["СТУДЕНТ  1."])["СТУДЕНТ 1."] == before["Студент 1"]
    assert drawn(engine, tmp_path / "d", names, seed="2")["Студент 1"] != before["Студент 1"]


def test_a_seed_keeps_its_data_from_release_to_release(tmp_path):
    assert drawn(engine_of(BAR), tmp_path, ["Студент 1"]) == {
        "Студент 1": {"F": "10 kN", "sigma_allow": "130 MPa"}
    }


def test_data_meet_the_specs_and_the_authors_conditions(tmp_path):
    rules = "random: {require: [{that: strength_ok}, {that: n_neck < 12}]}"
    engine = written(tmp_path, ROLL.read_text(encoding="utf-8") + rules)
    drawn(engine, tmp_path, students(30))
    for answers, data in zip(*(records(tmp_path / "key.xlsx", n) for n in (0, 1)), strict=True):
        assert data["d, m"] < data["D, m"] and data["B, m"] < data["A, m"]
        assert data["P, kN"] in range(3000, 9001, 500)
        stress = data["P, kN"] / 4 * (data["A, m"] - data["B, m"] / 2) / (100 * data["D, m"] ** 3)
        assert answers["n_barrel"] == pytest.approx(data["sigma_u, MPa"] / stress)
        assert answers["n_barrel"] >= 5 and 5 <= answers["n_neck"] < 12


@pytest.mark.parametrize(
    ("rules", "blocker"),
    [
        ("[{that: F > 80 kN}, {that: sigma > 200 MPa}]", "sigma > 200 MPa"),
        ("[{that: sigma > 1 MPa}, {that: F > 80 kN}, {that: F > 100 kN}]", "F > 100 kN"),
    ],
)
def test_the_condition_that_blocks_is_named(tmp_path, rules, blocker):
    engine = bar_with(tmp_path, f"random: {{require: {rules}}}")
    with pytest.raises(CalcgraphError, match=f"spec.yaml:.*blocks is {blocker}"):
        drawn(engine, tmp_path / "out", students(30))
    assert not (tmp_path / "out").exists()


def test_a_base_variant_that_cannot_be_met_loses_only_its_students(tmp_path):
    engine = bar_with(tmp_path, """random: {require: [{that: 'metal == "steel"'}]}""")
    made = built(engine, tmp_path, roster=roster("А;2", "Б;1", "В;2"), seed="1")
    assert [handout.student for handout in made.handouts] == ["Б"]
    assert len(errors(made.faults)) == 2


def test_which_inputs_vary(tmp_path):
    assert varied_inputs(engine_of(BAR).spec) == ["F", "sigma_allow"]
    assert varied_inputs(written(tmp_path, PLAIN).spec) == ["a", "b"]
    with pytest.raises(CalcgraphError, match="t_0 has no range"):
        FreshData(bar_with(tmp_path, "random: {vary: [t_0]}").plan, "1")


def test_lists_and_choices_are_drawn_and_read_back_from_the_key(tmp_path):
    engine = bar_with(tmp_path, "random: {vary: [x, metal]}")
    made = built(engine, tmp_path, roster=roster("А;2", *students(12)), seed="1", key_only=True)
    key = read_record(engine.spec, (tmp_path / "key.xlsx").read_bytes(), "key.xlsx").students
    assert key == made.handouts
    values = [engine.solve(handout.variant, handout.inputs).values for handout in key]
    assert {found["metal"] for found in values} == {"steel", "iron"}
    assert all(0 <= v["x"][0] < v["x"][1] < v["x"][2] <= 4 for v in values)
    assert [found["F"] for found in values[:2]] == [90_000, 20_000]


@pytest.mark.parametrize(
    ("keys", "first", "last"),
    [
        ("unit: m, range: 1.9 .. 2.5, default: 2", ["1.9", "1.95"], "2.5"),
        ("unit: mm, range: 0.1 .. 0.3 m, default: 200", ["100", "120"], "300"),
        ("range: 0.1 .. 100, default: 1", ["0.1", "0.12"], "100"),
        ("range: 0 .. 1, below: 1, default: 0.5", ["0.1", "0.2"], "0.9"),
        ("range: 2 .. 5, integer: true, default: 2", ["2", "3"], "5"),
        ("choices: [4, 6, 12], integer: true", ["4", "6"], "12"),
        ("unit: degC, range: -20 .. 20, default: 0", ["-20", "-18"], "20"),
    ],
)
def test_round_values(tmp_path, keys, first, last):
    text = f"format: 1\ntitle: T\ngiven: {{a: {{{keys}}}}}\nsteps: {{s: {{formula: 1}}}}"
    texts = [value.text for value in round_values(written(tmp_path, text).spec.inputs["a"])]
    assert (texts[:2], texts[-1]) == (first, last)


def test_a_sheet_names_the_code_of_its_data_and_not_the_base_variant(tmp_path):
    [handout] = built(engine_of(BAR), tmp_path, variants="2", seed="1").handouts
    task = (tmp_path / "tasks/№ 2.txt").read_text(encoding="utf-8")
    assert f"Вариант {handout.code}" in task and "Вариант 2" not in task
    assert "Задачник" in task and "чугун" in task
    assert handout.inputs["F"].replace("kN", "кН") in task


def test_numbered_sheets_for_an_assignment_without_variants(tmp_path):
    engine = written(tmp_path, PLAIN)
    with pytest.raises(CalcgraphError, match="--variants 1-30"):
        built(engine, tmp_path, seed="1")
    made = built(engine, tmp_path, variants="1-3", seed="1")
    assert [handout.student for handout in made.handouts] == ["№ 1", "№ 2", "№ 3"]


def test_equal_draws_are_reported(tmp_path):
    engine = bar_with(tmp_path, "random: {vary: [metal]}")
    made = built(engine, tmp_path, roster=roster(*students(3)), seed="1", key_only=True)
    assert "the same data" in made.faults[0].cause
