// Colors and the small pieces that every section is built from.

#let ink = rgb("#1a222c")
#let muted = rgb("#55606d")
#let accent = rgb("#16466e")
#let shade = rgb("#f1f4f7")
#let hairline = 0.4pt + rgb("#ccd3db")
#let rule = 0.7pt + ink

// One of the operator's colors, if they have set it.
#let own-color(code) = if code == "" { accent } else { rgb(code) }

// By tone. Only a pass of everything is green.
#let verdicts = (
  ok: (mark: "✓", color: rgb("#17663a"), tint: rgb("#e9f5ed")),
  partial: (mark: "!", color: rgb("#805200"), tint: rgb("#fff3da")),
  fails: (mark: "✗", color: rgb("#b01f24"), tint: rgb("#fdeceb")),
  not_rated: (mark: "?", color: rgb("#805200"), tint: rgb("#fff3da")),
)

#let bold(body) = text(weight: "semibold", body)
#let small(body) = text(size: 7pt, fill: muted, body)
#let caption(body) = text(size: 6.5pt, fill: muted, tracking: 0.04em, weight: "semibold", upper(body))

// A drawing carries its own description. Any other picture needs an `alt`.
#let described(svg) = {
  let found = svg.match(regex("aria-label=\"([^\"]*)\""))
  if found == none { return "Picture" }
  let entities = (quot: "\"", "#x27": "'", lt: "<", gt: ">", amp: "&")
  found.captures.first().replace(regex("&(quot|#x27|lt|gt|amp);"), it => entities.at(it.captures.first()))
}
#let picture(svg, alt: auto, ..size) = image(
  bytes(svg),
  format: "svg",
  fit: "contain",
  alt: if alt == auto { described(svg) } else { alt },
  ..size,
)

// Text that someone typed. A word too long for any line may break anywhere.
#let typed(string) = {
  show regex("\S{18,}"): word => word.text.clusters().join(box())
  string
}

// A name such as "A. Smith, P.E." brings its own period.
#let sentence(string) = typed(string.trim(".", at: end) + ".")

#let verdict(it) = {
  let style = verdicts.at(it.tone)
  box(text(fill: style.color, weight: "semibold")[#style.mark #it.word])
}

// Scales its body down, where that is needed, to fit the space that is left.
#let shrunk(body, height: auto) = layout(space => {
  let most = if height == auto { space.height } else { height }
  let sized(factor) = block(width: space.width / factor, body)
  let factor = (1, 0.92, 0.84, 0.76, 0.68, 0.6, 0.5).find(f => measure(sized(f)).height * f <= most)
  if factor == 1 { block(breakable: false, width: 100%, body) } else {
    let factor = if factor == none { 0.4 } else { factor }
    scale(factor * 100%, origin: top + left, reflow: true, sized(factor))
  }
})

// A table with ruled rows. A short one stays on one sheet.
#let listing(columns, rows, header: none, align: left, short: 8) = block(breakable: rows.len() > short, table(
  columns: columns,
  align: align,
  stroke: (x, y) => (bottom: if y == 0 and header != none { rule } else { hairline }),
  ..if header != none { (table.header(..header.map(caption)),) },
  ..rows.flatten(),
))

#let facts(rows, columns: (1fr, auto), align: (left, right)) = listing(
  columns,
  rows.map(((label, value)) => (text(fill: muted, label), value)),
  align: align,
  short: 16,
)

#let cited(rows) = if rows != () { list(..rows.map(((words, source)) => [#words #box(small(source))])) }

#let lead-in(body) = block(sticky: true, above: 9pt, below: 5pt, body)

#let panel(color, tint, body) = block(
  width: 100%,
  breakable: false,
  fill: tint,
  stroke: (left: 2.5pt + color),
  inset: (x: 9pt, y: 7pt),
  body,
)

#let first-left(x, y) = if x == 0 { left } else { right }

// A heading that is not an item's. Its title is also what the next sheet's running head shows.
#let section(title, ..options) = heading(numbering: none, supplement: title, ..options, title)

#let caution(body) = panel(verdicts.not_rated.color, verdicts.not_rated.tint, body)

#let item-title(item) = {
  item.name
  if item.label != "" [ – #typed(item.label)]
}

#let cautions(item) = item.notes.filter(note => note.kind != "note").map(note => note.text)
