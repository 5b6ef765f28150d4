import cmath
import io
import math
import random
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font
from matplotlib.path import Path
from PIL import Image, ImageChops

from calcgraph.document import math as m
from calcgraph.drawing.attached import AttachedPicture
from calcgraph.drawing.glyphs import _UPRIGHT, glyph
from calcgraph.drawing.model import Axis, Blocks, Drawing, Frame, Note, Plot, Series, Shape, Sketch
from calcgraph.drawing.picture import DPI, DrawnPicture
from calcgraph.drawing.sheet import BLACK, MEDIUM
from calcgraph.errors import Place

MOMENT = (m.row(m.Scripts(m.Letter("M"), m.Word("из")), m.Operator("="), m.Digits("3,30")),)


def beam(length=2.0, loads=(0.5,), height=0.1):
    xs = [share * length for share in loads]
    ends = [0, *xs, length]
    sketch = Sketch(
        (
            Shape("rect", (0j, complex(length, height))),
            Shape("support", (0j,), ("A",)),
            Shape("support", (complex(length),), ("B",), style="roller"),
            *(Shape("force", (complex(x, height),), ("P = 1200 кН",)) for x in xs),
            *(
                Shape("dimension", (complex(a), complex(b)), ("l = 125 мм",), side="below")
                for a, b in pairwise(ends)
            ),
        )
    )
    points = tuple(complex(x, x * (length - x)) for x in ends)
    notes = tuple(Note(point, ("1234",)) for point in points[1:-1])
    diagram = Plot(Axis(MOMENT), (Series((points,), hatched=True, notes=notes),))
    return DrawnPicture(Drawing((sketch, diagram), Axis()))


def curve(points, **axis):
    plot = Plot(Axis(("y",), **axis), (Series((tuple(points),)),))
    return DrawnPicture(Drawing((plot,), Axis(("x",))))


def overlap(a, b):
    return min(a.right, b.right) > max(a.left, b.left) and min(a.top, b.top) > max(
        a.bottom, b.bottom
    )


def test_svg_is_paths_alone_and_the_same_each_time():
    svg = beam().svg()
    tags = {element.tag.rpartition("}")[2] for element in ElementTree.fromstring(svg).iter()}
    assert tags == {"svg", "defs", "path", "use"}
    assert svg == beam().svg()


def test_svg_and_png_show_the_same():
    picture = beam()
    painted = Image.open(io.BytesIO(picture.png()))
    attached = AttachedPicture(picture.svg(), True, False, picture.size_mm(), None, Place(""))
    drawn = Image.open(io.BytesIO(attached.png())).convert("L").resize(painted.size)
    unlike = ImageChops.difference(painted.reduce(4), drawn.reduce(4)).histogram()
    assert sum(painted.reduce(4).histogram()[:128]) > 1000 and not any(unlike[90:])


@pytest.mark.parametrize("letter", "аЙйё8%°θ∑⌀")
def test_a_glyph_has_the_shape_that_freetype_gives_it(letter):
    outline = glyph(letter, False)
    fonts = (FT2Font(f"{get_data_path()}/fonts/ttf/{name}") for name in _UPRIGHT)
    font = next(font for font in fonts if font.get_char_index(ord(letter)))
    font.set_size(1000, 72)
    font.load_char(ord(letter))
    ours = Path([(1000 * p.real, 1000 * p.imag) for p in outline.points], outline.codes)
    grid = [(x + 0.5, y + 0.5) for x in range(0, 1000, 20) for y in range(-300, 1000, 20)]
    theirs = Path(*font.get_path()).contains_points(grid)
    assert (ours.contains_points(grid) != theirs).sum() < 0.03 * theirs.sum()


def test_threads_draw_what_one_thread_does():
    lengths = [1.0, 2.0, 3.0, 4.0] * 2
    glyph.cache_clear()
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda length: beam(length).svg(), lengths))
    assert together == [beam(length).svg() for length in lengths]


def test_png_has_the_stated_size_and_no_ink_at_its_edges():
    picture = beam()
    image = Image.open(io.BytesIO(picture.png()))
    assert image.size == tuple(round(side / 25.4 * DPI) for side in picture.size_mm())
    left, top, right, bottom = ImageChops.invert(image).getbbox()
    assert 3 < min(left, top, image.width - right, image.height - bottom) < 30


def test_every_russian_and_greek_letter_has_its_own_glyph():
    letters = "".join(map(chr, [*range(0x410, 0x450), *range(0x3B1, 0x3CA)])) + "ёЁ°·−…′Σ"
    missing = glyph("\U0010fffd", False)
    assert all(glyph(letter, False).points not in ((), missing.points) for letter in letters)


