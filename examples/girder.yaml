# Сварная балка. Сборка: zapiska build girder.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт главной балки
elements:
  - id: ГБ1
    type: girder
    span: 15 м
    spacing: 6 м           # ширина грузовой площади
    steel: С255
    loads:
      - {name: Временная нагрузка, value: 20 кПа, gamma_f: 1.2}
      - {name: Вес настила и балок, value: 0.9 кПа, gamma_f: 1.05}
    beam_pitch: 1 м        # шаг балок настила
    local_load:            # давление двух балок настила на верхний пояс
      value: 150 кН
      bearing: 150 мм
    max_depth: 1,6 м
    deflection_limit: 250
    web: auto              # или 1400x10
    flange: auto           # или 400x25
