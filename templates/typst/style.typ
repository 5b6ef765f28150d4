// Equations and tables arrive already broken for a line of 165 mm in 12 pt type.
#let indent = 12.5mm
#set page(paper: "a4", margin: (left: 30mm, right: 15mm, top: 20mm, bottom: 20mm), numbering: "1")
// The text font's own middle dot is so wide that it would split «кН·м».
#set text(size: 12pt, font: (
  (name: "Libertinus Serif", covers: regex("·")),
  "New Computer Modern",
  "New Computer Modern Math",
  "Libertinus Serif",
))
#set text(overhang: false, costs: (hyphenation: 300%, runt: 100%))
#set par(justify: true, leading: 0.68em, spacing: 0.85em, first-line-indent: (amount: indent, all: true))
#set list(marker: [–], indent: indent, body-indent: 0.5em, spacing: 0.8em)
#show list: set par(justify: false, first-line-indent: 0pt)
// A short list, such as the answer, stays on one page.
#show list: it => context block(breakable: measure(it, width: 165mm).height > 45mm, it)
// The math font's own Cyrillic is heavier than the text's.
#show math.equation: set text(weight: 400, font: (
  (name: "New Computer Modern", covers: regex("\p{Cyrillic}")),
  "New Computer Modern Math",
))

#show heading: it => block(above: 1.35em, below: 0.95em, sticky: true, inset: (left: indent), {
  set par(justify: false, first-line-indent: 0pt)
  set text(hyphenate: false, style: if it.level > 2 { "italic" } else { "normal" })
  it.body
})
#show heading: set text(size: 12pt)
#show heading.where(level: 1): set text(size: 13.5pt)

#let paragraph(keep: false, body) = block(width: 100%, sticky: keep, par(body))

// The tag stands by the last line, which is centred on the page for as long as it has room.
#let equation(tag, tag-width, ..lines) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  let lines = lines.pos().map(line => box(math.equation(math.display(line.body))))
  set par(justify: false, first-line-indent: 0pt)
  for (index, line) in lines.enumerate() {
    let is-last = index == lines.len() - 1
    block(
      width: 100%,
      above: if index == 0 { 1.05em } else { 0.7em },
      below: if is-last { 1.05em } else { 0.7em },
      sticky: not is-last and (lines.len() <= 5 or index in (0, lines.len() - 2)),
      breakable: false,
      if is-last and tag != none {
        context {
          let room = 165mm - measure(line).width - tag-width.to-absolute()
          h(calc.max(0pt, calc.min(room, (room + tag-width.to-absolute()) / 2)))
          line
          h(1fr)
          box(width: tag-width - 0.1em, align(right, tag))
        }
      } else { align(center, line) },
    )
  }
}

// Widths are in em and leave out the padding. A narrow table is not stretched to the margins.
#let data-table(caption, scale, widths, aligns, header, ..cells) = {
  set par(justify: false, first-line-indent: 0pt, leading: 0.5em)
  let padded = widths.map(width => width + 0.9)
  let natural = padded.sum() * 11pt * scale
  if caption != none { block(above: 1.3em, below: 0.6em, sticky: true, caption) }
  set text(size: 11pt * scale)
  let width = if natural > 85mm { 100% } else { natural * 1.4 }
  let ruled = table(
    columns: padded.map(width => width * 1fr),
    align: (x, y) => horizon + if y == 0 and header != () { center } else { aligns.at(x) },
    inset: (x: 0.4em, y: 0.38em),
    stroke: 0.5pt,
    ..if header != () { (table.header(..header, table.hline(stroke: 1pt)),) },
    ..cells,
  )
  // Up to 12 rows stay on one page, unless their wrapped cells would fill half of it.
  context block(
    above: if caption == none { 12pt } else { 7pt },
    below: 16pt,
    width: width,
    breakable: cells.pos().len() > 12 * widths.len()
      or measure(block(width: width, ruled), width: 165mm).height > 130mm,
    ruled,
  )
}

#let picture(svg, width, height, caption) = block(width: 100%, spacing: 1.4em, breakable: false, {
  set align(center)
  set par(justify: false, first-line-indent: 0pt)
  image(svg, format: "svg", width: width, height: height, fit: "contain")
  block(above: 0.8em, caption)
})

// `kind` is "note", "warning", "editorial", "pass" or "fail".
#let remark(kind, label, body) = block(
  width: 100%,
  spacing: 1em,
  inset: (left: indent, y: 0.25em),
  outset: (left: 0.7em - indent),
  stroke: (left: (
    thickness: if kind in ("warning", "fail", "editorial") { 2pt } else { 0.6pt },
    dash: if kind == "editorial" { "dotted" } else { "solid" },
  )),
  fill: if kind == "editorial" { luma(242) },
  {
    set par(first-line-indent: 0pt)
    set text(size: 11pt) if kind in ("note", "editorial")
    par[#if label != none { strong(label) + " " }#body]
  },
)

#let contents(title) = {
  align(center, block(above: 1.5em, below: 1em, text(size: 13.5pt, strong(title))))
  set par(first-line-indent: 0pt, justify: false)
  context {
    let ends = query(selector(<document-end>).after(here()))
    let headings = selector(heading).after(here())
    if ends != () { headings = headings.before(ends.first().location()) }
    outline(title: none, target: headings, depth: 2, indent: 1.5em)
  }
  pagebreak(weak: true)
}
