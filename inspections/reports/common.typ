// What the report and the minutes share.
#let data = json("content.json")
#let (ink, muted, rule, accent) = (rgb("#1b2530"), rgb("#55616e"), rgb("#dce1e6"), rgb("#17547f"))
#let wash = rgb("#f3f5f7")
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

#let warning(it) = block(width: 100%, fill: rgb("#fdf3d7"), radius: 1mm, inset: 2.5mm, wrapped(it))

#let facts(rows, label: 32mm) = grid(
  columns: (label, 1fr),
  column-gutter: 3mm,
  row-gutter: 0.65em,
  ..rows.map(((name, value)) => (text(muted, hyphenate: data.language != "en", wrapped(name)), if value.starts-with(regex("[0-9a-f]{64}")) { value } else { wrapped(value) })).flatten(),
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

#let paper(title, body) = {
  set document(title: title + ": " + data.name + ", " + data.visit, author: data.organisation)
  set text(10pt, ink, font: ("Source Sans Pro", "Libertinus Serif"), lang: data.language, ligatures: false)
  show heading.where(level: 1): it => block(above: 11mm, below: 5mm, text(16pt, accent, weight: "semibold", it.body))
  show heading.where(level: 2): it => block(above: 7mm, below: 3mm, text(11.5pt, weight: "semibold", it.body))
  set page(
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
  body
}
