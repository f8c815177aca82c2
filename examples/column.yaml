# Центрально-сжатая колонна. Сборка: zapiska build column.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт колонны
  frame: gost-2.104        # или gost-21.101, none
elements:
  - id: К1
    type: column
    N: 1500 кН             # расчётная сжимающая сила
    length: 6 м
    mu_x: 1                # коэффициенты расчётной длины: в плоскости стенки
    mu_y: 0,7              # и из плоскости стенки
    shape: rolled          # или welded, battened, laced, auto
    steel: С255
    catalog: gost-r-57837  # или gost-26020, gost-8239
    section: auto          # или номер профиля: 30К1
