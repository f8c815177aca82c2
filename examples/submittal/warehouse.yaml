# Каркас склада по таблице усилий. Сборка: zapiska build warehouse.yaml --format pdf,xlsx
# Здание условное: усилия в forces.csv найдены по упрощённым схемам и служат только примером.
zapiska: 1
code: sp16-2017
document:
  title: Склад 24×36 м. Проверка элементов каркаса
  designation: 01-КМ.РР
  profile: submittal
elements:
  - id: КМ
    type: members
    title: Каркас
    table: forces.csv
    # В таблице ось наибольшей жёсткости называется y, а в нормах — x.
    columns: {N: N, Mx: My, Qx: Qz, My: Mz, Qy: Qy}
    steel: С255
    catalog: gost-30245
    gamma_n: 1
    properties:
      - {group: Верхние пояса, role: chord, steel: С355}
      - {group: Нижние пояса, role: chord, steel: С355}
      - {group: Опорные раскосы, role: chord}
      - {group: Раскосы, role: web}
      - {group: Колонны, role: column, catalog: gost-r-57837}
      - {group: Стойки фахверка, role: secondary}
      - {group: Прогоны, role: beam, catalog: gost-8240, steel: С245, restraint: continuous}
      - {group: Балки антресоли, role: beam, catalog: gost-r-57837, series: [Б], restraint: continuous}
      - {group: Связи по колоннам, role: column_bracing}
      - {group: Связи покрытия, role: bracing}
