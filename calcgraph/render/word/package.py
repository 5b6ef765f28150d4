"""An empty Word file with this project's page, styles and settings."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path

import docx
from docx.document import Document as WordFile
from docx.opc.constants import CONTENT_TYPE, NAMESPACE, RELATIONSHIP_TYPE
from docx.oxml.ns import nsdecls
from docx.shared import Mm

from calcgraph.document.blocks import Contents, Document
from calcgraph.render.escaping import plain_text
from calcgraph.render.templating import render_template
from calcgraph.render.word.markup import field_mark, field_start, text_run
from calcgraph.render.word.styles import styles_xml

_LOCALES = {"ru": "ru-RU", "en": "en-GB"}
_LONGEST_PROPERTY = 255
_BODY = f"<w:document {nsdecls('w', 'm', 'r')}><w:body><w:sectPr/></w:body></w:document>"
_NUMBERING = f"""<w:numbering {nsdecls("w")}>
<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0">
<w:start w:val="1"/><w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/>
<w:lvlText w:val="–"/><w:lvlJc w:val="left"/>
</w:lvl></w:abstractNum>
<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
</w:numbering>"""
_FONTS = f"""<w:fonts {nsdecls("w")}>
<w:font w:name="Times New Roman"><w:family w:val="roman"/></w:font>
<w:font w:name="Cambria Math"><w:family w:val="roman"/></w:font>
</w:fonts>"""
_PARTS = {
    "styles": (CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES),
    "numbering": (CONTENT_TYPE.WML_NUMBERING, RELATIONSHIP_TYPE.NUMBERING),
    "settings": (CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS),
    "fontTable": (CONTENT_TYPE.WML_FONT_TABLE, RELATIONSHIP_TYPE.FONT_TABLE),
    "theme/theme1": (CONTENT_TYPE.OFC_THEME, RELATIONSHIP_TYPE.THEME),
}
_SETTINGS = f"""<w:settings {nsdecls("w", "m")}>{{update}}
<w:compat>
<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word"
 w:val="15"/>
</w:compat>
<m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="repeat"/><m:dispDef/></m:mathPr>
</w:settings>"""


def empty_file(document: Document, templates: Path | None) -> WordFile:
    # python-docx's own blank file brings 160 coloured styles, an author and a thumbnail.
    locale = _LOCALES.get(document.language, document.language)
    has_contents = any(isinstance(block, Contents) for block in document.blocks)
    parts = {
        "styles": styles_xml(locale, document.title_page is not None, templates),
        "numbering": _NUMBERING,
        "fontTable": _FONTS,
        "theme/theme1": render_template("word/theme.xml", None),
        "settings": _SETTINGS.format(update='<w:updateFields w:val="true"/>' * has_contents),
    }
    file = docx.Document(_archive(parts))
    _lay_out_page(file)
    properties = file.core_properties
    properties.title = plain_text(document.title)[:_LONGEST_PROPERTY]
    properties.language = locale
    properties.last_modified_by = ""
    return file


def _archive(parts: dict[str, str]) -> io.BytesIO:
    kinds = {f"{name}.xml": _PARTS[name][0] for name in parts}
    kinds["document.xml"] = CONTENT_TYPE.WML_DOCUMENT_MAIN
    overrides = "".join(
        f'<Override PartName="/word/{name}" ContentType="{kind}"/>' for name, kind in kinds.items()
    )
    members = {
        "[Content_Types].xml": f'<Types xmlns="{NAMESPACE.OPC_CONTENT_TYPES}">{overrides}</Types>',
        "_rels/.rels": _relationships({"word/document.xml": RELATIONSHIP_TYPE.OFFICE_DOCUMENT}),
        "word/_rels/document.xml.rels": _relationships(
            {f"{name}.xml": _PARTS[name][1] for name in parts}
        ),
        "word/document.xml": _BODY,
        **{f"word/{name}.xml": text for name, text in parts.items()},
    }
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return stream


def _relationships(targets: dict[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{number}" Type="{kind}" Target="{target}"/>'
        for number, (target, kind) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{NAMESPACE.OPC_RELATIONSHIPS}">{links}</Relationships>'


def _lay_out_page(file: WordFile) -> None:
    section = file.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(30), Mm(15)
    section.top_margin = section.bottom_margin = Mm(20)
    section.header_distance = section.footer_distance = Mm(10)
    section.gutter = Mm(0)
    page_number = section.footer.paragraphs[0]._p
    page_number.extend([*field_start("PAGE"), text_run("1"), field_mark("end")])
