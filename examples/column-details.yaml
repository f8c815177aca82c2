# Узлы колонн по руководству ЦНИИпроектстальконструкции. Сборка: zapiska build column-details.yaml
zapiska: 1
document:
  title: Узлы колонн промышленного здания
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
