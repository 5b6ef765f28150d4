"""Small documents built directly from blocks, to exercise the formats without the engine."""

import io
from dataclasses import dataclass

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
    ACCENTS,
    Accent,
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

HOSTILE = '<b> #1 & 50% $x$ @a *y* _z_ `c` [l](u) \\n {{ 7*7 }} "q" // import'
EQUALS, PLUS, MINUS, TIMES = map(Operator, "=+−·")
METRE, MEGAPASCAL = Word("м"), Word("МПа")
MOMENT_UNIT = row(Word("кН"), TIMES, METRE)
SIGMA = Named("sigma_neck", Scripts(Letter("σ"), Word("из.ш")))
TAU = Scripts(Letter("τ"), Word("кр"))


@dataclass
class Box:
    """A picture that counts how often it is drawn."""

    drawn: int = 0

    def size_mm(self):
        return 80.0, 30.0

    def svg(self):
        self.drawn += 1
        return (
            b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 30">\n'
            b'<path d="M1 1H79V29H1ZL79 29" fill="none" stroke="black"/></svg>'
        )

    def png(self):
        from PIL import Image

        self.drawn += 1
        file = io.BytesIO()
        Image.new("L", (80, 30), 128).save(file, "png")
        return file.getvalue()


def document(*blocks, title="Проверка валка", subtitles=("Вариант 1",), **fields):
    return Document(title, "ru", subtitles, blocks, **fields)


def amount(number, unit=MEGAPASCAL):
    return Amount(Digits(number), unit)


def power(base, exponent):
    return Scripts(base, sup=Digits(exponent))


def joined(items, sign):
    return row(*[part for item in items for part in (sign, item)][1:])


def long_sum(count=12):
    terms = [
        row(
            power(Fenced(amount(f"{101 + index},5", MOMENT_UNIT)), "2"),
            TIMES,
            amount("2,40", Word("с")),
        )
        for index in range(count)
    ]
    return joined(terms, PLUS)


def stress():
    formula = Fraction(
        row(Letter("P"), TIMES, Letter("l")), row(Digits("0,4"), TIMES, power(Letter("d"), "3"))
    )
    numbers = Fraction(
        row(Named("P", amount("8000", Word("кН"))), TIMES, amount("0,75", METRE)),
        row(Digits("0,4"), TIMES, power(Fenced(amount("0,6", METRE)), "3")),
    )
    return joined([SIGMA, formula, numbers, amount("69,4")], EQUALS)


def root_mean_square():
    return joined(
        [
            Letter("M"),
            Radical(Fraction(long_sum(), amount("28,8", Word("с")))),
            amount("107", MOMENT_UNIT),
        ],
        EQUALS,
    )


def wide_table(columns=12, rows=3, cell="{},25"):
    header = [
        (Scripts(Letter("σ"), Digits(str(index))), ", ", MEGAPASCAL) for index in range(columns)
    ]
    cells = [
        tuple((cell.format(1000 + line * columns + index),) for index in range(columns))
        for line in range(rows)
    ]
    return Table(("Таблица 2 — Результаты",), tuple(header), tuple(cells), "r" * columns)


def constructs():
    x, n = Letter("x"), Letter("n")
    small = Amount(
        row(Digits("1,20"), TIMES, Scripts(Digits("10"), sup=row(MINUS, Digits("5")))),
        power(METRE, "4"),
    )
    cases = Piecewise(
        (
            (Fraction(x, Digits("2")), row(Word("при"), Gap(), x, Operator("≤"), Digits("0"))),
            (row(MINUS, x), Word("в остальных случаях")),
        )
    )
    return [
        row(
            Letter("d"),
            Operator("≥"),
            Radical(
                Fraction(
                    row(Digits("16"), TIMES, Letter("T")),
                    row(Letter("π"), TIMES, Fenced(TAU, "[", "]")),
                ),
                Digits("3"),
            ),
            Operator("⇒"),
            Letter("d"),
            EQUALS,
            Fenced(Fraction(x, n), "⌈", "⌉"),
        ),
        row(
            Large(
                "∫",
                row(
                    power(Fenced(row(Digits("1"), MINUS, Fraction(x, Letter("l")))), "2"),
                    Gap(),
                    Word("d"),
                    x,
                ),
                Digits("0"),
                Letter("l"),
            ),
            EQUALS,
            Large("∑", Scripts(x, Letter("i")), row(Letter("i"), EQUALS, Digits("1")), n),
            EQUALS,
            small,
        ),
        joined([Scripts(Accent(x, mark), Word("вх")) for mark in ACCENTS], PLUS),
        row(Scripts(Letter("f"), Digits("1"), Word("′")), EQUALS, cases),
        row(
            Word("tg"),
            Fenced(Amount(Digits("45"), Word("°"), tight=True)),
            EQUALS,
            MINUS,
            Fenced(row(MINUS, x), "|", "|"),
            Operator(";"),
            Gap(wide=True),
            Word("min"),
            Fenced(
                row(
                    Digits("1,5"),
                    Operator(";"),
                    Letter("Δ"),
                    Letter("h"),
                    Operator("/"),
                    Digits("2"),
                )
            ),
            Operator("<"),
            Digits("5"),
        ),
    ]


