import pytest

from calcgraph.render.latex.characters import stand_ins


@pytest.mark.parametrize(
    ("character", "latex"),
    [("≮", r"\text{[U+226E]}"), ("½", r"\,\text{1/2}"), ("é", r"\text{\'{e}}")],
)
def test_a_stand_in_never_changes_the_meaning(character, latex):
    assert stand_ins(f"a {character} б") == [(f"{ord(character):04X}", latex)]
