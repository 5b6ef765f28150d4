// What a report after GOST 2.105 and 7.32 changes in typst/style.typ.
// Equations arrive broken for 14 pt type, and tables for 12 pt.
#let indent = 12.5mm
#set text(size: 14pt)
#set par(leading: 0.95em, spacing: 0.95em, first-line-indent: (amount: indent, all: true))
#set list(spacing: 0.95em)
#show heading: set text(size: 14pt)
#show heading.where(level: 1): set text(size: 14pt)
#show heading: set par(leading: 0.65em)

#let centred-heading(body) = {
  show heading: it => block(width: 100%, above: 1.6em, below: 1.2em, sticky: true, {
    set par(justify: false, first-line-indent: 0pt)
    align(center, text(hyphenate: false, it.body))
  })
  heading(level: 1, body)
}

#let kept(body) = block(width: 100%, spacing: 1.05em, sticky: true, body)

#let legend(word, ..lines) = {
  set par(justify: false, first-line-indent: 0pt)
  context {
    let hang = measure(word).width + 0.4em
    for (index, line) in lines.pos().enumerate() {
      let start = if index == 0 { box(width: hang, word) } else { h(hang) }
      par(hanging-indent: hang, start + line)
    }
  }
}

// The repeated header says `continued` on every page but the table's first.
#let data-table(continued: none, caption, scale, widths, aligns, header, ..cells) = {
  set par(justify: false, first-line-indent: 0pt, leading: 0.5em)
  block(above: 1.3em, below: 0.6em, sticky: true, caption)
  let pages = counter("pages of a table")
  let title = table.cell(colspan: widths.len(), stroke: none, inset: 0pt, align: left, {
    pages.step()
    context if pages.get().first() > 1 { block(inset: (bottom: 8pt), text(size: 14pt, continued)) }
  })
  set text(size: 12pt * scale)
  let ruled = table(
    columns: widths.map(width => (width + 0.9) * 1fr),
    align: (x, y) => horizon + if y == 1 and header != () { center } else { aligns.at(x) },
    inset: (x: 0.4em, y: 0.42em),
    stroke: 0.5pt,
    table.header(title, ..header, table.hline(stroke: if header == () { 0.5pt } else { 1pt })),
    ..cells.pos().map(cell => table.cell(breakable: false, cell)),
  )
  block(above: 8pt, below: 20pt, width: 100%, breakable: cells.pos().len() > 6 * widths.len(), {
    pages.update(0)
    ruled
  })
}

#let remark(kind, label, body) = if kind == "editorial" {
  block(width: 100%, spacing: 1.1em, inset: 0.5em, fill: luma(242), {
    set par(first-line-indent: 0pt, leading: 0.6em)
    text(size: 12pt, par[#if label != none { strong(label) + " " }#body])
  })
} else {
  par[#if label != none { strong(label) + " " }#body]
}

#let contents(title) = {
  align(center, block(below: 1.2em, strong(upper(title))))
  set par(first-line-indent: 0pt, justify: false)
  context {
    let end = query(selector(<document-end>).after(here())).first().location()
    outline(title: none, target: selector(heading).after(here()).before(end), depth: 2, indent: 1em)
  }
  pagebreak(weak: true)
}
