// A permit set's first sheet: the criteria, each item's verdict and limits, the seal, and the site plan.

#import "../style.typ": *
#import "../back.typ": items-alone
#import "../cover.typ": banner, letterhead, source-of-loads
#import "../seal.typ": seal-block
#import "frame.typ": gap
#import "pieces.typ": fitting, on-sheet, subhead

#let seal-strip = 164pt

// Rows that are short enough stand in two columns.
#let criteria(package) = {
  let is-short((label, value)) = label.len() + value.len() < 35 and "\n" not in value
  let listed(rows, ..options) = facts(rows.map(((label, value)) => (label, typed(value))), ..options)
  let short = package.criteria.filter(is-short)
  let halves = short.chunks(calc.max(calc.ceil(short.len() / 2), 1))
  subhead[Design criteria]
  block(below: 0pt, listed(package.criteria.filter(row => not is-short(row)), columns: (34%, 1fr)))
  block(above: 0pt, grid(columns: (1.15fr, 1fr), column-gutter: 6pt, ..halves.map(listed)))
  par(text(fill: muted, source-of-loads(package)))
}

#let item-summary(number, item) = {
  subhead[Item #number: #item-title(item)]
  par[#verdict(item.verdict) #h(0.4em) #if item.status != "ok" { bold[Do not build this item.] } #item.headline]
  if item.at("prescriptive", default: "") != "" { par(bold(item.prescriptive)) }
  par(item.inputs.map(((label, value)) => [#text(fill: muted)[#label:] #value]).join("; "))
  for caveat in item.caveats { par[#bold[#caveat.word.] #caveat.advice] }
  for words in cautions(item).filter(words => words not in item.left_out) { par[#bold[Caution.] #words] }
  if item.left_out != () { par[#bold[Not checked.] #item.left_out.join(" ")] }
}

#let scope(package) = {
  subhead[What was left out]
  par[#items-alone #package.items.map(item => item.at("scope", default: none)).dedup().join(" ")]
  for product in package.products.filter(product => product.by_others != ()) {
    par[#bold[#product.name: its source leaves these to others.] #product.by_others.map(row => row.first()).join(" ")]
  }
}

// An engineer who seals has weighed the open points. Otherwise the plan checker must know of them.
#let calculations(package, issue) = {
  let open = package.products.map(product => product.open_points).sum(default: ())
  if package.permit.appendix { return [#bold[Calculations.] They are in the appendix, with any open points.] }
  par[
    #bold[Calculations.] They are not part of this set. Spanwise engine #package.versions.engine made them from catalog
    #package.versions.catalogue and these sources: #package.permit.sources.join("; ").
  ]
  if open == () { return }
  if issue.seal == none {
    par[#bold[Open points.] The full report explains each. #open.map(point => point.title + ".").dedup().join(" ")]
  } else [The engineer acknowledges the full report's #open.len() open point#if open.len() > 1 [s].]
}

#let strip(package, issue, pictures) = grid(
  columns: 100%,
  row-gutter: 8pt,
  seal-block(issue, pictures, is-narrow: true),
  grid(
    columns: (auto, 1fr),
    column-gutter: 8pt,
    link(issue.verification_url, picture(pictures.qr, alt: "QR code of the verification page", width: 60pt)),
    [#caption("Verify this report") \ #small(link(issue.verification_url, typed(issue.verification_url)))],
  ),
  calculations(package, issue),
)

#let setbacks(plan) = if plan.setbacks != () {
  let row((item, line, required, provided, result)) = (typed(item), line, required, provided, {
    if result == "Meets" { result } else { text(fill: verdicts.fails.color, bold(result)) }
  })
  let header = ("Item", "Lot line", "Required", "Provided", "Setback")
  listing((1fr, auto, auto, auto, auto), plan.setbacks.map(row), header: header)
}

#let site(permit) = if permit.site_plan != none {
  let plan = permit.site_plan
  plan.blocks.map(on-sheet).join()
  if plan.cautions != () { caution(plan.cautions.map(words => par(typed(words))).join()) }
  if not plan.is_long { setbacks(plan) }
} else {
  subhead[Site plan]
  if permit.has_survey [See the survey, which has a sheet of its own.] else {
    caution[#bold[This set has no site plan and no survey.] Most building departments ask for one. Attach it, and show
      the distance from the work to each lot line.]
  }
}

#let opening(package, issue, pictures) = {
  let project = package.project
  let client = if project.prepared_for != "" { "Prepared for " + project.prepared_for }
  let note = issue.revisions.last().note
  letterhead(issue, pictures, 1.4em, 22pt)
  let size = if project.name.clusters().len() > 45 { 1.3em } else { 2em }
  block(above: 0.9em, below: 0.8em, text(size: size, bold(typed(project.name))))
  par((project.address, project.state, client).filter(part => part not in ("", none)).map(typed).join(" · "))
  if note != "" { par[#bold[Revision #issue.revision,] in the requester's own words: “#typed(note)”] }
  if package.verdict != "ok" { banner(package) }
  criteria(package)
  package.cautions.map(caution).join()
}

#let verdicts-alone(package) = {
  let row((number, item)) = {
    let remark = item.at("prescriptive", default: "")
    (str(number), item-title(item) + if remark != "" [\ #bold(remark)], verdict(item.verdict))
  }
  subhead[Items]
  listing((auto, 1fr, auto), package.items.enumerate(start: 1).map(row), align: (left, left, right))
  par[Each verdict holds only with the cautions and limits under “Items and their limits”, which follows.]
}

// `sheet` makes one from its title and its body. The items' limits take a second if the first has no room for them.
#let first-sheets(package, issue, pictures, space, sheet) = context {
  let (permit, sizes) = (package.permit, package.permit.paper.text_sizes)
  let width = permit.site_width * 1pt
  let beside = space.width - width - seal-strip - 2 * gap
  let head = opening(package, issue, pictures)
  let limits = {
    for (number, item) in package.items.enumerate(start: 1) { item-summary(number, item) }
    if permit.site_plan != none and permit.site_plan.is_long { subhead[Setbacks] + setbacks(permit.site_plan) }
    scope(package)
  }
  let has-room = measure(text(size: sizes.last() * 1pt, head + limits), width: beside).height <= space.height
  let about = head + if has-room { limits } else { verdicts-alone(package) }
  let parts = ((about, beside), (site(permit), width), (strip(package, issue, pictures), seal-strip))
  sheet(("Criteria and site plan",), () => {
    set text(size: fitting(sizes, ..parts.map(part => (..part, space.height))))
    let (fit, (_, drawn, sealed)) = (shrunk.with(height: space.height), parts.map(array.first))
    grid(columns: parts.map(array.last), column-gutter: gap, fit(about), drawn, sealed)
  })
  if not has-room {
    sheet(("Items and their limits",), () => text(size: sizes.at(1) * 1pt, columns(3, gutter: gap, limits)))
  }
}
