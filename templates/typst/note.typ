// The page and the blocks of a note.

#let framed = doc.frame != "none"
#let indent = 12.5mm
// Word's single spacing for these metrics is 1.15 em.
#let gap = (1.15 * doc.spacing - 1) * doc.size
#let small = calc.max(doc.size - 2pt, 10pt)

#let part(title) = {
  pagebreak(weak: true)
  show heading: set align(center)
  heading(level: 1, if framed { title } else { upper(title) })
}

#let numbered(level, number, title) = {
  show heading: it => pad(left: indent, it)
  heading(level: level, number + " " + title)
}
#let chapter(number, title) = pagebreak(weak: true) + numbered(1, number, title)
#let section(number, title) = numbered(2, number, title)

#let note(body) = {
  set document(title: doc.title, date: doc.date)
  set text(font: ("Liberation Serif", "STIX Math"), size: doc.size, lang: "ru", top-edge: 0.8em, bottom-edge: -0.2em)
  set text(overhang: false)
  set par(justify: true, leading: gap, spacing: gap, first-line-indent: (amount: indent, all: true))
  set page(
    paper: "a4",
    margin: doc.margin,
    background: frame,
    footer: if not framed { context if here().page() > 1 { align(center, str(here().page())) } },
  )
  show math.equation: set text(font: ((name: "Liberation Serif", covers: regex("[\p{Cyrillic}⁴⁶]")), "STIX Math"))
  show math.equation.where(block: true): set text(top-edge: "bounds", bottom-edge: "bounds")
  show heading: set text(size: doc.size, hyphenate: false)
  show heading: set par(justify: false, first-line-indent: 0pt)
  show heading: set block(above: gap + 0.9em, below: gap + 0.5em)
  show heading.where(level: 1): set text(size: if framed { doc.size + 2pt } else { doc.size })

  title-page
  pagebreak()
  // The first block is 25 mm taller than the later ones.
  if framed { place(bottom, float: true, clearance: 0pt, block(height: 25mm)) }
  align(center, block(below: gap + 0.5em, strong(if framed { doc.contents } else { upper(doc.contents) })))
  {
    set par(justify: false, first-line-indent: 0pt)
    outline(title: none, indent: 1em)
  }
  body
}

#let lead(body) = block(sticky: true, width: 100%, above: gap, below: gap, par(body))
#let item(marker, body) = par[#marker~#body]
#let un(name) = h(0.25em) + math.class("normal", name)

#let legend(..lines) = for (place, line) in lines.pos().enumerate() {
  par(first-line-indent: 0pt, hanging-indent: 1.8em, box(width: 1.8em, if place == 0 [где]) + line)
}

// A last guard for a line whose estimated width is near the limit.
#let fit(line) = layout(room => {
  let width = measure(line).width
  if width > room.width { scale(room.width / width * 100%, reflow: true, box(width: width, line)) } else { line }
})

// `sticky` keeps a formula on the page of its legend.
#let formula(number, sticky: false, ..lines) = {
  let lines = lines.pos()
  let cells = lines.enumerate().map(((place, line)) => (line, if place + 1 == lines.len() [(#number)]))
  block(above: gap + 0.35em, below: gap + 0.35em, breakable: lines.len() > 5, sticky: sticky, grid(
    columns: (1fr, auto),
    column-gutter: 0.5em,
    row-gutter: 0.7em,
    align: center + horizon,
    ..cells.flatten(),
  ))
}

// The caption is a row of the repeated head, so that later pages can say «Продолжение таблицы».
#let table-part = counter("table-part")
#let tabular(caption, continued, widths, sides, heads, long, ..cells) = block(
  above: gap + 0.4em,
  below: gap + 0.7em,
  breakable: long,
  compact({
    let title = if long {
      table-part.step()
      context if table-part.get().first() > 1 { continued } else { caption }
    } else { caption }
    if long { table-part.update(0) }
    set text(size: small)
    set table.cell(breakable: false)
    table(
      columns: widths,
      align: (x, y) => sides.at(x) + horizon,
      inset: (x: 1.5mm, y: (8mm - small) / 2),
      stroke: thin-line,
      table.header(
        table.cell(colspan: widths.len(), stroke: none, align: left, inset: (x: 0pt, top: 0pt, bottom: 2mm), text(
          size: doc.size,
          title,
        )),
        ..heads.map(head => table.cell(align: center + horizon, stroke: thin-line, head)),
        // The double rule under the head.
        ..if framed { (table.cell(colspan: widths.len(), inset: 0.3mm, none),) },
      ),
      ..cells,
    )
  }),
)

#let axis-line = (thickness: 0.15mm, dash: (4mm, 0.8mm, 0.5mm, 0.8mm))
#let dashed = (thickness: 0.2mm, dash: (1.5mm, 0.8mm))

#let shape(pen, fill, first, ..rest) = place(curve(
  stroke: if pen == thick { (thickness: 0.45mm, join: "round") } else { pen },
  fill: fill,
  curve.move(first),
  ..rest.pos().map(curve.line),
  ..if fill != none { (curve.close(mode: "straight"),) },
))

// `top` stands for a centred label that is read upward.
#let inscription(anchor, (x, y), body) = {
  let label = block(width: 120mm, height: 10mm, align(horizon + if anchor == top { center } else { anchor }, body))
  let shift = if anchor == left { 0mm } else if anchor == right { 120mm } else { 60mm }
  let point = box(width: 0pt, height: 0pt, place(dx: -shift, dy: -5mm, label))
  place(dx: x, dy: y, if anchor == top { rotate(-90deg, point) } else { point })
}

#let drawing((width, height), size, ..parts) = block(width: width, height: height, {
  set align(left)
  set text(size: size)
  parts.pos().join()
})

#let picture(caption, body) = block(above: gap + 0.5em, below: gap + 0.6em, breakable: false, width: 100%, compact({
  set align(center)
  set text(hyphenate: false)
  body
  v(0.6em)
  caption
}))
