// The minutes' layout. All words come from content.json as strings, so none is read as markup.
#import "common.typ": *
#let pictures(all) = grid(columns: (1fr, 1fr), gutter: 4mm, ..all.filter(one => one.file != none).map(one => block(
  breakable: false,
  stack(spacing: 1.5mm, box(fill: wash, stroke: 0.4pt + rule, image(one.file, width: 100%, height: 56mm, fit: "contain")), small(wrapped(one.caption))),
)))

#show: paper.with(data.title)

#text(11pt, muted, wrapped(data.organisation))
#v(4mm)
#text(14pt, accent, weight: "semibold", data.title)
#par(leading: 0.4em, spacing: 4mm, text(22pt, weight: "semibold", wrapped(data.name)))
#text(13pt, data.visit)
#v(3mm)
#block(width: 100%, fill: wash, radius: 2mm, inset: 5mm, {
  text(14pt)[#text(10pt, muted, data.scale) #h(3mm) #badge(data.rating) #h(1mm) #data.rating.label]
  block(above: 5mm, facts(data.facts, label: 22mm))
})
#tables(data.summary)

#for item in data.items {
  block(above: 10mm, width: 100%, breakable: false, sticky: true, stroke: (top: 0.8pt + ink), inset: (top: 3mm), {
    grid(
      columns: (1fr, auto),
      column-gutter: 4mm,
      text(13pt, accent, weight: "semibold", wrapped(item.title)),
      if item.rating != none [#badge(item.rating) #h(1mm) #item.rating.label],
    )
    pictures(item.pictures)
  })
  facts(item.facts, label: 28mm)
  text(9pt, tables(item.tables))
  if item.comment_pictures.len() > 0 { pictures(item.comment_pictures) }
}
#tables(data.rest)
#if data.pictures.len() > 0 { pictures(data.pictures) }
#if data.translated != "" { block(above: 8mm, small(data.translated)) }
