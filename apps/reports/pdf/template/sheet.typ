// What is on every sheet: the title block, and the warning that an item does not pass.

#import "style.typ": *
#import "seal.typ": seal-notice

#let abridged(string, length) = {
  let letters = string.clusters()
  if letters.len() > length { letters.slice(0, length - 1).join() + "…" } else { string }
}

#let title-block(package, issue) = context {
  let field(title, body) = block(height: 26pt, width: 100%, clip: true, inset: (y: 1pt), {
    set par(leading: 3pt, spacing: 3.5pt)
    par(caption(title))
    par(text(size: 7.5pt, body))
  })
  grid(
    columns: (1fr, 1.7fr, 108pt, 88pt, 58pt, 56pt),
    stroke: 0.5pt + ink,
    inset: (x: 5pt, top: 3pt, bottom: 2pt),
    field("Issued by", typed(abridged(issue.company, 28))),
    field("Project", typed(abridged(package.project.name, 48))),
    field("Report", bold(issue.number)),
    field("Revision " + str(issue.revision), issue.date),
    field("Seal", bold(if issue.seal == none [Not sealed] else [On sheet 1])),
    field("Sheet", bold[#here().page() of #counter(page).final().first()]),
  )
  seal-notice(issue)
}

#let not-for-construction(package) = if package.verdict != "ok" {
  let which = if package.verdict == "fails" [fails] else [is not rated]
  text(fill: verdicts.at(package.verdict).color, bold[NOT FOR CONSTRUCTION: an item #which])
}

#let running-head(package) = context if here().page() > 1 {
  let sections = query(heading.where(level: 1))
  let begun = sections.filter(it => it.location().page() < here().page())
  let opening = sections.filter(it => it.location().page() == here().page() and it.location().position().y < 70pt)
  set text(size: 7pt, fill: muted)
  grid(
    columns: (1fr, auto),
    column-gutter: 12pt,
    if opening == () and begun != () [#begun.last().supplement, continued],
    not-for-construction(package),
  )
}
