# Надкрановая часть ступенчатой колонны. Сборка: zapiska build upper_column.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт надкрановой части колонны
elements:
  - id: К1в
    type: upper_column
    length: 4,7 м
    length_x: 14,1 м       # расчётные длины: в плоскости рамы
    length_y: 3,5 м        # и из плоскости, от тормозной конструкции до верха
    depth: 700 мм
    steel: С245
    web_thickness: auto    # или 10 мм
    flange: auto           # или 300x14
    forces:                # сжатие — со знаком минус; M > 0 растягивает внутреннюю грань
      - {name: "1, 2", N: -695 кН, M_top: -660 кН·м, M_bottom: -382 кН·м, Q: -59 кН}
      - {name: "1, 3, 5", N: -317 кН, M_top: -396 кН·м, M_brake: 20 кН·м, M_bottom: 125 кН·м, Q: -110 кН}
      - {name: "1, 2, 4, 5, 10", N: -657 кН, M_top: -855 кН·м, M_bottom: -251 кН·м, Q: -124 кН}
