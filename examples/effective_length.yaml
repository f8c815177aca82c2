# Расчётная длина колонны рамы и проверка этой колонны. Сборка: zapiska build effective_length.yaml
zapiska: 1
elements:
  - id: Д1
    type: effective_length
    scheme: sway_frame       # или column, truss, cross, chord, branch, braced_frame, springs, stepped
    length: 6 м
    I: 18849 см4
    base: fixed
    top_beams: [{I: 41900 см4, span: 12 м}]
  - id: К1
    type: member
    title: Колонна
    steel: С255
    section: 30К1
    length_x: {from: Д1/l_ef}
    length_y: 6 м
    forces: [{N: -800 кН, Mx: 70 кН·м}]
