"""Demanding documents for the Word and LaTeX tests."""

import io
import random
from dataclasses import dataclass

from PIL import Image, ImageDraw

from calcgraph.document.blocks import (
    Bullets,
    Contents,
    Document,
    Equation,
    Figure,
    Heading,
    Paragraph,
    Remark,
    Table,
)
from calcgraph.document.math import (
    Amount,
    Digits,
    Fenced,
    Fraction,
    Gap,
    Large,
    Letter,
    Named,
    Operator,
    Piecewise,
    Radical,
    Scripts,
    Word,
    row,
)

MARKUP = r"<b> #1 & 50% $x$ @a \input{x}"
SIGNS = "σ τ Δ Ω µ ≤ ≥ ≠ ≈ ± × · √ ° ² ⁻¹ ₁ — – «ёлка» № ½ ℃ ‰ ∅ Ø … → é ü ″ −3"
EQUALS, PLUS, MINUS, TIMES = map(Operator, "=+−·")


@dataclass
class Drawing:
    width: float = 120
    height: float = 45

    def size_mm(self):
        return self.width, self.height

    def png(self):
        image = Image.new("RGBA", (1200, 450))
        pen = ImageDraw.Draw(image)
        pen.polygon([(20, 430), (600, 20), (1180, 430)], outline="black", width=5)
        pen.rectangle([(500, 200), (700, 400)], fill="red")
        stream = io.BytesIO()
        image.save(stream, "PNG")
        return stream.getvalue()


def amount(number, unit):
    return Amount(Digits(number), Word(unit))


def joined(items, sign):
    return row(*[part for item in items for part in (sign, item)][1:])


def document(*blocks, title="Расчёт валка", language="ru", subtitles=()):
    return Document(title, language, subtitles, blocks)


