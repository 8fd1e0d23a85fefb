// The look of a PDF report. It uses only the fonts that Typst carries.
#let grey = rgb("#50565e")
#let colours = (good: rgb("#17692f"), bad: rgb("#b3191f"), warn: rgb("#8a5300"))
#let rule = 0.4pt + rgb("#b9bfc6")

#let report(title, subtitle, lang, footer, body) = {
  set document(title: title, date: none)
  set text(font: "Libertinus Serif", size: 10.5pt, lang: lang, hyphenate: false)
  set par(spacing: 0.75em, leading: 0.55em)
  set page(
    paper: "a4",
    margin: (left: 25mm, right: 15mm, y: 20mm),
    footer: context text(8.5pt, grey)[#footer #h(1fr) #counter(page).display("1 / 1", both: true)],
  )
  show heading: set text(13pt)
  show heading: set block(above: 1.4em, below: 0.7em)
  block(text(17pt, strong(title)))
  block(text(grey, subtitle))
  body
}

#let toned(tone, body) = {
  if tone == "strong" { strong(body) }
  else if tone == "quiet" { text(0.9em, grey, body) }
  else if tone == "code" { text(0.72em, grey, font: "DejaVu Sans Mono", weight: "regular", body.split(".").join("." + sym.zws)) }
  else if tone == "warn" { text(colours.warn, body) }
  else if tone in colours { text(colours.at(tone), strong(body)) }
  else { body }
}

#let paragraph(tone, bullet, body) = if bullet { list(toned(tone, body)) } else { par(toned(tone, body)) }

#let verdict(tone, body) = {
  let colour = colours.at(tone, default: grey)
  block(width: 100%, above: 1.2em, inset: 0.8em, fill: colour.lighten(92%), stroke: (left: 3pt + colour), body)
}

#let symbol-of(base, subscript, italic, bar) = box({
  let letter = if italic { emph(base) } else { base }
  if bar { overline(offset: -0.85em, letter) } else { letter }
  sub(typographic: false, size: 0.75em, subscript)
})

#let gauge(figure, share, ok) = box({
  box(width: 2.4em, height: 0.5em, fill: luma(225), align(left, box(width: share * 100%, height: 100%, fill: if ok { colours.good } else { colours.bad })))
  h(0.4em)
  figure
})

// Displayed maths does not wrap, so a formula is a line of boxed pieces.
#let piece(body) = box({ set text(top-edge: "bounds", bottom-edge: "bounds"); body })
#let wrap() = sym.zws
#let word(body) = math.class("normal", text(font: "Libertinus Serif", style: "normal", body))
#let sign(body, before, after) = math.class("normal", box(inset: (left: before, right: after), if body.len() == 0 { none } else if body.match(regex("\p{L}|[,;/]")) != none { text(font: "Libertinus Serif", body) } else { text(font: "New Computer Modern Math", body) }))
#let equation(body) = par(hanging-indent: 1.2em, leading: 0.7em, body)

#let step(number, title, path, citation, mark, long, body) = block(above: 1.1em, breakable: long, {
  block(below: 0.7em, sticky: true, width: 100%, stroke: (top: rule), inset: (top: 0.6em), grid(
    columns: (2.2em, 1fr, auto),
    [#mark#number.], [#strong(title) #toned("code", path)],
    pad(left: 1em, top: 0.07em, context {
      let cited = text(0.9em, grey, citation)
      box(width: calc.min(measure(cited).width + 1pt, 62mm), align(right, cited))
    }),
  ))
  pad(left: 2.2em, body)
})

#let listing(mark, caption, columns, aligns, heads, cells) = {
  block(sticky: true, above: if caption == none { 0.3em } else { 1.2em }, below: 0.5em)[#mark#if caption != none { strong(caption) }]
  set text(9pt)
  table(
    columns: columns, align: aligns, inset: (x: 0.45em, y: 0.42em), stroke: (_, _) => (bottom: rule),
    fill: (_, row) => if row == 0 { luma(242) }, table.header(..heads), ..cells.map(table.cell.with(breakable: false)),
  )
}

#let picture(source, caption) = block(above: 1.4em, width: 100%, breakable: false, align(center)[
  #image(bytes(source), format: "svg", width: 100%, alt: caption)
  #caption
])
