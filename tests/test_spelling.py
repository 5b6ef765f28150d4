import pytest

from calcgraph import spelling
from calcgraph.spelling import fold, has_cyrillic


def suggest(word, known):
    return str(spelling.suggest(word, known) or "")


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Ст.3", "Ст3"),
        ("ст 3", "Ст3"),
        ("CT3", "Ст3"),
        ("40X", "40Х"),
        ("40х", "40Х"),
        ("тяжелый", "Тяжёлый"),
        ("17,1", "17.1"),
        ("СЧ 18–36", "СЧ18-36"),
    ],
)
def test_fold_joins_spellings_of_one_name(typed, name):
    assert fold(typed) == fold(name)


@pytest.mark.parametrize(
    ("one", "other"), [("17.1", "171"), ("17 1", "171"), ("08", "8"), ("40Х", "40ХН"), ("й", "и")]
)
def test_fold_keeps_different_names_apart(one, other):
    assert fold(one) != fold(other)


def test_a_misspelt_word_gets_the_nearest():
    assert suggest("formla", ["unit", "formula"]) == "did you mean 'formula'?"
    assert suggest("p", ["P", "Q"]) == "did you mean 'P'?"


@pytest.mark.parametrize(("typed", "alphabet"), [("\u0420", "Cyrillic"), ("\u03a1", "Greek")])
def test_look_alike_letters_are_named(typed, alphabet):
    fix = suggest(typed, ["p", "P"])
    assert "did you mean 'P'? The letters only look alike" in fix
    assert f"typed a {alphabet}" in fix
    assert "a Latin 'P'" in fix


def test_a_far_word_gets_a_short_list():
    assert suggest("zzz", ["a", "b"]) == "use one of: a, b"
    assert suggest("zzz", [f"n{index}" for index in range(20)]).endswith("n11 (and 8 more)")
    assert suggest("zzz", []) == ""


def test_has_cyrillic():
    assert has_cyrillic("σ_в")
    assert not has_cyrillic("σ_b")
