"""An attached SVG or PNG as a document's picture."""

from __future__ import annotations

import base64
from dataclasses import dataclass, field

from calcgraph.drawing.layout import PAGE
from calcgraph.drawing.picture import DPI
from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message

_PAGE_SOURCE = (
    "#set page(width: {0}mm, height: {1}mm, margin: 0mm)\n"
    '#image(bytes(sys.inputs.svg), format: "svg", width: 100%, height: 100%, fit: "contain")'
)
_WRAPPER = (
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
    'width="{0}mm" height="{1}mm" viewBox="0 0 {0} {1}">'
    '<image width="{0}" height="{1}" xlink:href="data:image/{2};base64,{3}"/></svg>'
)


@dataclass(frozen=True, eq=False)
class AttachedPicture:
    """`size` is the picture's own, in millimetres; `width` is the one asked for."""

    content: bytes = field(repr=False)
    is_svg: bool
    has_text: bool
    size: tuple[float, float]
    width: float | None
    place: Place

    def size_mm(self) -> tuple[float, float]:
        width, height = self.size
        factor = min((self.width or width) / width, PAGE[0] / width, PAGE[1] / height)
        return max(1.0, round(width * factor, 2)), max(1.0, round(height * factor, 2))

    def svg(self) -> bytes:
        # An SVG's own text would need fonts that the reader may not have.
        as_vector = self.is_svg and not self.has_text
        kind, content = ("svg+xml", self.content) if as_vector else ("png", self.png())
        return _WRAPPER.format(*self.size_mm(), kind, base64.b64encode(content).decode()).encode()

    def png(self) -> bytes:
        if not self.is_svg:
            return self.content
        import typst

        source = _PAGE_SOURCE.format(*self.size_mm()).encode()
        try:
            pages = typst.compile(
                source, format="png", ppi=DPI, sys_inputs={"svg": self.content.decode()}
            )
        except (typst.TypstError, RuntimeError) as error:
            raise CalcgraphError(
                Message("figure.svg_not_drawable", error=error), self.place
            ) from None
        return pages[0] if isinstance(pages, list) else pages
