import pdfplumber
import pytest

from tests.verify.commands import cli


@pytest.fixture
def manual(write):
    write(
        """
        part: true
        manual: Пособие по валкам
        given: {k: {name: коэффициент, default: 3, assumed: принято как в справочнике}}
        errata: [{ref: (1.1), printed: x·k, right: x/k, why: не сходится размерность}]
        """,
        "parts/common.yaml",
    )
    for name, example in (
        ("a", "{y: 33.3 mm, both: {value: [33.3, 76.7], right: [33.3, 66.7], why: описка}}"),
        ("b", "{y: 340e-4 m}"),
    ):
        path = write(
            f"""
            include: [parts/common]
            assumed: данные наши
            given: {{x: {{unit: mm, default: 100}}}}
            steps:
              y: {{name: треть длины, formula: x / k, unit: mm}}
              both: {{symbol: l, formula: "[y, 2 * y]", unit: mm}}
            examples: [{{printed: {example}}}, {{expect: {{y: 33.3333}}}}]
            """,
            f"{name}.yaml",
        )
    return path.parent


def test_each_printed_figure_stands_beside_the_computed_one(manual):
    said = " ".join(cli("audit", manual).out.split())
    assert "Треть длины y 33,3 мм 33,33 мм совпадает" in said
    assert "l₁ 33,3 мм 33,33 мм совпадает l₂ 76,7 мм 66,67 мм см. прим. 1 Прим. 1. Описка." in said
    assert "340·10⁻⁴ м 333,3·10⁻⁴ м не объяснено" in said
    assert (
        "чисел: 4. Совпадают: 2. Расходятся по известной причине: 1. Расходятся без объяснения: 1"
        in said
    )
    assert cli("test", manual / "a.yaml").status == 0
    assert cli("test", manual / "b.yaml").status == 1


def test_shared_errata_and_assumptions_are_listed_once(manual):
    said = " ".join(cli("audit", manual).out.split())
    assert said.count("Напечатано: x·k. Принято в расчёте: x/k. Основание: не сходится") == 1
    assert said.count("Коэффициент k. Принято как в справочнике.") == 1
    assert said.count("Данные наши") == 1


def test_it_comes_as_html_and_pdf_and_in_english(manual):
    for name in ("audit.html", "audit.pdf"):
        assert cli("audit", manual, "--lang", "en", "-o", manual / name).status == 0
    assert "unexplained</td>" in (manual / "audit.html").read_text(encoding="utf-8")
    with pdfplumber.open(manual / "audit.pdf") as pdf:
        assert "66.67" in pdf.pages[0].extract_text()


def test_the_assumption_of_a_single_case_is_listed(write):
    path = write(
        """
        given: {x: {default: 1}}
        steps:
          y:
            name: запас
            cases:
              - {when: x < 2, formula: x}
              - {when: x >= 2, formula: 2 * x, assumed: график продолжен прямой}
        """
    )
    assert "Запас y. График продолжен прямой." in " ".join(cli("audit", path).out.split())
