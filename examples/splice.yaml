# Монтажный стык сварной балки. Сборка: zapiska build splice.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт монтажного стыка
elements:
  - id: С1
    type: splice
    fastening: bolted      # или welded
    M: 3600 кН·м
    Q: 100 кН
    web: 1400x10
    flange: 400x25
    steel: С255
    surface: flame_cleaned # обработка поверхностей трения
