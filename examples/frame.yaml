# Плоская рама: усилия от каждого загружения, их сочетания и проверка стержней.
# Ось x направлена вправо, y — вверх, поэтому вес задаётся со знаком минус.
zapiska: 1
elements:
  - id: Р1
    type: frame
    title: Рама
    steel: С255
    catalog: gost-r-57837
    nodes:
      A: [0 м, 0 м]
      B: [0 м, 6 м]
      C: [12 м, 6 м]
      D: [12 м, 0 м]
    supports:                 # fixed, pinned, roller, wall, guided
      A: fixed
      D: fixed
    bars:                     # стержню без сечения задают EI и EA; hinge: start, end или both
      - {id: К1, from: A, to: B, section: 35Ш2, length_y: 3 м}
      - {id: Р, from: B, to: C, section: 55Б2, length_x: 12 м, length_y: 3 м}
      - {id: К2, from: D, to: C, section: 35Ш2, length_y: 3 м}
    cases:                    # нагрузки расчётные
      - id: 1
        title: Постоянная нагрузка
        kind: dead
        loads:
          - {bar: Р, qy: -12 кН/м}
          - {bar: Р, Fy: -20 кН, at: 4 м}
      - id: 2
        title: Снег
        kind: snow
        loads:
          - {bar: Р, qy: -12.6 кН/м}
      - id: 3
        title: Ветер
        kind: wind
        reversible: true
        loads:
          - {bar: К1, qx: 2 кН/м}
          - {bar: К2, qx: 2 кН/м}
          - {node: B, Fx: 8 кН}
