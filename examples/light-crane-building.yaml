# Здание с лёгкими кранами: колонны постоянного сечения с консолями. Сборка: zapiska build light-crane-building.yaml
zapiska: 1
code: sp16-2017              # или sp16-2011, snip-ii-23-81
document:
  title: Стальной каркас здания с лёгкими мостовыми кранами
  designation: 08.03.01-КП2-ПЗ
elements:
  - id: Зд1
    type: crane_building
    columns: constant        # при кранах до 20 т групп 1К–6К и колоннах до 18 м
    span: 24 м
    bay: 6 м                 # шаг рам
    length: 72 м
    rail_level: 8 м          # отметка головки рельса
    crane: {capacity: 16 т, duty: 5К}
    site: {city: Тула, terrain: B}
    roof:                    # вес ферм и связей программа добавит сама
      - {name: Полимерная мембрана, value: 0.03 кПа, gamma_f: 1.3}
      - {name: Минераловатные плиты, thickness: 150 мм, density: 200 кг/м³, gamma_f: 1.2}
      - {name: Пароизоляция, value: 0.05 кПа, gamma_f: 1.3}
      - {name: Профилированный настил, value: 0.15 кПа, gamma_f: 1.05}
      - {name: Прогоны, value: 0.08 кПа, gamma_f: 1.05}
    steel: С255
    concrete: В15            # бетон фундаментов
