import re

import pytest

from calcgraph.document.edition import Edition
from calcgraph.engine import Engine
from calcgraph.render import render
from calcgraph.report.page.editorial import editorial_document
from calcgraph.verify.audit.manual_audit import audit_document
from calcgraph.verify.checking import check_files
from tests.solutions import ROLL_CHECK, ROOT, refusal

DOCS = (ROOT / "docs" / "sheets.md").read_text(encoding="utf-8")
EXAMPLE = re.search(r"```yaml\nformat: 1\ntitle: .*?\n(.*?)```", DOCS, re.DOTALL)[1]
PART = """
    part: true
    editorial: Часть восстановлена.
    given: {x: {default: 3}}
    steps:
      y: {name: удвоенное, formula: 2 * x, ref: (1), instruction: true}
      z: {name: утроенное, formula: 3 * x, ref: (2), instruction: true}
    instructions: [Считайте точно.]
    sheet: [{heading: Вопросы, items: ["Зачем?"]}, {heading: Отчёт, text: Краткий.}]
    errata:
      - {ref: (1), printed: три, right: два, why: так}
      - {ref: (2), printed: пять, right: три, why: так}
"""


def flat(text):
    return re.sub(r"(?<= )(-+|\|) ", "", " ".join(text.split()))


def page(path, task=True, teacher=False, **inputs):
    engine, edition = Engine.load(path), Edition(teacher=teacher)
    return flat(engine.render(engine.solve(None, inputs), "text", task=task, edition=edition))


def unstated(path):
    faults = check_files([path])
    return [(fault.kind, fault.place.line) for fault in faults if fault.kind.startswith("sheet.")]


def test_the_documented_sheet(write):
    path = write(EXAMPLE)
    sheet = page(path)
    for said in (
        "Промежуточные результаты не округляйте.",
        "Коэффициент запаса (§2.1): k = 1,2",
        "полярному моменту сопротивления: d_min = ∛(k·T/(0,2·[τ]))",
        "округляем вверх по ряду Ra20. Ряд Ra20: 50; 56; 63; 71; 80 мм.",
        "Результаты измерений № d, мм Примечание 1 2 3",
        "2. Как изменится диаметр, если момент удвоить?",
    ):
        assert said in sheet
    assert "60,0" not in sheet and "уклоны" not in sheet
    assert "k = 1,5" in page(path, material="iron") and "уклоны" in page(path, material="iron")
    assert unstated(path) == []


def test_no_result_decides_what_an_instruction_shows(write):
    path = write("""
        given: {x: {unit: mm, default: 3}}
        tables: {t: {title: Коэффициенты, keys: {a: interpolate}, table: "a | b\\n0 | 5\\n99 | 7"}}
        steps:
          u: {name: размер, formula: x^0.5, units: {x: cm}, instruction: true}
          y:
            cases: [{when: u > 2, formula: u}, {formula: 7 * u}]
            instruction: "При {u=} берём"
          w: {when: u > 2, formula: t.b(u), instruction: true}
          ok: {check: y < 9, instruction: true}
          r: {formula: "root(t^2 == y, t, 0, 99)", instruction: true}
          s: {solve: s^2 >= y, instruction: true}
    """)
    small, large = (page(path, x=x).partition("Указания")[2] for x in (3, 70))
    assert small == large
    for said in ("Подставляем x в см", "При u берём: y = {u, u > 2; 7·u, иначе}", "если u > 2"):
        assert said in small
    for said in ("a b 0 5 99 7", "y < 9", "t² = y", "0 ≤ t ≤ 99", "s² ≥ y"):
        assert said in small


def test_loops_state_their_rules(write):
    sheet = page(
        write("""
        given: {x: {default: 3}}
        series: {sizes: {title: R5, values: [1, 2, 4]}}
        steps:
          d: {pick: sizes, where: d >= x, instruction: true}
          r: {iterate: (r + x / r) / 2, start: 1, until: abs(r^2 - x) < 0.001, instruction: true}
    """)
    )
    assert "d ≥ x Из ряда R5 берём первое" in sheet and "Ряд R5: 1; 2; 4." in sheet
    assert "начинаем с r = 1" in sheet


def test_a_part_brings_what_concerns_the_steps_taken(write):
    write(PART, "part.yaml")
    path = write("""
        include: [part]
        editorial: Своё замечание.
        given: {x: {default: 4}}
        steps: {w: {formula: y + 1}}
        sheet: [{heading: Вопросы, items: ["Почему?"]}]
    """)
    sheet = page(path)
    assert "Считайте точно. Удвоенное (1): y = 2·x Отчёт Краткий. Вопросы 1. Почему?" in sheet
    notes = flat(render(editorial_document(Engine.load(path).reporter()), "text"))
    assert all(
        said in notes for said in ("Своё замечание", "Часть восстановлена", "Напечатано: три")
    )
    assert "пять" not in notes


def test_a_used_assignment_brings_its_instructions_but_not_its_sections(write):
    write(PART.replace("    part: true\n", ""), "inner.yaml")
    path = write("""
        given: {a: {default: 4}}
        steps: {first: {use: inner, with: {x: a}}, second: {use: inner, with: {x: a}}}
    """)
    sheet = page(path)
    assert sheet.count("Считайте точно.") == sheet.count("z = 3·a") == 1
    assert "Вопросы" not in sheet
    assert page(path, task=False, teacher=True).count("Напечатано: пять") == 1


