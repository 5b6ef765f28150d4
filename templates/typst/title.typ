#block(width: 100%, below: 1.5em)[
  #set align(center)
  #set par(justify: false, first-line-indent: 0pt)
  #set text(hyphenate: false)
  #block(below: 0.9em, text(size: 15pt, weight: "bold")[{{ document.title }}])
{% for subtitle in document.subtitles %}
  #block(spacing: 0.7em)[{{ subtitle }}]
{% endfor %}
]
