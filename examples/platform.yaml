# Рабочая площадка (балочная клетка) целиком. Сборка: zapiska build platform.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Рабочая площадка производственного здания
  designation: 08.03.01-КП1-ПЗ
elements:
  - id: П1
    type: platform
    girder_span: 16 м      # пролёт главных балок
    girder_spacing: 6 м    # их шаг
    cells: 3x3             # число ячеек вдоль и поперёк главных балок
    live_load: 18 кПа      # нормативная временная нагрузка
    gamma_f: 1,2
    deck_level: 8 м        # отметка верха настила
    max_depth: 1,9 м       # наибольшая строительная высота перекрытия
    steel: С255
    concrete: В15          # бетон фундаментов
    layout: auto           # или normal, complex
    connection: auto       # или stacked, flush, lowered
    deck: {deflection_limit: 150}
    deck_beam: {deflection_limit: 200}
    girder: {deflection_limit: 250}    # любой размер можно закрепить: web: 1400x10
    column: {shape: auto}  # или rolled, welded, battened, laced
