# Столик для опирания стеновых панелей из лёгкого бетона. Сборка: zapiska build panel_seat.yaml
zapiska: 1
elements:
  - id: ОС1
    type: panel_seat
    F: 60 кН                 # от двух панелей вместе
    bearing_length: 120 мм   # длина опирания каждой панели
    panel_thickness: 250 мм
    Rb: 2,8 МПа
    gamma_b: 0,85
    column_flange: 300x14
    steel: С255
