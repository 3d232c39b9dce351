// Between the cover and the items: contents, summary and the load combinations.

#import "style.typ": *

#let contents(title, height) = {
  section(outlined: false, bookmarked: true, title)
  context {
    let sheet(it) = str(it.location().page())
    let headings = query(heading.where(outlined: true))
    let sections = ()
    for it in headings {
      if it.level == 1 { sections.push((it, ())) } else { sections.last().last().push(it) }
    }
    let row((it, parts)) = (
      if it.numbering == none { link(it.location(), it.body) } else {
        link(it.location(), bold[Item #counter(heading).at(it.location()).first(): #it.body])
        linebreak()
        small(parts.map(part => box(link(part.location())[#part.body, #sheet(part)])).join([ · ]))
      },
      sheet(it),
    )
    let listed = listing((1fr, auto), sections.map(row), header: ("Section", "Sheet"), align: first-left)
    shrunk(height: height - 40pt, listed)
  }
}

#let summary(package, height) = block(breakable: false, above: 22pt, {
  section[Summary]
  shrunk(height: height - 40pt, {
    let row((number, item)) = (
      str(number),
      [#bold(item-title(item)) \ #small(item.job)],
      if item.status == "not_rated" [Outside its sources] else { item.governing },
      item.ratio,
      verdict(item.verdict),
    )
    listing(
      (auto, 1fr, 110pt, auto, auto),
      package.items.enumerate(start: 1).map(row),
      header: ("Item", "Product and job", "Governing check", "Ratio", "Verdict"),
      align: (x, y) => horizon + if x < 3 { left } else { right },
    )
    par(small[
      A ratio is demand over capacity, and passes up to 1. Ratios are rounded up and allowables down. A verdict holds
      only with the item's conditions of use and all that its schedule or notes demand, and covers nothing under “What was left out”.
      #if package.options.detail == "summary" [This summary leaves out the test data and the working.]
    ])
    let open = package.products.map(product => product.open_points.len()).sum(default: 0)
    if open > 0 {
      let points = bold[#open open point#if open > 1 [s]]
      par[The sources leave #points, set out under “Where this differs from the sources”.]
    }
    package.cautions.map(caution).join()
  })
})

#let combinations(package) = if package.combinations != () {
  block(breakable: false, above: 22pt, {
    section[Load combinations]
    let rows = package.combinations.map(((name, ..rest)) => (bold(name), ..rest))
    listing((auto, 1fr, auto), rows, header: ("Combination", "Applied as", "Items"), align: (left, left, right))
    par(small[
      D is dead load, L live load, S snow load and W wind load, in allowable stress design (ASCE 7, section 2.4.1). No
      other combination is checked: not live load with snow, and not earthquake, ice or flood.
    ])
  })
}