@pytest.mark.parametrize("task", [False, True])
def test_only_the_lecturer_reads_editorial_remarks(write, task):
    path = write("""
        editorial: Метка1
        given: {x: {default: 3, editorial: Метка2}}
        series: {sizes: {values: [5, 10], editorial: Метка3}}
        steps:
          h: {formula: x, hide: true, editorial: Метка4}
          y:
            cases: [{when: h > 9, formula: 1, editorial: Метка5}, {formula: "round_up(h, sizes)"}]
            editorial: {change: Метка6}
        errata: [{ref: рис. 1, printed: Метка7, why: так}]
    """)
    notes = render(editorial_document(Engine.load(path).reporter("en")), "text")
    audit = render(audit_document([str(path)], None)[0], "text")
    for text in (page(path, task, teacher=True), notes, audit):
        assert sorted(re.findall(r"Метка(\d)", text)) == list("1234567")
    assert "Метка" not in page(path, task)


def test_an_assignment_with_nothing_to_remark_has_no_notes():
    assert editorial_document(Engine.load(ROLL_CHECK).reporter()) is None


@pytest.mark.parametrize(
    ("more", "found"),
    [
        ("errata: [{ref: (1.2), printed: a, right: b, why: c}]", [("sheet.unstated_erratum", 5)]),
        (
            "errata: [{ref: (1.1)–(1.3), printed: a, right: b, why: c}]",
            [("sheet.unstated_erratum", 5)],
        ),
        (
            "errata: [{ref: табл. 1, printed: a, right: b, why: c, steps: [z]}]",
            [("sheet.unstated_erratum", 6)],
        ),
        ("errata: [{ref: (1.2), printed: a, right: b, why: c, steps: []}]", []),
        ("errata: [{ref: (1.2), printed: a, why: c}]", []),
        ("errata: [{ref: (1.2), printed: a, right: b, why: c}]\ninstructions: ['{y} удвойте']", []),
        ("  w: {formula: z, editorial: {change: иначе}}", [("sheet.unstated_change", 7)]),
        ("  w: {formula: z, editorial: {change: иначе}, instruction: true}", []),
        ("editorial: {change: иначе}", [("sheet.no_instructions", 7)]),
    ],
)
def test_a_departure_from_the_manual_must_be_on_the_sheet(write, more, found):
    steps = "steps:\n  y: {formula: 2 * x, ref: (1.2)}\n  z: {formula: y, ref: (1.20)}\n"
    assert unstated(write("given: {x: {default: 3}}\n" + steps + more)) == found


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ("errata: [{ref: (1), printed: a, why: c, steps: [yy]}]", "did you mean 'y'"),
        ("errata: [{ref: (1), printed: a, why: c, steps: [x]}]", "not a step"),
        ("instructions: ['{nothing}']", "nothing"),
        ("sheet: [{form: {columns: 1000}}]", "60"),
        ("sheet: [{form: {columns: []}}]", "titles"),
        ("editorial: {chnage: a}", "change"),
    ],
)
def test_faults_in_what_the_sheet_says(write, more, said):
    path = write("given: {x: {default: 3}}\nsteps: {y: {formula: 2 * x}}\n" + more)
    assert said in refusal(Engine.load, path)


BEARING = """\
manual: Пособие
tables:
  T:
    title: Подшипники
    table: |
      d, mm | label | runout, um
      30    | 206   | 5
      35    | 207   | 6
    columns: {runout: {name: биение}}
given:
  H_c: {unit: mm, default: 100}
  B_w: {unit: mm, default: 30}
  kind: {choices: [ball, roller]}
steps:
  b: {name: подшипник, pick: T, where: b.d >= B_w, instruction: true}
  D: {name: биение, formula: T.runout(b.d), unit: um, instruction: true}
  f: {hide: true, cases: [{when: kind == "ball", formula: 0.002}, {formula: 0.003}]}
  M: {name: момент, formula: f * H_c, unit: mm, instruction: true}
  ok: {name: нагрев, check: M < 1 mm}
  y:
    text: Запас находим по формуле (2.12) из §2.2
    cases: [{when: not ok, formula: 2}, {formula: 1}]
    instruction: true
  z: {name: ещё, when: not ok, formula: 2*y, instruction: true}
"""


def test_an_instruction_shows_no_name_from_the_file(write):
    sheet = page(write(BEARING))
    assert "M = 0,002·H_c" in sheet
    assert "y = {2, M ≥ 1 мм; 1, иначе}" in sheet
    assert "Обозначение d, мм Биение, мкм 206 30 5" in sheet
    assert "runout" not in sheet


def test_an_assignment_used_twice_is_stated_once(write, tmp_path):
    (tmp_path / "bearing.yaml").write_text(f"format: 1\ntitle: Опора\n{BEARING}", encoding="utf-8")
    uses = "".join(f'  u{n}: {{use: bearing, index: "{n}", with: {{H_c: {n}00}}}}\n' for n in "12")
    assert page(write(f"given: {{}}\nsteps:\n{uses}")).count("Момент:") == 1


def test_a_place_in_a_section_is_cited_once(write):
    engine = Engine.load(write(BEARING))
    report = engine.render(engine.solve(None, {}), "text", edition=Edition(style="gost"))
    assert "по формуле (2.12) из §2.2 [1]." in flat(report)
