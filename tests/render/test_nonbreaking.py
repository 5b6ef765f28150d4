import io

import docx
import pytest

from calcgraph.document.blocks import Bullets, Paragraph, Remark
from calcgraph.render import render
from calcgraph.render.nonbreaking import tied
from tests.render.documents import document


@pytest.mark.parametrize(
    "text",
    [
        "см. п.~4.5",
        "по табл.~3 находим",
        "в §~2",
        "по разд.~«Тормоза»",
        "по формуле (1.4)",
        "сталь~— Ст.3",
        "запас 20~%",
        "при 84~рад/с",
        "Конец. Начало",
    ],
)
def test_only_the_marked_spaces_are_tied(text):
    assert tied((text.replace("~", " "),)) == (text.replace("~", "\u00a0"),)


def test_word_and_latex_tie_all_prose():
    line = ("по табл. 3",)
    page = document(Paragraph(line), Bullets((line,)), Remark("note", "", line))
    word = docx.Document(io.BytesIO(render(page, "docx")))
    assert [each.text for each in word.paragraphs].count("по табл.\u00a03") == 3
    assert render(page, "tex").count("по табл.~3") == 3
