import calcgraph
from tests.solutions import ROLL_CHECK, text

BRANCHES = """
    given:
      material: {name: материал, choices: {steel: сталь, iron: чугун}}
      k_iron: {name: коэффициент чугуна, default: 0.85, assumed: в пособии не задан}
      x: {default: 3, range: 1 .. 4}
    steps:
      k:
        text: Коэффициент
        cases:
          - {when: material == "iron", formula: k_iron * x, ref: (2)}
          - {when: x <= 2, formula: x + 1, ref: (3)}
          - {formula: x + 2, ref: (4)}
"""


def in_order(page, *pieces):
    positions = [page.index(piece) for piece in pieces]
    return positions == sorted(positions)


def test_the_problem_layout():
    page = text(calcgraph.load(ROLL_CHECK), "1")
    assert in_order(page, "Вариант 1", "Дано", "Определить", "Решение", "Ответ")
    assert "Максимальный изгибающий момент в бочке:" in page
    assert "= 3,30 МН·м" in page


def test_the_practical_layout_ends_in_its_conclusion(load):
    spec = load("""
        layout: practical
        aim: Проверить вал
        given: {x: {default: 3}}
        steps: {n: {formula: 2 * x}}
        conclusion:
          - {when: n > 5, text: "запас {n=} велик"}
          - {when: n <= 5, text: запас мал}
    """)
    assert in_order(
        text(spec), "Цель работы", "Исходные данные", "Решение", "Запас n = 6,00 велик."
    )
    assert "Запас мал." in text(spec, x=1)


def test_a_branch_says_why_it_was_taken_and_cites_its_own_formula(load):
    spec = load(BRANCHES)
    assert "(материал — сталь, x = 3 > 2) получаем: k = x + 2 = 3 + 2 = 5,00 (4)" in text(spec)
    assert "В данном случае (материал — чугун) получаем:" in text(spec, material="iron")
    assert spec.solve(inputs={"x": 1}).to_dict()["values"]["k"]["ref"] == "(3)"


def test_only_the_inputs_in_use_are_listed_and_only_defaults_are_assumed(load):
    spec = load(BRANCHES)
    assert "коэффициент чугуна" not in text(spec)
    assert "в пособии не задан" in text(spec, material="iron")
    assert "в пособии не задан" not in text(spec, material="iron", k_iron=0.9)


def test_an_unusual_value_is_flagged_on_the_page(load):
    assert "вне обычных пределов" in text(load(BRANCHES), x=9)


def test_a_step_is_brought_forward_under_the_heading_of_the_step_that_needs_it(load):
    spec = load("""
        given: {x: {default: 3}}
        steps:
          c: {heading: Первая часть, text: Третий, formula: a + 1}
          b: {heading: Вторая часть, text: Второй, formula: x + 2}
          a: {text: Начальный, formula: x + 3}
    """)
    assert in_order(text(spec), "Первая часть", "Начальный", "Третий", "Вторая часть", "Второй")


def test_a_task_sheet_holds_no_answer(load):
    spec = load("""
        statement: "Дано {x=}; найти {y=}"
        given: {x: {default: 37}}
        steps: {y: {formula: 2.5 * x}}
    """)
    for format in ("text", "json", "md", "html", "tex"):
        sheet = spec.solve().render(format, task=True)
        assert "37" in sheet
        assert not any(answer in sheet for answer in ("92,5", "92.5", "92{,}5"))


def test_a_project_has_contents_chapters_and_a_summary_of_checks(write, load):
    write(
        """
        given: {F: {default: 1}}
        steps: {s: {formula: 2 * F}, ok: {name: прочность узла, check: s <= 5}}
        """,
        "unit.yaml",
        title="Узел",
    )
    spec = load("""
        layout: project
        given: {F: {default: 2}}
        steps:
          light: {use: unit, same: [F]}
          heavy: {heading: Тяжёлый узел, use: unit, with: {F: 2 * F}}
    """)
    page = text(spec)
    body = page[page.rindex("Исходные данные") :]
    assert "Содержание" in page
    assert in_order(body, "2 Узел", "3 Тяжёлый узел", "Сводка проверок", "не выполнено")


def test_a_formula_that_used_assignments_share_is_printed_once(write, load):
    write("given: {F: {default: 1}}\nsteps: {s: {text: Удвоим, formula: 2 * F}}", "unit.yaml")
    spec = load("""
        given: {F: {default: 1}}
        steps: {a: {use: unit}, b: {use: unit, same: [F]}}
    """)
    assert text(spec).count("Удвоим") == 1
    assert text(spec, F=3).count("Удвоим") == 2


def test_a_failed_chain_shows_the_link_that_fails(formula):
    assert "x = 7 > 4 " in text(formula("2 < x <= 4", x=7))
    assert "2 < x = 3 ≤ 4 " in text(formula("2 < x <= 4", x=3))


def test_a_data_table_is_printed_whole(load):
    spec = load("""
        tables:
          t:
            title: Стали
            columns: {steel: {name: марка}, s: {name: предел, symbol: σ}}
            table: |
              steel | label | s, MPa
              St3   | Ст.3  | 230,0
        given: {}
        steps: {shown: {table: {source: t}}}
    """)
    assert in_order(text(spec), "Таблица 1 — Стали", "Марка Предел σ, МПа", "Ст.3 230,0")


def test_a_case_has_its_own_remarks(load):
    spec = load(BRANCHES.replace("ref: (3)", "ref: (3), assumed: формула восстановлена"))
    assert "Формула восстановлена." in text(spec, x=1)
    assert "восстановлена" not in text(spec)


def test_a_reason_is_not_given_twice_running(load):
    step = '{text: Шаг, cases: [{when: m == "a", formula: 1}, {formula: 2}]}'
    spec = load(f"given: {{m: {{choices: [a, b]}}}}\nsteps: {{x: {step}, y: {step}}}")
    assert text(spec).count("В данном случае") == 1


def test_a_part_brings_its_conclusion(write, load):
    write("part: true\nsteps: {y: {formula: 2}}\nconclusion: [{text: общий вывод}]", "part.yaml")
    spec = load("given: {}\nsteps: {all: {include: part}}\nconclusion: [{text: свой вывод}]")
    assert "Общий вывод. Свой вывод." in text(spec)
