<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{# The styles of a Word document. Type sizes are in half points, lengths in twentieths of a point. #}
{% set font = "Times New Roman" %}
{% set size = 24 %}
{% macro paragraph(id, name, base="Normal", next="") %}
  <w:style w:type="paragraph" w:styleId="{{ id }}">
    <w:name w:val="{{ name }}"/>
    <w:basedOn w:val="{{ base }}"/>
    {% if next %}<w:next w:val="{{ next }}"/>{% endif %}
    <w:qFormat/>
    {{ caller() }}
  </w:style>
{% endmacro %}
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:docDefaults>
    <w:rPrDefault>
      <w:rPr>
        <w:rFonts w:ascii="{{ font }}" w:hAnsi="{{ font }}" w:eastAsia="{{ font }}" w:cs="{{ font }}"/>
        <w:sz w:val="{{ size }}"/>
        <w:lang w:val="{{ locale }}"/>
      </w:rPr>
    </w:rPrDefault>
  </w:docDefaults>
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
    <w:name w:val="Normal"/>
    <w:qFormat/>
    <w:pPr><w:widowControl/></w:pPr>
    <w:rPr><w:sz w:val="{{ size }}"/></w:rPr>
  </w:style>
  {% call paragraph("BodyText", "Body Text") %}
    <w:pPr>
      <w:spacing w:before="40" w:after="40" w:line="276" w:lineRule="auto"/>
      <w:ind w:firstLine="709"/><w:jc w:val="both"/>
    </w:pPr>
  {% endcall %}
  {% call paragraph("Title", "Title", next="BodyText") %}
    <w:pPr><w:spacing w:after="160"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="{{ size + 8 }}"/></w:rPr>
  {% endcall %}
  {% call paragraph("Subtitle", "Subtitle", next="BodyText") %}
    <w:pPr><w:spacing w:after="240"/><w:contextualSpacing/><w:jc w:val="center"/></w:pPr>
  {% endcall %}
  {% for level, extra, before in [(1, 4, 320), (2, 2, 240), (3, 0, 160)] %}
  {% call paragraph("Heading" ~ level, "heading " ~ level, next="BodyText") %}
    <w:pPr>
      <w:keepNext/><w:keepLines/><w:spacing w:before="{{ before }}" w:after="120"/>
      <w:ind w:firstLine="709"/><w:outlineLvl w:val="{{ level - 1 }}"/>
    </w:pPr>
    <w:rPr><w:b/><w:sz w:val="{{ size + extra }}"/></w:rPr>
  {% endcall %}
  {% endfor %}
  {% call paragraph("Equation", "Equation", next="BodyText") %}
    <w:pPr><w:spacing w:before="60" w:after="60"/><w:jc w:val="center"/></w:pPr>
  {% endcall %}
  {% call paragraph("EquationNumber", "Equation Number", base="Equation") %}
    <w:pPr><w:jc w:val="right"/></w:pPr>
  {% endcall %}
  {% call paragraph("Figure", "Figure", next="Caption") %}
    <w:pPr><w:keepNext/><w:spacing w:before="160"/><w:jc w:val="center"/></w:pPr>
  {% endcall %}
  {% call paragraph("Caption", "caption", next="BodyText") %}
    <w:pPr><w:keepLines/><w:spacing w:before="120" w:after="200"/><w:jc w:val="center"/></w:pPr>
  {% endcall %}
  {% call paragraph("TableCaption", "Table Caption", base="Caption") %}
    <w:pPr><w:keepNext/><w:spacing w:before="160" w:after="80"/><w:jc w:val="left"/></w:pPr>
  {% endcall %}
  {% call paragraph("TableText", "Table Text") %}
    <w:pPr><w:spacing w:before="40" w:after="40"/></w:pPr>
  {% endcall %}
  {% call paragraph("TableGap", "Table Gap") %}
    <w:pPr><w:spacing w:line="160" w:lineRule="exact"/></w:pPr>
  {% endcall %}
  {% call paragraph("ListBullet", "List Bullet", base="BodyText") %}
    <w:pPr>
      <w:numPr><w:numId w:val="1"/></w:numPr><w:ind w:left="993" w:hanging="284"/>
      <w:contextualSpacing/><w:jc w:val="left"/>
    </w:pPr>
  {% endcall %}
  {% for id, line, weight in [("Note", "single", 4), ("Warning", "double", 6), ("Editorial", "dotted", 18), ("Pass", "single", 12), ("Fail", "single", 24)] %}
  {% call paragraph(id, id, base="BodyText", next="BodyText") %}
    <w:pPr>
      <w:keepLines/>
      <w:pBdr><w:left w:val="{{ line }}" w:sz="{{ weight }}" w:space="8" w:color="000000"/></w:pBdr>
      {% if id == "Editorial" %}<w:shd w:val="clear" w:color="auto" w:fill="F2F2F2"/>{% endif %}
      <w:spacing w:before="120" w:after="120"/><w:ind w:left="709" w:firstLine="0"/>
    </w:pPr>
  {% endcall %}
  {% endfor %}
  {% call paragraph("TOCHeading", "TOC Heading") %}
    <w:pPr><w:keepNext/><w:spacing w:before="320" w:after="160"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="{{ size + 4 }}"/></w:rPr>
  {% endcall %}
  {% for level in [1, 2] %}
  {% call paragraph("TOC" ~ level, "toc " ~ level) %}
    <w:pPr>
      <w:tabs><w:tab w:val="right" w:leader="dot" w:pos="9354"/></w:tabs>
      <w:spacing w:after="80"/><w:ind w:left="{{ 284 * (level - 1) }}"/>
    </w:pPr>
  {% endcall %}
  {% endfor %}
  {% call paragraph("Footer", "footer") %}
    <w:pPr><w:jc w:val="center"/></w:pPr>
  {% endcall %}
  <w:style w:type="character" w:styleId="Strong">
    <w:name w:val="Strong"/><w:qFormat/><w:rPr><w:b/></w:rPr>
  </w:style>
  <w:style w:type="table" w:default="1" w:styleId="TableNormal">
    <w:name w:val="Normal Table"/>
    <w:tblPr><w:tblInd w:w="0" w:type="dxa"/></w:tblPr>
  </w:style>
  <w:style w:type="table" w:styleId="TableGrid">
    <w:name w:val="Table Grid"/>
    <w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders>
        {% for side in ["top", "left", "bottom", "right", "insideH", "insideV"] %}
        <w:{{ side }} w:val="single" w:sz="4" w:space="0" w:color="000000"/>
        {% endfor %}
      </w:tblBorders>
    </w:tblPr>
  </w:style>
</w:styles>
