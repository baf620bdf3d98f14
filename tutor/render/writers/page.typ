// The house style of the PDF. pdf.py adds calls of these functions, with all text in strings.

#let accent = rgb("14539a")
#let grey = rgb("555555")
#let (head, foot) = (40pt, 48pt)
#let tones = (good: rgb("1d6b45"), warning: rgb("b3261e"))

#let sheet(paper, name, corner, body) = {
  set document(title: name, date: none)
  set text(font: ("New Computer Modern", "Libertinus Serif", "New Computer Modern Math"), size: 9.5pt)
  set par(leading: 0.58em, spacing: 0.8em, linebreaks: "simple")
  set page(paper: paper, margin: (x: 42pt, top: head, bottom: foot), footer: {
    set text(fill: grey)
    grid(columns: (1fr, auto), column-gutter: 2em, corner, context counter(page).display())
  })
  show heading: it => it.body
  show "--": set text(ligatures: false)  // an option's two hyphens are no dash
  show "·": set text(font: "Libertinus Serif")  // the usual one is so wide that it parts kN·m
  body
}

#let masthead(title, subtitle) = block(
  width: 100%, below: 1.6em, inset: (bottom: 0.8em), stroke: (bottom: 1.4pt + accent), sticky: true,
  {
    block(below: 0.9em, text(size: 19pt, weight: "bold", title))
    if subtitle != "" { block(text(size: 12pt, subtitle)) }
  },
)

#let problem(number, title) = block(
  width: 100%, above: 2em, below: 0.8em, inset: (bottom: 0.55em), stroke: (bottom: 0.6pt + accent), sticky: true,
  heading(level: 1, text(size: if number == "" { 15pt } else { 13pt }, {
    if number != "" { text(fill: accent, number + "\u{2003}") }
    title
  })),
)

#let division(level, title) = block(
  width: 100%, above: 1.1em, below: 0.6em, inset: 0.4em, fill: accent.lighten(91%), sticky: true,
  heading(level: level, text(size: 10.5pt, fill: accent, title)),
)

#let step(level, number, title) = block(
  above: 1.4em, below: 0.8em, sticky: true,
  heading(level: level, text(size: 10pt, {
    if number != "" { text(fill: accent, number + "\u{2003}") }
    title
  })),
)

#let toned(tone, body) = if tone == "plain" { body } else if tone == "aside" {
  text(style: "italic", fill: grey, body)
} else { text(fill: tones.at(tone), body) }

// In place of a character that no font has.
#let code-of(code) = box(stroke: 0.3pt, inset: (x: 1pt), outset: (y: 1.5pt), text(size: 0.7em, code))

#let breakable(word) = word.clusters().join(box())

#let words(holds, tone, body) = block(sticky: holds, above: 0.9em, par(toned(tone, body)))

#let drawing(svg, alt, width) = image(bytes(svg), format: "svg", alt: alt, width: width)

// A deep figure that would leave over a third of the page empty shrinks to fit, by a quarter at most.
#let chain-top = block(height: 0pt, above: 0pt, below: 0pt, sticky: false, [#metadata(none)<chain-top>])
#let yielding(svg, alt, width, height, rest) = context {
  let top = query(selector(<chain-top>).before(here())).last().location().position().y
  let left = page.height - foot - top
  let share = (left - (rest + 1.6em).to-absolute()) / height.to-absolute()
  let must-shrink = left > 0.31 * (page.height - head - foot) and 0.75 < share and share < 1
  drawing(svg, alt, if must-shrink { share * width } else { width })
}

#let centred(holds, figure) = block(sticky: holds, width: 100%, spacing: 0.5em, align(center, figure))

// A hairline over a step tells which step a figure belongs to.
#let beside(holds, opens-step, room, body, figure) = block(
  sticky: holds, breakable: false, above: if opens-step { 0.95em } else { 0.7em }, width: 100%,
  stroke: if opens-step { (top: 0.3pt + luma(75%)) },
  grid(columns: (room, 1fr), pad(top: if opens-step { 0.7em } else { 0.2em }, body), pad(top: 0.25em, left: 0.8em, align(center, figure))),
)

// Fractions at full size, in a box as tall as they are.
#let tall(body) = box(inset: (y: 0.08em), text(top-edge: "bounds", bottom-edge: "bounds", body))

#let answer(body) = box(fill: accent.lighten(91%), outset: (y: 0.3em), inset: (x: 0.35em), radius: 2pt, body)
#let pointer = text(fill: accent, size: 0.8em, font: "New Computer Modern Math", "◀\u{fe0e}")

// The right side keeps to the margin, also when it has to go on a line of its own.
#let work(holds, column, lead, body, side) = block(sticky: holds, width: 100%, above: if lead == none { 0.75em } else { 0.9em }, below: 0.75em, par(
  hanging-indent: column + 1.5em, leading: 0.7em,
  {
    if lead == none { h(column) } else { lead }
    body
    if side != none { box(width: 1em); " "; box(); h(1fr); sym.wj; side }
  },
))

#let tabled(columns, sides, headers, ..cells) = table(
  columns: columns, align: sides, stroke: none, inset: (x: 0.7em, y: 0.35em),
  table.header(table.hline(stroke: 0.8pt), ..headers.map(strong), table.hline(stroke: 0.4pt)),
  ..cells,
  table.hline(stroke: 0.8pt),
)

#let tables(holds, is-long, ..each) = block(sticky: holds, width: 100%, spacing: 1em, breakable: is-long, align(center,
  if each.pos().len() == 1 { each.at(0) } else { grid(columns: each.pos().len(), column-gutter: 2em, ..each) },
))
