# Подкрановая консоль на сплошной колонне. Сборка: zapiska build bracket.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт подкрановой консоли
elements:
  - id: Кс1
    type: bracket
    kind: single           # или double — из двух швеллеров
    column: solid          # или laced — тогда branch: 35Б1 и branch_distance: 800 мм
    column_web: 568x10
    column_flange: 320x16
    steel: С255
    arm: 400 мм            # от грани колонны до оси подкрановой балки
    bearing_width: 220 мм  # опорное ребро подкрановой балки
    forces:                # N, M, Q — над консолью; сжатие отрицательно, M > 0 растягивает грань с консолью
      - {name: постоянная и кран, N: -180 кН, M: 95 кН·м, Q: 38 кН, F: 480 кН}
      - {name: все нагрузки, N: -330 кН, M: 60 кН·м, Q: 52 кН, F: 435 кН}
