no_format:
  cause: there is no format {name!r}
  fix: use one of {names}
no_document:
  cause: there is no document to put into the PDF
  fix: choose a variant
typesetting:
  cause: 'the PDF cannot be typeset: {detail}'
  fix: check the attached pictures, or choose another format
loader:
  cause: 'the template is refused: Typst''s {word!r} could load code from elsewhere'
  fix: remove that word; {{% include "typst/part.typ" %}} brings in a file of the folder
slow:
  cause: 'the template is refused: Typst took more than {seconds} seconds'
  fix: remove its long loops
typst:
  cause: 'Typst cannot use the template: {detail}'
  fix: correct it, or start again from a copy of the bundled template
stopped:
  cause: 'Typst cannot use the template: it ran out of memory or was stopped'
  fix: correct it, or start again from a copy of the bundled template
no_look:
  cause: 'the template gives a line with no look: {line}'
  fix: start it with one of {looks}
not_styles:
  cause: 'the template does not give Word''s styles: its outer tag must be w:styles'
  fix: start again from a copy of the bundled template
not_xml:
  cause: 'the template does not give valid XML: {detail}'
  fix: start again from a copy of the bundled template
