#set align(center)
#set par(justify: false, first-line-indent: 0pt, leading: 0.55em, spacing: 0.75em)
#set text(hyphenate: false)
#show regex("_{3,}"): it => box(width: 0.5em * it.text.len(), height: 0.6em, outset: (bottom: 0.15em), stroke: (bottom: 0.5pt))
{% for line in cover.institution %}
#par[{{ line }}]
{% endfor %}
#v(3fr)
#par(text(size: 16pt, weight: "bold")[{{ cover.kind }}])
#block(spacing: 1.2em, text(size: 16pt, weight: "bold")[{{ document.title }}])
{% for line in cover.details %}
#par[{{ line }}]
{% endfor %}
#v(2fr)
#pad(left: 42%, align(left)[
  #set par(spacing: 1.1em)
{% for line in cover.signatures %}
  #par[{{ line }}]
{% endfor %}
])
#v(2fr)
#par[{{ cover.imprint }}]
