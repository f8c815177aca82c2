// The frame and the title blocks: forms 5 and 6 of ГОСТ Р 21.101, forms 2 and 2а of ГОСТ 2.104.
// Sizes are in mm from the bottom left corner of the block, y up. `doc` is defined above this template.

#let thick = (thickness: 0.5mm, cap: "square")
#let thin-line = (thickness: 0.2mm)
#let machine = doc.frame == "machine"

// The corner of the block on an A4 sheet.
#let on-sheet(x, y, body) = place(top + left, dx: (20 + x) * 1mm, dy: (292 - y) * 1mm, body)
#let rule(x, y, dx, dy, pen: thick) = on-sheet(x, y, line(end: (dx * 1mm, -dy * 1mm), stroke: pen))

// Text reduced until it fits a cell.
#let shrunk(width, height, size, body) = context {
  let size = size
  let sized(size) = text(size: size, body)
  let is-over(size) = measure(block(width: width, sized(size))).height > height
  while size > 4pt and is-over(size) { size *= 0.9 }
  sized(size)
}

#let graph(x, y, width, height, body, size: 8pt, side: center, fixed: false) = if body != "" {
  let (inner, tall) = ((width - 1) * 1mm, height * 1mm)
  on-sheet(x + 0.5, y + height, block(width: inner, height: tall, clip: not fixed, align(
    side + horizon,
    if fixed { text(size: size, body) } else { shrunk(inner, tall, size, body) },
  )))
}
#let caption(x, y, width, height, body) = graph(x - 2, y, width + 4, height, body, fixed: true)

#let edges = if machine { (0, 7, 17, 40, 55, 65) } else { (0, 10, 20, 30, 40, 55, 65) }
#let captions = if machine { ("Изм.", "Лист", "№ докум.", "Подп.", "Дата") } else {
  ("Изм.", "Кол.уч.", "Лист", "№ док.", "Подп.", "Дата")
}

// The left part of a block whose caption row stands at `row`.
#let changes(height, row) = {
  rule(0, height, 185, 0)
  for y in range(5, height, step: 5) { rule(0, y, 65, 0, pen: if y in (row, row + 5) { thick } else { thin-line }) }
  for (place, name) in captions.enumerate() {
    let (from, to) = (edges.at(place), edges.at(place + 1))
    let start = if to in (7, 10, 30) { row } else { 0 }
    rule(to, start, 0, height - start)
    caption(from, row, to - from, 5, name)
  }
}

#let side-strip = {
  let graphs = ((0, 25, "Инв. № подл."), (25, 60, "Подп. и дата"), (60, 85, "Взам. инв. №"))
  if machine { graphs += ((85, 110, "Инв. № дубл."), (110, 145, "Подп. и дата")) }
  rule(-12, 0, 12, 0)
  for x in (-12, -7) { rule(x, 0, 0, graphs.last().at(1)) }
  for (from, to, name) in graphs {
    rule(-12, to, 12, 0)
    on-sheet(-12, to, rotate(-90deg, reflow: true, block(
      width: (to - from) * 1mm,
      height: 5mm,
      align(center + horizon, text(size: 8pt, name)),
    )))
  }
}

#let border = {
  on-sheet(0, 287, rect(width: 185mm, height: 287mm, stroke: thick))
  side-strip
  caption(140, -4.5, 30, 4, "Формат А4")
}

#let sheet-number = context counter(page).display()

#let first-block = {
  changes(40, 25)
  let split = if machine { 17 } else { 20 }
  for (place, (role, name, date)) in doc.stamp.enumerate() {
    let y = 20 - 5 * place
    graph(0, y, split, 5, role, side: left)
    graph(split, y, 40 - split, 5, name, side: left)
    graph(55, y, 10, 5, date, size: 6pt)
  }
  rule(65, 25, 120, 0)
  rule(135, 0, 0, 25)
  for y in (15, 20) { rule(135, y, 50, 0) }
  for x in (150, 165) { rule(x, 15, 0, 10) }
  if machine { for x in (140, 145) { rule(x, 15, 0, 5, pen: thin-line) } }
  graph(65, 25, 120, 15, doc.designation, size: 16pt)
  graph(65, 0, 70, 25, [#doc.title \ #text(size: 0.8em, doc.kind)], size: 12pt)
  graph(135, 0, 50, 15, doc.organization, size: 10pt)
  caption(135, 20, 15, 5, if machine { "Лит." } else { "Стадия" })
  caption(150, 20, 15, 5, "Лист")
  caption(165, 20, 20, 5, "Листов")
  graph(135, 15, 15, 5, doc.stage, size: 10pt)
  graph(150, 15, 15, 5, sheet-number, size: 10pt, fixed: true)
  graph(165, 15, 20, 5, context counter(page).final().first(), size: 10pt, fixed: true)
}

#let later-block = {
  changes(15, 0)
  rule(175, 0, 0, 15)
  rule(175, 8, 10, 0)
  graph(65, 0, 110, 15, doc.designation, size: 16pt)
  caption(175, 8, 10, 7, "Лист")
}

// The blocks are set once and reused; only the number differs from sheet to sheet.
#let sheet(body) = block(width: 210mm, height: 297mm, {
  set par(justify: false, first-line-indent: 0pt, leading: 0.15em)
  set text(hyphenate: false)
  body
})
#let later-sheet = sheet(border + later-block)

#let frame = if doc.frame != "none" {
  context {
    let number = here().page()
    if number == 2 { sheet(border + first-block) } else if number > 2 {
      place(top + left, later-sheet)
      sheet(graph(175, 0, 10, 8, str(number), size: 10pt, fixed: true))
    }
  }
}

