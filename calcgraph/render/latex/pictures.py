"""Pictures as ASCII text, so that one source file is all that TeX needs."""

from __future__ import annotations

import io
import zlib

from calcgraph.document.blocks import Picture

_POINTS_PER_MM = 72 / 25.4
# TeX holds each hexadecimal digit in a word of its memory, and has five million of them.
_MOST_BYTES = 300_000
_BYTES_PER_LINE = 500


def embedded_picture(picture: Picture) -> str:
    """A call of `\\embeddedpicture` with the size and the PDF operators of an inline image."""
    width, height = (side * _POINTS_PER_MM for side in picture.size_mm())
    header, data = _encoded(picture.png())
    digits = data.hex("\n", -_BYTES_PER_LINE)
    operators = f"q {width:.2f} 0 0 {height:.2f} 0 0 cm\nBI {header} ID\n{digits}>\nEI Q"
    return f"\\embeddedpicture{{{width:.2f}bp}}{{{height:.2f}bp}}{{{operators}}}"


def _encoded(png: bytes) -> tuple[str, bytes]:
    """Lossless for a drawing; JPEG for a photograph, which would be too large."""
    from PIL import Image

    with Image.open(io.BytesIO(png)) as source:
        layer = source.convert("RGBA")
    image = Image.alpha_composite(Image.new("RGBA", layer.size, "white"), layer).convert("RGB")
    red, green, blue = (band.tobytes() for band in image.split())
    if red == green == blue:
        image = image.convert("L")
    method, data = "/Fl", zlib.compress(image.tobytes())
    while len(data) > _MOST_BYTES:
        if method == "/DCT":
            image = image.resize((max(1, image.width * 3 // 4), max(1, image.height * 3 // 4)))
        stream = io.BytesIO()
        image.save(stream, "JPEG", quality=85)
        method, data = "/DCT", stream.getvalue()
    colours = "/G" if image.mode == "L" else "/RGB"
    return f"/W {image.width} /H {image.height} /BPC 8 /CS {colours} /F [/AHx {method}]", data
