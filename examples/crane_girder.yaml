# Подкрановая балка с тормозной балкой под два крана. Сборка: zapiska build crane_girder.yaml
zapiska: 1
document:
  title: Подкрановая балка пролётом 12 м
elements:
  - id: БП1
    type: crane_girder
    span: 12 м               # шаг колонн
    building_span: 30 м      # по нему кран выбирается из каталога
    crane:
      capacity: 32/5 т
      duty: 5К
    rail: КР70
    brake_width: 1250 мм     # от оси рельса до наружного края швеллера
    # Любой размер можно закрепить:
    # web: 1250x10
    # top_flange: 400x16
    # brake_channel: 36П