STRESS = Named("sigma", Scripts(Letter("σ"), Word("изг")))
BENDING = row(
    STRESS,
    EQUALS,
    Fraction(Letter("M"), row(Digits("0,1"), TIMES, Scripts(Letter("D"), sup=Digits("3")))),
    EQUALS,
    Fraction(
        amount("3,30", "МН·м"),
        row(Digits("0,1"), TIMES, Scripts(Fenced(amount("0,6", "м")), sup=Digits("3"))),
    ),
    EQUALS,
    amount("153", "МПа"),
)
TERMS = [f"{101 + index},25" for index in range(14)]
LONG_SUM = row(
    Letter("F"),
    EQUALS,
    joined([amount(term, "кН") for term in TERMS], PLUS),
    EQUALS,
    amount("1508,5", "кН"),
)
X = Letter("x")
ROOTS = row(
    Radical(row(Scripts(X, Digits("1"), Digits("2")), MINUS, Fenced(row(MINUS, Digits("3"))))),
    PLUS,
    Radical(Fraction(X, Digits("2")), Digits("3")),
    PLUS,
    Word("tg"),
    Gap(),
    Amount(Digits("45"), Word("°"), tight=True),
    Operator("≤"),
    Fenced(Letter("τ"), "[", "]"),
    Operator("⇒"),
    X,
    Operator("∈"),
    Fenced(joined([Digits("1,5"), Operator("…"), Digits("2")], Operator(";")), "[", "]"),
)
LIMITS = row(
    Large("∫", row(Fenced(X, "|", "|"), Gap(), Word("d"), X), Digits("0"), Letter("l")),
    Operator("≈"),
    Large("∑", Scripts(X, Letter("i"))),
    Operator("≠"),
    Fenced(Fraction(X, Digits("2")), "⌈", "⌉"),
    Operator("/"),
    Fenced(X, "⌊", "⌋"),
    Operator(","),
    Gap(wide=True),
    Letter("k"),
    EQUALS,
    Piecewise(
        (
            (Digits("1,2"), row(Word("если "), X, Operator("<"), Digits("5"))),
            (Fraction(X, Digits("4")), Word("иначе")),
        )
    ),
)
LONG_TABLE = Table(
    ("Таблица 1 — Результаты опытов",),
    (("Опыт",), ("Пояснение",), (STRESS, ", МПа")),
    tuple(
        ((f"[{index}]",), ("Нагрузка приложена посередине бочки валка",), (Digits(f"{index},75"),))
        for index in range(45)
    ),
    "clr",
)
WIDE_TABLE = Table(
    ("Таблица 2 — Широкая",),
    (("Величина",), *((f"Точка {index}",) for index in range(20))),
    (((Letter("P"), ", кН"), *((Digits(f"{7000 + index},5"),) for index in range(20))),),
    "l" + "r" * 20,
)
DENSE_TABLE = Table(
    ("Таблица 3 — Плотная",),
    ((STRESS, ", МПа"),) * 9,
    (((row(Digits("1,25"), TIMES, Scripts(Digits("10"), sup=row(MINUS, Digits("5")))),),) * 9,),
    "c" * 9,
)
WORDY_TABLE = Table(
    (),
    (("Наименование",), ("Обозначение",), ("Значение",)),
    (
        (("Наибольшее напряжение изгиба в опасном сечении " * 3,), (STRESS,), (LONG_SUM,)),
        ((MARKUP,), (Fraction(X, Letter("l")),), (amount("0,6", "м"),)),
    ),
    "lcl",
)
SOLUTION = document(
    Contents("Содержание"),
    Heading(1, "Проверка прочности", "1"),
    Paragraph(("Напряжение изгиба ", STRESS, " в опасном сечении бочки валка. " * 4)),
    Equation(BENDING, "(1.4)"),
    Paragraph(("Суммарная сила:",), keep_with_next=True),
    Equation(LONG_SUM, "(1.5)"),
    Equation(ROOTS),
    Equation(LIMITS, "(табл. 3.10)"),
    Remark("pass", "Вывод.", ("Условие прочности выполняется.",)),
    Remark("fail", "", ("Условие жёсткости не выполняется.",)),
    Remark("warning", "Внимание.", ("Значение вне обычного диапазона.",)),
    Remark("note", "Примечание.", ("Коэффициент принят по справочнику. " * 4,)),
    Heading(2, f"Знаки σ ≤ 5° {MARKUP}", "1.1"),
    Heading(3, "Мелкий заголовок"),
    Bullets(((SIGNS,), ("[a] \"b\" -- c_d ~ ^ '' ,, ?` 漢 \x00\x1b",), ("Сумма ", LONG_SUM, "."))),
    Paragraph(("path/" * 40,)),
    Figure(("Рисунок 1 — Эпюра ", Letter("M")), Drawing(), (("наибольший момент 3,30 МН·м",),)),
    Heading(1, "Таблицы", "2", new_page=True),
    LONG_TABLE,
    WIDE_TABLE,
    DENSE_TABLE,
    Equation(BENDING, "(2.1)"),
    WORDY_TABLE,
    Figure(("Рисунок 2 — Во всю страницу",), Drawing(165, 200)),
    title=f"Расчёт валка {MARKUP}",
    subtitles=("Вариант 3", "Студент 1"),
)


def steps(count):
    """Sentences with their equations and headings with their tables, at every height on a page."""
    blocks = []
    for index in range(count):
        result = row(LONG_SUM if index % 3 else BENDING, EQUALS, Word(f"итог{index}я"))
        blocks += [Paragraph((f"Шаг{index}я",)), Equation(result, "(1)" if index % 2 else "")]
        if index % 2:
            table = Table(("Таблица",), (("Имя",),), (((f"ячейка{index}я",),),) * 3, "l")
            blocks += [Heading(2, f"Раздел{index}я"), table]
    return document(*blocks)


def random_math(choose, depth):
    if depth == 0:
        return choose([X, STRESS, Letter("W"), Digits("1234,5"), amount("88,8", "МПа")])
    a, b, c = (random_math(choose, depth - 1) for _ in range(3))
    return choose(
        [
            row(a, PLUS, b, MINUS, c),
            row(a, TIMES, Fenced(row(MINUS, b))),
            Fraction(row(a, PLUS, b), c),
            Radical(row(a, PLUS, b)),
            Scripts(Fenced(row(a, MINUS, b)), sup=Digits("2")),
            Fenced(row(a, MINUS, b), "|", "|"),
            row(Word("max"), Fenced(row(a, Operator(";"), b))),
            Large("∑", Fenced(row(a, PLUS, b)), Letter("i")),
        ]
    )


def random_equations(count):
    choose = random.Random(1).choice
    sides = [[random_math(choose, depth) for depth in (0, 2, 4)] for _ in range(count)]
    return document(*(Equation(joined(each, EQUALS), "(10.12)") for each in sides))
