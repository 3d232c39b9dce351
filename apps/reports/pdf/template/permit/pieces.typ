// What a drawing sheet holds. A drawing is never shrunk, or its scale would be false: only text gives way.

#import "../style.typ": *
#import "../blocks.typ": piece
#import "frame.typ": gap

#let subhead(words) = heading(level: 2, numbering: none, outlined: false, words)

#let keynotes(notes) = enum(
  numbering: number => box(width: 1.25em, height: 0.7em, place(center + horizon, circle(
    radius: 0.6em,
    inset: 0pt,
    stroke: 0.5pt + accent,
    align(center + horizon, text(size: 0.8em, fill: accent, bold(str(number)))),
  ))),
  body-indent: 0.4em,
  spacing: 0.7em,
  ..notes,
)

#let drawing(it, notes-beside) = {
  let titled = {
    block(width: 100%, below: 0.5em, align(center, picture(it.svg, width: it.width * 1pt)))
    block(width: 100%, above: 0pt, below: 0.7em, inset: (bottom: 0.4em), stroke: (bottom: rule))[
      #text(size: 1.1em, bold(it.title)) #h(1fr) #box[Scale: #it.scale]
    ]
  }
  let notes = {
    if it.caption != "" { par(it.caption) }
    if it.notes != () { keynotes(it.notes.map(typed)) }
  }
  let both = if notes-beside { grid(columns: (it.width * 1pt, 1fr), column-gutter: gap, titled, notes) } else {
    titled + notes
  }
  block(breakable: false, below: gap, both)
}

#let figures(it) = block(breakable: false, grid(
  columns: it.columns.map(column => column.width * 1pt),
  column-gutter: gap,
  ..it.columns.map(column => column.figures.map(each => drawing(each, it.notes_beside)).join()),
))

// Space is short, so only a column of words takes what the others leave.
#let schedule(it) = {
  let has-words = it.columns.matches("L").len() == 1
  piece(it + (columns: if has-words { it.columns.replace("R", "r") } else { lower(it.columns) }))
}

#let on-sheet(it) = if it.kind == "heading" {
  subhead(it.text)
} else if it.kind == "figures" {
  figures(it)
} else if it.kind == "notes" {
  for (subject, words) in it.rows { par[#if subject != "" { bold(subject + ".") } #words] }
} else if it.kind == "text" {
  block(sticky: true, it.text)
} else if it.kind == "footnote" {
  par(text(fill: muted, it.text))
} else { schedule(it) }

// The largest size of text at which each of `parts`, as (body, width, height), fits.
#let fitting(sizes, ..parts) = {
  let fits(size) = parts.pos().all(((body, width, height)) => {
    measure(text(size: size * 1pt, body), width: width).height <= height
  })
  (sizes.slice(0, -1).find(fits), sizes.last()).find(size => size != none) * 1pt
}
