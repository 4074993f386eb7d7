// The report's layout. All words come from content.json as strings, so none is read as markup.
#let data = json("content.json")
#let words = data.words
#let (ink, muted, rule, accent) = (rgb("#1b2530"), rgb("#55616e"), rgb("#dce1e6"), rgb("#17547f"))
// As in the browser's ratings.css: each colour, and the text on it.
#let colours = (
  "0": (white, ink),
  "1": (rgb("#2c6bb0"), white),
  "2": (rgb("#abd9e9"), ink),
  "3": (rgb("#fee08b"), ink),
  "4": (rgb("#f4803f"), black),
  "5": (rgb("#a50026"), white),
  "9": (rgb("#5f6872"), white),
)

// Lets a word that is longer than its column break. Drops control characters, and the overrides
// of direction that would mirror the figures beside them.
#let wrapped(it) = it.replace(regex("[\\x00-\\x08\\x0b-\\x1f\u{202a}-\u{202e}\u{2066}-\u{2069}]"), "").replace(regex("\S{28}"), found => found.text + "\u{200b}")
#let clipped(it) = wrapped(if it.clusters().len() > 70 { it.clusters().slice(0, 70).join() + "…" } else { it })
#let small(it) = text(8.5pt, muted, it)

#let badge(rating) = {
  let (fill, on) = colours.at(str(rating.colour))
  box(
    fill: fill,
    stroke: 0.4pt + black.transparentize(75%),
    radius: 0.22em,
    inset: (x: 0.45em),
    outset: (y: 0.3em),
    text(on, weight: "semibold", rating.text),
  )
}

#let cell(it) = {
  if type(it) == str { wrapped(it) } else if "amount" in it {
    align(right, box(it.amount))
  } else if "code" in it { text(7pt, font: "DejaVu Sans Mono", it.code) } else { badge(it) }
}

#let facts(rows, label: 32mm) = grid(
  columns: (label, 1fr),
  column-gutter: 3mm,
  row-gutter: 0.65em,
  ..rows.map(((name, value)) => (text(muted, wrapped(name)), if value.starts-with(regex("[0-9a-f]{64}")) { value } else { wrapped(value) })).flatten(),
)

#let tables(all) = for it in all {
  if it.title != "" { heading(level: 2, it.title) }
  table(
    columns: it.widths.map(width => if width == 0 { auto } else { width * 1fr }),
    stroke: (x, y) => (bottom: 0.4pt + rule),
    inset: (x, y) => (left: if x == 0 { 0mm } else { 4mm }, right: 0mm, y: 1.7mm),
    table.header(..it.header.map(small)),
    ..it.rows.flatten().map(cell),
  )
}

#let drawing(view) = block(width: view.width * 1mm, height: (view.height + 5) * 1mm, {
  place(image(view.image, width: view.width * 1mm))
  for label in view.labels {
    let (spot, at) = (label.spot, label.at).map(point => point.map(value => value * 1mm))
    place(line(start: spot, end: at, stroke: 0.5pt + ink))
    place(dx: spot.at(0) - 0.5mm, dy: spot.at(1) - 0.5mm, circle(radius: 0.5mm, fill: ink))
  }
  for label in view.labels {
    let width = calc.max(4.6, 1.2 + 1.4 * label.text.len()) * 1mm
    let (fill, on) = colours.at(str(label.colour))
    place(dx: label.at.at(0) * 1mm - width / 2, dy: (label.at.at(1) - 2.3) * 1mm, box(
      width: width,
      height: 4.6mm,
      radius: 2.3mm,
      fill: fill,
      stroke: 0.5pt + ink,
      align(center + horizon, text(7.5pt, on, weight: "semibold", label.text)),
    ))
  }
  let bar = box(width: view.bar.length * 1mm, height: 1.2mm, stroke: (rest: 0.6pt + ink, top: none))
  place(bottom + right, [#bar #small(view.bar.text)])
})

