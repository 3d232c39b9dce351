// After the items: findings, what is left to others, references and the revision history.

#import "style.typ": *
#import "seal.typ": revision-history, seal-statement

#let findings(products, sealed) = {
  section[Where this differs from the sources]
  let discussed = products.filter(product => product.differences + product.open_points + product.notes != ())
  if discussed == () [No difference between the design basis and the sources bears on these items.]
  for product in discussed {
    lead-in(bold(product.name))
    if product.differences != () {
      let row(it) = ([#it.title \ #small(it.where)], it.source_uses, it.design_uses, it.why)
      let header = ("Finding", "The source uses", "This report uses", "Why")
      text(size: 7.8pt, listing((3fr, 4fr, 4fr, 5fr), product.differences.map(row), header: header))
    }
    for point in product.open_points {
      caution[
        #bold[Open point: #point.title.] #point.why #box(small(point.where))
        #if sealed [\ #small[Acknowledged by the engineer who sealed this revision.]]
      ]
    }
    cited(product.notes.map(note => ([#note.title. #note.why], note.where)))
  }
}

#let items-alone = [This report checks its items alone. It does not cover the structure that carries them, the
  workmanship, or whether the loads given are the ones that the jurisdiction requires.]

#let left-out(package) = {
  let products = package.products
  section[What was left out]
  lead-in(items-alone)
  for (number, item) in package.items.enumerate(start: 1).filter(((_, item)) => item.left_out != ()) {
    lead-in(bold[Not checked in item #number, #item-title(item)])
    list(..item.left_out)
  }
  for (number, item) in package.items.enumerate(start: 1).filter(((_, item)) => "scope" in item) {
    lead-in(bold[The scope of item #number, #item-title(item)])
    par(item.scope)
  }
  for product in products.filter(product => product.by_others != ()) {
    lead-in(bold[Left to others: #product.name])
    cited(product.by_others)
  }
}

// These two stay together, so that the last sheet never holds only a line or two.
#let record(package, issue) = block(breakable: issue.revisions.len() > 12, above: 22pt, {
  section[References]
  listing((22pt, 1fr), package.references)
  if package.standards != () {
    listing((auto, 1fr, auto), package.standards, header: ("Standard", "Title", "Editions cited"))
  }
  par(small[
    Codes and standards are cited at the step that uses them. Calculated by Spanwise engine #package.versions.engine,
    from catalog #package.versions.catalogue.
  ])
  section[Revision history]
  revision-history(issue)
  panel(accent, shade)[
    #bold(seal-statement(issue))
    To learn whether it, or data that it rests on, has been superseded, and whether a file is the one that was issued,
    scan the code on the cover or open #link(issue.verification_url, typed(issue.verification_url)).
  ]
  align(center, caption("End of report"))
})
