{{# One report. A merged PDF repeats this template for each of its documents. #}}
#set document(title: {{ document.title | quoted }}, date: none)
#set text(lang: {{ document.language | quoted }})
{% include "typst/style.typ" %}
{% include "typst/gost/style.typ" %}

#page(numbering: none)[
#counter(page).update(1)
{% include "typst/gost/title.typ" %}
]

{{ body }}

#metadata(none) <document-end>
