// A view of the model or of a drawing, with its findings' labels.
#import "common.typ": *
#let words = data.words

#let outlined(it) = {
  let (colour, _) = colours.at(str(it.colour))
  let (first, ..rest) = it.points.map(point => point.map(value => value * 1mm))
  let path = (curve.move(first), ..rest.map(curve.line), ..if it.kind == "area" { (curve.close(mode: "straight"),) })
  let pen(paint, thickness) = (paint: paint, thickness: thickness, cap: "round", join: "round")
  place(curve(..path, stroke: pen(ink, 2.2pt), fill: if it.kind == "area" { colour.transparentize(55%) }))
  place(curve(..path, stroke: pen(colour, 1.3pt)))
}

#let drawing(view) = block(width: view.width * 1mm, height: (view.height + 5) * 1mm, {
  if "picture" not in view { place(image(view.image, width: view.width * 1mm)) } else {
    let (x, y, width, height) = view.picture.map(value => value * 1mm)
    place(dx: x, dy: y, block(width: width, height: height, clip: true, stroke: 0.4pt + rule, {
      place(image(view.image, width: width, height: height, fit: "stretch"))
      for it in view.outlines { outlined(it) }
    }))
  }
  for label in view.labels {
    let (spot, at) = (label.spot, label.at).map(point => point.map(value => value * 1mm))
    let (radius, rim) = if "picture" in view { (0.7mm, 0.4pt + white) } else { (0.5mm, none) }
    place(line(start: spot, end: at, stroke: 0.5pt + ink))
    place(dx: spot.at(0) - radius, dy: spot.at(1) - radius, circle(radius: radius, fill: ink, stroke: rim))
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
  place(bottom + right, if view.bar == none { small(words.no_scale) } else {
    let bar = box(width: view.bar.length * 1mm, height: 1.2mm, stroke: (rest: 0.6pt + ink, top: none))
    [#bar #small(view.bar.text)]
  })
})

// Around a view that is typeset beforehand, for strokes at its edge.
#let bleed = 2mm

#let shown(view) = {
  let (width, height) = (view.width * 1mm, (view.height + 5) * 1mm)
  // A part of a long list keeps none of these pages, so it needs only their room.
  if "is_part" in data { block(width: width, height: height) } else if "typeset" in view {
    let (file, number) = view.typeset
    let finished = image(file, page: number, width: 100%, height: 100%)
    let whole = box(width: width + 2 * bleed, height: height + 2 * bleed, finished)
    block(width: width, height: height, place(dx: -bleed, dy: -bleed, whole))
  } else { drawing(view) }
}

// As a template of its own, it gives each view a page.
#if "views_alone" in data {
  show: paper.with("")
  for view in data.views_alone { page(width: auto, height: auto, margin: bleed, drawing(view)) }
}
