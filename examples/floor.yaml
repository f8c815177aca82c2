# Перекрытие рабочей площадки: настил, балки настила, вспомогательная балка и колонна.
zapiska: 1
code: sp16-2017
document:
  title: Перекрытие рабочей площадки
  designation: 08.03.01-КП1-ПЗ
  object: Металлические конструкции
elements:
  - id: Н1
    type: deck
    load: 12 кПа
    gamma_f: 1,2
    self_weight: true
    span: 1 м
    steel: С245

  - id: Б1
    type: beam
    title: Балка настила
    span: 6 м
    spacing: 1 м
    steel: С245
    catalog: gost-8239
    loads:
      - name: Полезная нагрузка
        value: 12 кПа
        gamma_f: 1,2
      - name: Стальной настил
        value: {from: Н1/weight}
        gamma_f: 1,05

  # Несёт по две балки настила в каждой четверти пролёта.
  - id: Б2
    type: beam
    title: Вспомогательная балка
    span: 4 м
    steel: С255
    restraint: 1 м
    series: Б
    loads:
      - {name: Две балки Б1, value: {from: Б1/Qn, times: 2}, gamma_f: 1.2, at: 1 м}
      - {name: Две балки Б1, value: {from: Б1/Qn, times: 2}, gamma_f: 1.2, at: 2 м}
      - {name: Две балки Б1, value: {from: Б1/Qn, times: 2}, gamma_f: 1.2, at: 3 м}

  # Две балки Б2, две балки Б1 по оси колонны и её собственный вес.
  - id: К1
    type: column
    title: Колонна
    N: {from: Б2/Q, times: 2.7}
    length: 5 м
    steel: С255
    series: [Ш, К]
