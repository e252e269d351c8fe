// The look of the PDF. `spacing`, the distance between lines, is defined before this text. Numbers of headings,
// formulas, tables and figures come ready, since every counter would cost the compiler time.

#let indent = 12.5mm
#let leading = 1.15em * spacing - 1em
#let fonts = ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono")

#set page(paper: "a4", margin: 20mm, footer: context align(center, text(12pt, str(here().page()))))
#set text(font: fonts, size: 14pt, top-edge: 0.78em, bottom-edge: -0.22em, hyphenate: false)
#set par(justify: true, linebreaks: "simple", leading: leading, spacing: leading)
#set par(first-line-indent: (amount: indent, all: true))
#set block(spacing: leading)
#set sub(typographic: false, size: 0.7em)
#set super(typographic: false, size: 0.7em)
#show math.equation: set text(size: 0.95em)

#let plain(body) = {
  set par(justify: false, first-line-indent: 0pt, leading: 0.15em)
  body
}

#let cover(institution, kind, subject, people, imprint) = page(footer: none, plain({
  set par(spacing: 0.6em)
  set align(center)
  institution.map(par).join()
  v(3fr)
  block(below: 1.2em, text(20pt, weight: "bold", upper(kind)))
  subject.map(par).join()
  v(2fr)
  pad(left: 50%, align(left, people.map(par).join()))
  v(3fr)
  imprint
}))

#let contents(name) = plain({
  align(center, block(below: 14pt, strong(upper(name))))
  set outline.entry(fill: repeat(gap: 0.15em)[.])
  show outline.entry: set block(above: 0.45em)
  outline(title: none, indent: 1em)
})

#show heading: set text(14pt)
#show heading: it => block(above: 20pt, below: 12pt, sticky: true, width: 100%, plain({
  if it.level == 1 { align(center, it.body) } else { h(indent) + it.body }
}))

#let title(level, opens-page, capitals, body) = {
  if opens-page { pagebreak(weak: true) }
  let title = heading(level: level, body)
  if capitals { upper(title) } else { title }
}

#let lead(body) = block(sticky: true, width: 100%, par(body))
// Upright, because the bold italic face lacks the Ukrainian є and ґ.
#let subheading(body) = block(above: 14pt, below: 9pt, sticky: true, plain(h(indent) + strong(body)))
#let note(body) = block(above: 8pt, below: 8pt, width: 100%, text(12pt, par(leading: 0.15em, body)))
#let gap(body) = block(fill: rgb("fff2cc"), outset: 2pt, width: 100%, par(emph(body)))

// Lines of mathematics, one above another, inside a root, a fraction or brackets.
#let pile = math.vec.with(delim: none, gap: 0.4em)

#let formula(body, number, breakable) = block(above: 9pt, below: 11pt, width: 100%, breakable: breakable, inset: (right: 48pt), {
  set par(leading: 0.55em)
  show math.equation: set block(breakable: breakable)
  body
  place(right + if breakable { bottom } else { horizon }, dx: 48pt, number)
})

#let tabular(caption, size, whole, widths, sides, header, cells) = plain({
  block(above: 14pt, below: 6pt, sticky: true, caption)
  set text(size)
  set table.cell(breakable: false)
  let head = if header.len() > 0 { (table.header(..header.map(table.cell.with(align: center + horizon))),) }
  block(below: 14pt, breakable: not whole, table(
    columns: widths, align: sides.map(side => side + horizon), inset: 4pt, stroke: 0.5pt, ..head, ..cells,
  ))
})

#let picture(place, width, height, caption) = block(above: 12pt, below: 14pt, width: 100%, breakable: false, plain({
  set align(center)
  image(sys.inputs.pictures.at(place), width: width, height: height, fit: "contain")
  block(above: 6pt, caption)
}))

// An A2 sheet with the frame and the title block of a drawing. Its columns are scaled together to fill it. The height
// of the tallest comes as an estimate, since measuring it here would lay everything out twice.
#let poster(name, tallest, widths, columns, stamp, kind, institution) = page(
  paper: "a2", flipped: true, margin: (left: 20mm, rest: 5mm), footer: none,
  {
    set par(leading: 0.15em, spacing: 0.3em, first-line-indent: 0pt)
    // A wider column has larger type.
    let columns = columns.zip(widths).map(((column, width)) => text(14pt * (width / 170mm), column))
    let room = (width: 549mm, height: 336mm)
    let width = widths.sum() + 12mm * (widths.len() - 1)
    let factor = calc.min(room.width / width, room.height / tallest, 2)
    let sheet = box(width: width, height: room.height / factor, grid(columns: widths, rows: room.height / factor, column-gutter: 12mm, ..columns))
    place(rect(width: 100%, height: 100%, stroke: 1.5pt))
    place(top + center, dy: 9mm, box(width: 92%, plain(text(30pt, weight: "bold", upper(name)))))
    place(dx: 10mm + (room.width - width * factor) / 2, dy: 28mm, scale(factor * 100%, origin: top + left, sheet))
    place(bottom + right, plain(text(11pt, grid(
      columns: (22mm, 48mm, 115mm), rows: (8mm,) * 5, stroke: 1pt, inset: (x: 2mm), align: left + horizon,
      grid.cell(x: 2, y: 0, align: center + horizon, kind),
      grid.cell(x: 2, y: 1, rowspan: 2, align: center + horizon, strong(name)),
      grid.cell(x: 2, y: 3, rowspan: 2, align: center + horizon, text(9pt, institution.join(linebreak()))),
      ..stamp,
    ))))
  },
)
