# Проверка элементов по таблице усилий. Сборка: zapiska build members.yaml --format pdf,xlsx
zapiska: 1
document:
  title: Проверка элементов каркаса
  profile: submittal
elements:
  - id: Т1
    type: members
    title: Каркас
    steel: С255              # общие свойства; их уточняют properties и графы таблицы
    # Обычно таблица лежит в файле рядом с проектом: table: усилия.xlsx
    table: |
      Элемент;Группа;Сечение;lx, м;ly, м;N, кН;Mx, кН·м;Qx, кН
      К1;Колонны;30К1;6;6;-900;45;12
      К1;;;;;-1100;10;3
      К2;Колонны;30К1;6;6;-700;60;16
      Б1;Балки;40Б1;6;2;0;180;40
      Р1;Раскосы;100x4;3,2;3,2;-140;0;0
    properties:
      - {group: Балки, role: beam, bracing: several}
      - {group: Раскосы, role: web, catalog: gost-30245}
    # Если оси или знаки в таблице другие: columns: {Mx: My, My: Mz, Qx: Qz, Qy: Qy, N: -N}
    # Если в заголовках нет единиц: units: {force: тс, moment: тс·м, length: м}
