"""An attached SVG or PNG. It may come from a stranger, so only a plain picture is let through."""

from __future__ import annotations

import io
import re
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from calcgraph.errors import CalcgraphError, Place
from calcgraph.messages import Message

MAX_BYTES = 5_000_000
MAX_PIXELS = 25_000_000
MAX_ELEMENTS = 100_000
_MAX_DEPTH = 100

_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_SVG_ROOT = "{http://www.w3.org/2000/svg}svg"
_ACTIVE = {"script", "foreignobject", "iframe", "handler", "set", "animate", "animatetransform"}
_INTERNAL = re.compile(r"\s*(#|data:image/(png|jpe?g|gif);base64,)")
# A backslash in a style can spell any of the others.
_OUTSIDE_IN_STYLE = re.compile(r"url\(\s*+['\"]?+\s*+(?!#)|@import|image-set\(|\\", re.IGNORECASE)
_LENGTH = re.compile(r"\s*(\d+\.?\d*(?:e[-+]?\d{1,2})?|\.\d+)\s*(mm|cm|in|pt|pc|px|)\s*")
_MILLIMETRES = {"mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72, "pc": 25.4 / 6}
_PIXEL = 25.4 / 96


@dataclass(frozen=True, eq=False)
class Image:
    """`width` and `height` are the picture's own, in millimetres."""

    content: bytes = field(repr=False)
    is_svg: bool
    width: float
    height: float
    place: Place
    has_text: bool = False


def read_image(path: Path, place: Place) -> Image:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError:
        raise CalcgraphError(Message("figure.unreadable", name=path.name), place) from None
    if len(content) > MAX_BYTES:
        raise CalcgraphError(
            Message("figure.too_many_bytes", name=path.name, limit=MAX_BYTES // 10**6), place
        )
    read = _read_png if content.startswith(_PNG_SIGNATURE) else _read_svg
    return read(content, path.name, place)


def _read_png(content: bytes, name: str, place: Place) -> Image:
    from PIL import Image as Pillow

    width, height = int.from_bytes(content[16:20]), int.from_bytes(content[20:24])
    if width * height > MAX_PIXELS:
        raise CalcgraphError(
            Message("figure.too_many_pixels", name=name, limit=MAX_PIXELS // 10**6), place
        )
    try:
        with Pillow.open(io.BytesIO(content), formats=["PNG"]) as picture:
            picture.load()
            dpi = max(float(picture.info.get("dpi", (96, 96))[0]), 72.0)
    except (OSError, SyntaxError, ValueError):
        raise CalcgraphError(Message("figure.damaged_png", name=name), place) from None
    return Image(content, False, width / dpi * 25.4, height / dpi * 25.4, place)


def _read_svg(content: bytes, name: str, place: Place) -> Image:
    def refuse(flaw: Message, fix: Message | None = None) -> CalcgraphError:
        return CalcgraphError(Message("figure.bad_svg", name=name, flaw=flaw), place, fix)

    # Without its zero bytes UTF-16 reads as ASCII.
    if re.search(rb"<!(ENTITY|ATTLIST)|<\?xml-stylesheet", content.replace(b"\0", b"")):
        raise refuse(Message("figure.svg_entities"))
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        root = ElementTree.Element("")
    if root.tag != _SVG_ROOT:
        raise refuse(Message("figure.not_a_picture"), Message("figure.save_as_picture"))
    for element in root.iter():
        if danger := _danger(element):
            raise refuse(danger)
    by_id = {f"#{element.get('id')}": element for element in root.iter()}
    if _drawn_count(root, by_id, {}, 0) > MAX_ELEMENTS:
        raise refuse(Message("figure.svg_too_large", limit=MAX_ELEMENTS))
    width, height = _size(root)
    if not (0 < width < 1e9 and 0 < height < 1e9):
        raise refuse(Message("figure.svg_no_size"), Message("figure.give_size"))
    has_text = any(_local(element.tag) == "text" for element in root.iter())
    # Written out afresh, it is in UTF-8 and holds only what was checked.
    return Image(ElementTree.tostring(root, "utf-8"), True, width, height, place, has_text)


def _local(name: str) -> str:
    return name.rpartition("}")[2].lower()


def _danger(element: ElementTree.Element) -> Message | None:
    tag = _local(element.tag)
    if tag in _ACTIVE or "xhtml" in element.tag:
        return Message("figure.svg_active", tag=tag)
    if tag == "style" and _OUTSIDE_IN_STYLE.search("".join(element.itertext())):
        return Message("figure.svg_link_in_styles")
    for key, value in element.attrib.items():
        if _local(key).startswith("on"):
            return Message("figure.svg_script", key=_local(key))
        links_out = _local(key) in ("href", "src", "base") and not _INTERNAL.match(value)
        if links_out or (not key.startswith("{") and _OUTSIDE_IN_STYLE.search(value)):
            return Message("figure.svg_link", key=_local(key))
    return None


def _drawn_count(
    element: ElementTree.Element,
    by_id: dict[str, ElementTree.Element],
    counts: dict[ElementTree.Element, int],
    depth: int,
) -> int:
    """How many elements there are once every reference is replaced by its target."""
    if depth > _MAX_DEPTH:
        return MAX_ELEMENTS + 1
    if element not in counts:
        links = (value.strip() for key, value in element.items() if _local(key) == "href")
        count = 1
        for part in (*element, *(by_id[link] for link in links if link in by_id)):
            count += _drawn_count(part, by_id, counts, depth + 1)
            if count > MAX_ELEMENTS:
                break
        counts[element] = count
    return counts[element]


def _size(root: ElementTree.Element) -> tuple[float, float]:
    width, height = (_LENGTH.fullmatch(root.get(side, "")[:40]) for side in ("width", "height"))
    if width and height:
        across, down = (float(m[1]) * _MILLIMETRES.get(m[2], _PIXEL) for m in (width, height))
        return across, down
    try:
        _, _, across, down = map(float, root.get("viewBox", "").replace(",", " ").split())
    except ValueError:
        return 0.0, 0.0
    return across * _PIXEL, down * _PIXEL
