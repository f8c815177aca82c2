# Колонна по усилиям из расчётной программы. Сборка: zapiska build member.yaml
zapiska: 1
document:
  title: Проверка колонны
  profile: submittal
elements:
  - id: К1
    type: member
    title: Колонна
    steel: С255
    catalog: gost-r-57837
    section: auto            # или 35Ш1, или сварное: {web: 468x10, flange: 300x16}
    series: [Ш, К]
    length_x: 9 м            # расчётные длины
    length_y: 4,5 м
    role: column             # определяет предельную гибкость
    forces:                  # растяжение положительно; Qx действует в плоскости Mx
      - {N: -900 кН, Mx: 110 кН·м, Qx: 35 кН}
      - {N: -1250 кН, Mx: -40 кН·м, My: 8 кН·м, Qx: 12 кН}
      - {N: -300 кН, Mx: 170 кН·м, Qx: 48 кН}
