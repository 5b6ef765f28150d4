"""Rebuild templates/html/math-font.css: python tools/make_math_font.py latinmodern-math.otf

A browser stretches brackets and radicals only with a font that has a MATH table, and most phones
have none. So every page carries the signs of Latin Modern Math; letters come from the text.
"""

import base64
import io
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

NAME = "Calcgraph Math"
TARGET = Path(__file__).parent.parent / "templates" / "html" / "math-font.css"
SIGNS = " x()[]{}|⌈⌉⌊⌋+−·×±=≠<>≤≥≈⇒∈∉√∫∑∞∂"
NOTICE = f"""/* {NAME}: a subset of Latin Modern Math, renamed and otherwise unchanged.
   Copyright 2012-2014 B. Jackowski, P. Strzelczyk and P. Pianowski, who do not support this copy.
   GUST Font License: http://www.gust.org.pl/fonts/licenses/GUST-FONT-LICENSE.txt
   The whole font: http://www.gust.org.pl/projects/e-foundry/lm-math */
"""


def main(source: str) -> None:
    font = TTFont(source, recalcTimestamp=False)
    options = subset.Options(layout_features=[], hinting=False, desubroutinize=True)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=map(ord, SIGNS))
    subsetter.subset(font)
    compact_name = NAME.replace(" ", "")
    for record in font["name"].names:
        record.string = {1: NAME, 3: NAME, 4: NAME, 6: compact_name}.get(
            record.nameID, record.string
        )
    font["CFF "].cff.fontNames = [compact_name]
    font.flavor = "woff"
    packed = io.BytesIO()
    font.save(packed)
    data = base64.b64encode(packed.getvalue()).decode("ascii")
    rule = f'@font-face {{ font-family: "{NAME}"; src: url(data:font/woff;base64,{data}); }}\n'
    TARGET.write_text(NOTICE + rule, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(sys.argv[1])
