// The certification sheet (информационно-удостоверяющий лист) of a finished file: form 15 of ГОСТ Р 21.101.

#let certification(file, checksum, size, revision, changed) = {
  let name = "Информационно-удостоверяющий лист"
  set document(title: name, date: doc.date)
  set text(font: ("Liberation Serif", "STIX Math"), size: 11pt, lang: "ru")
  set page(paper: "a4", margin: (left: 20mm, right: 5mm, y: 15mm))
  set table(stroke: 0.3mm, inset: (x: 1.5mm, y: 3mm), align: center + horizon)
  set block(spacing: 0pt)
  let rows(widths, ..cells) = table(columns: widths.map(width => width * 1mm), ..cells)
  rows(
    (15, 50, 80, 40),
    [Номер п/п], [Обозначение документа], [Наименование документа], [Номер последнего изменения (версии)],
    [1], doc.designation, [#doc.title \ #doc.kind], revision,
  )
  rows((65, 120), [CRC32], checksum)
  rows(
    (65, 80, 40),
    [Наименование файла], [Дата и время последнего изменения файла], [Размер файла, байт],
    file, changed, size,
  )
  rows(
    (50, 55, 40, 40),
    [Характер работы], [Фамилия], [Подпись], [Дата подписания],
    ..doc.signatures.map(((role, person, date)) => (role, person, [], date)).flatten(),
  )
  rows(
    (65, 80, 20, 20),
    table.cell(rowspan: 2, name), table.cell(rowspan: 2, if doc.designation != "" { doc.designation + "-УЛ" }), [Лист], [Листов],
    [1], [1],
  )
}
