// What is on every drawing sheet: the border and the title block.

#import "../style.typ": *
#import "../cover.typ": contractor
#import "../seal.typ": seal-notice
#import "../sheet.typ": abridged, not-for-construction

// jobs/report/sheets.py sizes the drawings for these.
#let margin = (x: 26pt, top: 26pt, bottom: 74pt)
#let gap = 12pt
#let edge = 18pt
#let fields-height = 37pt
#let foot-height = 13pt

#let fields(package, issue, title) = {
  let field(name, first, ..rest) = shrunk(height: fields-height - 6pt, {
    set par(leading: 2.6pt, spacing: 2.6pt)
    par(caption(name))
    par(bold(first))
    for line in rest.pos().filter(line => line != "") { par(line) }
  })
  let project = package.project
  let (builder, ..reach) = if contractor(project) == () { ("",) } else { contractor(project) }
  grid(
    columns: (1fr, 1.5fr, 1.5fr, 1.3fr, 124pt, 52pt, 46pt),
    rows: fields-height,
    stroke: 0.5pt + ink,
    inset: (x: 4pt, y: 3pt),
    field("Issued by", typed(abridged(issue.company, 40))),
    field("Contractor", typed(builder), typed(reach.join(" · ", default: ""))),
    field("Project", typed(abridged(project.name, 60)), typed(abridged(project.address, 90))),
    field("Sheet title", ..title),
    field("Report", issue.number, [Revision #issue.revision, #issue.date]),
    field("Seal", if issue.seal == none [Not sealed] else [On sheet 1]),
    field("Sheet", context [#here().page() of #counter(page).final().first()]),
  )
}

// A printer that shrinks the sheet to fit makes every scale false, and the bar shows whether it did.
#let foot(package, issue) = {
  let (size, words) = if package.options.units == "si" { (25mm, [25 mm]) } else { (1in, [1 in]) }
  grid(
    columns: (auto, auto, 1fr, auto),
    column-gutter: 5pt,
    rows: foot-height,
    align: horizon,
    inset: (x: 2pt),
    rect(width: size, height: 3pt, fill: ink, stroke: none),
    small[Print at 100% on #package.permit.paper.name. The bar is then #words long.],
    shrunk(height: foot-height, seal-notice(issue)),
    not-for-construction(package),
  )
}

#let frame(package, issue, title) = pad(edge, {
  set text(size: 7.2pt)
  set align(top + left)
  grid(
    columns: 100%,
    rows: (1fr, fields-height, foot-height),
    stroke: 0.9pt + ink,
    [], fields(package, issue, title), foot(package, issue),
  )
})
