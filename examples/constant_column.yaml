# Колонна постоянного сечения с подкрановой консолью. Сборка: zapiska build constant_column.yaml
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Расчёт колонны постоянного сечения
elements:
  - id: К1
    type: constant_column
    steel: С255
    depth: 600 мм
    length: 8 м            # от базы до верха консоли
    upper_length: 3,4 м    # от консоли до низа фермы
    length_x: 12 м         # расчётная длина всей колонны в плоскости рамы
    forces:                # ниже консоли; сжатие отрицательно, M > 0 растягивает внутреннюю грань
      - {name: кран и ветер, N_top: -610 кН, M_top: -150 кН·м, N_bottom: -620 кН, M_bottom: 190 кН·м, Q: 48 кН}
      - {name: снег и кран, N_top: -720 кН, M_top: -175 кН·м, N_bottom: -730 кН, M_bottom: 150 кН·м, Q: 41 кН}
    upper_forces:          # выше консоли, при тех же сочетаниях
      - {name: кран и ветер, N: -180 кН, M_top: -60 кН·м, M_bottom: 110 кН·м, Q: 50 кН}
      - {name: снег и кран, N: -330 кН, M_top: -130 кН·м, M_bottom: 60 кН·м, Q: 56 кН}
