// The house style of the PDF. pdf.py adds calls of these functions, with all text in strings.

#let accent = rgb("14539a")
#let grey = rgb("555555")
#let tones = (good: rgb("1d6b45"), warning: rgb("b3261e"))

#let sheet(paper, name, corner, body) = {
  set document(title: name, date: none)
  set text(font: ("New Computer Modern", "Libertinus Serif", "New Computer Modern Math"), size: 10pt)
  set par(leading: 0.62em, spacing: 0.95em, linebreaks: "simple")
  set page(paper: paper, margin: (x: 60pt, top: 54pt, bottom: 60pt), footer: {
    set text(size: 8.5pt, fill: grey)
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
  width: 100%, above: 2.2em, below: 1em, inset: (bottom: 0.55em), stroke: (bottom: 0.6pt + accent), sticky: true,
  heading(level: 1, text(size: if number == "" { 17pt } else { 13pt }, {
    if number != "" { text(fill: accent, number + "\u{2003}") }
    title
  })),
)

#let division(level, title) = block(
  width: 100%, above: 1.9em, below: 1em, inset: 0.5em, fill: accent.lighten(91%), sticky: true,
  heading(level: level, text(size: 11.5pt, fill: accent, title)),
)

#let step(level, number, title) = block(
  above: 2em, below: 0.85em, sticky: true,
  heading(level: level, text(size: 10.5pt, {
    if number != "" { text(fill: accent, number + "\u{2003}") }
    title
  })),
)

#let toned(tone, body) = if tone == "plain" { body } else if tone == "aside" {
  text(size: 9.5pt, style: "italic", fill: grey, body)
} else { text(fill: tones.at(tone), body) }

#let breakable(word) = word.clusters().join(box())

#let words(holds, is-apart, tone, body) = block(sticky: holds, above: if is-apart { 1.7em } else { 1.15em }, par(toned(tone, body)))

#let drawing(svg, alt, width) = image(bytes(svg), format: "svg", alt: alt, width: width)

#let centred(holds, ..figures) = block(sticky: holds, width: 100%, align(center, {
  figures.pos().map(box).join(h(3em) + sym.zws)
}))

#let beside(holds, column, figure, body) = block(
  sticky: holds, breakable: false, above: 0.95em,
  grid(columns: (column, 1fr), column-gutter: 1em, align(center, figure), body),
)

// Fractions at full size, in a box as tall as they are.
#let tall(body) = box(inset: (y: 0.08em), text(top-edge: "bounds", bottom-edge: "bounds", body))

#let answer(body) = box(fill: accent.lighten(91%), outset: (y: 0.32em), inset: (x: 0.35em), radius: 2pt, body)
#let pointer = text(fill: accent, size: 0.8em, font: "New Computer Modern Math", "◀\u{fe0e}")

// The right side keeps to the margin, also when it has to go on a line of its own.
#let work(holds, column, lead, body, side) = block(sticky: holds, width: 100%, above: if lead == none { 0.85em } else { 1.25em }, below: 0.85em, par(
  hanging-indent: column + 1.5em, leading: 0.75em,
  {
    if lead == none { h(column) } else { lead }
    body
    if side != none { box(width: 1em); " "; box(); h(1fr); sym.wj; side }
  },
))

#let tabled(holds, is-long, columns, sides, headers, ..cells) = block(
  sticky: holds, width: 100%, spacing: 1.4em, breakable: is-long,
  align(center, table(
    columns: columns, align: sides, stroke: none, inset: (x: 0.8em, y: 0.42em),
    table.header(table.hline(stroke: 0.8pt), ..headers.map(strong), table.hline(stroke: 0.4pt)),
    ..cells,
    table.hline(stroke: 0.8pt),
  )),
)
