# Колонны, их узлы, связи и фахверк по руководству ЦНИИпроектстальконструкции. Сборка: zapiska build column-details.yaml
zapiska: 1
document:
  title: Колонны, связи и фахверк промышленного здания
elements:
  - id: О1
    title: Оголовок под стропильные и подстропильные фермы
    type: cap
    method: design_guide
    N: 900 кН
    bearing: 240x20
    web_load: 700 кН       # подстропильные фермы, опёртые над стенкой
    web_bearing: 220 мм
    eccentricity: 60 мм
    Q: 80 кН
    column_size: 500x320
    column_web: 8 мм
    column_flange: 16 мм
    steel: С255
  - id: О2
    title: Опорные столики
    type: cap
    method: design_guide
    support: side
    seat: table            # типовой столик; без этого ключа размеры подбираются
    N: 1300 кН
    reaction: 800 кН
    bearing: 240x20
    column_size: 500x400
    column_web: 10 мм
    column_flange: 20 мм
    steel: С255
  - id: О3
    title: Оголовок с опиранием балок над полками
    type: cap
    method: design_guide
    support: flanges
    N: 2000 кН
    bearing: 200x16
    column_size: 400x300
    column_web: 8 мм
    column_flange: 14 мм
    steel: С255
  - id: У1
    type: step_joint
    method: design_guide
    steel: С255
    upper_web: 972x10
    upper_flange: 300x14
    lower_depth: 1500 мм
    inner_size: 443x180
    inner_web: 7,8 мм
    inner_flange: 11 мм
    outer_size: 450x194
    outer_web: 14 мм
    outer_flange: 14 мм
    bearing_width: 300 мм
    forces:
      - {name: постоянная и кран, N: -544 кН, M: 125 кН·м, D: 1111 кН}
      - {name: постоянная и снег, N: -922 кН, M: -382 кН·м, D: 0 кН}
  - id: П1
    type: walkway
    steel: С255
    upper_web: 664x10
    upper_flange: 360x18
    length_y: 3,5 м
    length: 4,7 м
    sill: 1200 мм
    forces:
      - {N: -657 кН, M: -760 кН·м, Q: -110 кН}
  - id: К1
    title: Решётчатая колонна с малым числом панелей
    type: column
    method: design_guide
    shape: laced
    catalog: gost-8240
    N: 700 кН
    length: 4,2 м
    width: 800 мм
    lacing_panel: 1050 мм
    steel: С255
  - id: К2
    type: constant_column
    steel: С255
    depth: 500 мм
    length: 6,6 м
    upper_length: 3 м
    length_x: 11 м
    forces:
      - {N_top: -520 кН, M_top: -120 кН·м, N_bottom: -530 кН, M_bottom: 150 кН·м, Q: 41 кН}
    upper_forces:
      - {N: -240 кН, M_top: -70 кН·м, M_bottom: 65 кН·м, Q: 45 кН}
  - id: Кс1
    title: Двухстенчатая консоль на сквозной колонне
    type: bracket
    kind: double
    column: laced
    branch: 35Б1
    branch_distance: 800 мм
    steel: С255
    arm: 350 мм
    bearing_width: 200 мм
    forces:
      - {N: -240 кН, M: 65 кН·м, Q: 45 кН, F: 280 кН}
  - id: Ф1
    type: base
    method: design_guide
    kind: plain
    N: 1900 кН
    column_shape: closed
    column_size: 300x300
    column_web: 10 мм
    column_flange: 10 мм
    steel: С255
  - id: Ф2
    type: frame_base
    method: design_guide
    kind: common
    concrete: В15
    lower_web: 476x8
    lower_flange: 280x12
    steel: С255
    forces:
      - {N: -530 кН, M: 150 кН·м, Q: 41 кН}
    anchor_forces:
      - {N: -170 кН, M: 130 кН·м, Q: 35 кН}
  - id: Пл1
    type: base_plate
    pressure: 8 МПа
    steel: С255
    panels:
      - {scheme: 1, a: 200 мм, b: 300 мм}
      - {scheme: 8, a: 240 мм, c: 70 мм}
  - id: ВС1
    type: bracing
    scheme: portal
    bay: 12 м
    height: 7,2 м
    wind: 90 кН
    braking: 30 кН
    columns: 7
    column_force: 530 кН
    column_phi: 0,6
    steel: С255
  - id: СФ1
    type: wall_post
    height: 9,6 м
    spacing: 6 м
    wind: 0,38 кПа
    wall_load: 0,3 кПа
    restraint: 2,4 м
    steel: С255
  - id: РФ1
    type: girt
    span: 6 м
    spacing: 2,4 м
    wind: 0,38 кПа
    wall_load: 0,3 кПа
    steel: С255
  - id: ОС1
    type: panel_seat
    F: 45 кН
    bearing_length: 110 мм
    panel_thickness: 250 мм
    Rb: 2,8 МПа
    gamma_b: 0,85
    column_flange: 280x12
    steel: С255
  - id: Т1
    type: capacity_table
    kind: i_columns
    catalog: gost-26020
    series: Ш
    lengths: [3 м, 4.5 м, 6 м, 7.5 м, 9 м]
    steel: С255
