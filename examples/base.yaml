# База центрально-сжатой колонны. Сборка: zapiska build base.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт базы колонны
elements:
  - id: Ф1
    type: base
    kind: traverses        # или plain — без траверс
    N: 2600 кН             # с учётом веса колонны
    concrete: В15
    column_shape: welded   # или rolled, channels, beams
    column_size: 412x400   # высота и ширина сечения
    column_web: 10 мм
    column_flange: 16 мм
    steel: С255
  - id: Ф2
    type: base
    title: База сквозной колонны без траверс
    kind: plain
    method: design_guide   # по руководству ЦНИИпроектстальконструкции; по умолчанию textbook
    N: 1400 кН
    column_shape: channels # по руководству без траверс — ещё closed
    column_size: 300x320
    column_web: 6,5 мм
    column_flange: 11 мм
    steel: С255