#let finding(it) = {
  let photo(one) = stack(
    spacing: 1.5mm,
    if one.file == none { rect(width: 100%, height: 20mm, stroke: rule, small(words.lost)) } else {
      box(fill: rgb("#f3f5f7"), image(one.file, width: 100%, height: 62mm, fit: "contain"))
    },
    small(wrapped(one.caption)),
  )
  let short = it.description.len() < 1200 and it.facts.map(row => row.at(1).len()).sum(default: 0) < 1500
  let together = short and it.photos.len() <= 2 and it.history.all(one => one.rows.flatten().map(cell => cell.len()).sum() < 1000)
  block(breakable: not short, above: 7mm, width: 100%, stroke: (top: 0.8pt + ink), inset: (top: 3mm), {
    grid(
      columns: (1fr, auto),
      column-gutter: 4mm,
      text(11.5pt, weight: "semibold")[#it.number #h(2mm) #wrapped(it.title)],
      [#text(muted, it.outcome) #if it.rating != none [#h(2mm) #badge(it.rating) #h(1mm) #it.rating.label]],
    )
    if it.description != "" { par(wrapped(it.description)) }
    facts(it.facts, label: 26mm)
    if it.photos.len() > 0 {
      grid(columns: (1fr, 1fr), gutter: 4mm, ..it.photos.slice(0, calc.min(2, it.photos.len())).map(photo))
    }
    if together {
      text(9pt, tables(it.history))
    }
  })
  if it.photos.len() > 2 {
    for pair in it.photos.slice(2).chunks(2) {
      block(breakable: false, grid(columns: (1fr, 1fr), gutter: 4mm, ..pair.map(photo)))
    }
  }
  if not together {
    text(9pt, tables(it.history))
  }
}

#set document(title: words.report + ": " + data.name + ", " + data.visit, author: data.organisation)
#set text(10pt, ink, font: ("Source Sans Pro", "Libertinus Serif"), lang: data.language, ligatures: false)
#show heading.where(level: 1): it => block(above: 11mm, below: 5mm, text(16pt, accent, weight: "semibold", it.body))
#show heading.where(level: 2): it => block(above: 7mm, below: 3mm, text(11.5pt, weight: "semibold", it.body))
#set page(
  "a4",
  margin: (x: 18mm, top: 24mm, bottom: 22mm),
  header: context if counter(page).get().first() > 1 {
    small(grid(columns: (1fr, auto), column-gutter: 5mm, clipped(data.name), clipped(data.visit)))
  },
  footer: context text(7.5pt, muted)[#data.footer #h(1fr) #counter(page).display("1 / 1", both: true)],
  foreground: if data.mark != "" {
    rotate(-40deg, text(84pt, weight: "bold", ink.transparentize(93%), data.mark))
  },
)

#text(13pt, muted, wrapped(data.organisation))
#v(34mm)
#text(15pt, accent, weight: "semibold", words.report + if data.mark != "" { " · " + data.mark })
#v(1mm)
#par(leading: 0.4em, spacing: 7mm, text(if data.name.len() > 60 { 20pt } else { 30pt }, weight: "semibold", wrapped(data.name)))
#text(15pt, data.visit)
#v(12mm)
#block(width: 100%, fill: rgb("#f3f5f7"), radius: 2mm, inset: 7mm, {
  text(muted, data.scale)
  block(above: 5mm, text(22pt)[#badge(data.rating) #h(2mm) #data.rating.label])
  if data.figures.len() > 0 { block(above: 7mm, facts(data.figures)) }
})
#v(1fr)
#outline(title: words.contents, depth: 1)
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
#pagebreak(weak: true)

= #words.rating
#text(12pt)[#data.scale #h(2mm) #badge(data.rating) #h(1mm) #data.rating.label]
#{
  show regex("\d\.\d . \d\.\d . \d\.\d"): box
  enum(tight: false, spacing: 0.9em, ..data.steps.map(wrapped))
}
#for warning in data.warnings {
  block(width: 100%, fill: rgb("#fdf3d7"), radius: 1mm, inset: 2.5mm, wrapped(warning))
}
#tables(data.ratings)
#if data.views.len() > 0 { pagebreak(weak: true) }

= #words.drawings
#if data.views.len() == 0 { words.no_drawing } else {
  for (title, view) in (words.plan, words.elevation).zip(data.views) {
    heading(level: 2, title)
    drawing(view)
    if view.left_out > 0 { small[#words.left_out #view.left_out] }
  }
  par(small(words.through))
  if data.unplaced != "" { par(small[#words.unplaced #data.unplaced]) }
}
#text(9pt, tables(data.index))

= #words.findings
#if data.findings.len() == 0 { words.no_findings }
#for it in data.findings { finding(it) }
#pagebreak(weak: true)

= #words.measures
#if data.measures.len() == 0 { words.no_measures }
#tables(data.measures)

= #words.approval
#block(breakable: false, facts(data.approval))
#tables(data.sources)
