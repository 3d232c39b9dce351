// A calculation report. All of its content arrives as JSON, and strings are never read as markup.

#import "style.typ": *
#import "sheet.typ": running-head, title-block
#import "permit/set.typ": permit-set
#import "cover.typ": cover
#import "front.typ": combinations, contents, summary
#import "item.typ": item-section
#import "back.typ": findings, left-out, record

#let (package, issue, pictures) = json(bytes(sys.inputs.document))
#assert(package.format == 4, message: "it was requested under a later release, which this worker does not have")

#let paper = if package.options.paper == "a4" { (width: 210mm, height: 297mm) } else { (width: 8.5in, height: 11in) }
#let margin = (x: 46pt, top: 50pt, bottom: 72pt)
#let body-height = paper.height - margin.top - margin.bottom

#set document(
  title: issue.number + " revision " + str(issue.revision) + ": " + package.project.name,
  author: issue.company,
)
#set page(
  ..paper,
  margin: margin,
  header: running-head(package),
  footer: title-block(package, issue),
  footer-descent: 12pt,
)
// Inter would otherwise turn 2x6 into 2×6, and -> into an arrow.
#set text(font: ("Inter", "DejaVu Sans"), size: 8.5pt, fill: ink, lang: "en", region: "us", features: (calt: 0))
#set par(leading: 4.5pt, spacing: 7pt)
#set block(spacing: 8pt)
#set list(spacing: 5pt, indent: 2pt)
#set table(inset: (x: 5pt, y: 3.8pt))
#set grid.cell(breakable: false)
#set table.cell(breakable: false)
#show math.equation: set text(font: ("New Computer Modern Math", "DejaVu Sans"), size: 8.8pt)

#set heading(numbering: (..numbers) => if numbers.pos().len() == 1 { "Item " + str(numbers.at(0)) + ":" } else {
  numbering("1.1", ..numbers)
})
#show heading: set text(weight: "semibold", fill: own-color(issue.heading_color))
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 1): set block(above: 22pt, below: 9pt, width: 100%)
#show heading.where(level: 1): set block(inset: (bottom: 5pt), stroke: (bottom: 1pt + own-color(issue.heading_color)))
#show heading.where(level: 2): set text(size: 10pt)
#show heading.where(level: 2): set block(above: 14pt, below: 7pt)

#let permit = package.permit
#if permit == none {
  cover(package, issue, pictures)
  pagebreak()
} else { permit-set(package, issue, pictures) }
#if permit == none or permit.appendix {
  contents(if permit == none [Contents] else [Appendix: calculations], body-height)
  summary(package, body-height)
  combinations(package)
  for (number, item) in package.items.enumerate(start: 1) {
    item-section(item, number, paper.width - 2 * margin.x, has-sheets: permit != none)
  }
  findings(package.products, issue.seal != none)
  if permit == none { left-out(package) }
  record(package, issue)
}
