import re

import pytest

from calcgraph.document.words import words
from calcgraph.expression.functions import BUILTINS
from calcgraph.spelling import has_cyrillic
from calcgraph.web.editor.help import help_for


def described(node, path=""):
    for key, inner in node.get("keys", {}).items():
        yield f"{path}{key}", inner["help"]
        yield from described(inner, f"{path}{key}.")
    if "each" in node:
        yield from described(node["each"], path)


def test_every_key_has_russian_help():
    keys = dict(described(help_for("ru")["keys"]))
    assert [key for key, about in keys.items() if not has_cyrillic(about)] == []
    assert keys["given.above"] != keys["tables.keys.above"]


@pytest.mark.parametrize("language", ["ru", "en"])
def test_every_function_has_help(language):
    assert BUILTINS.keys() - help_for(language)["functions"].keys() == set()


def test_a_unit_is_offered_in_the_pages_language_too():
    assert help_for("ru")["units"]["кН"] == help_for("ru")["units"]["kN"] == "кН: сила"
    assert not has_cyrillic(str(help_for("en")["units"]))


@pytest.mark.parametrize("topic", ["editor", "function-help", "unit-help"])
def test_both_languages_have_the_same_words_and_fields(topic):
    def fields(language):
        return {key: set(re.findall(r"{\w+}", t)) for key, t in words(language, topic).items()}

    assert fields("ru") == fields("en")
