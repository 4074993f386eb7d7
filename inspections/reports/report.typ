// The report's layout. All words come from content.json as strings, so none is read as markup.
#import "common.typ": *
#import "labelled_views.typ": drawing, shown
#let words = data.words
#let gaps = if data.coverage == none { () } else { data.coverage.warnings }

// A drawing has a page to itself, or several if it has very many marks.
#let sheet(it, laid-out, is-first) = if laid-out == none {
  if is-first [= #words.sheets]
  heading(level: 2, wrapped(it.title))
  words.lost_sheet
} else {
  for (number, view) in laid-out.pages.enumerate() {
    page(flipped: laid-out.sideways, {
      if is-first and number == 0 [= #words.sheets]
      heading(level: 2, clipped(it.title) + if number > 0 [, #words.continued])
      shown(view)
      let bands = it.legend.map(band => box[#badge(band) #band.label])
      block(above: 2.5mm, text(8.5pt, (small(words.legend), ..bands).join([ #h(3mm)])))
      if number == 0 and laid-out.outside != "" { par(small[#words.outside #laid-out.outside]) }
    })
  }
}

#let photo(one) = stack(
  spacing: 1.5mm,
  if one.file == none { rect(width: 100%, height: 20mm, stroke: rule, small(words.lost)) } else {
    box(fill: wash, image(one.file, width: 100%, height: 62mm, fit: "contain"))
  },
  small(wrapped(one.caption)),
)

#let finding(it) = {
  let short = it.description.len() < 1200 and it.facts.map(row => row.at(1).len()).sum(default: 0) < 1500
  // A second row of pictures stays on the finding's page if it has the cut-outs, and surely fits.
  let is-brief = it.description.len() + it.facts.flatten().map(str.len).sum(default: 0) < 900
  let has-cut-outs = it.photos.len() in (3, 4) and "cut_out_pixels" in it.photos.last()
  let leading = if is-brief and has-cut-outs { 4 } else { 2 }
  let few-rows = leading == 2 or it.history.all(one => one.rows.len() <= 3)
  let together = short and few-rows and it.photos.len() <= leading and it.history.all(one => one.rows.flatten().map(cell => cell.len()).sum() < 1000)
  block(breakable: not short, above: 7mm, width: 100%, stroke: (top: 0.8pt + ink), inset: (top: 3mm), {
    grid(
      columns: (1fr, auto),
      column-gutter: 4mm,
      text(11.5pt, weight: "semibold")[#start-of(it)#it.number #h(2mm) #wrapped(it.title)],
      [#text(muted, it.outcome) #if it.rating != none [#h(2mm) #badge(it.rating) #h(1mm) #it.rating.label]],
    )
    if it.description != "" { par(wrapped(it.description)) }
    many-facts(it.facts)
    if it.photos.len() > 0 {
      grid(columns: (1fr, 1fr), gutter: 4mm, ..it.photos.slice(0, calc.min(leading, it.photos.len())).map(photo))
    }
    if together {
      text(9pt, tables(it.history))
    }
  })
  if it.photos.len() > leading {
    for pair in it.photos.slice(leading).chunks(2) {
      block(breakable: false, grid(columns: (1fr, 1fr), gutter: 4mm, ..pair.map(photo)))
    }
  }
  if not together {
    text(9pt, tables(it.history))
  }
}

#let analysis(it) = {
  heading(level: 2, wrapped(it.title))
  for one in it.warnings { warning(one) }
  facts(it.facts, label: 28mm)
  text(9pt, tables(it.tables))
  if it.picture != none {
    block(breakable: false, {
      image(it.picture, width: 100%)
      grid(
        columns: (14mm,) * it.legend.len(),
        row-gutter: 1mm,
        ..it.legend.map(band => rect(width: 100%, height: 3mm, fill: rgb(band.at(0)))),
        ..it.legend.map(band => small(band.at(1))),
      )
      small(it.caption)
    })
  }
  pagebreak(weak: true)
}

#show: paper.with(words.report)

#text(13pt, muted, wrapped(data.organisation))
#v(34mm)
#text(15pt, accent, weight: "semibold", words.report + if data.mark != "" { " · " + data.mark })
#v(1mm)
#par(leading: 0.4em, spacing: 7mm, text(if data.name.len() > 60 { 20pt } else { 30pt }, weight: "semibold", wrapped(data.name)))
#text(15pt, data.visit)
#v(12mm)
#block(width: 100%, fill: wash, radius: 2mm, inset: 7mm, {
  text(muted, data.scale)
  block(above: 5mm, text(22pt)[#badge(data.rating) #h(2mm) #data.rating.label])
  if data.figures.len() > 0 { block(above: 7mm, facts(data.figures)) }
  if gaps.len() > 0 { block(above: 7mm, gaps.first()) }
})
#v(1fr)
#outline(title: words.contents, depth: 1)
#if data.translated != "" { block(above: 6mm, small(data.translated)) }
#pagebreak()

= #words.summary
#grid(
  columns: (1fr, 1fr),
  column-gutter: 8mm,
  [#heading(level: 2, words.structure) #facts(data.structure, label: 26mm)],
  [
    #heading(level: 2, words.inspection) #facts(data.inspection, label: 26mm)
    #heading(level: 2, words.findings) #facts(data.counts, label: 26mm)
  ],
)
#tables(data.summary)
#if data.attachments.photos.len() > 0 { heading(level: 2, data.attachments.title) }
#for pair in data.attachments.photos.chunks(2) {
  block(breakable: false, grid(columns: (1fr, 1fr), gutter: 4mm, ..pair.map(photo)))
}
#pagebreak(weak: true)

= #words.rating
#text(12pt)[#data.scale #h(2mm) #badge(data.rating) #h(1mm) #data.rating.label]
#{
  show regex("\d[.,]\d . \d[.,]\d . \d[.,]\d"): box
  enum(tight: false, spacing: 0.9em, ..data.steps.map(wrapped))
}
#for it in data.warnings + gaps { warning(it) }
#tables(data.ratings)

#if data.coverage != none [
  = #data.coverage.title
  #block(breakable: false, facts(data.coverage.counts))
  #text(9pt, tables(data.coverage.tables))
]
#if data.views.len() > 0 { pagebreak(weak: true) }

#if data.views.len() > 0 {
  [= #words.drawings]
  for (title, view) in (words.plan, words.elevation).zip(data.views) {
    heading(level: 2, title)
    drawing(view)
    if view.left_out > 0 { small[#words.left_out #view.left_out] }
  }
  par(small(words.through))
  if data.unplaced != "" { par(small[#words.unplaced #data.unplaced]) }
}
#for (number, (it, laid-out)) in data.sheets.zip(data.layouts).enumerate() { sheet(it, laid-out, number == 0) }
#let index-follows-views = data.views.len() > 0 and data.sheets.len() == 0
#if index-follows-views { text(9pt, tables(data.index)) }

= #words.findings
#if data.views.len() == 0 and data.sheets.len() > 0 and data.unplaced != "" {
  par(small[#words.unmarked #data.unplaced])
}
#if data.no_cut_outs != "" { par(small(data.no_cut_outs)) }
#if not index-follows-views { text(9pt, tables(data.index)) }
#if data.findings.len() == 0 { words.no_findings }
#each(data.findings, finding)
#pagebreak(weak: true)

#if data.indicators != none or data.analyses.len() > 0 [= #words.meaning]
#if data.indicators != none {
  heading(level: 2, data.indicators.title)
  par(wrapped(data.indicators.texts.join(" ")))
  text(9pt, tables(data.indicators.tables))
  pagebreak(weak: true)
}
#for it in data.analyses { analysis(it) }

= #words.measures
#if data.measures.len() == 0 { words.no_measures }
#tables(data.measures)

= #words.approval
#block(breakable: false, facts(data.approval))
#tables(data.attachments.documents)
#tables(data.sources)
