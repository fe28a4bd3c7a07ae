// Strings in `data` are shown as text. Only the formulas, which the program itself wrote, are evaluated.
#let data = json(bytes(sys.inputs.data))
#let (words, title) = (data.words, data.parts.first().title)
#let (accent, muted, rule) = (rgb("#0b5cad"), rgb("#56616e"), 0.4pt + rgb("#c9d0d8"))

#set document(title: title)
#set text(size: 9.5pt, lang: data.language, font: ("Libertinus Serif", "New Computer Modern Math"))
#set page(paper: data.paper, margin: (x: 16mm, top: 14mm, bottom: 17mm), footer: context text(8pt, muted)[
  #data.program · #title #h(1fr) #counter(page).display("1 / 1", both: true)
])
#set table(stroke: (bottom: rule, top: none, x: none), inset: (x: 4pt, y: 2.8pt))
#show heading.where(level: 1): it => block(above: 12pt, below: 6pt, sticky: true, text(12pt, accent, it.body))
#show heading.where(level: 2): set text(10.5pt)
#show heading: set block(above: 8pt, below: 4pt)

// Lets a long unbroken string wrap, without adding any character to it.
#let breakable(string) = string.clusters().chunks(4).map(part => box(part.join())).join()
#show regex("\S{45,}"): it => breakable(it.text)

#let math-of(source) = math.equation(math.display(eval(source, mode: "math").body))

#let grid-table(caption, headings, rows, in-words: false, even: false, notes: ()) = {
  if rows.len() == 0 { return }
  if caption != "" { block(above: 9pt, below: 3pt, sticky: true, strong(caption)) }
  let count = rows.first().len()
  set text(8.5pt)
  table(
    columns: if even { (auto,) + (1fr,) * (count - 1) } else if in-words and count == 2 { (auto, 1fr) } else { (auto,) * count },
    align: (column, _) => if column == 0 or in-words { left } else { right },
    table.header(..headings.map(one => text(muted, one))),
    ..rows.enumerate().map(((place, row)) => {
      let note = notes.at(place, default: "")
      if note == "" { row } else {
        row.map(cell => table.cell(stroke: none, cell)) + (table.cell(colspan: count, inset: (top: 0pt), text(7.5pt, muted, note)),)
      }
    }).flatten(),
  )
}
#let data-table(one) = grid-table(one.caption, one.headings, one.rows, in-words: one.words, notes: one.notes)

#let line-of(label, working) = block(breakable: false, above: 0pt, below: 0pt, width: 100%, stroke: (bottom: rule), inset: (y: 2.4pt), {
  set text(8.5pt, top-edge: "bounds", bottom-edge: "bounds")
  grid(columns: (56mm, 1fr), gutter: 3mm, align: horizon, text(muted, 8pt, label), working)
})

#let entries(blocks, level) = for one in blocks {
  if one.type == "section" {
    heading(level: level, outlined: level < 3, one.title)
    entries(one.entries, level + 1)
  } else if one.type == "note" {
    block(above: 6pt, below: 6pt, text(9pt, emph(one.text)))
  } else if one.type == "given" {
    line-of(one.title, [#math-of(one.symbol + " = " + one.result) #one.unit])
  } else if one.type == "step" {
    line-of([#one.title #if one.equation != "" { box(strong("[" + one.equation + "]")) }], [
      #box(math-of(if one.symbol == "" { one.formula } else { one.symbol + " = " + one.formula }))
      #box(math-of("= " + one.substituted))
      #box(text(accent)[#math-of("= " + one.result) #one.unit])
    ])
  } else {
    let headings = one.columns.map(column => [#column.title \ #if column.symbol != "" { math-of(column.symbol) } #column.unit])
    grid-table(one.title, headings, one.rows.map(row => row.cells), even: true)
  }
}

#let details(part) = {
  grid(columns: (1fr,) * if part.pictures.len() == 3 { 3 } else { 2 }, gutter: 10pt, ..part.pictures.map(picture => block(breakable: false)[
    #strong(picture.title)
    #image(bytes(picture.svg), format: "svg", width: 100%, alt: picture.title)
  ]))
  part.tables.map(data-table).join()
}

#let signature(part) = {
  block(breakable: false, above: if part.cover { 40mm } else { 14pt })[
    #text(muted, words.signed) #box(width: 70mm, height: 22pt, stroke: (bottom: 0.5pt))

    #text(8.5pt, muted)[#data.program. #words.caveat]

    #text(8.5pt, muted, part.about_link)
  ]
  if part.link != "" { block(above: 5pt, text(7.5pt, accent, link(part.link, breakable(part.link)))) }
}

#let headline(part) = {
  heading(words.result)
  grid(columns: (1fr,) * calc.min(calc.max(part.figures.len(), 3), 4), gutter: 10pt, ..part.figures.map(figure => [
    #text(muted, figure.label) \ #text(17pt, weight: "bold", figure.number) #figure.unit \ #text(9pt, figure.note)
  ]))
}

#let show-part(part) = {
  if part.cover { v(55mm) }
  block(below: 12pt, text(if part.cover { 26pt } else { 18pt }, weight: "bold", part.title))
  grid(columns: (auto, 1fr), column-gutter: 8mm, row-gutter: if part.cover { 10pt } else { 6pt }, ..part.facts.map(((label, value)) => (text(muted, label), value)).flatten())
  if part.figures.len() > 0 { headline(part) }
  for matrix in part.grids {
    for one in matrix.parts {
      block(width: calc.min(100%, 14% + 7% * one.headings.len()), breakable: one.rows.len() > 22, grid-table(one.caption, one.headings, one.rows, even: true))
    }
    for line in matrix.legend { block(above: 4pt, text(8.5pt, muted, line)) }
  }
  for warning in part.warnings {
    block(width: 100%, fill: rgb("#fff6e0"), stroke: (left: 2pt + rgb("#8a5a00")), inset: 6pt, spacing: 5pt)[#strong(words.warning) #warning]
  }
  if part.remarks.len() > 0 { par(part.remarks.join(" ")) }
  if part.details_first { details(part) }
  if part.assumptions.len() > 0 {
    block(above: 10pt, below: 5pt, sticky: true, strong(words.assumptions))
    text(9pt, list(..part.assumptions))
  }
  if part.inputs.len() > 0 {
    heading(words.inputs)
    table(columns: (auto, 1fr), ..part.inputs.map(group => (
      strong(group.title),
      group.values.map(((label, value)) => [#text(muted, label) #value]).join([;#h(0.7em)]),
    )).flatten())
  }
  for one in part.conductivities {
    block(above: 8pt, below: 4pt, sticky: true, strong(one.caption))
    text(8.5pt)[#text(muted, one.headings.join(": ")) \ #one.rows.map(row => box(row.join(": "))).join([;#h(0.7em)])]
  }
  if part.signed { signature(part) }
  if not part.details_first and part.pictures.len() + part.tables.len() > 0 {
    heading(words.details)
    details(part)
  }
  if part.procedure.len() > 0 {
    heading(words.procedure)
    par(text(muted, part.about_procedure))
    entries(part.procedure, 2)
  }
  if part.workings.len() > 0 {
    heading(words.workings)
    entries(part.workings, 2)
  }
}

#for part in data.parts { page(flipped: part.landscape, show-part(part)) }
