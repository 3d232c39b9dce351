#import "style.typ": *
#import "seal.typ": seal-block, seal-row-height

#let banner(package) = {
  let style = verdicts.at(package.verdict)
  let count = package.items.len()
  let numbered = package.items.enumerate(start: 1)
  let partial = numbered.filter(((_, item)) => item.caveats != ())
  let caveats = if partial != () {
    caution({
      set par(spacing: 6pt)
      for caveat in partial.map(((_, item)) => item.caveats).flatten().dedup() {
        par(text(size: 11pt, fill: verdicts.partial.color, bold(caveat.word)))
        for (number, item) in partial.filter(((_, item)) => caveat in item.caveats) {
          par[Item #number, #item.name, #bold(caveat.caveat).]
        }
      }
      if package.verdict == "ok" { par[Every check that was made passes.] }
    })
  }
  if package.verdict == "ok" {
    if caveats != none { return caveats }
    let which = if count == 1 [The item passes] else if count == 2 [Both items pass] else [All #count items pass]
    let words = bold[#style.mark #which every check that was made]
    return panel(style.color, style.tint, text(size: 11pt, fill: style.color, words))
  }
  let numbers(status) = numbered.filter(((_, item)) => item.status == status)
  block(width: 100%, fill: style.color, inset: 12pt, {
    set text(fill: white, size: 10pt)
    set par(spacing: 6pt)
    block(below: 10pt, text(size: 17pt, bold[NOT FOR CONSTRUCTION]))
    for (status, words) in (fails: "FAILS", not_rated: "is NOT RATED") {
      for (number, item) in numbers(status) { par[Item #number, #item.name, #bold(words).] }
    }
  })
  caveats
}

#let verification(issue, pictures) = block(width: 100%, height: 100%, stroke: hairline, inset: 10pt, {
  caption("Verify this report")
  align(center, link(issue.verification_url, pad(y: 3pt, picture(pictures.qr, alt: "QR code of the verification page", width: 72pt))))
  align(center, text(size: 6.5pt, fill: muted, link(issue.verification_url, typed(issue.verification_url))))
})

#let letterhead(issue, pictures, size, logo-height) = {
  grid(
    columns: (1fr, auto),
    align: horizon,
    column-gutter: 12pt,
    {
      text(size: size, fill: own-color(issue.letterhead_color), bold(typed(issue.company)))
      if issue.contacts != () {
        block(above: 7pt, text(size: 0.9em, fill: muted, issue.contacts.map(line => box(typed(line))).join(" · ")))
      }
    },
    if pictures.logo != none {
      let logo = picture(pictures.logo, alt: "Logo of " + issue.company, height: 100%)
      box(height: logo-height, width: 4.2 * logo-height, align(right, logo))
    },
  )
  line(length: 100%, stroke: 1.5pt + own-color(issue.letterhead_color))
}

#let contractor(project) = {
  let (company, license, phone) = ("", "_license", "_phone").map(part => project.at("contractor" + part, default: ""))
  (company, if license == "" { "" } else { "License " + license }, phone).filter(part => part != "")
}

#let source-of-loads(package) = if package.site_source != "" [
  The other loads are as the requester gave them. Confirm them with the building department.
] else [
  The loads are as the requester gave them. They have not been checked against the jurisdiction's maps.
]

#let cover(package, issue, pictures) = {
  let project = package.project
  let particulars = (
    ("Site", project.address),
    ("State", project.state),
    ("Prepared for", project.prepared_for),
    ("Contractor", contractor(project).join(" · ", default: "")),
    ("Report", issue.number + ", revision " + str(issue.revision)),
    ("Date", issue.date),
    ("Covers", package.items.map(item => item.name).dedup().join("; ")),
  ).filter(((_, value)) => value != "")
  let wide = facts.with(columns: (150pt, 1fr), align: left)

  block(height: 100%, grid(
    columns: 100%,
    rows: (1fr, seal-row-height(issue)),
    row-gutter: 14pt,
    shrunk({
      set text(size: 9pt)
      letterhead(issue, pictures, 14pt, 36pt)
      v(26pt)
      let scope = if package.options.detail == "summary" [: summary]
      text(size: 12pt, fill: muted)[Structural calculations#scope]
      let size = if project.name.clusters().len() > 60 { 15pt } else { 26pt }
      block(above: 12pt, below: 20pt, text(size: size, bold(typed(project.name))))
      banner(package)
      v(8pt)
      wide(particulars.map(((label, value)) => (label, typed(value))))
      block(above: 22pt, below: 6pt, text(size: 11pt, fill: own-color(issue.heading_color), bold[Design criteria]))
      wide(package.criteria.map(((label, value)) => (label, typed(value))))
      par(small(source-of-loads(package)))
    }),
    grid(
      columns: (1fr, 160pt),
      rows: 100%,
      column-gutter: 10pt,
      seal-block(issue, pictures), verification(issue, pictures),
    ),
  ))
}
