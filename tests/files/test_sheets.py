import pytest

from calcgraph.errors import CalcgraphError
from calcgraph.files.nodes import parse_yaml
from calcgraph.files.sheets import match_name, parse_grid, split_header


def grid(*lines):
    text = "table: |\n" + "".join(f"  {line}\n" for line in lines)
    return parse_grid(parse_yaml(text, "a").entries["table"])


@pytest.mark.parametrize(
    "lines",
    [
        ["a | D, m", "1 | 0,85", "", "2 |"],
        ["| a | D, m |", "|---|:---:|", "| 1 | 0,85 |", "| 2 | |"],
    ],
)
def test_a_grid_with_or_without_borders(lines):
    sheet = grid(*lines)
    texts = [[cell.text for cell in row] for row in (sheet.header, *sheet.rows)]
    assert texts == [["a", "D, m"], ["1", "0,85"], ["2", ""]]
    place = sheet.rows[0][1].place
    assert place.source_line[place.column - 1 :].startswith("0,85")


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["a | b | c", "1 | 2 | 3", "1 | 2"], "a:4:7:.*2 cells, and the header has 3"),
        (["a | b", "1 | 2 | 3"], "a:3:11:.*3 cells"),
        (["| a | b |", "| 1 |"], "a:3:.*header has 2"),
        (["a | | c"], "a:2:6:.*no name"),
        ([], "empty"),
    ],
)
def test_grid_refusals(lines, words):
    with pytest.raises(CalcgraphError, match=words):
        grid(*lines)


@pytest.mark.parametrize(
    ("text", "name", "unit"),
    [
        ("D, m", "D", "m"),
        (" D (m) ", "D", "m"),
        ("D [m]", "D", "m"),
        ("D,m", "D", "m"),
        ("n1,1/min", "n1", "1/min"),
        ("K, MPa*m^0,5", "K", "MPa*m^0,5"),
        ("c, J/(kg*K)", "c", "J/(kg*K)"),
        ("c (J/(kg*K))", "c", "J/(kg*K)"),
        ("[σ], МПа", "[σ]", "МПа"),
        ("[n]", "[n]", ""),
        ("D", "D", ""),
    ],
)
def test_split_header(text, name, unit):
    assert split_header(text) == (name, unit)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("D", "D"),
        (" d ", "d"),
        ("VARIANT", "variant"),
        ("\u0420", "P"),
        ("Sigma U", "sigma_u"),
        ("M_1", None),
        ("other", None),
    ],
)
def test_match_name(text, name):
    assert match_name(text, ["D", "d", "P", "p", "variant", "sigma_u", "m1", "M1"]) == name
