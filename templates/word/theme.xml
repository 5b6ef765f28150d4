<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
{# The colours and fonts that Word offers first to whoever edits the document. #}
<a:theme xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" name="Plain">
  <a:themeElements>
    <a:clrScheme name="Plain">
      {% for name, colour in [
        ("dk1", "000000"), ("lt1", "FFFFFF"), ("dk2", "404040"), ("lt2", "F2F2F2"),
        ("accent1", "2B5C9E"), ("accent2", "B3261E"), ("accent3", "2F7D45"), ("accent4", "B7791F"),
        ("accent5", "6B4C9A"), ("accent6", "777777"), ("hlink", "2B5C9E"), ("folHlink", "6B4C9A"),
      ] %}
      <a:{{ name }}><a:srgbClr val="{{ colour }}"/></a:{{ name }}>
      {% endfor %}
    </a:clrScheme>
    <a:fontScheme name="Plain">
      {% for use in ["majorFont", "minorFont"] %}
      <a:{{ use }}><a:latin typeface="Times New Roman"/><a:ea typeface=""/><a:cs typeface=""/></a:{{ use }}>
      {% endfor %}
    </a:fontScheme>
    {% set fill %}<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>{% endset %}
    <a:fmtScheme name="Plain">
      <a:fillStyleLst>{{ fill * 3 }}</a:fillStyleLst>
      <a:lnStyleLst>{% for width in [6350, 12700, 19050] %}<a:ln w="{{ width }}">{{ fill }}</a:ln>{% endfor %}</a:lnStyleLst>
      <a:effectStyleLst>{% for _ in range(3) %}<a:effectStyle><a:effectLst/></a:effectStyle>{% endfor %}</a:effectStyleLst>
      <a:bgFillStyleLst>{{ fill * 3 }}</a:bgFillStyleLst>
    </a:fmtScheme>
  </a:themeElements>
</a:theme>
