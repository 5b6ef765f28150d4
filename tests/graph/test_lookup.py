import pytest

from tests.solutions import refusal, si, text

GRID = """
    tables:
      t:
        ref: табл. 3
        keys: {a: interpolate, r: {match: interpolate, below: hold}}
        table: |
          a, deg | r   | Y
          0      | 0,1 | 2
          0      | 0,3 | 1
          10     | 0,1 | 4
          10     | 0,5 | 2
          20     | -   | 7
    given: {a: {unit: deg, default: 5}, r: {default: 0.2}}
    steps: {Y: {formula: "t.Y(a, r)"}}
"""
STEELS = """
    tables:
      steels:
        table: |
          steel | label | s, MPa
          St3   | Ст.3  | 230
          40Kh  | 40Х   | 800
          08    | 08    | -
    given: {steel: {name: сталь, choices: steels}}
    steps: {s: {formula: steels.s(steel), unit: MPa}}
"""


def test_interpolation_in_two_keys_on_uneven_grids(load):
    spec = load(GRID)
    assert si(spec)["Y"] == pytest.approx((1.5 + 3.5) / 2)
    assert si(spec, a=15)["Y"] == pytest.approx((3.5 + 7) / 2)
    page = text(spec)
    assert "табл. 3" in page
    assert "(0,2 − 0,1)/(0,5 − 0,1) = 3,50" in page


def test_each_edge_does_what_the_table_declares(load):
    spec = load(GRID)
    assert si(spec, r=0)["Y"] == pytest.approx(3)
    assert "за краем таблицы" in text(spec, r=0)
    assert "outside the table" in refusal(si, spec, r=0.4)
    assert "outside the table" in refusal(si, spec, a=21)
    assert si(spec, a="0.3490658503988659 rad")["Y"] == 7


@pytest.mark.parametrize(
    ("match", "x", "k"), [("up_to", 10, 1), ("up_to", 11, 2), ("from", 29, 1), ("from", 99, 2)]
)
def test_bands(load, match, x, k):
    spec = load(f"""
        tables:
          t:
            keys: {{x: {match}}}
            table: |
              x  | k
              10 | 1
              30 | 2
        given: {{x: {{default: {x}}}}}
        steps: {{k: {{formula: t.k(x)}}}}
    """)
    assert si(spec)["k"] == k
    assert "берём строку" in text(spec)


@pytest.mark.parametrize(("typed", "s"), [("Ст.3", 230), ("Ст3", 230), ("ст 3", 230), ("40X", 800)])
def test_a_steel_is_known_however_it_is_typed(load, typed, s):
    assert si(load(STEELS), steel=typed)["s"] == s * 1e6


def test_an_empty_cell_is_an_error_and_a_grade_stays_text(load):
    assert "has no s in the row 08" in refusal(si, load(STEELS), steel="08")


def test_rows_may_come_from_a_file(load, tmp_path):
    (tmp_path / "k.csv").write_bytes(
        "Коэффициенты\r\n\r\nx;k\r\n0;1,5\r\n2;2,5\r\n".encode("cp1251")
    )
    spec = load("""
        tables: {t: {file: k.csv, keys: {x: interpolate}}}
        given: {x: {default: 1}}
        steps: {k: {formula: t.k(x)}}
    """)
    assert si(spec)["k"] == 2