def everything(picture=None):
    data = Table(
        ("Таблица 1 — Исходные данные",),
        (("Величина",), ("Обозначение",), ("Значение",)),
        (
            (("Усилие прокатки",), (Letter("P"),), (amount("8000", Word("кН")),)),
            (
                ("Напряжение изгиба в шейке приводного валка",),
                (SIGMA,),
                (amount("450", MOMENT_UNIT),),
            ),
        ),
        "lcc",
    )
    return document(
        Contents("Содержание"),
        Heading(1, "Исходные данные", "1"),
        data,
        Heading(1, "Решение", "2"),
        Heading(2, "Напряжения", "2.1"),
        Paragraph(
            (
                "Напряжение изгиба в шейке ",
                SIGMA,
                " находим по наибольшему усилию прокатки, приложенному посередине бочки:",
            ),
            "sigma_neck",
            True,
        ),
        Equation(stress(), "(1.5)", "sigma_neck"),
        Paragraph(("Эквивалентный момент",), keep_with_next=True),
        Equation(root_mean_square(), "(2.7)"),
        Heading(3, "Прочие формулы"),
        *[Equation(math) for math in constructs()],
        Remark("note", "Примечание.", ("Коэффициент принят по аналогии.",)),
        Remark("editorial", "Преподавателю.", ("Формула восстановлена.",)),
        Remark(
            "fail",
            "",
            ("Прочность недостаточна: ", row(Digits("4,998"), Operator("<"), Digits("5")), "."),
        ),
        Figure(
            ("Рисунок 1 — Эпюра",),
            picture or Box(),
            ((row(Letter("M"), EQUALS, amount("330", MOMENT_UNIT)),),),
        ),
        wide_table(),
        Bullets(((row(SIGMA, EQUALS, amount("69,4")), ";"), ("запас достаточен.",))),
    )


def hostile():
    """Shows HOSTILE in 14 places."""
    line = (HOSTILE,)
    return document(
        Heading(1, HOSTILE),
        Paragraph(line, step=HOSTILE),
        Paragraph((Word(HOSTILE),)),
        Bullets((line,)),
        Equation(row(Named(HOSTILE, Letter("x")), EQUALS, Word(HOSTILE))),
        Table(line, (line,), ((line,),), "l"),
        Figure(line, Box()),
        Remark("note", HOSTILE, line),
        Contents(HOSTILE),
        title=HOSTILE,
        subtitles=(HOSTILE,),
    )


def oversized():
    """Everything that is too wide for a line as it stands."""
    total = long_sum()
    return document(
        Heading(1, "Ш" * 90),
        Paragraph(("Слово " + "ш" * 120, total)),
        Equation(row(Letter("S"), EQUALS, total), "(10.12)"),
        Equation(root_mean_square(), "табл. 1.2, формула (3.4)"),
        Equation(row(Digits("1"), Operator("/"), power(Fenced(total, "[", "]"), "2"))),
        Equation(Large("∫", Fenced(total), Digits("0"), Letter("l")), "(3)"),
        Equation(Piecewise(((total, Word("при " + "очень " * 30)),))),
        Bullets(((root_mean_square(),),)),
        Remark("warning", "Внимание.", (root_mean_square(),)),
        Table((), (), (((total,), ("ш" * 120,), (stress(),)),), "lll"),
        wide_table(12, cell="{}0,125"),
        wide_table(30),
    )
