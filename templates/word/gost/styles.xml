<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{# The styles that a report after GOST 2.105 and 7.32 adds to word/styles.xml, or replaces there. #}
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
  <w:style w:type="paragraph" w:default="1" w:styleId="Normal">
    <w:name w:val="Normal"/>
    <w:qFormat/>
    <w:pPr><w:widowControl/></w:pPr>
    <w:rPr><w:sz w:val="28"/></w:rPr>
  </w:style>
  {% call paragraph("BodyText", "Body Text") %}
    <w:pPr>
      <w:spacing w:line="360" w:lineRule="auto"/><w:ind w:firstLine="709"/><w:jc w:val="both"/>
    </w:pPr>
  {% endcall %}
  {% for level in [1, 2, 3] %}
  {% call paragraph("Heading" ~ level, "heading " ~ level, next="BodyText") %}
    <w:pPr>
      <w:keepNext/><w:keepLines/><w:spacing w:before="240" w:after="200"/>
      <w:ind w:firstLine="709"/><w:outlineLvl w:val="{{ level - 1 }}"/>
    </w:pPr>
    <w:rPr><w:b/></w:rPr>
  {% endcall %}
  {% endfor %}
  {% call paragraph("TOCHeading", "TOC Heading") %}
    <w:pPr><w:keepNext/><w:spacing w:after="240"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:b/><w:caps/></w:rPr>
  {% endcall %}
  {% call paragraph("Equation", "Equation", next="BodyText") %}
    <w:pPr><w:spacing w:before="120" w:after="180"/><w:jc w:val="center"/></w:pPr>
  {% endcall %}
  {% call paragraph("Legend", "Legend", base="BodyText") %}
    {% set hang = 567 if locale == "ru-RU" else 850 %}
    <w:pPr><w:ind w:left="{{ hang }}" w:hanging="{{ hang }}"/><w:jc w:val="left"/></w:pPr>
  {% endcall %}
  {% call paragraph("TableText", "Table Text") %}
    <w:pPr><w:spacing w:before="40" w:after="40"/></w:pPr>
    <w:rPr><w:sz w:val="24"/></w:rPr>
  {% endcall %}
  {% for id in ["Note", "Warning", "Pass", "Fail"] %}
  {% call paragraph(id, id, base="BodyText", next="BodyText") %}{% endcall %}
  {% endfor %}
  {% call paragraph("CoverKind", "Cover Kind") %}
    <w:pPr><w:spacing w:before="2600" w:after="240"/><w:jc w:val="center"/></w:pPr>
    <w:rPr><w:b/><w:sz w:val="32"/></w:rPr>
  {% endcall %}
  {% call paragraph("CoverSignature", "Cover Signature") %}
    <w:pPr>
      <w:spacing w:before="1800" w:line="360" w:lineRule="auto"/>
      <w:ind w:left="3930"/><w:contextualSpacing/>
    </w:pPr>
  {% endcall %}
  {% call paragraph("CoverImprint", "Cover Imprint") %}
    <w:pPr><w:jc w:val="center"/></w:pPr>
  {% endcall %}
</w:styles>
