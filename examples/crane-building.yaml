# Каркас одноэтажного здания с мостовыми кранами целиком. Сборка: zapiska build crane-building.yaml
zapiska: 1
code: sp16-2017              # или sp16-2011, snip-ii-23-81
document:
  title: Стальной каркас одноэтажного производственного здания
  designation: 08.03.01-КП2-ПЗ
elements:
  - id: Зд1
    type: crane_building
    span: 30 м
    bay: 12 м                # шаг рам
    length: 96 м
    rail_level: 11,5 м       # отметка головки рельса
    crane: {capacity: 32/5 т, duty: 5К}
    site: {city: Тула, terrain: B}
    roof:                    # вес ферм и связей программа добавит сама
      - {name: Гравийная защита, value: 0.3 кПа, gamma_f: 1.3}
      - {name: Гидроизоляционный ковёр, value: 0.15 кПа, gamma_f: 1.3}
      - {name: Минераловатные плиты, thickness: 150 мм, density: 200 кг/м³, gamma_f: 1.2}
      - {name: Пароизоляция, value: 0.05 кПа, gamma_f: 1.3}
      - {name: Профилированный настил, value: 0.15 кПа, gamma_f: 1.05}
      - {name: Решётчатые прогоны, value: 0.1 кПа, gamma_f: 1.05}
    steel: С255
    concrete: В15            # бетон фундаментов
    joint: rigid             # или pinned
    spatial: false           # true — при жёстком диске покрытия
    # upper_depth: 700 мм    # высота сечения верхней части колонны; так закрепляют любой размер
