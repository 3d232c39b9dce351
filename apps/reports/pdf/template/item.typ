// One item: its verdict first, then what to build, and last the evidence.

#import "style.typ": *
#import "blocks.typ": part, parts, subheading
#import "working.typ": working

#let bar(check) = if check.bar != none {
  let color = if check.ok { accent } else { verdicts.fails.color }
  let used = rect(width: check.bar * 100%, height: 100%, fill: color)
  box(width: 36pt, height: 4.5pt, fill: rgb("#dde3e9"), align(left, used))
}

#let checks(item) = {
  let row(check) = (
    [
      #if check.governs [#bold(check.title) #small[(governs)]] else { check.title } \
      #small((check.compares, check.reference).filter(part => part != "").join(" · "))
    ],
    check.demand,
    check.capacity,
    check.ratio,
    bar(check),
    verdict(check.verdict),
  )
  listing(
    (1fr, auto, auto, auto, auto, auto),
    item.checks.enumerate().map(((index, check)) => {
      let member = check.at("member", default: none)
      let opens = member != none and (index == 0 or item.checks.at(index - 1).member != member)
      if opens { (subheading(member, 6), ..row(check)) } else { row(check) }
    }),
    header: ("Check", "Demand", "Capacity", "Ratio", "", "Result"),
    align: (x, y) => horizon + if x == 0 { left } else { right },
  )
  if item.checks.any(check => check.bar == none) {
    small[A rating or a proof test is only passed or failed, so it has no ratio.]
  }
  if item.checks.any(check => check.verdict.tone == "partial") {
    small[ What rests on the source's word is not calculated here, and is listed as an open point.]
  }
  if item.figures != () { facts(item.figures) }
}

#let wind(it) = {
  if "about" in it { par(it.about) }
  set text(size: 7.8pt)
  grid(columns: (5fr, 6fr), column-gutter: 14pt, facts(it.rows), {
    let header = ("Case", "From the end", "Cf", "Pressure", "Force")
    listing((1fr, auto, auto, auto, auto), it.cases, header: header, align: first-left)
    small[
      This table is at strength level. The design pressure is 0.6 of the largest of Case A, Case C and ASCE 7's
      minimum, from whichever end is worse.
    ]
  })
  if it.drawing != "" { align(center, picture(it.drawing, width: 85%)) }
}

#let bases(item) = {
  lead-in[The design basis is the one to build to. “As published” takes the source's own assumptions, for comparison.]
  let count = if item.bases.any(row => row.last() != "–") { 4 } else { 3 }
  listing(
    (1fr, auto, auto, auto).slice(0, count),
    item.bases.map(((title, design, ..rest)) => (title, bold(design), ..rest).slice(0, count)),
    header: ("", "Design", "As published", "Printed in source").slice(0, count),
    align: first-left,
  )
  for reason in item.why_bases_differ { par(reason) }
  if item.limits != none {
    lead-in[What each check would allow if it were the only one. The least of a column governs.]
    let header = ("Check", ..item.limits.columns)
    listing((1fr, ..item.limits.columns.map(_ => auto)), item.limits.rows, header: header, align: first-left, short: 20)
  }
}

#let test-data(datasets) = for dataset in datasets {
  block(breakable: false, above: 9pt, {
    [#bold(dataset.title) \ #small(dataset.facts)]
    if dataset.reported != () { facts(dataset.reported) }
    if dataset.specimens != () {
      let cell(specimen) = [
        #small(typed(specimen.label)) #h(1fr) #box(if specimen.least { bold(specimen.load) } else { specimen.load })
      ]
      block(below: 4pt, small(dataset.caption))
      let cells = dataset.specimens.map(it => grid.cell(stroke: hairline, inset: 4pt, cell(it)))
      text(size: 7.5pt, grid(columns: (1fr,) * 8, ..cells))
    }
  })
}

#let product-data(parts) = {
  set text(size: 7.3pt)
  let properties(rows) = {
    let is-long((name, value)) = name.len() + value.len() > 38
    let cell((name, value)) = [#text(fill: muted, name) #h(1fr) #box(value)]
    set block(spacing: 4pt)
    for (name, value) in rows.filter(is-long) { block[#text(fill: muted, name): #value] }
    grid(columns: (1fr,) * 3, column-gutter: 14pt, row-gutter: 4pt, ..rows.filter(row => not is-long(row)).map(cell))
  }
  listing((58pt, 1fr), parts.map(part => (bold(part.title), properties(part.rows))), short: 3)
}

#let schedule(item) = {
  if item.status != "ok" {
    let style = verdicts.at(item.status)
    let why = if item.status == "fails" [it fails] else [it is not rated]
    return panel(style.color, style.tint)[#bold[Do not build this item as described:] #why, so it has no schedule.]
  }
  for caveat in item.caveats { caution[#bold[#caveat.word.] #caveat.advice] }
  if item.schedule != () { listing((90pt, 1fr), item.schedule.map(((part, words)) => (bold(part), words))) }
  cited(item.installation)
}

#let materials(rows) = {
  listing((auto, 1fr, auto), rows, header: ("Quantity", "Material", "Length"), align: (right, left, right), short: 16)
}

// In a permit set's appendix, the item `has-sheets` that say what to build and what to beware of.
#let item-section(item, number, page-width, has-sheets: false) = {
  let style = verdicts.at(item.verdict.tone)
  block(breakable: false, above: 22pt, {
    heading(supplement: [Item #number: #item.name], item-title(item))
    par(small(item.about))
    panel(style.color, style.tint, grid(
      columns: (auto, 1fr),
      column-gutter: 12pt,
      align: horizon,
      text(size: 12pt, verdict(item.verdict)),
      [#item.headline #if item.says_left_out [Some things were not checked: see “What was left out”.]],
    ))
    let inputs(rows) = text(size: 7.8pt, facts(rows, columns: (auto, 1fr)))
    if item.drawing == "" {
      let halves = item.inputs.chunks(calc.max(calc.ceil(item.inputs.len() / 2), 1))
      grid(columns: (1fr, 1fr), column-gutter: 24pt, ..halves.map(inputs))
    } else {
      grid(columns: (1fr, 235pt), column-gutter: 24pt, inputs(item.inputs), picture(item.drawing, width: 100%))
    }
  })
  if cautions(item) != () and not has-sheets {
    caution(cautions(item).map(words => par[#bold[Caution.] #words]).join())
  }

  parts(item.opening)
  let checked = if item.checks != () { part("Checks", checks(item)) }
  let is-later = "checks_come_later" in item
  if not is-later { checked }
  parts(item.parts)
  // It goes to the site, so it stays on one sheet unless it is very long.
  let is-long = item.schedule.len() + item.installation.len() > 14
  if not has-sheets { block(breakable: is-long, above: 14pt, part("Installation schedule", schedule(item))) }
  if item.materials != () { part("Materials", materials(item.materials)) }
  let notes = item.notes.filter(note => note.kind == "note").map(note => (note.text, ""))
  if item.conditions + notes != () and not has-sheets { part("Conditions of use", cited(item.conditions + notes)) }
  if is-later { checked }
  if item.wind != none { block(breakable: false, above: 14pt, part("Wind", wind(item.wind))) }
  if item.bases != () { part("Limits on both bases", bases(item)) }
  if item.test_data != () { part("Test data", test-data(item.test_data)) }
  if item.product_data != () { part("Product data", product-data(item.product_data)) }
  if item.working != () { part("Calculations", working(item.working, page-width)) }
}
