import pytest

from tests.solutions import refusal, si, text

PART = """
    part: true
    given:
      R: {name: радиус, default: 2}
      L: {name: длина, default: 10}
      spare: {default: 1}
    require:
      - {that: R < L, else: шатун короток}
      - {that: spare > 5, else: не должно проверяться}
    functions:
      twice(x): {formula: 2 * x, ref: (7)}
    steps:
      lam: {text: Отношение, formula: R / L}
      unused: {formula: 1 / (spare - 1)}
"""
UNIT = """
    given:
      F: {unit: kN, default: 1, above: 0}
      k: {default: 3}
      kind: {choices: [soft, hard]}
    require: [{that: k < 100, else: слишком много}]
    steps:
      load(x): {formula: x * F, unit: kN}
      Q: {cases: [{when: kind == "hard", formula: load(2 * k)}, {formula: load(k)}], unit: kN}
      extra: {formula: k + 1}
      ok: {check: Q <= 10 kN}
      hard_ok: {when: kind == "hard", check: k < 2}
"""


def test_a_top_level_include_takes_only_what_is_needed(write, load):
    write(PART, "parts/rod.yaml")
    spec = load("""
        include: [parts/rod]
        given: {L: {default: 8}}
        steps: {y: {text: Вдвое, formula: twice(lam)}}
    """)
    assert si(spec) == {"L": 8, "R": 2, "lam": 0.25, "y": 0.5}
    assert "Вдвое: y = 2·lam = 2·0,250 = 0,500 (7)" in text(spec)
    assert "шатун короток" in refusal(si, spec, R=9)


def test_an_include_step_takes_all_under_its_condition(write, load):
    write(PART, "rod.yaml")
    spec = load("""
        given: {on: {default: 1}, spare: {default: 6}}
        steps:
          rod: {include: rod, when: on == 1}
          R: {formula: 5}
    """)
    assert (si(spec)["lam"], si(spec)["unused"]) == (0.5, 0.2)
    assert "lam" not in si(spec, on=0, spare=1)


def test_a_used_assignment_has_its_own_inputs(write, load):
    write(UNIT, "unit.yaml")
    spec = load("""
        given: {F: {unit: N, default: 2000}}
        steps:
          a: {use: unit, same: [F]}
          b: {use: unit, with: {F: 4, k: default / 2, kind: hard}, results: {Q_b: Q}, index: "2"}
          total: {formula: a.Q + Q_b + a.load(1), unit: kN}
          first: {check: passed(a)}
          second: {check: passed(b)}
    """)
    values = si(spec)
    assert (values["total"], values["first"], values["second"]) == (20000, True, False)
    assert "Q + Q₂" in text(spec)
    assert "greater than 0" in refusal(si, spec, F=-1)


def test_same_all_adopts_the_inputs_and_take_needed_drops_the_rest(write, load):
    write(UNIT, "unit.yaml")
    spec = load("""
        given: {k: {default: 5}}
        steps: {a: {use: unit, same: all, take: needed, results: {Q: Q}}}
    """)
    assert si(spec, F=2)["Q"] == 10000
    assert "a.extra" not in si(spec)
    assert "слишком много" in refusal(si, spec, k=100)


def test_an_inner_use_may_be_handed_an_outer_one(write, load):
    write(UNIT, "unit.yaml")
    write("given: {}\nsteps: {u: {use: unit}, y: {formula: 2 * u.Q, unit: kN}}", "outer.yaml")
    spec = load("""
        given: {}
        steps:
          mine: {use: unit, with: {F: 5}}
          both: {use: outer, with: {u: mine}}
    """)
    assert si(spec)["both.y"] == 30000
    assert "both.u.Q" not in si(spec)


@pytest.mark.parametrize(
    ("step", "said"),
    [
        ("{use: unit, with: {G: 1}}", "'G' is not an input"),
        ("{use: unit, with: {F: 1 m}}", "kN"),
        ("{use: unit, with: {kind: '\"firm\"'}}", "not one of the choices"),
        ("{use: unit, same: [k]}", "unknown name 'k'"),
        ("{use: unti}", "did you mean 'unit'"),
        ("{use: spec}", "use each other"),
        ("{include: spec}", "include each other"),
    ],
)
def test_faults_of_composition(write, load, step, said):
    write(UNIT, "unit.yaml")
    assert said in refusal(load, f"given: {{}}\nsteps: {{a: {step}}}")


def test_a_catalogue_translates_phrases_and_symbols(write, load, tmp_path):
    (tmp_path / "lang").mkdir()
    catalogue = 'phrases: {"Удвоим {x}": "We double {x}"}\nsymbols: {x_н: x_0}'
    (tmp_path / "lang" / "en.yaml").write_text(catalogue, encoding="utf-8")
    spec = load("""
        given: {x: {symbol: x_н, default: 1.5}}
        steps: {y_max: {text: "Удвоим {x}", symbol: y_б, formula: 2 * x}}
    """)
    assert "We double x₀: y_max = 2·x₀ = 2·1.5 = 3.00" in text(spec, lang="en")


def test_an_adopted_input_keeps_the_table_of_its_choices(write, load):
    write(
        """
        tables: {t: {table: "kind | k\\n soft | 1\\n hard | 2"}}
        given: {kind: {choices: t}}
        steps: {k: {formula: t.k(kind)}}
        """,
        "unit.yaml",
    )
    assert si(load("given: {}\nsteps: {a: {use: unit, same: all}}"), kind="hard")["a.k"] == 2


def test_a_new_unit_cannot_change_an_included_number(write, load):
    write(UNIT, "unit.yaml")
    body = "include: [unit]\ngiven: {F: {unit: N%s}}\nsteps: {}"
    assert "would now be read in N" in refusal(load, body % "")
    assert si(load(body % ", default: 500, above: 0"))["F"] == 500


def test_a_part_lends_its_remarks_and_a_new_formula_keeps_its_description(write, load):
    write(PART + "    assumed: данные наши\n", "rod.yaml")
    spec = load("""
        ref: §4
        include: [rod]
        given: {}
        steps: {lam: {formula: L / R}}
    """)
    assert "Данные наши." in text(spec)
    assert "Отношение (§4): lam = L/R" in text(spec)


def test_results_may_be_listed_and_renamed_in_words(write, load):
    write(UNIT, "unit.yaml")
    spec = load("""
        given: {}
        steps: {a: {use: unit, results: [Q], names: {Q: нагрузка слева}}}
        find: [Q]
    """)
    assert "нагрузка слева Q = 3,00 кН" in text(spec)


def test_a_task_sheet_gives_the_data_of_used_assignments(write, load):
    write(UNIT, "unit.yaml")
    spec = load("given: {s: {default: 7}}\nsteps: {a: {use: unit, with: {k: default * s}}}")
    sheet = spec.solve().render(task=True)
    assert "1 кН" in sheet
    assert "3·s" in sheet
    assert "21" not in sheet
