# Таблицы несущей способности. Сборка: zapiska build capacity_table.yaml --format pdf,xlsx
zapiska: 1
code: sp16-2017            # или sp16-2011, snip-ii-23-81
document:
  title: Таблицы для подбора колонн и баз
elements:
  - id: Т1
    type: capacity_table
    title: Колонны из двутавров
    kind: i_columns        # ещё plate_spans, anchor_plates, channel_bases, closed_bases
    catalog: gost-26020
    series: К
    steel: С255
    lengths: [3 м, 4 м, 5 м, 6 м, 8 м, 10 м, 12 м]   # расчётные
  - id: Т2
    type: capacity_table
    title: Колонны из двух швеллеров
    kind: two_channels
    section: 30У           # без этого ключа — весь сортамент
    widths: [300 мм, 400 мм]
    steel: С255
  - id: Т3
    type: capacity_table
    title: Вылеты опорных плит
    kind: plate_overhangs
    bearing_strengths: [8 МПа, 10.5 МПа, 12 МПа, 16 МПа, 20 МПа]
  - id: Т4
    type: capacity_table
    title: Фундаментные болты
    kind: anchors
  - id: Т5
    type: capacity_table
    title: Базы двутавров
    kind: i_bases
    catalog: gost-26020
    series: К
    bearing_strength: 10,5 МПа
