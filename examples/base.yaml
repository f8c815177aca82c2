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
