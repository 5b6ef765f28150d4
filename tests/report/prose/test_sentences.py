import pytest

from calcgraph.document.edition import Edition
from calcgraph.engine import Engine
from tests.solutions import ROLL_CHECK, text

CASES = """
    given:
      material: {{name: материал валка, choices: {{iron: чугун, steel: сталь}}}}
      x: {{default: 3}}
    steps:
      k:
        text: Находим поправку
        cases: [{{when: '{when}', text: '{told}', formula: 2 * x}}, {{formula: x}}]
"""
IRON = 'material == "iron"'


@pytest.mark.parametrize(
    ("when", "told", "said"),
    [
        (IRON, "Для чугунного валка", "Находим поправку. Для чугунного валка: k"),
        (IRON, "для чугуна берём", "Находим поправку. Для чугуна берём: k"),
        (IRON, "принимаем", "В данном случае (материал валка — чугун) принимаем: k"),
        (IRON + " and x > 2", "Для чугуна", "Так как x = 3 > 2, для чугуна: k"),
        ("x > 2", "её находим", "Так как x = 3 > 2, её находим по формуле: k"),
    ],
)
def test_a_case_leads_with_its_own_words(load, when, told, said):
    assert said in text(load(CASES.format(when=when, told=told)))


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("Момент в бочке", "Момент в бочке: y"),
        ("Вал изогнут. Момент {x} находим", "Вал изогнут. Находим момент x: y"),
        ("Силу, нужную для реза, находим", "Находим силу, нужную для реза: y"),
        ("Вал изогнут, и момент находим", "Вал изогнут, и момент находим по формуле: y"),
        ("Зная силу, момент находим", "Зная силу, момент находим по формуле: y"),
    ],
)
def test_the_number_at_the_margin_needs_no_words(formula, written, said):
    page = text(formula("2 * x", more=f'text: "{written}"\n    ref: (1.4)', x=3))
    assert said in page
    assert page.count("(1.4)") == 1


def test_a_number_stands_at_the_margin_once(load):
    spec = load("""
        given: {x: {default: 3}}
        steps:
          a: {text: Первое, formula: 2 * x, ref: (1)}
          b: {text: Второе, formula: 3 * x, ref: (2)}
          c: {text: Третье, formula: 2 * b, ref: (1)}
          d: {text: Четвёртое, formula: 2 * c, ref: дополнение}
    """)
    for page in (text(spec), text(spec)):
        assert "6,00 (1) Второе:" in page
        assert "Третье по формуле (1): c = 2·b = 2·9,00 = 18,0 Четвёртое: d" in page


def test_a_style_with_its_own_numbers_cites_the_manual_in_the_sentence():
    engine = Engine.load(ROLL_CHECK)
    result = engine.solve(None, {})
    assert "по формуле" not in engine.render(result, "text")
    assert "в бочке по формуле (1.4)" in engine.render(result, "text", edition=Edition("gost"))


def test_a_hidden_step_is_written_out(load):
    spec = load("""
        given: {x: {default: 3}}
        steps:
          helper: {hide: true, formula: x + 1}
          twice(u): {hide: true, formula: 2 * u}
          small: {hide: true, formula: helper < 2}
          sort_of: {hide: true, cases: [{when: small, formula: '"a"'}, {formula: '"b"'}]}
          y: {text: "Берём {helper=}", cases: [{when: small, formula: x}, {formula: 2 * helper}]}
          z: {cases: [{when: sort_of == "b", formula: "integral(twice(t), t, 0, helper)"}]}
          size: {solve: size^2 >= helper}
          ok: {check: not small}
    """)
    page = text(spec)
    assert "Так как x + 1 = 4,00 ≥ 2" in page
    assert "y = 2·(x + 1) = 2·4,00 = 8,00" in page
    assert not [name for name in ("helper", "twice", "small", "sort_of") if name in page]