@pytest.mark.parametrize("seed", range(15))
def test_labels_of_a_loaded_beam_never_overlap(seed):
    draw = random.Random(seed)
    loads = sorted(draw.sample(range(1, 20), draw.randint(1, 5)))
    picture = beam(10 ** draw.uniform(-1, 2), [load / 20 for load in loads], height=0.01)
    boxes = [label.box for label in picture.sheet.labels]
    assert len(boxes) == 4 + 3 * len(loads)
    assert not any(overlap(a, b) for a, b in combinations(boxes, 2))
    assert picture.size_mm()[0] <= 165


def test_arrowheads_keep_their_size_at_any_scale():
    def heads(picture):
        filled = [s.lines[0] for s in picture.sheet.strokes if s.fill == BLACK]
        return sorted(round(abs(line[1] - line[0]), 6) for line in filled)

    assert heads(beam(0.002, height=1e-4)) == heads(beam(2000, height=900)) != []


def test_a_diagram_peaks_under_the_force_of_its_sketch():
    strokes = beam(loads=(0.3,)).sheet.strokes
    force = next(s.lines[0] for s in strokes if s.fill == BLACK)
    outline = [s.lines[0] for s in strokes if s.pen and s.pen.width == 0.45][-1]
    assert max(outline, key=lambda point: point.imag).real == pytest.approx(force[0].real)


def test_a_sketch_with_no_width_takes_its_scale_from_its_height():
    post = Sketch((Shape("line", (0j, 0.01j)),), height=50)
    assert DrawnPicture(Drawing((post,), Axis())).size_mm()[1] == pytest.approx(52)


def test_the_label_of_a_narrow_step_stays_over_it():
    points = (12j, 9 + 12j, 9 + 11j, 9.3 + 11j, 9.3 + 19j, 10 + 19j)
    steps = Series((points,), hatched=True, notes=(Note(9.15 + 11j, ("11,0",), level=True),))
    sheet = DrawnPicture(Drawing((Plot(Axis(), (steps,)),), Axis())).sheet
    outline = next(s.lines[0] for s in sheet.strokes if s.pen and s.pen.width == 0.45)
    assert sheet.labels[-1].centre.real == pytest.approx((outline[3] + outline[4]).real / 2)


def test_a_label_leaves_no_white_patch_on_a_grey_part():
    part = Shape("rect", (0j, 2 + 1j), ("вал",), fill="grey")
    image = Image.open(io.BytesIO(DrawnPicture(Drawing((Sketch((part,)),), Axis())).png()))
    darkest, lightest = image.crop((40, 40, image.width - 40, image.height - 40)).getextrema()
    assert darkest == 0 and lightest < 230


def test_a_diagram_on_a_curved_bar_is_one_unbroken_band():
    ring = tuple(cmath.rect(1, math.tau * i / 24) for i in range(25))
    sketch = Sketch((), (Frame(ring, (-1.0,) * 25, ((),) * 25),))
    strokes = DrawnPicture(Drawing((sketch,), Axis())).sheet.strokes
    outline = [line for stroke in strokes if stroke.pen == MEDIUM for line in stroke.lines]
    assert len(outline) == 24
    assert all(a[1] == pytest.approx(b[0]) for a, b in pairwise([*outline, outline[0]]))


@pytest.mark.parametrize("way", [1j, -1j, 1, -1])
def test_each_value_of_a_jump_on_a_frame_stands_by_its_own_bar(way):
    labels = ((), ("первый",), ("2",), ())
    frame = Frame((0, way, way, 2 * way), (0.0, 175.0, 191.0, 0.0), labels)
    sheet = DrawnPicture(Drawing((Sketch((), (frame,)),), Axis())).sheet
    joint = sheet.strokes[-1].lines[0][1]
    second, first = sorted(sheet.labels, key=lambda label: label.text.width)
    assert ((first.centre - joint) / way).real < 0 < ((second.centre - joint) / way).real


def test_a_curve_stops_at_the_limits_of_its_axis():
    free, limited = curve([0, 1 + 1j, 2 + 2j]), curve([0, 1 + 1j, 2 + 1e9j], low=0, high=2)
    assert limited.size_mm()[1] == pytest.approx(free.size_mm()[1], abs=3)


@pytest.mark.parametrize(
    "picture",
    [
        curve([1 + 5j]),
        curve([0, 1]),
        curve([1e-30 + 1e-30j, 2e-30 + 3e-30j]),
        curve([-1e90j, 1e90 + 1e90j]),
        curve([1 + 1e-3j, 2 + 1e9j], log=True),
        curve([1 + 5j, 2 + 6j], low=10),
        beam(1e-6, height=1e6),
        DrawnPicture(Drawing((Sketch((Shape("force", (0j,)),)),), Axis())),
        DrawnPicture(Drawing((Blocks((("слово " * 30,),) * 40),), Axis())),
    ],
)
def test_extreme_data_still_fit_the_page(picture):
    width, height = picture.size_mm()
    assert 0 < width <= 165 and 0 < height <= 200
    assert b"nan" not in picture.svg()
