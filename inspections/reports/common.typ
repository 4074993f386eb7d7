// What the report and the minutes share.
#let data = json("content.json")
#let (ink, muted, rule, accent) = (rgb("#1b2530"), rgb("#55616e"), rgb("#dce1e6"), rgb("#17547f"))
#let margin = (x: 18mm, top: 24mm, bottom: 22mm)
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

// Lets a word that is longer than its column break. A regex is slow, so most text skips it.
#let wrapped(it) = if calc.max(0, ..it.split().map(str.len)) < 28 { it } else {
  it.replace(regex("\S{28}"), found => found.text + "\u{200b}")
}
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

// Looks like `facts`, in half the time and memory: a row is a paragraph, unless its label may wrap.
#let many-facts(rows, label: 26mm) = block({
  set block(spacing: 0.65em)
  for (name, value) in rows {
    if name.len() > 14 { facts(((name, value),), label: label) } else {
      let start = box(width: label + 3mm, text(muted, name))
      par(spacing: 0.65em, hanging-indent: label + 3mm, start + wrapped(value))
    }
  }
})

// A very long list is typeset in parts, and its finished pages stand in it as one entry. Such a list
// must not lie within a block, and each entry must begin with `start-of`. See long_lists.py.
#let each(entries, shown) = for it in entries {
  if "pages" not in it { shown(it) } else {
    pagebreak(weak: true)
    for (file, number) in it.pages {
      page(place(dx: -margin.x, dy: -margin.top, image(file, page: number, width: 210mm, height: 297mm)))
    }
  }
}
#let start-of(it) = if "tracked" in it [#metadata(none)<entry>]

#let tables(all) = each(all, it => {
  if it.title != "" { heading(level: 2, it.title) }
  // The widest cells of the whole table give each of its parts the same columns.
  let widest = it.at("widest", default: it.header.map(_ => none))
  let title(name, other) = small(name) + if other != none { block(height: 0mm, spacing: 0mm, hide(cell(other))) }
  table(
    columns: it.widths.map(width => if width == 0 { auto } else { width * 1fr }),
    stroke: (x, y) => (bottom: 0.4pt + rule),
    inset: (x, y) => (left: if x == 0 { 0mm } else { 4mm }, right: 0mm, y: 1.7mm),
    table.header(..it.header.zip(widest).map(pair => title(..pair))),
    ..for (first, ..rest) in it.rows { (start-of(it) + cell(first), ..rest.map(cell)) },
  )
})

#let paper(title, body) = {
  set document(title: title + ": " + data.name + ", " + data.visit, author: data.organisation)
  set text(10pt, ink, font: ("Source Sans Pro", "Libertinus Serif"), lang: data.language, ligatures: false)
  show heading.where(level: 1): it => block(above: 11mm, below: 5mm, text(16pt, accent, weight: "semibold", it.body))
  show heading.where(level: 2): it => block(above: 7mm, below: 3mm, text(11.5pt, weight: "semibold", it.body))
  set page("a4", margin: margin)
  // The pages of a part get these where they are placed.
  set page(
    header: context if counter(page).get().first() > 1 {
      small(grid(columns: (1fr, auto), column-gutter: 5mm, clipped(data.name), clipped(data.visit)))
    },
    footer: context text(7.5pt, muted)[#data.footer #h(1fr) #counter(page).display("1 / 1", both: true)],
    foreground: if data.mark != "" {
      rotate(-40deg, text(84pt, weight: "bold", ink.transparentize(93%), data.mark))
    },
  ) if "is_part" not in data
  body
}
