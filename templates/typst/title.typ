// The title page. `doc` holds the texts of the project's `document`, and pictures of this folder go in as image("logo.png").

#let compact(body) = {
  set par(justify: false, first-line-indent: 0pt, leading: 0.2em, spacing: 0.2em)
  body
}

#let title-page = compact({
  set text(hyphenate: false)
  set align(center)
  let field(height, size, body) = block(width: 100%, height: height, clip: true, layout(room => shrunk(
    room.width,
    height,
    size,
    body,
  )))
  field(40mm, 14pt, [#upper(doc.organization) #v(0.6em) #doc.department])
  v(1fr)
  field(16mm, 14pt, doc.object)
  field(34mm, 20pt, strong(doc.title))
  field(16mm, 16pt, doc.kind)
  field(12mm, 14pt, doc.designation)
  v(1fr)
  grid(
    columns: (1fr, 40mm, 1fr),
    column-gutter: 4mm,
    row-gutter: 4mm,
    align: left + bottom,
    ..doc
      .signatures
      .map(((role, name, date)) => (field(10mm, 14pt, role), line(length: 100%, stroke: thin-line), field(10mm, 14pt, name)))
      .flatten(),
  )
  v(1fr)
  field(12mm, 14pt, (doc.city, doc.year).filter(part => part != "").join(" ", default: ""))
})
