// All that a report says of an engineer's seal: the cover's block, each sheet's notice, and the revision history.

#import "style.typ": *

#let seal-width = 2in
#let signature-height = 54pt
#let wording-height(seal) = if seal.wording == "" { 0pt } else { 14pt + 9pt * calc.ceil(seal.wording.len() / 85) }

// The cover keeps a row of this height for the seal and the QR code.
#let seal-row-height(issue) = if issue.seal == none { 160pt } else { 184pt + wording-height(issue.seal) }

// signature_field.py asks where this box is, and lays the PDF's signature field over it.
#let signature-box(issue) = layout(space => block(width: 100%, height: signature-height, stroke: hairline, {
  place(top + left, context {
    let (x, y) = here().position()
    [#metadata((x: x.pt(), y: y.pt(), width: space.width.pt(), height: signature-height.pt())) <signature-field>]
  })
  if issue.seal.signed_here {
    pad(6pt, shrunk(height: signature-height - 12pt, {
      par(text(size: 10pt, bold[Digitally signed by #typed(issue.seal.name)]))
      par(text(size: 7.5pt)[Signed on #issue.date.])
    }))
  }
}))

#let sealed(issue, pictures, is-narrow) = {
  let seal = issue.seal
  let details = [
    #text(size: 10.5pt, bold(typed(seal.name))) \
    #seal.state license #typed(seal.number) \
    License expires #seal.expires \
    #if seal.signed_here [Sealed on] else [Prepared on] #issue.date
  ]
  let alt = "The seal of " + seal.name + ", " + seal.state + " license " + seal.number
  let stamp = if pictures.seal != none { (picture(pictures.seal, alt: alt, width: seal-width, height: seal-width),) }
  let signature = (small[The signature is in the PDF file. Scan the code to confirm it.], signature-box(issue))
  if is-narrow { grid(columns: 100%, row-gutter: 5pt, ..stamp, details, ..signature) } else {
    grid(
      columns: if stamp == none { (210pt,) } else { (seal-width, 1fr) },
      rows: seal-width,
      column-gutter: 12pt,
      ..stamp,
      grid(columns: 100%, rows: (1fr, auto, auto), row-gutter: 4pt, align(horizon, shrunk(details)), ..signature),
    )
  }
  if seal.wording != "" {
    let height = wording-height(seal) * if is-narrow { 1.8 } else { 1 }
    block(height: height, shrunk(text(size: 7.5pt, typed(seal.wording))))
  }
}

// A drawing sheet's `is-narrow`, and as tall as it needs. A cover's fills its row.
#let seal-block(issue, pictures, is-narrow: false) = block(
  width: 100%,
  height: if is-narrow { auto } else { 100% },
  breakable: false,
  stroke: rule,
  inset: 10pt,
  {
    caption("Engineer's seal")
    if issue.seal == none {
      block(width: 100%, height: seal-width - 16pt, align(center + horizon)[
        #block(below: 12pt, text(size: 19pt, bold[Not sealed]))
        No engineer has reviewed or signed this revision. \
        The building department decides whether it needs a seal.
      ])
    } else { sealed(issue, pictures, is-narrow) }
  },
)

// Under the title block of each sheet of a revision that carries a seal.
#let seal-notice(issue) = if issue.seal != none {
  set par(leading: 2.5pt)
  block(above: 4pt, width: 100%, align(center, text(size: 7pt)[
    #bold[Valid only with the digital signature of #sentence(issue.seal.name)] Verify it at #issue.verification_url
  ]))
}

#let seal-statement(issue) = if issue.seal == none [This revision is not sealed.] else [
  This revision is sealed only if the file carries the digital signature of the engineer named on its cover.
]

// What a requester typed has a column of its own, so that it cannot pass for a line of the record.
#let revision-history(issue) = {
  let noted = issue.revisions.any(row => row.note != "")
  let cells(row) = (row.revision, row.date, row.record) + if noted {
    (if row.note != "" { text(fill: muted)[“#typed(row.note)”] },)
  }
  listing(
    (auto, auto, 1fr) + if noted { (1fr,) },
    issue.revisions.map(cells),
    header: ("Revision", "Date", "Record") + if noted { ("Requester's own words",) },
  )
}
