import io

import pytest
from PIL import Image, ImageChops

from calcgraph.drawing.attached import AttachedPicture
from calcgraph.errors import CalcgraphError, Place
from calcgraph.spec.figure.image import MAX_BYTES, read_image

PLACE = Place("spec.yaml", 7, 3)


def svg(body="", size='width="40mm" height="20mm" viewBox="0 0 40 20"', before=""):
    names = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"{before}<svg {names} {size}>{body}</svg>".encode()


def png(size=(600, 300)):
    written = io.BytesIO()
    Image.new("1", size).save(written, "PNG", dpi=(300, 300))
    return written.getvalue()


def attach(folder, content, width=None):
    (folder / "picture").write_bytes(content)
    image = read_image(folder / "picture", PLACE)
    size = (image.width, image.height)
    return AttachedPicture(image.content, image.is_svg, image.has_text, size, width, PLACE)


def ink(picture):
    return ImageChops.invert(Image.open(io.BytesIO(picture.png())).convert("L")).getbbox()


def test_an_svg_is_drawn_at_its_own_size(tmp_path):
    body = '<defs><rect id="a" width="10" height="10"/></defs><use xlink:href="#a" x="10"/>'
    picture = attach(tmp_path, svg(body))
    assert picture.size_mm() == (40, 20)
    assert [side / 300 * 25.4 for side in ink(picture)] == pytest.approx([10, 0, 20, 10], abs=0.2)
    assert b"data:image/svg+xml" in picture.svg()


@pytest.mark.parametrize("font", ["", "Arial", "sans-serif"])
def test_text_in_an_svg_is_drawn_whatever_its_font(tmp_path, font):
    picture = attach(tmp_path, svg(f'<text y="10" font-size="6" font-family="{font}">Валок</text>'))
    assert ink(picture) is not None
    assert b"data:image/png" in picture.svg()


def test_a_png_keeps_its_shape_and_fits_the_page(tmp_path):
    assert attach(tmp_path, png()).size_mm() == (50.8, 25.4)
    assert attach(tmp_path, png(), width=100).size_mm() == (100, 50)
    assert attach(tmp_path, png((1000, 4000))).size_mm() == (50, 200)


NESTED = '<g id="g0"/>' + "".join(
    f'<g id="g{i + 1}">' + f'<use href="#g{i}"/>' * 10 + "</g>" for i in range(9)
)
REFUSED = [
    (svg("<script>1</script>"), "<script>"),
    (svg('<rect onload="1"/>'), "script"),
    (svg("<foreignObject/>"), "foreignobject"),
    (svg('<set attributeName="href" to="other.svg"/>'), "<set>"),
    (svg('<image xlink:href="other.png"/>'), "another file"),
    (svg('<image href="data:image/svg+xml;base64,AAAA"/>'), "another file"),
    (svg("<rect style=\"fill: url( 'other.svg#a')\"/>"), "another file"),
    (svg("<style>@import 'other.css';</style>"), "another file"),
    (svg(before='<!DOCTYPE svg [<!ENTITY a "b">]>'), "entities"),
    (svg(before='<!DOCTYPE svg [<!ENTITY a "b">]>').decode().encode("utf-16"), "entities"),
    (svg(NESTED), "elements"),
    (svg('<g id="a"><use href="#a"/></g>'), "too deeply"),
    (svg(size=""), "no size"),
    (b"GIF89a", "neither"),
    (png()[:60], "damaged"),
    (png((6000, 6000)), "million pixels"),
    (b" " * (MAX_BYTES + 1), "larger than"),
]


@pytest.mark.parametrize(("content", "cause"), REFUSED, ids=[cause for _, cause in REFUSED])
def test_what_is_not_a_plain_picture_is_refused(tmp_path, content, cause):
    with pytest.raises(CalcgraphError, match=f"spec.yaml:7:3: .*{cause}"):
        attach(tmp_path, content)
