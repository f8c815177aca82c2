# Подкрановая часть ступенчатой колонны. Сборка: zapiska build lower_column.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт подкрановой части колонны
elements:
  - id: К1н
    type: lower_column
    length: 11,3 м
    length_x: 22,6 м       # расчётные длины: в плоскости рамы
    length_y: 11,3 м       # и из плоскости
    depth: 1500 мм         # от наружной грани до оси подкрановой ветви
    shape: laced           # или solid, auto
    steel: С245
    section: auto          # двутавр подкрановой ветви, например 45Б1
    outer_branch: auto     # или rolled, welded
    forces:                # сжатие — со знаком минус; M > 0 растягивает внутреннюю грань
      - {name: "1, 2, 3, 5, 10", N_top: -1884 кН, M_top: -727 кН·м, N_bottom: -2110 кН, M_bottom: 1072 кН·м, Q: -172 кН}
      - {name: "1, 2, 4, 5, 10", N_top: -1249 кН, M_top: -399 кН·м, N_bottom: -1475 кН, M_bottom: 1110 кН·м, Q: -145 кН}
      - {name: "1, 10", N_top: -254 кН, M_top: -59 кН·м, N_bottom: -254 кН, M_bottom: 560 кН·м, Q: -64 кН}
