import pytest

from calcgraph.web.search import matches


@pytest.mark.parametrize(
    ("query", "text"),
    [
        ("валок", "Расчёт листового валка"),
        ("валки", "Валок каландра"),
        ("заклепка", "Расчёт заклёпочного соединения"),
        ("заклёпочный", "Число заклепок"),
        ("ПАЛЕЦ", "Расчёт пальца"),
        ("станок", "Шпиндель станка"),
        ("ремень", "Натяжение ремня"),
        ("муфты фрикционные", "Фрикционная муфта"),
        ("bearings", "Life of a bearing"),
        ("подшип sheet-r", "Подшипники rolling-mill/sheet-roll"),
    ],
)
def test_any_form_of_a_word_is_found(query, text):
    assert matches(query, text)


@pytest.mark.parametrize(
    ("query", "text"),
    [("валок", "Главный вал"), ("станок", "Станина"), ("валок болт", "Расчёт валка")],
)
def test_another_word_is_not(query, text):
    assert not matches(query, text)
