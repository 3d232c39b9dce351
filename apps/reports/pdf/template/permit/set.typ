// A permit set's drawing sheets.

#import "../style.typ": *
#import "../sheet.typ": abridged
#import "first.typ": first-sheets
#import "frame.typ": frame, gap, margin
#import "pieces.typ": fitting, on-sheet

#let item-sheet(it, sizes, space) = {
  let (lead, flow) = (it.lead, it.blocks).map(blocks => blocks.map(on-sheet).join())
  let lead-width = it.lead_width * 1pt
  let beside = space.width - if lead == none { 0pt } else { lead-width + gap }
  let column = (beside - gap * (it.columns - 1)) / it.columns
  // A few lines are lost at the foot of each column.
  let length = space.height * it.columns - 30pt * (it.columns - 1)
  set text(size: fitting(sizes, (flow, column, length), (lead, lead-width, space.height)))
  let flow = if it.columns > 1 { columns(it.columns, gutter: gap, flow) } else { flow }
  if lead == none { flow } else { grid(columns: (lead-width, beside), column-gutter: gap, lead, flow) }
}

#let permit-set(package, issue, pictures) = {
  let permit = package.permit
  let (width, height) = permit.paper.size.map(points => points * 1pt)
  let space = (width: width - 2 * margin.x, height: height - margin.top - margin.bottom)
  let paper = (width: width, height: height, margin: margin, header: none, footer: none)
  let sheet(title, body) = page(..paper, background: frame(package, issue, title), {
    place(hide(section(title.join(", "))))
    context body()
  })
  set par(leading: 0.45em, spacing: 0.8em)
  set block(spacing: 0.8em)
  set table(inset: (x: 0.35em, y: 0.36em))
  set grid.cell(breakable: auto)
  show heading.where(level: 2): set text(size: 1em)
  show heading.where(level: 2): set block(above: 1.4em, below: 0.7em)

  first-sheets(package, issue, pictures, space, sheet)
  if permit.has_survey {
    sheet(("Survey", "As supplied, and not to scale"), () => {
      picture(pictures.survey, alt: "The survey that the applicant supplied", width: 100%, height: 100%)
    })
  }
  for it in permit.sheets {
    let item = package.items.at(it.item - 1)
    let name = "Item " + str(it.item) + ": " + abridged(if item.label == "" { item.name } else { item.label }, 40)
    sheet((it.title, typed(name)), () => item-sheet(it, permit.paper.text_sizes, space))
  }
}
